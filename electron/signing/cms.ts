// The detached CMS signature of PAdES baseline B-B (ETSI EN 319 142-1). Much of a CMS container is not itself signed,
// so there is exactly one way to write ours, and a signature holds only if writing it again gives the same bytes.
import { sign, verify, X509Certificate } from 'node:crypto';
import * as der from './der.ts';
import { attribute, integer, octets, oid, OID, partAt, sequence, set, tagged } from './der.ts';
import { algorithmOf, sha256, type Chain, type SigningKey } from './key-facts.ts';

const P256_ORDER = 0xffffffff00000000ffffffffffffffffbce6faada7179e84f3b9cac2fc632551n;
const VERSION_TAG = 0xa0;

const isRsa = ([own]: Chain) => own.publicKey.asymmetricKeyType === 'rsa';

/** In DER's order. Naming every certificate puts the whole chain under the signature. */
function signedAttributes(chain: Chain, digest: Buffer): Buffer[] {
  const certificateIds = chain.map(({ raw }) => sequence(octets(sha256(raw))));
  return [
    attribute(OID.contentType, oid(OID.data)),
    attribute(OID.messageDigest, octets(digest)),
    attribute(OID.signingCertificateV2, sequence(sequence(...certificateIds))),
  ].sort((a, b) => a.compare(b));
}

function issuerAndSerial({ raw }: X509Certificate): Buffer {
  const body = partAt(raw, 0);
  const first = partAt(body, 0)[0] === VERSION_TAG ? 1 : 0;
  return sequence(partAt(body, first + 2), partAt(body, first));
}

/** An ECDSA signature (r, s) has a twin (r, −s) that anyone can work out. Ours is the one with the lower s. */
function withLowS(signature: Buffer): Buffer {
  const numberAt = (position: number) => BigInt(`0x${der.contentOf(partAt(signature, position)).toString('hex')}`);
  const s = numberAt(1);
  return sequence(integer(numberAt(0)), integer(s > P256_ORDER / 2n ? P256_ORDER - s : s));
}

function container(chain: Chain, attributes: readonly Buffer[], signature: Buffer): Buffer {
  const digestAlgorithm = sequence(oid(OID.sha256));
  const signerInfo = sequence(
    integer(1),
    issuerAndSerial(chain[0]),
    digestAlgorithm,
    tagged(0, ...attributes),
    isRsa(chain) ? sequence(oid(OID.rsaWithSha256), der.NULL) : sequence(oid(OID.ecdsaWithSha256)),
    octets(isRsa(chain) ? signature : withLowS(signature)),
  );
  const certificates = tagged(0, ...chain.map(({ raw }) => raw));
  const signedData = sequence(integer(1), set(digestAlgorithm), sequence(oid(OID.data)), certificates, set(signerInfo));
  return sequence(oid(OID.signedData), tagged(0, signedData));
}

export function signDigest({ privateKey, chain }: SigningKey, digest: Buffer): Buffer {
  const attributes = signedAttributes(chain, digest);
  return container(chain, attributes, sign('sha256', set(...attributes), privateKey));
}

/** The signer's certificate, if `padded` is its signature over the digest, followed by nothing but zeros. */
export function signerOf(padded: Buffer, digest: Buffer): X509Certificate | undefined {
  try {
    const signedData = partAt(padded, 1, 0);
    const [own, ...issuers] = der.partsOf(partAt(signedData, 3)).map((raw) => new X509Certificate(raw));
    if (!own || algorithmOf(own.publicKey) === undefined) return undefined;
    if (Number.isNaN(own.validToDate.getTime() - own.validFromDate.getTime())) return undefined;
    const chain: Chain = [own, ...issuers];
    const attributes = signedAttributes(chain, digest);
    const signature = der.contentOf(partAt(signedData, 4, 0, 5));
    const expected = container(chain, attributes, signature);
    const isAsWritten = expected.length <= padded.length && Buffer.concat([expected], padded.length).equals(padded);
    return isAsWritten && verify('sha256', set(...attributes), own.publicKey, signature) ? own : undefined;
  } catch {
    // Whatever cannot be parsed is no signature.
    return undefined;
  }
}
