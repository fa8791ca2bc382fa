import { parseNumber } from '../../base/parse-number.ts';
import { Refusal } from '../../base/refusal.ts';
import { attempt } from '../../physics/airtightness/attempt.ts';
import type { Curve } from '../../physics/hygrothermal/types.ts';
import { checkCurve, type CurveName } from '../../physics/hygrothermal/validate.ts';
import { layer } from '../assemblies/fields.ts';
import type { Reader } from '../assemblies/problems.ts';
import { readField, type NumberField, type TextField } from '../fields.ts';
import type { List } from '../lists.ts';
import { listOf, type Project, type Thing } from '../project.ts';
import {
  conductivityPoint,
  conductivityPoints,
  liquidPoint,
  liquidPoints,
  moistLayer,
  sorptionPoint,
  sorptionPoints,
  vapourPoint,
  vapourPoints,
} from './fields.ts';
import { simulationTexts as texts } from './texts.ts';

/** One of a layer's tables of points. */
export interface CurveTable {
  name: CurveName;
  list: List;
  across: NumberField;
  up: NumberField | TextField;
}

export function curveTablesOf(thing: Thing): CurveTable[] {
  const kind = readField(thing, layer.kind) ?? 'solid';
  if (kind === 'air') return [];
  if (kind === 'resistance')
    return [{ name: 'sdM', list: vapourPoints, across: vapourPoint.humidity, up: vapourPoint.sd }];
  const liquid =
    readField(thing, moistLayer.liquidKind) === 'conductivity' ? 'liquidConductivity' : 'liquidDiffusivity';
  return [
    { name: 'sorption', list: sorptionPoints, across: sorptionPoint.humidity, up: sorptionPoint.water },
    { name: 'mu', list: vapourPoints, across: vapourPoint.humidity, up: vapourPoint.mu },
    { name: liquid, list: liquidPoints, across: liquidPoint.water, up: liquidPoint.coefficient },
    {
      name: 'conductivity',
      list: conductivityPoints,
      across: conductivityPoint.water,
      up: conductivityPoint.conductivity,
    },
  ];
}

/** "2.5e-10", "2,5E-10" or "2.5·10^-10". No coefficient reaches a thousand, so a mark is always the decimal one. */
export function parseCoefficient(text: string): number | undefined {
  const raised = text.replace(/10([⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+)/, '10^$1').normalize('NFKC');
  const [, digits = '', exponent = '0'] =
    /^([\d.,]+)\s*(?:(?:e|[·x×*]\s*10\^)\s*([+-]?\d{1,3}))?$/i.exec(raised.replace(/[−–]/g, '-').trim()) ?? [];
  const number = parseNumber(digits);
  if (number.kind === 'empty' || number.kind === 'invalid') return undefined;
  return Number(`${number.kind === 'number' ? number.decimal : number.asFraction}e${exponent}`);
}

/** Row by row; what is empty or no number is undefined. */
function rowsOf(project: Project, { id }: Thing, { list, across, up }: CurveTable) {
  return listOf(project, list.kind, id).map((point) => {
    const typed = readField(point, up);
    return { at: readField(point, across), typed, value: typeof typed === 'string' ? parseCoefficient(typed) : typed };
  });
}

/** The whole points, for a plot of a table that is still being typed. */
export function pointsOf(project: Project, thing: Thing, table: CurveTable): Curve {
  return rowsOf(project, thing, table).flatMap(({ at, value }) =>
    at === undefined || value === undefined ? [] : [[at, value] as const],
  );
}

/** Nothing for an empty table. A faulty one is named to the reader. */
export function readCurve(reader: Reader, thing: Thing, table: CurveTable): Curve | undefined {
  const rows = rowsOf(reader.project, thing, table);
  const last = rows.findLastIndex(({ at, typed }) => at !== undefined || typed !== undefined);
  if (last < 0) return undefined;
  const curve = pointsOf(reader.project, thing, table);
  const point = 1 + rows.slice(0, last + 1).findIndex(({ at, value }) => at === undefined || value === undefined);
  const faulty = rows[point - 1];
  if (!faulty) {
    const refusal = attempt(() => checkCurve(table.name, curve));
    if (refusal instanceof Refusal) reader.add(thing, table.list, 'refused', refusal.reason);
  } else if (typeof faulty.typed === 'string' && faulty.value === undefined) {
    reader.add(thing, table.list, 'refused', texts.say('problem.coefficient', { point, text: faulty.typed }));
  } else reader.add(thing, table.list, 'missing', texts.say('problem.halfPoint', { point }));
  return curve;
}
