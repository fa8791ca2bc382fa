/** Node and browsers both have it, but the language's own types do not. */
declare const TextDecoder: new (label: string) => { decode(bytes: Uint8Array): string };

const REPLACEMENT = '\ufffd';
const SYLLABLE = /[가-힣]/;
/** Later additions to KS X 1001 that Windows writes. */
const ADDED = { 0xa2e6: '€', 0xa2e7: '®' };

const range = (from: number, to: number) => Array.from({ length: to - from + 1 }, (_, index) => from + index);
const codeOf = (lead: number, trail: number) => lead * 256 + trail;
const isStandard = (code: number) => code >> 8 >= 0xa1 && (code & 0xff) >= 0xa1;

/**
 * Node's EUC-KR decoder knows only the 2,350 syllables of KS X 1001. CP949 puts the other 8,822 into the codes
 * that the standard leaves free, in Unicode's order, so they need no table.
 */
function buildTable(): Map<number, string> {
  const table = new Map(Object.entries(ADDED).map(([code, character]) => [Number(code), character]));
  const standard = new TextDecoder('euc-kr');
  const trails = [...range(0x41, 0x5a), ...range(0x61, 0x7a), ...range(0x81, 0xfe)];
  const codes = range(0x81, 0xfe).flatMap((lead) => trails.map((trail) => codeOf(lead, trail)));
  for (const code of codes.filter(isStandard)) {
    const character = standard.decode(Uint8Array.of(code >> 8, code & 0xff));
    if (/^[^\ufffd\p{Co}]$/u.test(character)) table.set(code, character);
  }
  const known = new Set(table.values());
  const others = range(0xac00, 0xd7a3)
    .map((point) => String.fromCharCode(point))
    .filter((syllable) => !known.has(syllable));
  for (const [index, code] of codes.filter((one) => !isStandard(one)).entries()) {
    const syllable = others[index];
    if (syllable) table.set(code, syllable);
  }
  return table;
}

let table: Map<number, string> | undefined;

function walk(bytes: Uint8Array, take: (character: string, code: number) => void): void {
  table ??= buildTable();
  for (let at = 0; at < bytes.length; at += 1) {
    const lead = bytes[at] ?? 0;
    const code = codeOf(lead, bytes[at + 1] ?? 0);
    const wide = lead < 0x80 ? undefined : table.get(code);
    take(wide ?? (lead < 0x80 ? String.fromCharCode(lead) : REPLACEMENT), code);
    if (wide) at += 1;
  }
}

/** A byte that starts no character gives U+FFFD, and never swallows the digit or separator after it. */
export function decodeCp949(bytes: Uint8Array): string {
  let text = '';
  walk(bytes, (character) => (text += character));
  return text;
}

/**
 * Whether the bytes are sound CP949, and how sure that is. Western letters and Shift JIS often are too, but read as
 * rare syllables and Hanja: "°C" is one. Korean is mostly the syllables of KS X 1001.
 */
export function koreanSigns(bytes: Uint8Array): 'none' | 'some' | 'clear' {
  const seen = { faults: 0, common: 0, symbols: 0, rare: 0 };
  walk(bytes, (character, code) => {
    if (character < '\x80') return;
    if (character === REPLACEMENT) seen.faults += 1;
    else if (isStandard(code) && SYLLABLE.test(character)) seen.common += 1;
    else if (isStandard(code) && code < 0xb000) seen.symbols += 1;
    else seen.rare += 1;
  });
  if (seen.faults > 0 || seen.common + seen.symbols === 0) return 'none';
  return seen.common >= 2 && seen.common > seen.rare ? 'clear' : 'some';
}
