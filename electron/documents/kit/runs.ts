import { Refusal } from '../../../core/base/refusal.ts';
import { documentTexts } from '../texts.ts';
import { faceFor, type Face } from './fonts.ts';
import type { TextStyle } from './theme.ts';

/** Text in one font and one style. */
export interface Run {
  text: string;
  face: Face;
  style: TextStyle;
  width: number;
}

const PLAIN = /^[ -~]*$/;
const CHARACTERS_AROUND = 20;

/** Every kind of line end becomes "\n" and a tab a space. What has no shape of its own is dropped. */
export function cleanText(text: string): string {
  if (PLAIN.test(text)) return text;
  return (
    text
      .replace(/\r\n|[\r\v\f\u0085\u2028\u2029]/g, '\n')
      .replaceAll('\t', ' ')
      .replace(/(?!\n)[\p{Cc}\p{Default_Ignorable_Code_Point}]/gu, '')
      // Normalising the whole text would also replace the variant kanji of Japanese names.
      .replace(/\P{M}\p{M}+|[가-힣]?[\u1100-\u11ff]+/gu, (cluster) => cluster.normalize('NFC'))
  );
}

export function cleanLine(text: string): string {
  return cleanText(text).replace(/ *\n\s*/g, ' ');
}

const codeOf = (character: string) =>
  `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;

/** For text that can no longer be edited, where a refusal would be for ever: "[U+1F44D]" for what no font has. */
export function spellOut(text: string): string {
  return cleanText(text).replace(/[^ -~\n]/gu, (character) =>
    faceFor(character, 'regular') ? character : `[${codeOf(character)}]`,
  );
}

function refuse(character: string, text: string): never {
  const characters = Array.from(cleanLine(text));
  const at = characters.indexOf(character);
  const around = characters.slice(Math.max(0, at - CHARACTERS_AROUND), at + CHARACTERS_AROUND + 1).join('');
  const code = codeOf(character);
  throw new Refusal(documentTexts.say('refusal.character', { character, code, around }));
}

/** Sets clean text on one line, each character in a font that has it. `source` is quoted if none has. */
export function toRuns(text: string, style: TextStyle, source = text): Run[] {
  const pieces: { text: string; face: Face }[] = [];
  for (const part of text.match(/[ -~]+|./gsu) ?? []) {
    const face = faceFor(part, style.weight) ?? refuse(part, source);
    const last = pieces.at(-1);
    if (last?.face === face) last.text += part;
    else pieces.push({ text: part, face });
  }
  return pieces.map(({ text: part, face }) => ({ text: part, face, style, width: face.widthEm(part) * style.size }));
}

export function widthOf(runs: readonly Run[]): number {
  return runs.reduce((sum, run) => sum + run.width, 0);
}
