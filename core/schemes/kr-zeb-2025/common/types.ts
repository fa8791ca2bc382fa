// What the chapters hand to each other.

import type { Monthly } from './months.ts';

export const USES = ['heating', 'cooling', 'hot-water', 'lighting', 'ventilation'] as const;
export type Use = (typeof USES)[number];

export const CARRIERS = ['fuel', 'electricity', 'district-heat', 'district-cooling'] as const;
export type Carrier = (typeof CARRIERS)[number];

/** The course's air holds this much heat. */
export const AIR_WH_M3K = 0.34;

/** When a zone is used and run. */
export interface Schedule {
  useDays: Monthly;
  useHoursPerDay: number;
  heatingHoursPerDay: number;
  /** Of cooling and of the air handlers. */
  coolingHoursPerDay: number;
}

/** A zone's need for heating, or for cooling. */
export interface Conditioning {
  kwh: Monthly;
  /** The part of it that falls on use days. */
  useDaysKwh: Monthly;
  /** The balance's indoor temperature on use days. */
  indoorC: Monthly;
  setPointC: number;
  peakW: number;
  /** Running hours of both day types together. */
  hours: Monthly;
}

/** All that the plant knows of a zone. A need that is typed for a system alone is a zone of its own. */
export interface ZoneNeed {
  id: string;
  areaM2: number;
  heightM: number;
  isDwelling: boolean;
  schedule: Schedule;
  /** Each is left out where the zone has no such service. */
  heating?: Conditioning | undefined;
  cooling?: Conditioning | undefined;
  hotWaterKwh?: Monthly | undefined;
  lightingKwh?: Monthly | undefined;
  /** Mechanical ventilation, while it runs. */
  air?: ZoneAirFlows | undefined;
}

export interface ZoneAirFlows {
  /** Outdoor air only. */
  supplyM3h: number;
  extractM3h: number;
  hoursPerDay: number;
  /** Temperature efficiency, 0 to 1, net of leakage and casing. It is typed on the zone, and is already in its needs. */
  recovery?: { heating: number; cooling: number } | undefined;
}

/** One use of one zone, from need to meter. Output is need and losses together. */
export interface Service {
  use: Use;
  zoneId: string;
  /** Nothing for fans, which meet no need. */
  needKwh: Monthly;
  /** Of emission, distribution and storage, with what an air handler adds or saves. */
  lossesKwh: Monthly;
  /** What the generators take. For ventilation, the fans' electricity. */
  deliveredKwh: Partial<Record<Carrier, Monthly>>;
  /** Electricity for pumps, towers and controls. */
  auxiliaryKwh: Monthly;
  /** The part of the losses that warms the zone, and is fed back into its balance. */
  gainsKwh?: Monthly | undefined;
}

export const SOURCES = ['photovoltaic', 'wind', 'solar-thermal', 'heat-pump', 'other'] as const;
export type Source = (typeof SOURCES)[number];

export interface Production {
  source: Source;
  isOnSite: boolean;
  /** The carrier that it stands in for, whose factor it takes. */
  carrier: Carrier;
  producedKwh: Monthly;
  /** Electricity spent on producing it, which no `Service` counts. */
  spentKwh: Monthly;
  /** Set where a service's delivered energy is already the less for it, as a boiler's is for solar heat. */
  nettedFrom?: { use: Use; zoneId: string } | undefined;
}

/** What one system, or all the systems of one kind, come to. */
export interface Supply {
  services: Service[];
  productions: Production[];
}
