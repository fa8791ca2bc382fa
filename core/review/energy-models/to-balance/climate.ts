import { quantity } from '../../../base/quantity.ts';
import type { ClimateInput, DesignDay } from '../../../physics/balance/climate-input.ts';
import type { DesignDay as GivenDay } from '../model/index.ts';
import type { Notes } from './notes.ts';

function designDays(notes: Notes, days: readonly (GivenDay | undefined)[]): DesignDay[] {
  return days.flatMap((day) => {
    if (day?.airC === undefined) return [];
    const { airC, northWM2: north, eastWM2: east, southWM2: south, westWM2: west, globalWM2: global } = day;
    if (
      north !== undefined &&
      east !== undefined &&
      south !== undefined &&
      west !== undefined &&
      global !== undefined
    ) {
      return { airC, radiationWM2: { north, east, south, west, global } };
    }
    notes.assume('designDay', 'why.leftOut', 'default', quantity(airC, 'celsius'));
    return [];
  });
}

export function climateOf(notes: Notes): ClimateInput | undefined {
  if (notes.overrides.climate) {
    notes.assume('climate', 'why.reviewer', 'reviewer');
    return notes.overrides.climate;
  }
  const { climate } = notes.model;
  const { airC, stationAltitudeM, siteAltitudeM, latitudeDeg } = climate;
  const { northKwhM2: north, eastKwhM2: east, southKwhM2: south, westKwhM2: west, globalKwhM2: global } = climate;
  if (!airC || !north || !east || !south || !west || !global) {
    notes.lack('climate', 'why.noClimate', 'climate');
    return undefined;
  }
  const aboveM =
    stationAltitudeM === undefined || siteAltitudeM === undefined ? undefined : stationAltitudeM - siteAltitudeM;
  return {
    airC,
    dewPointC: climate.dewPointC,
    skyC: climate.skyC,
    radiationKwhM2: { north, east, south, west, global },
    heatingDays: designDays(notes, [climate.heating1, climate.heating2]),
    coolingDays: designDays(notes, [climate.cooling1, climate.cooling2]),
    stationAboveSiteM: notes.orDefault(aboveM, 'altitude', quantity(0, 'm')),
    summerSwingK: climate.summerSwingK,
    hemisphere: latitudeDeg ? (latitudeDeg < 0 ? 'south' : 'north') : undefined,
  };
}
