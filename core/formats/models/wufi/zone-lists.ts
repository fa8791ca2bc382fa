import {
  inputKey,
  type Appliance,
  type EnergyModel,
  type VentilationPattern,
} from '../../../review/energy-models/model/index.ts';
import type { Fields } from './fields.ts';
import { follow, identNr, named, numbered, uniqueNames, type Targets } from './ids.ts';

const APPLIANCES = {
  1: 'dishwasher',
  2: 'washer',
  3: 'dryer',
  4: 'fridge',
  5: 'freezer',
  6: 'fridge-freezer',
  7: 'cooking',
  11: 'user',
  13: 'plug-loads',
  14: 'interior-lighting',
  15: 'exterior-lighting',
  16: 'garage-lighting',
  17: 'user-lighting',
  18: 'user-plug-loads',
} as const;
const SCALES = {
  1: 'case-occupants',
  2: 'zone-occupants',
  3: 'bedrooms',
  4: 'units',
  5: 'user',
  6: 'floor-area',
} as const;
const DRYERS = {
  1: 'no-machine',
  2: 'no-machine',
  3: 'no-machine',
  4: 'condensing',
  5: 'electric-exhaust',
  6: 'gas-exhaust',
} as const;

export function readVentilationPatterns(root: Fields): VentilationPattern[] {
  return numbered('ventilationPatterns', root.items('UtilisationPatternsVentilation'), (pattern) => {
    const period = (level: string) => ({
      hours: pattern.size(`${level}_DOS`, 'h'),
      fraction: pattern.size(`${level}_PDF`),
    });
    return {
      daysPerWeek: pattern.size('OperatingDays'),
      weeksPerYear: pattern.size('OperatingWeeks'),
      maximum: period('Maximum'),
      standard: period('Standard'),
      basic: period('Basic'),
      minimum: period('Minimum'),
    };
  });
}

function readAppliance(device: Fields, unique: (name: string) => string): Appliance {
  const kind = device.choice('Type', APPLIANCES);
  const name = device.text('Comment');
  const id = unique([kind ?? 'appliance', name].join(' ').trim());
  device.keyed(inputKey('appliances', id));
  return {
    id,
    name,
    kind,
    scalesWith: device.choice('ReferenceQuantity', SCALES),
    quantity: device.size('Quantity'),
    isInside: device.flag('InConditionedSpace'),
    energyKwh: device.size('EnergyDemandNorm', 'kWh'),
    energyPer: device.choice('ReferenceEnergyDemandNorm', { 1: 'use', 2: 'year' }),
    ...(kind?.endsWith('lighting') && { highEfficacyShare: device.size('FractionHightEfficiency') }),
    ...(kind === 'cooking' && { cookingFuel: device.choice('CookingWith', { 1: 'electricity', 2: 'gas', 3: 'gas' }) }),
    ...(kind === 'dryer' && {
      dryerKind: device.choice('Dryer_Choice', DRYERS),
      combinedEnergyFactor: device.size('CEF_CombinedEnergyFactor'),
    }),
  };
}

type ZoneLists = Pick<EnergyModel, 'bridges' | 'rooms' | 'exhausts' | 'appliances'>;

/** The lists that WUFI keeps in each zone, and the model for the whole case. */
export function readZoneLists(variant: Fields, patterns: Targets<string>, ventilators: Targets<string>): ZoneLists {
  const zones = variant.items('Building/Zones');
  const inZones = (path: string) => {
    const zoneIds = new Map<Fields, string>();
    for (const zone of zones) {
      const zoneId = identNr(zone);
      for (const item of zone.items(path)) zoneIds.set(item, zoneId);
    }
    return zoneIds;
  };
  const gather = <Rest>(list: string, path: string, read: (item: Fields) => Rest) => {
    const zoneIds = inZones(path);
    return named(list, [...zoneIds.keys()], (item) => ({ zoneId: zoneIds.get(item), ...read(item) }));
  };
  const unique = uniqueNames();
  return {
    bridges: gather('bridges', 'ThermalBridges', (bridge) => ({
      kind: bridge.choice('Type', { [-15]: 'ambient', [-16]: 'perimeter', [-17]: 'slab' }),
      lengthM: bridge.size('Length', 'm'),
      psi: bridge.number('PsiValue', 'W/mK'),
    })),
    rooms: gather('rooms', 'RoomsVentilation', (room) => ({
      quantity: room.size('Quantity'),
      areaM2: room.size('AreaRoom', 'm²'),
      supplyM3h: room.size('DesignVolumeFlowRateSupply', 'm³/h'),
      extractM3h: room.size('DesignVolumeFlowRateExhaust', 'm³/h'),
      patternId: follow(room.at('IdentNrUtilizationPatternVent'), patterns),
      deviceId: follow(room.at('IdentNrVentilationUnit'), ventilators),
    })),
    exhausts: gather('exhausts', 'ExhaustVents', (vent) => ({
      kind: vent.choice('Type', { 1: 'dryer', 2: 'range-hood' }, 'other'),
      flowM3h: vent.size('ExhaustVolumeFlowRate', 'm³/h'),
      minutesPerYear: vent.size('RunTimePerYear', 'min'),
    })),
    appliances: [...inZones('HomeDevice')].map(([device, zoneId]) => ({ ...readAppliance(device, unique), zoneId })),
  };
}
