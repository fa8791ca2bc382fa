import type { Message } from '../../../../base/messages.ts';
import { quantity } from '../../../../base/quantity.ts';
import type { Unit } from '../../../../base/units.ts';
import { dwelling } from '../../../../review/building.ts';
import type { Facts } from '../../../../review/facts.ts';
import type { Derived } from '../../../../review/scheme.ts';
import { ventilationFieldTexts as texts } from './fields.texts.ts';
import { room, ventilator } from './fields.ts';
import { imbalancePercent } from './method.ts';
import { requiredCfm } from './rate-rules.ts';
import { recheckedRoom } from './recheck.ts';
import { exhaustMinimaCfm, roomsOf, totalsOf, type Stage } from './rooms.ts';
import { ventilationRuleTexts as ruleTexts } from './rules.texts.ts';
import { largerFlow, measuredTotals } from './ventilators.ts';

function figure(label: Message, unit: Unit, work: (facts: Facts) => number | undefined): Derived {
  return {
    label,
    unit,
    value(facts) {
      const value = work(facts);
      return value === undefined ? undefined : quantity(value, unit);
    },
  };
}

const ratio = (part: number | undefined, whole: number | undefined, scale = 1) =>
  part === undefined || !whole ? undefined : (scale * part) / whole;

export const ROOM_COLUMNS = [
  figure(texts.say('column.ofDesign'), 'percent', (facts) =>
    ratio(facts.get(room.measured), facts.get(room.design), 100),
  ),
];

export const VENTILATOR_COLUMNS = [
  figure(texts.say('column.imbalance'), 'percent', (facts) => {
    const [supply, exhaust] = [facts.get(ventilator.supply), facts.get(ventilator.exhaust)];
    return supply === undefined || exhaust === undefined ? undefined : imbalancePercent(supply, exhaust);
  }),
  figure(texts.say('column.fanPower'), 'W/cfm', (facts) =>
    ratio(facts.get(ventilator.power), facts.thing && largerFlow(facts.thing, 'measured')),
  ),
];

const totals = (facts: Facts, stage: Stage) => totalsOf(roomsOf(facts, facts.thing), stage);

export const DWELLING_COLUMNS = [
  figure(texts.say('column.required'), 'cfm', (facts) => {
    const [own, bedrooms] = [roomsOf(facts, facts.thing), facts.get(dwelling.bedrooms)];
    return bedrooms === undefined || own.length === 0 ? undefined : requiredCfm(bedrooms + 1, exhaustMinimaCfm(own));
  }),
  figure(texts.say('column.design'), 'cfm', (facts) => totals(facts, 'design')?.larger),
  figure(texts.say('column.supply'), 'cfm', (facts) => totals(facts, 'measured')?.supply),
  figure(texts.say('column.exhaust'), 'cfm', (facts) => totals(facts, 'measured')?.exhaust),
];

export const RECHECK_COLUMNS = [
  figure(texts.say('column.design'), 'cfm', (facts) => recheckedRoom(facts)?.design),
  figure(texts.say('column.balancer'), 'cfm', (facts) => recheckedRoom(facts)?.measured),
];

export const MEASURED_TOTALS = [
  figure(ruleTexts.say('measuredAirflow'), 'cfm', (facts) => measuredTotals(facts)?.flowCfm),
  figure(ruleTexts.say('measuredFanPower'), 'W/cfm', (facts) => {
    const { watts, flowCfm } = measuredTotals(facts) ?? {};
    return ratio(watts, flowCfm);
  }),
  figure(ruleTexts.say('measuredLeak'), 'cfm', (facts) => measuredTotals(facts)?.leakCfm),
];
