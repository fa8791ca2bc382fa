import { KBTU_PER_KWH } from '../../../base/units.ts';
import type { Device, System } from '../../../review/energy-models/model/index.ts';
import { find, findAll, textAt, type XmlElement } from '../../xml.ts';
import { idOf, referenceAt, type Reading } from './reading.ts';

export const SYSTEM = 'Systems';

/** Heat for each unit of final energy, for a rating of 1. The label ratings are in Btu/Wh. */
const LABEL_RATING = 1 / KBTU_PER_KWH;
const RATINGS = {
  AFUE: 1,
  Percent: 1,
  COP: 1,
  ...Object.fromEntries(['HSPF', 'HSPF2', 'SEER', 'SEER2', 'EER', 'EER2', 'CEER'].map((unit) => [unit, LABEL_RATING])),
};
const KBTU_H_PER_TON = 12;

function fuelOf(written: string | undefined): Device['fuel'] {
  if (written === undefined) return undefined;
  if (written.endsWith('electricity')) return 'electricity';
  if (/natural gas$|^propane$/.test(written)) return 'gas';
  if (/^fuel oil|^kerosene$|^diesel$/.test(written)) return 'oil';
  return written.startsWith('wood') ? 'wood' : 'other';
}

/** Of several ratings, the seasonal one. */
function efficiencyOf(reading: Reading, element: XmlElement, path: string): number | undefined {
  const ratings = findAll(element, path);
  const rating = ratings.find((one) => /^(SEER|HSPF)/.test(textAt(one, 'Units') ?? '')) ?? ratings[0];
  const factor = reading.choice(rating, 'Units', { ...RATINGS, 'kW/ton': 0 });
  const value = factor === undefined ? undefined : reading.number(rating, 'Value', 'positive');
  if (factor === undefined || value === undefined) return undefined;
  if (factor === LABEL_RATING) reading.warnOf('seasonal', idOf(element));
  return factor === 0 ? (KBTU_H_PER_TON * LABEL_RATING) / value : value * factor;
}

const named = (element: XmlElement) => ({ id: idOf(element), name: idOf(element) });

function generator(isHeatPump: boolean, fuel: Device['fuel'], efficiency: number | undefined) {
  const performanceRatio = efficiency && 1 / efficiency;
  if (isHeatPump)
    return { kind: 'heat-pump', heatPumpKind: 'annual', annualCop: efficiency, fuel, performanceRatio } as const;
  return { kind: fuel === 'electricity' ? 'resistance' : 'boiler', efficiency, fuel, performanceRatio } as const;
}

function readUnit(reading: Reading, element: XmlElement, isBackup: boolean) {
  const share = (path: string) => reading.number(element, path, 'share');
  const heats = element.name !== 'CoolingSystem';
  const cools = element.name !== 'HeatingSystem';
  const fuel = fuelOf(textAt(element, `${element.name}Fuel`));
  const heatingCoverage = heats ? (share('FractionHeatLoadServed') ?? (isBackup ? 0 : undefined)) : undefined;
  const coolingCoverage = cools ? share('FractionCoolLoadServed') : undefined;
  const device: Device = {
    ...named(element),
    ...generator(cools, fuel, efficiencyOf(reading, element, 'AnnualHeatingEfficiency')),
    forHeating: heats && heatingCoverage !== 0,
    forCooling: cools && coolingCoverage !== 0,
    heatingCoverage,
    coolingCoverage,
  };
  return { device, coolingCop: efficiencyOf(reading, element, 'AnnualCoolingEfficiency') };
}

function waterHeater(reading: Reading, element: XmlElement): Device {
  const rating = (path: string) => reading.number(element, path, 'positive');
  const energyFactor = rating('UniformEnergyFactor') ?? rating('EnergyFactor');
  if (energyFactor !== undefined) reading.warnOf('seasonal', idOf(element));
  const isHeatPump = textAt(element, 'WaterHeaterType') === 'heat pump water heater';
  return {
    ...named(element),
    ...generator(isHeatPump, fuelOf(textAt(element, 'FuelType')), energyFactor),
    forHotWater: true,
    hotWaterCoverage: reading.number(element, 'FractionDHWLoadServed', 'share'),
    energyFactor,
    tankVolumeL: reading.number(element, 'TankVolume', 'tank'),
  };
}

function photovoltaics(reading: Reading, element: XmlElement): Device {
  return { ...named(element), kind: 'pv', renewableKwh: reading.number(element, 'AnnualOutput', 'amount') };
}

/** The model has one figure for all the units that cool: the cooling over their electricity together. */
function coolingOf(units: readonly ReturnType<typeof readUnit>[]): Partial<System> {
  const cooling = units.filter(({ device }) => device.forCooling);
  if (cooling.length === 0) return {};
  const shares = cooling.map(({ device, coolingCop = NaN }) => ({ share: device.coolingCoverage ?? 1, coolingCop }));
  const cop =
    shares.reduce((sum, { share }) => sum + share, 0) /
    shares.reduce((sum, { share, coolingCop }) => sum + share / coolingCop, 0);
  return { coolsByRecirculation: true, recirculationCoolingCop: Number.isFinite(cop) ? cop : undefined };
}

export function readPlant(reading: Reading, details: XmlElement | undefined): { system: System; devices: Device[] } {
  const systems = find(details, 'Systems');
  const elements = ['HeatingSystem', 'CoolingSystem', 'HeatPump'].flatMap((name) =>
    findAll(systems, `HVAC/HVACPlant/${name}`),
  );
  const backups = new Set(elements.map((element) => referenceAt(element, 'BackupSystem')));
  const units = elements.map((element) => readUnit(reading, element, backups.has(idOf(element))));
  const heaters = findAll(systems, 'WaterHeating/WaterHeatingSystem');
  const loop = find(systems, 'WaterHeating/HotWaterDistribution/SystemType/Recirculation');
  const isOnDemand = textAt(loop, 'ControlType')?.endsWith('demand control');
  const system: System = {
    id: SYSTEM,
    name: SYSTEM,
    trunks: [],
    hotWaterFlowC: reading.number(heaters[0], 'HotWaterTemperature', 'temperature'),
    hasDemandRecirculation: isOnDemand,
    // The model's length is that of a timed or continuous loop.
    circulationLengthM: isOnDemand ? undefined : reading.number(loop, 'RecirculationPipingLoopLength', 'length'),
    ...coolingOf(units),
  };
  const devices = [
    ...units.map(({ device }) => device),
    ...heaters.map((element) => waterHeater(reading, element)),
    ...findAll(systems, 'Photovoltaics/PVSystem').map((element) => photovoltaics(reading, element)),
  ];
  return { system, devices };
}
