import type { Facts } from '../../../review/facts.ts';
import { Trace } from '../../../review/trace.ts';
import { served as cooled } from '../cooling/fields.ts';
import { allOf, needServing } from '../cooling/read.ts';
import { lackInClimate, needClimate } from '../data/read.ts';
import { fanning, services } from '../need/fields.ts';
import type { Side } from './fans.ts';
import { control, fans, handlers, humidifier, isTyped, served } from './fields.ts';
import { EXTRAS, type AirHandler, type Fan } from './input.ts';
import { needAirUnit } from './read-unit.ts';

const shareOf = (percent: number | undefined) => (percent === undefined ? undefined : percent / 100);

/** Nothing for a gap, and no `fan` where there is none. */
function needFan(trace: Trace, side: Side): { fan?: Fan | undefined } | undefined {
  const own = fans[side];
  const basis = trace.need(own.basis);
  if (basis === undefined || basis === 'none') return basis && {};
  const efficiency = trace.facts.shows(own.efficiency) ? shareOf(trace.optional(own.efficiency)) : undefined;
  const motor = trace.facts.shows(own.motor) ? trace.needAll({ motor: own.motor }) : {};
  const drive = motor && { efficiency, ...motor };
  if (basis === 'class') {
    const extras = EXTRAS.filter((extra) => trace.optional(own[extra]));
    return drive && { fan: { basis, sfpClass: trace.optional(own.sfpClass), extras, ...drive } };
  }
  if (basis === 'pressure') {
    const given = trace.needAll({ pressurePa: own.pressure });
    return drive && given && { fan: { basis, ...given, ...drive } };
  }
  const given = trace.needAll({ powerW: own.power, flowM3h: own.flow });
  return drive && given && { fan: { basis, ...given, pressurePa: trace.optional(own.pressure), ...drive } };
}

function needHumidifier(trace: Trace): Pick<AirHandler, 'humidifier'> | undefined {
  const kind = trace.need(humidifier.humidifier);
  if (kind === undefined || kind === 'none') return kind && {};
  const climate = needClimate(Trace.quiet(trace.facts));
  if (climate && !climate.humidityKgKg) lackInClimate(trace, 'humidity');
  const gramsPerKg = trace.need(humidifier.supplyHumidity);
  const enthalpyEfficiency = shareOf(trace.optional(humidifier.enthalpyEfficiency));
  const steam = kind === 'steam' ? trace.needAll({ carrier: humidifier.steamCarrier }) : undefined;
  const water =
    kind === 'water'
      ? trace.needAll({ pumpW: humidifier.pumpPower, control: humidifier.pumpControl, waterKgH: humidifier.waterFlow })
      : undefined;
  const device = steam ? { kind: 'steam' as const, ...steam } : water && { kind: 'water' as const, ...water };
  return device && climate?.humidityKgKg && gramsPerKg !== undefined
    ? { humidifier: { supplyKgKg: gramsPerKg / 1000, enthalpyEfficiency, device } }
    : undefined;
}

/** The handler that the trace is at. */
export function needAirHandler(trace: Trace): AirHandler | undefined {
  const [unit, controls] = [needAirUnit(trace), trace.needAll(control)];
  const [supply, extract, humidifying] = [needFan(trace, 'supply'), needFan(trace, 'extract'), needHumidifier(trace)];
  return (
    unit &&
    controls &&
    supply &&
    extract &&
    humidifying && { ...unit, ...controls, supplyFan: supply.fan, extractFan: extract.fan, ...humidifying }
  );
}

/** Those that serve zones. One that serves typed flows is no part of the building's check. */
export function needAirHandlers(trace: Trace): AirHandler[] | undefined {
  // Cooling through a coil takes fans, even where they bring no outdoor air.
  const mustHave = (zone: Facts) =>
    (zone.get(fanning.fans) ?? 'none') !== 'none' ||
    (zone.get(services.isCooled) === true && zone.get(cooled.cooledBy) === 'coils');
  const { things, isWhole } = needServing(trace, handlers, { reference: served.handler, isTrial: isTyped, mustHave });
  const read = allOf(things.map((thing) => needAirHandler(trace.at(handlers, thing))));
  return isWhole ? read : undefined;
}
