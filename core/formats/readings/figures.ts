import { parseNumber, type ParsedNumber } from '../../base/parse-number.ts';
import { measure, type Measure } from '../../base/quantity.ts';
import type { Unit } from '../../base/units.ts';
import type { Cell } from '../workbook.ts';
import { UNIT_IDS, type DecimalMark, type Dimension, type Role, type UnitId } from './types.ts';
import { fold, roleOf } from './words.ts';

interface FileUnit {
  dimension: Dimension;
  /** As `fold` leaves it. */
  spelling: string;
  unit: Unit;
  /** For a unit that the app does not keep. */
  factor?: number;
}

const per = (amount: string, time: string) => `${amount}(?: ?/ ?| per |[ ·]?)${time}(?:\\^?-1)?`;
const CUBIC_METRE = 'm\\^?3';

const FILE_UNITS: Readonly<Record<UnitId, FileUnit>> = {
  'm3/h': { dimension: 'flow', spelling: `${per(CUBIC_METRE, '(?:hr?|hour|std|時|시간?)')}|cmh|mc/h`, unit: 'm3/h' },
  'L/s': { dimension: 'flow', spelling: `${per('l', '(?:s|sec|秒|초)')}|lps`, unit: 'L/s' },
  cfm: { dimension: 'flow', spelling: `cfm|${per('ft\\^?3', 'min')}`, unit: 'cfm' },
  'm3/min': { dimension: 'flow', spelling: `${per(CUBIC_METRE, '(?:min|分|분)')}|cmm`, unit: 'm3/h', factor: 60 },
  'm3/s': { dimension: 'flow', spelling: per(CUBIC_METRE, '(?:s|sec|秒|초)'), unit: 'm3/h', factor: 3600 },
  'L/min': { dimension: 'flow', spelling: `${per('l', '(?:min|分|분)')}|lpm`, unit: 'm3/h', factor: 0.06 },
  Pa: { dimension: 'pressure', spelling: 'pa|pascals?', unit: 'Pa' },
  kPa: { dimension: 'pressure', spelling: 'kpa', unit: 'Pa', factor: 1000 },
  hPa: { dimension: 'pressure', spelling: 'hpa|mbar', unit: 'Pa', factor: 100 },
  inH2O: { dimension: 'pressure', spelling: 'in\\.? ?(?:h2o|w\\.?[cg]\\.?)', unit: 'Pa', factor: 9.80665 * 25.4 },
  mmH2O: { dimension: 'pressure', spelling: 'mm ?(?:h2o|aq|ws)', unit: 'Pa', factor: 9.80665 },
  C: { dimension: 'temperature', spelling: '(?:°|deg) ?c|celsius|(?<=[([])c(?=[)\\]])', unit: 'celsius' },
  F: { dimension: 'temperature', spelling: '(?:°|deg) ?f|fahrenheit|(?<=[([])f(?=[)\\]])', unit: 'fahrenheit' },
  m3: { dimension: 'volume', spelling: CUBIC_METRE, unit: 'm3' },
  ft3: { dimension: 'volume', spelling: 'ft\\^?3|cu\\.? ?ft', unit: 'ft3' },
};

const SPELLINGS = (Object.keys(FILE_UNITS) as UnitId[]).map((id) => ({
  id,
  // Not the start of a longer unit, such as a flow per area.
  within: new RegExp(`(?<![a-z])(?:${FILE_UNITS[id].spelling})(?![a-z]| ?[/·*]| (?:m|ft)2)`),
  alone: new RegExp(`^[([]?(?:${FILE_UNITS[id].spelling})[)\\]]?$`),
}));

export const dimensionOf = (id: UnitId | undefined) => id && FILE_UNITS[id].dimension;
export const unitsOf = (dimension: Dimension): readonly UnitId[] => UNIT_IDS[dimension];

/** The unit of a text that is nothing else, such as "[m³/h]". */
export function unitNamed(cell: Cell | undefined): UnitId | undefined {
  const text = fold(cell);
  return SPELLINGS.find(({ alone }) => alone.test(text))?.id;
}

/** What a heading says. One that offers two units of a kind, as "m³/h or cfm" does, states neither. */
export function readLabel(label: Cell | undefined): { role: Role; unit?: UnitId } {
  const text = fold(label);
  const [first, ...others] = SPELLINGS.filter(({ within }) => within.test(text)).map(({ id }) => id);
  const dimension = dimensionOf(first);
  const isOpen = others.some((other) => dimensionOf(other) === dimension);
  return { role: roleOf(label, dimension), unit: isOpen ? undefined : first };
}

/** A number as a cell holds it. */
export interface Figure {
  written: string;
  number: Extract<ParsedNumber, { kind: 'number' | 'ambiguous' }>;
  unit?: UnitId;
  /** The decimal mark that it proves. */
  mark?: DecimalMark;
}

const NUMBER_THEN_REST = /^([+\-\u2010-\u2015\u2212＋－ーｰ△▲]?\s?[\d０-９.,．，。'’\s]*[\d０-９])(.*)$/s;
const LONGEST_FIGURE = 60;
const plainFigure = (value: number): Figure['number'] => ({ kind: 'number', decimal: measure(value, 'none').decimal });

function markOf(digits: string, { decimal }: { decimal: string }): DecimalMark | undefined {
  if (!decimal.includes('.')) return undefined;
  return /[,，][^.．]*$/.test(digits) ? 'comma' : 'point';
}

export function readFigure(cell: Cell | undefined): Figure | undefined {
  if (typeof cell === 'number') return { written: String(cell), number: plainFigure(cell) };
  if (cell === undefined || cell.length > LONGEST_FIGURE) return undefined;
  const [, digits, rest = ''] = NUMBER_THEN_REST.exec(cell) ?? [];
  if (digits === undefined) return undefined;
  const number = parseNumber(digits);
  if (number.kind !== 'number' && number.kind !== 'ambiguous') return undefined;
  if (/^e[+-]?\d{1,2}$/i.test(rest)) {
    const mantissa = number.kind === 'number' ? number.decimal : number.asFraction;
    return { written: cell, number: plainFigure(Number(mantissa + rest)) };
  }
  const unit = rest === '' ? undefined : unitNamed(rest);
  if (rest !== '' && !unit) return undefined;
  return { written: cell, number, unit, mark: number.kind === 'number' ? markOf(digits, number) : undefined };
}

/** Nothing if the figure reads two ways and the mark is unknown. */
export function decimalOf({ number, written }: Figure, mark: DecimalMark | undefined): string | undefined {
  if (number.kind === 'number') return number.decimal;
  if (!mark) return undefined;
  return /[,，]/.test(written) === (mark === 'comma') ? number.asFraction : number.asWhole;
}

export const isConverted = (id: UnitId) => FILE_UNITS[id].factor !== undefined;

export function toMeasure(decimal: string, id: UnitId): Measure {
  const { unit, factor } = FILE_UNITS[id];
  return measure(factor === undefined ? decimal : Number((Number(decimal) * factor).toPrecision(12)), unit);
}

export const countFigures = (cells: readonly Cell[]) => cells.filter((cell) => readFigure(cell)).length;
