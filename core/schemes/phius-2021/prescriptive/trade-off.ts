import type { Message } from '../../../base/messages.ts';
import { quantity } from '../../../base/quantity.ts';
import { readField } from '../../../review/fields.ts';
import { REVIEW } from '../../../review/project.ts';
import type { Trace } from '../../../review/trace.ts';
import { compare, incomplete } from '../../../review/verdicts.ts';
import { mayBeResidential } from '../fields.ts';
import { countOccupants } from '../rules/occupants.ts';
import { equipmentEnergy, fanKwh, lightingKwh, sumEnergy, type Energy } from './equipment-energy.ts';
import { equipment, fixtures, tradesOff, ventilators } from './fields.ts';
import { LEAST_LUMENS_PER_WATT, MOST_FAN_W_PER_CFM } from './limits.ts';
import { needRows, pathRule } from './rule.ts';
import { prescriptiveTexts as texts } from './texts.ts';

const kwh = (value: number) => quantity(value, 'kWh/yr');

/** Every home has one, so a list without one is not complete. */
export function needWaterHeater(trace: Trace): void {
  const { facts } = trace;
  const things = facts.list(equipment);
  const review = facts.holder(REVIEW);
  if (!review || things.some((thing) => readField(thing, equipment.fields.kind) === 'water-heater')) return;
  trace.lack(texts.say('equipment.noHeater', { list: equipment.title }), { thingId: review.id, list: equipment.kind });
}

function needFanEnergy(row: Trace): Energy | undefined {
  const given = row.needAll({ power: ventilators.fields.fanPower, cfm: ventilators.fields.airflow });
  return given && { proposedKwh: fanKwh(given.power, given.cfm), referenceKwh: fanKwh(MOST_FAN_W_PER_CFM, given.cfm) };
}

function needLightingEnergy(row: Trace): Energy | undefined {
  const { count, watts, lumens, hours } = fixtures.fields;
  const given = row.needAll({ count, watts, lumens, hours });
  if (!given) return undefined;
  const energyAt = (wattsEach: number) => lightingKwh(given.count * wattsEach, given.hours);
  return { proposedKwh: energyAt(given.watts), referenceKwh: energyAt(given.lumens / LEAST_LUMENS_PER_WATT) };
}

export const tradeOffRule = pathRule(
  {
    name: 'trade-off',
    code: 'Q9',
    clause: 'N-7.6.4',
    when: (facts) => tradesOff(facts) && mayBeResidential(facts),
    headline: true,
  },
  (trace) => {
    const { kind, count, rating } = equipment.fields;
    const fans = needRows(trace, ventilators, needFanEnergy);
    const lights = needRows(trace, fixtures, needLightingEnergy);
    const items = needRows(trace, equipment, (row) => row.needAll({ kind, count, rating }));
    needWaterHeater(trace);
    const occupants = countOccupants(trace);
    trace.note('own-reading', texts.say('tradeOff.reading'));
    if (!fans || !lights || !items || occupants === undefined) return incomplete();

    const shown = (label: Message, energy: Energy) => {
      const sides = { proposed: kwh(energy.proposedKwh), reference: kwh(energy.referenceKwh) };
      trace.step(label, texts.say('against', sides));
      return energy;
    };
    const total = sumEnergy([
      shown(texts.say('tradeOff.fans'), sumEnergy(fans)),
      shown(fixtures.title, sumEnergy(lights)),
      ...[...Map.groupBy(items, (item) => item.kind)].map(([one, units]) =>
        shown(kind.optionLabels[one] ?? kind.label, equipmentEnergy(one, units, occupants)),
      ),
    ]);
    return compare(kwh(total.proposedKwh), '<=', kwh(total.referenceKwh));
  },
);
