import { meets } from '../../../../../base/quantity.ts';
import type { ItemSpec } from '../../../../../review/checklist.ts';
import type { Facts } from '../../../../../review/facts.ts';
import { field } from '../../../../../review/fields.ts';
import type { List } from '../../../../../review/lists.ts';
import { Trace } from '../../../../../review/trace.ts';
import { compare, incomplete, notApplicable, pass } from '../../../../../review/verdicts.ts';
import { judgeRows } from '../../../../../review/rows.ts';
import { all, either, is, mayBe, not, type Condition } from '../conditions.ts';
import { blanks } from '../declare.ts';
import { percentage, read, shown, sum, type Judge, type Reading } from '../judges.ts';
import { blank, box, data, derived, from, orNa } from '../lines.ts';
import { needLink } from '../links.ts';
import { hvacTexts as texts } from '../texts.ts';
import { loadMethod, planSensiblePercent, totalGain } from './loads.ts';
import { coolingEquipment, loadCases, unitCooling } from './scope.ts';
import { servedBy } from './served.ts';
import {
  COOLING_LIMITS,
  isMostlySensible,
  judgeCoolingSize,
  kbtuh,
  LARGEST_COOLING_KBTUH,
  LOW_LOAD,
  SPEEDS,
} from './sizing.ts';

const HEAT_PUMPS = ['ashp', 'pthp', 'wlhp', 'gshp', 'vrf'] as const;

const sizingBlanks = (list: List) =>
  blanks(list.kind, {
    compressor: field.choice(SPEEDS),
    latentCapacity: field.number('kBtu/h', { min: 0 }),
    sensibleCapacity: field.number('kBtu/h', { above: 0 }),
    coolingLimit: field.choice(COOLING_LIMITS),
    degreeDayRatio: field.number('none', { min: 0 }),
  });

interface Source {
  capacity: Reading;
  load: Reading;
  sensiblePercent: Reading;
  isHeatPump: (trace: Trace) => boolean | undefined;
}

function sizingOf({ coolingLimit, compressor, degreeDayRatio }: ReturnType<typeof sizingBlanks>, source: Source) {
  const judge: Judge = (trace) => {
    const [chosen, capacity, load] = [
      trace.needAll({ coolingLimit, compressor }),
      source.capacity(trace),
      source.load(trace),
    ];
    if (!chosen || capacity === undefined || load === undefined) return incomplete();
    return judgeCoolingSize({
      ...chosen,
      capacity,
      load,
      isHeatPump: () => source.isHeatPump(trace),
      sensiblePercent: () => source.sensiblePercent(trace),
      degreeDayRatio: () => trace.need(degreeDayRatio),
    });
  };
  // Limit A is closed to a heat pump in a Condition B climate, which the degree days alone may have to rule out.
  const isOpenToDoubt: Condition = (facts) => {
    const trace = Trace.quiet(facts);
    return source.isHeatPump(trace) === true && isMostlySensible(source.sensiblePercent(trace) ?? 0);
  };
  return {
    judge,
    percent: shown(percentage(source.capacity, source.load), 'percent'),
    asksClimate: either(mayBe(coolingLimit, 'condition-b'), all(is(coolingLimit, 'condition-a'), isOpenToDoubt)),
  };
}

// The design report, and the supplement for common spaces

const served = servedBy(coolingEquipment, 'totalGain');
const sized = sizingBlanks(coolingEquipment);

export const cooling = {
  ...served.fields,
  ...sized,
  ...blanks(coolingEquipment.kind, {
    coolingType: field.choice(['ac', 'ptac', ...HEAT_PUMPS, 'chiller', 'tower']),
    outdoorMaker: field.text(),
    outdoorModel: field.text(),
    indoorMaker: field.text(),
    indoorModel: field.text(),
    ahriReference: field.text(),
    coolingEfficiency: field.text(),
    fanType: field.choice(['psc', 'ecm', 'other']),
    turnDown: field.text({ when: mayBe(sized.compressor, 'variable') }),
    totalCapacity: field.number('kBtu/h', {
      above: 0,
      when: (facts) => facts.get(sized.latentCapacity) === undefined || facts.get(sized.sensibleCapacity) === undefined,
    }),
  }),
};

const addedCapacity = sum(read(cooling.latentCapacity), read(cooling.sensibleCapacity));
const capacity: Reading = (trace) =>
  trace.facts.shows(cooling.totalCapacity) ? trace.need(cooling.totalCapacity) : addedCapacity(trace);

/** The limits rest on the loads of section 3, so a typed load will not do for them. */
function ofLoadCase(reading: Reading): Reading {
  return (trace) => {
    const loadCase = needLink(trace, cooling.loadCase);
    return loadCase && reading(loadCase);
  };
}

const sensiblePercent = ofLoadCase(planSensiblePercent);
const sizing = sizingOf(cooling, {
  capacity,
  load: ofLoadCase(totalGain),
  sensiblePercent,
  isHeatPump(trace) {
    const type = trace.need(cooling.coolingType);
    return type && HEAT_PUMPS.some((pump) => pump === type);
  },
});

const isLarge = (facts: Facts) => meets(capacity(Trace.quiet(facts)) ?? 0, '>', LARGEST_COOLING_KBTUH);
const mayBeLimited = not(either(served.isExempt, is(cooling.coolingType, 'chiller', 'tower'), isLarge));

