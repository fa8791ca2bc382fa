import { expect, test } from 'vitest';
import { createTranslator } from '../../../../core/base/translator.ts';
import { simulate } from '../../../../core/physics/hygrothermal/simulate.ts';
import { summarise } from '../../../../core/physics/hygrothermal/summary.ts';
import { CORE_TEXTS, model } from '../../../../core/product.ts';
import { airLayer, membrane, solid } from '../../../../core/review/assemblies/build.ts';
import { assembly, assemblyLayers, layer } from '../../../../core/review/assemblies/fields.ts';
import { removeThing } from '../../../../core/review/changes.ts';
import { evaluate } from '../../../../core/review/evaluate.ts';
import { Facts } from '../../../../core/review/facts.ts';
import { assessSimulation } from '../../../../core/review/simulations/assess.ts';
import { addCurves, copyCurves, setSeries } from '../../../../core/review/simulations/build.ts';
import { parseCoefficient } from '../../../../core/review/simulations/curves.ts';
import { liquidPoints, moistLayer, simulation, sorptionPoints } from '../../../../core/review/simulations/fields.ts';
import { dateOf } from '../../../../core/review/simulations/tables.ts';
import { forgetSolutions, keep, lookUp } from '../../../../core/review/solving/cache.ts';
import { crossChecksOf, jobsOf } from '../../../../core/review/solving/wanted.ts';
import { moisture, monitors } from '../../../../core/schemes/klimahaus-2025/moisture/fields.ts';
import { moistureWorksheet } from '../../../../core/schemes/klimahaus-2025/moisture/index.ts';
import { solveProject } from '../../../../electron/services/solving.ts';
import { solved } from '../../../support/solve.ts';
import { WALL } from '../../physics/hygrothermal/cases.ts';
import { simulatedWall } from './support.ts';

const translator = createTranslator(CORE_TEXTS);
const say = (param) => translator.text(param).replace(/\s/g, ' ');
const assess = ({ draft, run }) => assessSimulation(draft.project, draft.project.things.get(run.id));

test('a project’s wall gives what the method gives for it', () => {
  const made = simulatedWall();
  solved(made.draft.project);
  expect(assess(made).run.result.waterKgM2[365]).toBeCloseTo(simulate(WALL).waterKgM2[365], 3);
  expect(assess(made).remarks.map(({ text }) => say(text))).toContain('No liquid transport in Board and Wool.');
});

test.each([
  [({ draft, wall }) => draft.changes.push(removeThing(wall)), 'Assembly: This is needed.'],
  [({ draft, run }) => draft.set(run, simulation, { years: null }), 'Duration: This is needed.'],
  [({ draft, run }) => draft.set(run, simulation, { insideFrom: 'series' }), 'Inside series: This is needed.'],
  [({ draft, run }) => draft.set(run, simulation, { insideFrom: 'series', insideSeries: '[1]' }), 'cannot be read'],
  [({ draft, wall }) => draft.set(wall, assembly, { outside: 'ground' }), 'Give an own series'],
  [({ draft, wool }) => draft.set(wool, layer, { density: 0 }), 'has to be above zero'],
  [({ draft, wool }) => draft.set(wool, layer, { mu: null }), 'This is needed.'],
  [({ draft, wool }) => draft.add(sorptionPoints, { humidity: 100 }, wool), 'Wool, Sorption: Point 3 lacks a figure.'],
  [({ draft, wool }) => draft.add(sorptionPoints, { humidity: 90, water: 9 }, wool), 'Point 3 does not come after'],
  [({ draft, brick }) => draft.add(liquidPoints, { water: 210, coefficient: 'fast' }, brick), 'Point 4: “fast” is not'],
  [({ draft, brick }) => draft.set(brick, moistLayer, { liquidKind: null }), 'Brick, Liquid transport is given as'],
])('problem %# is named, and nothing runs', (spoil, message) => {
  const made = simulatedWall();
  spoil(made);
  const { job, problems } = assess(made);
  expect(job).toBeUndefined();
  expect(problems.map(({ text }) => say(text))).toEqual([expect.stringContaining(message)]);
});

