import type { SectionSpec } from '../../../../../review/checklist.ts';
import { field, type NumberField } from '../../../../../review/fields.ts';
import { REVIEW } from '../../../../../review/project.ts';
import { incomplete, pass } from '../../../../../review/verdicts.ts';
import * as tolerances from '../../load-tolerances.ts';
import { is, mayHave } from '../conditions.ts';
import { blanks } from '../declare.ts';
import { against, between, percentage, read, shown, sum, type Judge, type Reading } from '../judges.ts';
import { blank, data, derived, from, orNa } from '../lines.ts';
import { needLink, rowsNaming } from '../links.ts';
import { commonSpaces, has, loadCases, sharedSystems, unitPlans } from './scope.ts';
import { planAir } from './ventilation.ts';

const MOST_INFILTRATION_ACH = 0.24;

const load = () => field.number('kBtu/h', { min: 0 });

const grouping = blanks(REVIEW, { loadBasis: field.choice(['unit', 'group', 'worst-case']) });
const ofGroups = { integer: true, min: 1, when: is(grouping.loadBasis, 'group') };

export const loadMethod = {
  ...grouping,
  ...blanks(REVIEW, {
    loadMethod: field.choice(['manual-j', 'ashrae', 'authority']),
    groupCount: field.number('count', ofGroups),
    groupedUnits: field.number('count', ofGroups),
    designCounty: field.text(),
    outdoorCooling: field.number('fahrenheit', { min: -90, max: 140 }),
    outdoorHeating: field.number('fahrenheit', { min: -90, max: 140 }),
  }),
};

const infiltration = blanks(loadCases.kind, { infiltrationBasis: field.choice(['tight', 'rate']) });

export const loads = {
  ...infiltration,
  ...blanks(loadCases.kind, {
    plan: field.reference(() => unitPlans),
    unitLevel: field.choice(['top', 'middle', 'bottom']),
    unitPosition: field.choice(['corner', 'interior']),
    loadOccupants: field.number('count', { integer: true, min: 0 }),
    occupantGains: field.number('Btu/h', { min: 0 }),
    loadArea: field.number('ft2', { above: 0 }),
    windowArea: field.number('ft2', { min: 0 }),
    windowShgc: field.number('none', { min: 0, max: 1 }),
    infiltrationStated: field.text({ when: is(infiltration.infiltrationBasis, 'tight') }),
    infiltrationRate: field.number('1/h', { min: 0, when: is(infiltration.infiltrationBasis, 'rate') }),
    loadVentilation: field.number('cfm', { min: 0 }),
    internalGains: field.number('Btu/h', { min: 0 }),
    orientation: field.choice(['n', 'ne', 'e', 'se', 's', 'sw', 'w', 'nw']),
    sensibleGain: load(),
    latentGain: load(),
    heatLoss: load(),
  }),
};

export const totalGain = sum(read(loads.sensibleGain), read(loads.latentGain));

export const casesOf = rowsNaming(loadCases, loads.plan);

function mostInPlan(reading: Reading): Reading {
  return (trace) => {
    const cases = casesOf(trace.facts, needLink(trace, loads.plan)?.facts.thing);
    const values = cases.flatMap((one) => reading(trace.at(loadCases, one)) ?? []);
    return values.length > 0 && values.length === cases.length ? Math.max(...values) : undefined;
  };
}

/** The form takes the largest sensible and the largest total gain among a plan's configurations. */
export const planSensiblePercent = percentage(mostInPlan(read(loads.sensibleGain)), mostInPlan(totalGain));

/** The unit plan of section 2 stands for the dwellings that are built to it. */
function nearPlan(used: NumberField, planned: NumberField, range: (value: number) => tolerances.Range): Judge {
  return (trace) => {
    const [value, inPlan] = [trace.need(used), needLink(trace, loads.plan)?.need(planned)];
    return value === undefined || inPlan === undefined ? incomplete() : between(value, ...range(inPlan), used.unit);
  };
}

const judgeOccupants = nearPlan(loads.loadOccupants, planAir.planBedrooms, tolerances.occupantRange);
const judgeArea = nearPlan(loads.loadArea, planAir.planArea, tolerances.floorAreaRange);
const judgeVentilation = nearPlan(loads.loadVentilation, planAir.planDesignFlow, tolerances.ventilationRange);

export const gainsWithin = (gains: NumberField, occupants: NumberField): Judge =>
  against(gains, '<=', (trace) => {
    const count = trace.need(occupants);
    return count === undefined ? undefined : count * tolerances.MOST_GAIN_PER_OCCUPANT_BTU_H;
  });

const judgeInfiltration: Judge = (trace) =>
  trace.need(loads.infiltrationBasis) === 'rate'
    ? against(loads.infiltrationRate, '<=', MOST_INFILTRATION_ACH)(trace)
    : pass();

export const LOAD_CASE_LINES = from(
  '3.5',
  data('unitLocation', [loads.plan, loads.unitLevel, loads.unitPosition]),
  blank(loads.loadOccupants, { judge: judgeOccupants }),
  blank(loads.occupantGains, { judge: gainsWithin(loads.occupantGains, loads.loadOccupants) }),
  blank(loads.loadArea, { judge: judgeArea }),
  blank(loads.windowArea),
  blank(loads.windowShgc),
  data('infiltration', [loads.infiltrationBasis, loads.infiltrationStated, loads.infiltrationRate], {
    judge: judgeInfiltration,
  }),
  blank(loads.loadVentilation, { judge: judgeVentilation }),
  blank(loads.internalGains, { judge: against(loads.internalGains, '<=', tolerances.OTHER_GAINS_BTU_H) }),
  blank(loads.orientation),
  blank(loads.sensibleGain),
  blank(loads.latentGain),
  derived('totalGain', shown(totalGain, 'kBtu/h')),
  blank(loads.heatLoss),
);

export const spaceLoads = blanks(commonSpaces.kind, { totalGain: load(), heatLoss: load() });
export const sharedLoads = blanks(sharedSystems.kind, { totalGain: load(), heatLoss: load() });

export const spaceLoadsLine = orNa(data('spaceLoads', Object.values(spaceLoads)));

export const sharedLoadsSection = (number: string): SectionSpec => ({
  id: 'sharedLoads',
  per: sharedSystems,
  when: mayHave(has.hasSharedSystems, sharedSystems),
  items: from(number, data('sharedLoads', Object.values(sharedLoads))),
});
