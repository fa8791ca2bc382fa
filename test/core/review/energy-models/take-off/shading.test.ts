import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { EnergyModel } from '../../../../../core/review/energy-models/model/index.ts';
import { countCrossings, isBlocked, Ray, sceneOf } from '../../../../../core/review/energy-models/take-off/scene.ts';
import { shapeOf } from '../../../../../core/review/energy-models/take-off/shape.ts';
import { openShare } from '../../../../../core/review/energy-models/to-balance/exposure.ts';
import { balanceInputOf } from '../../../../../core/review/energy-models/to-balance/index.ts';
import { traced } from '../../../../../core/review/energy-models/to-balance/traced.ts';
import { addShade, part, shed } from './shed.ts';

type Change = (model: EnergyModel) => unknown;

const [JANUARY, MARCH, JUNE] = [0, 2, 5];
const overhang: Change = (model) => addShade(model, '-500 0 2, 500 0 2, 500 -1 2, -500 -1 2');
const reveal =
  (depthM: number): Change =>
  (model) =>
    (part(model.components, 'window').revealDepthM = depthM);

/** The glass fills the opening, as it does in the textbook cases. */
function frameless(...changes: Change[]): EnergyModel {
  return shed((model) => {
    const none = { widthM: 0 };
    Object.assign(model.windowTypes[0], { left: none, right: none, top: none, bottom: none });
    for (const change of changes) change(model);
  });
}
const exposureOf = (...changes: Change[]) => traced(frameless(...changes)).exposures.get('window/pane')!;
const factorsOf = (...changes: Change[]) =>
  balanceInputOf(frameless(...changes)).input!.windows[0].shadingHeating as number[];

/** Between two equal rectangles that face each other. */
function viewFactor(widthM: number, heightM: number, apartM: number): number {
  const [x, y] = [widthM / apartM, heightM / apartM];
  const [rootX, rootY] = [Math.hypot(1, x), Math.hypot(1, y)];
  const sum =
    Math.log((rootX * rootY) / Math.hypot(1, x, y)) +
    x * rootY * Math.atan(x / rootY) +
    y * rootX * Math.atan(y / rootX) -
    x * Math.atan(x) -
    y * Math.atan(y);
  return (2 * sum) / (Math.PI * x * y);
}

describe('against closed forms', () => {
  test('a flush window in the open is unshaded, by its own building too', () => {
    expect(factorsOf()).toEqual(Array.from({ length: 12 }, () => expect.closeTo(1, 9)));
  });

  test.each([0.05, 0.2, 0.5])('a reveal of %f m leaves the view factor to the opening', (depthM) => {
    expect(Math.abs(openShare(exposureOf(reveal(depthM))) - viewFactor(2, 1, depthM))).toBeLessThan(0.003);
  });

  test('an endless overhang as deep as the window is high takes 1 − √½ of its view', () => {
    expect(Math.abs(openShare(exposureOf(overhang)) - Math.SQRT1_2)).toBeLessThan(0.015);
  });

  test('an endless wall opposite, seen at 30°, takes half of the sky', () => {
    const { sky } = exposureOf((model) => addShade(model, '-9e4 -866 0, 9e4 -866 0, 9e4 -866 501.5, -9e4 -866 501.5'));
    expect(Math.abs(sky.arriving / sky.unshaded - 0.5)).toBeLessThan(0.015);
  });

  test('on the equinox an overhang’s shadow keeps one length all day', () => {
    // At 60° the profile angle is about 30°. The month's mean day is 2.4° short of the equinox: 27.6° at noon.
    const { unshaded, arriving } = exposureOf(overhang, ({ climate }) => (climate.latitudeDeg = 60)).sun[MARCH];
    expect(Math.abs(arriving / unshaded - (1 - Math.tan((27 * Math.PI) / 180)))).toBeLessThan(0.05);
  });
});

describe('through the year', () => {
  test('an overhang takes all of June’s sun and less than half of January’s', () => {
    const { sun } = exposureOf(overhang);
    expect(sun[JUNE].arriving).toBe(0);
    expect(sun[JANUARY].arriving / sun[JANUARY].unshaded).toBeGreaterThan(0.5);
    expect(factorsOf(overhang)[JUNE]).toBeLessThan(factorsOf(overhang)[JANUARY] - 0.2);
  });

  test.each<[string, Change]>([
    ['turned to the north', ({ building }) => (building.rotationDeg = 180)],
    ['in the southern hemisphere', ({ climate }) => (climate.latitudeDeg = -45)],
  ])('%s the window has next to no sun around the equinoxes', (_, change) => {
    const { sun } = exposureOf(change);
    expect(Math.max(sun[MARCH].unshaded, sun[8].unshaded)).toBeLessThan(0.01);
  });

  test('turned to the east, a fin on the side of the noon shades more than one on the other', () => {
    const east: Change = ({ building }) => (building.rotationDeg = -90);
    const fin =
      (x: number): Change =>
      (model) =>
        addShade(model, `${x} 0 0, ${x} -3 0, ${x} -3 9, ${x} 0 9`);
    expect(factorsOf(east, fin(3.9))[JANUARY]).toBeLessThan(factorsOf(east, fin(6.1))[JANUARY] - 0.3);
  });

  test('without a latitude every month has the open share, and the note says so', () => {
    const model = frameless(reveal(0.2), ({ climate }) => (climate.latitudeDeg = undefined));
    const { input, assumed } = balanceInputOf(model);
    expect(input?.windows[0].shadingHeating).toEqual(
      Array.from({ length: 12 }, () => expect.closeTo(viewFactor(2, 1, 0.2), 2)),
    );
    expect(part(assumed, 'shading').why.id).toMatch(/tracedEvenly/);
  });

  test('the polar night has a factor too', () => {
    expect(factorsOf(reveal(0.2), ({ climate }) => (climate.latitudeDeg = 85))[JANUARY]).toBeCloseTo(
      viewFactor(2, 1, 0.2),
      1,
    );
  });
});

test('a frame keeps the glass clear of the reveal’s shadow', () => {
  const framed = traced(shed(reveal(0.2))).exposures.get('window/pane')!;
  expect(openShare(framed)).toBeGreaterThan(viewFactor(2, 1, 0.2) + 0.05);
});

test('the same geometry gives the same factors, and overrides do not trace again', () => {
  expect(factorsOf(overhang)).toEqual(factorsOf(overhang));
  const model = frameless(overhang);
  const before = traced(model);
  balanceInputOf(model, { n50: 2, shadingWinter: 0.5 });
  expect(traced(model)).toBe(before);
});

test('the tree finds what trying every polygon finds', () => {
  const point = fc.tuple(...([0, 0, 0] as const).map(() => fc.integer({ min: -9, max: 9 }))) as fc.Arbitrary<
    [number, number, number]
  >;
  const triangles = fc.array(fc.tuple(point, point, point), { maxLength: 30, size: 'max' });
  fc.assert(
    fc.property(triangles, point, point, (corners, from, towards) => {
      const shapes = corners.map((points) => shapeOf(points)).filter(({ areaM2 }) => areaM2 > 0);
      const ray = new Ray().from(from[0] + 0.137, from[1] + 0.291, from[2] + 0.413).towards(towards);
      const met = shapes.filter((shape) => isBlocked(sceneOf([shape]), ray)).length;
      expect(countCrossings(sceneOf(shapes), ray)).toBe(met);
      expect(isBlocked(sceneOf(shapes), ray)).toBe(met > 0);
    }),
    { seed: 8, numRuns: 200 },
  );
});
