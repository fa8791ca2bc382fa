import type { Message } from '../../base/messages.ts';
import { registerTexts as texts } from './texts.ts';

export const DEFAULT_PATTERN = '{year}-{series}-{serial}';
const PLACEHOLDERS = ['{year}', '{scheme}', '{series}', '{serial}'];
const PLACEHOLDER = /\{[^{}]*\}/g;
const LONGEST_PATTERN = 48;
const SERIAL_DIGITS = 4;
const SAMPLE_MARK = 'SAMPLE-';

/** All that a number takes from the certificate and the office's settings. */
export interface NumberRequest {
  pattern: string;
  year: number;
  schemeId: string;
  sample: boolean;
}

/** Why numbers cannot follow a pattern, if they cannot. */
export function checkPattern(pattern: string): Message | undefined {
  if (pattern.length > LONGEST_PATTERN) return texts.say('pattern.tooLong', { longest: LONGEST_PATTERN });
  const used: string[] = pattern.match(PLACEHOLDER) ?? [];
  const unknown = used.find((name) => !PLACEHOLDERS.includes(name));
  if (unknown) return texts.say('pattern.unknown', { pattern, name: unknown, names: PLACEHOLDERS });
  const repeated = used.find((name, index) => used.indexOf(name) < index);
  if (repeated) return texts.say('pattern.twice', { pattern, name: repeated });
  if (!used.includes('{serial}')) return texts.say('pattern.lacksSerial', { pattern, name: '{serial}' });
  if (!used.includes('{series}')) return texts.say('pattern.lacksSeries', { pattern, name: '{series}' });
  const character = /[^\w./-]/u.exec(pattern.replace(PLACEHOLDER, ''))?.[0];
  if (character) return texts.say('pattern.character', { pattern, character });
  return /^sample/i.test(pattern) ? texts.say('pattern.sample', { pattern }) : undefined;
}

export function formatNumber({ pattern, year, schemeId, sample }: NumberRequest, series: string, serial: number) {
  const number = (sample ? DEFAULT_PATTERN : pattern)
    .replace('{year}', String(year))
    .replace('{scheme}', schemeId.toUpperCase())
    .replace('{series}', series)
    .replace('{serial}', String(serial).padStart(SERIAL_DIGITS, '0'));
  return sample ? SAMPLE_MARK + number : number;
}

/** Names the run of serials that a number belongs to. Serials start again each year only where numbers show it. */
export function counterOf({ pattern, year, sample }: NumberRequest, series: string): string {
  if (sample) return `${SAMPLE_MARK}${series}-${year}`;
  return pattern.includes('{year}') ? `${series}-${year}` : series;
}
