import { randomUUID } from 'node:crypto';
import type { Message } from '../../core/base/messages.ts';
import { Refusal } from '../../core/base/refusal.ts';
import { describeBlocker } from '../../core/review/blockers.ts';
import { fingerprintInputs, recordCertificate, type IssuedCertificate } from '../../core/review/certificate.ts';
import type { Store } from '../../db/store.ts';
import type { DocumentContext } from '../documents/context.ts';
import { unlockKey, type UnlockedKey } from '../signing/office-key.ts';
import { drawInThread } from './document-thread.ts';
import type { Draw } from './draw-document.ts';
import { evaluateReview } from './reviews.ts';
import { serviceTexts as texts } from './service-texts.ts';
import { translatorFor } from './texts.ts';

export interface CertificateRow {
  id: string;
  number: string;
  schemeId: string;
  issuedAt: string;
  reviewerName: string;
  award: Message | undefined;
  state: 'current' | 'out-of-date' | 'superseded';
  /** A number. */
  supersededBy?: string;
}

export interface Issued {
  certificate: IssuedCertificate;
  /** False where a certificate on the same inputs still stands, and is given instead. */
  isNew: boolean;
}

/** Each lost race means that another certificate was stored, so this many can be issued at once. */
const MOST_ATTEMPTS = 20;

function successorOf(earlier: IssuedCertificate, all: readonly IssuedCertificate[]): IssuedCertificate | undefined {
  return all.slice(all.indexOf(earlier) + 1).find((later) => {
    return later.schemeId === earlier.schemeId && later.supersedes === earlier.number;
  });
}

/** An imported certificate may name its award by a text that this version lacks. */
function ifTranslatable(award: Message | undefined): Message | undefined {
  try {
    if (award) translatorFor().text(award);
    return award;
  } catch {
    return undefined;
  }
}

/** Newest first. */
export function listCertificates(store: Store, projectId: string): CertificateRow[] {
  const { project } = store.projects.open(projectId);
  const all = store.certificates.of(projectId);
  return all.toReversed().map((certificate) => {
    const { id, number, schemeId, issuedAt, signer, award, inputsFingerprint } = certificate;
    const row = { id, number, schemeId, issuedAt, reviewerName: signer.reviewerName, award: ifTranslatable(award) };
    const successor = successorOf(certificate, all);
    if (successor) return { ...row, state: 'superseded', supersededBy: successor.number };
    return { ...row, state: inputsFingerprint === fingerprintInputs(project, schemeId) ? 'current' : 'out-of-date' };
  });
}

function standingCertificates(store: Store, projectId: string, schemeId: string): IssuedCertificate[] {
  const all = store.certificates.of(projectId);
  return all.filter((certificate) => certificate.schemeId === schemeId && !successorOf(certificate, all));
}

/** Issues on the project as it is when called. A refusal, or a failure at any step, spends no number. */
export async function issueCertificate(
  store: Store,
  { projectId, schemeId, passphrase }: { projectId: string; schemeId: string; passphrase?: string | undefined },
  context: DocumentContext,
  draw: Draw = drawInThread(store),
): Promise<Issued> {
  const { project, revision } = store.projects.open(projectId);
  const evaluation = evaluateReview(project, schemeId);
  if (!evaluation.certifiable) {
    throw new Refusal(texts.say('issue.blocked'), { details: evaluation.blockers.map(describeBlocker) });
  }
  const { signer, now } = context;
  const inputsFingerprint = fingerprintInputs(project, schemeId);
  const series = `${project.sample ? 'SAMPLE-' : ''}${new Date(now).getFullYear()}`;
  let key: UnlockedKey | undefined;

  for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt += 1) {
    const standing = standingCertificates(store, projectId, schemeId);
    const same = standing.findLast((certificate) => certificate.inputsFingerprint === inputsFingerprint);
    if (same) return { certificate: same, isNew: false };
    if (signer.reviewerName === '' || signer.officeName === '') throw new Refusal(texts.say('issue.noSigner'));
    key ??= await unlockKey(store, signer, passphrase);

    const own = store.certificates.nextNumber(series);
    const earlier = standing.at(-1);
    const issuance = {
      number: own.number,
      issuedAt: now,
      supersedes: earlier?.number,
      keyFingerprint: key.fingerprint,
    };
    // Outside the transaction, which would otherwise hold up every edit while the pages are drawn.
    const pdf = await key.sign(await draw(project, { kind: 'certificate', schemeId, issuance }, context));
    const certificate = recordCertificate(randomUUID(), evaluation, signer, issuance);

    const isStored = store.write(() => {
      if (store.projects.open(projectId).revision !== revision) throw new Refusal(texts.say('issue.overtaken'));
      const stillHolds =
        store.certificates.nextNumber(series).number === own.number &&
        standingCertificates(store, projectId, schemeId).at(-1)?.id === earlier?.id;
      return stillHolds && store.certificates.add(projectId, { certificate, pdf }, own);
    });
    if (isStored) return { certificate, isNew: true };
  }
  throw new Refusal(texts.say('issue.overtaken'));
}
