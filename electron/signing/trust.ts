import { X509Certificate } from 'node:crypto';
import { Refusal } from '../../core/base/refusal.ts';
import type { Store } from '../../db/store.ts';
import { algorithmOf, factsOf, type KeyFacts } from './key-facts.ts';
import { keyFolder } from './key-folder.ts';
import { signingTexts as texts } from './texts.ts';

export type Trust = 'ours' | 'trusted' | 'unknown';

export interface KeyList {
  current?: KeyFacts & { isProtected: boolean };
  /** The file of the key in use is there, but cannot be read. */
  isDamaged: boolean;
  replaced: KeyFacts[];
  trusted: KeyFacts[];
}

/** A key that was met in a file. */
export interface MetKey extends KeyFacts {
  trust: Trust;
  /** It is unknown, yet bears the name of a key that is ours or trusted. */
  isNamesake: boolean;
  /** As PEM. */
  certificate: string;
}

export function listKeys(store: Store): KeyList {
  const folder = keyFolder(store);
  const found = folder.find();
  const key = found === 'damaged' ? undefined : found;
  return {
    current: key && { ...factsOf(key.chain[0]), isProtected: key.secret.protection !== 'none' },
    isDamaged: found === 'damaged',
    replaced: folder.replaced().map(({ chain }) => factsOf(chain[0])),
    trusted: folder
      .trusted()
      .map(factsOf)
      .sort((a, b) => a.name.localeCompare(b.name)),
  };
}

/** Trust goes by the fingerprint alone. Neither a name nor an issuer gives any. */
export function meetKey(store: Store, certificate: X509Certificate): MetKey {
  const facts = factsOf(certificate);
  const { current, replaced, trusted } = listKeys(store);
  const ours = current ? [current, ...replaced] : replaced;
  const isIn = (keys: KeyFacts[]) => keys.some(({ fingerprint }) => fingerprint === facts.fingerprint);
  const trust = isIn(ours) ? 'ours' : isIn(trusted) ? 'trusted' : 'unknown';
  const isNamesake = trust === 'unknown' && [...ours, ...trusted].some(({ name }) => name === facts.name);
  return { ...facts, trust, isNamesake, certificate: certificate.toString() };
}

/** PEM or DER. */
export function readCertificate(file: Uint8Array | string): X509Certificate {
  let certificate: X509Certificate;
  try {
    certificate = new X509Certificate(file);
    factsOf(certificate);
  } catch {
    throw new Refusal(texts.say('trust.notCertificate'));
  }
  if (algorithmOf(certificate.publicKey) === undefined) throw new Refusal(texts.say('unsupportedKey'));
  return certificate;
}
