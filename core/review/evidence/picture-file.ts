/** A photo's own date and time, by the camera's clock. */
export interface Taken {
  day: string;
  time: string;
}

const HEIC_BRANDS = /heic|heix|heim|heis|hevc|hevx/;
const PICTURE_NAME = /\.(jpe?g|png|hei[cf])$/i;
const EXIF_DATE = /^(\d{4})[:-](\d\d)[:-](\d\d)[ T]((?:[01]\d|2[0-3]):[0-5]\d)/;

/** Goes by the content, since phones and messengers often give a wrong ending. */
export function pictureFormat(bytes: Uint8Array): 'jpeg' | 'png' | 'heic' | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, 64));
  if (head.startsWith('\xff\xd8\xff')) return 'jpeg';
  if (head.startsWith('\x89PNG')) return 'png';
  return head.startsWith('ftyp', 4) && HEIC_BRANDS.test(head) ? 'heic' : undefined;
}

export const isNamedAsPicture = (fileName: string): boolean => PICTURE_NAME.test(fileName);

/** Reads "2026:03:01 14:03:22". A camera whose clock was never set writes zeros or blanks. */
export function readExifDate(written: unknown): Taken | undefined {
  const [, year = '', month = '', date = '', time] = (typeof written === 'string' && EXIF_DATE.exec(written)) || [];
  if (!time || year < '1900') return undefined;
  const day = `${year}-${month}-${date}`;
  const parsed = new Date(day);
  return !Number.isNaN(parsed.getTime()) && parsed.toISOString().startsWith(day) ? { day, time } : undefined;
}
