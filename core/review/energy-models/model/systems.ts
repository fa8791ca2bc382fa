import { z } from 'zod';
import { choice, figure, flag, item, link, links, ratio, requiredChoice } from './members.ts';

export const device = item({
  systemId: link('systems'),
  kind: requiredChoice('device', [
    'ventilation',
    'resistance',
    'boiler',
    'district',
    'heat-pump',
    'user',
    'tank',
    'pv',
    'other',
  ]),
  quantity: figure('count'),
  isInside: flag(),
  forHeating: flag(),
  forHotWater: flag(),
  forCooling: flag(),
  forVentilation: flag(),
  forDehumidification: flag(),
  /** Shares within its system, read only for the uses that are switched on. */
  heatingCoverage: ratio(),
  hotWaterCoverage: ratio(),
  coolingCoverage: ratio(),
  ventilationCoverage: ratio(),

  heatRecovery: ratio(3),
  moistureRecovery: ratio(3),
  fanWhM3: figure('Wh/m3'),
  hasDefrost: flag(),
  defrostBelowC: figure('celsius'),
  subsoilEfficiency: ratio(),
  lacksSummerBypass: flag(),

  heatPumpKind: choice('heatPump', ['annual', 'two-point', 'water-heater', 'other']),
  annualCop: ratio(),
  /** Final energy for each unit of heat. */
  performanceRatio: ratio(3),
  ratedCop1: ratio(),
  ratedAt1C: figure('celsius'),
  ratedCop2: ratio(),
  ratedAt2C: figure('celsius'),
  energyFactor: ratio(),
  fuel: choice('fuel', ['electricity', 'gas', 'oil', 'wood', 'other']),
  /** Of a boiler, at full load. */
  efficiency: ratio(),

  tankVolumeL: figure('L', 0),
  tankLossWK: figure('W/K'),

  renewableKwh: figure('kWh/yr'),
  location: choice('location', ['on-site', 'off-site']),
  /** Read only when off site. */
  offSiteKind: choice('offSite', ['owned', 'community', 'virtual-ppa', 'certificates']),
  utilisation: ratio(),
});

export const duct = item({
  systemId: link('systems'),
  kind: choice('duct', ['outdoor', 'exhaust']),
  deviceIds: links('devices'),
  quantity: figure('count'),
  lengthM: figure('m', 2),
  shape: choice('shape', ['round', 'rectangular']),
  diameterMm: figure('mm'),
  widthMm: figure('mm'),
  heightMm: figure('mm'),
  insulationMm: figure('mm'),
  conductivity: figure('W/mK'),
  isReflective: flag(),
});

export const twig = item({ lengthM: figure('m', 2) });
export const branch = item({ lengthM: figure('m', 2), twigs: z.array(twig) });
export const trunk = item({
  lengthM: figure('m', 2),
  quantity: figure('count'),
  isOnDemandLoop: flag(),
  branches: z.array(branch),
});

/** A group of devices, with its distribution of hot water and cooling. */
export const system = item({
  hotWaterFlowC: figure('celsius'),
  /** In the heated space. */
  circulationLengthM: figure('m'),
  /** In unheated spaces, together. */
  circulationOutsideLengthM: figure('m'),
  circulationHoursPerDay: figure('hours', 1),
  hasDemandRecirculation: flag(),
  individualPipesLengthM: figure('m'),
  pipeMethod: choice('pipes', ['simplified-pipes', 'simplified-calculator', 'unit', 'floor']),
  trunks: z.array(trunk),
  coolsSupplyAir: flag(),
  supplyAirCoolingCop: ratio(),
  coolsByRecirculation: flag(),
  recirculationCoolingCop: ratio(),
  coolsByPanels: flag(),
  dehumidifies: flag(),
  dehumidificationCop: ratio(),
});
