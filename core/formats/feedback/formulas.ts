import { strFromU8, strToU8, zipSync } from 'fflate';
import { readWorkbook, unpackWorkbook, type Sheet } from '../workbook.ts';

const FORMULA_CELL =
  /<((?:\w+:)?)c\s([^<>]*)>\s*<\1f(?:\s[^<>]*)?>([^<]+)<\/\1f>\s*(?:<\1v\s*\/>|<\1v>([^<]*)<\/\1v>)?\s*<\/\1c>/g;

function asTyped(cell: string, prefix: string, attributes: string, formula: string, result = ''): string {
  // One that gives words, such as "=H4" for "the same as above", was meant as a formula.
  if (result !== '' && /\bt=["']str["']/.test(attributes)) return cell;
  const untyped = attributes.replace(/\bt=["']\w*["']/, '');
  return `<${prefix}c ${untyped} t="str"><${prefix}v>=${formula}</${prefix}v></${prefix}c>`;
}

/** As `readWorkbook`, but words that a spreadsheet took for a formula come back as words, not as an error or nothing. */
export async function readAsTyped(bytes: Uint8Array, fileName: string): Promise<Sheet[]> {
  const sheets = await readWorkbook(bytes, fileName);
  const parts = unpackWorkbook(bytes, fileName);
  let hasFormulas = false;
  for (const [name, part] of Object.entries(parts)) {
    const xml = strFromU8(part);
    const typed = xml.replace(FORMULA_CELL, asTyped);
    hasFormulas ||= typed !== xml;
    parts[name] = strToU8(typed);
  }
  return hasFormulas ? readWorkbook(zipSync(parts, { level: 0 }), fileName) : sheets;
}
