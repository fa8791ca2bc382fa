import { describe, expect, test } from 'vitest';
import { building } from '../../../../core/review/building.ts';
import { evaluate } from '../../../../core/review/evaluate.ts';
import * as air from '../../../../core/schemes/japan/cec-2009/air/fields.ts';
import * as fans from '../../../../core/schemes/japan/cec-2009/fans/fields.ts';
import { setup } from '../../../../core/schemes/japan/cec-2009/fields.ts';
import * as housing from '../../../../core/schemes/japan/cec-2009/housing/fields.ts';
import { jpCec2009 } from '../../../../core/schemes/japan/cec-2009/index.ts';
import * as lifts from '../../../../core/schemes/japan/cec-2009/lifts/fields.ts';
import * as lighting from '../../../../core/schemes/japan/cec-2009/lighting/fields.ts';
import { envelope } from '../../../../core/schemes/japan/cec-2009/pal.ts';
import { houseSample, officeSample } from '../../../../core/schemes/japan/cec-2009/samples.ts';
import * as water from '../../../../core/schemes/japan/cec-2009/water/fields.ts';
import { site } from '../../../../core/schemes/japan/common/fields.ts';
import { draftOf } from '../support.ts';

/** "value/limit outcome", to four decimals. */
function summarise(project, id) {
  const result = evaluate(project, jpCec2009).results.find((one) => one.id === id);
  const figures = result?.comparison && [result.comparison.value, result.comparison.limit];
  return [figures?.map(({ value }) => Number(value.toFixed(4))).join('/'), result?.outcome ?? 'absent']
    .join(' ')
    .trim();
}

/** Judges one rule. Arrays among the answers are the rows of the list of that name. */
const judging = (id, fields, lists, usual) => (changes, expected) => {
  const { use = 'office', m2 = 1000, storeys = 3, ...answers } = { ...usual, ...changes };
  const draft = draftOf();
  draft.set(draft.building, { ...building, ...site }, { storeys, floorArea: m2 });
  const review = draft.addReview(jpCec2009.id);
  draft.set(review, setup, { use });
  for (const [name, answer] of Object.entries(answers).filter(([, one]) => one !== null)) {
    if (!Array.isArray(answer)) draft.set(review, fields, { [name]: answer });
    else for (const row of answer) draft.add(lists[name], row, review);
  }
  expect(summarise(draft.project, id)).toBe(expected);
};

test.each([
  [officeSample, 'pal', '342/375 pass'],
  [officeSample, 'air-conditioning', '125/100 pass'],
  [officeSample, 'lighting', '0.7431/1 pass'],
  [officeSample, 'hot-water', '1.5965/1.6 pass'],
  [officeSample, 'lifts', '0.7111/1 pass'],
  [houseSample, 'heat-loss', '2.3302/2.835 pass'],
  [houseSample, 'summer-gain', '0.0415/0.07 pass'],
])('the samples hold the worked examples: %#', (sample, id, expected) => {
  expect(summarise(draftOf(sample).project, id)).toBe(expected);
});

test.each([
  [{ pal: 375 }, '375/375 pass'],
  [{ pal: 375.1 }, '375.1/375 fail'],
  [{ storeys: 1, storeyArea: 40 }, '300/720 pass'],
  [{ pal: 301, m2: 900 }, '301/375 needs-decision'],
  [{ m2: 900 }, '300/375 pass'],
  [{ storeyArea: 900 }, '300/300 pass'],
  [{ use: 'hotel', storeyArea: 300, isCold: true }, '300/470 pass'],
  [{ use: 'hotel' }, 'incomplete'],
  [{ use: 'factory' }, 'absent'],
])('PAL with %j', judging('pal', envelope, {}, { pal: 300, storeyArea: 150, m2: 450 }));

