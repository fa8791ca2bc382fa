import { expect, test } from 'vitest';
import { measure } from '../../../../core/base/quantity.ts';
import { Facts } from '../../../../core/review/facts.ts';
import { assessAngles } from '../../../../core/review/glazings/angles.ts';
import { assessGlazing } from '../../../../core/review/glazings/assess.ts';
import { AIR_12, CLEAR_3, CLEAR_DOUBLE, LOW_E_3, LOW_E_DOUBLE } from '../../../../core/review/glazings/build.ts';
import { standBeside } from '../../../../core/review/glazings/declared.ts';
import { glazingAngles, glazingDeclared } from '../../../../core/review/glazings/fields.ts';
import { needGlazingFigure } from '../../../../core/review/glazings/figures.ts';
import { compareDeclared } from '../../../../core/review/glazings/tables.ts';
import { Trace } from '../../../../core/review/trace.ts';
import { glazingProject, say } from './support.ts';

function assess(buildUp, entries = {}) {
  const { draft, thing } = glazingProject(buildUp, entries);
  const { outcomes, gTot } = assessGlazing(draft.project, thing);
  const of = (id: string) => outcomes.find((one) => one.id === id);
  return { gTot, value: (id) => of(id).result?.value, lacks: (id) => of(id).missing.map(({ label }) => say(label)) };
}
const withOuter = (pane) => ({ panes: [{ ...LOW_E_3, ...pane }, CLEAR_3], gaps: [AIR_12] });
const PLAIN = { thickness: 4, coating: 'none' };

test.each([
  [CLEAR_DOUBLE, 'ug jis-r-3107', 2.906],
  [LOW_E_DOUBLE, 'ug jis-r-3107', 1.647],
  [CLEAR_DOUBLE, 'solarGain bri-161-summer', 0.7918],
  [LOW_E_DOUBLE, 'solarGain bri-161-winter', 0.3909],
  [
    { panes: [0, 1].map(() => ({ ...PLAIN, thickness: 3.048 })), gaps: [{ width: 12.7, gas: 'air' }] },
    'ug nfrc-100',
    2.7296,
  ],
  [
    {
      panes: [PLAIN, { thickness: 4, coating: 'front', emissivityFront: 0.037, emissivityKind: 'corrected' }],
      gaps: [{ width: 16, gas: 'argon', argon: 90 }],
    },
    'ug en-673',
    1.126,
  ],
])('worked case %#', (buildUp, id, expected) => {
  expect(assess(buildUp).value(id)).toBeCloseTo(expected, 3);
});

test('a datasheet’s figures of the whole glazing stand in for the panes’', () => {
  const panes = [0.068, 0.053].map((absorptance) => ({ thickness: 3, coating: 'none', absorptance }));
  const { value } = assess({ panes, gaps: [AIR_12] }, { opticsOf: 'stack', stackTransmittance: 0.745 });
  expect(value('solarGain jis-r-3106-summer')).toBeCloseTo(0.7919, 3);
});

test('a shade changes only the shaded gain', () => {
  const { value } = assess({ ...CLEAR_DOUBLE, shades: [{ preset: 'indoor-blind-45' }] }, { catalogueUg: 2.9 });
  expect(0.872 * value('shadedGain bri-161-summer') + 0.128 * 0.0123).toBeCloseTo(0.4908, 3);
  expect(value('solarGain bri-161-summer')).toBeCloseTo(0.7918, 3);
});

test('each set asks only for what it needs', () => {
  const { value, lacks } = assess({ panes: [{ ...PLAIN, thickness: 6 }] });
  expect(value('ug jis-r-3107')).toBeCloseTo(5.847, 2);
  expect(lacks('solarGain en-410')).toHaveLength(3);
  expect(assess(CLEAR_DOUBLE, { tilt: 'sloped-up' }).lacks('ug en-673')).toEqual(['Indoor surface coefficient hi']);
});

test('an emissivity counts only once it is known to be normal or corrected', () => {
  const ug = (pane) => assess(withOuter(pane)).value('ug en-673');
  expect(assess(withOuter({ emissivityKind: undefined })).lacks('ug en-673')).toEqual(['Pane 1, ε is given as']);
  expect(ug({ emissivityBack: 0.1, emissivityKind: 'normal' })).toBeCloseTo(ug({ emissivityBack: 0.114 }), 9);
});

test.each([
  [{ panes: [CLEAR_3, CLEAR_3] }, /^Gap 1$/],
  [{ panes: [CLEAR_3], gaps: [AIR_12] }, /no pane behind/],
  [withOuter({ transmittance: 0.9 }), /^Pane 1: /],
  [{ ...CLEAR_DOUBLE, gaps: [{ width: 12, gas: 'mixed', argon: 70, krypton: 40 }] }, /^Gap 1: /],
])('bad build-up %# gives no figure, and is named', (buildUp, named) => {
  const { value, lacks } = assess(buildUp);
  expect(value('solarGain en-410')).toBeUndefined();
  expect(lacks('solarGain en-410')[0]).toMatch(named);
});

test('g_tot is calculated, or typed with its method', () => {
  const device = { gTotFrom: 'simplified', position: 'outdoor', closedTransmittance: 0.1, closedReflectance: 0.5 };
  expect(assess({}, { ...device, gTotUg: 1.2, gTotG: 0.59 }).gTot.result.value).toBeCloseTo(0.1015, 4);
  expect(assess({}, device).gTot.result).toBeUndefined();
  const typed = { gTotFrom: 'typed', position: 'outdoor', gTot: 0.08 };
  expect(assess({}, typed).gTot.missing.map(({ label }) => say(label))).toEqual(['Method of the typed g_tot']);
  expect(assess({}, { ...typed, gTotMethod: 'EN 13363-2' }).gTot.result.value).toBe(0.08);
});

