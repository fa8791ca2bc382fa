import { expect, test } from 'vitest';
import { diffuseMean, referenceCurve } from '../../../../core/physics/glazing/angle-curves.ts';
import { angleInput } from '../../../../core/physics/glazing/angle-input.ts';
import { computeAngle } from '../../../../core/physics/glazing/angle.ts';
import { compute, DOUBLE, expectWithin, LOW_E, noteIds, refusalOf } from './support.ts';

const at = (input) => computeAngle(angleInput.parse({ altitudeDeg: 0, azimuthDeg: 0, ...input }));
const panes = (glazing, more = {}) => ({ glazing: { standard: 'bri-161', ...glazing, ...more }, season: 'winter' });
const point = (incidenceDeg, transmittance, solarGain) => ({ incidenceDeg, transmittance, solarGain });
const curve = [point(0, 0.4, 0.6), point(60, 0.2, 0.4)];

test('double glazing in diffuse light', () => {
  const result = at(panes(DOUBLE));
  expectWithin([result.diffuse.transmittance, result.diffuse.solarGain], [0.622, 0.684], 0.005);
  expectWithin([result.diffuse.transmittance, result.diffuse.solarGain], [0.6221, 0.6824], 0.0001);
  expectWithin(result.direct.solarGain, compute('bri-161', DOUBLE).solarGain?.winter, 0.002);
  expect(result.set).toBe('bri-161-winter');
});

test('the angles, and the reference glass', () => {
  const result = at({ normalGain: 0.44, altitudeDeg: 60, azimuthDeg: 60 });
  expectWithin([result.incidenceDeg, result.profileDeg], [75.5, 73.9], 0.05);
  expectWithin([result.direct.solarGain, result.diffuse.solarGain], [0.5412 / 2, 0.405], 0.0001);
  expectWithin(diffuseMean(referenceCurve(0.88)).solarGain, 0.81, 0.005);
});

test.each([90, -120, 180])('the sun at an azimuth of %s° gives nothing, by glass or frame', (azimuthDeg) => {
  const lit = { irradiance: { directWM2: 500, diffuseWM2: 0 }, frame: { fraction: 0.2, solarGain: 0.1 } };
  const result = at({ ...panes(DOUBLE), azimuthDeg, ...lit });
  expect([result.direct.solarGain, result.heat?.totalWM2, result.profileDeg]).toEqual([0, 0, undefined]);
});

test('a typed curve, and the heat gain with its parts', () => {
  const frame = { fraction: 0.2, solarGain: 0.05, solarGainDiffuse: 0.04, shadow: 0.9, shadowDiffuse: 0.5 };
  const { heat, diffuse } = at({ curve, altitudeDeg: 30, frame, irradiance: { directWM2: 400, diffuseWM2: 100 } });
  const [gain, passed] = [diffuse.solarGain, diffuse.transmittance ?? NaN];
  const radiant = 0.8 * (400 * 0.4 * 0.9 + (100 * 0.5 * (gain + passed)) / 2) + 0.1 * 24;
  const convective = 0.8 * (400 * 0.1 * 0.9 + (100 * 0.5 * (gain - passed)) / 2) + 0.1 * 24;
  const expected = [radiant + convective, radiant, convective];
  expectWithin([heat?.totalWM2, heat?.radiantWM2, heat?.convectiveWM2], expected, 1e-9);
  expectWithin(at({ curve, altitudeDeg: 75 }).direct.solarGain, 0.2, 1e-9);
});

test('only coated glass is warned of', () => {
  expect(noteIds(at(panes(LOW_E)))).toContain('angleCoated');
  expect(noteIds(at(panes(DOUBLE)))).not.toContain('angleCoated');
});

test.each([
  [{}, 'oneOf at '],
  [{ normalGain: 0.5, curve }, 'oneOf at '],
  [{ glazing: panes(DOUBLE).glazing }, 'needed at season'],
  [panes(DOUBLE, { standard: 'nfrc' }), 'angleStandard at glazing.standard'],
  [panes(DOUBLE, { shades: [{ preset: 'shoji' }] }), 'angleShade at glazing.shades'],
  [{ curve: curve.toReversed() }, 'curveOrder at curve.0.incidenceDeg'],
  [{ curve: [point(0, 0.4, 0.6), point(10, 0.5, 0.4)] }, 'curveGain at curve.1.solarGain'],
])('refusal %#', (input, expected) => {
  expect(refusalOf(() => at(input))).toBe(expected);
});
