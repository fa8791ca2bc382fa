import type { Message } from '../../../base/messages.ts';
import type { NumberField } from '../../../review/fields.ts';
import { labelThing } from '../../../review/lists.ts';
import type { Trace } from '../../../review/trace.ts';
import { needMonthly } from '../common/month-rows.ts';
import { scaleMonths } from '../common/months.ts';
import { needClimate } from '../data/read.ts';
import { renewable as own, renewableMonth as monthly, renewableMonths, renewables } from './fields.ts';
import { renewableTexts as texts } from './texts.ts';
import type { Photovoltaic, RenewableSystem, Turbine } from './types.ts';

type Unsited<System> = System extends unknown ? Omit<System, 'isOnSite'> : never;

function nameOf({ facts }: Trace): Message {
  const system = facts.holder(renewables.kind);
  return system ? labelThing(facts.project, renewables, system) : renewables.one;
}

const needColumn = (trace: Trace, column: NumberField) => needMonthly(trace, renewableMonths, column, nameOf(trace));

function needModules(trace: Trace): Photovoltaic['modules'] | undefined {
  const module = trace.need(own.module);
  if (module === undefined) return undefined;
  if (module === 'rated') return trace.needAll({ peakKw: own.peak });
  const [areaM2, typed] = [trace.need(own.area), module === 'tested' ? trace.need(own.efficiency) : module];
  if (areaM2 === undefined || typed === undefined) return undefined;
  return { areaM2, efficiency: typeof typed === 'number' ? typed / 100 : typed };
}

function needShading(trace: Trace): Photovoltaic['shading'] | undefined {
  const shading = trace.need(own.shading);
  if (shading === undefined) return undefined;
  if (shading === 'none') return 1;
  if (shading === 'factor') return trace.need(own.shadeFactor);
  if (shading === 'monthly') return needColumn(trace, monthly.shadeFactor);
  const shape = trace.needAll({
    heightM: own.obstacleHeight,
    baseHeightM: own.baseHeight,
    distanceM: own.distance,
    moduleLengthM: own.length,
    tiltDegrees: own.tilt,
  });
  const [sunAltitudeDegrees, diffuse] = [needColumn(trace, monthly.altitude), needColumn(trace, monthly.diffuse)];
  return (
    shape && sunAltitudeDegrees && diffuse && { ...shape, sunAltitudeDegrees, diffuseShare: scaleMonths(diffuse, 0.01) }
  );
}

function needPhotovoltaic(trace: Trace): Unsited<Photovoltaic> | undefined {
  const modules = needModules(trace);
  const mounting = trace.needAll({ ventilation: own.ventilation, grid: own.grid });
  const plane = trace.need(own.plane);
  const irradianceWm2 =
    plane === 'typed' ? needColumn(trace, monthly.irradiance) : plane && needClimate(trace) && plane;
  const [shading, inverter] = [needShading(trace), trace.optional(own.inverter)];
  if (!modules || !mounting || !irradianceWm2 || shading === undefined) return undefined;
  const isOnGrid = mounting.grid === 'on';
  return {
    source: 'photovoltaic',
    modules,
    ventilation: mounting.ventilation,
    isOnGrid,
    inverterEfficiency: inverter === undefined ? undefined : inverter / 100,
    batteryFactor: isOnGrid ? undefined : trace.optional(own.battery),
    irradianceWm2,
    shading,
  };
}

function needWind(trace: Trace): Turbine['windMs'] {
  const from = trace.need(own.windFrom);
  if (from !== 'climate') return from && needColumn(trace, monthly.wind);
  const [climate, system] = [needClimate(trace), trace.facts.holder(renewables.kind)];
  if (climate && !climate.windMs && system)
    trace.lack(texts.say('climateWind', { system: nameOf(trace) }), { thingId: system.id, key: own.windFrom.key });
  return climate?.windMs;
}

function needRotor(trace: Trace): Turbine['rotor'] | undefined {
  const [type, diameterM] = [trace.need(own.rotor), trace.need(own.diameter)];
  if (type === undefined || type === 'horizontal')
    return type && diameterM !== undefined ? { type, diameterM } : undefined;
  const heightM = trace.need(own.rotorHeight);
  return diameterM === undefined || heightM === undefined ? undefined : { type, diameterM, heightM };
}

function needTurbine(trace: Trace): Unsited<Turbine> | undefined {
  const rotor = needRotor(trace);
  const [place, windMs] = [trace.needAll({ hubHeightM: own.hubHeight, terrain: own.terrain }), needWind(trace)];
  return rotor && place && windMs && { source: 'wind', rotor, ...place, windMs };
}

function needOther(trace: Trace): Unsited<RenewableSystem> | undefined {
  const [carrier, period] = [trace.need(own.carrier), trace.need(own.period)];
  const need = (name: 'produced' | 'spent') =>
    period && (period === 'year' ? trace.need(own[name]) : needColumn(trace, monthly[name]));
  const [producedKwh, spentKwh] = [need('produced'), need('spent')];
  if (!carrier || producedKwh === undefined || spentKwh === undefined) return undefined;
  return { source: 'other', carrier, producedKwh, spentKwh };
}

const READERS = { photovoltaic: needPhotovoltaic, wind: needTurbine, other: needOther };

/** Takes the trace at a system. */
export function needRenewable(trace: Trace): RenewableSystem | undefined {
  const [source, site] = [trace.need(own.source), trace.need(own.site)];
  const system = source && READERS[source](trace);
  return system && site && { ...system, isOnSite: site === 'on' };
}

/** A building may have none. */
export function needRenewables(trace: Trace): RenewableSystem[] | undefined {
  const systems = trace.facts.list(renewables).map((system) => needRenewable(trace.at(renewables, system)));
  return systems.every((system) => system !== undefined) ? systems : undefined;
}
