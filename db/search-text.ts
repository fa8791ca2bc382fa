import { building, IDENTITY_FIELDS } from '../core/review/building.ts';
import { readField } from '../core/review/fields.ts';
import { buildingOf, type Project } from '../core/review/project.ts';

/** Letters that Unicode does not split into a plain letter and an accent. */
const PLAIN_FORMS: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ı: 'i',
  ς: 'σ',
  '’': "'",
};
const SORTED_DIGITS = 12;

/** Drops case, accents and width. Japanese voicing marks and Korean syllables stay whole. */
export function foldText(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f]/g, '')
    .normalize('NFC')
    .replace(/[^\0-\x7f]/g, (letter) => PLAIN_FORMS[letter] ?? letter)
    .replace(/\s+/g, ' ')
    .trim();
}

/** What the list of projects sorts and searches on, kept with each edit so that listing opens no project. */
export function searchColumns(project: Project): { sortName: string; searchText: string } {
  const holder = buildingOf(project);
  const name = foldText(readField(holder, building.name) ?? '');
  return {
    // "House 2" before "House 10".
    sortName: name.replace(/\d+/g, (digits) => digits.padStart(SORTED_DIGITS, '0')),
    searchText: IDENTITY_FIELDS.map((field) => foldText(readField(holder, field) ?? '')).join('\n'),
  };
}
