import { createHash, type KeyObject, type X509Certificate } from 'node:crypto';

/** A key's certificate, then those of its issuers. */
export type Chain = readonly [X509Certificate, ...X509Certificate[]];

export interface SigningKey {
  privateKey: KeyObject;
  chain: Chain;
}

export interface KeyFacts {
  /** The SHA-256 of the key's certificate. It alone identifies a key: anyone can put any name in one. */
  fingerprint: string;
  name: string;
  /** Left out for a self-signed key. */
  issuer?: string;
  algorithm: string;
  validFrom: string;
  validTo: string;
}

const FEWEST_RSA_BITS = 2048;
const LONGEST_NAME = 200;

export const sha256 = (bytes: Uint8Array) => createHash('sha256').update(bytes).digest();
export const fingerprintOf = (certificate: X509Certificate) => sha256(certificate.raw).toString('hex');

/** Undefined for a kind of key that we neither sign with nor accept. */
export function algorithmOf({ asymmetricKeyType, asymmetricKeyDetails }: KeyObject): string | undefined {
  const { modulusLength = 0, namedCurve } = asymmetricKeyDetails ?? {};
  if (asymmetricKeyType === 'rsa' && modulusLength >= FEWEST_RSA_BITS) return `RSA ${modulusLength}`;
  return asymmetricKeyType === 'ec' && namedCurve === 'prime256v1' ? 'ECDSA P-256' : undefined;
}

/** Node gives one escaped attribute a line, and nothing at all for an empty name. */
function nameIn(distinguishedName = ''): string {
  const [, name = distinguishedName] = /^CN=(.*)/m.exec(distinguishedName) ?? /^O=(.*)/m.exec(distinguishedName) ?? [];
  return name
    .replace(/\\(\W)/g, '$1')
    .replace(/[\p{Cc}\p{Bidi_Control}]+/gu, ' ')
    .slice(0, LONGEST_NAME)
    .toWellFormed();
}

export function factsOf(certificate: X509Certificate): KeyFacts {
  const { subject, issuer, publicKey, validFromDate, validToDate } = certificate;
  return {
    fingerprint: fingerprintOf(certificate),
    name: nameIn(subject),
    issuer: issuer === subject ? undefined : nameIn(issuer),
    algorithm: algorithmOf(publicKey) ?? '',
    validFrom: validFromDate.toISOString(),
    validTo: validToDate.toISOString(),
  };
}
