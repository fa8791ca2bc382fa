import { expect, test } from 'vitest';
import { findDirectory, listEntries, rangeOf } from '../../../core/formats/project-file/zip-reader.ts';
import { ZipWriter } from '../../../core/formats/project-file/zip-writer.ts';

/** A zip whose entries are all zeros, of which only the records are in memory. */
function hollowZip(sizes) {
  const zip = new ZipWriter();
  const records = [];
  const ranges = [];
  let length = 0;
  for (const [index, size] of sizes.entries()) {
    const header = zip.header({ name: `e${index}`, method: 0, packedBytes: size, unpackedBytes: size }, 0);
    records.push([length, header]);
    ranges.push([length + header.length, (length += header.length + size)]);
  }
  const end = zip.end();
  records.push([length, end]);
  function subarray(from, to) {
    const bytes = new Uint8Array(to - from);
    for (const [at, record] of records.filter(([at, record]) => at < to && at + record.length > from)) {
      bytes.set(record.subarray(Math.max(from - at, 0), to - at), Math.max(at - from, 0));
    }
    return bytes;
  }
  return { source: { length: length + end.length, subarray }, ranges };
}

const HEADER_BYTES = 32;

test.each([
  ['just below', [2 ** 32 - HEADER_BYTES - 2, 5]],
  ['at', [2 ** 32 - HEADER_BYTES - 1, 5]],
  ['far beyond', [3e9, 3e9, 3e9, 5]],
])('entries %s the 4 GB mark are found again', (_name, sizes) => {
  const { source, ranges } = hollowZip(sizes);
  const entries = [...listEntries(source, findDirectory(source)).values()];
  expect(entries.map((entry) => rangeOf(source, entry))).toEqual(ranges);
});
