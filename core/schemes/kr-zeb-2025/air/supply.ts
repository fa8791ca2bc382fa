import { Refusal } from '../../../base/refusal.ts';
import type { Steps } from '../../../review/working.ts';
import { ratio, sumOf } from '../common/arithmetic.ts';
import { addMonths, at, byMonth, NO_MONTHS, scaleMonths, yearOf, type Monthly } from '../common/months.ts';
import type { Service, Supply } from '../common/types.ts';
import { fansKwh } from './fans.ts';
import { cooledAirC, leakageOf, streamOf, type Stream } from './flows.ts';
import { humidifierOf } from './humidifier.ts';
import type { AiredZone, AirHandler, AirUnit, Weather } from './input.ts';
import { humidityKgKg } from './moist-air.ts';
import { airTexts as texts } from './texts.ts';
import { treatmentOf, weightOf, type Season, type Treatment } from './treatment.ts';

/** What a handler adds to a zone's needs. A saving is negative, and is never more than the need. */
export interface AirEffect {
  zoneId: string;
  heatingKwh: Monthly;
  coolingKwh: Monthly;
}

export interface AirSupply extends Supply {
  effects: AirEffect[];
  /** The unit as a whole. Flows include leakage. */
  total: Record<'hours' | 'supplyM3h' | 'extractM3h' | 'fansKwh' | 'steamKwh' | 'auxiliaryKwh', Monthly>;
}

/** The steps of chapter D.4, and those of the fans and humidifier, which are C.4's. */
export interface AirSteps {
  air?: Steps | undefined;
  fans?: Steps | undefined;
}

/** Splits a monthly amount among the streams, in their order. */
function split(kwh: Monthly, streams: readonly Stream[], weight: (stream: Stream, month: number) => number): Monthly[] {
  const total = byMonth((month) => sumOf(streams, (stream) => weight(stream, month)));
  return streams.map((stream) => byMonth((month) => at(kwh, month) * ratio(weight(stream, month), at(total, month))));
}

const byAirMoved = (stream: Stream, month: number) => weightOf(stream, month) * at(stream.hours, month);

const isAired = (stream: Stream | undefined) =>
  stream !== undefined && (stream.zone.air !== undefined || yearOf(stream.supplyM3h) > 0);

/** Where the unit draws on a plant that none of its zones has. */
function unborneSeasons({ frostHeater, dehumidificationKwh }: AirUnit, zones: readonly AiredZone[]): Season[] {
  const draws = { heating: frostHeater && frostHeater.kind !== 'electric', cooling: dehumidificationKwh };
  return (['heating', 'cooling'] as const).filter(
    (season) => draws[season] && zones.length > 0 && !zones.some((zone) => zone[season]),
  );
}

function effectsOf(handler: AirUnit, streams: readonly Stream[], unit: Treatment, steps?: Steps): AirEffect[] {
  const byAirIf = (season: Season) => (stream: Stream, month: number) =>
    stream.zone[season] ? byAirMoved(stream, month) : 0;
  const lost = split(unit.extraLossKwh.heating, streams, byAirMoved);
  const gained = split(scaleMonths(unit.extraLossKwh.cooling, -1), streams, byAirMoved);
  const frost = split(
    handler.frostHeater?.kind === 'electric' ? NO_MONTHS : unit.frostKwh,
    streams,
    byAirIf('heating'),
  );
  const drying = split(handler.dehumidificationKwh ?? NO_MONTHS, streams, byAirIf('cooling'));
  const whileNeeded = (needKwh: Monthly | undefined, kwh: Monthly = NO_MONTHS) =>
    needKwh?.map((need, month) => (need > 0 ? Math.max(-need, at(kwh, month)) : 0)) ?? NO_MONTHS;
  const effects = streams.map(({ zone }, index) => ({
    zoneId: zone.id,
    heatingKwh: addMonths([whileNeeded(zone.heating?.kwh, lost[index]), frost[index] ?? NO_MONTHS]),
    coolingKwh: addMonths([whileNeeded(zone.cooling?.kwh, gained[index]), drying[index] ?? NO_MONTHS]),
  }));
  if (steps) {
    for (const season of ['heating', 'cooling'] as const)
      if (streams.some(({ zone }) => zone[season]))
        steps.sums(
          texts.say(`added.${season}`),
          'kWh-heat',
          addMonths(effects.map((effect) => effect[`${season}Kwh`])),
        );
    steps.note('own-reading', texts.say('note.effects'));
    for (const season of unborneSeasons(
      handler,
      streams.map(({ zone }) => zone),
    ))
      steps.note('warning', texts.say(season === 'heating' ? 'note.noHeating' : 'note.noCooling'));
  }
  return effects;
}

