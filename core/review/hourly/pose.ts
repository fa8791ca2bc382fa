import { fingerprint } from '../../base/fingerprint.ts';
import type { Remark } from '../../physics/assembly/remarks.ts';
import type { HourlyInput } from '../../physics/hourly/input.ts';
import type { HourlyResult } from '../../physics/hourly/result.ts';
import type { Weather } from '../../physics/hourly/weather.ts';
import type { Problem } from '../assemblies/problems.ts';
import { readField } from '../fields.ts';
import type { Project, Thing } from '../project.ts';
import type { Job } from '../solving/job.ts';
import { checkInput } from './check.ts';
import { remarkOnDoubts } from './doubts.ts';
import { hourlyModel, openings, rooms, surfaces } from './fields.ts';
import { hourlyJob } from './job-kind.ts';
import { readAirFlows, readRooms } from './read-rooms.ts';
import { readHolidays, readScaled } from './read-schedules.ts';
import { readSurfaces } from './read-surfaces.ts';
import { readWindows } from './read-windows.ts';
import { ModelReader } from './reader.ts';
import { shareSun } from './share-sun.ts';
import { hourlyModelTexts as texts } from './texts.ts';
import { unpackWeather, type StoredWeather } from './weather.ts';

/** A model as far as it has been entered. It has an input and a job exactly when it has no gaps. */
export interface PosedModel {
  /** These three are in the order of the input and the result, which hold no names. */
  rooms: readonly Thing[];
  surfaces: readonly Thing[];
  windows: readonly Thing[];
  weather: Weather | undefined;
  weatherFile: string | undefined;
  gaps: Problem[];
  remarks: Remark[];
  input?: HourlyInput;
  job?: Job<HourlyResult>;
}

function readWeather(reader: ModelReader): StoredWeather | undefined {
  const text = reader.need(reader.model, hourlyModel.weather);
  if (text === undefined) return undefined;
  const stored = unpackWeather(text);
  if (!stored) reader.refuse(reader.model, hourlyModel.weather, texts.say('problem.damagedWeather'));
  for (const remark of stored?.remarks ?? []) reader.remark('information', remark);
  return stored;
}

function readBuilding(reader: ModelReader): Omit<HourlyInput, 'weather'> {
  const { model } = reader;
  const direct = reader.follow(model, hourlyModel.directSchedule, 'get')
    ? reader.need(model, hourlyModel.directRelease)
    : reader.get(model, hourlyModel.directRelease);
  const directW = direct === undefined ? undefined : readScaled(reader, model, hourlyModel.directSchedule, direct);
  const building = {
    air: {
      density: reader.figure(model, hourlyModel.airDensity),
      specificHeat: reader.figure(model, hourlyModel.airSpecificHeat),
    },
    groundReflectance: reader.figure(model, hourlyModel.groundReflectance),
    wasteHeat: reader.get(model, hourlyModel.wasteHeat) ? { directW } : undefined,
    rooms: readRooms(reader),
    surfaces: readSurfaces(reader),
    windows: readWindows(reader),
    airFlows: readAirFlows(reader),
    holidays: readHolidays(reader),
  };
  if (building.surfaces.length === 0) reader.add(model, surfaces);
  if (reader.gaps.length === 0) shareSun(reader, building.surfaces, building.windows);
  return building;
}

function poseAfresh(project: Project, thing: Thing): PosedModel {
  const reader = new ModelReader(project, thing);
  const stored = readWeather(reader);
  const building = readBuilding(reader);
  const input = stored && { ...building, weather: stored.weather };
  if (input && reader.gaps.length === 0) checkInput(reader, input);
  if (input && reader.gaps.length === 0) remarkOnDoubts(reader, input);
  const posed = {
    rooms: reader.rows(rooms),
    surfaces: reader.rows(surfaces),
    windows: reader.rows(openings),
    weather: stored?.weather,
    weatherFile: readField(thing, hourlyModel.weatherFile),
    gaps: reader.gaps,
    remarks: reader.remarks,
  };
  if (!input || posed.gaps.length > 0) return posed;
  // The weather's hash stands for it in the key, so that no edit hashes the year again.
  const { name, version } = hourlyJob;
  const key = fingerprint({ name, version, building, weather: stored.hash });
  // The hours above a threshold are counted from the result, so changing it starts no run.
  return {
    ...posed,
    input: { ...input, thresholdC: readField(thing, hourlyModel.threshold) },
    job: { key, kind: name, input },
  };
}

/** Lists whose things a model may read, its own and those that it names. */
const READ_KINDS = /^(hourly-|assembly|glazing)/;
const readByProject = new WeakMap<Project, Thing[]>();
const remembered = new WeakMap<Thing, { read: Thing[]; posed: PosedModel }>();

/** No input makes it throw. It is remembered until a model, an assembly or a glazing is edited. */
export function poseHourly(project: Project, thing: Thing): PosedModel {
  const read = readByProject.get(project) ?? [...project.things.values()].filter(({ kind }) => READ_KINDS.test(kind));
  readByProject.set(project, read);
  const known = remembered.get(thing);
  if (known?.read.length === read.length && known.read.every((one, at) => one === read[at])) return known.posed;
  const posed = poseAfresh(project, thing);
  remembered.set(thing, { read, posed });
  return posed;
}
