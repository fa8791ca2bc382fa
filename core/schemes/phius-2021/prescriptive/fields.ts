import { assemblies } from '../../../review/assemblies/fields.ts';
import type { Facts } from '../../../review/facts.ts';
import { defineFields, field, type Fields, type TextField } from '../../../review/fields.ts';
import { defineList } from '../../../review/lists.ts';
import { REVIEW } from '../../../review/project.ts';
import type { ClimateZone } from '../method/climate-zones.ts';
import { climate, mayBeHousing } from '../site-facts.ts';
import { EQUIPMENT_KINDS } from './equipment-energy.ts';
import { prescriptiveFieldTexts as texts } from './fields.texts.ts';
import { hasWinterScore, isMildForHeatPumps, leastTotalPercent } from './limits.ts';

const sourced = true;
const percent = { min: 0, max: 100 };
const count = field.number('count', { integer: true, min: 1 });
const name = field.text();

const listOf = <Own extends Fields & { name: TextField }>(fields: Own) =>
  defineList(texts, { kind: fields.name.on, parent: REVIEW, fields, name: fields.name });

const mayBeInZone = (test: (zone: ClimateZone) => boolean) => (facts: Facts) => {
  const zone = facts.get(climate.climateZone);
  return zone === undefined || test(zone);
};

export const mayBeDetached = mayBeHousing('detached');
const mayBeScoredInWinter = mayBeInZone(hasWinterScore);

export const choices = defineFields(texts, REVIEW, {
  summerMethod: field.choice(['glazing', 'manual-j', 'score'], { when: mayBeDetached }),
  limitsShgc: field.yesNo(),
  needsOverhangs: field.yesNo(),
  enclosureRoute: field.choice(['each', 'total']),
  equipmentRoute: field.choice(['each', 'total']),
  heaterPlace: field.choice(['conditioned', 'excepted', 'outside']),
});

export const sumsEnclosure = (facts: Facts) => facts.get(choices.enclosureRoute) === 'total';
export const tradesOff = (facts: Facts) => facts.get(choices.equipmentRoute) === 'total';

export const shape = defineFields(texts, REVIEW, {
  levels: field.number('count', { integer: true, min: 1, max: 20 }),
  mostAreaPerBedroom: field.number('ft2', { above: 0, sourced }),
});

const shownBy = (method: string) => (facts: Facts) => facts.get(choices.summerMethod) === method;

export const orientation = defineFields(texts, REVIEW, {
  glazedArea: field.number('ft2', { min: 0, sourced, when: shownBy('glazing') }),
  peakGain: field.number('percent', { min: 100, sourced, when: shownBy('manual-j') }),
  summerScore: field.number('percent', { sourced, when: shownBy('score') }),
  winterScore: field.number('none', { sourced, when: mayBeScoredInWinter }),
});

const solarGain = { min: 0, max: 1, sourced, when: (facts: Facts) => facts.get(choices.limitsShgc) !== false };

export const gain = defineFields(texts, REVIEW, {
  shgc: field.number('none', solarGain),
  mostShgc: field.number('none', solarGain),
});

export const overhangs = listOf(
  defineFields(texts, 'phius-overhang', {
    name,
    depth: field.number('ft', { min: 0 }),
    leastDepth: field.number('ft', { min: 0, sourced }),
  }),
);

export const glazingRatios = listOf(
  defineFields(texts, 'phius-glazing-ratio', {
    name,
    share: field.number('percent', percent),
    mostShare: field.number('percent', { ...percent, sourced }),
  }),
);

export const components = listOf(
  defineFields(texts, 'phius-component', {
    name,
    area: field.number('ft2', { above: 0, when: sumsEnclosure }),
    assembly: field.reference(() => assemblies),
    resistance: field.number('h·ft2·F/Btu', { min: 0.1, max: 1000 }),
    leastResistance: field.number('h·ft2·F/Btu', { min: 0.1, max: 1000, sourced }),
  }),
);

export const overrides = defineFields(texts, REVIEW, {
  leastSensible: field.number('percent', { ...percent, sourced }),
  leastTotal: field.number('percent', { ...percent, sourced }),
  longestDuct: field.number('ft', { above: 0, sourced }),
});

const mayBeHumid = mayBeInZone((zone) => leastTotalPercent(zone) !== undefined);

export const ventilators = listOf(
  defineFields(texts, 'phius-recovery-unit', {
    name,
    sensible: field.number('percent', percent),
    total: field.number('percent', {
      ...percent,
      when: (facts) => mayBeHumid(facts) || (facts.get(overrides.leastTotal) ?? 0) > 0,
    }),
    fanPower: field.number('W/cfm', { above: 0 }),
    ductLength: field.number('ft', { min: 0 }),
    airflow: field.number('cfm', { above: 0, when: tradesOff }),
  }),
);

const pump = defineFields(texts, 'phius-heat-pump', { name, source: field.choice(['air', 'ground', 'other']) });
const mayBeMild = mayBeInZone(isMildForHeatPumps);
const mayBeCold = mayBeInZone((zone) => !isMildForHeatPumps(zone));

function rating(source: 'air' | 'ground', inZone?: (facts: Facts) => boolean) {
  const when = (facts: Facts) => facts.get(pump.source) === source && (inZone?.(facts) ?? true);
  return field.number('none', { above: 0, max: 100, when });
}

export const heatPumps = listOf({
  ...pump,
  ...defineFields(texts, pump.name.on, {
    hspf: rating('air', mayBeMild),
    copAt5F: rating('air', mayBeCold),
    seer: rating('air'),
    cop: rating('ground'),
    eer: rating('ground'),
  }),
});

export const fixtures = listOf(
  defineFields(texts, 'phius-light-fixture', {
    name,
    count,
    watts: field.number('W-electric', { above: 0 }),
    lumens: field.number('lm', { above: 0 }),
    hours: field.number('hours', { min: 0, max: 24, sourced, when: tradesOff }),
  }),
);

export const equipment = listOf(
  defineFields(texts, 'phius-equipment', {
    name,
    kind: field.choice(EQUIPMENT_KINDS),
    count,
    rating: field.number('none', { above: 0 }),
  }),
);

const exception = {
  min: -90,
  max: 130,
  sourced,
  when: (facts: Facts) => facts.get(choices.heaterPlace) === 'excepted',
};

export const heaterException = defineFields(texts, REVIEW, {
  annualMean: field.number('fahrenheit', exception),
  leastAnnualMean: field.number('fahrenheit', exception),
});
