import { analyse } from 'chardet';
import { decodeCp949, koreanSigns } from './cp949.ts';
import { readLabel } from './figures.ts';
import type { Encoding } from './types.ts';
import { directionIn } from './words.ts';

/** Node and browsers both have it, but the language's own types do not. */
declare const TextDecoder: new (label: string) => { decode(bytes: Uint8Array): string };

const SAMPLE_BYTES = 16_384;
const REPLACEMENT = '\ufffd';
/** Where the words do not decide, in this order. UTF-8 is here for a file with one stray byte. */
const CANDIDATES = ['windows-1252', 'shift-jis', 'cp949', 'utf-8'] as const;
const LABELS: Partial<Record<Encoding, string>> = { 'shift-jis': 'Shift_JIS', cp949: 'EUC-KR' };
const labelOf = (encoding: Encoding) => LABELS[encoding] ?? encoding;

export function decodeAs(bytes: Uint8Array, encoding: Encoding): string {
  return encoding === 'cp949' ? decodeCp949(bytes) : new TextDecoder(labelOf(encoding)).decode(bytes);
}

/** By its byte-order mark, or by the zero halves of its digits and separators. */
function utf16Of(sample: Uint8Array): Encoding | undefined {
  const [first, second] = sample;
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  const zeros = (parity: number) => sample.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  const lean = zeros(1) - zeros(0);
  if (Math.abs(lean) * 8 <= sample.length) return undefined;
  return lean > 0 ? 'utf-16le' : 'utf-16be';
}

/** How many headings, units and directions can be read. */
function countKnownWords(text: string): number {
  const meanings = text.split(/[\n\r\t,;([]/).flatMap((cell) => {
    const { role, unit } = readLabel(cell);
    return [role !== 'ignore', unit, directionIn(cell)];
  });
  return meanings.filter(Boolean).length;
}

/** Digits and separators are the same in every candidate, so a wrong choice can lose a word but never alter a figure. */
export function detectEncoding(bytes: Uint8Array): Encoding {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const utf16 = utf16Of(sample);
  if (utf16) return utf16;
  const isMarked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  if (isMarked || !decodeAs(bytes, 'utf-8').includes(REPLACEMENT)) return 'utf-8';
  const likely = analyse(sample);
  // The statistics know only EUC-KR, and give up on a short text or on a few of CP949's own syllables.
  const isKorean = koreanSigns(bytes) === 'clear';
  const ranked = CANDIDATES.map((encoding) => {
    const text = decodeAs(sample, encoding);
    const measured = likely.find(({ name }) => name === labelOf(encoding))?.confidence ?? 0;
    const confidence = encoding === 'cp949' && isKorean ? 100 : measured;
    // A handful of bytes gives any double-byte code page a confidence of 10.
    const likelihood = encoding === 'windows-1252' ? Math.max(11, confidence) : confidence;
    return { encoding, words: countKnownWords(text), likelihood };
  }).sort((a, b) => b.words - a.words || b.likelihood - a.likelihood);
  return ranked[0]?.encoding ?? 'utf-8';
}
