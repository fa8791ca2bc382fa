// The layout is that of SQLite's "Database File Format", section 4.
const HEADER_BYTES = 32;
const FRAME_HEADER_BYTES = 24;
const LITTLE_ENDIAN_MAGIC = 0x377f0682;
const BIG_ENDIAN_MAGIC = 0x377f0683;

type Sums = readonly [number, number];

/**
 * SQLite drops everything from the first bad frame on, in silence. That is right for a write that a crash cut short.
 * If a later transaction follows it, though, an acknowledged edit would go.
 */
export function losesCommits(wal: Uint8Array): boolean {
  if (wal.length <= HEADER_BYTES) return false;
  const view = new DataView(wal.buffer, wal.byteOffset, wal.length);
  const magic = view.getUint32(0);
  if (magic !== LITTLE_ENDIAN_MAGIC && magic !== BIG_ENDIAN_MAGIC) return true;
  const isLittleEndian = magic === LITTLE_ENDIAN_MAGIC;

  function sum([first, second]: Sums, start: number, bytes: number): Sums {
    for (let at = start; at < start + bytes; at += 8) {
      first = (first + view.getUint32(at, isLittleEndian) + second) >>> 0;
      second = (second + view.getUint32(at + 4, isLittleEndian) + first) >>> 0;
    }
    return [first, second];
  }
  const isStoredAt = (at: number, sums: Sums) => view.getUint32(at) === sums[0] && view.getUint32(at + 4) === sums[1];

  let sums = sum([0, 0], 0, 24);
  if (!isStoredAt(24, sums)) return true;
  const pageBytes = view.getUint32(8);
  const frameBytes = FRAME_HEADER_BYTES + pageBytes;
  let isBroken = false;
  let lostCommits = 0;
  for (let at = HEADER_BYTES; at + frameBytes <= wal.length; at += frameBytes) {
    // Frames with another salt are left over from before the last checkpoint.
    const isCurrent = view.getBigUint64(at + 8) === view.getBigUint64(16);
    if (!isBroken) {
      sums = sum(sum(sums, at, 8), at + FRAME_HEADER_BYTES, pageBytes);
      isBroken = !isCurrent || !isStoredAt(at + 16, sums);
    }
    if (isBroken && isCurrent && view.getUint32(at + 4) > 0) lostCommits += 1;
  }
  return lostCommits > 1;
}
