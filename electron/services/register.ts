import type { Message } from '../../core/base/messages.ts';
import { Refusal } from '../../core/base/refusal.ts';
import { describeAward, fingerprintInputs, type Revocation } from '../../core/review/certificate.ts';
import { fromProjectData } from '../../core/review/project.ts';
import { stands, type CertificateState, type Entry } from '../../core/review/register/entries.ts';
import type { Check, StoredEntry } from '../../db/register.ts';
import { foldText } from '../../db/search-text.ts';
import type { Store } from '../../db/store.ts';
import { storeTexts } from '../../db/texts.ts';
import { serviceTexts as texts } from './service-texts.ts';
import { translatorFor } from './texts.ts';

export interface CertificateRow extends Entry {
  state: CertificateState;
  reviewerName: string;
  isProjectDeleted: boolean;
  /** A number. */
  supersededBy?: string;
}

export interface RegisterFilter {
  search: string;
  state?: CertificateState | undefined;
}

/** Whether a certificate was issued on the inputs that have this fingerprint. */
export function restsOn(store: Store, entry: Entry, inputsFingerprint: string): boolean {
  if (entry.inputsFingerprint === inputsFingerprint) return true;
  if (entry.keyFingerprint !== undefined) return false;
  // Before certificates were signed, their fingerprints took in the feedback rounds too.
  const { inputs } = store.certificates.get(entry.projectId, entry.id).certificate;
  return fingerprintInputs(fromProjectData(inputs), entry.schemeId) === inputsFingerprint;
}

/** On a full disk the register must still show. */
function keepIfPossible(store: Store, checks: readonly Check[]): void {
  try {
    store.write(() => {
      for (const check of checks) store.certificates.keepCheck(check);
    });
  } catch (error) {
    console.error(error);
  }
}

/** Opens only those projects that have changed since their certificates were last checked. */
function withStates(store: Store, entries: readonly StoredEntry[]): CertificateRow[] {
  const checks: Check[] = [];

  function isStillCurrent(entry: Entry): boolean {
    const { projectId, id, schemeId } = entry;
    const kept = store.projects.peek(projectId);
    const isCurrent = restsOn(store, entry, fingerprintInputs(kept.project, schemeId));
    checks.push({ projectId, id, revision: kept.revision, isCurrent });
    return isCurrent;
  }

  function stateOf(entry: StoredEntry): CertificateState {
    if (!stands(entry)) return entry.revocation ? 'revoked' : 'superseded';
    const isCurrent = entry.needsCheck ? isStillCurrent(entry) : entry.isCurrent;
    return isCurrent ? 'current' : 'out-of-date';
  }

  const rows = entries.map((entry) => ({
    ...entry,
    state: stateOf(entry),
    reviewerName: entry.signer.reviewerName,
    supersededBy: entry.successor?.number,
  }));
  if (checks.length > 0) keepIfPossible(store, checks);
  return rows;
}

function newestFirst(entries: readonly StoredEntry[]): StoredEntry[] {
  return entries.toReversed().sort((a, b) => Number(a.issuedAt < b.issuedAt) - Number(a.issuedAt > b.issuedAt));
}

/** An imported certificate may name its award by a text that this version lacks. */
export function withKnownAwards(rows: readonly CertificateRow[]): CertificateRow[] {
  const translator = translatorFor();
  function ifTranslatable(award: Message | undefined): Message | undefined {
    try {
      if (award) translator.text(award);
      return award;
    } catch {
      return undefined;
    }
  }
  return rows.map((row) => ({ ...row, award: ifTranslatable(describeAward(row)) }));
}

/** Newest first. */
export function listCertificates(store: Store, projectId: string): CertificateRow[] {
  store.projects.open(projectId);
  return withKnownAwards(withStates(store, newestFirst(store.certificates.entries(projectId))));
}

/** Newest first. Every word of the search must be found. */
export function searchRegister(store: Store, { search, state }: RegisterFilter): CertificateRow[] {
  const words = foldText(search).split(' ');
  const matches = ({ number, projectName, reference, address, signer }: Entry) => {
    const text = foldText([number, projectName, reference, address, signer.reviewerName, signer.officeName].join(' '));
    return words.every((word) => text.includes(word));
  };
  const all = store.certificates.entries();
  const rows = withStates(store, newestFirst(search === '' ? all : all.filter(matches)));
  return state === undefined ? rows : rows.filter((row) => row.state === state);
}

export function findEntry(store: Store, projectId: string, id: string): Entry {
  const entry = store.certificates.entries(projectId).find((one) => one.id === id);
  if (!entry) throw new Refusal(storeTexts.say('certificateNotFound'));
  return entry;
}

export function checkedReason(typed: string): string {
  const reason = typed.toWellFormed().trim();
  if (reason === '') throw new Refusal(texts.say('reason.missing'));
  return reason;
}

export function revokeCertificate(store: Store, projectId: string, id: string, { by, at, reason }: Revocation): void {
  if (by === '') throw new Refusal(texts.say('revoke.noName'));
  store.write(() => {
    const { number, revocation } = findEntry(store, projectId, id);
    if (revocation) {
      throw new Refusal(texts.say('revoke.already', { number, by: revocation.by, day: { day: revocation.at } }));
    }
    store.certificates.revoke(id, { by, at, reason: checkedReason(reason) });
  });
}
