import type { Store } from '../../db/store.ts';

/** `differs`: the register has this number, but other bytes. */
export type RegisterEntry =
  | { state: 'unknown' | 'differs' | 'standing' }
  | { state: 'superseded'; by: string }
  | { state: 'revoked'; at: string; by: string; reason: string };

export function lookUpCertificate(_store: Store, _number: string, _pdf: Uint8Array): RegisterEntry {
  return { state: 'unknown' };
}
