import { expect, test } from 'vitest';
import { addClimate, bridge, insulation } from '../../../../core/review/assemblies/build.ts';
import * as figures from '../../../../core/review/assemblies/figures.ts';
import { HUMID_CLIMATE } from '../../../fixtures/assemblies.ts';
import { expectDigits } from '../../physics/assembly/support.ts';
import { CONCRETE, enter, G1, sheet, U1 } from './support.ts';

const { readU, readTimeShift, readCondensatePeak } = figures;

function inClimate(layers, entries = {}) {
  const entered = enter(layers, entries);
  addClimate(entered.draft, HUMID_CLIMATE);
  return entered;
}

const G2 = [sheet(0.05, 0.1), sheet(2.5, 0.1), sheet(0.1, 2), sheet(1, 0.05), sheet(0.02, 5)];

test.each([
  ['readU', U1, 'submittedU', '0.2085'],
  ['readLayerResistance', U1, 'submittedResistance', '4.626'],
  ['readPlaneFrsi', G1, 'submittedFrsi', '0.927'],
  ['readTimeShift', [CONCRETE], 'submittedShift', '5.68'],
  ['readDecrement', [CONCRETE], 'submittedDecrement', '0.514'],
  ['readY11', [CONCRETE], 'submittedY11', '5.704'],
  ['readCondensatePeak', G2, 'submittedPeak', '2333'],
  ['readWorstPlanePeak', G2, 'submittedPlanePeak', '1987'],
  ['readCondensateRemainder', G2, 'submittedRemainder', '229'],
])('%s gives ours, the submitted one, or both', (name, layers, submitted, ours) => {
  const both = inClimate(layers, { [submitted]: 0.5 }).read(figures[name]);
  expectDigits(both.pair.ours, ours);
  expect([both.pair.submitted, both.missing]).toEqual([0.5, []]);
  const typed = inClimate([], { [submitted]: 0.5 }).read(figures[name]);
  expect([typed.pair.ours, typed.pair.submitted, typed.missing]).toEqual([undefined, 0.5, []]);
  expect(inClimate([]).read(figures[name])).toMatchObject({
    pair: undefined,
    missing: [expect.stringMatching(/^W1, Layers, or else: Submitted/)],
  });
});

test('a half-typed layer is missing input, whatever is submitted', () => {
  const { pair, missing } = enter([...U1, { name: 'Render', thickness: 10 }], { submittedU: 0.1 }).read(readU);
  expect([pair, missing]).toEqual([undefined, ['W1, Render, Conductivity λ']]);
});

test('layers typed for the U-value alone leave room for a submitted time shift, until a density is typed', () => {
  const entered = enter(U1);
  expect(entered.read(readTimeShift).missing.at(-1)).toBe('W1, or else: Submitted time shift');
  expect(entered.set({ submittedShift: 12 }).read(readTimeShift).pair.submitted).toBe(12);
  const begun = entered.setLayer(0, { density: 900 }).read(readTimeShift);
  expect([begun.pair, begun.missing[0]]).toEqual([undefined, 'W1, Board, Specific heat c']);
});

test('condensation is half typed once there are both a climate and a vapour resistance', () => {
  const layers = [sheet(3, 1), sheet(0.1)];
  expect(enter(layers, { submittedPeak: 9 }).read(readCondensatePeak).pair.submitted).toBe(9);
  expect(inClimate(U1, { submittedPeak: 9 }).read(readCondensatePeak).pair.submitted).toBe(9);
  expect(inClimate(layers, { submittedPeak: 9 }).read(readCondensatePeak)).toMatchObject({
    pair: undefined,
    missing: ['W1, Layer 2, Equivalent air thickness sd'],
  });
});

test('where ISO 6946 does not apply, a submitted figure stands, with a warning', () => {
  const entered = enter([insulation('Wool', 100, 0.04, bridge('Steel', 1, 50))]);
  expect(entered.read(readU).pair).toBeUndefined();
  const { pair, notes } = entered.set({ submittedU: 0.6 }).read(readU);
  expect([pair.ours, pair.submitted, notes]).toEqual([
    undefined,
    0.6,
    [expect.stringMatching(/^warning: Wool.*Metal/)],
  ]);
});

test('only an element in the ground has a U-value with soil', () => {
  const entered = enter(U1, { submittedSoilU: 0.2 });
  expect(entered.read(figures.readSoilU)).toMatchObject({ pair: undefined, missing: [expect.any(String)] });
  expect(entered.set({ outside: 'ground' }).read(figures.readSoilU).pair.submitted).toBe(0.2);
});

test('the trace shows the layers, and each remark once', () => {
  const { inputs, notes } = enter([CONCRETE]).read(readTimeShift, figures.readDecrement);
  expect(inputs).toEqual(['W1, Concrete: 200 mm and 1.8 W/(m·K)']);
  expect(notes).toEqual([expect.stringMatching(/^general-knowledge: The standard surface resistances/)]);
});
