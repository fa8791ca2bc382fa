import { describe, expect, test } from 'vitest';
import { toNumber } from '../../../core/base/exact.ts';
import { removeThing } from '../../../core/review/changes.ts';
import { addGlazing, LOW_E_DOUBLE } from '../../../core/review/glazings/build.ts';
import { gasGap, glazing, glazingGaps } from '../../../core/review/glazings/fields.ts';
import { listOf } from '../../../core/review/project.ts';
import { addWindow, installedWith } from '../../../core/review/windows/build.ts';
import { windowUnit } from '../../../core/review/windows/fields.ts';
import * as japan from '../../../core/schemes/japan/envelope/take-off/opening.fields.ts';
import { renovationSample } from '../../../core/schemes/klimahaus-2025/samples/renovation.ts';
import * as klimahaus from '../../../core/schemes/klimahaus-2025/summer/fields.ts';
import { klimahaus2025 } from '../../../core/schemes/klimahaus-2025/index.ts';
import { evaluate } from '../../../core/review/evaluate.ts';
import * as phi from '../../../core/schemes/phi-building/fields.ts';
import { computedWindows, glazed } from '../../../core/schemes/phi-opaque/fields.ts';
import * as phius from '../../../core/schemes/phius-2021/envelope/windows/fields.ts';
import { climate } from '../../../core/schemes/phius-2021/site-facts.ts';
import { caseIn } from './japan/envelope/support.ts';
import { reviewOf as klimahausReview } from './klimahaus-2025/review.ts';
import { resultOf, retrofit, REVIEW } from './phi-building/support.ts';
import { systemOf } from './phi-opaque/support.ts';
import { reviewOf as phiusReview } from './phius-2021/envelope/support.ts';
import { draftOf, si, wordsOf } from './support.ts';

/** Glass and frame are alike and the edge loses nothing, so that Uw is `u`. */
const windowOf = (draft, u, more = {}) =>
  addWindow(draft, {
    name: 'W',
    width: 1.23,
    height: 1.48,
    uSet: 'en-673',
    ug: u,
    uf: u,
    psi: 0,
    frameWidth: 100,
    ...more,
  });

function link(draft, row, feed, window) {
  draft.set(row, { feed }, { feed: window.id });
  return window;
}

const words = (result) => wordsOf(result, si).replace(/\s/g, ' ');

function expectGap(result, text) {
  expect(result.outcome).toBe('incomplete');
  expect(result.missing.map(({ label }) => si.text(label).replace(/\s/g, ' ')).join('\n')).toMatch(text);
}

