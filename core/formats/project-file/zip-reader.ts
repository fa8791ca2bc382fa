import { Inflate, strFromU8 } from 'fflate';
import { FULL_16, FULL_32, METHODS, RECORD_BYTES, SIGNATURES, ZIP64_EXTRA_ID, type ZipEntry } from './zip-format.ts';

/** Bytes that need not all be in memory. A `Uint8Array` is one. */
export interface ByteSource {
  readonly length: number;
  subarray(start: number, end: number): Uint8Array;
}

export interface ListedEntry extends ZipEntry {
  headerAt: number;
}

/** Deflate packs at most 1,032 to 1, so one step gives 17 MB at most. */
const INFLATE_STEP_BYTES = 2 ** 14;
/** Twice the longest stored block. fflate copies bytes that give nothing again at every step. */
const MOST_IDLE_BYTES = 2 ** 17;

/** Not a zip, or one whose records do not hold together. */
export class BrokenZip extends Error {}

function fieldsAt(source: ByteSource, start: number, length: number) {
  if (start < 0 || start + length > source.length) throw new BrokenZip();
  const bytes = source.subarray(start, start + length);
  if (bytes.length < length) throw new BrokenZip();
  const view = new DataView(bytes.buffer, bytes.byteOffset, length);
  return {
    bytes,
    u16: (at: number) => view.getUint16(at, true),
    u32: (at: number) => view.getUint32(at, true),
    u64: (at: number) => Number(view.getBigUint64(at, true)),
  };
}

function recordAt(source: ByteSource, start: number, kind: keyof typeof SIGNATURES) {
  const fields = fieldsAt(source, start, RECORD_BYTES[kind]);
  if (fields.u32(0) !== SIGNATURES[kind]) throw new BrokenZip();
  return fields;
}

/** The end record may be followed by a comment. */
function findEnd(source: ByteSource): number {
  const tailAt = Math.max(0, source.length - RECORD_BYTES.end - FULL_16);
  const tail = fieldsAt(source, tailAt, source.length - tailAt);
  for (let at = tail.bytes.length - RECORD_BYTES.end; at >= 0; at -= 1) {
    if (tail.u32(at) === SIGNATURES.end) return tailAt + at;
  }
  throw new BrokenZip();
}

export function findDirectory(source: ByteSource): { count: number; start: number; length: number } {
  const endAt = findEnd(source);
  const end = recordAt(source, endAt, 'end');
  const [count, length, start] = [end.u16(10), end.u32(12), end.u32(16)];
  if (count < FULL_16 && length < FULL_32 && start < FULL_32) return { count, start, length };
  const locator = recordAt(source, endAt - RECORD_BYTES.end64Locator, 'end64Locator');
  const end64 = recordAt(source, locator.u64(8), 'end64');
  return { count: end64.u64(32), length: end64.u64(40), start: end64.u64(48) };
}

/** Gives a function that swaps each full field, in the order of the format, for its 64-bit value. */
function widener(extras: Uint8Array): (value: number) => number {
  let wideAt: number | undefined;
  function findWideValues(): number {
    for (let at = 0; ;) {
      const extra = fieldsAt(extras, at, 4);
      if (extra.u16(0) === ZIP64_EXTRA_ID) return at + 4;
      at += 4 + extra.u16(2);
    }
  }
  return (value) => {
    if (value < FULL_32) return value;
    wideAt = wideAt === undefined ? findWideValues() : wideAt + 8;
    return fieldsAt(extras, wideAt, 8).u64(0);
  };
}

export function listEntries(source: ByteSource, { count, start, length }: ReturnType<typeof findDirectory>) {
  const directory = fieldsAt(source, start, length).bytes;
  const entries = new Map<string, ListedEntry>();
  for (let index = 0, at = 0; index < count; index += 1) {
    const fields = recordAt(directory, at, 'directoryEntry');
    const nameAt = at + RECORD_BYTES.directoryEntry;
    const extrasAt = nameAt + fields.u16(28);
    const name = strFromU8(directory.subarray(nameAt, extrasAt));
    const widen = widener(directory.subarray(extrasAt, extrasAt + fields.u16(30)));
    const unpackedBytes = widen(fields.u32(24));
    const packedBytes = widen(fields.u32(20));
    entries.set(name, { name, method: fields.u16(10), unpackedBytes, packedBytes, headerAt: widen(fields.u32(42)) });
    at = extrasAt + fields.u16(30) + fields.u16(32);
  }
  return entries;
}

/** Where an entry's packed bytes lie. */
export function rangeOf(source: ByteSource, { headerAt, packedBytes }: ListedEntry): [start: number, end: number] {
  const header = recordAt(source, headerAt, 'localHeader');
  const start = headerAt + RECORD_BYTES.localHeader + header.u16(26) + header.u16(28);
  if (start + packedBytes > source.length) throw new BrokenZip();
  return [start, start + packedBytes];
}

/** In small steps, since fflate would work through a whole block before anyone could see that it is too long. */
function inflateAtMost(packed: Uint8Array, unpackedBytes: number): Uint8Array {
  const unpacked = new Uint8Array(unpackedBytes);
  let filled = 0;
  let idleBytes = 0;
  const inflater = new Inflate((more) => {
    if (filled + more.length > unpackedBytes) throw new BrokenZip();
    unpacked.set(more, filled);
    filled += more.length;
    if (more.length > 0) idleBytes = 0;
  });
  for (let at = 0; at < packed.length; at += INFLATE_STEP_BYTES) {
    idleBytes += INFLATE_STEP_BYTES;
    if (idleBytes > MOST_IDLE_BYTES) throw new BrokenZip();
    inflater.push(packed.subarray(at, at + INFLATE_STEP_BYTES), at + INFLATE_STEP_BYTES >= packed.length);
  }
  return unpacked.subarray(0, filled);
}

/** Gives exactly as much as the entry said that it holds, or stops. */
export function unpackEntry({ method, unpackedBytes }: ZipEntry, packed: Uint8Array): Uint8Array {
  if (method !== METHODS.stored && method !== METHODS.deflated) throw new BrokenZip();
  try {
    const unpacked = method === METHODS.stored ? packed : inflateAtMost(packed, unpackedBytes);
    if (unpacked.length === unpackedBytes) return unpacked;
  } catch {
    // fflate's own errors say no more than that.
  }
  throw new BrokenZip();
}
