// A private key as it is stored: plain, or under a passphrase by PBKDF2-HMAC-SHA-256 and AES-256-GCM.
import { createCipheriv, createDecipheriv, createPrivateKey, pbkdf2, randomBytes, type KeyObject } from 'node:crypto';
import { promisify } from 'node:util';
import { z } from 'zod';
import { Refusal } from '../../core/base/refusal.ts';
import { signingTexts as texts } from './texts.ts';

const ITERATIONS = 600_000;
const KEY_BYTES = 32;
const TAG_BYTES = 16;
const FEWEST_CHARACTERS = 8;

export const secretShape = z.discriminatedUnion('protection', [
  z.object({ protection: z.literal('none'), pkcs8: z.base64() }),
  z.object({
    protection: z.literal('passphrase'),
    iterations: z
      .int()
      .min(1)
      .max(100 * ITERATIONS),
    salt: z.base64(),
    iv: z.base64(),
    tag: z.base64(),
    sealed: z.base64(),
  }),
]);

export type Secret = z.infer<typeof secretShape>;

const bytesOf = (base64: string) => Buffer.from(base64, 'base64');

/** Normalised, since systems differ in how they type an accent. */
function deriveKey(passphrase: string, salt: Buffer, iterations: number): Promise<Buffer> {
  return promisify(pbkdf2)(passphrase.normalize('NFC'), salt, iterations, KEY_BYTES, 'sha256');
}

export function checkStrength(passphrase: string): void {
  if (passphrase.length < FEWEST_CHARACTERS) throw new Refusal(texts.say('tooShort', { count: FEWEST_CHARACTERS }));
}

export async function sealSecret(privateKey: KeyObject, passphrase?: string): Promise<Secret> {
  const pkcs8 = privateKey.export({ type: 'pkcs8', format: 'der' });
  if (passphrase === undefined) return { protection: 'none', pkcs8: pkcs8.toString('base64') };
  checkStrength(passphrase);
  const [salt, iv] = [randomBytes(16), randomBytes(12)];
  const cipher = createCipheriv('aes-256-gcm', await deriveKey(passphrase, salt, ITERATIONS), iv);
  const sealed = Buffer.concat([cipher.update(pkcs8), cipher.final()]);
  return {
    protection: 'passphrase',
    iterations: ITERATIONS,
    salt: salt.toString('base64'),
    iv: iv.toString('base64'),
    tag: cipher.getAuthTag().toString('base64'),
    sealed: sealed.toString('base64'),
  };
}

async function pkcs8Of(secret: Secret, passphrase = ''): Promise<Buffer> {
  if (secret.protection === 'none') return bytesOf(secret.pkcs8);
  if (passphrase === '') throw new Refusal(texts.say('needsPassphrase'));
  const key = await deriveKey(passphrase, bytesOf(secret.salt), secret.iterations);
  try {
    const decipher = createDecipheriv('aes-256-gcm', key, bytesOf(secret.iv), { authTagLength: TAG_BYTES });
    decipher.setAuthTag(bytesOf(secret.tag));
    return Buffer.concat([decipher.update(bytesOf(secret.sealed)), decipher.final()]);
  } catch {
    throw new Refusal(texts.say('wrongPassphrase'));
  }
}

export async function openSecret(secret: Secret, passphrase?: string): Promise<KeyObject> {
  const key = await pkcs8Of(secret, passphrase);
  try {
    return createPrivateKey({ key, type: 'pkcs8', format: 'der' });
  } catch {
    throw new Refusal(texts.say('keyDamaged'));
  }
}
