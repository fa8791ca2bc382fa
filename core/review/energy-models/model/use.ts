import { z } from 'zod';
import { choice, figure, flag, item, link, ratio, requiredChoice } from './members.ts';

export const zone = item({
  /** An attached zone is unheated, and outside the envelope. */
  kind: requiredChoice('zone', ['conditioned', 'attached']),
  floorAreaM2: figure('m2'),
  netVolumeM3: figure('m3'),
  netVolumeSource: choice('volume', ['user', 'estimated', 'other']),
  grossVolumeM3: figure('m3'),
  occupants: ratio(1),
  bedrooms: figure('count'),
  heatCapacityClass: choice('mass', ['light', 'mixed', 'massive', 'user']),
  heatCapacityWhM2K: figure('Wh/m2K', 1),
  moistureGM2h: figure('g/m2/h'),
  summerDayAch: figure('1/h', 2),
  summerNightAch: figure('1/h', 2),
  /** Of an attached zone. */
  reductionFactor: ratio(),
});

const period = () => z.object({ hours: figure('hours', 1), fraction: ratio() });

export const ventilationPattern = item({
  daysPerWeek: ratio(1),
  weeksPerYear: ratio(1),
  maximum: period(),
  standard: period(),
  basic: period(),
  minimum: period(),
});

export const room = item({
  zoneId: link('zones'),
  quantity: figure('count'),
  areaM2: figure('m2'),
  /** Design flows of one room. */
  supplyM3h: figure('m3/h'),
  extractM3h: figure('m3/h'),
  patternId: link('ventilationPatterns'),
  deviceId: link('devices'),
});

/** An exhaust appliance, without heat recovery. */
export const exhaust = item({
  zoneId: link('zones'),
  kind: choice('exhaust', ['dryer', 'range-hood', 'other']),
  flowM3h: figure('m3/h'),
  minutesPerYear: figure('min/yr'),
});

export const appliance = item({
  zoneId: link('zones'),
  kind: choice('appliance', [
    'dishwasher',
    'washer',
    'dryer',
    'fridge',
    'freezer',
    'fridge-freezer',
    'cooking',
    'user',
    'plug-loads',
    'interior-lighting',
    'exterior-lighting',
    'garage-lighting',
    'user-lighting',
    'user-plug-loads',
  ]),
  scalesWith: choice('scale', ['case-occupants', 'zone-occupants', 'bedrooms', 'units', 'user', 'floor-area']),
  quantity: figure('count'),
  isInside: flag(),
  energyKwh: figure('kWh'),
  /** For a fridge or freezer, the file's "use" is a day. */
  energyPer: choice('per', ['use', 'year']),
  combinedEnergyFactor: ratio(),
  highEfficacyShare: ratio(),
  cookingFuel: choice('cooking', ['electricity', 'gas']),
  dryerKind: choice('dryer', ['no-machine', 'condensing', 'electric-exhaust', 'gas-exhaust']),
});
