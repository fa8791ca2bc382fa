import { expect, test } from 'vitest';
import { groundOf } from '../../../../core/physics/assembly/ground.ts';
import { expectDigits, expectNear, refusalOf } from './support.ts';

const floor = (more = {}) =>
  groundOf({ areaM2: 80, perimeterM: 36, wallThicknessMm: 300, floorResistance: 0, ...more });
const edge = (orientation, more = {}) => ({ orientation, extentM: 1, resistance: 2, thicknessMm: 80, ...more });
const BASEMENT = { depthM: 2.5, floorResistance: 2, wallResistance: 2.5 };

test.each([
  ['a bare slab', {}, { characteristicDimensionM: '4.444', floorEquivalentThicknessM: '0.72', floorU: '0.8214' }],
  ['an insulated slab', { floorResistance: 3 }, { floorEquivalentThicknessM: '6.72', floorU: '0.2285' }],
  ['a basement', BASEMENT, { floorU: '0.2500', wallU: '0.2595', heatTransfer: '43.35' }],
  ['a basement with bare walls', { ...BASEMENT, wallResistance: 0.2 }, { wallU: '0.8380', heatTransfer: '95.41' }],
])('%s', (_, more, figures) => {
  for (const [name, printed] of Object.entries(figures)) expectDigits(floor(more)[name], printed);
});

test.each([
  ['horizontal', '-0.4301', '0.6279'],
  ['vertical', '-0.6180', '0.5433'],
])('%s edge insulation', (orientation, psi, u) => {
  const { edges, floorU } = floor({ edges: [edge(orientation)] });
  expectDigits(edges[0].psi, psi);
  expectDigits(floorU, u);
});

test('of both kinds, only the better counts', () => {
  const { edges, floorU } = floor({ edges: [edge('horizontal'), edge('vertical')] });
  expect(edges.map(({ counts }) => counts)).toEqual([false, true]);
  expectDigits(floorU, '0.5433');
});

test.each([
  ['clay', 1.5],
  ['sand', 2],
  ['rock', 3.5],
])('%s conducts %d', (soil, soilConductivity) => {
  expect(floor({ soil })).toEqual(floor({ soilConductivity }));
});

test('the junction adds to the heat transfer', () =>
  expectNear(floor({ junctionPsi: 0.1 }).heatTransfer - floor().heatTransfer, 3.6, 1e-9));

test.each([
  ['oneSoil at soilConductivity', { soil: 'clay', soilConductivity: 2 }, { soil: 'clay' }],
  ['needed at wallResistance', { depthM: 2 }, BASEMENT],
  ['wallWithoutDepth at depthM', { wallResistance: 2 }, { wallResistance: 2, depthM: 0.01 }],
  ['edgeOfBasement at edges', { ...BASEMENT, edges: [edge('vertical')] }, { ...BASEMENT, edges: [] }],
  [
    'uselessEdge at edges.0.resistance',
    { edges: [edge('vertical', { resistance: 0.039 })] },
    { edges: [edge('vertical', { resistance: 0.04 })] },
  ],
  [
    'edgeTooLarge at edges.0.extentM',
    { edges: [edge('vertical', { extentM: 100, resistance: 100 })] },
    { edges: [edge('vertical', { extentM: 2, resistance: 100 })] },
  ],
])('%s', (refusal, refused, accepted) => {
  expect([refusalOf(() => floor(refused)), refusalOf(() => floor(accepted))]).toEqual([refusal, 'accepted']);
});
