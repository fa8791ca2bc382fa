import { expect, test } from 'vitest';
import type { EnergyModel } from '../../../../../core/review/energy-models/model/index.ts';
import { takeOff } from '../../../../../core/review/energy-models/take-off/index.ts';
import { addShade, component, part, polygon, shed } from './shed.ts';

type Change = (model: EnergyModel) => unknown;

const faultsOf = (change: Change) => takeOff(shed(change)).faults;
const redraw =
  (id: string, corners: string): Change =>
  (model) => {
    part(model.polygons, id).points = polygon(id, corners, [0, 0, 1]).points;
  };
const splitRoof =
  (gapM: number): Change =>
  (model) => {
    redraw('roof', '0 0 3, 4 0 3, 4 6 3, 0 6 3')(model);
    model.polygons.push(polygon('rest', `${4 + gapM} 0 3, 10 0 3, 10 6 3, ${4 + gapM} 6 3`, [0, 0, 1]));
    part(model.components, 'roof').polygonIds.push('rest');
  };

test.each<[string, Change]>([
  ['a closed shell', () => undefined],
  ['T-junctions', splitRoof(0)],
  ['a gap of 15 mm', splitRoof(0.015)],
  ['a free-standing shade', (model) => addShade(model, '0 0 3, 10 0 3, 10 -1 3, 0 -1 3')],
  [
    'an adiabatic wall without an assembly',
    ({ components }) => Object.assign(components[1], { outer: 'adiabatic', assemblyId: undefined }),
  ],
  ['a door down to the floor', redraw('pane', '4 0 0, 5 0 0, 5 0 2, 4 0 2')],
  ['a window that fills its wall', redraw('pane', '0 0 0, 10 0 0, 10 0 3, 0 0 3')],
])('no fault: %s', (_, change) => {
  expect(faultsOf(change)).toEqual([]);
});

test('a gap is outlined, also along the walls that it crosses', () => {
  const edges = faultsOf(splitRoof(0.5)).flatMap((fault) => fault.edges ?? []);
  const lengths = edges.map(([from, to]) => Math.hypot(...from.map((metres, axis) => metres - to[axis])));
  expect(lengths.toSorted()).toEqual([0.5, 0.5, 6, 6]);
});

test('a polygon of no component leaves a hole', () => {
  const faults = faultsOf((model) => (model.components = model.components.filter(({ id }) => id !== 'roof')));
  expect(faults).toMatchObject([
    { kind: 'open-edge', componentId: 'walls', message: { params: { length: { value: 22 } } } },
    { kind: 'open-edge', componentId: 'back' },
    { kind: 'no-component', polygonIds: ['roof'] },
  ]);
});

test.each<[string, string, Change]>([
  ['no-assembly', 'roof', ({ components }) => (part(components, 'roof').assemblyId = 'gone')],
  ['no-window-type', 'window', ({ components }) => (part(components, 'window').windowTypeId = undefined)],
  ['no-u', 'window', ({ windowTypes }) => (windowTypes[0].uGlass = undefined)],
  ['ground-faces-up', 'roof', ({ components }) => (part(components, 'roof').outer = 'ground')],
  ['faces-inward', 'back', ({ polygons }) => (part(polygons, 'north').normal = [0, -1, 0])],
  ['faces-inward', 'window', ({ polygons }) => (part(polygons, 'pane').normal = [0, 1, 0])],
  ['opening-astray', 'window', redraw('pane', '9 0 1, 11 0 1, 11 0 2, 9 0 2')],
  ['opening-astray', 'window', redraw('pane', '4 -1 1, 6 -1 1, 6 -1 2, 4 -1 2')],
  ['not-flat', 'window', redraw('pane', '4 0 1, 6 0 1, 6 0.3 2, 4 0 2')],
  ['no-area', 'window', redraw('pane', '4 0 1, 5 0 1, 6 0 1')],
  ['no-polygons', 'back', ({ components }) => part(components, 'back').polygonIds.push('gone')],
  [
    'duplicate',
    'roof',
    ({ polygons, components }) => {
      polygons.push({ ...part(polygons, 'roof'), id: 'again' });
      part(components, 'roof').polygonIds.push('again');
    },
  ],
])('%s in %s', (kind, componentId, change) => {
  expect(faultsOf(change)).toMatchObject([{ kind, componentId }]);
});

test('a polygon in two components is named in both', () => {
  const faults = faultsOf(({ components }) => components.push(component('twice', ['roof'], { assemblyId: 'plain' })));
  expect(faults.map(({ kind, componentId }) => `${kind} ${componentId}`)).toEqual([
    'several-components roof',
    'several-components twice',
  ]);
});

test('openings larger than their wall leave it no area, not a negative one', () => {
  const { faults, surfaces } = takeOff(shed(redraw('pane', '0 0 0, 11 0 0, 11 0 3, 0 0 3')));
  expect(faults).toContainEqual(expect.objectContaining({ kind: 'openings-exceed', componentId: 'walls' }));
  expect(part(surfaces, 'walls/south').areaM2).toBe(0);
});
