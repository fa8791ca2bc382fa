import { describe, expect, test } from 'vitest';
import { GLAZING_CALCULATIONS } from '../../../../core/physics/glazing/calculations.ts';
import { settle } from '../../../../core/physics/glazing/chain.ts';
import { correctedEmissivity } from '../../../../core/physics/glazing/emissivity.ts';
import { glazingInput } from '../../../../core/physics/glazing/input.ts';
import { air, compute, DOUBLE, expectWithin, FL3, noteIds, plain, refusalOf, seasons, SINGLE } from './support.ts';

const stack = { transmittance: 0.7, absorptances: [0.1, 0.1] };
const blind = { device: 'blind-level', transmittance: 0.3, reflectanceFront: 0.4, emissivity: 0.9 };

test.each([
  [{ gaps: [] }, 'gapCount at gaps'],
  [{ gaps: [{ widthMm: 12, gas: { argon: 0.9 } }] }, 'gasSum at gaps.0.gas'],
  [{ gaps: [{ gas: { air: 1 } }] }, 'needed at gaps.0.widthMm'],
  [{ gaps: [{ widthMm: 12 }] }, 'oneOf at gaps.0'],
  [{ gaps: [{ ...air(12), resistance: 0.5 }] }, 'oneOf at gaps.0'],
  [{ panes: [FL3, plain(3)] }, 'needed at panes.1.transmittance'],
  [{ panes: [FL3, { ...FL3, reflectanceBack: 0.142 }] }, 'overOne at panes.1.reflectanceBack'],
  [{ panes: [FL3, { ...FL3, reflectanceBack: 0.141 }] }, 'none'],
  [{ stack: { ...stack, absorptances: [0.1] } }, 'stackCount at stack.absorptances'],
  [{ stack: { ...stack, transmittance: 0.81 } }, 'stackSum at stack'],
  [{ stack, shades: [blind] }, 'stackAlone at stack'],
  [{ shades: [blind, { preset: 'shoji' }] }, 'sameSide at shades.1'],
  [{ shades: [{ preset: 'shoji', transmittance: 0.2 }] }, 'presetAlone at shades.0.transmittance'],
  [{ shades: [{ ...blind, emissivity: undefined }] }, 'needed at shades.0.emissivity'],
  [{ shades: [{ ...blind, reflectanceFront: 0.75 }] }, 'overOne at shades.0.reflectanceFront'],
  [{ tilt: 'down' }, 'tiltedFilm at indoorFilm'],
  [{ indoorFilm: 8 }, 'verticalFilm at indoorFilm'],
  [{ standard: 'nfrc', tilt: 'down', indoorFilm: 6 }, 'verticalOnly at tilt'],
])('%j: %s', (more, expected) => {
  expect(refusalOf(() => compute('bri-161', DOUBLE, more))).toBe(expected);
});

test.each([{ emissivityBack: 0 }, { emissivityBack: 1.01 }, { thicknessMm: 0 }, { transmittance: -0.1 }])(
  'the schema keeps out %o',
  (more) => {
    const { error } = glazingInput.safeParse({ standard: 'en-673', panes: [{ ...FL3, ...more }], gaps: [] });
    expect(error?.issues.map(({ path }) => path)).toEqual([['panes', 0, ...Object.keys(more)]]);
  },
);

test('a balance that does not settle is refused', () => {
  expect(refusalOf(() => settle([1], ([now]) => [-now]))).toBe('unsettled at ');
});

test('normal emissivities are corrected, and the factor is held beyond its table', () => {
  expectWithin([0.01, 0.04, 0.89, 0.95].map(correctedEmissivity), [0.0122, 0.048, 0.8366, 0.893], 1e-9);
  const ug = (pane) => compute('en-673', DOUBLE, { panes: [plain(4, pane), FL3] }).ug;
  const normal = ug({ emissivityKind: 'normal', emissivityBack: 0.1 });
  expectWithin(normal, ug({ emissivityBack: 0.114 }), 1e-12);
});

test('a vacuum gap is its typed resistance', () => {
  const result = compute('en-673', DOUBLE, { gaps: [{ resistance: 0.6 }] });
  expectWithin(result.ug, 1 / (0.04 + 0.006 + 0.6 + 1 / 7.7), 1e-12);
  expect(noteIds(result)).toContain('typedGap');
});

