import { meets, quantity } from '../../../../base/quantity.ts';
import { dwelling, dwellings } from '../../../../review/building.ts';
import type { Facts } from '../../../../review/facts.ts';
import { readField, type NumberField } from '../../../../review/fields.ts';
import type { Thing } from '../../../../review/project.ts';
import type { Verdict } from '../../../../review/result.ts';
import type { Trace } from '../../../../review/trace.ts';
import { compare, incomplete, notApplicable } from '../../../../review/verdicts.ts';
import { mayBeResidential } from '../../fields.ts';
import { mayFollowMultifamily } from '../../programmes/programme.ts';
import { cite } from '../../rules/cite.ts';
import { systems } from '../../site-facts.ts';
import {
  judgeByDwelling,
  nameHomes,
  nameKey,
  needNoRepeats,
  perProject,
  repeatedRows,
  rowsOf,
} from '../by-dwelling.ts';
import { citeRaterChecklist, defineRule } from '../declare.ts';
import { mayBeDucted } from '../ducts/fields.ts';
import { corrected } from '../sampling/fields.ts';
import { defineSiteTest, traceCoverage } from '../sampling/survey.ts';
import { cfm, pascals, worstOf } from '../verdicts.ts';
import { bedroom, bedrooms, LIMITS, wholePascals } from './fields.ts';
import { bedroomTexts as texts } from './texts.ts';

type Judge = (row: Trace) => Verdict;

const NOT_DUCTED = notApplicable(texts.say('notDucted'));

function within(reading: NumberField, limitPa: number): Judge {
  return (row) => {
    if (!row.facts.shows(reading)) return NOT_DUCTED;
    const pressure = row.need(reading);
    return pressure === undefined ? incomplete() : compare(pascals(Math.abs(pressure)), '<=', pascals(limitPa));
  };
}

const onVentilation = within(bedroom.onVentilation, LIMITS.ventilationPa);
const onConditioning = within(bedroom.onConditioning, LIMITS.conditioningPa);

function byEnergyStar(row: Trace): Verdict {
  if (!row.facts.shows(bedroom.onConditioning)) return NOT_DUCTED;
  const pressure = row.need(bedroom.onConditioning);
  if (pressure === undefined) return incomplete();
  const rounded = quantity(wholePascals(pressure), 'Pa', 0);
  row.step(texts.say('rounded'), rounded);
  const verdict = compare(rounded, '<=', pascals(LIMITS.energyStarPa));
  if (verdict.outcome === 'pass') return verdict;
  const supply = row.need(bedroom.designSupply);
  if (supply === undefined) return incomplete();
  const least = cfm(LIMITS.energyStarFromCfm);
  return meets(supply, '>=', least.value) ? verdict : notApplicable(texts.say('smallSupply', { least }));
}

export const judgeBedroom: Judge = (row) => worstOf(onVentilation(row), onConditioning(row));

export const pressureTest = defineSiteTest({
  title: texts.say('test'),
  list: bedrooms,
  concerns: (_facts, home) => readField(home, dwelling.bedrooms) !== 0,
  isEntered: ({ values }) => bedroom.onVentilation.key in values || bedroom.onConditioning.key in values,
  failures: { corrected: corrected.correctedPressures, judge: judgeBedroom },
});

export function bedroomsLeft(facts: Facts, home: Thing): number {
  return Math.max(0, (readField(home, dwelling.bedrooms) ?? 0) - rowsOf(facts, bedrooms, home).length);
}

const gaps = perProject((facts) => ({
  short: [...pressureTest.survey(facts).entered].filter((home) => bedroomsLeft(facts, home) > 0),
  repeated: repeatedRows(facts, bedrooms, (row) => nameKey(bedrooms, row)),
}));

function judgeBedrooms(trace: Trace, judge: Judge): Verdict {
  const { facts } = trace;
  const { rows } = traceCoverage(trace, pressureTest);
  const { short, repeated } = gaps(facts);
  trace.needEach(dwellings, dwelling.bedrooms);
  needNoRepeats(trace, bedrooms, repeated);
  const [row] = rowsOf(facts, bedrooms, short[0]);
  if (row) trace.lack(texts.say('tooFew', { names: nameHomes(facts, short) }), { thingId: row.id });
  return judgeByDwelling(trace, bedrooms, rows, judge);
}

const ifDucted = (judge: Judge) => (trace: Trace) =>
  trace.need(systems.ductedConditioning) ? judgeBedrooms(trace, judge) : NOT_DUCTED;

const common = { code: 'V6', citation: cite('E-4.2.2.5'), stage: 'final' };
const mayHaveDuctedBedrooms = (facts: Facts) => mayBeResidential(facts) && mayBeDucted(facts);

export const BEDROOM_RULES = [
  defineRule(texts, {
    ...common,
    id: 'bedroom-pressure-ventilation',
    when: mayBeResidential,
    judge: (trace) => judgeBedrooms(trace, onVentilation),
  }),
  defineRule(texts, {
    ...common,
    id: 'bedroom-pressure-conditioning',
    when: mayHaveDuctedBedrooms,
    judge: ifDucted(onConditioning),
  }),
  defineRule(texts, {
    ...common,
    id: 'energy-star-bedroom-pressure',
    citation: citeRaterChecklist('6.2', 'footnote 46'),
    when: (facts) => mayHaveDuctedBedrooms(facts) && mayFollowMultifamily(facts),
    judge: ifDucted(byEnergyStar),
  }),
];
