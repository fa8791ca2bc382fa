import { describe, expect, test } from 'vitest';
import { dwellings } from '../../../../../core/review/building.ts';
import { windowTypes } from '../../../../../core/schemes/phius-2021/envelope/windows/fields.ts';
import { setup, size } from '../../../../../core/schemes/phius-2021/fields.ts';
import * as fields from '../../../../../core/schemes/phius-2021/prescriptive/fields.ts';
import { prescriptiveTopic } from '../../../../../core/schemes/phius-2021/prescriptive/index.ts';
import { notionalBox } from '../../../../../core/schemes/phius-2021/prescriptive/limits.ts';
import { climate, kindOfBuilding } from '../../../../../core/schemes/phius-2021/site-facts.ts';
import { expectNear, gaps, hasNote, reviewOf } from '../envelope/support.ts';

const { components, equipment, fixtures, glazingRatios, heatPumps, overhangs, ventilators } = fields;
const { choices, gain, heaterException, orientation, overrides, shape } = fields;
const FIELDS = {
  ...setup,
  ...size,
  ...climate,
  ...kindOfBuilding,
  ...choices,
  ...shape,
  ...orientation,
  ...gain,
  ...overrides,
  ...heaterException,
};

const cottage = (entries = {}) => reviewOf('phius-cottage').set(FIELDS, entries);
const resultOf = (review, name) => review.result(`prescriptive-${name}`);
const outcomeOf = (review, name) => resultOf(review, name)?.outcome;
const allOutcomes = (review) => new Set(prescriptiveTopic.rules.flatMap(({ id }) => review.outcome(id) ?? []));

test.each(['each', 'total'])('the cottage meets the path, judged by %s', (route) => {
  const review = cottage({ enclosureRoute: route, equipmentRoute: route });
  expect(allOutcomes(review)).toEqual(new Set(['pass', 'not-applicable']));
});

test('an empty review is incomplete throughout, and another path sees none of it', () => {
  expect(allOutcomes(reviewOf())).toEqual(new Set(['incomplete']));
  expect(allOutcomes(reviewOf().set(choices, { enclosureRoute: 'total', equipmentRoute: 'total' }))).toEqual(
    new Set(['incomplete']),
  );
  const review = cottage({ tier: 'core' });
  expect(allOutcomes(review).size).toBe(0);
  expect(prescriptiveTopic.worksheets.filter((sheet) => review.facts().shows(sheet))).toEqual([]);
});

test.each(['each', 'total'])('by %s, no rule passes once an input that it used is taken away', (route) => {
  const start = () => cottage({ enclosureRoute: route, equipmentRoute: route });
  const whole = start();
  const used = prescriptiveTopic.rules.flatMap(({ id }) =>
    (whole.result(id)?.inputs ?? []).map(({ target }) => ({ id, target })),
  );
  expect(used.length).toBeGreaterThan(30);
  for (const { id, target } of used) {
    const { kind, values } = whole.draft.project.things.get(target.thingId);
    whole.draft.changes.push({ ...target, kind, to: null });
    expect(`${id} ${target.key} ${whole.outcome(id)}`).toBe(`${id} ${target.key} incomplete`);
    whole.draft.changes.push({ ...target, kind, to: values[target.key] });
  }
});

test('X13: 2,400 ft² on 2 levels', () => {
  expect(notionalBox(2400, 2)).toEqual({ widthFt: 62, depthFt: 22, heightFt: 24, areaFt2: 6760 });
});