describe('tilt', () => {
  const gap = (standard, tilt, index = 0) =>
    compute(standard, DOUBLE, { gaps: [air(20)], tilt, indoorFilm: 10 }).cases[index].gapResistances[0];

  // By hand, for 20 mm of air at 10 °C and 15 K: Ra = 14 479, and 3.700 W/(m²K) of radiation.
  test.each([
    ['sloped-up', 0.1 * 14_479 ** 0.31],
    ['horizontal-up', 0.16 * 14_479 ** 0.28],
    ['down', 1],
  ])('%s', (tilt, nusselt) => {
    expectWithin(gap('en-673', tilt), 1 / ((nusselt * 0.02496) / 0.02 + 3.7), 0.0002);
  });

  test('the typed film is used, and a roof light’s gas is still in summer', () => {
    expect(compute('en-673', DOUBLE, { tilt: 'down', indoorFilm: 5 }).cases[0].indoorResistance).toBe(0.2);
    expectWithin(gap('bri-161', 'horizontal-up'), gap('bri-161', 'down'), 1e-6);
    expect(gap('bri-161', 'horizontal-up', 1)).toBeLessThan(0.9 * gap('bri-161', 'down', 1));
  });
});

describe('shades', () => {
  const shaded = (shade, more = {}) => compute('bri-161', DOUBLE, { shades: [shade], ...more });

  test.each(['indoor', 'outdoor'])('a rated %s blind is at 45° in summer and level in winter', (side) => {
    const of = (angle) => seasons(shaded({ preset: `${side}-blind-${angle}` }));
    expect(of('rated')).toEqual([of(45)[0], of(0)[1]]);
  });

  test.each([
    [0.7, true],
    [0.8, false],
    [5.8, false],
    [5.9, true],
  ])('the fit at Ug %s warns: %s', (catalogueUg, warns) => {
    expect(noteIds(shaded(blind, { catalogueUg })).includes('fitRange')).toBe(warns);
  });

  test('without a catalogue value the fit takes ours, and says so', () => {
    const result = compute('bri-161', SINGLE, { shades: [{ preset: 'shoji' }] });
    expectWithin(result.cases[0].gapResistances, [1.863 / 5.847 - 0.239], 0.0001);
    expect(noteIds(result)).toEqual(expect.arrayContaining(['computedUg', 'shoji', 'preset', 'singleBand']));
    expect(noteIds(result)).not.toContain('fitRange');
  });

  test('the gap has a floor', () => {
    const result = shaded(blind, { catalogueUg: 0.3 });
    expect(result.cases[1].gapResistances[1]).toBe(0.001);
    expect(noteIds(result)).toContain('floor');
  });

  test('one may stand on either side', () => {
    const { cases } = compute('bri-161', DOUBLE, { shades: [blind, { preset: 'outdoor-screen' }] });
    expect(cases[0].layers.map(({ kind, index }) => `${kind} ${index}`).join()).toBe('shade 1,pane 0,pane 1,shade 0');
  });

  test('other standards warn that they leave it out', () => {
    const result = compute('en-410', DOUBLE, { shades: [blind] });
    expect(result.g).toBe(compute('en-410', DOUBLE).g);
    expect(result.notes[0]).toMatchObject({ kind: 'warning', text: { id: 'glazing-method:note.bare' } });
  });
});

test.each([
  ['glazing', { standard: 'bri-161', ...DOUBLE, shades: [blind] }, 'Indoor shade: sun absorbed'],
  ['glazing-angle', { normalGain: 0.5, altitudeDeg: 30, azimuthDeg: 0 }, 'Angle of incidence'],
  ['g-tot', { ug: 1.2, g: 0.59, position: 'indoor', transmittance: 0.1, reflectance: 0.5 }, 'EN 13363-1'],
])('calc %s answers in words', (method, input, words) => {
  const calculation = GLAZING_CALCULATIONS.find(({ name }) => name === method);
  const printed = JSON.stringify(calculation?.run(calculation.input.parse(input)));
  expect(printed).toContain(words);
  expect(printed).not.toContain('glazing-method:');
});