describe('air conditioning', () => {
  const unit = { cooling: 56, coolingPower: 16, coolingFuel: 0, heating: 63, heatingPower: 17, heatingFuel: 0 };
  const burning = (kw, cop) => ({
    cooling: kw,
    coolingPower: 0,
    coolingFuel: kw / cop,
    heating: kw,
    heatingPower: 0,
    heatingFuel: kw / cop,
  });
  const usual = {
    route: 'simple',
    region: 'III',
    tariff: 'standard',
    exchangers: 'none',
    isPackaged: true,
    sources: [unit],
  };
  const points = { route: 'points', outdoorAirPoints: 0, outdoorUnitPoints: -10 };

  test('the mean COP is 1.3290 by the simplified weights', () => {
    const { steps } = evaluate(draftOf(officeSample).project, jpCec2009).results.find(({ code }) => code === 'AC');
    expect(steps.find(({ label }) => label.id.endsWith('cop')).value.value.toFixed(4)).toBe('1.3290');
  });

  test.each([
    [{ route: 'ratio', cec: 1.5, m2: 9000 }, '1.5/1.5 pass'],
    [{ route: 'ratio', cec: 1.501 }, '1.501/1.5 fail'],
    [{ m2: 1999 }, '125/100 pass'],
    [{ tariff: 'night' }, '125/100 needs-decision'],
    [{ ...points, tariff: 'night' }, '145/100 needs-decision'],
    [{ m2: 2000 }, 'fail'],
    [{ sources: [burning(10, 1.25)] }, '125/100 pass'],
    [{ sources: [burning(10, 1.24)] }, '85/100 fail'],
    [{ sources: [burning(10, 0.99)], exchangers: 'bypass' }, '90/100 fail'],
    [{ isPackaged: false, use: 'hospital', region: 'I', exchangers: 'plain' }, '90/100 fail'],
    [{ sources: [{ ...unit, coolingPower: 0 }] }, 'incomplete'],
    [{ ...points, m2: 5000 }, '145/100 pass'],
    [{ ...points, m2: 5001 }, 'fail'],
    [{ ...points, sources: [burning(70, 1.15), burning(30, 0.9)] }, '125/100 pass'],
    [{ ...points, sources: [burning(69, 1.3), burning(31, 0.9)] }, '85/100 fail'],
    [{ ...points, outdoorAirPoints: 11 }, '156/100 needs-decision'],
    [{ ...points, outdoorAirPoints: null }, 'incomplete'],
    [{ route: 'none' }, 'not-applicable'],
    [{ route: null }, 'incomplete'],
  ])('with %j', judging('air-conditioning', { route: air.route, ...air.air }, air, usual));
});

describe('ventilation', () => {
  const fan = { power: 7.4, flow: 20_000, hours: 3000 };
  const motors = (...efficient) => efficient.map((isEfficient) => ({ power: 3, isEfficient }));
  const points = { route: 'points', control: 'none', paired: 'limited' };

  test.each([
    [{}, '1.0065/1 fail'],
    [{ fans: [{ ...fan, annual: 22_056 }] }, '1/1 pass'],
    [{ fans: [{ ...fan, power: 5.5 }, { power: 0.2 }] }, '0.7481/1 pass'],
    [{ fans: [{ ...fan, power: 5.4 }, { power: 0.2 }] }, 'not-applicable'],
    [{ fans: [] }, 'incomplete'],
    [{ ...points, fans: motors(true, true, false) }, '130/100 pass'],
    [{ ...points, fans: motors(true, false, false) }, '110/100 pass'],
    [{ ...points, fans: motors(true, false, false, false) }, '90/100 fail'],
  ])(
    'with %j',
    judging('ventilation', { route: fans.route, ...fans.ventilation }, fans, { route: 'ratio', fans: [fan] }),
  );
});

