export type ParsedNumber =
  | { kind: 'empty' }
  | { kind: 'invalid' }
  | { kind: 'number'; decimal: string }
  /** "1,174" is a thousand and more to some people, and a little over one to others. */
  | { kind: 'ambiguous'; asWhole: string; asFraction: string };

const MINUS_SIGNS = /[\u2010-\u2015\u2212\u30fc]/g;
/** Japanese accounts write a negative figure as △12 or ▲12. */
const LEADING_TRIANGLE = /^\s*[△▲]/;
const GROUPED_WHOLE = /^[1-9]\d{0,2}([.,' ])\d{3}(\1\d{3})*$/;

/** Reads a number as people type it: either decimal mark, grouped thousands, full-width digits, a typographic minus. */
export function parseNumber(text: string): ParsedNumber {
  // NFKC would turn "10²" into "102".
  if (/\p{No}/u.test(text)) return { kind: 'invalid' };
  const plain = text
    .normalize('NFKC')
    .replace(MINUS_SIGNS, '-')
    .replace(LEADING_TRIANGLE, '-')
    .replace(/’/g, "'")
    .replace(/。/g, '.')
    .replace(/、/g, ',')
    .trim();
  if (plain === '') return { kind: 'empty' };
  const [, sign, body] = /^([+-]?) ?([\d.,' ]*\d[.,]?)$/.exec(plain) ?? [];
  if (body === undefined) return { kind: 'invalid' };
  const decimalOf = (whole: string, fraction = '') => {
    const digits = (whole.replace(/\D/g, '').replace(/^0+/, '') || '0') + (fraction && `.${fraction}`);
    return sign === '-' && /[1-9]/.test(digits) ? `-${digits}` : digits;
  };

  if (/^[1-9]\d{0,2}[.,]\d{3}$/.test(body)) {
    return { kind: 'ambiguous', asWhole: decimalOf(body), asFraction: decimalOf(body.slice(0, -4), body.slice(-3)) };
  }
  if (/^\d+$/.test(body) || GROUPED_WHOLE.test(body)) return { kind: 'number', decimal: decimalOf(body) };
  const [, whole, mark, fraction] = /^(.*)([.,])(\d*)$/.exec(body) ?? [];
  if (whole === undefined || mark === undefined) return { kind: 'invalid' };
  const wellFormed = /^\d*$/.test(whole) || (GROUPED_WHOLE.test(whole) && !whole.includes(mark));
  return wellFormed ? { kind: 'number', decimal: decimalOf(whole, fraction) } : { kind: 'invalid' };
}
