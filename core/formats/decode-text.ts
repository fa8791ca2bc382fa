import { strFromU8 } from 'fflate';
import { Refusal } from '../base/refusal.ts';
import { formatTexts as texts } from './texts.ts';

const REPLACEMENT = '\ufffd';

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

/** UTF-8 or UTF-16, with or without a byte-order mark. A legacy code page is refused, never guessed. */
export function decodeText(bytes: Uint8Array): string {
  const order = utf16Order(bytes);
  const text = (order ? fromUtf16(bytes, order === 'little') : strFromU8(bytes)).replace(/^\ufeff/, '');
  const fault = text.indexOf(REPLACEMENT);
  if (fault >= 0) throw new Refusal(texts.say('text.notUnicode', { line: lineAt(text, fault) }));
  return text;
}