describe('Phius window comfort', () => {
  // 5 ft at 10 °F allows 0.2561 Btu/(h·ft²·°F), which is 1.454 W/(m²K).
  function fed(u, row = {}, more = {}) {
    const review = phiusReview().set(climate, { designTemperature99: 10 });
    const add = (ownU = u) =>
      link(
        review.draft,
        review.draft.add(phius.windowTypes, { height: 5, ...row }, review.facts().holder('review')),
        phius.computedWindow,
        windowOf(review.draft, ownU, { height: 1.524, ...more }),
      );
    return { ...review, add, window: add(), comfort: () => review.result('window-comfort') };
  }

  test('both sides of the limit, with the origin', () => {
    expect([1.45, 1.46].map((u) => fed(u).comfort().outcome)).toEqual(['pass', 'fail']);
    expect(words(fed(1.45).comfort())).toMatch(/Computed window “W”, 1.230 m × 1.524 m, ISO 10077-1/);
  });

  test('a typed figure on the other side needs a decision', () => {
    const outcomes = [
      [1.45, 0.25],
      [1.45, 0.26],
      [1.46, 0.25],
      [1.46, 0.26],
    ].map(([u, uValue]) => fed(u, { uValue }).comfort().outcome);
    expect(outcomes).toEqual(['pass', 'needs-decision', 'needs-decision', 'fail']);
  });

  test.each([
    [{ uSet: 'jis-r-3107' }, /under JIS R 3107, but this needs EN 673:2011 or NFRC 100/],
    [{ height: 2 }, /neither that nor a multiple/],
    [{ uf: null }, /Uf/],
  ])('%j is a gap, whatever is typed', (more, text) => expectGap(fed(1, { uValue: 0.1 }, more).comfort(), text));

  test('windows may stand on one another', () => expect(fed(0.9, { height: 10 }).comfort().outcome).toBe('pass'));

  test('a removed window is a gap', () => {
    const { draft, window, comfort } = fed(1, { uValue: 0.1 });
    draft.changes.push(removeThing(window));
    expectGap(comfort(), /removed/);
  });

  test('a decision rests on windows that are not named', () => {
    const { draft, add, comfort } = fed(1.3, { uValue: 0.3 });
    const last = [1.3, 1.3, 1.3, 1.3, 1.3, 1.2].map((u) => add(u)).at(-1);
    const before = comfort().decisionBasis;
    draft.set(last, windowUnit, { uf: 1.1 });
    expect(comfort().outcome).toBe('needs-decision');
    expect(comfort().decisionBasis).not.toBe(before);
  });

  test('the prescriptive path takes it too', () => {
    const outcomes = [0.96, 0.97].map((u) => fed(u).outcome('prescriptive-window-u'));
    expect(outcomes).toEqual(['pass', 'fail']);
  });
});

describe('KlimaHaus shading', () => {
  // By EN 13363-1, g_tot is 0.1015 for this glass and blind; with τ = 0.097 it is 0.0995.
  const BLIND = {
    gTotFrom: 'simplified',
    position: 'outdoor',
    gTotUg: 1.2,
    gTotG: 0.59,
    closedTransmittance: 0.1,
    closedReflectance: 0.5,
  };

  function fed(device = {}, row = {}, buildUp = {}) {
    const { draft, review, result } = klimahausReview({ coolingNeed: 30 });
    const glass = addGlazing(draft, { ...BLIND, ...device }, buildUp);
    const own = draft.add(klimahaus.glazings, { facing: 'S', shading: 'movable', ...row }, review);
    link(draft, own, klimahaus.computedWindow, windowOf(draft, 1, { glazing: glass.id }));
    return result;
  }

  test('both sides of the limit, to three decimals', () => {
    expect(fed({ closedTransmittance: 0.097 })('shading').outcome).toBe('pass');
    const { outcome, comparison } = fed()('shading');
    expect([outcome, si.show(comparison.value).number]).toEqual(['fail', '0.102']);
    expect(fed({}, { shading: 'fixed' })('shading').outcome).toBe('pass');
    expect(fed({ position: 'between' }, { shading: 'built-in' })('shading').comparison.value.value).toBeCloseTo(
      0.161,
      3,
    );
  });

  test('a disputed figure leaves the cooling need to the reviewer too', () => {
    const result = fed({}, { gTotal: 0.09 });
    expect([result('shading').outcome, result('cooling').outcome]).toEqual(['needs-decision', 'needs-decision']);
  });

  test.each([
    [{ position: 'between' }, {}, /has to be outside/],
    [{}, { shading: 'built-in' }, /between the panes/],
    [{ slatsAt45: true }, {}, /closed shading/],
    [{}, { shading: 'overhang' }, /KlimaHaus program/],
    [{ gTotFrom: 'typed', gTot: 0.05, gTotMethod: 'A leaflet' }, {}, /but this needs .*52022/],
    [{ closedReflectance: null }, {}, /eflectance/],
  ])('%j on %j is a gap', (device, row, text) => {
    const result = fed(device, { gTotal: 0.05, ...row });
    expectGap(result('shading'), text);
    expect(result('cooling').outcome).toBe('incomplete');
  });

  test('the formula between panes does not serve a coated outer pane', () => {
    const between = { position: 'between' };
    const sealed = { shading: 'sealed-in', slatReflectance: 90, tripleWarmEdge: true };
    expectGap(fed(between, { shading: 'built-in' }, LOW_E_DOUBLE)('shading'), /uncoated outer pane/);
    expectGap(fed(between, { ...sealed, coatings: '2-5', outerG: 0.3 })('shading'), /uncoated outer pane/);
    expect(fed(between, { ...sealed, coatings: '3-5' })('shading').outcome).toBe('pass');
    expect(fed({}, { shading: 'fixed' }, LOW_E_DOUBLE)('shading').outcome).toBe('pass');
  });

  test('the sample’s garden side rests on a computed window', () => {
    const [garden] = evaluate(draftOf(renovationSample).project, klimahaus2025).results.filter(({ id }) =>
      id.startsWith('shading@'),
    );
    expect(garden.outcome).toBe('pass');
    expect(words(garden)).toContain('Computed window “Garden window”');
  });
});