test.each([
  ['compactness', { icfa: 2400, envelopeArea: 6760 }, 'pass'],
  ['compactness', { icfa: 2400, envelopeArea: 6760.1 }, 'fail'],
  ['summer', { glazedArea: 225 }, 'pass'],
  ['summer', { glazedArea: 225.1 }, 'fail'],
  ['summer', { summerMethod: 'manual-j', peakGain: 130 }, 'pass'],
  ['summer', { summerMethod: 'manual-j', peakGain: 130.1 }, 'fail'],
  ['summer', { summerMethod: 'score', summerScore: 100 }, 'pass'],
  ['summer', { summerMethod: 'score', summerScore: 100.1 }, 'fail'],
  ['summer', { summerMethod: 'score' }, 'incomplete'],
  ['summer', { housing: 'duplex' }, undefined],
  ['winter', { winterScore: 0 }, 'pass'],
  ['winter', { winterScore: -0.1 }, 'fail'],
  ['winter', { housing: 'townhome' }, undefined],
  ...['4A', '4B', '5B', '6A', '7'].map((climateZone) => ['winter', { climateZone }, 'pass']),
  ...['3A', '3C', '4C', '5C', '8'].map((climateZone) => ['winter', { climateZone }, undefined]),
  ['bedroom-area', { mostAreaPerBedroom: 750 }, 'pass'],
  ['bedroom-area', { mostAreaPerBedroom: 749.9 }, 'fail'],
  ['shgc', { shgc: 0.4 }, 'pass'],
  ['shgc', { shgc: 0.401 }, 'fail'],
  ['shgc', { shgc: 0.9, limitsShgc: false }, 'not-applicable'],
  ['overhangs', { needsOverhangs: true }, 'incomplete'],
  ['heater-place', { heaterPlace: 'outside' }, 'fail'],
  ['heater-place', { heaterPlace: 'excepted' }, 'incomplete'],
  ['heater-place', { heaterPlace: 'excepted', annualMean: 65, leastAnnualMean: 65 }, 'pass'],
  ['heater-place', { heaterPlace: 'excepted', annualMean: 64.9, leastAnnualMean: 65 }, 'fail'],
  ['window-u', { designTemperature99: 68 }, 'not-applicable'],
])('%s with %j is %s', (name, entries, outcome) => {
  expect(outcomeOf(cottage(entries), name)).toBe(outcome);
});

const TOTAL_RECOVERY = [...['0A', '0B', '1A', '1B', '2A', '2B', '3A'].map((zone) => [zone, 60]), ['4A', 50]];
const MILD = { source: 'air', hspf: 9.6, seer: 18 };
const COLD = { source: 'air', copAt5F: 1.75, seer: 15 };
const GROUND = { source: 'ground', cop: 3.1, eer: 16.1 };
const ratingsOf = (pump, zones) =>
  zones.flatMap((climateZone) =>
    Object.entries(pump)
      .slice(1)
      .map(([column, limit]) => ['heat-pumps', column, limit, -1, { climateZone }, heatPumps, pump]),
  );

// Each row is met at its limit, and missed a little beyond it in the direction given.
test.each([
  ['fenestration', 'share', 17, 1, {}, glazingRatios, { mostShare: 17 }],
  ['overhangs', 'depth', 2, -1, { needsOverhangs: true }, overhangs, { leastDepth: 2 }],
  ['window-u', 'uValue', 0.1696, 1, {}, windowTypes, { height: 2, exemption: 'unoccupied' }],
  ['opaque-r', 'resistance', 38, -1, {}, components, { leastResistance: 38 }],
  ['sensible-recovery', 'sensible', 80, -1, { coldestMonthMean: 28 }, ventilators, {}],
  ['sensible-recovery', 'sensible', 70, -1, { leastSensible: 70, coldestMonthMean: null }, ventilators, {}],
  ...TOTAL_RECOVERY.map(([climateZone, limit]) => [
    'total-recovery',
    'total',
    limit,
    -1,
    { climateZone },
    ventilators,
    {},
  ]),
  ['total-recovery', 'total', 40, -1, { leastTotal: 40 }, ventilators, {}],
  ['fan-power', 'fanPower', 0.83, 1, {}, ventilators, {}],
  ['duct-length', 'ductLength', 10, 1, { icfa: 1280 }, ventilators, {}],
  ['duct-length', 'ductLength', 25, 1, { longestDuct: 25 }, ventilators, {}],
  ...ratingsOf(MILD, ['0A', '3B', '3C', '4C', '5C']),
  ...ratingsOf(COLD, ['4A', '4B', '5A', '5B', '6A', '7', '8']),
  ...ratingsOf(GROUND, ['2A', '7']),
  ['lighting', 'lumens', 830, -1, {}, fixtures, { count: 3, watts: 10 }],
])('%s: %s at %d (%d, %j)', (name, column, limit, direction, entries, list, row) => {
  const review = cottage(entries);
  const judge = (value) => outcomeOf(review.rows(list, { ...row, [column]: value }), name);
  expect([judge(limit), judge(limit + direction * 0.0001)]).toEqual(['pass', 'fail']);
});

