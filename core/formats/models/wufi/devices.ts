import type { Device } from '../../../review/energy-models/model/types.ts';
import type { Fields } from './fields.ts';

const KINDS = {
  1: 'ventilation',
  2: 'resistance',
  3: 'boiler',
  4: 'district',
  5: 'heat-pump',
  7: 'user',
  8: 'tank',
  10: 'pv',
} as const;
const OFF_SITE_KINDS = { 1: 'owned', 2: 'community', 3: 'virtual-ppa', 4: 'certificates' } as const;

const performanceRatio = (parameters: Fields) => parameters.size('TotalSystemPerformanceRatioHeatGenerator');

/** A device's parameters hold those of other kinds too, which count for nothing. */
const READERS: Partial<Record<Device['kind'], (parameters: Fields, device: Fields) => Partial<Device>>> = {
  ventilation: (parameters, device) => ({
    quantity: parameters.size('Quantity'),
    heatRecovery: device.share('HeatRecovery'),
    moistureRecovery: parameters.share('HumidityRecoveryEfficiency'),
    fanWhM3: parameters.size('ElectricEfficiency', 'Wh/m³'),
    hasDefrost: parameters.flag('DefrostRequired'),
    defrostBelowC: parameters.number('TemperatureBelowDefrostUsed', '°C'),
    subsoilEfficiency: parameters.share('SubsoilHeatExchangeEfficiency'),
    lacksSummerBypass: parameters.flag('NoSummerBypass'),
  }),
  'heat-pump': (parameters) => ({
    heatPumpKind: parameters.choice('HPType', { 3: 'annual', 4: 'two-point', 5: 'water-heater' }, 'other'),
    annualCop: parameters.size('AnnualCOP'),
    performanceRatio: performanceRatio(parameters),
    ratedCop1: parameters.size('RatedCOP1'),
    ratedAt1C: parameters.number('AmbientTemperature1', '°C'),
    ratedCop2: parameters.size('RatedCOP2'),
    ratedAt2C: parameters.number('AmbientTemperature2', '°C'),
    energyFactor: parameters.size('HPWH_EF'),
  }),
  boiler: (parameters) => ({
    fuel: parameters.choice('EnergySourceBoilerType', { 1: 'gas', 2: 'oil', 3: 'wood', 4: 'wood' }, 'other'),
    efficiency: parameters.size('BoilerEfficiencyNominalOutput'),
  }),
  user: (parameters) => ({ performanceRatio: performanceRatio(parameters) }),
  tank: (parameters) => ({
    quantity: parameters.size('QauntityWS'),
    tankVolumeL: parameters.size('SolarThermalStorageCapacity', 'Liter'),
    tankLossWK: parameters.size('TotalSolarThermalStorageLosses', 'W/K'),
  }),
  pv: (parameters) => {
    const location = parameters.choice('SelectionLocation', { 1: 'on-site', 2: 'off-site' });
    return {
      renewableKwh: parameters.size('PhotovoltaicRenewableEnergy', 'kWh/a'),
      location,
      offSiteKind: location === 'off-site' ? parameters.choice('SelectionUtilization', OFF_SITE_KINDS) : undefined,
      utilisation: parameters.size('OnsiteUtilization'),
    };
  },
};

export function readDevice(device: Fields): Omit<Device, 'id'> {
  const kind = device.choice('SystemType', KINDS) ?? 'other';
  const parameters = device.at('PH_Parameters');
  const isUsedFor = (use: string) => device.flag(`UsedFor_${use}`);
  const coverage = (use: string) =>
    isUsedFor(use) ? device.size(`${use}_Parameters/CoverageWithinSystem`) : undefined;
  return {
    name: device.text('Name'),
    kind,
    isInside: parameters.flag('InConditionedSpace'),
    forHeating: isUsedFor('Heating'),
    forHotWater: isUsedFor('DHW'),
    forCooling: isUsedFor('Cooling'),
    forVentilation: isUsedFor('Ventilation'),
    forDehumidification: isUsedFor('Dehumidification'),
    heatingCoverage: coverage('Heating'),
    hotWaterCoverage: coverage('DHW'),
    coolingCoverage: coverage('Cooling'),
    ventilationCoverage: coverage('Ventilation'),
    ...READERS[kind]?.(parameters, device),
  };
}
