import { randomUUID } from 'node:crypto';
import { Refusal } from '../../core/base/refusal.ts';
import { describeBlocker } from '../../core/review/blockers.ts';
import {
  fingerprintInputs,
  isSameLine,
  recordCertificate,
  type Issuance,
  type IssuedCertificate,
} from '../../core/review/certificate.ts';
import type { Evaluation } from '../../core/review/evaluate.ts';
import type { Project, Stamp } from '../../core/review/project.ts';
import { stands, type Entry } from '../../core/review/register/entries.ts';
import { describeSignOff, signOffState } from '../../core/review/sign-off/state.ts';
import { signOffTexts } from '../../core/review/sign-off/texts.ts';
import type { Store } from '../../db/store.ts';
import type { DocumentContext } from '../documents/context.ts';
import { unlockKey, type UnlockedKey } from '../signing/office-key.ts';
import { drawInThread } from './document-thread.ts';
import type { Draw } from './draw-document.ts';
import { checkedReason, restsOn } from './register.ts';
import { evaluateReview } from './reviews.ts';
import { serviceTexts as texts } from './service-texts.ts';
import { readSettings } from './settings.ts';
import { solveProject } from './solving.ts';

export { listCertificates } from './register.ts';

export interface IssueRequest {
  projectId: string;
  schemeId: string;
  passphrase?: string | undefined;
  /** Issues anew even on unchanged inputs, provided that this certificate still stands. */
  supersede?: { id: string; reason: string } | undefined;
}

export interface Issued {
  certificate: IssuedCertificate;
  /** False where a certificate of ours on the same inputs still stands, and is given instead. */
  isNew: boolean;
}

/** Each lost race means that another certificate was stored, so this many can be issued at once. */
const MOST_ATTEMPTS = 20;

function standingCertificates(store: Store, { projectId, schemeId }: IssueRequest, evaluation: Evaluation): Entry[] {
  return store.certificates
    .entries(projectId)
    .filter((entry) => entry.schemeId === schemeId && stands(entry) && isSameLine(entry, evaluation));
}

const idsOf = (entries: readonly Entry[]) => entries.map(({ id }) => id).join();

function superseding(standing: readonly Entry[]): Pick<Issuance, 'supersedes' | 'alsoSupersedes'> {
  const [supersedes, ...others] = new Set(standing.map(({ number }) => number).reverse());
  return others.length > 0 ? { supersedes, alsoSupersedes: others } : { supersedes };
}

/** One that holds is recorded whether or not the office requires it. */
function secondReviewer(store: Store, project: Project, schemeId: string, issuerName: string): Stamp | undefined {
  const found = signOffState(project, schemeId, issuerName);
  if (found.state === 'valid') return { by: found.signOff.by, at: found.signOff.at };
  if (!readSettings(store).requireSignOff) return undefined;
  throw new Refusal(signOffTexts.say('required'), { details: [describeSignOff(found)] });
}

/** Issues on the project as it is when called. A refusal, or a failure at any step, spends no number. */
export async function issueCertificate(
  store: Store,
  request: IssueRequest,
  context: DocumentContext,
  draw: Draw = drawInThread(store),
): Promise<Issued> {
  const { projectId, schemeId, passphrase, supersede } = request;
  const { project, revision } = store.projects.open(projectId);
  await solveProject(project);
  const evaluation = evaluateReview(project, schemeId);
  if (!evaluation.certifiable) {
    throw new Refusal(texts.say('issue.blocked'), { details: evaluation.blockers.map(describeBlocker) });
  }
  const { signer, now } = context;
  const supersedeReason = supersede && checkedReason(supersede.reason);
  const inputsFingerprint = fingerprintInputs(project, schemeId);
  const pattern = readSettings(store).numberPattern;
  const numbering = { pattern, year: new Date(now).getFullYear(), schemeId, sample: project.sample };
  let key: UnlockedKey | undefined;

  for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt += 1) {
    const standing = standingCertificates(store, request, evaluation);
    if (supersede && !standing.some(({ id }) => id === supersede.id)) {
      throw new Refusal(texts.say('issue.nothingToSupersede'));
    }
    // Anyone can put a PDF into a project file, so an imported one is never handed out in place of our own.
    const same = !supersede && standing.findLast((one) => one.isOurs && restsOn(store, one, inputsFingerprint));
    if (same) return { certificate: store.certificates.get(projectId, same.id).certificate, isNew: false };
    if (signer.reviewerName === '' || signer.officeName === '') throw new Refusal(texts.say('issue.noSigner'));
    const signOff = secondReviewer(store, project, schemeId, signer.reviewerName);
    key ??= await unlockKey(store, signer, passphrase);

    const own = store.certificates.nextNumber(numbering);
    const { number } = own;
    const issuance = { number, issuedAt: now, ...superseding(standing), keyFingerprint: key.fingerprint, signOff };
    // Outside the transaction, which would otherwise hold up every edit while the pages are drawn.
    const pdf = await key.sign(await draw(project, { kind: 'certificate', schemeId, issuance }, context));
    const certificate = { ...recordCertificate(randomUUID(), evaluation, signer, issuance), supersedeReason };

    const isStored = store.write(() => {
      if (store.projects.open(projectId).revision !== revision) throw new Refusal(texts.say('issue.overtaken'));
      if (store.certificates.nextNumber(numbering).number !== number) return false;
      if (idsOf(standingCertificates(store, request, evaluation)) !== idsOf(standing)) return false;
      store.certificates.add(projectId, { certificate, pdf }, own);
      store.certificates.keepCheck({ projectId, id: certificate.id, revision, isCurrent: true });
      return true;
    });
    if (isStored) return { certificate, isNew: true };
  }
  throw new Refusal(texts.say('issue.overtaken'));
}
