import { IDENTITY_FIELDS } from '../../core/review/building.ts';
import type { CertificateSubject } from './certificate-face.ts';
import type { Blocks } from './kit/box.ts';
import { factGrid } from './kit/fact-grid.ts';
import { gap, keepWithNext } from './kit/layout.ts';
import { table } from './kit/table.ts';
import { bookmarked, heading, paragraph } from './kit/text.ts';
import { muted, SPACE, TYPE } from './kit/theme.ts';
import { blockersSection } from './parts/blockers.ts';
import { checklistSummary } from './parts/checklist-summary.ts';
import { waivedSection } from './parts/findings.ts';
import { factsOf } from './parts/letterhead.ts';
import { resultsTable } from './parts/results.ts';

const explained = (title: string, help: string): Blocks => [
  ...heading(title),
  keepWithNext(paragraph(help, muted(TYPE.body))),
  gap(SPACE.s),
];

/** Every name in full, since the face may have cut one short. */
function particulars({ evaluation, issuance, words, context }: CertificateSubject): Blocks {
  const { scheme, facts, stage } = evaluation;
  const { officeName, officeAddress, reviewerName, reviewerCredential } = context.signer;
  const title = words.say('annex.title');
  const all = [
    ...factsOf([...new Set([...IDENTITY_FIELDS, ...scheme.certificateFields])], facts, words),
    { label: words.say('scheme'), value: words.text(scheme.name) },
    { label: words.say('stage'), value: words.text(stage) },
    { label: words.say('annex.office'), value: `${officeName}\n${officeAddress}` },
    { label: words.say('annex.reviewer'), value: `${reviewerName}\n${reviewerCredential}` },
    ...(issuance?.signOff ? [{ label: words.say('seal.secondReviewer'), value: issuance.signOff.by }] : []),
  ];
  return [bookmarked(title, 1, paragraph(title, TYPE.title)), gap(SPACE.m), factGrid(all)];
}

function computed({ evaluation, words }: CertificateSubject): Blocks {
  const hasVerdict = evaluation.issues !== 'statement';
  const leftOff = evaluation.scheme.rules.filter((rule) => rule.advice && rule.offCertificate).map(({ id }) => id);
  const results = evaluation.results.filter(
    ({ id, outcome, bindsFrom }) => !bindsFrom && !leftOff.includes(id) && (hasVerdict || outcome !== 'not-applicable'),
  );
  if (results.length === 0) return [];
  const title = words.say(hasVerdict ? 'annex.computed' : 'annex.figures');
  return [
    ...explained(title, words.say('annex.computed.help')),
    resultsTable(results, words, { hasVerdict, isDetailed: true }),
  ];
}

function later({ evaluation, words }: CertificateSubject): Blocks {
  const rows = evaluation.results.flatMap(({ code, title, bindsFrom, outcome }) =>
    bindsFrom && outcome !== 'not-applicable' ? [[code, words.text(title), words.text(bindsFrom)]] : [],
  );
  if (rows.length === 0) return [];
  const columns = [
    { title: words.say('column.code') },
    { title: words.say('column.requirement'), share: 1 },
    { title: words.say('stage') },
  ];
  return [...explained(words.say('annex.later'), words.say('annex.later.help')), table(columns, rows)];
}

function attested({ evaluation, words }: CertificateSubject): Blocks {
  if (evaluation.checklists.length === 0) return [];
  return [
    ...explained(words.say('annex.attested'), words.say('annex.attested.help')),
    checklistSummary(evaluation, words),
  ];
}

export function certificateAnnex(subject: CertificateSubject): Blocks {
  const { evaluation, issuance, words, context } = subject;
  const day = { day: issuance?.issuedAt ?? context.now };
  const colophon = [
    words.say('follows', { source: evaluation.scheme.source }),
    words.say('madeWith', { day, version: context.appVersion }),
  ];
  return [
    ...particulars(subject),
    gap(SPACE.m),
    // At the end these two lines could be left alone on a page.
    paragraph(colophon.join('\n'), TYPE.small),
    ...blockersSection(evaluation, words),
    ...waivedSection(evaluation.facts, words),
    ...computed(subject),
    ...attested(subject),
    ...later(subject),
  ];
}
