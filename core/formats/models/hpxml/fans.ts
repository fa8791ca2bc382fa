import type { EnergyModel, Exhaust, VentilationPattern } from '../../../review/energy-models/model/index.ts';
import { findAll, textAt, type XmlElement } from '../../xml.ts';
import { idOf, isSet, lacks, referenceAt, type Reading } from './reading.ts';
import { CONDITIONED_ZONE } from './spaces.ts';

type Fans = Pick<EnergyModel, 'devices' | 'rooms' | 'ventilationPatterns' | 'exhausts'>;

const FAN_TYPES = {
  'exhaust only': { supply: 0, extract: 1, recovers: 'nothing' },
  'supply only': { supply: 1, extract: 0, recovers: 'nothing' },
  'central fan integrated supply': { supply: 1, extract: 0, recovers: 'nothing' },
  balanced: { supply: 1, extract: 1, recovers: 'nothing' },
  'heat recovery ventilator': { supply: 1, extract: 1, recovers: 'heat' },
  'energy recovery ventilator': { supply: 1, extract: 1, recovers: 'moisture' },
} as const;

/** The measured flow before the planned ones. */
const FLOWS = ['TestedFlowRate', 'RatedFlowRate', 'CalculatedFlowRate', 'DeliveredVentilation'];
const MINUTES_A_YEAR_PER_DAILY_HOUR = 60 * 365;

function flowOf(reading: Reading, fan: XmlElement): number | undefined {
  const path = FLOWS.find((one) => textAt(fan, one) !== undefined);
  if (path === undefined) reading.warnOf('fanFlow', idOf(fan));
  return path === undefined ? undefined : reading.number(fan, path, 'flow');
}

/** A shared system's flow is the whole block's, and part of it may be recirculated. */
function outdoorFlowOf(reading: Reading, fan: XmlElement, flowM3h: number | undefined): number | undefined {
  if (!isSet(fan, 'IsSharedSystem')) return flowM3h;
  const inUnitM3h = reading.number(fan, 'extension/InUnitFlowRate', 'flow');
  if (inUnitM3h === undefined) reading.warnOf('fanFlow', idOf(fan));
  return inUnitM3h && inUnitM3h * (1 - (reading.number(fan, 'FractionRecirculation', 'share') ?? 0));
}

function patternOf(reading: Reading, fan: XmlElement): VentilationPattern {
  const id = idOf(fan);
  const hours = reading.number(fan, 'HoursInOperation', 'hours');
  if (hours === undefined) reading.warnOf('fanHours', id);
  const unused = { hours: 0, fraction: 0 };
  const periods = { maximum: { hours: hours ?? 24, fraction: 1 }, standard: unused, basic: unused, minimum: unused };
  return { id, name: id, daysPerWeek: 7, weeksPerYear: 52, ...periods };
}

function addWholeBuildingFan(reading: Reading, fan: XmlElement, fans: Fans): void {
  const id = idOf(fan);
  const type = reading.choice(fan, 'FanType', FAN_TYPES);
  if (!type) throw lacks(fan, 'FanType');
  const flowM3h = flowOf(reading, fan);
  const outdoorM3h = outdoorFlowOf(reading, fan, flowM3h);
  const powerW = reading.number(fan, 'FanPower', 'amount');
  const efficiency = (path: string) => reading.number(fan, path, 'share');
  fans.ventilationPatterns.push(patternOf(reading, fan));
  fans.rooms.push({
    id,
    name: id,
    zoneId: CONDITIONED_ZONE,
    quantity: 1,
    supplyM3h: outdoorM3h && outdoorM3h * type.supply,
    extractM3h: outdoorM3h && outdoorM3h * type.extract,
    patternId: id,
    deviceId: id,
  });
  fans.devices.push({
    id,
    name: id,
    kind: 'ventilation',
    forVentilation: true,
    heatRecovery:
      type.recovers === 'nothing'
        ? 0
        : (efficiency('SensibleRecoveryEfficiency') ?? efficiency('AdjustedSensibleRecoveryEfficiency')),
    // The file's total recovery efficiency is of heat and moisture together.
    moistureRecovery: type.recovers === 'moisture' ? undefined : 0,
    fanWhM3: powerW !== undefined && flowM3h ? powerW / flowM3h : undefined,
  });
}

function localFan(reading: Reading, fan: XmlElement): Exhaust {
  const id = idOf(fan);
  const flowM3h = flowOf(reading, fan);
  const hours = reading.number(fan, 'HoursInOperation', 'hours');
  return {
    id,
    name: id,
    zoneId: CONDITIONED_ZONE,
    kind: textAt(fan, 'FanLocation') === 'kitchen' ? 'range-hood' : 'other',
    flowM3h: flowM3h && flowM3h * (reading.number(fan, 'Count', 'amount') ?? 1),
    minutesPerYear: hours && hours * MINUTES_A_YEAR_PER_DAILY_HOUR,
  };
}

/** A whole-building fan becomes a unit, with one room and one pattern of its own. */
export function readFans(reading: Reading, details: XmlElement | undefined): Fans {
  const fans: Fans = { devices: [], rooms: [], ventilationPatterns: [], exhausts: [] };
  const all = findAll(details, 'Systems/MechanicalVentilation/VentilationFans/VentilationFan');
  // These only make up the hours that another fan already stands for.
  const supplemental = new Set(all.map((fan) => referenceAt(fan, 'CFISControls/SupplementalFan')));
  for (const fan of all.filter((one) => !supplemental.has(idOf(one)))) {
    if (isSet(fan, 'UsedForWholeBuildingVentilation')) addWholeBuildingFan(reading, fan, fans);
    else if (isSet(fan, 'UsedForLocalVentilation')) fans.exhausts.push(localFan(reading, fan));
    else reading.warnOf('fanUse', idOf(fan));
  }
  return fans;
}