test.each([
  { climateZone: '3B' },
  { climateZone: '3C' },
  { climateZone: '4B' },
  { climateZone: '8' },
  { climateZone: '2B', leastTotal: 0 },
])('no total recovery is asked for with %j', (entries) =>
  expect(outcomeOf(cottage(entries), 'total-recovery')).toBe('not-applicable'),
);

test.each([60, 68, 75])('no sensible recovery is asked for where the coldest month has %d °F', (coldestMonthMean) => {
  const result = resultOf(cottage({ coldestMonthMean }), 'sensible-recovery');
  expect([result.outcome, result.comparison.limit.value]).toEqual(['pass', 0]);
});

test.each([
  ['sensible-recovery', {}, true],
  ['sensible-recovery', { leastSensible: 70 }, false],
  ['duct-length', {}, true],
  ['duct-length', { longestDuct: 25 }, false],
  ['total-recovery', { climateZone: '2B' }, true],
  ['total-recovery', { climateZone: '2A' }, false],
  ['winter', { winterScore: 0 }, true],
  ['winter', {}, false],
  ['summer', {}, true],
  ['trade-off', { equipmentRoute: 'total' }, true],
])('%s with %j is our reading: %s', (name, entries, isOurs) => {
  expect(hasNote(resultOf(cottage(entries), name), 'own-reading')).toBe(isOurs);
});

test('Phius has to rule on a home without bedrooms, or without a heat pump', () => {
  expect(outcomeOf(cottage().rows(dwellings, { bedrooms: 0 }), 'bedroom-area')).toBe('needs-decision');
  expect(outcomeOf(cottage().rows(heatPumps, { source: 'other' }), 'heat-pumps')).toBe('needs-decision');
});

describe('Q4 by ΣUA', () => {
  // The windows' limit at 18.81 °F is 0.2, to five places.
  const enclosure = (enclosureRoute, roofR, envelopeArea = 3600) =>
    cottage({ enclosureRoute, envelopeArea, designTemperature99: 18.81 })
      .rows(windowTypes, { uValue: 0.25, area: 100 })
      .rows(
        components,
        { area: 2000, resistance: 32, leastResistance: 40 },
        { area: 1500, resistance: roofR, leastResistance: 50 },
      );

  test('a better roof makes up for walls and windows that miss', () => {
    const each = enclosure('each', 121);
    expect(['window-u', 'opaque-r', 'total-ua'].map((name) => outcomeOf(each, name))).toEqual([
      'fail',
      'fail',
      undefined,
    ]);
    const total = enclosure('total', 121);
    expect(['window-u', 'opaque-r', 'total-ua'].map((name) => outcomeOf(total, name))).toEqual([
      undefined,
      undefined,
      'pass',
    ]);
    expectNear(resultOf(total, 'total-ua').comparison.limit.value, 100, 0.001);
    expect(outcomeOf(enclosure('total', 119), 'total-ua')).toBe('fail');
  });

  test.each([
    [121, 3673, 'pass'],
    [121, 3674, 'needs-decision'],
    [121, 3529, 'needs-decision'],
    [119, 3674, 'fail'],
  ])('with a roof of R-%d, 3,600 ft² of components in an envelope of %d ft²: %s', (roofR, envelopeArea, outcome) => {
    const result = resultOf(enclosure('total', roofR, envelopeArea), 'total-ua');
    expect([result.outcome, hasNote(result, 'warning')]).toEqual([outcome, outcome === 'fail']);
  });
});

