// Guidebook appendix N-9. Energy is per year, and a share runs from 0 to 1.

export interface Homes {
  units: number;
  bedrooms: number;
  areaFt2: number;
}

/** Phius takes 80 % of the RESNET levels. */
const OF_RESNET = 0.8;
const SENSOR_FACTOR = 0.9;

const plugLoadsKwh = ({ units, bedrooms, areaFt2 }: Homes) =>
  OF_RESNET * (413 * units + 69 * bedrooms + 0.91 * areaFt2);

const interiorLightsKwh = ({ units, areaFt2 }: Homes, efficientShare: number) =>
  OF_RESNET * (0.2 + (0.8 * (4 - 3 * efficientShare)) / 3.7) * (455 * units + 0.8 * areaFt2);

const exteriorLightsKwh = ({ units, areaFt2 }: Homes, efficientShare: number) =>
  OF_RESNET * (1 - 0.75 * efficientShare) * (100 * units + 0.05 * areaFt2);

const garageLightsKwh = ({ units }: Homes, efficientShare: number) =>
  OF_RESNET * (1 - 0.75 * efficientShare) * 100 * units;

type Place = 'interior' | 'exterior' | 'parking';

const space = (place: Place, hoursPerDay: number, wattsPerFt2: number, plugKwhPerFt2 = 0) => ({
  place,
  hoursPerDay,
  wattsPerFt2,
  plugKwhPerFt2,
});

const SPACES = {
  corridor: space('interior', 24, 0.5),
  restroom: space('interior', 1.6, 0.9),
  laundry: space('interior', 24, 0.7),
  mail: space('interior', 12, 2.8),
  office: space('interior', 9, 1, 3.2),
  elevator: space('interior', 24, 1.25),
  equipment: space('interior', 0, 1.5),
  'multi-purpose': space('interior', 12, 1.1),
  gym: space('interior', 16, 0.9, 9.8),
  outdoor: space('exterior', 12, 0.3),
  'open-parking': space('parking', 12, 0.15),
  garage: space('parking', 24, 0.2),
};
export type SpaceKind = keyof typeof SPACES;
export const SPACE_KINDS = Object.keys(SPACES) as SpaceKind[];

export interface CommonSpace {
  kind?: SpaceKind;
  areaFt2?: number;
  daysPerYear?: number;
  sensors?: boolean;
  /** The guidebook leaves an elevator's own use to another calculation. */
  elevatorKwh?: number;
}

export function spaceLightsKwh({ kind, areaFt2, daysPerYear, sensors }: CommonSpace): number | undefined {
  if (kind === undefined || areaFt2 === undefined || daysPerYear === undefined) return undefined;
  const { hoursPerDay, wattsPerFt2 } = SPACES[kind];
  return ((sensors ? SENSOR_FACTOR : 1) * hoursPerDay * daysPerYear * wattsPerFt2 * areaFt2) / 1000;
}

export function spacePlugLoadsKwh({ kind, areaFt2, elevatorKwh }: CommonSpace): number | undefined {
  if (kind === 'elevator') return elevatorKwh;
  return kind === undefined || areaFt2 === undefined ? undefined : SPACES[kind].plugKwhPerFt2 * areaFt2;
}

const electric = (kwh: number) => ({ kwh, therms: 0 });
const gas = (therms: number) => ({ kwh: 0, therms });

// The table prints the grill and the gas lights in its kWh column.
const LARGE_LOADS = {
  'pool-heater-gas': gas(3 / 0.014),
  'pool-heater-electric': electric(10.1 / 0.0044),
  'pool-pump': electric(158.5 / 0.07),
  'spa-heater-gas': gas(0.87 / 0.011),
  'spa-heater-electric': electric(49 / 0.048),
  'spa-pump': electric(59.5 / 0.059),
  'well-pump': electric(50.8 / 0.127),
  'gas-fireplace': gas(1.95 / 0.032),
  'gas-grill': gas(0.87 / 0.029),
  'gas-lighting': gas(0.22 / 0.012),
};
export type LargeLoad = keyof typeof LARGE_LOADS;
export const LARGE_LOAD_KINDS = Object.keys(LARGE_LOADS) as LargeLoad[];

export function largeLoadUse({ bedrooms, areaFt2 }: Homes, kind: LargeLoad): { kwh: number; therms: number } {
  const scale = 0.5 + (0.25 * bedrooms) / 3 + (0.25 * areaFt2) / 1920;
  return { kwh: scale * LARGE_LOADS[kind].kwh, therms: scale * LARGE_LOADS[kind].therms };
}

export interface Loads {
  homes?: Homes;
  /** Without a share for the garage, there is no garage. */
  efficientShares: { interior?: number; exterior?: number; garage?: number };
  spaces: readonly CommonSpace[];
  largeLoads: readonly (LargeLoad | undefined)[];
}

/** A sum with a gap in it is no sum. */
export function sumOf(terms: readonly (number | undefined)[]): number | undefined {
  return terms.reduce((sum, term) => (sum === undefined || term === undefined ? undefined : sum + term), 0);
}

export function dwellingLoads({ homes, efficientShares }: Pick<Loads, 'homes' | 'efficientShares'>) {
  const lights = (formula: typeof garageLightsKwh, share: number | undefined) =>
    homes && share !== undefined ? formula(homes, share) : undefined;
  return {
    plugLoadsKwh: homes && plugLoadsKwh(homes),
    interiorLightsKwh: lights(interiorLightsKwh, efficientShares.interior),
    exteriorLightsKwh: lights(exteriorLightsKwh, efficientShares.exterior),
    garageLightsKwh: lights(garageLightsKwh, efficientShares.garage),
  };
}

export function totalLoads(loads: Loads) {
  const { homes, spaces } = loads;
  const own = dwellingLoads(loads);
  const large = loads.largeLoads.map((kind) => homes && kind && largeLoadUse(homes, kind));
  const lightsIn = (place: Place) =>
    spaces.filter(({ kind }) => kind === undefined || SPACES[kind].place === place).map(spaceLightsKwh);
  return {
    plugLoadsKwh: sumOf([own.plugLoadsKwh, ...spaces.map(spacePlugLoadsKwh), ...large.map((use) => use?.kwh)]),
    interiorLightsKwh: sumOf([own.interiorLightsKwh, ...lightsIn('interior')]),
    exteriorLightsKwh: sumOf([own.exteriorLightsKwh, own.garageLightsKwh ?? 0, ...lightsIn('exterior')]),
    parkingLightsKwh: sumOf(lightsIn('parking')),
    gasTherms: sumOf(large.map((use) => use?.therms)),
  };
}
