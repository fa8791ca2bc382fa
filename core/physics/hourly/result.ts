/** An hourly mean, and the first hour of the year (from 0) in which it occurs. */
export interface Extreme {
  value: number;
  hour: number;
}

/** Hourly means, from 1 January 0:00. Heating and cooling are both positive; the heat removed is their difference. */
export interface Series {
  airC: Float64Array;
  heatingW: Float64Array;
  coolingW: Float64Array;
  gainsW: Float64Array;
  transmittedSunW: Float64Array;
}

export interface Summary {
  heatingKWh: number;
  coolingKWh: number;
  gainsKWh: number;
  transmittedSunKWh: number;
  monthlyHeatingKWh: number[];
  monthlyCoolingKWh: number[];
  peakHeatingW: Extreme;
  peakCoolingW: Extreme;
  highestC: Extreme;
  lowestC: Extreme;
  meanC: number;
  /** With `thresholdC`. */
  hoursAbove?: number;
  /** Hours in which a plant was at its capacity and missed its set point. */
  unmetHours: number;
}

export interface ZoneResult extends Series {
  summary: Summary;
}

/** Hourly means of the heat that the building's use adds to the outdoors. Hours may be negative. */
export interface WasteHeat {
  fromGainsW: Float64Array;
  throughEnvelopeW: Float64Array;
  fromPlantW: Float64Array;
  directW: Float64Array;
  /** The sum of the four. */
  totalW: Float64Array;
  /** Gains, the plant's energy and the direct release, as they are used. */
  energyUseW: Float64Array;
  summary: {
    fromGainsKWh: number;
    throughEnvelopeKWh: number;
    fromPlantKWh: number;
    directKWh: number;
    totalKWh: number;
    energyUseKWh: number;
    highestW: Extreme;
    lowestW: Extreme;
    negativeHours: number;
  };
}

export interface HourlyResult {
  hours: number;
  outdoorC: Float64Array;
  /** In the order of the input. */
  rooms: ZoneResult[];
  /** Loads are sums, so peaks are coincident. The air temperature is the rooms' mean by volume. */
  building: ZoneResult;
  /** Before shading, in the order of the input; 0 for a surface that is not outdoors. */
  incidentSunKWhM2: { surfaces: number[]; windows: number[] };
  wasteHeat?: WasteHeat;
  stepSeconds: number;
  nodes: number;
}
