import { styleText } from 'node:util';
import type { Outcome } from '../../../core/review/result.ts';
import { openStore } from '../../../db/store.ts';
import { dataFolder } from '../../data-folder.ts';
import { translatorFor } from '../../services/texts.ts';
import { LARGEST_PDF_BYTES } from '../../signing/pdf-layout.ts';
import { reportOn, type Report } from '../../signing/report.ts';
import { solveAndVerify, type Verdict, type Verification } from '../../signing/verify.ts';
import { inputName, readInput } from './files.ts';
import { joinLines, printJson } from './output.ts';

export interface VerifyOptions {
  data?: string;
  json?: boolean;
  requireTrusted?: boolean;
}

const FAILED = 1;
const PASSING: readonly Verdict[] = ['genuine', 'sample', 'unknown-key'];

const MARKS = {
  pass: { sign: '✓', colour: 'green' },
  fail: { sign: '✗', colour: 'red' },
  incomplete: { sign: '?', colour: 'yellow' },
  'needs-decision': { sign: '!', colour: 'magenta' },
  'not-applicable': { sign: '–', colour: 'gray' },
} as const satisfies Record<Outcome, unknown>;

function printReport({ tone, headline, summary, sampleNote, checks, factsTitle, facts }: Report): void {
  console.log(styleText(['bold', MARKS[tone].colour], joinLines([`${MARKS[tone].sign} ${headline}`])));
  const lines = [
    summary,
    ...(sampleNote === undefined ? [] : [sampleNote]),
    '',
    ...checks.flatMap((check) => [
      `${MARKS[check.tone].sign} ${check.label}: ${check.text}`,
      ...check.details.map((detail) => `    ${detail}`),
    ]),
    ...(facts.length > 0 ? ['', factsTitle] : []),
    ...facts.map(({ label, value }) => `  ${label}: ${value}`),
  ];
  console.log(joinLines(lines));
}

function asJson({ verdict, integrity, key, head, recomputation, register }: Verification, { headline }: Report) {
  return {
    intact: integrity === 'intact',
    verdict,
    headline,
    integrity,
    key: key ? { trust: key.trust, fingerprint: key.fingerprint, claimedName: key.name } : null,
    recomputed: recomputation?.state ?? null,
    register: register ?? null,
    sample: head?.sample ?? null,
    number: head?.number ?? null,
    claims: head
      ? { scheme: head.schemeId, issuedAt: head.issuedAt, ...head.signer, secondReviewer: head.signOff?.by ?? null }
      : null,
  };
}

export async function verify(file: string, { data, json, requireTrusted }: VerifyOptions): Promise<void> {
  const pdf = await readInput(file, LARGEST_PDF_BYTES);
  const store = openStore(dataFolder(data));
  try {
    const verification = await solveAndVerify(store, pdf, inputName(file));
    const report = reportOn(verification, translatorFor());
    if (json) printJson(asJson(verification, report));
    else printReport(report);
    if (requireTrusted ? report.verdict !== 'genuine' : !PASSING.includes(report.verdict)) process.exitCode = FAILED;
  } finally {
    store.close();
  }
}
