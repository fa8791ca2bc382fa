import { dateOfHour, HOURS_IN_YEAR, type Weather } from '../../../../core/physics/hourly/weather.ts';
import { addAssembly, solid } from '../../../../core/review/assemblies/build.ts';
import { building } from '../../../../core/review/building.ts';
import { Draft } from '../../../../core/review/draft.ts';
import { addHourlyModel, setWeather } from '../../../../core/review/hourly/build.ts';
import * as own from '../../../../core/review/hourly/fields.ts';
import { emptyProject } from '../../../../core/review/project.ts';

const year = (value: (season: number, day: number) => number) =>
  Array.from({ length: HOURS_IN_YEAR }, (_, hour) =>
    value(-Math.cos((2 * Math.PI * (hour - 360)) / HOURS_IN_YEAR), -Math.cos((2 * Math.PI * ((hour % 24) + 0.5)) / 24)),
  );
const sun = (peak: number) => year((season, day) => Math.round(peak * Math.max(0, 0.7 * day + 0.25 * season)));

/** Sines, and no place's climate. */
export const madeUpWeather = (): Weather => ({
  place: 'Madeup, XYZ',
  latitudeDeg: 45,
  longitudeDeg: 15,
  timeZoneHours: 1,
  elevationM: 100,
  firstWeekday: 'monday',
  airC: year((season, day) => Math.round(110 + 110 * season + 45 * day) / 10 + 0),
  skyInfraredWM2: year((season) => Math.round(310 + 50 * season)),
  globalWM2: sun(650),
  directNormalWM2: sun(500),
  diffuseWM2: sun(220),
});

/** The lines of an EPW file. The first hour is line 9. */
export function epwLines(weather = madeUpWeather()): string[] {
  const hours = weather.airC.map((airC, at) => {
    const { month, day, hour } = dateOfHour(at);
    const { skyInfraredWM2, globalWM2, directNormalWM2, diffuseWM2 } = weather;
    const light = [skyInfraredWM2, globalWM2, directNormalWM2, diffuseWM2].map((column) => column[at]);
    return [2001, month, day, hour + 1, 0, '?', airC, 0, 70, 100_000, 0, 0, ...light, ...Array(19).fill(0)].join();
  });
  const headers = [
    'DESIGN CONDITIONS',
    'TYPICAL/EXTREME PERIODS',
    'GROUND TEMPERATURES',
    'HOLIDAYS/DAYLIGHT SAVINGS',
    'COMMENTS 1',
    'COMMENTS 2',
  ];
  return [
    'LOCATION,Madeup,-,XYZ,Test,0,45,15,1,100',
    ...headers.map((name) => `${name},0`),
    'DATA PERIODS,1,1,Data,Monday,1/1,12/31',
    ...hours,
  ];
}

/** A KlimaHaus project with a wall and a floor, and no model yet. */
export function assembliesProject() {
  let count = 0;
  const draft = new Draft(emptyProject('project'), () => `thing-${(count += 1)}`, {
    by: 'Tester',
    at: '2026-01-01T00:00:00Z',
  });
  draft.set(draft.building, building, { name: 'Garden house' });
  draft.addReview('klimahaus-2025');
  const wall = addAssembly(draft, { name: 'Brick wall' }, [
    solid('Brick', 200, 0.5, { density: 1400, specificHeat: 1000 }),
    solid('Wool', 100, 0.04, { density: 20, specificHeat: 1000 }),
  ]);
  const floor = addAssembly(draft, { name: 'Slab', kind: 'floor', outside: 'ground' }, [
    solid('Concrete', 100, 2, { density: 2400, specificHeat: 1000 }),
    { name: 'Foam', kind: 'resistance', resistance: 3 },
  ]);
  return { draft, wall, floor };
}