test('Q8 weighs fixtures by their power', () => {
  const lit = (count) =>
    cottage().rows(fixtures, { count, watts: 10, lumens: 1000 }, { count: 1, watts: 60, lumens: 800 });
  expect([outcomeOf(lit(25), 'lighting'), outcomeOf(lit(24), 'lighting')]).toEqual(['pass', 'fail']);
});

describe('Q9', () => {
  const heater = { kind: 'water-heater', count: 1, rating: 1.975 };
  // 3 occupants × 662.9 kWh of hot water ÷ 1.975.
  const HEATER_KWH = 1006.9;
  const pooled = (...items) =>
    cottage({ equipmentRoute: 'total' })
      .rows(ventilators, { fanPower: 0.83, airflow: 100 })
      .rows(fixtures, { count: 10, watts: 10, lumens: 830, hours: 2 })
      .rows(equipment, ...items);
  const FAN_AND_LIGHT_KWH = 727.08 + 73;

  test.each([
    ['water-heater', 1.975, -1, 0],
    ['washer', 135, 1, 2 * 135],
    ['dryer', 3.93, -1, 405.65],
    ['dishwasher', 239, 1, 2 * 239],
    ['refrigerator', 315, 1, 2 * 315],
    ['freezer', 450, 1, 2 * 450],
    ['ceiling-fan', 220.1, -1, 2 * 84.1],
    ['pool-pump', 9.3, -1, 2 * 158.5],
    ['charger', 1.81, 1, 31.71],
    ['thermostat', 0.17, 1, 2.98],
  ])('two of %s are held to %d, alone and in the pool', (kind, limit, direction, kwh) => {
    const [level, beyond] = [limit, limit + direction * 0.001].map((rating) =>
      pooled(heater, { kind, count: 2, rating }),
    );
    expectNear(resultOf(level, 'trade-off').comparison.limit.value, FAN_AND_LIGHT_KWH + HEATER_KWH + kwh, 0.1);
    expect([level, beyond].map((review) => outcomeOf(review, 'trade-off'))).toEqual(['pass', 'fail']);
    const alone = [level, beyond].map((review) =>
      outcomeOf(review.set(choices, { equipmentRoute: 'each' }), 'equipment'),
    );
    expect(alone).toEqual(['pass', 'fail']);
  });

  test('a good water heater cures poor fans, lights and appliances, but not a long duct', () => {
    const review = pooled({ ...heater, rating: 3.95 }, { kind: 'washer', count: 1, rating: 200 })
      .rows(ventilators, { fanPower: 1, airflow: 100, ductLength: 30 })
      .rows(fixtures, { count: 10, watts: 20, lumens: 830, hours: 2 });
    const outcomes = () =>
      ['fan-power', 'lighting', 'equipment', 'trade-off', 'duct-length'].map((name) => outcomeOf(review, name));
    expect(outcomes()).toEqual([undefined, undefined, undefined, 'pass', 'fail']);
    expectNear(resultOf(review, 'trade-off').comparison.value.value, HEATER_KWH / 2 + 200 + 876 + 146, 0.1);
    review.set(choices, { equipmentRoute: null });
    expect(outcomes()).toEqual(['fail', 'fail', 'fail', undefined, 'fail']);
  });

  test.each([
    ['total', 'trade-off'],
    ['each', 'equipment'],
  ])('by %s, the list needs a water heater', (equipmentRoute, name) => {
    const result = resultOf(pooled({ kind: 'washer', count: 1, rating: 100 }).set(choices, { equipmentRoute }), name);
    expect([result.outcome, gaps(result)]).toEqual(['incomplete', ['phius-equipment']]);
  });
});
