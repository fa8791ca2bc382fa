import { expect, test } from 'vitest';
import { assemblyCalculation, groundCalculation } from '../../../../core/physics/assembly/calculation.ts';
import { G1_LAYERS, NORMAL_CLIMATE as climate, sheet, slab } from '../../../fixtures/assemblies.ts';
import { expectDigits, refusalOf, wall } from './support.ts';

const WOOL = { ...slab(100, 0.04), insulation: true };
const PINS = { perM2: 5, diameterMm: 5, conductivity: 50 };
const bridged = (conductivity, fraction = 0.1) => ({ ...WOOL, bridge: { fraction, conductivity } });
const air = (thicknessMm, openingsMm2?) => ({ thicknessMm, air: { openingsMm2 } });
const of = (...layers) => ({ layers });
const pinned = (layer, more = {}) => ({ layers: [layer], corrections: { fasteners: { ...PINS, ...more } } });

test.each([
  ['noLayers at layers', of(), of(WOOL)],
  ['noLayers at layers', of(air(40, 1500), WOOL), of(WOOL, air(40, 1500))],
  ['noResistance at layers', { ...of(sheet(0, 1)), rsi: 0, rse: 0 }, { ...of(sheet(0, 1)), rsi: 0 }],
  ['needed at rsi', { ...of(WOOL), heatFlow: undefined }, { ...of(WOOL), heatFlow: undefined, rsi: 0.13 }],
  ['needed at heatFlow', { ...of(air(40)), heatFlow: undefined, rsi: 0.13 }, of(air(40))],
  ['needed at layers.0.thicknessMm', of({ conductivity: 1 }), of({ resistance: 1 })],
  ['oneKind at layers.0.conductivity', of({ ...WOOL, resistance: 1 }), of(WOOL)],
  ['oneKind at layers.0.conductivity', of({ thicknessMm: 10 }), of(WOOL)],
  ['oneVapour at layers.0.sdM', of({ ...WOOL, mu: 1, sdM: 1 }), of({ ...WOOL, mu: 1 })],
  ['noThickness at layers.0.thicknessMm', of(air(0)), of(air(0.1))],
  ['hugeResistance at layers.0.conductivity', of(slab(1001, 0.01)), of(slab(1000, 0.01))],
  ['thickAir at layers.1.thicknessMm', of(WOOL, air(301)), of(WOOL, air(300))],
  ['thickAir at layers.1.thicknessMm', of(WOOL, air(900, 1499)), of(WOOL, air(900, 1500))],
  ['manyBridges at layers.6.bridge.fraction', of(...Array(7).fill(bridged(0.05))), of(...Array(6).fill(bridged(0.05)))],
  ['metal at layers.0.bridge.conductivity', of(bridged(10, 0.0001)), of(bridged(9.9, 0.0001))],
  // The ratio of the bounds is 1.504, then 1.498.
  ['bounds at layers.0.bridge.conductivity', of(bridged(0.91)), of(bridged(0.9))],
  ['noInsulation at layers', pinned(slab(100, 0.04)), pinned(WOOL)],
  [
    'insulationThickness at layers.0.thicknessMm',
    pinned({ resistance: 2, insulation: true }),
    pinned({ resistance: 2, insulation: true, thicknessMm: 80 }),
  ],
  ['oneFastener at corrections.fasteners.chi', pinned(WOOL, { chi: 0.002 }), pinned(WOOL)],
  [
    'longFastener at corrections.fasteners.lengthMm',
    pinned(WOOL, { lengthMm: 100.1 }),
    pinned(WOOL, { lengthMm: 100 }),
  ],
  ['needed at layers.1.density', of(slab(100, 1, 2000, 1000), WOOL), of(slab(100, 1, 2000, 1000), sheet(1, 1))],
  ['tooMassive at layers', of(slab(5000, 0.05, 2300, 1000)), of(slab(4800, 0.05, 2300, 1000))],
  ['needed at layers.0.mu', { ...of(WOOL), climate }, { ...of({ ...WOOL, mu: 1 }, air(20)), climate }],
  ['noVapourResistance at layers', { ...of(sheet(1, 0)), climate }, { ...of(sheet(1, 0.001)), climate }],
  [
    'notForModel at climate.indoorC',
    { layers: G1_LAYERS, climate: { ...climate, indoor: 'continental' } },
    { layers: G1_LAYERS, climate },
  ],
  [
    'needed at climate.indoorRh',
    { layers: G1_LAYERS, climate: { ...climate, indoorRh: undefined } },
    { layers: G1_LAYERS, climate },
  ],
])('%s', (refusal, refused, accepted) => {
  expect([refused, accepted].map((input) => refusalOf(() => wall(input.layers, input)))).toEqual([refusal, 'accepted']);
});

const GROUND = { areaM2: 80, perimeterM: 36, wallThicknessMm: 300, floorResistance: 0 };

test.each([
  ['layers.0.conductivity', of(slab(100, 0))],
  ['layers.0.conductivity', of(slab(100, NaN))],
  ['layers.0.thicknessMm', of(slab(-1, 1))],
  ['layers.0.thicknessMm', of(slab(Infinity, 1))],
  ['layers.0.bridge.fraction', of(bridged(0.13, 1.01))],
  ['climate.indoorRh.11', { ...of(WOOL), climate: { ...climate, indoorRh: climate.indoorRh.with(11, 101) } }],
  ['climate.outdoorC', { ...of(WOOL), climate: { ...climate, outdoorC: [1] } }],
  ['perimeterM', { ...GROUND, perimeterM: 0 }],
])('calc names %s', (path, input) => {
  const calculation = input.layers ? assemblyCalculation : groundCalculation;
  expect(calculation.input.safeParse(input).error.issues.map((issue) => issue.path.join('.'))).toEqual([path]);
});

test('calc gives the figures, with its remarks in words', () => {
  const run = (calculation, input) => calculation.run(calculation.input.parse(input));
  const roof = run(assemblyCalculation, { heatFlow: 'up', layers: G1_LAYERS, climate });
  expectDigits(roof.condensation.peakGm2, '0.567');
  expect(roof.remarks).toContainEqual({ kind: 'information', text: expect.stringMatching(/ignores capillary flow/) });
  const ground = run(groundCalculation, GROUND);
  expectDigits(ground.floorU, '0.8214');
  expect(ground.remarks).toContainEqual({ kind: 'information', text: expect.stringMatching(/sand or gravel/) });
});