describe('lighting', () => {
  const bare = {
    area: 400,
    lamp: 'other',
    luminaire: 'other',
    controls: 0,
    taskAmbient: 'none',
    width: 2,
    depth: 2,
    height: 2,
    ceiling: 69,
    walls: 50,
    floor: 10,
  };
  const good = {
    ...bare,
    area: 600,
    lamp: 'fluorescent',
    efficacy: 100,
    luminaire: 'open',
    output: 0.85,
    controls: 1,
    width: 20,
    depth: 10,
    ceiling: 70,
    walls: 30,
  };
  const lit = {
    area: 100,
    power: 13,
    standard: 10,
    hours: 1000,
    control: 'none',
    controlsGlare: true,
    isMainRoom: false,
  };
  const one = (route, base, changes) => ({ route, zones: [{ ...base, ...changes }] });

  test.each([
    [{ zones: [good, bare] }, '104.6/100 pass'],
    [one('points', good, { efficacy: 99, output: 0.79, walls: 29 }), '103/100 pass'],
    [one('points', good, { efficacy: 89, output: 0.9, controls: 3, height: 4 }), '120/100 pass'],
    [one('points', bare, { lamp: 'led', luminaire: 'cover', output: 0.6 }), '98/100 fail'],
    [one('simple', bare, { controls: 2 }), '102/100 pass'],
    [one('simple', bare, { controls: 3 }), 'incomplete'],
    [one('simple', bare, { controls: 3, controlRow: 'two' }), '102/100 pass'],
    [one('simple', bare, { lamp: 'fluorescent', isHighFrequency: true }), '92/100 fail'],
    [one('ratio', lit, {}), '1/1 pass'],
    [one('ratio', lit, { power: 13.1 }), '1.0077/1 fail'],
    [one('ratio', lit, { control: 'zoning' }), 'incomplete'],
    [one('ratio', lit, { control: 'zoning', factor: 0.89 }), 'incomplete'],
    [one('ratio', lit, { control: 'zoning', factor: 0.9 }), '0.9/1 pass'],
    [{ ...one('ratio', lit, { isMainRoom: true, lux: 400 }), use: 'school' }, '1.25/1 fail'],
  ])('with %j', judging('lighting', { route: lighting.route }, lighting, { route: 'points' }));
});

describe('hot water', () => {
  const use = (kind, volume) => ({ kind, volume, used: 43, supplied: 15 });
  const [oil, power] = [
    { kind: 'heavy-oil', amount: 16_000 },
    { kind: 'standard', amount: 3000 },
  ];
  const ratio = { route: 'ratio', pipeLength: 120, draws: [use('other', 3650)], fuels: [oil, power] };
  const plain = { circulation: '2', primary: 'none', hasShortLegs: false, pump: 'none' };
  const points = {
    ...{ ...plain, route: 'points', valves: 'half', hasPrimaryValves: false, layout: 'none', isPrimaryInside: false },
    ...{
      hasAutomaticTaps: true,
      hasSavingShowers: true,
      efficiency: 82,
      draws: [use('basin', 100), use('shower', 200), use('other', 700)],
    },
  };
  const best = {
    ...{ route: 'simple', circulation: '1', primary: '2', hasShortLegs: true, pump: 'stopping', hasClass3Valves: true },
    ...{ hasShortPipes: true, hasAnyAutomaticTaps: true, isCondensing: true, usesSolar: true, preheats: true },
  };

  test.each([
    [{ ...ratio, pipeLength: 70 }, '1.5965/1.5 fail'],
    [{ ...ratio, pipeLength: 70.1 }, '1.5965/1.6 pass'],
    [{ ...ratio, pipeLength: 221 }, '1.5965/1.9 pass'],
    [{ ...ratio, fuels: [{ kind: 'other', amount: 1 }] }, 'incomplete'],
    [{ ...ratio, fuels: [power, { kind: 'night', amount: 0 }] }, '0.0682/1.6 incomplete'],
    [{ ...ratio, draws: [{ ...use('other', 1), used: 15 }] }, 'incomplete'],
    [{ ...ratio, fuels: [{ ...oil, amount: 0 }] }, 'incomplete'],
    [{ ...points, solarHeat: 235_200 }, '309/100 needs-decision'],
    [{ ...points, preheat: 28 }, '209/100 pass'],
    [{ ...points, preheat: 35 }, '234/100 needs-decision'],
    [points, '109/100 pass'],
    [{ ...points, efficiency: 79.9, hasSavingShowers: false }, '99/100 fail'],
    [{ ...points, solarHeat: 11_760, preheat: 1.4 }, '124/100 pass'],
    [best, 'incomplete'],
    [{ ...best, base: 30 }, '88/100 fail'],
  ])('with %j', judging('hot-water', { route: water.route, ...water.water }, water, {}));
});

