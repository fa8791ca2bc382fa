import { expect, test, vi } from 'vitest';
import { createTranslator } from '../../../../core/base/translator.ts';
import { readEpwText } from '../../../../core/formats/epw/read.ts';
import { simulate } from '../../../../core/physics/hourly/simulate.ts';
import { CORE_TEXTS } from '../../../../core/product.ts';
import { bridge, membrane } from '../../../../core/review/assemblies/build.ts';
import { assemblyLayers, layer } from '../../../../core/review/assemblies/fields.ts';
import { removeThing } from '../../../../core/review/changes.ts';
import { addGlazing, CLEAR_DOUBLE } from '../../../../core/review/glazings/build.ts';
import { assessHourly } from '../../../../core/review/hourly/assess.ts';
import { copyHourlyModel, setWeather } from '../../../../core/review/hourly/build.ts';
import * as own from '../../../../core/review/hourly/fields.ts';
import { listOf } from '../../../../core/review/project.ts';
import { readTyped } from '../../../../core/review/read-typed.ts';
import { solved } from '../../../support/solve.ts';
import { epwLines, houseProject, madeUpWeather } from './support.ts';

const words = createTranslator(CORE_TEXTS, { units: 'si' });
const assess = (house) => assessHourly(house.draft.project, house.thing());
const said = (all) => all.map(({ text }) => words.text(text));
const woolOf = ({ draft, wall }) => listOf(draft.project, assemblyLayers.kind, wall.id)[1];

test('a project gives what the method gives for the same building', () => {
  const house = houseProject();
  expect(assess(house).state).toBe('unsolved');
  const { result } = assessHourly(solved(house.draft.project), house.thing());

  const brick = [
    { thicknessMm: 200, conductivity: 0.5, density: 1400, specificHeat: 1000 },
    { thicknessMm: 100, conductivity: 0.04, density: 20, specificHeat: 1000 },
  ];
  const slab = [{ thicknessMm: 100, conductivity: 2, density: 2400, specificHeat: 1000 }, { resistance: 3 }];
  const face = { convection: 2.5, emittance: 0.9 };
  const outdoors = { kind: 'outdoors', coefficient: 20, emittance: 0.85, absorptance: 0.6 };
  const summer = (value) => [
    {
      season: { from: { month: 6, day: 1 }, to: { month: 9, day: 30 } },
      days: ['saturday', 'sunday', 'holiday'],
      value,
    },
  ];
  const pure = simulate({
    weather: madeUpWeather(),
    air: { density: 1.2, specificHeat: 1005 },
    groundReflectance: 0.2,
    holidays: [{ month: 8, day: 15 }],
    wasteHeat: { directW: 40 },
    rooms: [
      {
        volumeM3: 75,
        furnitureJK: 1_350_000,
        gains: [{ watts: 300, radiantShare: 0.4, wattsPerK: -6 }],
        heating: { setPointC: [{ value: 20 }, { hours: { from: 22, to: 6 }, value: 16 }], cop: 3 },
        cooling: { setPointC: 27, capacityW: 800, cop: 2.5 },
      },
      { volumeM3: 40 },
    ],
    surfaces: [
      { room: 0, areaM2: 40, layers: brick, face, beyond: { ...outdoors, tiltDeg: 90, azimuthDeg: 180 } },
      { room: 1, areaM2: 16, layers: brick, face, beyond: { ...outdoors, tiltDeg: 0, azimuthDeg: 0 } },
      {
        room: 0,
        areaM2: 10,
        layers: brick,
        face,
        beyond: { kind: 'room', room: 1, face: { convection: 3, emittance: 0.8 } },
      },
      {
        room: 0,
        areaM2: 30,
        layers: slab,
        face: { ...face, sunShare: 1 },
        beyond: { kind: 'ground', temperatureC: 11 },
      },
    ],
    windows: [
      {
        room: 0,
        areaM2: 6,
        gaps: [5.2],
        face: { convection: 2.4, emittance: 0.84 },
        outside: { tiltDeg: 90, azimuthDeg: 170, coefficient: 12, emittance: 0.8 },
        byAngle: [
          { angleDeg: 0, transmitted: 0.7, absorbed: [0.1, 0.07] },
          { angleDeg: 60, transmitted: 0.58, absorbed: [0.12, 0.08] },
        ],
        diffuse: { transmitted: 0.6, absorbed: [0.11, 0.07] },
        shaded: summer(0.5),
      },
    ],
    airFlows: [
      { from: 'outdoors', to: 1, m3h: 30 },
      { from: 1, to: 0, m3h: 30 },
      { from: 0, to: 'outdoors', m3h: 30 },
      { from: 'outdoors', to: 0, m3h: summer(50), bothWays: true },
    ],
  });
  expect(pure.building.summary.heatingKWh).toBeGreaterThan(100);
  expect(pure.building.summary.coolingKWh).toBeGreaterThan(10);
  expect(result.rooms.map(({ summary }) => summary)).toEqual(pure.rooms.map(({ summary }) => summary));
  expect(result.wasteHeat.summary).toEqual(pure.wasteHeat.summary);
});

