// node-forge, since it has the RC2 and triple DES of older files, which Electron's BoringSSL cannot be relied on for.
import { createPrivateKey, X509Certificate, type KeyObject } from 'node:crypto';
import forge from 'node-forge';
import { Refusal } from '../../core/base/refusal.ts';
import { contentOf, oid, OID, partAt, partsOf } from './der.ts';
import { algorithmOf, factsOf, type Chain, type SigningKey } from './key-facts.ts';
import { SIGNATURE_ROOM_BYTES } from './pdf-layout.ts';
import { signingTexts as texts } from './texts.ts';

interface Contents {
  keys: KeyObject[];
  certificates: X509Certificate[];
}

/** The rest of a signature's room is for its attributes and its value. */
const LARGEST_CHAIN_BYTES = SIGNATURE_ROOM_BYTES - 3072;
const EXTENSIONS_TAG = 0xa3;
const SIGNATURE_OR_NON_REPUDIATION = 0b1100_0000;

const refusal = (key: Parameters<typeof texts.say>[0]) => new Refusal(texts.say(key));
const encode = (node: forge.asn1.Asn1) => Buffer.from(forge.asn1.toDer(node).getBytes(), 'binary');
const messageOf = (error: unknown) => (error instanceof Error ? error.message : '');
const isBadMac = (error: unknown) => messageOf(error).includes('MAC could not be verified');

function decrypt(file: Uint8Array, password: string): forge.pkcs12.Pkcs12Pfx {
  const parse = () => forge.asn1.fromDer(Buffer.from(file).toString('binary'));
  try {
    return forge.pkcs12.pkcs12FromAsn1(parse(), password);
  } catch (error) {
    const asUtf8 = forge.util.encodeUtf8(password);
    if (isBadMac(error) || asUtf8 === password) throw error;
    // The checksum takes the password as UTF-16 and has passed. Modern encryption takes it as UTF-8.
    const unchecked = parse();
    unchecked.value = unchecked.value.slice(0, 2);
    return forge.pkcs12.pkcs12FromAsn1(unchecked, asUtf8);
  }
}

function unpack(file: Uint8Array, password: string): Contents {
  try {
    const bags = decrypt(file, password).safeContents.flatMap(({ safeBags }) => safeBags);
    // forge parses what is RSA, and hands over the rest as it came.
    const keys = bags
      .filter(({ type }) => type === OID.keyBag || type === OID.shroudedKeyBag)
      .map(({ key, asn1 }) => encode(key ? forge.pki.wrapRsaPrivateKey(forge.pki.privateKeyToAsn1(key)) : asn1))
      .map((key) => createPrivateKey({ key, type: 'pkcs8', format: 'der' }));
    const certificates = bags
      .filter(({ type }) => type === OID.certificateBag)
      .map(({ cert, asn1 }) => new X509Certificate(encode(cert ? forge.pki.certificateToAsn1(cert) : asn1)));
    return { keys, certificates };
  } catch (error) {
    if (isBadMac(error) || /decrypt/i.test(messageOf(error))) throw refusal('import.wrongPassword');
    throw refusal(/unsupported|maximum/i.test(messageOf(error)) ? 'import.unsupportedFile' : 'import.notPkcs12');
  }
}

function chainOf(own: X509Certificate, certificates: readonly X509Certificate[]): Chain {
  const chain: [X509Certificate, ...X509Certificate[]] = [own];
  for (let last = own; last.issuer !== last.subject;) {
    const issued = last;
    const issuer = certificates.find((one) => !chain.includes(one) && issued.checkIssued(one));
    if (!issuer) break;
    chain.push((last = issuer));
  }
  return chain;
}

/** A certificate that states no key usage allows any. */
function maySign({ raw }: X509Certificate): boolean {
  const extensions = partsOf(partAt(raw, 0)).find((part) => part[0] === EXTENSIONS_TAG);
  const usage = extensions && partsOf(partAt(extensions, 0)).find((one) => partAt(one, 0).equals(oid(OID.keyUsage)));
  if (!usage) return true;
  const [, flags = 0] = contentOf(contentOf(partAt(usage, -1)));
  return (flags & SIGNATURE_OR_NON_REPUDIATION) !== 0;
}

function signingKeyAmong({ keys, certificates }: Contents): SigningKey {
  const [privateKey] = keys;
  if (!privateKey) throw refusal('import.noKey');
  if (keys.length > 1) throw refusal('import.severalKeys');
  if (algorithmOf(privateKey) === undefined) throw refusal('unsupportedKey');
  const own = certificates.find((certificate) => certificate.checkPrivateKey(privateKey));
  if (!own) throw refusal('import.noCertificate');
  // Throws here, rather than once the key is in use, if the certificate cannot be described.
  factsOf(own);
  if (!maySign(own)) throw refusal('import.notForSigning');
  const chain = chainOf(own, certificates);
  if (chain.reduce((sum, { raw }) => sum + raw.length, 0) > LARGEST_CHAIN_BYTES) throw refusal('import.longChain');
  return { privateKey, chain };
}

/** Throws a `Refusal` that says why the file gives no key to sign with. */
export function readPkcs12(file: Uint8Array, password: string): SigningKey {
  const contents = unpack(file, password);
  try {
    return signingKeyAmong(contents);
  } catch (error) {
    // A certificate is parsed part by part, so damage can show only now.
    throw error instanceof Refusal ? error : refusal('import.notPkcs12');
  }
}
