import type { Facts } from '../../../review/facts.ts';
import { mayNeedElectrification } from '../conditions.ts';
import { mayBeResidential, scope } from '../fields.ts';
import { appliances } from '../lists.ts';
import { zoneNumber } from '../method/climate-zones.ts';
import { energyStar, mayFollowMultifamily } from '../programmes/programme.ts';
import { charging, provisionOf } from '../readiness/fields.ts';
import type { EndUse } from '../readiness/method.ts';
import { climate, housingOf, mayBeHousing, systems } from '../site-facts.ts';

// Each of these is false only when the facts rule the case out, never because one is missing.

type Condition = (facts: Facts) => boolean;

export function allOf(...conditions: Condition[]): Condition {
  return (facts) => conditions.every((holds) => holds(facts));
}

export const mayBeDucted: Condition = (facts) => facts.get(systems.ductedConditioning) !== false;
export const mayBeInRadonZone1: Condition = (facts) => (facts.get(climate.radonZone) ?? '1') === '1';
export const mayBeHouses = mayBeHousing('detached', 'duplex', 'townhome');

export const mayParkResidents: Condition = (facts) => mayBeResidential(facts) && facts.shows(charging.evReady);

/** Of the part of appendix L for one kind of appliance. */
export function mayElectrify(use: EndUse): Condition {
  return (facts) => {
    const listed = facts.list(appliances);
    const mayHaveOne = listed.length === 0 || listed.some((one) => (provisionOf(facts.at(one)) ?? use) === use);
    return mayNeedElectrification(facts) && mayHaveOne;
  };
}

/** The 2009 IECC's warm-humid line runs through zones 2B and 3A, so there the reviewer decides. */
export const mayBeWarmHumid: Condition = (facts) => {
  const zone = facts.get(climate.climateZone);
  return zone === undefined || zoneNumber(zone) < 3 || zone === '3A';
};

export const mayFollowSingleFamily: Condition = (facts) =>
  mayBeHouses(facts) && !(housingOf(facts) === 'townhome' && facts.get(energyStar.townhomeProgramme) === 'multifamily');

export const mayBeInUsa: Condition = (facts) => (facts.get(scope.country) ?? 'US') === 'US';

/** Guidebook E-4.3, item 3. A path that was chosen before the building became a house excuses nothing. */
export const mayNeedHersFiles: Condition = (facts) => {
  const isOffEri = mayFollowMultifamily(facts) && (facts.get(energyStar.path) ?? 'eri') !== 'eri';
  return mayBeResidential(facts) && mayBeInUsa(facts) && (mayFollowSingleFamily(facts) || !isOffEri);
};
