import { assemblies } from '../assemblies/fields.ts';
import type { Facts } from '../facts.ts';
import { defineFields, field, readField, type Field } from '../fields.ts';
import { glazings } from '../glazings/fields.ts';
import { defineList, type List } from '../lists.ts';
import { BUILDING } from '../project.ts';
import { hourlyModelTexts as texts } from './texts.ts';

// Bounds are those of `hourlyInput`. A field that its `when` hides is never read.
// An undecided row shows every field, so that a grid has the same columns before and after a paste.

type When = (facts: Facts) => boolean;
export type Reference = Field & { type: 'reference' };

const MODEL = 'hourly-model';
const FRACTION = { min: 0, max: 1 };
const PERCENT = { min: 0, max: 100 };
const CELSIUS = { min: -100, max: 150 };
const COEFFICIENT = { min: 0.01, max: 1e9 };
const TILT = { min: 0, max: 180 };
const AZIMUTH = { min: 0, max: 360 };
const area = field.number('m2', { above: 0, max: 1e6 });
const aRoom = (when?: When) => field.reference((): List => rooms, { when });
const aSchedule = (when?: When) => field.reference((): List => schedules, { when });

function listIn<Own extends Record<string, Field>>(parent: string, kind: string, fields: Own): List<Own> {
  return defineList(texts, { kind, parent, fields, name: fields.name?.type === 'text' ? fields.name : undefined });
}

const wantsWasteHeat: When = (facts) => facts.get(hourlyModel.wasteHeat) === true;

export const hourlyModel = defineFields(texts, MODEL, {
  name: field.text(),
  /** One cell for a whole year, since 8,760 things would slow down every list. See weather.ts. */
  weather: field.text({ format: 'json' }),
  weatherFile: field.text(),
  airDensity: field.number('kg/m3', { min: 0.3, max: 2 }),
  airSpecificHeat: field.number('J/kgK', { min: 500, max: 2000 }),
  groundReflectance: field.number('none', FRACTION),
  threshold: field.number('celsius', CELSIUS),
  wasteHeat: field.yesNo(),
  directRelease: field.number('W', { min: 0, max: 1e8, when: wantsWasteHeat }),
  directSchedule: aSchedule(wantsWasteHeat),
});

export const MODES = ['heating', 'cooling'] as const;
export type Mode = (typeof MODES)[number];
const isSteady =
  (mode: Mode): When =>
  (facts) =>
    facts.get(room[`${mode}Schedule`]) === undefined;
const capacity = field.number('W', { min: 0, max: 1e9 });
const cop = field.number('none', { min: 0.05, max: 50 });

export const room = defineFields(texts, 'hourly-room', {
  name: field.text(),
  volume: field.number('m3', { above: 0, max: 1e7 }),
  furniture: field.number('kJ/m3K', { min: 0, max: 5000 }),
  heatingSetPoint: field.number('celsius', { ...CELSIUS, when: isSteady('heating') }),
  heatingSchedule: aSchedule(),
  heatingCapacity: capacity,
  heatingCop: cop,
  coolingSetPoint: field.number('celsius', { ...CELSIUS, when: isSteady('cooling') }),
  coolingSchedule: aSchedule(),
  coolingCapacity: capacity,
  coolingCop: cop,
});

const BEYOND = ['outdoors', 'room', 'ground', 'adiabatic'] as const;
/** At a construction, or at a surface that has one. */
const faces =
  (...kinds: (typeof BEYOND)[number][]): When =>
  (facts) => {
    const own = facts.holder(constructions.kind) ?? facts.project.things.get(facts.get(surface.construction) ?? '');
    const beyond = readField(own, construction.beyond);
    return beyond === undefined || kinds.includes(beyond);
  };
const hasSteadyGround: When = (facts) => faces('ground')(facts) && !facts.get(construction.groundSchedule);
const hasBearing: When = (facts) => faces('outdoors')(facts) && ![0, 180].includes(facts.get(surface.tilt) ?? 90);

export const construction = defineFields(texts, 'hourly-construction', {
  name: field.text(),
  assembly: field.reference(() => assemblies),
  beyond: field.choice(BEYOND),
  groundTemperature: field.number('celsius', { ...CELSIUS, when: hasSteadyGround }),
  groundSchedule: aSchedule(faces('ground')),
  convection: field.number('W/m2K', COEFFICIENT),
  emittance: field.number('none', FRACTION),
  outerCoefficient: field.number('W/m2K', { ...COEFFICIENT, when: faces('outdoors') }),
  farConvection: field.number('W/m2K', { ...COEFFICIENT, when: faces('room') }),
  farEmittance: field.number('none', { ...FRACTION, when: faces('outdoors', 'room') }),
  absorptance: field.number('none', { ...FRACTION, when: faces('outdoors') }),
});

export const surface = defineFields(texts, 'hourly-surface', {
  name: field.text(),
  room: aRoom(),
  construction: field.reference((): List => constructions),
  area,
  tilt: field.number('degrees', { ...TILT, when: faces('outdoors') }),
  azimuth: field.number('degrees', { ...AZIMUTH, when: hasBearing }),
  otherRoom: aRoom(faces('room')),
  sunShare: field.number('percent', PERCENT),
  otherSunShare: field.number('percent', { ...PERCENT, when: faces('room') }),
});

