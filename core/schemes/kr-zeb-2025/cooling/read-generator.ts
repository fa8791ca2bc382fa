import type { Trace } from '../../../review/trace.ts';
import { plant, system, tower } from './fields.ts';
import type { Generator, Tower } from './input.ts';

function needTower(trace: Trace): Tower | undefined {
  const given = trace.needAll({
    kind: tower.tower,
    fan: tower.towerFan,
    control: tower.towerControl,
    capacityKw: tower.towerCapacity,
  });
  return given && { ...given, powerKw: trace.optional(tower.towerPower) };
}

/** The rated power is asked for unless a default has been chosen in its place. */
function needPower(trace: Trace): { powerKw: number } | undefined {
  return trace.needAll({ powerKw: plant.power });
}

function needAirCooledRating(trace: Trace): Extract<Generator, { kind: 'air-cooled' }>['rating'] | undefined {
  const table = trace.facts.shows(plant.eerTable) ? trace.optional(plant.eerTable) : undefined;
  if (table === undefined) return needPower(trace);
  const units = table === 'capacity' ? trace.need(plant.units) : 1;
  return units === undefined ? undefined : { table, units };
}

export function needGenerator(trace: Trace): Generator | undefined {
  const kind = trace.need(system.kind);
  const { compressor, location, staging } = plant;
  switch (kind) {
    case undefined:
      return undefined;
    case 'room-unit': {
      const table = trace.facts.shows(plant.roomUnit) ? trace.optional(plant.roomUnit) : undefined;
      const rating = table ? { table } : needPower(trace);
      const given = trace.needAll({ control: plant.roomControl, location, staging });
      return rating && given && { kind, rating, ...given };
    }
    case 'air-cooled': {
      const [rating, given] = [needAirCooledRating(trace), trace.needAll({ compressor, location, staging })];
      return rating && given && { kind, rating, ...given };
    }
    case 'water-cooled': {
      const [rating, given, own] = [needPower(trace), trace.needAll({ compressor, staging }), needTower(trace)];
      const outlet = trace.needAll({ outletC: tower.towerOutlet });
      const lowestInletC = trace.optional(tower.lowestInlet);
      return rating && given && own && outlet && { kind, rating, ...given, tower: { ...own, ...outlet, lowestInletC } };
    }
    case 'gas-engine':
      return { kind };
    case 'absorption': {
      const [given, own] = [trace.needAll({ heatRatio: plant.heatRatio, carrier: plant.drivenBy }), needTower(trace)];
      return given && own && { kind, ...given, tower: own };
    }
    case 'district': {
      const percent = trace.need(plant.efficiency);
      return percent === undefined ? undefined : { kind, efficiency: percent / 100 };
    }
  }
}
