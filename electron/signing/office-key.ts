import { Refusal } from '../../core/base/refusal.ts';
import type { Signer } from '../../core/review/certificate.ts';
import type { Store } from '../../db/store.ts';
import { serviceTexts } from '../services/service-texts.ts';
import { factsOf, fingerprintOf, type Chain, type SigningKey } from './key-facts.ts';
import { keyFolder, type StoredKey } from './key-folder.ts';
import { openSecret, sealSecret } from './secret.ts';
import { signingTexts as texts } from './texts.ts';

/** The office's key, ready to sign. */
export interface UnlockedKey {
  fingerprint: string;
  sign(pdf: Uint8Array): Promise<Uint8Array>;
}

export async function newKey(officeName: string, passphrase?: string): Promise<StoredKey> {
  if (officeName === '') throw new Refusal(texts.say('needsOffice'));
  const { makeSelfSignedKey } = await import('./self-signed.ts');
  const { chain, privateKey } = makeSelfSignedKey(officeName);
  return { chain, secret: await sealSecret(privateKey, passphrase) };
}

export async function openKey({ chain, secret }: StoredKey, passphrase?: string): Promise<SigningKey> {
  const privateKey = await openSecret(secret, passphrase);
  if (!chain[0].checkPrivateKey(privateKey)) throw new Refusal(texts.say('keyDamaged'));
  return { chain, privateKey };
}

export function checkInDate([own]: Chain): void {
  const { name, validFrom, validTo } = factsOf(own);
  const now = new Date().toISOString();
  if (now > validTo) throw new Refusal(texts.say('expired', { name, day: { day: validTo } }));
  if (now < validFrom) throw new Refusal(texts.say('notYetValid', { name, day: { day: validFrom } }));
}

/** A sample issued before the office has a name gets a key in a made-up one, which must not sign real work. */
function isStandIn({ chain, secret }: StoredKey, officeName: string): boolean {
  const madeUp = Object.values(serviceTexts.patterns).map((patterns) => patterns['sample.office']);
  return secret.protection === 'none' && madeUp.includes(factsOf(chain[0]).name) && !madeUp.includes(officeName);
}

async function keyInUse(store: Store, officeName: string): Promise<StoredKey> {
  const folder = keyFolder(store);
  function usable(): StoredKey | undefined {
    const key = folder.current();
    return key && !isStandIn(key, officeName) ? key : undefined;
  }

  const existing = usable();
  if (existing) return existing;
  const made = await newKey(officeName);
  // The store's write lock holds across processes, so the later of two finds the other's key.
  return store.write(() => {
    const other = usable();
    if (!other) folder.setCurrent(made);
    return other ?? made;
  });
}

/** Makes the key on first use. Refuses where a passphrase is missing or wrong. */
export async function unlockKey(store: Store, signer: Signer, passphrase?: string): Promise<UnlockedKey> {
  const stored = await keyInUse(store, signer.officeName);
  checkInDate(stored.chain);
  const key = await openKey(stored, passphrase);
  return {
    fingerprint: fingerprintOf(key.chain[0]),
    sign: async (pdf) => (await import('./pdf-signature.ts')).signPdf(pdf, key),
  };
}