describe('lifts', () => {
  const cars = (...drives) => drives.map((drive) => ({ drive, load: 1000, speed: 90, hours: 2000 }));
  const usual = {
    route: 'ratio',
    capacityBy: 'handling',
    isSingleCompany: true,
    handling: 0.25,
    lifts: cars('vvvf', 'vvvf', 'vvvf'),
  };
  const interval = { capacityBy: 'interval', interval: 45 };

  test.each([
    [{}, '1/1 pass'],
    [{ handling: 0.26 }, '1.04/1 fail'],
    [{ use: 'hotel', handling: 0.15 }, '1/1 pass'],
    [{ ...interval, storeys: 4, m2: 9000 }, '1/1 pass'],
    [{ ...interval, storeys: 5, m2: 4000, interval: 24 }, '1.25/1 fail'],
    [{ ...interval, storeys: 5, m2: 4001 }, 'fail'],
    [{ ...interval, use: 'hotel' }, 'fail'],
    [{ lifts: cars('vvvf', 'vvvf') }, 'not-applicable'],
    [{ route: 'points', lifts: cars('vvvf', 'ac-feedback', 'ac-feedback') }, '100/100 pass'],
    [{ route: 'points', lifts: cars('ward-leonard', 'ac-feedback', 'ac-feedback') }, '80/100 fail'],
    [{ use: 'school' }, 'absent'],
  ])('with %j', judging('lifts', { route: lifts.route, ...lifts.service }, lifts, usual));
});

describe('housing', () => {
  const fields = { ...housing.home, ...housing.limits };
  const usual = {
    ...{
      use: 'housing',
      region: 'III',
      method: 'coefficients',
      floorArea: 100,
      volume: 200,
      airChanges: 0.5,
      relief: 'none',
    },
    ...{ parts: [{ beyond: 'outdoors', area: 205, u: 1 }], gains: [{ facing: 'roof', surface: 70, eta: 0.1 }] },
  };
  const passive = { relief: 'passive', measures: 'i-iv', sunRegion: 'ha' };

  test.each([
    [{}, '2.4/2.4 pass'],
    [{ edges: [{ side: 'crawl', length: 1, perLength: 1 }] }, '2.407/2.4 fail'],
    [{ parts: [{ beyond: 'ground', area: 205, u: 1 }] }, '2.4/2.4 incomplete'],
    [{ region: 'V', confirmsBlanks: false, qLimit: 3.7 }, '2.4/3.7 pass'],
    [{ region: 'V', confirmsBlanks: false, qLimit: 3.8 }, 'incomplete'],
    [{ airChanges: 0.4 }, '2.33/2.4 needs-decision'],
    [{ relief: 'small-flat' }, '2.4/2.4 pass'],
    [passive, '2.4/2.76 pass'],
    [{ ...passive, region: 'VI' }, '2.4/3.7 pass'],
    [{ ...passive, measures: 'i-v' }, 'incomplete'],
    [{ ...passive, measures: 'i-v', factor: 1.1 }, '2.4/2.64 pass'],
    [{ ...passive, measures: 'i-v', factor: 1.15 }, '2.4/2.76 needs-decision'],
    [{ region: 'V' }, 'incomplete'],
    [{ region: 'V', confirmsBlanks: false, qLimit: 2.3 }, '2.4/2.3 fail'],
  ])('Q with %j', judging('heat-loss', fields, housing, usual));

  test.each([
    [{}, '0.07/0.07 pass'],
    [{ region: 'VI' }, '0.07/0.06 fail'],
    [{ region: 'II' }, 'incomplete'],
    [{ region: 'IV', confirmsBlanks: false, muLimit: 0.07 }, '0.07/0.07 pass'],
    [{ region: 'IV', confirmsBlanks: false, muLimit: 0.7 }, 'incomplete'],
    [{ gains: [] }, 'incomplete'],
  ])('μ with %j', judging('summer-gain', fields, housing, usual));

  test.each([
    [{ load: 390 }, '390/390 pass'],
    [{ load: 391, degreeDays: 4500 }, '391/390 fail'],
    [{ load: 391, degreeDays: 5000 }, '391/435 pass'],
  ])(
    'the annual load with %j',
    judging('annual-load', fields, housing, { use: 'housing', region: 'I', method: 'load' }),
  );
});
