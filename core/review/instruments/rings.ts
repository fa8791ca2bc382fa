import type { Message } from '../../base/messages.ts';
import { baseTexts } from '../../base/texts.ts';
import { convert } from '../../base/units.ts';
import { FAN_RINGS, findRing, type Ring } from '../../physics/airtightness/fans.ts';
import { readField, type Field } from '../fields.ts';
import { labelThing, within } from '../lists.ts';
import { listOf, type Project, type Target, type Thing } from '../project.ts';
import { instrument, instrumentRings, ring } from './fields.ts';
import { instrumentTexts as texts } from './texts.ts';

export interface FanRing extends Ring {
  /** From the fan's certificate, not built in. */
  own: boolean;
  minFanPa?: number;
}

export interface RingProblem {
  /** Its place within the instrument, and what is wrong. */
  text: Message;
  target: Target;
}

const nameOf = (row: Thing) => readField(row, ring.name);
const isSameName = (a: string, b: string | undefined) =>
  b !== undefined && findRing([{ name: a, k: 1, exponent: 1 }], b) !== undefined;

/** The own rings that have anything typed in them. */
function typedRows(project: Project, fan: Thing): Thing[] {
  return listOf(project, instrumentRings.kind, fan.id).filter((row) =>
    Object.values(ring).some(({ key }) => row.values[key] !== undefined),
  );
}

function faultsOf(row: Thing, rows: readonly Thing[]): { field: Field; problem: Message }[] {
  const name = nameOf(row);
  const faults = [ring.k, ring.exponent]
    .filter((field) => readField(row, field) === undefined)
    .map((field) => ({ field, problem: texts.say('ring.missing') }));
  if (name === undefined) return [{ field: ring.name, problem: texts.say('ring.unnamed') }, ...faults];
  const isRepeated = rows.some((other) => other !== row && isSameName(name, nameOf(other)));
  return isRepeated ? [{ field: ring.name, problem: texts.say('ring.twice') }, ...faults] : faults;
}

function readRing(fan: Thing, row: Thing): FanRing | undefined {
  const unit = readField(fan, instrument.flowUnit);
  const name = nameOf(row);
  const k = readField(row, ring.k);
  const exponent = readField(row, ring.exponent);
  if (!unit || name === undefined || k === undefined || exponent === undefined) return undefined;
  return {
    name,
    own: true,
    k: convert(k, unit, 'cfm'),
    exponent,
    k1: readField(row, ring.k1),
    k3: convert(readField(row, ring.k3) ?? 0, unit, 'cfm'),
    minFanPa: readField(row, ring.minFanPa),
  };
}

/**
 * The rings that a fan can be read with, K in cfm. An own ring hides the built-in one of its name even while it is
 * unusable itself, so that a reading is never converted with coefficients that the certificate has replaced.
 */
export function ringsOf(project: Project, fan: Thing): FanRing[] {
  const rows = typedRows(project, fan);
  const own = rows.flatMap((row) => (faultsOf(row, rows).length === 0 && readRing(fan, row)) || []);
  const baseFan = readField(fan, instrument.baseFan);
  if (!baseFan || rows.some((row) => nameOf(row) === undefined)) return own;
  const builtIn = FAN_RINGS[baseFan].filter(({ name }) => !rows.some((row) => isSameName(name, nameOf(row))));
  return [...own, ...builtIn.map((one) => ({ ...one, own: false }))];
}

/** Why `ringsOf` leaves out rings that were typed. */
export function ringProblems(project: Project, fan: Thing): RingProblem[] {
  const rows = typedRows(project, fan);
  const at = (thing: Thing, field: Field, problem: Message, outer?: Message): RingProblem => ({
    text: baseTexts.say('at', { place: within(outer, field.label), problem }),
    target: { thingId: thing.id, key: field.key },
  });
  const lacksUnit = rows.length > 0 && readField(fan, instrument.flowUnit) === undefined;
  return [
    ...(lacksUnit ? [at(fan, instrument.flowUnit, texts.say('ring.noUnit'))] : []),
    ...rows.flatMap((row) =>
      faultsOf(row, rows).map(({ field, problem }) =>
        at(row, field, problem, labelThing(project, instrumentRings, row)),
      ),
    ),
  ];
}
