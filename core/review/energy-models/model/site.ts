import { z } from 'zod';
import { choice, figure, flag, months, ratio, text } from './members.ts';

const designDay = () =>
  z.object({
    airC: figure('celsius'),
    dewPointC: figure('celsius'),
    skyC: figure('celsius'),
    groundC: figure('celsius'),
    northWM2: figure('W/m2', 0),
    eastWM2: figure('W/m2', 0),
    southWM2: figure('W/m2', 0),
    westWM2: figure('W/m2', 0),
    globalWM2: figure('W/m2', 0),
  });

/** The station's figures, not corrected for the site's altitude. */
export const climate = z.object({
  station: text(),
  latitudeDeg: figure('degrees', 2),
  longitudeDeg: figure('degrees', 2),
  utcOffsetH: figure('hours', 1),
  stationAltitudeM: figure('m'),
  siteAltitudeM: figure('m'),
  summerSwingK: figure('K'),
  windSpeedMS: figure('m/s'),
  soilConductivity: figure('W/mK'),
  soilSpecificHeatJKgK: figure('J/kgK'),
  soilDensityKgM3: figure('kg/m3'),
  airC: months('celsius'),
  dewPointC: months('celsius'),
  skyC: months('celsius'),
  groundC: months('celsius'),
  northKwhM2: months('kWh-solar/m2'),
  eastKwhM2: months('kWh-solar/m2'),
  southKwhM2: months('kWh-solar/m2'),
  westKwhM2: months('kWh-solar/m2'),
  globalKwhM2: months('kWh-solar/m2'),
  heating1: designDay().optional(),
  heating2: designDay().optional(),
  cooling1: designDay().optional(),
  cooling2: designDay().optional(),
});

/** With the program's standard set the file holds no factors. */
export const sourceFactors = z.object({
  selection: choice('factors', ['standard-usa', 'user']),
  electricity: ratio(),
  gas: ratio(),
  oil: ratio(),
  wood: ratio(),
});

export const targets = z.object({
  criteria: choice('criteria', [
    'phius-2015',
    'phius-2018',
    'phius-2018-core',
    'phius-2018-zero',
    'phius-2021-core',
    'phius-2021-zero',
  ]),
  heatingDemandKwhM2: figure('kWh/m2/yr'),
  coolingDemandKwhM2: figure('kWh/m2/yr'),
  heatingLoadWM2: figure('W/m2'),
  coolingLoadWM2: figure('W/m2'),
});

export const building = z.object({
  category: choice('category', ['residential', 'non-residential']),
  units: figure('count'),
  storeys: figure('count'),
  isNonCombustible: flag(),
  /** "other" is any setting but outer dimensions. */
  dimensions: choice('dimensions', ['outer', 'other']),
  /** Add it to the azimuth of every polygon. */
  rotationDeg: figure('degrees', 1),
  usesMonthlyShading: flag(),
  heatingSetPointC: figure('celsius'),
  coolingSetPointC: figure('celsius'),
  humidityLimitGKg: figure('g/kg'),
  mechanicalRoomC: figure('celsius'),
  /** Blank acts as "calculated". */
  internalGains: choice('gains', ['default', 'calculated', 'user']),
  internalGainsWM2: figure('W/m2'),
  freshAirPerPersonM3h: figure('m3/h'),
  hotWaterLPersonDay: figure('L/person/d'),
  coldWaterC: figure('celsius'),
  summerRecovery: choice('summer', ['none', 'temperature', 'enthalpy', 'always']),
  /** Blank acts as "q50". With "n50" chosen and left blank, use `q50M3hM2`; the model has a warning then. */
  leakageInput: choice('leakage', ['n50', 'q50', 'flow']),
  n50: figure('1/h', 2),
  q50M3hM2: figure('m3/h/m2', 3),
  leakageFlow50M3h: figure('m3/h'),
  testVolumeM3: figure('m3'),
  /** Sides exposed, and screening. */
  windExposure: choice('wind', [
    'several-none',
    'several-moderate',
    'several-high',
    'one-none',
    'one-moderate',
    'one-high',
    'user',
  ]),
});
