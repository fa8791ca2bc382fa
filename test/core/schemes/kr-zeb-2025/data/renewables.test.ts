import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { MONTHS } from '../../../../../core/schemes/kr-zeb-2025/common/month-rows.ts';
import { byMonth, yearOf } from '../../../../../core/schemes/kr-zeb-2025/common/months.ts';
import { chooseDemonstrationClimate } from '../../../../../core/schemes/kr-zeb-2025/data/build.ts';
import { addRoofArray } from '../../../../../core/schemes/kr-zeb-2025/renewables/build.ts';
import { renewable, renewableMonths, renewables } from '../../../../../core/schemes/kr-zeb-2025/renewables/fields.ts';
import { needRenewables } from '../../../../../core/schemes/kr-zeb-2025/renewables/read.ts';
import { renewablesTopic } from '../../../../../core/schemes/kr-zeb-2025/renewables/topic.ts';
import { calculate, factsOf, newDraft, read, refusalOf, say } from './support.ts';

const always = (figure) => byMonth(() => figure);
const run = (system, more = {}) => calculate('kr-renewables', { system: { isOnSite: true, ...system }, ...more });
const january = (system) => run(system).productions[0].producedKwh[0];

const ARRAY = {
  source: 'photovoltaic',
  modules: { peakKw: 10 },
  ventilation: 'moderate',
  isOnGrid: true,
  irradianceWm2: always(100),
  shading: 1,
};
const UNSHADED = 74.4 * 10 * 0.8 * 0.9;

describe('photovoltaics', () => {
  test.each([
    [{}, UNSHADED],
    [{ isOnGrid: false, ventilation: 'none' }, 744 * 0.76 * 0.85],
    [{ inverterEfficiency: 0.97, ventilation: 'strong', shading: 0.5 }, 744 * 0.82 * 0.97 * 0.5],
    [{ modules: { areaM2: 100, efficiency: 'monocrystalline' } }, 1.5 * UNSHADED],
    [{ modules: { areaM2: 100, efficiency: 0.21 } }, 2.1 * UNSHADED],
  ])('%j', (change, kwh) => expect(january({ ...ARRAY, ...change })).toBeCloseTo(kwh, 9));

  // The sun stands at 45°, the modules are 2 m long, and 40 % of the light is diffuse.
  test.each([
    [3, 90, 1],
    [4, 90, 0.7],
    [4, 30, 1 - (0.6 * (1 / ((Math.tan(Math.PI / 6) + 1) * Math.cos(Math.PI / 6)))) / 2],
    [4, 0, 0.7],
    [50, 30, 0.4],
  ])('an obstacle of %d m, 2 m from modules at %d°', (heightM, tiltDegrees, factor) => {
    const sun = { sunAltitudeDegrees: always(45), diffuseShare: always(0.4) };
    const shading = { heightM, baseHeightM: 1, distanceM: 2, moduleLengthM: 2, tiltDegrees, ...sun };
    expect(january({ ...ARRAY, shading }) / UNSHADED).toBeCloseTo(factor, 9);
  });

  test('it takes a surface of the climate, and says that it is a demonstration', () => {
    const system = { ...ARRAY, irradianceWm2: 'S' };
    const { productions, trace } = run(system, { climate: 'seoul-demonstration' });
    expect(productions[0].producedKwh[0]).toBeCloseTo(1.16 * UNSHADED, 9);
    expect(say(trace.notes[0].text)).toContain('demonstration');
    expect(refusalOf(() => run(system))).toContain('none is given');
  });

  test('self-use is half where production equals use, and a battery raises it', () => {
    const selfUse = (change) => run({ ...ARRAY, ...change }, { electricityUseKwh: always(UNSHADED) }).selfUseKwh[0];
    expect(selfUse({})).toBeCloseTo(UNSHADED / 2, 9);
    expect(selfUse({ isOnGrid: false, inverterEfficiency: 0.9, batteryFactor: 1.5 })).toBeCloseTo(0.75 * UNSHADED, 9);
  });

  test('self-use exceeds neither production nor use', () => {
    const property = fc.property(
      fc.nat(400),
      fc.nat(5000),
      fc.integer({ min: 1, max: 10 }),
      (sun, used, batteryFactor) => {
        const system = { ...ARRAY, irradianceWm2: always(sun), isOnGrid: false, batteryFactor };
        const { selfUseKwh, productions } = run(system, { electricityUseKwh: always(used) });
        expect(selfUseKwh[0]).toBeGreaterThanOrEqual(0);
        expect(selfUseKwh[0]).toBeLessThanOrEqual(Math.min(used, productions[0].producedKwh[0]));
      },
    );
    fc.assert(property, { seed: 9 });
  });
});

