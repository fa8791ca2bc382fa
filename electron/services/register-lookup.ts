import type { Store } from '../../db/store.ts';
import { findEntry } from './register.ts';

/** `differs`: the register has this number, but other bytes. */
export type RegisterEntry =
  | { state: 'unknown' | 'differs' | 'standing' }
  | { state: 'superseded'; by: string }
  | { state: 'revoked'; at: string; by: string; reason: string };

export function lookUpCertificate(store: Store, number: string, pdf: Uint8Array): RegisterEntry {
  return store.read((): RegisterEntry => {
    const numbered = store.certificates.numbered(number);
    const same = numbered
      .filter(({ projectId, id }) => Buffer.compare(store.certificates.get(projectId, id).pdf, pdf) === 0)
      .map(({ projectId, id }) => findEntry(store, projectId, id));
    if (same.length === 0) return { state: numbered.length > 0 ? 'differs' : 'unknown' };
    // Copies of a project each hold it, and the worst news counts.
    const revocation = same.find((entry) => entry.revocation)?.revocation;
    if (revocation) return { state: 'revoked', ...revocation };
    const successor = same.find((entry) => entry.successor)?.successor;
    if (successor) return { state: 'superseded', by: successor.number };
    // Anyone can put a PDF into a project file, so having imported it says nothing in its favour.
    return { state: same.some(({ isOurs }) => isOurs) ? 'standing' : 'unknown' };
  });
}