function humidify(
  { humidifier, earthTube }: AirHandler,
  unit: Treatment,
  leakage: number,
  weather: Weather,
  steps?: Steps,
) {
  if (!humidifier) return { steamKwh: NO_MONTHS, pumpKwh: NO_MONTHS };
  if (!weather.humidityKgKg) throw new Refusal(texts.say('refuse.humidity'), { path: ['climate', 'humidityKgKg'] });
  // Air that an earth tube cools below its dew point leaves it saturated.
  const kgKg = weather.humidityKgKg.map((outdoor, month) =>
    earthTube
      ? Math.min(outdoor, humidityKgKg(at(weather.outdoorC, month) + at(unit.earthTubeK, month), 100))
      : outdoor,
  );
  return humidifierOf(
    humidifier,
    { flowM3h: unit.outdoorM3h * leakage, kgKg, hours: unit.hours, temperatureEfficiency: unit.recovery.heating },
    steps,
  );
}

/** Chapter D.4, which needs nothing of the fans. */
export function treatAir(handler: AirUnit, zones: readonly AiredZone[], weather: Weather, record: AirSteps = {}) {
  const ids = new Set(handler.zoneIds);
  const served = zones.filter(({ id }) => ids.has(id));
  const cooledC = cooledAirC(handler, served, record.air);
  const streams = served.map((zone) => streamOf(zone, handler.volume, cooledC));
  const leakage = leakageOf(handler, record.air);
  const supplyM3h = scaleMonths(addMonths(streams.map((stream) => stream.supplyM3h)), leakage);
  const extractM3h = scaleMonths(addMonths(streams.map((stream) => stream.extractM3h)), leakage);
  for (const steps of new Set([record.air, record.fans])) {
    steps?.levels(texts.say('supplyFlow'), 'm3/h', supplyM3h, 0);
    steps?.levels(texts.say('extractFlow'), 'm3/h', extractM3h, 0);
  }
  if (cooledC !== undefined)
    record.air?.note('own-reading', texts.say(`note.${handler.volume === 'constant' ? 'constant' : 'variable'}`));
  const unit = treatmentOf(handler, streams, weather.outdoorC, cooledC, record.air);
  const effects = effectsOf(handler, streams, unit, record.air);
  return { streams, leakage, supplyM3h, extractM3h, unit, effects };
}

export function workAir(
  handler: AirHandler,
  zones: readonly AiredZone[],
  weather: Weather,
  record: AirSteps = {},
): AirSupply {
  const { streams, leakage, supplyM3h, extractM3h, unit, effects } = treatAir(handler, zones, weather, record);
  const fans = fansKwh(handler, streams, leakage, record.fans);
  const totalKwh = addMonths(fans);
  record.fans?.sums(texts.say('hours'), 'hours', unit.hours);
  record.fans?.sums(texts.say('fans'), 'kWh', totalKwh, 0);
  const { steamKwh, pumpKwh } = humidify(handler, unit, leakage, weather, record.fans);
  const auxiliaryKwh = addMonths([pumpKwh, handler.frostHeater?.kind === 'electric' ? unit.frostKwh : NO_MONTHS]);
  const steam = split(steamKwh, streams, byAirMoved);
  const auxiliary = split(auxiliaryKwh, streams, byAirMoved);
  const device = handler.humidifier?.device;
  const services = streams.map(({ zone }, index): Service => {
    const deliveredKwh: Service['deliveredKwh'] = { electricity: fans[index] ?? NO_MONTHS };
    if (device?.kind === 'steam')
      deliveredKwh[device.carrier] = addMonths([deliveredKwh[device.carrier] ?? NO_MONTHS, steam[index] ?? NO_MONTHS]);
    return {
      use: 'ventilation',
      zoneId: zone.id,
      needKwh: NO_MONTHS,
      lossesKwh: NO_MONTHS,
      deliveredKwh,
      auxiliaryKwh: auxiliary[index] ?? NO_MONTHS,
    };
  });
  return {
    // A zone that gets no air would only enlarge the area by which ventilation is divided.
    services: services.filter((_, index) => isAired(streams[index])),
    productions: [],
    effects,
    total: { hours: unit.hours, supplyM3h, extractM3h, fansKwh: totalKwh, steamKwh, auxiliaryKwh },
  };
}

/** Of `zones` it takes those that it serves. Their recovery is theirs, and is not counted again. */
export function airSupply(
  handler: AirHandler,
  zones: readonly AiredZone[],
  climate: Weather,
  steps?: Steps,
): AirSupply {
  const [homeless] = unborneSeasons(
    handler,
    zones.filter(({ id }) => handler.zoneIds.includes(id)),
  );
  if (homeless) throw new Refusal(texts.say(`refuse.unborne.${homeless}`), { path: ['airHandlers'] });
  return workAir(handler, zones, climate, { air: steps, fans: steps });
}
