import exifr from 'exifr';
import { readExifDate, type Taken } from '../../../core/review/evidence/picture-file.ts';

const EXIF_START = /Exif\0\0(?:MM\0\*|II\*\0)/;
const EXIF_PREFIX_BYTES = 6;

async function readDate(bytes: Uint8Array): Promise<Taken | undefined> {
  const options = { pick: ['DateTimeOriginal', 'CreateDate'], reviveValues: false };
  const tags = (await exifr.parse(bytes, options).catch(() => undefined)) as Record<string, unknown> | undefined;
  return readExifDate(tags?.DateTimeOriginal) ?? readExifDate(tags?.CreateDate);
}

/** When a photo was taken, if it says. */
export async function readTaken(bytes: Uint8Array): Promise<Taken | undefined> {
  const taken = await readDate(bytes);
  if (taken) return taken;
  // exifr refuses a HEIC that lists many brands, as recent iPhones' do, but reads its EXIF block alone.
  const start = new TextDecoder('latin1').decode(bytes).search(EXIF_START);
  return start < 0 ? undefined : readDate(bytes.slice(start + EXIF_PREFIX_BYTES));
}
