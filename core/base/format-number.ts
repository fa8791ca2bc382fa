import { isSame, type Measure, type Quantity } from './quantity.ts';
import { convert, unitDigits, unitIn, unitSymbol, type Unit, type UnitSystem } from './units.ts';

export interface NumberStyle {
  locale: string;
  units: UnitSystem;
}

/** A figure and its unit, apart so that columns can align them. */
export interface Shown {
  number: string;
  unit: string;
}

const MOST_DIGITS = 12;
const NO_FIGURE = '–';
const formatters = new Map<string, Intl.NumberFormat>();

export function formatNumber(locale: string, value: number, fewestDigits: number, mostDigits = fewestDigits): string {
  if (!Number.isFinite(value)) return NO_FIGURE;
  const key = `${locale} ${fewestDigits} ${mostDigits}`;
  let formatter = formatters.get(key);
  if (!formatter) {
    const digits = { minimumFractionDigits: fewestDigits, maximumFractionDigits: mostDigits };
    formatter = new Intl.NumberFormat(locale, { ...digits, signDisplay: 'negative' });
    formatters.set(key, formatter);
  }
  return formatter.format(value).replace('-', '−');
}

export function showQuantity(style: NumberStyle, figure: Quantity): Shown {
  const unit = unitIn(style.units, figure.unit);
  const value = convert(figure.value, figure.unit, unit);
  const extraDigits = figure.digits === undefined ? 0 : figure.digits - unitDigits(figure.unit);
  let digits = Math.max(0, unitDigits(unit) + extraDigits);
  if (figure.apartFrom !== undefined) {
    const other = convert(figure.apartFrom, figure.unit, unit);
    const readAlike = () => formatNumber('en', value, digits) === formatNumber('en', other, digits);
    while (digits < MOST_DIGITS && !isSame(value, other) && readAlike()) digits += 1;
  }
  return { number: formatNumber(style.locale, value, digits), unit: unitSymbol(unit, style.locale) };
}

/** In its own unit a typed value keeps its digits; in another it gets as many significant ones, and at least four. */
export function showMeasure(style: NumberStyle, typed: Measure, unit: Unit = unitIn(style.units, typed.unit)): Shown {
  // A year takes no thousands separator.
  if (unit === 'calendar-year') return { number: typed.decimal, unit: '' };
  const typedValue = Number(typed.decimal);
  if (unit === typed.unit) {
    const digits = Math.min(MOST_DIGITS, typed.decimal.split('.')[1]?.length ?? 0);
    return { number: formatNumber(style.locale, typedValue, digits), unit: unitSymbol(unit, style.locale) };
  }
  const value = convert(typedValue, typed.unit, unit);
  const significant = Math.max(4, typed.decimal.replace(/^[-0.]+|\./g, '').length);
  const wholeDigits = Math.abs(value) < 1e-9 ? significant : Math.floor(Math.log10(Math.abs(value))) + 1;
  const digits = Math.min(MOST_DIGITS, Math.max(0, significant - wholeDigits));
  return { number: formatNumber(style.locale, value, 0, digits), unit: unitSymbol(unit, style.locale) };
}

export function joinShown({ number, unit }: Shown): string {
  return unit ? `${number}\u00a0${unit}` : number;
}
