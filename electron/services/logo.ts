import { crc32, inflateSync } from 'node:zlib';
import { Refusal } from '../../core/base/refusal.ts';
import type { DocumentContext } from '../documents/context.ts';
import { documentTexts } from '../documents/texts.ts';
import { serviceTexts as texts } from './service-texts.ts';

const DATA_URL_START = /^data:image\/(?:png|jpeg);base64,/;
const LARGEST_BYTES = 2 ** 20;
const LONGEST_SIDE_PIXELS = 4096;
/** Four 16-bit channels for each pixel, and room for each row's filter byte. */
const LARGEST_UNPACKED_BYTES = 9 * LONGEST_SIDE_PIXELS ** 2;

const PNG_SIGNATURE = Buffer.from('89504e470d0a1a0a', 'hex');
const JPEG_START = Buffer.from('ffd8', 'hex');
const JPEG_SCAN = Buffer.from('ffda', 'hex');
const JPEG_END = Buffer.from('ffd9', 'hex');

export function logoBytes(dataUrl: string): Buffer {
  return Buffer.from(dataUrl.replace(DATA_URL_START, ''), 'base64');
}

/** pdfkit copies an opaque image into the page unread, so damage would show only on the printed certificate. */
function checkPng(bytes: Buffer): void {
  const pixelChunks: Buffer[] = [];
  for (let start = PNG_SIGNATURE.length, type = ''; type !== 'IEND';) {
    const end = start + 8 + bytes.readUInt32BE(start);
    if (crc32(bytes.subarray(start + 4, end)) !== bytes.readUInt32BE(end)) throw new Error('Bad PNG checksum');
    type = bytes.toString('latin1', start + 4, start + 8);
    const content = bytes.subarray(start + 8, end);
    if (type === 'IDAT') pixelChunks.push(content);
    if (type === 'IHDR' && Math.max(content.readUInt32BE(0), content.readUInt32BE(4)) > LONGEST_SIDE_PIXELS) {
      throw new Refusal(texts.say('logo.tooManyPixels', { pixels: LONGEST_SIDE_PIXELS }));
    }
    start = end + 4;
  }
  inflateSync(Buffer.concat(pixelChunks), { maxOutputLength: LARGEST_UNPACKED_BYTES });
}

function checkJpeg(bytes: Buffer): void {
  const lastScan = bytes.lastIndexOf(JPEG_SCAN);
  if (lastScan < 0 || !bytes.includes(JPEG_END, lastScan)) throw new Error('JPEG cut short');
}

async function printOnTrialPage(bytes: Buffer, context: DocumentContext): Promise<void> {
  const { image } = await import('../documents/kit/image.ts');
  const { writePdf } = await import('../documents/kit/pdf.ts');
  const frame = { office: '', title: '', project: '', pageLabel: () => '', watermarks: [] };
  const logo = image(bytes, { name: documentTexts.say('logo'), height: 50, mostWidth: 50, align: 'left' });
  await writePdf({ frame, body: [logo] }, context);
}

/** Throws a `Refusal` now for a logo that would otherwise stop a certificate later. */
export async function checkLogo(dataUrl: string, context: DocumentContext): Promise<void> {
  const bytes = logoBytes(dataUrl);
  const startsWith = (start: Buffer) => bytes.subarray(0, start.length).equals(start);
  const check = startsWith(PNG_SIGNATURE) ? checkPng : startsWith(JPEG_START) ? checkJpeg : undefined;
  if (!check || !DATA_URL_START.test(dataUrl)) throw new Refusal(texts.say('logo.notImage'));
  if (bytes.length > LARGEST_BYTES) throw new Refusal(texts.say('logo.tooLarge'));
  try {
    check(bytes);
  } catch (error) {
    throw error instanceof Refusal ? error : new Refusal(texts.say('logo.unprintable'));
  }
  await printOnTrialPage(bytes, context);
}
