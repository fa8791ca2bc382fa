import { meets, quantity } from '../../../base/quantity.ts';
import { climateMonth, climateMonths } from '../../../review/assemblies/fields.ts';
import type { Facts } from '../../../review/facts.ts';
import { readField } from '../../../review/fields.ts';
import type { JunctionConditions } from '../../../review/junctions/conditions.ts';
import { hasModel } from '../../../review/junctions/figures.ts';
import { junction, junctions } from '../../../review/junctions/fields.ts';
import type { Rule } from '../../../review/rule.ts';
import type { Trace } from '../../../review/trace.ts';
import { computed, incomplete, notApplicable } from '../../../review/verdicts.ts';
import { cite, table } from '../cite.ts';
import { mayBeCertification } from '../conditions.ts';
import { proof, winter } from './fields.ts';
import { junctionRuleTexts as texts } from './texts.ts';

const MONTHS_IN_YEAR = 12;
const allWays = (rs: number) => ({ up: rs, horizontal: rs, down: rs });

/** Tables 4 and 5. */
const FIXED = {
  title: texts.say('conditions'),
  indoorC: 20,
  rse: 0.04,
  rsi: { opaque: allWays(0.25), cupboard: allWays(1), window: { up: 0.1, horizontal: 0.13, down: 0.17 } },
  unheated: 'by-factor',
} as const;

function coldestOfClimate(facts: Facts): number | undefined {
  const months = facts.list(climateMonths).flatMap((row) => readField(row, climateMonth.outdoorTemperature) ?? []);
  const coldest = Math.min(...months);
  return months.length === MONTHS_IN_YEAR && coldest < FIXED.indoorC ? coldest : undefined;
}

export function junctionConditions(facts: Facts): JunctionConditions | undefined {
  const outdoorC = facts.get(winter.coldestMonth) ?? coldestOfClimate(facts);
  return outdoorC === undefined ? undefined : { ...FIXED, outdoorC };
}

export function needConditions(trace: Trace): JunctionConditions | undefined {
  const conditions = junctionConditions(trace.facts);
  if (conditions) trace.optional(winter.coldestMonth);
  else trace.need(winter.coldestMonth);
  return conditions;
}

/** Seen from a junction. */
export function offersTemperature(facts: Facts): boolean {
  return hasModel(facts) || (facts.get(junction.submittedSurfaceC) ?? facts.get(junction.submittedFrsi)) !== undefined;
}

const isCalculated = (facts: Facts) => offersTemperature(facts) || facts.get(proof.proof) === 'calculation';

export const conditionsRule: Rule = {
  id: 'junction-conditions',
  code: 'K5',
  title: texts.say('conditions.title'),
  section: texts.say('section'),
  citation: cite('4.2.2', table('4'), table('5')),
  when: mayBeCertification,
  judge(trace) {
    const { facts } = trace;
    if (!facts.list(junctions).some((thing) => isCalculated(facts.at(thing)))) {
      return notApplicable(texts.say('conditions.unused'));
    }
    const conditions = needConditions(trace);
    if (!conditions) return incomplete();
    const { indoorC, outdoorC, rse, rsi } = conditions;
    const resistance = (value: number) => quantity(value, 'm2K/W');
    trace.step(texts.say('conditions.indoor'), quantity(indoorC, 'celsius'), 'table');
    trace.step(texts.say('conditions.rse'), resistance(rse), 'table');
    trace.step(texts.say('conditions.opaque'), resistance(rsi.opaque.up), 'table');
    trace.step(texts.say('conditions.cupboard'), resistance(rsi.cupboard.up), 'table');
    trace.step(texts.say('conditions.window'), Object.values(rsi.window).map(resistance), 'table');
    trace.note('own-reading', texts.say('conditions.reading'));
    const ofClimate = coldestOfClimate(facts);
    if (ofClimate !== undefined) {
      const value = { ...quantity(ofClimate, 'celsius'), apartFrom: outdoorC };
      trace.step(texts.say('conditions.fromClimate'), value);
      if (meets(ofClimate, '<', outdoorC)) trace.note('warning', texts.say('conditions.differs', { value }));
    }
    return computed(quantity(outdoorC, 'celsius'));
  },
};
