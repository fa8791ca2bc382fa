import { describe, expect, test } from 'vitest';
import { placeInfills } from '../../../../core/charts/window/placing.ts';
import { model } from '../../../../core/product.ts';
import { removeThing } from '../../../../core/review/changes.ts';
import { checkChanges } from '../../../../core/review/check-changes.ts';
import { Facts } from '../../../../core/review/facts.ts';
import { addGlazing, CLEAR_6 } from '../../../../core/review/glazings/build.ts';
import { glazings } from '../../../../core/review/glazings/fields.ts';
import { emptyProject, listOf } from '../../../../core/review/project.ts';
import { Trace } from '../../../../core/review/trace.ts';
import { assessWindow } from '../../../../core/review/windows/assess.ts';
import { addWindow, installedWith } from '../../../../core/review/windows/build.ts';
import { compareDeclared } from '../../../../core/review/windows/compare.ts';
import { windowDeclared, windowPanes, windows } from '../../../../core/review/windows/fields.ts';
import { needWindowFigure } from '../../../../core/review/windows/figures.ts';
import { copyAcross, windowsWith } from '../../../../core/review/windows/library.ts';
import { lossesOf } from '../../../../core/review/windows/workings.ts';
import { doorProject, newDraft, PASSIVE } from './support.ts';

const stored = (draft, made) => draft.project.things.get(made.id);
const assess = (draft, made) => assessWindow(draft.project, stored(draft, made));

function figure(id, entries, parts = {}, draft = newDraft()) {
  const made = addWindow(draft, entries, parts);
  const trace = new Trace(new Facts(draft.project));
  const found = needWindowFigure(trace, stored(draft, made), id);
  expect(found === undefined).toBe(trace.record.missing.size > 0);
  return { ...found, gaps: JSON.stringify([...trace.record.missing.values()]) };
}

const JAPANESE = { width: 1.69, height: 1.37, frameWidth: 50, uf: 1.48, gainStandard: 'bri-161' };
const FORMULA = { ...JAPANESE, frameGainFrom: 'formula', absorptance: 0.3, developedRatio: 2.586 };
const E7 = { ...FORMULA, glassGain: 0.792, glassGainWinter: 0.785 };
const RATED = { build: 'double-rated', width: 1, height: 1, innerWidth: 1, innerHeight: 1, uSet: 'jis-r-3107' };
const RATED_GAIN = { ...RATED, gainStandard: 'en-410', outerGain: 0.63, innerGain: 0.57, isWoodOrResin: false };
const SUN = { sunStripWidth: 200, irradiance: 500, sunFlow: 14, darkFlow: 2, stripSunFlux: 60, stripDarkFlux: 10 };
const REPORTED = { ...JAPANESE, glassGain: 0, frameGainFrom: 'report', ...SUN };

test.each([
  ['uw', PASSIVE, 0.806, 0.0005],
  ['installedU', { ...PASSIVE, ...installedWith(0.04) }, 0.925, 0.0005],
  ['installedU', { ...PASSIVE, ...installedWith(0), sillPsi: 0.1 }, 0.806 + 0.1 / 1.48, 0.0005],
  ['closedU', { ...PASSIVE, shutter: 'classes', shutterResistance: 0.1, edgeGap: 8 }, 1 / (1 / 0.806 + 0.165), 0.0005],
  ['closedU', { ...PASSIVE, ug: 3.49, uf: 3.49, psi: 0, shutter: 'typed', addedResistance: 0.02 }, 3.26, 0.005],
  ['gainSummer', E7, 1.603 / (1.69 * 1.37), 0.001],
  ['gainWinter', E7, 1.587 / (1.69 * 1.37), 0.001],
  ['gainSummer', REPORTED, (0.08 * 0.296) / (1.69 * 1.37), 1e-9],
  ['uw', { ...RATED, outerU: 6.51, innerU: 2.91 }, 1.999, 0.0005],
  ['gainWinter', RATED_GAIN, 0.4758, 0.0005],
])('%s of case %#', (id, entries, expected, tolerance) => {
  expect(Math.abs(figure(id, entries).value - expected)).toBeLessThan(tolerance);
});

test('a figure comes with its size and boundary set', () => {
  expect(figure('uw', PASSIVE)).toMatchObject({ widthM: 1.23, heightM: 1.48, set: 'iso-10077', glassSet: 'en-673' });
  expect(figure('gainWinter', E7).set).toBe('bri-161-winter');
});

test('two glazings are solved as one stack, and a shade changes only the glass', () => {
  const draft = newDraft();
  const { id } = addGlazing(draft, { catalogueUg: 5.8 }, { panes: [CLEAR_6], shades: [{ preset: 'indoor-screen' }] });
  const double = { ...FORMULA, build: 'double-stack', outerGlazing: id, innerGlazing: id, space: 121 };
  expect(figure('glassGainSummer', double, {}, draft).value).toBeCloseTo(0.744, 2);
  expect(figure('glassGainWinter', double, {}, draft).value).toBeCloseTo(0.73, 2);
  const shaded = assess(draft, addWindow(draft, { ...FORMULA, glazing: id })).gains.filter((one) => one.isShaded);
  expect(shaded[0].result.gain).toBeCloseTo(0.402, 2);
  expect(shaded[1].result.gain).toBeCloseTo(0.395, 2);
});

