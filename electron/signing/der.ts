// DER as plain bytes, so that certificates pass through exactly as they came.
import { Constructed, fromBER, Integer, ObjectIdentifier } from 'asn1js';

export const OID = {
  commonName: '2.5.4.3',
  organisation: '2.5.4.10',
  subjectKeyId: '2.5.29.14',
  keyUsage: '2.5.29.15',
  basicConstraints: '2.5.29.19',
  extendedKeyUsage: '2.5.29.37',
  emailProtection: '1.3.6.1.5.5.7.3.4',
  documentSigning: '1.3.6.1.5.5.7.3.36',
  sha256: '2.16.840.1.101.3.4.2.1',
  aes256Cbc: '2.16.840.1.101.3.4.1.42',
  hmacWithSha256: '1.2.840.113549.2.9',
  ecdsaWithSha256: '1.2.840.10045.4.3.2',
  rsaWithSha256: '1.2.840.113549.1.1.11',
  pbkdf2: '1.2.840.113549.1.5.12',
  pbes2: '1.2.840.113549.1.5.13',
  data: '1.2.840.113549.1.7.1',
  signedData: '1.2.840.113549.1.7.2',
  contentType: '1.2.840.113549.1.9.3',
  messageDigest: '1.2.840.113549.1.9.4',
  signingCertificateV2: '1.2.840.113549.1.9.16.2.47',
  localKeyId: '1.2.840.113549.1.9.21',
  x509Certificate: '1.2.840.113549.1.9.22.1',
  keyBag: '1.2.840.113549.1.12.10.1.1',
  shroudedKeyBag: '1.2.840.113549.1.12.10.1.2',
  certificateBag: '1.2.840.113549.1.12.10.1.3',
} as const;

const LONG_FORM = 0x80;
const FIRST_YEAR_OF_GENERALISED_TIME = 2050;

function element(tag: number, parts: readonly Uint8Array[]): Buffer {
  const content = Buffer.concat(parts);
  const hex = content.length.toString(16);
  const length = Buffer.from(hex.length % 2 === 0 ? hex : `0${hex}`, 'hex');
  const head = content.length < LONG_FORM ? [tag] : [tag, LONG_FORM + length.length];
  return Buffer.concat([Buffer.from(head), length, content]);
}

export const TRUE = Buffer.from('0101ff', 'hex');
export const NULL = Buffer.from('0500', 'hex');
export const sequence = (...parts: Uint8Array[]) => element(0x30, parts);
export const set = (...parts: Uint8Array[]) => element(0x31, parts);
export const tagged = (number: number, ...parts: Uint8Array[]) => element(0xa0 + number, parts);
export const octets = (bytes: Uint8Array) => element(0x04, [bytes]);
export const bits = (bytes: Uint8Array, unused = 0) => element(0x03, [Uint8Array.of(unused), bytes]);
export const utf8 = (text: string) => element(0x0c, [Buffer.from(text)]);
export const integer = (value: number | bigint) => Buffer.from(Integer.fromBigInt(value).toBER());
export const oid = (value: string) => Buffer.from(new ObjectIdentifier({ value }).toBER());
export const attribute = (type: string, value: Uint8Array) => sequence(oid(type), set(value));

export function time(instant: Date): Buffer {
  const digits = instant.toISOString().replace(/[-:T]|\.\d+/g, '');
  return instant.getUTCFullYear() < FIRST_YEAR_OF_GENERALISED_TIME
    ? element(0x17, [Buffer.from(digits.slice(2))])
    : element(0x18, [Buffer.from(digits)]);
}

/** The encoded elements within a constructed one. Throws on anything else. */
export function partsOf(der: Uint8Array): Buffer[] {
  const { offset, result } = fromBER(der);
  if (offset < 0 || !(result instanceof Constructed)) throw new Error('Not a constructed DER element');
  return result.valueBlock.value.map((part) => Buffer.from(part.valueBeforeDecodeView));
}

/** Follows positions inwards. A negative one counts from the end. */
export function partAt(der: Buffer, ...path: number[]): Buffer {
  return path.reduce((outer, position) => {
    const part = partsOf(outer).at(position);
    if (!part) throw new Error('A DER element is missing');
    return part;
  }, der);
}

/** An element without its tag and length. */
export function contentOf(der: Buffer): Buffer {
  const first = der.readUInt8(1);
  return der.subarray(2 + (first < LONG_FORM ? 0 : first - LONG_FORM));
}
