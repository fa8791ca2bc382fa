import { airtightnessTests, testPoints, testSeries } from '../../../review/airtightness/fields.ts';
import { addClimate, insulation, solid } from '../../../review/assemblies/build.ts';
import type { Draft } from '../../../review/draft.ts';
import { testScope } from '../../../review/dwelling-tests/fields.ts';
import { instruments } from '../../../review/instruments/fields.ts';
import type { ThingRef } from '../../../review/project.ts';

// Every figure is made up, and typical of its kind.

export const MADE_UP = 'Made up for this sample';

const mass = (density: number, specificHeat: number, mu: number) => ({ density, specificHeat, mu, source: MADE_UP });

export const plaster = (mm: number) => solid('Lime plaster', mm, 0.7, { category: 'plaster', ...mass(1400, 1000, 10) });
export const render = (mm: number) => solid('Render', mm, 0.8, { category: 'plaster', ...mass(1500, 1000, 15) });
export const hollowBrick = (mm: number) =>
  solid('Hollow brick', mm, 0.25, { category: 'masonry', ...mass(850, 1000, 8) });
export const solidBrick = (mm: number) =>
  solid('Solid brick', mm, 0.7, { category: 'masonry', ...mass(1700, 1000, 10) });
export const concrete = (mm: number) => solid('Concrete', mm, 2.3, { category: 'concrete', ...mass(2300, 1000, 100) });
export const screed = (mm: number) => solid('Screed', mm, 1.4, { category: 'concrete', ...mass(2000, 1000, 30) });
export const crossLaminated = (mm: number) =>
  solid('Cross-laminated timber', mm, 0.13, { category: 'timber', ...mass(480, 1600, 50) });
export const mineralWool = (mm: number) => insulation('Mineral wool', mm, 0.036, mass(110, 1030, 1));
export const polystyrene = (mm: number) => insulation('Extruded polystyrene', mm, 0.035, mass(35, 1450, 150));
export const mineralFoam = (mm: number) => insulation('Mineral foam board', mm, 0.045, mass(110, 1300, 3));

export function addValleyClimate(draft: Draft): void {
  const year = {
    outdoorC: [-0.5, 2.5, 7.2, 11.4, 15.8, 19.4, 21.6, 20.8, 16.9, 11.2, 4.6, 0.3],
    outdoorRh: [72, 64, 58, 58, 61, 62, 63, 66, 70, 75, 77, 76],
  };
  addClimate(draft, year, {
    climateName: 'Sample valley',
    climateSource: MADE_UP,
    indoorModel: 'continental',
    highOccupancy: false,
  });
}

export function addInstruments(draft: Draft) {
  const calibration = { calibratedOn: '2026-03-02', validUntil: '2027-03-01' };
  return {
    fan1: draft.add(instruments, { kind: 'fan', name: 'Example fan', serial: 'F-0002', ...calibration }).id,
    gauge1: draft.add(instruments, { kind: 'gauge', name: 'Example gauge', serial: 'G-0002', ...calibration }).id,
  };
}

/** Each is a pressure in Pa, and how far its flow strays from the curve. */
const STATIONS = [
  [62, 1.004],
  [54, 0.993],
  [46, 1.008],
  [38, 0.996],
  [30, 1.006],
  [22, 0.991],
  [14, 1.003],
] as const;
const EXPONENT = 0.66;

interface SampleTest {
  name: string;
  date: string;
  volumeM3: number;
  /** Roughly what the readings give. */
  n50: number;
  dwelling?: ThingRef;
}

export function addIsoTest(draft: Draft, used: ReturnType<typeof addInstruments>, given: SampleTest): void {
  const { name, date, volumeM3, n50, dwelling } = given;
  const test = draft.add(airtightnessTests, {
    name,
    date,
    purpose: 'final',
    tester: 'Example Testing (fictional)',
    method: 'iso-9972',
    fit: 'unweighted',
    readings: 'flow',
    pressures: 'raw',
    flows: 'nominal',
    preparation: 'sealed',
    volume: volumeM3,
    volumeBasis: 'net',
    height: dwelling ? 2.7 : 6,
    wind: 1.5,
    ...used,
  });
  draft.set(test, testScope, dwelling ? { covers: 'dwelling', dwelling: dwelling.id } : { covers: 'building' });
  for (const [direction, sign] of [['depressurisation', -1] as const, ['pressurisation', 1] as const]) {
    const conditions = { indoorC: 19, outdoorC: 14, baselineBeforePa: -0.4, baselineAfterPa: -0.6 };
    const series = draft.add(testSeries, { direction, ...conditions }, test);
    for (const [pa, stray] of STATIONS) {
      const flow = Math.round(n50 * volumeM3 * (pa / 50) ** EXPONENT * stray * (1 + 0.02 * sign));
      draft.add(testPoints, { buildingPa: sign * pa - 0.5, flow }, series);
    }
  }
}