test.each([
  ['Air flow 2, Flow: Bedroom: The air flows do not balance', (h) => [h.flows[0], own.flow, { flow: 45 }]],
  ['Air flow 2, Other room: Choose another room', (h) => [h.flows[1], own.flow, { otherRoom: h.bedroom.id }]],
  [
    'Living room, Heating schedule: The heating set point is above',
    (h) => [h.living, own.room, { coolingSetPoint: 18 }],
  ],
  [
    'Living room, Heating schedule: This takes a schedule of temperatures',
    (h) => [h.living, own.room, { heatingSchedule: h.summer.id }],
  ],
  ['Living room, Cooling COP: This is needed', (h) => [h.living, own.room, { coolingCop: null }]],
  ['Bedroom, Heated to: This is needed', (h) => [h.bedroom, own.room, { heatingCapacity: 500 }]],
  ['Summer days off, Period 1, To day: That month has no such day', (h) => [h.period, own.period, { toDay: 31 }]],
  ['Period 1, To hour: A period begins and ends', (h) => [h.period, own.period, { fromHour: 8, toHour: 8 }]],
  ['Brick wall, Wool, Density ρ: This is needed', (h) => [woolOf(h), layer, { density: null }]],
  ['Double, Row 2, Angle: Angles have to rise', (h) => [h.optics[1], own.optics, { angle: 0 }]],
  ['Double, Row 1, Transmitted: What is transmitted', (h) => [h.optics[0], own.optics, { transmitted: 0.9 }]],
  ['Sun enters Living room, which has no floor', (h) => [h.surfaces[3], own.surface, { room: h.bedroom.id }]],
  ['Weather: The stored weather cannot be read', (h) => [h.model, own.hourlyModel, { weather: '{"weather":1}' }]],
  ['Density of air: This is needed', (h) => [h.model, own.hourlyModel, { airDensity: null }]],
])('a gap: %s', (text, edit) => {
  const house = houseProject();
  house.draft.set(...edit(house));
  const { gaps, job, state } = assess(house);
  expect(said(gaps)).toEqual([expect.stringContaining(text)]);
  expect([job, state]).toEqual([undefined, 'incomplete']);
});

test('a removed schedule is a gap, and not a constant', () => {
  const house = houseProject();
  house.draft.changes.push(removeThing(house.summer));
  expect(assess(house).gaps.map(({ target }) => target.key)).toEqual([own.opening.shading.key, own.flow.schedule.key]);
});

test('the ground needs a temperature in every hour, and the sun cannot be shared out twice', () => {
  const house = houseProject();
  const { draft, model, slab, surfaces } = house;
  const winter = draft.add(own.schedules, { kind: 'temperature' }, model);
  draft.add(own.periods, { fromMonth: 11, toMonth: 2, temperature: 8 }, winter);
  draft.set(slab, own.construction, { groundSchedule: winter.id });
  expect(said(assess(house).gaps)).toEqual([expect.stringContaining('no temperature (month 3, day 1')]);
  for (const one of [surfaces[0], surfaces[3]]) draft.set(one, own.surface, { sunShare: 60 });
  expect(said(assess(house).gaps)).toEqual([expect.stringMatching(/Living room add up to 120/)]);
});

