import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createTranslator } from '../../../../core/base/translator.ts';
import { axesOf, facing, homeOf, opposite, projectionOf, turn, zoomBy } from '../../../../core/charts/model/camera.ts';
import { ALARM, classesOf, colour } from '../../../../core/charts/model/colouring.ts';
import { COMPASS_SIZE, drawCompass } from '../../../../core/charts/model/compass.ts';
import { facetAt, look, NOTHING, showsBack } from '../../../../core/charts/model/depth-buffer.ts';
import { pack } from '../../../../core/charts/model/lines.ts';
import { paint } from '../../../../core/charts/model/paint.ts';
import { sceneOf } from '../../../../core/charts/model/scene.ts';
import { CORE_TEXTS } from '../../../../core/product.ts';
import { dot } from '../../../../core/review/energy-models/take-off/vectors.ts';
import { house } from './house.ts';

const SIZE = { width: 160, height: 120 };
const words = createTranslator(CORE_TEXTS);
const from = (bearingDeg, elevationDeg) => ({ bearingDeg, elevationDeg, zoom: 1, shift: { x: 0, y: 0 } });
const whole = sceneOf(house());

/** What shows where a point of the house, in the file's coordinates, is drawn. */
function seenAt(camera, [x, y, z], withShades = false) {
  const sight = look(whole, camera, SIZE, withShades);
  return facetAt(sight, sight.projection.project([x - 5, y - 5, z - 1.5]))?.polygonId;
}

function insidePixels(scene, camera) {
  const { solid, projection } = look(scene, camera, SIZE, false);
  return solid.filter((id) => id !== NOTHING && showsBack(scene.facets[id], projection)).length;
}

test.each([
  ['a window in its wall', from(180, 0), [5, 0, 1.5], 'window'],
  ['a window at a glancing angle', from(105, 10), [5, 0, 1.5], 'window'],
  ['the wall round it', from(180, 0), [1, 0, 1.5], 'south'],
  ['no window through the building', from(0, 0), [4, 0, 1.5], 'north'],
  ['a concave roof', from(180, 90), [2, 8, 3], 'roof'],
  ['nothing in its notch', from(180, 90), [8, 8, 3], undefined],
  ['a wall inside the notch', from(45, 20), [5, 7, 1], 'inner-east'],
  ['the wing that hides that wall', from(135, 5), [5, 7, 0.5], 'east'],
  ['the slab from below', from(200, -40), [3, 3, 0], 'slab'],
])('shows %s', (_, camera, point, expected) => {
  expect(seenAt(camera, point)).toBe(expected);
});

test('a large shade neither shrinks the building nor takes its picks', () => {
  expect(whole.radiusM).toBeCloseTo(Math.hypot(5, 5));
  expect(seenAt(from(180, 0), [5, 0, 1.5], true)).toBe('window');
  expect(seenAt(from(180, 0), [5, 0, 5], true)).toBe('screen');
  expect(seenAt(from(180, 0), [5, 0, 5], false)).toBeUndefined();
});

test('a closed envelope shows its inside from nowhere', () => {
  const cameras = fc.tuple(fc.integer({ min: 0, max: 359 }), fc.integer({ min: -90, max: 90 }));
  fc.assert(
    fc.property(cameras, ([bearing, elevation]) => insidePixels(whole, from(bearing, elevation)) === 0),
    { seed: 8, numRuns: 150 },
  );
});

test('a missing wall shows the inside, and its open edges even from behind', () => {
  const open = sceneOf(house({ without: 'west' }));
  const alarmPixels = (scene, camera) => {
    const pixels = paint(look(scene, camera, SIZE, false), { colouring: colour(scene, 'u', false), density: 1 });
    return new Int32Array(pixels.buffer).filter((tone) => tone === pack(ALARM)).length;
  };
  expect(insidePixels(open, from(260, 10))).toBeGreaterThan(2000);
  expect(insidePixels(open, from(100, 20))).toBe(0);
  expect(alarmPixels(open, from(100, 20))).toBeGreaterThan(100);
  expect(alarmPixels(whole, from(100, 20))).toBe(0);
});

test('a component whose zone lies on its outer side is seen from the other', () => {
  const model = house();
  Object.assign(model.components[1], { inner: 'outside', innerZoneId: undefined, outer: 'zone', outerZoneId: '1' });
  expect(insidePixels(sceneOf(model), from(0, 90))).toBeGreaterThan(2000);
  const mended = structuredClone(model);
  mended.polygons.find(({ id }) => id === 'roof').normal = [0, 0, -1];
  expect(insidePixels(sceneOf(mended), from(0, 90))).toBe(0);
});

test('the building is turned to true north, and first seen towards a corner', () => {
  const turnedRight = sceneOf(house({ rotationDeg: 90 }));
  const sight = look(turnedRight, from(270, 0), SIZE, false);
  expect(facetAt(sight, { x: 80, y: 60 }).polygonId).toBe('window');
  expect(homeOf(whole).bearingDeg).toBe(145);
  expect(homeOf(sceneOf(house({ rotationDeg: -31 }))).bearingDeg).toBe(114);
});

test.each([
  [180, 0, -1],
  [90, 1, 0],
  [270, -1, 0],
  [0, 0, 1],
])('from a bearing of %d° the north arrow points %d right and %d down', (bearing, right, down) => {
  const [tip] = drawCompass(from(bearing, 90), words).shapes.find(({ kind }) => kind === 'polygon').points;
  expect([tip.x, tip.y].map((at) => Math.sign(Math.round(at - COMPASS_SIZE / 2)) + 0)).toEqual([right, down]);
});

test('the camera turns to a face, stops at the poles, and zooms about a point', () => {
  const home = homeOf(whole);
  for (const facet of whole.facets)
    expect(dot(facet.plane.normal, axesOf(facing(home, facet)).toViewer)).toBeGreaterThan(0.2);
  expect(dot(axesOf(home).toViewer, axesOf(opposite(home)).toViewer)).toBeCloseTo(-1);
  expect(turn(home, -200, 500)).toMatchObject({ bearingDeg: 305, elevationDeg: 90 });
  const before = projectionOf(whole, home, SIZE).project([3, 1, 1]);
  const zoomed = zoomBy(home, 3, { x: before.x / SIZE.width - 0.5, y: before.y / SIZE.height - 0.5 });
  const after = projectionOf(whole, zoomed, SIZE).project([3, 1, 1]);
  expect(Math.hypot(after.x - before.x, after.y - before.y)).toBeCloseTo(0);
});

test('U-values are classed at their widest gaps', () => {
  expect(classesOf([])).toEqual([]);
  expect(classesOf([0.15, 0.151, 0.8, 0.9, 0.3], 3).map(({ least, most }) => [least, most])).toEqual([
    [0.15, 0.151],
    [0.3, 0.3],
    [0.8, 0.9],
  ]);
});

test('the legend names what is there, with what has no U and no component', () => {
  const legend = (scene, by) => colour(scene, by, false).legend.map(({ label }) => words.text(label));
  expect(legend(whole, 'boundary')).toEqual([
    'Opaque, to outside air',
    'Window, to outside air',
    'Ground',
    'Inside of the envelope',
  ]);
  const model = house();
  model.components[0].assemblyId = undefined;
  model.components.splice(1, 1);
  expect(legend(sceneOf(model), 'u')).toEqual(
    expect.arrayContaining(['U not known', 'In no component', 'Open edge or other fault']),
  );
});
