import type { Message, Param } from '../../../base/messages.ts';
import { building } from '../../../review/building.ts';
import { Facts } from '../../../review/facts.ts';
import { labelThing, within } from '../../../review/lists.ts';
import type { Step } from '../../../review/result.ts';
import { Trace } from '../../../review/trace.ts';
import * as fields from '../fields.ts';
import { chp, envelope, retrofitAllowance, supply } from './building-fields.ts';
import { isShell, part, partAt, parts } from './part-fields.ts';

const OF_BUILDING = {
  storeys: building.storeys,
  ...fields.size,
  ...fields.results,
  ...fields.targets,
  ...fields.calculator,
  ...fields.siteEnergy,
  ...fields.construction,
  ...fields.leakage,
  ...fields.occupancy,
  ...envelope,
  ...retrofitAllowance,
  ...supply,
  heat: chp.heat,
};

/** The building and a part have fields of the same names, so that one rule can judge either. */
export const inputsOf = (facts: Facts) => (partAt(facts) ? part : OF_BUILDING);

/** The same trace, reading from the project as a whole. */
export function ofWhole({ facts, record }: Trace): Trace {
  return new Trace(new Facts(facts.project, facts.reviewId), undefined, record);
}

export const atEachPart = (trace: Trace) => trace.needList(parts).map((thing) => trace.at(parts, thing));

/** Guidebook 1.5.5: unfinished space has neither use of source energy nor allowance. */
export function atFinishedParts(trace: Trace): Trace[] {
  const things = trace.needList(parts);
  for (const thing of things) trace.at(parts, thing).need(part.kind);
  return things.filter((thing) => !isShell(thing)).map((thing) => trace.at(parts, thing));
}

/** Nothing for no figures, or if one is missing. */
export function sumAll(figures: readonly (number | undefined)[]): number | undefined {
  if (figures.length === 0 || !figures.every((figure) => figure !== undefined)) return undefined;
  return figures.reduce((sum, figure) => sum + figure);
}

/** What the building or the part uses in a year. For a project of several models, that is their sum. */
export function needUse(trace: Trace, name: 'electricity' | 'gas' | 'otherFossil' | 'biomass' | 'heat') {
  const models = fields.hasParts(trace.facts) && !partAt(trace.facts) ? atFinishedParts(trace) : [trace];
  return sumAll(models.map((here) => here.need(inputsOf(here.facts)[name])));
}

/** Puts the part's name first, where there is one. */
export function nameWithin({ facts }: Trace, label: Message): Message {
  const thing = partAt(facts);
  return within(thing && labelThing(facts.project, parts, thing), label);
}

export function stepWithin(trace: Trace, label: Message, value: Param, origin?: Step['origin']): void {
  trace.step(nameWithin(trace, label), value, origin);
}
