// What Settings does with the office's key.
import { Refusal } from '../../core/base/refusal.ts';
import type { Store } from '../../db/store.ts';
import type { OutgoingFile } from '../api/host.ts';
import { safeFileName } from '../services/file-names.ts';
import { factsOf, fingerprintOf } from './key-facts.ts';
import { keyFolder, type StoredKey } from './key-folder.ts';
import { checkInDate, newKey, openKey } from './office-key.ts';
import { checkStrength, sealSecret } from './secret.ts';
import { signingTexts as texts } from './texts.ts';

function existingKey(store: Store): StoredKey {
  const key = keyFolder(store).current();
  if (!key) throw new Refusal(texts.say('noKey'));
  return key;
}

/** A replaced key still counts as ours, so it must be no easier to take than the one in use. */
async function resealReplaced(store: Store, current: string | undefined, next: string | undefined): Promise<void> {
  const folder = keyFolder(store);
  for (const stored of folder.replaced()) {
    const key = await openKey(stored, current).catch(() => undefined);
    if (key) folder.keepReplaced({ chain: key.chain, secret: await sealSecret(key.privateKey, next) });
  }
}

async function takeIntoUse(store: Store, key: StoredKey, passphrase: string | undefined): Promise<void> {
  store.write(() => keyFolder(store).setCurrent(key));
  if (passphrase !== undefined) await resealReplaced(store, undefined, passphrase);
}

export async function makeKey(store: Store, officeName: string, passphrase?: string): Promise<void> {
  await takeIntoUse(store, await newKey(officeName, passphrase), passphrase);
}

export async function importKey(store: Store, file: Uint8Array, password: string, passphrase?: string): Promise<void> {
  const { readPkcs12 } = await import('./pkcs12-read.ts');
  const { chain, privateKey } = readPkcs12(file, password);
  checkInDate(chain);
  await takeIntoUse(store, { chain, secret: await sealSecret(privateKey, passphrase) }, passphrase);
}

/** Sets it, changes it, or without `next` removes it. */
export async function changePassphrase(store: Store, current?: string, next?: string): Promise<void> {
  const { chain, privateKey } = await openKey(existingKey(store), current);
  const secret = await sealSecret(privateKey, next);
  store.write(() => {
    if (fingerprintOf(existingKey(store).chain[0]) !== fingerprintOf(chain[0]))
      throw new Refusal(texts.say('overtaken'));
    keyFolder(store).setCurrent({ chain, secret });
  });
  await resealReplaced(store, current, next);
}

export function exportCertificate(store: Store): OutgoingFile {
  const [own] = existingKey(store).chain;
  const name = safeFileName(`${factsOf(own).name}.crt`);
  return { name, mediaType: 'application/x-pem-file', bytes: Buffer.from(own.toString()) };
}

export async function exportKey(store: Store, password: string, passphrase?: string): Promise<OutgoingFile> {
  checkStrength(password);
  const key = await openKey(existingKey(store), passphrase);
  const { writePkcs12 } = await import('./pkcs12-write.ts');
  const name = safeFileName(`${factsOf(key.chain[0]).name}.p12`);
  return { name, mediaType: 'application/x-pkcs12', bytes: writePkcs12(key, password) };
}