test('sheets and air store nothing, and a ventilated air layer ends the assembly', () => {
  const made = simulatedWall();
  const { draft, wall } = made;
  addCurves(draft, draft.add(assemblyLayers, membrane('Foil', 5), wall), {
    sdM: [
      [30, 9],
      [80, 1],
    ],
  });
  for (const one of [airLayer('Gap', 25), airLayer('Cavity', 40, { openings: 2000 }), solid('Cladding', 20, 0.13)]) {
    draft.add(assemblyLayers, one, wall);
  }
  const { layers, outside } = assess(made).problem;
  expect(layers.slice(3)).toMatchObject([
    {
      resistance: 0,
      sdM: [
        [30, 9],
        [80, 1],
      ],
    },
    { resistance: 0.18, sdM: 0.01 },
  ]);
  expect(outside.rs).toBe(0.13);
});

test('only what bears on the result makes a new job', () => {
  const made = simulatedWall();
  const { draft, run, wool, brick } = made;
  const keys = [assess(made).job.key];
  draft.set(run, simulation, { name: 'Renamed', submittedWater: 8 });
  expect(assess(made).job.key).toBe(keys[0]);
  copyCurves(draft, draft.project.things.get(brick.id), wool);
  expect(assess(made).problem.layers[1].liquidDiffusivity).toEqual(WALL.layers[2].liquidDiffusivity);
  expect(assess(made).problem.layers[1].sorption).toEqual(WALL.layers[2].sorption);
  keys.push(assess(made).job.key);
  setSeries(draft, run, 'inside', { temperatureC: [22], rh: [60] }, 'Logger');
  expect(new Set([...keys, assess(made).job.key]).size).toBe(3);
});

test('issuing and the project list do not wait for it, and reports do', async () => {
  forgetSolutions();
  const { project } = simulatedWall().draft;
  const [job] = crossChecksOf(model, project);
  expect(jobsOf(model, project)).toEqual([]);
  await solveProject(project);
  expect(lookUp(job)).toBeUndefined();
  await solveProject(project, true);
  expect(lookUp(job).ok).toBe(true);
});

test('a run that gave up shows why, and no figure', () => {
  const made = simulatedWall({ initialHumidity: 79 });
  const reason = { id: 'hygrothermal:refusal.noConvergence', params: { day: 3, layer: 2 } };
  keep(assess(made).job, { ok: false, reason });
  expect([assess(made).run, assess(made).failure]).toEqual([undefined, reason]);
});

test('KlimaHaus shows our figures beside the submitted ones, and judges as before', () => {
  forgetSolutions();
  const { draft, wall, review } = simulatedWall();
  draft.set(wall, moisture, { moistureCase: 'inside', moistureMethod: 'en-15026' });
  const point = draft.add(monitors, { name: 'wool', assembly: wall.id, material: 'mineral', humidity: 90 }, review);
  const { project } = draft;
  const shown = (part, { id }) =>
    moistureWorksheet.parts[part].derived.map(({ value }) =>
      say(value(new Facts(project, review.id, project.things.get(id)))),
    );
  const results = () => evaluate(project, model.schemesOf(project)[0]).results;
  const before = results();
  expect(shown(1, wall)).toEqual(['Not calculated']);
  solved(project);
  expect(shown(1, wall)).toEqual([expect.stringMatching(/^−?\d+\.\d\d %$/)]);
  const { content, rh } = summarise(simulate(WALL)).layers[1].peaks;
  expect(shown(3, point)).toEqual([`${content.value.toFixed(3)} kg/kg`, `${rh.value.toFixed(1)} %`]);
  expect(results()).toEqual(before);
});

test.each([
  ['2.5e-10', 2.5e-10],
  ['2,500E-10', 2.5e-10],
  ['2,5·10⁻¹⁰', 2.5e-10],
  ['2.5 × 10^−10', 2.5e-10],
  ['0', 0],
  ['e-10', undefined],
  ['-1e-9', undefined],
])('the coefficient %s', (text, value) => expect(parseCoefficient(text)).toBe(value));

test.each([
  [0, 'Start'],
  [1, '1 October, year 1'],
  [365, '30 September, year 1'],
  [365 + 93, '1 January, year 2'],
])('day %i from October', (day, text) => expect(say(dateOf(10, day))).toBe(text));
