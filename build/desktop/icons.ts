import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createCanvas, loadImage } from '@napi-rs/canvas';
import { ROOT } from '../launcher/paths.js';

const WINDOWS_SIZES_PX = [16, 24, 32, 48, 64, 256];
const LINUX_SIZES_PX = [16, 32, 48, 64, 128, 256, 512];
const MAC_SIZES_PX = { ic11: 32, ic12: 64, ic07: 128, ic08: 256, ic13: 256, ic09: 512, ic14: 512, ic10: 1024 };
/** Icons in the Dock leave a margin, and one without it looks too large. */
const MAC_FILL = 0.8;

async function drawPng(sizePx: number, fill = 1): Promise<Buffer> {
  const drawnPx = Math.round((sizePx * fill) / 2) * 2;
  const svg = readFileSync(join(ROOT, 'renderer', 'icon.svg'), 'utf8');
  const image = await loadImage(Buffer.from(svg.replace('<svg', `<svg width="${drawnPx}" height="${drawnPx}"`)));
  const canvas = createCanvas(sizePx, sizePx);
  canvas.getContext('2d').drawImage(image, (sizePx - drawnPx) / 2, (sizePx - drawnPx) / 2);
  return canvas.encode('png');
}

/** A 6-byte header, a 16-byte entry for each picture, then the pictures. */
async function drawIco(): Promise<Buffer> {
  const parts: Buffer[] = [];
  const directory = Buffer.alloc(6 + 16 * WINDOWS_SIZES_PX.length);
  directory.set([0, 0, 1, 0, WINDOWS_SIZES_PX.length, 0]);
  let offset = directory.length;
  for (const [index, sizePx] of WINDOWS_SIZES_PX.entries()) {
    const png = await drawPng(sizePx);
    const entry = directory.subarray(6 + 16 * index);
    entry.set([sizePx % 256, sizePx % 256, 0, 0, 1, 0, 32, 0]);
    entry.writeUInt32LE(png.length, 8);
    entry.writeUInt32LE(offset, 12);
    offset += png.length;
    parts.push(png);
  }
  return Buffer.concat([directory, ...parts]);
}

function icnsBlock(type: string, body: Buffer): Buffer {
  const header = Buffer.alloc(8, type);
  header.writeUInt32BE(header.length + body.length, 4);
  return Buffer.concat([header, body]);
}

async function drawIcns(): Promise<Buffer> {
  const blocks = Object.entries(MAC_SIZES_PX).map(async ([type, px]) => icnsBlock(type, await drawPng(px, MAC_FILL)));
  return icnsBlock('icns', Buffer.concat(await Promise.all(blocks)));
}

/** Writes icon.ico, icon.icns and icons/, the names under which electron-builder looks for them. */
export async function writeIcons(folder: string): Promise<void> {
  mkdirSync(join(folder, 'icons'), { recursive: true });
  writeFileSync(join(folder, 'icon.ico'), await drawIco());
  writeFileSync(join(folder, 'icon.icns'), await drawIcns());
  for (const px of LINUX_SIZES_PX) writeFileSync(join(folder, 'icons', `${px}x${px}.png`), await drawPng(px));
}
