import { crc32, deflateSync } from 'node:zlib';
import type { Size } from '../../../core/charts/drawing.ts';

const SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];
const EIGHT_BIT_RGB = [8, 2, 0, 0, 0];

function word(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}

function chunk(type: string, data: Uint8Array): Buffer {
  const body = Buffer.concat([Buffer.from(type), data]);
  return Buffer.concat([word(data.length), body, word(crc32(body))]);
}

/** Without its alpha, so that pdfkit embeds the data as it is. */
export function pngOf(rgba: Uint8ClampedArray, { width, height }: Size): Buffer {
  // Each row begins with its filter, which is 0 for none.
  const rows = new Uint8Array(height * (1 + 3 * width));
  for (let pixel = 0; pixel < width * height; pixel += 1) {
    const at = 3 * pixel + Math.floor(pixel / width) + 1;
    for (let channel = 0; channel < 3; channel += 1) rows[at + channel] = rgba[4 * pixel + channel] ?? 0;
  }
  return Buffer.concat([
    Buffer.from(SIGNATURE),
    chunk('IHDR', Buffer.concat([word(width), word(height), Buffer.from(EIGHT_BIT_RGB)])),
    chunk('IDAT', deflateSync(rows)),
    chunk('IEND', Buffer.alloc(0)),
  ]);
}
