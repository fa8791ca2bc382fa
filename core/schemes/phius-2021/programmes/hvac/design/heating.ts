import { meets, quantity } from '../../../../../base/quantity.ts';
import type { Facts } from '../../../../../review/facts.ts';
import { field } from '../../../../../review/fields.ts';
import { compare, fail, incomplete, pass } from '../../../../../review/verdicts.ts';
import { all, either, is, mayBe, not } from '../conditions.ts';
import { blanks } from '../declare.ts';
import { percentage, read, shown, type Judge } from '../judges.ts';
import { blank, box, data, from, orNa } from '../lines.ts';
import { needLink } from '../links.ts';
import { hvacTexts as texts } from '../texts.ts';
import { loads } from './loads.ts';
import { heatingEquipment, unitFurnaces } from './scope.ts';
import { servedBy } from './served.ts';
import {
  FURNACE_LIMITS,
  FURNACE_PERCENT,
  HEATING_ONLY_PERCENT,
  judgeFurnaceSize,
  LARGEST_FURNACE_KBTUH,
} from './sizing.ts';

const { kind } = heatingEquipment;
const served = servedBy(heatingEquipment, 'heatLoss');
const { heatingFuel } = blanks(kind, { heatingFuel: field.choice(['electric', 'gas']) });
const [mayBeElectric, mayBeGas] = [mayBe(heatingFuel, 'electric'), mayBe(heatingFuel, 'gas')];

const types = blanks(kind, {
  electricType: field.choice(['ashp', 'pthp', 'wlhp', 'gshp', 'vrf', 'boiler', 'furnace', 'resistance'], {
    when: mayBeElectric,
  }),
  gasType: field.choice(['fan-coil', 'ptac', 'boiler', 'furnace'], { when: mayBeGas }),
  venting: field.choice(['natural', 'mechanical', 'direct'], { when: mayBeGas }),
});

export const heating = {
  heatingFuel,
  ...types,
  ...served.fields,
  ...blanks(kind, {
    heatingMaker: field.text(),
    heatingModel: field.text(),
    heatingEfficiency: field.text(),
    heatingCapacity: field.number('kBtu/h', { above: 0 }),
    capacityAt17: field.number('kBtu/h', {
      min: 0,
      when: all(mayBeElectric, mayBe(types.electricType, 'ashp', 'pthp', 'vrf')),
    }),
    outsideBoundary: field.yesNo({ when: is(types.venting, 'natural') }),
    furnaceLimit: field.choice(FURNACE_LIMITS),
    oversizeReason: field.choice(['standby', 'hot-water']),
  }),
};

const mayBeFurnace = either(
  all(mayBeElectric, mayBe(heating.electricType, 'furnace')),
  all(mayBeGas, mayBe(heating.gasType, 'furnace')),
);
const isLarge = (facts: Facts) => meets(facts.get(heating.heatingCapacity) ?? 0, '>', LARGEST_FURNACE_KBTUH);
const mayBeLimited = all(mayBeFurnace, not(either(served.isExempt, isLarge)));

export const isFurnaceLimited = all(served.isDuctedInDwelling, mayBeLimited);

const judgeVenting: Judge = (trace) =>
  trace.need(heating.venting) === 'natural' && trace.need(heating.outsideBoundary) === false
    ? fail(texts.say('says.naturalDraught'))
    : pass();

const judgeFurnace: Judge = (trace) => {
  const chosen = trace.needAll({ furnaceLimit: heating.furnaceLimit, capacity: heating.heatingCapacity });
  const load = needLink(trace, heating.loadCase)?.need(loads.heatLoss);
  if (!chosen || load === undefined) return incomplete();
  const verdict = judgeFurnaceSize({ ...chosen, load }, HEATING_ONLY_PERCENT.report);
  if (verdict.outcome !== 'fail' || !trace.optional(heating.oversizeReason)) return verdict;
  trace.note('own-reading', texts.say('says.mayBeOversized'));
  return compare(quantity((100 * chosen.capacity) / load, 'percent'), '>=', quantity(FURNACE_PERCENT.least, 'percent'));
};

export const fuelLine = blank(heatingFuel);

export const HEATING_LINES = [
  blank(heating.electricType),
  blank(heating.gasType),
  data('heatingServes', [], served.blanks),
  ...[
    blank(heating.heatingMaker),
    blank(heating.heatingModel),
    blank(heating.heatingEfficiency),
    blank(heating.heatingCapacity),
    blank(heating.capacityAt17),
    blank(heating.venting, { fields: [heating.venting, heating.outsideBoundary], judge: judgeVenting }),
    data('furnacePercent', [heating.servedLoad], {
      judge: shown(percentage(read(heating.heatingCapacity), served.load), 'percent'),
      when: mayBeFurnace,
    }),
  ].map(orNa),
];

export const furnaceSizeLine = data('furnaceSize', [heating.furnaceLimit], {
  optionalFields: [heating.oversizeReason],
  judge: judgeFurnace,
  when: mayBeLimited,
});

export const unitFurnace = blanks(unitFurnaces.kind, {
  heatLoss: field.number('kBtu/h', { above: 0 }),
  heatingCapacity: field.number('kBtu/h', { above: 0 }),
  furnaceLimit: field.choice(FURNACE_LIMITS),
});

const judgeUnitFurnace: Judge = (trace) => {
  const { heatLoss: load, heatingCapacity: capacity, furnaceLimit } = unitFurnace;
  const furnace = trace.needAll({ load, capacity, furnaceLimit });
  return furnace ? judgeFurnaceSize(furnace, HEATING_ONLY_PERCENT.supplement) : incomplete();
};

export const UNIT_FURNACE_LINES = from(
  '4.11',
  data('furnaceName', [unitFurnaces.fields.name]),
  blank(unitFurnace.heatLoss),
  blank(unitFurnace.heatingCapacity),
  data('furnacePercent', [unitFurnace.furnaceLimit], {
    judge: shown(percentage(read(unitFurnace.heatingCapacity), read(unitFurnace.heatLoss)), 'percent'),
  }),
  box('furnaceSize', { judge: judgeUnitFurnace }),
);