export const isTypedGlass: When = (facts) => facts.get(glass.glazing) === undefined;
const hasPanes =
  (least: number): When =>
  (facts) =>
    isTypedGlass(facts) && (facts.get(glass.panes) ?? least) >= least;

export const glass = defineFields(texts, 'hourly-glass', {
  name: field.text(),
  glazing: field.reference(() => glazings),
  panes: field.number('count', { integer: true, min: 1, max: 4, when: isTypedGlass }),
  convection: field.number('W/m2K', COEFFICIENT),
  outerCoefficient: field.number('W/m2K', COEFFICIENT),
  emittance: field.number('none', { ...FRACTION, when: isTypedGlass }),
  outerEmittance: field.number('none', { ...FRACTION, when: isTypedGlass }),
  gap1: field.number('W/m2K', { ...COEFFICIENT, when: hasPanes(2) }),
  gap2: field.number('W/m2K', { ...COEFFICIENT, when: hasPanes(3) }),
  gap3: field.number('W/m2K', { ...COEFFICIENT, when: hasPanes(4) }),
});

const isDirect: When = (facts) => facts.get(optics.light) !== 'diffuse';

export const optics = defineFields(texts, 'hourly-optics', {
  light: field.choice(['direct', 'diffuse']),
  angle: field.number('degrees', { min: 0, max: 90, when: isDirect }),
  transmitted: field.number('none', FRACTION),
  absorbed1: field.number('none', FRACTION),
  absorbed2: field.number('none', { ...FRACTION, when: hasPanes(2) }),
  absorbed3: field.number('none', { ...FRACTION, when: hasPanes(3) }),
  absorbed4: field.number('none', { ...FRACTION, when: hasPanes(4) }),
});

export const opening = defineFields(texts, 'hourly-window', {
  name: field.text(),
  room: aRoom(),
  glass: field.reference((): List => glasses),
  area,
  tilt: field.number('degrees', TILT),
  azimuth: field.number('degrees', AZIMUTH),
  shading: aSchedule(),
  sunShare: field.number('percent', PERCENT),
});

const joinsRooms: When = (facts) => ['transfer', 'exchange'].includes(facts.get(flow.kind) ?? 'transfer');

export const flow = defineFields(texts, 'hourly-flow', {
  room: aRoom(),
  kind: field.choice(['infiltration', 'supply', 'extract', 'transfer', 'exchange']),
  otherRoom: aRoom(joinsRooms),
  flow: field.number('m3/h', { min: 0, max: 1e7 }),
  schedule: aSchedule(),
});

export const gain = defineFields(texts, 'hourly-gain', {
  name: field.text(),
  room: aRoom(),
  power: field.number('W', { min: -1e8, max: 1e8 }),
  radiantShare: field.number('percent', PERCENT),
  schedule: aSchedule(),
  slope: field.number('W/K', { min: -1e6, max: 0 }),
});

export const schedule = defineFields(texts, 'hourly-schedule', {
  name: field.text(),
  kind: field.choice(['share', 'temperature']),
});

const month = field.number('count', { integer: true, min: 1, max: 12 });
const day = field.number('count', { integer: true, min: 1, max: 31 });
const givesTemperatures: When = (facts) => facts.get(schedule.kind) === 'temperature';

export const period = defineFields(texts, 'hourly-period', {
  fromMonth: month,
  fromDay: day,
  toMonth: month,
  toDay: day,
  days: field.choice(['weekday', 'off', 'saturday', 'sunday', 'holiday']),
  fromHour: field.number('count', { integer: true, min: 0, max: 23 }),
  toHour: field.number('count', { integer: true, min: 0, max: 24 }),
  share: field.number('percent', { ...PERCENT, when: (facts): boolean => !givesTemperatures(facts) }),
  temperature: field.number('celsius', { ...CELSIUS, when: givesTemperatures }),
});

export const holiday = defineFields(texts, 'hourly-holiday', { month, day });

export const hourlyModels = listIn(BUILDING, MODEL, hourlyModel);
export const rooms = listIn(MODEL, 'hourly-room', room);
export const constructions = listIn(MODEL, 'hourly-construction', construction);
export const surfaces = listIn(MODEL, 'hourly-surface', surface);
export const glasses = listIn(MODEL, 'hourly-glass', glass);
export const opticsRows = listIn(glasses.kind, 'hourly-optics', optics);
export const openings = listIn(MODEL, 'hourly-window', opening);
export const flows = listIn(MODEL, 'hourly-flow', flow);
export const gains = listIn(MODEL, 'hourly-gain', gain);
export const schedules = listIn(MODEL, 'hourly-schedule', schedule);
export const periods = listIn(schedules.kind, 'hourly-period', period);
export const holidays = listIn(MODEL, 'hourly-holiday', holiday);

/** All that stands in a model, each after what it stands in. */
export const INNER_LISTS: readonly List[] = [
  ...[rooms, constructions, surfaces, glasses, opticsRows, openings],
  ...[flows, gains, schedules, periods, holidays],
];
