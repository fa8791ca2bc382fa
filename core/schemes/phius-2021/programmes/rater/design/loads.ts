import type { Facts } from '../../../../../review/facts.ts';
import { defineFields, field, type NumberField } from '../../../../../review/fields.ts';
import { BUILDING } from '../../../../../review/project.ts';
import { judgeRows } from '../../../../../review/rows.ts';
import { incomplete, notApplicable } from '../../../../../review/verdicts.ts';
import { mayHave } from '../../hvac/conditions.ts';
import { judgeAllUnitCooling } from '../../hvac/design/cooling.ts';
import { casesOf, gainsWithin, loadMethod, loads } from '../../hvac/design/loads.ts';
import { has, loadCases, unitCooling } from '../../hvac/design/scope.ts';
import { dwellingsSupplement } from '../../hvac/design/supplements.ts';
import { planAir } from '../../hvac/design/ventilation.ts';
import { against, between, type Judge } from '../../hvac/judges.ts';
import { unitPlans } from '../../lists.ts';
import * as tolerances from '../../load-tolerances.ts';
import { limited, worstOf, type Figures } from '../limits.ts';
import { tabledVentilationLimitCfm, VENTILATION_FACTOR } from './method.ts';
import { designReviewTexts as texts } from './review.texts.ts';

// The rater reviews the designer's figures, so whatever an HVAC form holds is read from there.

const { planBedrooms: bedrooms, planArea: floorArea, planDesignFlow: ventilation } = planAir;

function isBeyondTable(facts: Facts): boolean {
  const [ft2, rooms] = [facts.get(floorArea), facts.get(bedrooms)];
  return ft2 !== undefined && rooms !== undefined && tabledVentilationLimitCfm(ft2, rooms) === undefined;
}

export const plan = defineFields(texts, unitPlans.kind, {
  planWindowArea: field.number('ft2', { min: 0 }),
  planShgc: field.number('none', { min: 0, max: 1 }),
  standardVentilation: field.number('cfm', { above: 0, when: isBeyondTable }),
  // On Track A the loads are in the design report of Standard 310, which has no form here.
  loadOccupants: field.number('count', { integer: true, min: 0 }),
  occupantGains: field.number('Btu/h', { min: 0 }),
  otherGains: field.number('Btu/h', { min: 0 }),
});

export const ventilationCap: Figures = {
  fields: [ventilation, floorArea, bedrooms, plan.standardVentilation],
  judge: against(ventilation, '<', (trace) => {
    const size = trace.needAll({ floorArea, bedrooms });
    if (!size) return undefined;
    const tabled = tabledVentilationLimitCfm(size.floorArea, size.bedrooms);
    if (tabled !== undefined) return tabled;
    const rate = trace.need(plan.standardVentilation);
    return rate === undefined ? undefined : VENTILATION_FACTOR * rate;
  }),
};

function inRange(assumed: NumberField, range: tolerances.Range | undefined): Judge {
  return (trace) => {
    const value = trace.need(assumed);
    return value === undefined || !range ? incomplete() : between(value, ...range, assumed.unit);
  };
}

type Loads = Record<'loadOccupants' | 'occupantGains', NumberField>;

function occupantsIn({ loadOccupants, occupantGains }: Loads, range: tolerances.Range | undefined): Judge {
  return (trace) => worstOf(gainsWithin(occupantGains, loadOccupants)(trace), inRange(loadOccupants, range)(trace));
}

/** A blank of the unit plan, and the judge that its range sets up. */
function around(
  actual: NumberField,
  rangeOf: (actual: number) => tolerances.Range,
  judgeWith: (range: tolerances.Range | undefined) => Judge,
): Figures {
  return {
    fields: [actual],
    judge(trace) {
      const value = trace.need(actual);
      return judgeWith(value === undefined ? undefined : rangeOf(value))(trace);
    },
  };
}

/** Every load calculation of the plan. One that has none is held against the worst case, where that stands for all. */
function inEachCase(judge: Judge): Judge {
  return (trace) => {
    const { facts } = trace;
    const own = casesOf(facts, facts.thing);
    const things = own.length === 0 && facts.get(loadMethod.loadBasis) === 'worst-case' ? facts.list(loadCases) : own;
    if (things.length > 0) return judgeRows(trace, loadCases, judge, { things });
    trace.lack(texts.say('loads.none'), { thingId: BUILDING, list: loadCases.kind });
    return incomplete();
  };
}

const near = (assumed: NumberField, actual: NumberField, rangeOf: (actual: number) => tolerances.Range) =>
  around(actual, rangeOf, (range) => inEachCase(inRange(assumed, range)));

const mayHaveUnitCooling = mayHave(has.hasUnitCooling, unitCooling);

export const TRACK_A = {
  occupants: {
    ...around(bedrooms, tolerances.occupantRange, (range) => occupantsIn(plan, range)),
    fields: [bedrooms, plan.loadOccupants, plan.occupantGains],
  },
  otherGains: limited(plan.otherGains, '<', tolerances.OTHER_GAINS_BTU_H),
  sizing: {
    judge: (trace) =>
      trace.facts.shows(dwellingsSupplement) && mayHaveUnitCooling(trace.facts)
        ? judgeAllUnitCooling(trace)
        : notApplicable(texts.say('sizing.none')),
  },
} satisfies Record<string, Figures>;

export const TRACK_B = {
  occupants: around(bedrooms, tolerances.occupantRange, (range) => inEachCase(occupantsIn(loads, range))),
  floorArea: near(loads.loadArea, floorArea, tolerances.floorAreaRange),
  windowArea: near(loads.windowArea, plan.planWindowArea, tolerances.windowAreaRange),
  shgc: near(loads.windowShgc, plan.planShgc, tolerances.shgcRange),
  ventilation: near(loads.loadVentilation, ventilation, tolerances.ventilationRange),
  otherGains: { judge: inEachCase(against(loads.internalGains, '<', tolerances.OTHER_GAINS_BTU_H)) },
} satisfies Record<string, Figures>;
