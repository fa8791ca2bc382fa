import exifr from 'exifr';
import { pictureFormat, readExifDate, type Taken } from '../../../core/review/evidence/picture-file.ts';

const EXIF_HEADS = ['MM\0*\0\0\0\b', 'II*\0\b\0\0\0'];

async function readDate(bytes: Uint8Array): Promise<Taken | undefined> {
  const options = { pick: ['DateTimeOriginal', 'CreateDate'], reviveValues: false };
  const tags = (await exifr.parse(bytes, options).catch(() => undefined)) as Record<string, unknown> | undefined;
  return readExifDate(tags?.DateTimeOriginal) ?? readExifDate(tags?.CreateDate);
}

/** When a photo was taken, if it says. */
export async function readTaken(bytes: Uint8Array): Promise<Taken | undefined> {
  const taken = await readDate(bytes);
  if (taken || pictureFormat(bytes) !== 'heic') return taken;
  // exifr loses its way in many HEICs, such as those that list many brands, but reads their EXIF block alone.
  const text = new TextDecoder('latin1').decode(bytes);
  const start = EXIF_HEADS.map((head) => text.indexOf(head)).find((index) => index >= 0);
  return start === undefined ? undefined : readDate(bytes.slice(start));
}