describe('wind', () => {
  const rotor = { type: 'h-darrieus', diameterM: 2, heightM: 5 };
  const TURBINE = { source: 'wind', rotor, hubHeightM: 10, terrain: 'open', windMs: always(5) };

  test('the yield is a little under that of all speeds, whose mean cube is 6/π of the mean’s', () => {
    const allSpeeds = (0.2 * 0.5 * 1.225 * 10 * (6 / Math.PI) * 125 * 744) / 1000;
    expect(january(TURBINE) / allSpeeds).toBeCloseTo(0.976, 2);
  });

  test('height, rotor and calm', () => {
    const high = january({ ...TURBINE, hubHeightM: 20, terrain: 'city', windMs: always(5 / 2 ** 0.33) });
    expect(high).toBeCloseTo(january(TURBINE), 9);
    expect(january({ ...TURBINE, rotor: { ...rotor, type: 'darrieus' } })).toBeCloseTo(0.65 * high, 9);
    expect(january({ ...TURBINE, rotor: { type: 'horizontal', diameterM: 2 } })).toBeCloseTo((Math.PI / 10) * high, 9);
    expect(january({ ...TURBINE, windMs: always(0) })).toBe(0);
    expect(refusalOf(() => run({ ...TURBINE, windMs: undefined }, { climate: 'seoul-demonstration' }))).toContain(
      'wind',
    );
  });
});

test('a typed production is spread by days, with what is spent on it', () => {
  const [made] = run({
    source: 'other',
    isOnSite: false,
    carrier: 'fuel',
    producedKwh: 3650,
    spentKwh: 365,
  }).productions;
  expect([made.isOnSite, made.carrier, made.producedKwh[1], yearOf(made.spentKwh)]).toEqual([false, 'fuel', 280, 365]);
});

test('a half-filled project names its gaps, and a filled one shows its working', () => {
  const draft = newDraft();
  expect(read(draft, needRenewables).value).toEqual([]);
  const roof = addRoofArray(draft, 'Roof', 10);
  const mast = draft.add(renewables, { name: 'Mast', source: 'wind', site: 'off', rotor: 'horizontal', diameter: 3 });
  expect(read(draft, needRenewables).gaps).toEqual([
    'Monthly climate',
    'Mast, Hub height',
    'Mast, Terrain',
    'Mast, Wind speed from',
  ]);
  chooseDemonstrationClimate(draft);
  draft.set(mast, renewable, { hubHeight: 12, terrain: 'open', windFrom: 'climate' });
  expect(read(draft, needRenewables).gaps).toEqual(['Mast: wind speeds, which the climate lacks']);
  draft.set(mast, renewable, { windFrom: 'typed' });
  for (const month of MONTHS) draft.add(renewableMonths, { month, wind: 4 }, mast);
  expect(read(draft, needRenewables).value).toMatchObject([{ isOnSite: true }, { isOnSite: false, windMs: always(4) }]);
  const [working] = renewablesTopic.worksheets![0]!.workings!(factsOf(draft, roof));
  expect(working!.months.at(-1)!.values[0]).toBeCloseTo(0.083 * 744 * 10 * 0.82 * 0.96, 9);
});
