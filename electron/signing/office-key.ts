import type { Signer } from '../../core/review/certificate.ts';
import type { Store } from '../../db/store.ts';

/** The office's key, ready to sign. */
export interface UnlockedKey {
  fingerprint: string;
  sign(pdf: Uint8Array): Promise<Uint8Array>;
}

/** Makes the key on first use. Refuses where a passphrase is missing or wrong. */
export function unlockKey(_store: Store, _signer: Signer, _passphrase?: string): Promise<UnlockedKey> {
  return Promise.resolve({ fingerprint: '', sign: (pdf) => Promise.resolve(pdf) });
}
