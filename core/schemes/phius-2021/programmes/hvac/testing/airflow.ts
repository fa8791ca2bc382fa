import type { Facts } from '../../../../../review/facts.ts';
import { field, type NumberField } from '../../../../../review/fields.ts';
import { fail, incomplete, pass } from '../../../../../review/verdicts.ts';
import { is } from '../conditions.ts';
import { blanks } from '../declare.ts';
import { higherFanFlow, planFan } from '../design/ducts.ts';
import { between, difference, read, shown, sum, type Judge, type Reading } from '../judges.ts';
import { blank, box, data, derived, from, under } from '../lines.ts';
import { follow, linked } from '../links.ts';
import { hvacTexts as texts } from '../texts.ts';
import { system, testedSystems } from './systems.ts';

const FAN_FLOW_TOLERANCE = 0.15;
const HOLES = ['plenum', 'cabinet', 'transition', 'other'] as const;

const hasNoPlan = (facts: Facts) => !linked(facts, system.plan);
const holes = blanks(testedSystems.kind, { returnHole: field.choice(HOLES), supplyHole: field.choice(HOLES) });

export const fan = {
  ...holes,
  ...blanks(testedSystems.kind, {
    testMode: field.choice(['heating', 'cooling']),
    otherReturnHole: field.text({ when: is(holes.returnHole, 'other') }),
    otherSupplyHole: field.text({ when: is(holes.supplyHole, 'other') }),
    returnPressure: field.number('inH2O', { min: 0 }),
    supplyPressure: field.number('inH2O', { min: 0 }),
    designPressure: field.number('inH2O', { min: 0, when: hasNoPlan }),
    measuredFanFlow: field.number('cfm', { min: 0 }),
    designFanFlow: field.number('cfm', { above: 0, when: hasNoPlan }),
  }),
};

/** From line 5.2 of the design report, where the system has a unit plan there. */
function designed(ofPlan: Reading, typed: NumberField): Reading {
  return (trace) => {
    const plan = follow(trace, system.plan);
    return plan ? ofPlan(plan) : trace.need(typed);
  };
}

const totalPressure = sum(read(fan.returnPressure), read(fan.supplyPressure));
const excessPressure = difference(totalPressure, designed(read(planFan.designPressure), fan.designPressure));
const designFlow = designed(higherFanFlow, fan.designFanFlow);

const judgeMode: Judge = (trace) => {
  const mode = trace.need(fan.testMode);
  const flows = follow(trace, system.plan)?.needAll({
    heating: planFan.heatingFanFlow,
    cooling: planFan.coolingFanFlow,
  });
  return mode && flows && flows[mode] < Math.max(flows.heating, flows.cooling)
    ? fail(texts.say('says.wrongMode'))
    : pass();
};

const judgeFanFlow: Judge = (trace) => {
  const [measured, design] = [trace.need(fan.measuredFanFlow), designFlow(trace)];
  if (measured === undefined || design === undefined) return incomplete();
  return between(measured, design * (1 - FAN_FLOW_TOLERANCE), design * (1 + FAN_FLOW_TOLERANCE), 'cfm');
};

export const FAN_LINES = [
  ...from('3.1', box('higherMode', { fields: [fan.testMode], judge: judgeMode }), box('testHoles')),
  ...under(
    '3.2',
    blank(fan.returnHole, { fields: [fan.returnHole, fan.otherReturnHole] }),
    blank(fan.supplyHole, { fields: [fan.supplyHole, fan.otherSupplyHole] }),
  ),
  ...from(
    '3.3',
    blank(fan.returnPressure),
    blank(fan.supplyPressure),
    derived('totalPressure', shown(totalPressure, 'inH2O')),
    data('excessPressure', [fan.designPressure], { judge: shown(excessPressure, 'inH2O') }),
    blank(fan.measuredFanFlow),
    box('fanFlow', { fields: [fan.designFanFlow], judge: judgeFanFlow }),
  ),
];