export const isCoolingLimited = all(served.isDuctedInDwelling, mayBeLimited);

export const COOLING_LINES: ItemSpec[] = [
  blank(cooling.coolingType),
  data('coolingServes', [], served.blanks),
  ...[
    blank(cooling.outdoorMaker),
    blank(cooling.outdoorModel),
    blank(cooling.indoorMaker),
    blank(cooling.indoorModel),
    blank(cooling.ahriReference),
    blank(cooling.coolingEfficiency),
    blank(cooling.fanType),
    blank(cooling.compressor),
    blank(cooling.turnDown),
    blank(cooling.latentCapacity),
    blank(cooling.sensibleCapacity),
    data('totalCapacity', [cooling.totalCapacity], { judge: shown(capacity, 'kBtu/h') }),
    data('coolingPercent', [cooling.servedLoad], { judge: shown(percentage(capacity, served.load), 'percent') }),
  ].map(orNa),
];

export const COOLING_LIMIT_LINES = from(
  '4.19',
  data('coolingSize', [cooling.coolingLimit], { judge: sizing.judge, when: mayBeLimited }),
  derived('sensibleRatio', shown(sensiblePercent, 'percent'), { when: all(mayBeLimited, sizing.asksClimate) }),
  blank(cooling.degreeDayRatio, { when: all(mayBeLimited, sizing.asksClimate) }),
);

/** Line 4.19 of every piece of equipment, as the rater reviews it. */
export const judgeAllCooling: Judge = (trace) => {
  const listed = trace.needList(coolingEquipment);
  const things = listed.filter((one) => mayBeLimited(trace.facts.at(one)));
  if (things.length > 0) return judgeRows(trace, coolingEquipment, sizing.judge, { things });
  return listed.length > 0 ? notApplicable(texts.say('says.noSizingLimit')) : incomplete();
};

const judgeWorstCapacity: Judge = (trace) => {
  const [compressor, total] = [trace.need(cooling.compressor), capacity(trace)];
  if (!compressor || total === undefined) return incomplete();
  return compare(kbtuh(total), '<', kbtuh(LOW_LOAD[compressor === 'single' ? 'low-single' : 'low-staged'].capacity));
};

const judgeWorstGain: Judge = (trace) => {
  const gain = totalGain(trace);
  return gain === undefined ? incomplete() : compare(kbtuh(gain), '<', kbtuh(LOW_LOAD['low-staged'].load));
};

/** One dwelling may stand for all only while its gain, and the cooling of every dwelling, are small. */
export const judgeLoadBasis: Judge = (trace) => {
  if (trace.need(loadMethod.loadBasis) !== 'worst-case') return pass();
  const gains = judgeRows(trace, loadCases, judgeWorstGain);
  if (gains.outcome !== 'pass') return gains;
  const { facts } = trace;
  const things = facts.list(coolingEquipment).filter((one) => mayBe(cooling.serves, 'dwelling')(facts.at(one)));
  return things.length > 0 ? judgeRows(trace, coolingEquipment, judgeWorstCapacity, { things }) : gains;
};

// The supplement for dwellings

const pump = blanks(unitCooling.kind, { isHeatPump: field.yesNo() });
const whenHeating = { min: 0, when: mayBe(pump.isHeatPump, true) };

export const unitCooler = {
  ...pump,
  ...sizingBlanks(unitCooling),
  ...blanks(unitCooling.kind, {
    sensibleGain: field.number('kBtu/h', { min: 0 }),
    totalGain: field.number('kBtu/h', { above: 0 }),
    capacityAt17: field.number('kBtu/h', whenHeating),
    capacityAt47: field.number('kBtu/h', whenHeating),
  }),
};

const unit: Source = {
  capacity: sum(read(unitCooler.latentCapacity), read(unitCooler.sensibleCapacity)),
  load: read(unitCooler.totalGain),
  sensiblePercent: percentage(read(unitCooler.sensibleGain), read(unitCooler.totalGain)),
  isHeatPump: (trace) => trace.need(unitCooler.isHeatPump),
};
const unitSizing = sizingOf(unitCooler, unit);

export const judgeAllUnitCooling: Judge = (trace) => judgeRows(trace, unitCooling, unitSizing.judge);

export const UNIT_COOLING_LINES = from(
  '4.3',
  data('coolerName', [unitCooling.fields.name, unitCooler.isHeatPump]),
  data('zoneGains', [unitCooler.sensibleGain, unitCooler.totalGain]),
  data('coolerCapacity', [unitCooler.sensibleCapacity, unitCooler.latentCapacity], {
    judge: shown(unit.capacity, 'kBtu/h'),
  }),
  orNa(data('pumpCapacity', [unitCooler.capacityAt17, unitCooler.capacityAt47], { when: whenHeating.when })),
  blank(unitCooler.compressor),
  data('coolerPercent', [unitCooler.coolingLimit], { judge: unitSizing.percent }),
  orNa(
    data('coolerClimate', [unitCooler.degreeDayRatio], {
      judge: shown(unit.sensiblePercent, 'percent'),
      when: unitSizing.asksClimate,
    }),
  ),
  box('coolingSize', { judge: unitSizing.judge }),
);
