import { quantity } from '../../../base/quantity.ts';
import { COOLING_SET_POINT_C, HEATING_SET_POINT_C } from '../../../physics/balance/constants.ts';
import { balanceInput, type BalanceInput } from '../../../physics/balance/input.ts';
import type { EnergyModel, Zone } from '../model/index.ts';
import { takeOff } from '../take-off/index.ts';
import { total } from '../take-off/vectors.ts';
import { infiltrationOf, ventilationOf } from './air.ts';
import { usesOf } from './appliances.ts';
import { climateOf } from './climate.ts';
import { bridgesOf, surfacesOf, windowsOf } from './envelope.ts';
import { gainsOf, withSummerGains } from './gains.ts';
import { groundOf } from './ground.ts';
import { Notes } from './notes.ts';
import { systemsOf } from './systems.ts';
import type { BalanceOverrides, PreparedBalance } from './types.ts';

const HEAT_CAPACITIES = { light: 60, mixed: 132, massive: 204, user: undefined };

/** Weighted by floor area. Undefined where a conditioned zone lacks it. */
function meanOfZones({ zones }: EnergyModel, figure: (zone: Zone) => number | undefined): number | undefined {
  const inside = zones.filter(({ kind }) => kind === 'conditioned');
  const weight = (zone: Zone) => zone.floorAreaM2 ?? 1;
  const mean = total(inside, (zone) => (figure(zone) ?? NaN) * weight(zone)) / total(inside, weight);
  return Number.isNaN(mean) ? undefined : mean;
}

function indoorsOf(notes: Notes) {
  const { model } = notes;
  const { heatingSetPointC, coolingSetPointC, humidityLimitGKg, coldWaterC } = model.building;
  const capacity = meanOfZones(
    model,
    (zone) => zone.heatCapacityWhM2K ?? HEAT_CAPACITIES[zone.heatCapacityClass ?? 'user'],
  );
  const moisture = meanOfZones(model, (zone) => zone.moistureGM2h);
  if (coldWaterC === undefined) notes.assume('coldWater', 'why.meanGround', 'default');
  return {
    heatCapacityWhM2K: notes.needed('heatCapacityWhM2K', 'Wh/m2K', capacity) ?? 0,
    heatingSetPointC: notes.orDefault(heatingSetPointC, 'heatingSetPoint', quantity(HEATING_SET_POINT_C, 'celsius')),
    coolingSetPointC: notes.orDefault(coolingSetPointC, 'coolingSetPoint', quantity(COOLING_SET_POINT_C, 'celsius')),
    humidityLimitGKg: notes.orDefault(humidityLimitGKg, 'humidityLimit', quantity(12, 'g/kg')),
    moistureSourceGM2h: notes.orDefault(moisture, 'moisture', quantity(2, 'g/m2/h')),
    coldWaterC,
  };
}

/** It goes on past what is missing, so that everything missing is named at once. */
function draftOf(notes: Notes): BalanceInput | undefined {
  const { measured } = notes;
  if (measured.areas.envelopeM2 === 0) notes.lack('envelope', 'why.absent');
  const climate = climateOf(notes);
  const floorAreaM2 = notes.needed('floorAreaM2', 'm2', measured.floorAreaM2) ?? 0;
  const volumeM3 = notes.needed('netVolumeM3', 'm3', measured.netVolumeM3);
  const occupants = notes.typed('occupants', 'count') ?? measured.occupants;
  const envelope = { windows: windowsOf(notes, climate?.radiationKwhM2.global), surfaces: surfacesOf(notes) };
  const indoors = indoorsOf(notes);
  const winterC = total(climate?.airC.toSorted((a, b) => a - b).slice(0, 6) ?? [], (airC) => airC / 6);
  const uses = usesOf(notes, occupants);
  const rest = {
    bridges: bridgesOf(notes),
    ground: groundOf(notes),
    infiltration: infiltrationOf(notes, volumeM3),
    ventilation: ventilationOf(notes, occupants, Math.abs(indoors.heatingSetPointC - winterC)),
    internalGains: gainsOf(notes, uses, floorAreaM2, occupants),
    systems: systemsOf(notes, uses),
  };
  if (!climate || volumeM3 === undefined || notes.missing.size > 0) return undefined;
  return { floorAreaM2, volumeM3, occupants, climate, ...indoors, ...envelope, ...rest };
}

/** Names each figure that no building can have, such as a recovery of 750 %, with the surface or window that has it. */
function checked(notes: Notes, draft: BalanceInput): BalanceInput | undefined {
  const issues = balanceInput.safeParse(draft).error?.issues ?? [];
  for (const { path } of issues) {
    const [list, index] = path;
    const isPart = list === 'surfaces' || list === 'windows' || list === 'bridges';
    const part = isPart && typeof index === 'number' ? draft[list][index]?.name : undefined;
    const member = path.filter((step) => typeof step === 'string').join('.');
    const id = part === undefined ? member : `${part} (${member})`;
    notes.lack('implausible', 'why.implausible', undefined, { id });
  }
  return issues.length > 0 ? undefined : draft;
}

/** A model as the monthly balance takes it, with what had to be assumed and what is still missing. */
export function balanceInputOf(model: EnergyModel, overrides: BalanceOverrides = {}): PreparedBalance {
  const notes = new Notes(model, takeOff(model), overrides);
  const draft = draftOf(notes);
  const input = draft && checked(notes, draft) && withSummerGains(notes, draft);
  return { input, assumed: [...notes.assumed.values()], missing: [...notes.missing.values()] };
}
