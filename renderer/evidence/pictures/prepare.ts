import type { Rendition } from '../../../core/review/evidence/attach.ts';
import { pictureFormat, type Taken } from '../../../core/review/evidence/picture-file.ts';
import { readTaken } from './exif.ts';

/** What is made from a picture's file. It has no JPEGs if it cannot be decoded. */
export interface Prepared {
  taken?: Taken;
  jpegs?: Record<Rendition, ArrayBuffer>;
}

async function decode(bytes: Uint8Array<ArrayBuffer>): Promise<ImageBitmap> {
  if (pictureFormat(bytes) === 'heic') return (await import('./heic.ts')).decodeHeic(bytes);
  return createImageBitmap(new Blob([bytes]), { imageOrientation: 'from-image' });
}

/** Never enlarges. JPEG has no transparency, so what is clear becomes white. */
function shrink(source: ImageBitmap | OffscreenCanvas, longestPx: number): OffscreenCanvas {
  const scale = Math.min(1, longestPx / Math.max(source.width, source.height));
  const scaled = (px: number) => Math.max(1, Math.round(px * scale));
  const canvas = new OffscreenCanvas(scaled(source.width), scaled(source.height));
  const context = canvas.getContext('2d');
  if (!context) throw new Error('No canvas');
  context.fillStyle = 'white';
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.imageSmoothingQuality = 'high';
  context.drawImage(source, 0, 0, canvas.width, canvas.height);
  return canvas;
}

async function encode(canvas: OffscreenCanvas, quality: number): Promise<ArrayBuffer> {
  return (await canvas.convertToBlob({ type: 'image/jpeg', quality })).arrayBuffer();
}

async function makeJpegs(bitmap: ImageBitmap): Promise<Prepared['jpegs']> {
  const large = shrink(bitmap, 1600);
  bitmap.close();
  const small = shrink(large, 720);
  return {
    picture: await encode(large, 0.82),
    smallPicture: await encode(small, 0.68),
    thumbnail: await encode(shrink(small, 360), 0.72),
  };
}

export async function prepare(bytes: Uint8Array<ArrayBuffer>): Promise<Prepared> {
  const jpegs = await decode(bytes)
    .then(makeJpegs)
    .catch(() => undefined);
  return { taken: await readTaken(bytes), jpegs };
}
