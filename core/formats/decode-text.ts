import { strFromU8 } from 'fflate';
import { Refusal } from '../base/refusal.ts';
import { decodeCp949 } from './readings/cp949.ts';
import { formatTexts as texts } from './texts.ts';

const REPLACEMENT = '\ufffd';
const DECLARES_KOREAN = /^<\?xml[^>]*\sencoding\s*=\s*["'](?:euc-kr|(?:cp|ms|windows-)949|ks_c_5601-1987)["']/i;
const DECLARATION_BYTES = 100;

export const lineAt = (text: string, index: number) => text.slice(0, index).split(/\r\n?|\n/).length;

/** By its byte-order mark, or else by the zero half of its first character, which is ASCII in any data file. */
function utf16Order([first, second]: Uint8Array): 'little' | 'big' | undefined {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'little';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'big';
  return undefined;
}

function fromUtf16(bytes: Uint8Array, isLittleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let text = '';
  for (let at = 0; at + 1 < bytes.length; at += 2) text += String.fromCharCode(view.getUint16(at, isLittleEndian));
  return text.toWellFormed() + (bytes.length % 2 === 0 ? '' : REPLACEMENT);
}

/** An editor that saves as UTF-8 leaves the declaration as it was, so sound UTF-8 goes first. */
function fromBytes(bytes: Uint8Array): string {
  const text = strFromU8(bytes);
  return DECLARES_KOREAN.test(text.slice(0, DECLARATION_BYTES)) && text.includes(REPLACEMENT)
    ? decodeCp949(bytes)
    : text;
}

/** UTF-8 or UTF-16, with or without a byte-order mark, or XML that declares CP949. A code page is never guessed. */
export function decodeText(bytes: Uint8Array): string {
  const order = utf16Order(bytes);
  const text = (order ? fromUtf16(bytes, order === 'little') : fromBytes(bytes)).replace(/^\ufeff/, '');
  const fault = text.indexOf(REPLACEMENT);
  if (fault >= 0) throw new Refusal(texts.say('text.notUnicode', { line: lineAt(text, fault) }));
  return text;
}
