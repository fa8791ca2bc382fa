// RFC 7292, with PBES2 and AES-256 for the key and HMAC-SHA-256 for the whole. node-forge writes only RSA keys.
import { createCipheriv, createHmac, pbkdf2Sync, randomBytes, type KeyObject } from 'node:crypto';
import forge from 'node-forge';
import { attribute, integer, NULL, octets, oid, OID, sequence, set, tagged } from './der.ts';
import { sha256, type SigningKey } from './key-facts.ts';

const ITERATIONS = 100_000;
const KEY_BYTES = 32;
const PFX_VERSION = 3;
const MAC_PURPOSE = 3;

const asData = (content: Buffer) => sequence(oid(OID.data), tagged(0, octets(content)));

function shroud(privateKey: KeyObject, password: string): Buffer {
  const [salt, iv] = [randomBytes(16), randomBytes(16)];
  const cipher = createCipheriv('aes-256-cbc', pbkdf2Sync(password, salt, ITERATIONS, KEY_BYTES, 'sha256'), iv);
  const sealed = Buffer.concat([cipher.update(privateKey.export({ type: 'pkcs8', format: 'der' })), cipher.final()]);
  const derivation = sequence(octets(salt), integer(ITERATIONS), sequence(oid(OID.hmacWithSha256), NULL));
  const parameters = sequence(sequence(oid(OID.pbkdf2), derivation), sequence(oid(OID.aes256Cbc), octets(iv)));
  return sequence(sequence(oid(OID.pbes2), parameters), octets(sealed));
}

function macOver(content: Buffer, password: string): Buffer {
  const salt = randomBytes(16);
  const forgeSalt = forge.util.createBuffer(salt.toString('binary'));
  const key = forge.pkcs12.generateKey(
    password,
    forgeSalt,
    MAC_PURPOSE,
    ITERATIONS,
    KEY_BYTES,
    forge.md.sha256.create(),
  );
  const mac = createHmac('sha256', Buffer.from(key.getBytes(), 'binary')).update(content).digest();
  return sequence(sequence(sequence(oid(OID.sha256), NULL), octets(mac)), octets(salt), integer(ITERATIONS));
}

export function writePkcs12({ privateKey, chain }: SigningKey, password: string): Buffer {
  const pairing = set(attribute(OID.localKeyId, octets(sha256(chain[0].raw))));
  const certificateBags = chain.map(({ raw }, index) => {
    const content = tagged(0, sequence(oid(OID.x509Certificate), tagged(0, octets(raw))));
    return sequence(oid(OID.certificateBag), content, ...(index === 0 ? [pairing] : []));
  });
  const keyBag = sequence(oid(OID.shroudedKeyBag), tagged(0, shroud(privateKey, password)), pairing);
  const safe = sequence(asData(sequence(...certificateBags)), asData(sequence(keyBag)));
  return sequence(integer(PFX_VERSION), asData(safe), macOver(safe, password));
}