test('a bridged layer is mixed by area, a membrane is left out, and a bare resistance is named', () => {
  const house = houseProject();
  house.draft.set(woolOf(house), layer, { ...bridge('Stud', 10, 0.13), bridgeDensity: 500, bridgeSpecificHeat: 1600 });
  house.draft.add(assemblyLayers, membrane('Foil', 2), house.wall);
  const { input, remarks } = assess(house);
  const [, mixed, third] = input.surfaces[0].layers;
  expect(third).toBeUndefined();
  expect(mixed.conductivity).toBeCloseTo(0.9 * 0.04 + 0.1 * 0.13, 12);
  expect(mixed.density * mixed.specificHeat).toBeCloseTo(0.9 * 20_000 + 0.1 * 800_000, 6);
  expect(said(remarks).join()).toMatch(/Brick wall, Wool: the two materials.*Slab, Foam: taken as a resistance/);
});

test('a glazing gives its glass', () => {
  const house = houseProject();
  house.draft.set(house.glass, own.glass, { glazing: addGlazing(house.draft, { name: 'Clear' }, CLEAR_DOUBLE).id });
  const [{ gaps, byAngle, diffuse, face }] = assess(house).input.windows;
  expect(byAngle[0].transmitted).toBeCloseTo(0.859 ** 2 / (1 - 0.077 ** 2), 2);
  // BRI Data No. 161 gives 0.622 for this glazing in diffuse light.
  expect(diffuse.transmitted).toBeCloseTo(0.622, 3);
  // 0.025 / 0.012 through still air, and 4σT³ · 0.72 by radiation.
  expect(gaps).toEqual([expect.closeTo(5.78, 1)]);
  expect(face.emittance).toBe(0.837);
  house.draft.set(house.glass, own.glass, { glazing: addGlazing(house.draft, { name: 'Empty' }).id });
  expect(said(assess(house).gaps)).toEqual([expect.stringContaining('Empty, ')]);
});

test('typing neither parses nor hashes the weather, and names and the threshold start no run', () => {
  const house = houseProject();
  const before = assess(house);
  const [parse, stringify] = [vi.spyOn(JSON, 'parse'), vi.spyOn(JSON, 'stringify')];
  house.draft.set(house.model, own.hourlyModel, { name: 'Other', threshold: 26 });
  const renamed = assess(house);
  house.draft.set(house.living, own.room, { volume: 80 });
  const edited = assess(house);
  const texts = [...parse.mock.calls.map(([text]) => text), ...stringify.mock.results.map(({ value }) => value)];
  vi.restoreAllMocks();
  expect(Math.max(...texts.map((text) => text.length))).toBeLessThan(10_000);
  expect(renamed.job.key).toBe(before.job.key);
  expect(edited.job.key).not.toBe(before.job.key);
  setWeather(house.draft, house.model, { ...madeUpWeather(), latitudeDeg: 46 }, 'other.epw');
  expect(assess(house).job.key).not.toBe(edited.job.key);
});

test('an imported year is kept whole, with what was estimated in it', () => {
  const house = houseProject();
  const lines = epwLines();
  lines[8] = lines[8].split(',').with(12, '9999').join();
  const { weather, remarks } = readEpwText(lines.join('\n'));
  setWeather(house.draft, house.model, weather, 'gappy.epw', remarks);
  expect(assess(house).weather).toEqual(weather);
  expect(said(assess(house).remarks)[0]).toContain('missing in 1 of the hours');
});

test('a copy stands on its own, and a pasted name finds the room of its own model', () => {
  const house = houseProject();
  const copy = copyHourlyModel(house.draft, house.thing());
  const { key } = assess(house).job;
  house.draft.changes.push(removeThing(house.living));
  const { project } = house.draft;
  const copied = assessHourly(project, project.things.get(copy.id));
  expect(copied.job.key).toBe(key);
  const pasted = (model) => readTyped(own.gain.room, 'Living room', words, undefined, project, model.id);
  expect(pasted(copy)).toEqual({ kind: 'value', value: copied.rooms[0].id });
  expect(pasted(house.model).kind).toBe('problem');
});
