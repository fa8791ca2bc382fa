import { quantity } from '../../../../../base/quantity.ts';
import { field } from '../../../../../review/fields.ts';
import { REVIEW } from '../../../../../review/project.ts';
import { compare, fail, incomplete } from '../../../../../review/verdicts.ts';
import { is, mayBe } from '../conditions.ts';
import { blanks } from '../declare.ts';
import type { Judge } from '../judges.ts';
import { blank, box, from, orNa } from '../lines.ts';
import { hvacTexts as texts } from '../texts.ts';
import { commonSpaces, mayHaveCommonSpaces, unitPlans, ventilationSystems } from './scope.ts';

const MOST_OF_2013_RATE = 1.5;
const EDITIONS = ['2010', '2013', 'later'] as const;

const cfm = (value: number) => quantity(value, 'cfm');

export const editions = blanks(REVIEW, { edition622: field.choice(EDITIONS), edition621: field.choice(EDITIONS) });

const running = blanks(unitPlans.kind, { runsContinuously: field.yesNo() });
const mayCycle = { when: mayBe(running.runsContinuously, false), above: 0 };

export const planAir = {
  ...running,
  ...blanks(unitPlans.kind, {
    planBedrooms: field.number('count', { integer: true, min: 0, max: 99 }),
    planArea: field.number('ft2', { above: 0 }),
    planRequiredFlow: field.number('cfm', { above: 0 }),
    planDesignFlow: field.number('cfm', { min: 0 }),
    runTime: field.number('minutes', mayCycle),
    cycleTime: field.number('minutes', mayCycle),
  }),
};

const judgePlanFlow: Judge = (trace) => {
  const { planRequiredFlow, planDesignFlow, runsContinuously, runTime, cycleTime } = planAir;
  const flows = trace.needAll({ planRequiredFlow, planDesignFlow, runsContinuously });
  if (!flows) return incomplete();
  if (flows.runsContinuously) return compare(cfm(flows.planDesignFlow), '>=', cfm(flows.planRequiredFlow));
  const times = trace.needAll({ runTime, cycleTime });
  if (!times) return incomplete();
  if (times.runTime > times.cycleTime) return fail(texts.say('says.runExceedsCycle'));
  trace.note('own-reading', texts.say('says.averaged'));
  const average = (flows.planDesignFlow * times.runTime) / times.cycleTime;
  return compare(cfm(average), '>=', cfm(flows.planRequiredFlow));
};

export const PLAN_AIR_LINES = [
  ...from(
    '2.4',
    blank(planAir.planBedrooms),
    blank(planAir.planArea),
    blank(planAir.planRequiredFlow),
    blank(planAir.planDesignFlow, { fields: [planAir.planDesignFlow, planAir.runsContinuously], judge: judgePlanFlow }),
  ),
  ...from('2.7.1', blank(planAir.runTime), blank(planAir.cycleTime)),
];

export const spaceAir = blanks(commonSpaces.kind, {
  spaceRequiredFlow: field.number('cfm', { min: 0 }),
  spaceFlow2013: field.number('cfm', { min: 0, when: is(editions.edition621, '2010', 'later') }),
  spaceDesignFlow: field.number('cfm', { min: 0 }),
});

const judgeSpaceFlow: Judge = (trace) => {
  const { spaceRequiredFlow: required, spaceDesignFlow: design, spaceFlow2013 } = spaceAir;
  const flows = trace.needAll({ required, design });
  if (!flows) return incomplete();
  const enough = compare(cfm(flows.design), '>=', cfm(flows.required));
  const edition = trace.need(editions.edition621);
  const rate2013 = edition && (edition === '2013' ? flows.required : trace.need(spaceFlow2013));
  if (rate2013 === undefined || enough.outcome === 'fail') return enough;
  const notTooMuch = compare(cfm(flows.design), '<=', cfm(MOST_OF_2013_RATE * rate2013));
  return notTooMuch.outcome === 'fail' ? notTooMuch : enough;
};

export const commonRatesLine = box('commonRates', { fields: [editions.edition621], when: mayHaveCommonSpaces });

// One list serves ventilation and loads, and a space may have only one of the two.
export const SPACE_AIR_LINES = [
  blank(spaceAir.spaceRequiredFlow, { fields: [spaceAir.spaceRequiredFlow, spaceAir.spaceFlow2013] }),
  blank(spaceAir.spaceDesignFlow, { judge: judgeSpaceFlow }),
].map(orNa);

export const ventilator = blanks(ventilationSystems.kind, {
  ventType: field.choice(['supply', 'exhaust', 'balanced', 'erv', 'hrv', 'other']),
  ventPlace: field.choice(['in-unit', 'central', 'local']),
  ventMaker: field.text(),
  ventModel: field.text(),
  ventSpaceCount: field.choice(['single', 'multiple']),
  ventServes: field.text(),
  ventControlPlace: field.text(),
});

export const INLET_LINES = ['inletSource', 'inletClearance', 'inletScreen'].map((id) => orNa(box(id)));