describe('PHI buildings', () => {
  function judged(u, more = {}, row = {}) {
    const draft = retrofit();
    const own = draft.add(phi.components, { kind: 'vertical', ...row }, REVIEW);
    const entries = typeof more === 'function' ? more(draft) : more;
    link(draft, own, phi.computedWindow, windowOf(draft, u, { ...installedWith(0.04), ...entries }));
    return resultOf(draft, `component-u@${own.id}`);
  }

  // The four edges add 0.04 × 5.42 / 1.8204 = 0.1191.
  test('the installed U-value, on both sides of 0.85', () => {
    expect([0.73, 0.732].map((u) => judged(u).outcome)).toEqual(['pass', 'fail']);
    expect(judged(0.732, {}, { u: 0.8 }).outcome).toBe('needs-decision');
  });

  test('another size, set or tilt, and a missing edge, are gaps', () => {
    expectGap(judged(0.5, { width: 3 }), /measures 3.000 m × 1.480 m, but this needs 1.230 m × 1.480 m or/);
    expectGap(judged(0.5, { uSet: 'nfrc-100' }), /needs EN 673/);
    expectGap(judged(0.5, { sillPsi: null }, { u: 0.5 }), /sill/);
    const upright = (draft) => ({ width: 1.14, height: 1.4, glazing: addGlazing(draft, {}, LOW_E_DOUBLE).id });
    expectGap(judged(0.5, upright, { kind: 'inclined' }), /“Vertical”, but this needs “45°/);
  });
});

describe('PHI opaque systems', () => {
  function fed(u, more = {}, codes = ['EW1_OB1_1', 'EW1_OJ1_1a', 'EW1_OH1_2a']) {
    const system = systemOf();
    for (const code of codes) system.junction(code, { submittedPsi: 0.04 });
    link(
      system.draft,
      system.review,
      computedWindows.window,
      windowOf(system.draft, u, { ...installedWith(0), ...more }),
    );
    return system;
  }

  test('the window gives Uw and the matrix the edges, on both sides of 0.85', () => {
    expect([0.73, 0.732].map((u) => fed(u).outcome('installed-window'))).toEqual(['pass', 'fail']);
    expect(fed(0.732).set(glazed, { windowU: 0.7 }).outcome('installed-window')).toBe('needs-decision');
  });

  test('a submitted installed U does not hide a typed Uw that misses the limit', () => {
    const outcomeAt = (windowU) =>
      fed(0.7).set(glazed, { windowU, windowInstalledU: 0.82 }).outcome('installed-window');
    expect([0.73, 0.732].map(outcomeAt)).toEqual(['pass', 'needs-decision']);
  });

  test('a submitted figure does not stand in for a window that will not do', () => {
    const judged = (system) => system.set(glazed, { windowInstalledU: 0.8 }).result('installed-window');
    expectGap(judged(fed(0.7, { height: 2 })), /but this needs 1.230 m × 1.480 m/);
    expectGap(judged(fed(0.7, {}, ['EW1_OB1_1'])), /for the computed window/);
  });

  test('its glass may not be better than the reference', () => {
    const outcomeAt = (u) => fed(u).set(glazed, { frame: 'F', glazingU: 0.7 }).outcome('reference-glazing');
    expect([0.7, 0.69].map(outcomeAt)).toEqual(['pass', 'needs-decision']);
  });
});