/** Two rooms with a little of everything. */
export function houseProject() {
  const { draft, wall, floor } = assembliesProject();
  const site = { airDensity: 1.2, airSpecificHeat: 1005, groundReflectance: 0.2 };
  const model = addHourlyModel(draft, {
    name: 'As designed',
    ...site,
    threshold: 25,
    wasteHeat: true,
    directRelease: 40,
  });
  setWeather(draft, model, madeUpWeather(), 'madeup.epw');
  const setBack = draft.add(own.schedules, { name: 'Setback', kind: 'temperature' }, model);
  draft.add(own.periods, { temperature: 20 }, setBack);
  draft.add(own.periods, { fromHour: 22, toHour: 6, temperature: 16 }, setBack);
  const summer = draft.add(own.schedules, { name: 'Summer days off', kind: 'share' }, model);
  const period = draft.add(own.periods, { fromMonth: 6, toMonth: 9, days: 'off', share: 50 }, summer);
  draft.add(own.holidays, { month: 8, day: 15 }, model);
  const plant = {
    heatingSchedule: setBack.id,
    heatingCop: 3,
    coolingSetPoint: 27,
    coolingCapacity: 800,
    coolingCop: 2.5,
  };
  const living = draft.add(own.rooms, { name: 'Living room', volume: 75, furniture: 18, ...plant }, model);
  const bedroom = draft.add(own.rooms, { name: 'Bedroom', volume: 40 }, model);
  const inner = { convection: 2.5, emittance: 0.9 };
  const outer = { beyond: 'outdoors', outerCoefficient: 20, farEmittance: 0.85, absorptance: 0.6 } as const;
  const facade = draft.add(own.constructions, { name: 'Facade', assembly: wall.id, ...inner, ...outer }, model);
  const between = { beyond: 'room', farConvection: 3, farEmittance: 0.8 } as const;
  const partition = draft.add(own.constructions, { name: 'Partition', assembly: wall.id, ...inner, ...between }, model);
  const slab = draft.add(
    own.constructions,
    { name: 'Slab', assembly: floor.id, ...inner, beyond: 'ground', groundTemperature: 11 },
    model,
  );
  const surfaces = [
    { name: 'South', room: living.id, construction: facade.id, area: 40, tilt: 90, azimuth: 180 },
    { name: 'Roof', room: bedroom.id, construction: facade.id, area: 16, tilt: 0 },
    { name: 'Inner wall', room: living.id, construction: partition.id, area: 10, otherRoom: bedroom.id },
    { name: 'Floor', room: living.id, construction: slab.id, area: 30 },
  ].map((entries) => draft.add(own.surfaces, entries, model));
  const films = { convection: 2.4, outerCoefficient: 12, emittance: 0.84, outerEmittance: 0.8 };
  const glass = draft.add(own.glasses, { name: 'Double', panes: 2, gap1: 5.2, ...films }, model);
  const optics = (
    [
      { angle: 0, transmitted: 0.7, absorbed1: 0.1, absorbed2: 0.07 },
      { angle: 60, transmitted: 0.58, absorbed1: 0.12, absorbed2: 0.08 },
      { light: 'diffuse', transmitted: 0.6, absorbed1: 0.11, absorbed2: 0.07 },
    ] as const
  ).map((entries) => draft.add(own.opticsRows, entries, glass));
  draft.add(
    own.openings,
    { name: 'Garden door', room: living.id, glass: glass.id, area: 6, tilt: 90, azimuth: 170, shading: summer.id },
    model,
  );
  const flows = (
    [
      { room: bedroom.id, kind: 'supply', flow: 30 },
      { room: bedroom.id, kind: 'transfer', otherRoom: living.id, flow: 30 },
      { room: living.id, kind: 'extract', flow: 30 },
      { room: living.id, kind: 'infiltration', flow: 100, schedule: summer.id },
    ] as const
  ).map((entries) => draft.add(own.flows, entries, model));
  draft.add(own.gains, { name: 'People', room: living.id, power: 300, radiantShare: 40, slope: -6 }, model);
  const made = {
    draft,
    wall,
    floor,
    model,
    living,
    bedroom,
    setBack,
    summer,
    period,
    slab,
    surfaces,
    glass,
    optics,
    flows,
  };
  return { ...made, thing: () => draft.project.things.get(model.id)! };
}
