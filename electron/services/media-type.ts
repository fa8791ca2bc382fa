export const ANY_FILE = 'application/octet-stream';

const IMAGE_STARTS = { 'image/jpeg': 'ffd8ff', 'image/png': '89504e470d0a1a0a' };

/** By the first bytes, never by a name. Only what cannot hold a script gets a type that a browser would show. */
export function mediaTypeOf(bytes: Uint8Array): string {
  const opening = Buffer.from(bytes.subarray(0, 8)).toString('hex');
  return Object.entries(IMAGE_STARTS).find(([, start]) => opening.startsWith(start))?.[0] ?? ANY_FILE;
}
