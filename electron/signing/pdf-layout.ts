// Where the signature and the record stand in a PDF of ours. Both are written before any picture or user's text,
// so the first match is the real one. No other layout needs reading: a file that was rewritten is not intact.
import { inflateSync } from 'node:zlib';
import { jsonExcess } from '../../core/formats/json-extent.ts';
import { MOST_PART_VALUES } from '../../core/formats/project-file/limits.ts';

export const SIGNATURE_ROOM_BYTES = 12_288;
/** Holds the place of an offset in the byte range until the file is signed. */
export const BLANK_OFFSET = 9_999_999_999;
export const LARGEST_PDF_BYTES = 64 * 2 ** 20;
const LARGEST_RECORD_BYTES = 128 * 2 ** 20;

const RANGE_KEY = '/ByteRange [';
const RANGE = /^(\d{1,10}) (\d{1,10}) (\d{1,10}) (\d{1,10}) {0,40}(?=\]\n\/Contents <)/;
const BEFORE_CONTENTS = ']\n/Contents ';
const RECORD_KEY = '\n/Type /EmbeddedFile\n';
const RECORD_HEAD = /\n\/Length (\d{1,10})\n\/Filter \/FlateDecode\n>>\nstream\n/;
const LONGEST_HEAD = 512;

export interface SignatureSlot {
  /** Offset and length of the part before the signature, then of the part after it. */
  range: [number, number, number, number];
  rangeStart: number;
  rangeEnd: number;
  /** From the opening angle bracket to just past the closing one. */
  contentsStart: number;
  contentsEnd: number;
}

export function findSignatureSlot(pdf: Buffer): SignatureSlot | undefined {
  const keyStart = pdf.indexOf(RANGE_KEY);
  const rangeStart = keyStart + RANGE_KEY.length;
  const match = keyStart < 0 ? null : RANGE.exec(pdf.toString('latin1', rangeStart, rangeStart + LONGEST_HEAD));
  if (!match) return undefined;
  const rangeEnd = rangeStart + match[0].length;
  const contentsStart = rangeEnd + BEFORE_CONTENTS.length;
  const contentsEnd = pdf.indexOf('>', contentsStart) + 1;
  if (contentsEnd === 0) return undefined;
  const range: SignatureSlot['range'] = [Number(match[1]), Number(match[2]), Number(match[3]), Number(match[4])];
  return { range, rangeStart, rangeEnd, contentsStart, contentsEnd };
}

/** The first embedded file as JSON, or undefined where there is none that can be read. */
export function findEmbeddedJson(pdf: Buffer): unknown {
  const start = pdf.indexOf(RECORD_KEY);
  const head = start < 0 ? null : RECORD_HEAD.exec(pdf.toString('latin1', start, start + LONGEST_HEAD));
  if (!head) return undefined;
  const streamStart = start + head.index + head[0].length;
  const packed = pdf.subarray(streamStart, streamStart + Number(head[1]));
  try {
    const text = inflateSync(packed, { maxOutputLength: LARGEST_RECORD_BYTES }).toString();
    // A small file can unpack to more values than memory holds.
    return jsonExcess(text, MOST_PART_VALUES) ? undefined : JSON.parse(text);
  } catch {
    return undefined;
  }
}