test('the diffuse value, and the gain with the sun straight on or behind', () => {
  const angles = (azimuth) => {
    const { draft, thing } = glazingProject(CLEAR_DOUBLE, {
      altitude: 0,
      azimuth,
      direct: 500,
      diffuse: 100,
      season: 'winter',
    });
    return assessAngles(draft.project, thing);
  };
  expect(angles(0).curves.result.diffuse.solarGain).toBeCloseTo(0.6824, 3);
  expect(angles(0).atSun.result.heat.totalWM2).toBeCloseTo(500 * 0.786 + 68.2, -0.5);
  expect(angles(120).atSun.result.heat.totalWM2).toBeCloseTo(68.24, 1);
});

test('the gain for each m² of window, with its frame and the frame’s shadow', () => {
  const atSun = (entries) => {
    const { draft, thing } = glazingProject(CLEAR_DOUBLE, {
      altitude: 0,
      azimuth: 0,
      direct: 500,
      diffuse: 100,
      ...entries,
    });
    return assessAngles(draft.project, thing).atSun;
  };
  const { direct, diffuse, heat } = atSun({}).result;
  const shown = (name: string) =>
    atSun({}).result.steps.find(({ label }) => label.id.endsWith(`step.${name}`)).value.value;
  expect(shown('radiant') + shown('convective')).toBeCloseTo(heat.totalWM2, 9);
  const frame = { frameShare: 20, frameGain: 0.05 };
  expect(atSun(frame).result.heat.totalWM2).toBeCloseTo(0.8 * heat.totalWM2 + 0.2 * 600 * 0.05, 9);
  expect(atSun(frame).notes.map(({ text }) => say(text))).toEqual([expect.stringMatching(/casts no shadow/)]);
  const shadowed = atSun({ ...frame, frameGainDiffuse: 0.1, shadow: 0.9, shadowDiffuse: 0.7 });
  const byGlass = 500 * direct.solarGain * 0.9 + 100 * diffuse.solarGain * 0.7;
  expect(shadowed.result.heat.totalWM2).toBeCloseTo(0.8 * byGlass + 0.2 * (25 + 10), 9);
  expect(atSun({ frameShare: 20 }).result).toBeUndefined();
  expect(atSun({ ...frame, direct: null, diffuse: null }).missing).toHaveLength(2);
});

test('a rule gets a figure with its origin, or the gap under the glazing’s name', () => {
  const { draft, thing } = glazingProject({ panes: [PLAIN] });
  const trace = new Trace(new Facts(draft.project));
  expect(needGlazingFigure(trace, thing, 'ug', 'en-673')).toBeGreaterThan(5);
  expect(say(trace.record.steps[0].label)).toBe('South glass, Ug (EN 673:2011)');
  expect(needGlazingFigure(trace, thing, 'ug', 'en-410')).toBeUndefined();
  expect(needGlazingFigure(trace, thing, 'solarGain', 'en-410')).toBeUndefined();
  expect([...trace.record.missing.values()].map(({ label }) => say(label))).toContain(
    'South glass, Pane 1, Transmittance τ',
  );
});

test.each([
  [{}, {}, /rounds to/],
  [{ u: 1.4 }, {}, /better than ours/],
  [{ scope: 'window' }, {}, /whole window/],
  [{ set: 'other' }, {}, /known boundary set/],
  [{ set: undefined }, {}, /all needed/],
  [{ set: 'en-410' }, {}, /only under/],
  [{}, { tilt: 'sloped-up', indoorFilm: 9 }, /tilted/],
  [{ figure: 'solarGain', set: 'bri-161-summer', gain: 0.44 }, {}, /no evidence/],
  [{ figure: 'gTot', set: 'iso-52022-3', gain: 0.1 }, {}, /only under/],
])('declared value %#', (row, entries, expected) => {
  const { draft, thing } = glazingProject(LOW_E_DOUBLE, entries);
  draft.add(glazingDeclared.list, { figure: 'u', u: 1.6, set: 'jis-r-3107', scope: 'glazing', ...row }, thing);
  const [{ beside }] = compareDeclared(draft.project, thing);
  expect(say(beside.isComparable ? beside.remark : beside.reason)).toMatch(expected);
});

test('a window’s value is compared only at its own size', () => {
  const size = { widthM: 1.23, heightM: 1.48 };
  const ours = { figure: 'u', set: 'iso-10077', scope: 'window', size, value: 0.806 } as const;
  const at = (declaredSize) => standBeside({ ...ours, value: measure('0.75', 'W/m2K'), size: declaredSize }, [ours]);
  expect(at(size).difference.value).toBeCloseTo(-0.056, 9);
  expect(say(at({ ...size, widthM: 1.24 }).reason)).toContain('1.240 m × 1.480 m');
  expect(at(undefined).isComparable).toBe(false);
});

test('a typed curve is read between its points, and one out of order is named', () => {
  const { draft, thing } = glazingProject({}, { curveFrom: 'typed', altitude: 30, azimuth: 0 });
  const add = (incidenceDeg, solarGain) =>
    draft.add(glazingAngles, { incidenceDeg, solarGain, transmittance: 0.1 }, thing);
  add(0, 0.5);
  add(60, 0.3);
  expect(assessAngles(draft.project, thing).atSun.result.direct.solarGain).toBeCloseTo(0.4, 9);
  add(45, 0.4);
  expect(say(assessAngles(draft.project, thing).curves.missing[0].label)).toMatch(/^Point 3: /);
});
