import { strToU8 } from 'fflate';
import { FULL_16, FULL_32, RECORD_BYTES, SIGNATURES, ZIP64_EXTRA_ID, type ZipEntry } from './zip-format.ts';

/** Each field's width in bytes, and its value. */
type Fields = readonly (readonly [2 | 4 | 8, number])[];

/** Noon on 1 January 2000, so that the same contents give the same bytes. */
const DOS_INSTANT = 0x28216000;
const VERSIONS = { plain: 20, zip64: 45 };

function record(fields: Fields): Uint8Array {
  const view = new DataView(new ArrayBuffer(fields.reduce((sum, [width]) => sum + width, 0)));
  let at = 0;
  for (const [width, value] of fields) {
    if (width === 2) view.setUint16(at, value, true);
    else if (width === 4) view.setUint32(at, value, true);
    else view.setBigUint64(at, BigInt(value), true);
    at += width;
  }
  return new Uint8Array(view.buffer);
}

const totalLength = (chunks: readonly Uint8Array[]) => chunks.reduce((sum, { length }) => sum + length, 0);

export function joinBytes(chunks: readonly Uint8Array[]): Uint8Array {
  const joined = new Uint8Array(totalLength(chunks));
  let at = 0;
  for (const chunk of chunks) {
    joined.set(chunk, at);
    at += chunk.length;
  }
  return joined;
}

/** Gives the bytes that go around the entries, and keeps none of theirs. Names are ASCII; an entry is under 4 GB. */
export class ZipWriter {
  readonly #directory: Uint8Array[] = [];
  #offset = 0;

  /** What goes just before the entry's packed bytes. */
  header({ name, method, packedBytes, unpackedBytes }: ZipEntry, crc32: number): Uint8Array {
    const nameBytes = strToU8(name);
    const isFar = this.#offset >= FULL_32;
    const version = isFar ? VERSIONS.zip64 : VERSIONS.plain;
    // prettier-ignore
    const shared: Fields = [
      [2, version], [2, 0], [2, method], [4, DOS_INSTANT],
      [4, crc32], [4, packedBytes], [4, unpackedBytes], [2, nameBytes.length],
    ];
    // prettier-ignore
    const extra = record(isFar ? [[2, ZIP64_EXTRA_ID], [2, 8], [8, this.#offset]] : []);
    // prettier-ignore
    const listing = record([
      [4, SIGNATURES.directoryEntry], [2, version], ...shared, [2, extra.length],
      [2, 0], [2, 0], [2, 0], [4, 0], [4, Math.min(this.#offset, FULL_32)],
    ]);
    this.#directory.push(joinBytes([listing, nameBytes, extra]));
    const header = joinBytes([record([[4, SIGNATURES.localHeader], ...shared, [2, 0]]), nameBytes]);
    this.#offset += header.length + packedBytes;
    return header;
  }

  /** What follows the last entry. */
  end(): Uint8Array {
    const [count, size, start] = [this.#directory.length, totalLength(this.#directory), this.#offset];
    const needsZip64 = count >= FULL_16 || start >= FULL_32;
    // prettier-ignore
    const zip64: Fields = [
      [4, SIGNATURES.end64], [8, RECORD_BYTES.end64 - 12], [2, VERSIONS.zip64], [2, VERSIONS.zip64],
      [4, 0], [4, 0], [8, count], [8, count], [8, size], [8, start],
      [4, SIGNATURES.end64Locator], [4, 0], [8, start + size], [4, 1],
    ];
    const shortCount = Math.min(count, FULL_16);
    // prettier-ignore
    const end: Fields = [
      [4, SIGNATURES.end], [2, 0], [2, 0], [2, shortCount], [2, shortCount],
      [4, size], [4, Math.min(start, FULL_32)], [2, 0],
    ];
    return joinBytes([...this.#directory, record(needsZip64 ? [...zip64, ...end] : end)]);
  }
}
