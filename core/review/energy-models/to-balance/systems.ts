import { quantity } from '../../../base/quantity.ts';
import type { BalanceInput, Carrier, Generator } from '../../../physics/balance/input.ts';
import type { Device } from '../model/index.ts';
import { linksOf } from '../take-off/links.ts';
import { total } from '../take-off/vectors.ts';
import { isLargeUnknown, type Use } from './appliances.ts';
import type { Notes } from './notes.ts';

const CARRIERS: Record<NonNullable<Device['fuel']>, Carrier> = {
  electricity: 'electricity',
  gas: 'gas',
  wood: 'biomass',
  oil: 'other',
  other: 'other',
};
const SERVICES = {
  heating: { isOn: 'forHeating', share: 'heatingCoverage' },
  cooling: { isOn: 'forCooling', share: 'coolingCoverage' },
  hotWater: { isOn: 'forHotWater', share: 'hotWaterCoverage' },
} as const;
type Service = keyof typeof SERVICES;

/** Programs write 0 for a rating that was never entered. */
const firstRated = (...figures: (number | false | undefined)[]) =>
  figures.find((figure): figure is number => typeof figure === 'number' && figure > 0);

function efficiencyOf(notes: Notes, device: Device, service: Service): Generator['efficiency'] | undefined {
  const { ratedCop1, ratedAt1C, ratedCop2, ratedAt2C, performanceRatio, annualCop } = device;
  if (service === 'cooling') {
    const system = linksOf(notes.model).system(device.systemId);
    const recirculating = system?.coolsByRecirculation !== false && system?.recirculationCoolingCop;
    return firstRated(
      recirculating,
      system?.coolsSupplyAir && system.supplyAirCoolingCop,
      !device.forHeating && annualCop,
    );
  }
  if (
    device.heatPumpKind === 'two-point' &&
    ratedCop1 &&
    ratedCop2 &&
    ratedAt1C !== undefined &&
    ratedAt2C !== undefined
  ) {
    return [
      { airC: ratedAt1C, cop: ratedCop1 },
      { airC: ratedAt2C, cop: ratedCop2 },
    ];
  }
  const inverse = performanceRatio && 1 / performanceRatio;
  return firstRated(inverse, annualCop, device.efficiency, device.energyFactor, device.kind === 'resistance' && 1);
}

/** None at all where one of them cannot be rated: a part would pass for the whole. */
function generatorsOf(notes: Notes, service: Service): Generator[] | undefined {
  const { isOn, share } = SERVICES[service];
  const serving = notes.model.devices.filter((one) => one[isOn] && !['tank', 'pv', 'ventilation'].includes(one.kind));
  const devices = serving.filter((device) => device[share] !== 0);
  const generators = devices.flatMap((device): Generator[] => {
    const efficiency = efficiencyOf(notes, device, service);
    const coverage = device[share] ?? (devices.length === 1 ? 1 : undefined);
    const isElectric = device.kind === 'heat-pump' || device.kind === 'resistance';
    if (efficiency === undefined || coverage === undefined) {
      notes.assume('generator', 'why.unrated', 'default', undefined, device);
      return [];
    }
    if (device[share] === undefined)
      notes.assume('coverage', 'why.blank', 'default', quantity(100, 'percent', 0), device);
    const carrier = CARRIERS[device.fuel ?? (isElectric ? 'electricity' : 'other')];
    return [{ name: device.name, carrier, coverage, efficiency }];
  });
  if (devices.length === 0 && service === 'cooling') return [];
  if (devices.length === 0 || generators.length < devices.length) return undefined;
  const covered = total(generators, ({ coverage }) => coverage);
  if (covered <= 1.001) return generators;
  notes.assume('coverage', 'why.overCovered', 'default', quantity(100 * covered, 'percent', 0));
  return generators.map((generator) => ({ ...generator, coverage: generator.coverage / covered }));
}

/** What the hot-water tanks give off, in W: all of them, or those inside the envelope. */
export function tankLossW({ model }: Notes, onlyInside = false): number {
  const tanks = model.devices.filter(({ kind, isInside }) => kind === 'tank' && !(onlyInside && isInside === false));
  return total(tanks, ({ tankLossWK = 0, quantity: count = 1, systemId }) => {
    const waterC = linksOf(model).system(systemId)?.hotWaterFlowC ?? 60;
    return tankLossWK * count * Math.max(0, waterC - (model.building.mechanicalRoomC ?? 20));
  });
}

function hotWaterLossesOf(notes: Notes): number | undefined {
  const typed = notes.typed('hotWaterLossesKwh', 'kWh-heat/yr');
  const kwh = tankLossW(notes) * 8.76;
  if (typed !== undefined || kwh === 0) return typed;
  notes.assume('hotWaterLossesKwh', 'why.tanks', 'general-knowledge', quantity(kwh, 'kWh-heat/yr'));
  return kwh;
}

export function systemsOf(notes: Notes, uses: readonly Use[]): BalanceInput['systems'] {
  const { building, devices, systems, sourceFactors } = notes.model;
  // Without its lighting or plug loads, the sum would pass for the whole.
  const isKnown = uses.length > 0 && !uses.some(isLargeUnknown);
  const household = (isGas: boolean) => total(uses, (use) => (use.isGas === isGas ? use.kwh : 0));
  const renewablesKwh = total(devices, (device) => {
    if (!device.renewableKwh) return 0;
    return (
      device.renewableKwh *
      notes.orDefault(device.utilisation, 'utilisation', quantity(1, 'none', 2), 'default', device)
    );
  });
  const electricity = notes.typed('gridFactor', 'none') ?? sourceFactors.electricity;
  const burns = (fuel: Device['fuel']) => devices.some((device) => device.fuel === fuel);
  const usesGas = burns('gas') || uses.some(({ isGas }) => isGas);
  const gas = usesGas ? notes.orDefault(sourceFactors.gas, 'gasFactor', quantity(1.1, 'none', 1)) : sourceFactors.gas;
  const { wood, oil } = sourceFactors;
  const biomass = burns('wood') ? notes.orDefault(wood, 'woodFactor', quantity(0.2, 'none', 1)) : wood;
  const factors = Object.entries({ electricity, gas, biomass, other: burns('oil') ? oil : undefined });
  const usualWater = quantity(building.category === 'non-residential' ? 12 : 25, 'L/person/d');
  return {
    heating: generatorsOf(notes, 'heating'),
    cooling: generatorsOf(notes, 'cooling'),
    hotWater: generatorsOf(notes, 'hotWater'),
    dehumidificationCop: firstRated(
      ...systems.map((system) => system.dehumidifies !== false && system.dehumidificationCop),
    ),
    hotWaterLPersonDay: notes.orDefault(building.hotWaterLPersonDay, 'hotWater', usualWater),
    hotWaterLossesKwh: hotWaterLossesOf(notes),
    householdKwh: notes.typed('householdKwh', 'kWh/yr') ?? (isKnown ? household(false) : undefined),
    householdGasKwh: household(true),
    auxiliaryKwh: notes.typed('auxiliaryKwh', 'kWh/yr'),
    renewablesKwh,
    sourceFactors: Object.fromEntries(factors.filter(([, factor]) => factor !== undefined)),
  };
}
