import { createHash, type X509Certificate } from 'node:crypto';
import { signDigest, signerOf } from './cms.ts';
import type { SigningKey } from './key-facts.ts';
import { BLANK_OFFSET, findSignatureSlot, SIGNATURE_ROOM_BYTES, type SignatureSlot } from './pdf-layout.ts';

/** `appended`: the signature holds, but for an earlier end of the file. `gap`: it leaves out more than itself. */
export type SignatureCheck =
  | { state: 'intact' | 'appended'; signer: X509Certificate }
  | { state: 'changed' | 'cut-short' | 'gap' | 'unsigned'; signer?: undefined };

/** Leaves room for signatures to grow, and keeps hostile ones from the parser. */
const LARGEST_SIGNATURE_BYTES = 8 * SIGNATURE_ROOM_BYTES;

function digestAround(pdf: Buffer, { contentsStart, contentsEnd }: SignatureSlot, end: number): Buffer {
  return createHash('sha256').update(pdf.subarray(0, contentsStart)).update(pdf.subarray(contentsEnd, end)).digest();
}

/** Fills the room that was left for the signature. The byte range covers every other byte. */
export function signPdf(unsigned: Uint8Array, key: SigningKey): Uint8Array {
  const pdf = Buffer.from(unsigned);
  const slot = findSignatureSlot(pdf);
  if (slot?.range[1] !== BLANK_OFFSET) throw new Error('The PDF has no room for a signature');
  const { rangeStart, rangeEnd, contentsStart, contentsEnd } = slot;
  const range = [0, contentsStart, contentsEnd, pdf.length - contentsEnd];
  pdf.write(range.join(' ').padEnd(rangeEnd - rangeStart), rangeStart, 'latin1');
  const signature = signDigest(key, digestAround(pdf, slot, pdf.length));
  if (signature.length > SIGNATURE_ROOM_BYTES) throw new Error('The signature is larger than its room');
  pdf.write(signature.toString('hex'), contentsStart + 1, 'latin1');
  return new Uint8Array(pdf);
}

export function checkSignature(pdf: Buffer): SignatureCheck {
  const slot = findSignatureSlot(pdf);
  if (!slot) return { state: pdf.includes('/ByteRange') || pdf.includes('/SigFlags') ? 'changed' : 'unsigned' };
  const { range, contentsStart, contentsEnd } = slot;
  const [start, firstLength, secondStart, secondLength] = range;
  if (firstLength === BLANK_OFFSET) return { state: 'unsigned' };
  if (start !== 0 || firstLength !== contentsStart || secondStart !== contentsEnd) return { state: 'gap' };
  const end = secondStart + secondLength;
  if (end > pdf.length) return { state: 'cut-short' };
  if (contentsEnd - contentsStart > 2 * LARGEST_SIGNATURE_BYTES) return { state: 'changed' };

  const hex = pdf.toString('latin1', contentsStart + 1, contentsEnd - 1);
  const padded = Buffer.from(hex, 'hex');
  // A capital in place of a small letter would decode alike, yet is a changed byte.
  const signer = padded.toString('hex') === hex ? signerOf(padded, digestAround(pdf, slot, end)) : undefined;
  if (!signer) return { state: 'changed' };
  return { state: end === pdf.length ? 'intact' : 'appended', signer };
}
