// The non-residential envelope, which only the induction and low-carbon standards judge.
import { toNumber } from '../../../base/exact.ts';
import { quantity } from '../../../base/quantity.ts';
import { readField } from '../../../review/fields.ts';
import { labelThing } from '../../../review/lists.ts';
import type { Thing } from '../../../review/project.ts';
import type { Verdict } from '../../../review/result.ts';
import type { Trace } from '../../../review/trace.ts';
import { compare, incomplete, notApplicable } from '../../../review/verdicts.ts';
import { site } from '../common/fields.ts';
import { traceRounding } from '../common/rounding.ts';
import { needEnvelopeLevel, noteOnce } from './case.ts';
import { energy, use, uses } from './fields.ts';
import { bpiOf } from './method.ts';
import type { Standard, Use } from './terms.ts';
import { energyTexts as texts } from './texts.ts';

/** MJ/(m²·yr) in regions 1–3, 4–6, 7 and 8. Hotels, hospitals and assembly have a row for each kind of room. */
const STANDARD_PAL: Record<Exclude<Use, 'factory'>, readonly (readonly number[])[]> = {
  office: [[480, 470, 450, 570]],
  hotel: [
    [650, 500, 510, 670],
    [990, 1260, 1470, 2220],
  ],
  hospital: [
    [900, 830, 800, 980],
    [460, 450, 440, 650],
  ],
  store: [[640, 720, 810, 1290]],
  school: [[420, 470, 500, 630]],
  restaurant: [[710, 820, 900, 1430]],
  assembly: [
    [590, 580, 550, 650],
    [790, 910, 910, 1000],
    [1490, 1510, 1510, 2090],
  ],
};
const COLUMNS = { 1: 0, 2: 0, 3: 0, 4: 1, 5: 1, 6: 1, 7: 2, 8: 3 };

function checkStandardPal(trace: Trace, thing: Thing): void {
  const [region, category] = [trace.facts.get(site.region), readField(thing, use.category)];
  const typed = readField(thing, use.standardPal);
  if (!region || !category || category === 'factory' || typed === undefined) return;
  const listed = STANDARD_PAL[category].flatMap((row) => row[COLUMNS[region]] ?? []);
  if (typed >= Math.min(...listed) && typed <= Math.max(...listed)) return;
  const pal = (value: number) => quantity(value, 'MJ/m2/yr');
  const name = labelThing(trace.facts.project, uses, thing);
  trace.note('warning', texts.say('pal.unlisted', { name, typed: pal(typed), listed: listed.map(pal) }));
  noteOnce(trace, 'second-hand', texts.say('pal.secondHand'));
}

/** Our BPI over these uses, from their PAL*. */
export function needBpi(trace: Trace, things: readonly Thing[]): number | undefined {
  const rows = things.map((thing) => {
    const row = trace.at(uses, thing);
    const pal = row.needAll({ designPal: use.designPal, standardPal: use.standardPal });
    const perimeterAreaM2 = things.length > 1 ? row.need(use.perimeterArea) : 1;
    checkStandardPal(trace, thing);
    return pal && perimeterAreaM2 !== undefined ? { ...pal, perimeterAreaM2 } : undefined;
  });
  if (rows.length === 0 || !rows.every((row) => row !== undefined)) return undefined;
  const bpi = bpiOf(rows);
  traceRounding(trace, texts.say('bpi'), 'none', bpi);
  return toNumber(bpi.value);
}

export const withPal = (things: readonly Thing[]): Thing[] =>
  things.filter((thing) => readField(thing, use.category) !== 'factory');

/** BPI or BPIm against 1.00, for the non-residential part or, with `only`, for one of its uses. */
export function judgePal(trace: Trace, standard: Standard, only?: Thing): Verdict {
  const level = needEnvelopeLevel(trace, standard, 'non-residential');
  if (level === 'none') return notApplicable(texts.say('pal.notAsked'));
  const method = trace.need(energy.method);
  if (!trace.needEach(uses, use.category) || !method) return incomplete();
  const all = withPal(trace.facts.list(uses));
  const things = only ? withPal([only]) : all;
  if (things.length === 0) return notApplicable(texts.say('pal.factory'));
  const ours = method === 'model' ? trace.need(energy.bpim) : needBpi(trace, things);
  if (ours === undefined || !level) return incomplete();
  const printed = method !== 'model' && things.length === all.length ? trace.optional(energy.printedBpi) : undefined;
  return compare(quantity(printed ?? ours, 'none', 2), '<=', quantity(1, 'none', 2));
}