describe('parts', () => {
  const whole = { ...PASSIVE, build: 'parts' };
  const pane = { width: 0.99, height: 1.24, ug: 0.7, uSet: 'en-673' };
  const rest = { uf: 0.8, psi: 0.03 };
  const member = { ...rest, frameWidth: 120, length: 4.94, edgeLength: 4.46 };

  test.each([[rest], [member]])('give what one pane gives', (frame) => {
    expect(figure('uw', whole, { panes: [pane], frames: [frame] }).value).toBeCloseTo(figure('uw', PASSIVE).value, 9);
  });

  test.each([
    ['problem.otherSet', [{ ...pane, uSet: 'nfrc-100' }], [rest]],
    ['problem.area', [pane], [{ ...member, length: 5.1 }]],
    ['problem.area', [pane, pane], [rest]],
    ['problem.edges', [pane], [{ ...member, edgeLength: 4.4 }]],
    ['problem.oneRest', [pane], [rest, rest]],
    ['list.window-pane', [], [rest]],
    ['list.window-frame', [pane], []],
  ])('are refused: %s', (problem, panes, frames) => {
    expect(figure('uw', whole, { panes, frames }).gaps).toContain(problem);
  });

  test('may miss the size by less than 1 %', () => {
    expect(figure('uw', whole, { panes: [pane], frames: [{ ...member, length: 5.08 }] }).gaps).toBe('[]');
  });

  test('a door takes Uf and ψ from a report, and its losses add up', () => {
    const { draft, door } = doorProject();
    expect(() => checkChanges(model, emptyProject('project'), draft.changes)).not.toThrow();
    const assessment = assess(draft, door);
    const { parts, edges, u } = assessment.whole.result;
    expect(assessment.missing).toEqual([]);
    expect(parts[2].value).toBeCloseTo(1.164, 3);
    expect(edges[0].psi).toBeCloseTo(0.078, 3);
    expect(assessment.installed.result.u).toBeCloseTo(u + (6.4 * 0.04 + 0.04) / 2.2, 9);
    const total = lossesOf(assessment).reduce((sum, { conductance }) => sum + conductance, 0);
    expect(total).toBeCloseTo(2.2 * assessment.installed.result.u, 9);
    const { placed, isSchematic } = placeInfills(assessment.geometry);
    expect(isSchematic).toBe(true);
    expect(placed[0].bottomM).toBeGreaterThan(placed[1].bottomM + placed[1].heightM);
  });
});

test.each([
  ['uw', { ...PASSIVE, frameWidth: 615 }, 'refusal.noGlass'],
  ['uw', { ...PASSIVE, glazing: 'removed' }, 'problem.gone'],
  ['uw', { ...PASSIVE, uSet: null }, 'uSet'],
  ['installedU', { ...PASSIVE, ...installedWith(0.04), leftPsi: null }, 'leftPsi'],
  ['installedU', { ...PASSIVE, ...installedWith(-1) }, 'refusal.wholeU'],
  ['gainWinter', { ...E7, glassGainWinter: null }, 'glassGainWinter'],
  ['gainSummer', { ...E7, gainStandard: 'en-410' }, 'problem.noFormula'],
  ['gainSummer', { ...REPORTED, sunFlow: 100 }, 'problem.frameGain'],
  ['ug', { ...RATED, outerU: 2, innerU: 2 }, 'problem.noGlass'],
  ['gTot', PASSIVE, 'glazing'],
])('%s names what stops it: case %#', (id, entries, gap) => {
  expect(figure(id, entries).gaps).toContain(gap);
});

test.each([
  [{}, {}, undefined],
  [{ set: 'nfrc-100' }, {}, 'why.set'],
  [{ scope: 'glazing' }, {}, 'why.glazing'],
  [{ width: 1.5 }, {}, 'why.size'],
  [{ width: null }, {}, 'why.noSize'],
  [{ set: 'nfrc-100' }, { uSet: 'nfrc-100' }, 'note.nfrc'],
])('a declared Uw with %o', (change, own, reason) => {
  const draft = newDraft();
  const made = addWindow(draft, { ...PASSIVE, ...own });
  const declared = { figure: 'u', u: 0.7, set: 'iso-10077', scope: 'window', width: 1.23, height: 1.48 };
  draft.add(windowDeclared.list, { ...declared, ...change }, made);
  const [{ beside }] = compareDeclared(assess(draft, made));
  expect(beside.reason?.id.split(':')[1]).toBe(reason);
  expect(beside.difference?.value.toFixed(3)).toBe(reason ? undefined : '-0.106');
});

describe('the library', () => {
  test('a window brings its glazing there and back, once', () => {
    const { draft, door } = doorProject();
    const [library, other] = [newDraft('library'), newDraft('other')];
    const kept = copyAcross(library, draft.project, stored(draft, door));
    const count = library.changes.length;
    copyAcross(library, draft.project, stored(draft, door));
    expect(library.changes).toHaveLength(count);
    const copy = copyAcross(other, library.project, stored(library, kept));
    expect(assess(other, copy).installed.result).toEqual(assess(draft, door).installed.result);
    const [glazing] = listOf(other.project, glazings.kind);
    expect(windowsWith(other.project, glazing).map(({ id }) => id)).toEqual([copy.id]);
    expect(copyAcross(draft, library.project, stored(library, kept)).id).toBe(door.id);
  });

  test('a changed glazing makes another window, and a removed one stays a gap', () => {
    const { draft, door, glazing } = doorProject();
    const library = newDraft('library');
    copyAcross(library, draft.project, stored(draft, door));
    draft.set(glazing, glazings.fields, { name: 'Other' });
    copyAcross(library, draft.project, stored(draft, door));
    expect(listOf(library.project, windows.kind)).toHaveLength(2);
    draft.changes.push(removeThing(glazing));
    const broken = copyAcross(library, draft.project, stored(draft, door));
    expect(assess(library, broken).missing.map(({ target }) => target.key)).toEqual([windowPanes.fields.glazing.key]);
  });
});