describe('the Japanese envelope', () => {
  const JIS = { width: 2, height: 2.5, uSet: 'jis-r-3107', gainStandard: 'bri-161', frameGainFrom: 'typed' };
  const GAINS = { glassGain: 0.3, glassGainWinter: 0.2, frameGain: 0.3, frameGainWinter: 0.2 };

  // With 100 m² of wall at 0.5, UA is (50 + 20 U) / 120: grade 4's 0.87 is reached at U = 2.72.
  function fed(u, row = {}, more = {}) {
    const one = caseIn(6);
    const envelope = one.addRows({ openings: [{ kind: 'window', facing: 'S', area: 20, shading: 'fixed', ...row }] });
    const [own] = listOf(one.draft.project, japan.openings.kind, envelope.id);
    const window = link(one.draft, own, japan.computedWindow, windowOf(one.draft, u, { ...JIS, ...GAINS, ...more }));
    return {
      ...one,
      window,
      row: () => one.takeOff(envelope).rows.get(own.id),
      judged: () => one.result('envelope-take-off'),
    };
  }

  test('both sides of a grade, with the origin', () => {
    const [within, beyond] = [2.71, 2.73].map((u) => fed(u).judged());
    expect([within.figure.value, beyond.figure.value]).toEqual([0.87, 0.88]);
    expect(si.text(within.rating)).toBe('Grade 4');
    expect(si.text(beyond.rating)).not.toBe('Grade 4');
    expect(words(within)).toMatch(/Computed window “W”, 2.000 m × 2.500 m, BRI Data No. 161, winter/);
  });

  test('each season has its own η', () => {
    const { eta } = fed(2).row();
    expect(toNumber(eta.cooling)).toBeCloseTo(0.3 * 0.93, 9);
    expect(toNumber(eta.heating)).toBeCloseTo(0.2 * 0.51, 9);
  });

  test('typed figures that give another grade need a decision', () => {
    const outcomes = [{ u: 2.6 }, { u: 2.8 }, { eta: 0.9 }].map((row) => fed(2.71, row).judged().outcome);
    expect(outcomes).toEqual(['pass', 'needs-decision', 'needs-decision']);
  });

  test.each([
    [{}, { uSet: 'en-673' }, /needs JIS R 3107/],
    [{}, { gainStandard: 'en-410' }, /needs BRI Data No. 161/],
    [{ area: 12 }, {}, /neither that nor a multiple/],
    [{ attachment: 'blind' }, {}, /bare window/],
    [{ u: 2, eta: 0.4 }, { psi: null }, /ψ/],
  ])('%j with %j is a gap', (row, more, text) => expectGap(fed(2, row, more).judged(), text));

  test('the kept take-off follows the window, its glazing, and its removal', () => {
    const { draft, window, row, judged } = fed(2);
    const seen = [toNumber(row().transmittance)];
    const glass = addGlazing(draft, {}, LOW_E_DOUBLE);
    draft.set(window, windowUnit, { glazing: glass.id });
    seen.push(toNumber(row().transmittance));
    draft.set(listOf(draft.project, glazingGaps.kind, glass.id)[0], gasGap, { width: 6 });
    seen.push(toNumber(row().transmittance));
    expect(new Set(seen).size).toBe(3);
    draft.set(glass, glazing, { tilt: 'down', indoorFilm: 6 });
    expect(judged().outcome).toBe('incomplete');
    draft.changes.push(removeThing(window));
    expectGap(judged(), /removed/);
  });
});
