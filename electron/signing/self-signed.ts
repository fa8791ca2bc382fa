import { generateKeyPairSync, randomBytes, sign, X509Certificate } from 'node:crypto';
import { bits, integer, octets, oid, OID, sequence, set, tagged, time, TRUE, utf8 } from './der.ts';
import { sha256, type SigningKey } from './key-facts.ts';

const DAY_MS = 86_400_000;
const VALID_DAYS = 30 * 365;
/** RFC 5280, appendix A.1. */
const LONGEST_NAME = 64;
const KEY_ID_BYTES = 20;
const X509_V3 = 2;
const SIGNATURE_AND_NON_REPUDIATION = bits(Uint8Array.of(0b1100_0000), 6);

/** A new P-256 key, with a certificate for signing documents in the office's name. */
export function makeSelfSignedKey(officeName: string): SigningKey {
  const { privateKey, publicKey } = generateKeyPairSync('ec', { namedCurve: 'prime256v1' });
  const publicKeyInfo = publicKey.export({ type: 'spki', format: 'der' });
  const shortName = utf8(Array.from(officeName).slice(0, LONGEST_NAME).join(''));
  const name = sequence(...[OID.organisation, OID.commonName].map((type) => set(sequence(oid(type), shortName))));
  const algorithm = sequence(oid(OID.ecdsaWithSha256));
  const extensions = sequence(
    sequence(oid(OID.basicConstraints), TRUE, octets(sequence())),
    sequence(oid(OID.keyUsage), TRUE, octets(SIGNATURE_AND_NON_REPUDIATION)),
    // Readers from before RFC 9336 look for the e-mail purpose.
    sequence(oid(OID.extendedKeyUsage), octets(sequence(oid(OID.documentSigning), oid(OID.emailProtection)))),
    sequence(oid(OID.subjectKeyId), octets(octets(sha256(publicKeyInfo).subarray(0, KEY_ID_BYTES)))),
  );
  const body = sequence(
    tagged(0, integer(X509_V3)),
    integer(BigInt(`0x01${randomBytes(15).toString('hex')}`)),
    algorithm,
    name,
    // From yesterday, for a reader whose clock is behind.
    sequence(time(new Date(Date.now() - DAY_MS)), time(new Date(Date.now() + VALID_DAYS * DAY_MS))),
    name,
    publicKeyInfo,
    tagged(3, extensions),
  );
  const certificate = sequence(body, algorithm, bits(sign('sha256', body, privateKey)));
  return { privateKey, chain: [new X509Certificate(certificate)] };
}
