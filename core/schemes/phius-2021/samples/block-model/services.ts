import type { Appliance, EnergyModel } from '../../../../review/energy-models/model/index.ts';

const zoneId = 'homes';
const systemId = 'central';
const DWELLINGS = 12;

const appliance = (kind: NonNullable<Appliance['kind']>, name: string, more: Partial<Appliance>): Appliance => ({
  id: kind,
  name,
  zoneId,
  kind,
  scalesWith: 'case-occupants',
  isInside: true,
  energyPer: 'use',
  ...more,
});
const yearly = (energyKwh: number) => ({ scalesWith: 'user', quantity: 1, energyPer: 'year', energyKwh }) as const;

export function blockServices(ventilator: { flowM3h: number; fanWhM3: number }) {
  const idle = { hours: 0, fraction: 0 };
  const duct = { systemId, quantity: 1, lengthM: 3, shape: 'round', diameterMm: 400 } as const;
  const lagged = { ...duct, deviceIds: ['erv'], insulationMm: 50, conductivity: 0.036, isReflective: true };
  const flowM3h = ventilator.flowM3h / DWELLINGS;
  return {
    ventilationPatterns: [
      {
        id: 'always',
        name: 'Continuous',
        daysPerWeek: 7,
        weeksPerYear: 52,
        maximum: { hours: 24, fraction: 1 },
        standard: idle,
        basic: idle,
        minimum: idle,
      },
    ],
    rooms: [
      {
        id: 'apartment',
        name: 'Apartment',
        zoneId,
        quantity: DWELLINGS,
        supplyM3h: flowM3h,
        extractM3h: flowM3h,
        patternId: 'always',
        deviceId: 'erv',
      },
    ],
    appliances: [
      appliance('cooking', 'Cooktops', { energyKwh: 0.2, cookingFuel: 'electricity' }),
      appliance('dishwasher', 'Dishwashers', { energyKwh: 1.1 }),
      appliance('fridge-freezer', 'Refrigerators', { scalesWith: 'units', energyKwh: 1.1 }),
      appliance('user-lighting', 'Lighting', yearly(7400)),
      appliance('user-plug-loads', 'Plug loads', yearly(17_600)),
    ],
    systems: [
      {
        id: systemId,
        name: 'Central systems',
        hotWaterFlowC: 55,
        circulationLengthM: 0,
        pipeMethod: 'unit',
        trunks: [
          {
            id: 'loop',
            name: 'Demand loop',
            lengthM: 48,
            quantity: 1,
            isOnDemandLoop: true,
            branches: [
              { id: 'riser', name: 'Riser', lengthM: 7, twigs: [{ id: 'shower', name: 'Shower', lengthM: 4 }] },
            ],
          },
        ],
        coolsByRecirculation: true,
        recirculationCoolingCop: 4.2,
        dehumidifies: true,
        dehumidificationCop: 1.2,
      },
    ],
    devices: [
      {
        id: 'erv',
        name: 'ERV-1',
        systemId,
        kind: 'ventilation',
        quantity: 1,
        isInside: true,
        forVentilation: true,
        ventilationCoverage: 1,
        heatRecovery: 0.72,
        moistureRecovery: 0.6,
        fanWhM3: ventilator.fanWhM3,
        hasDefrost: true,
        defrostBelowC: -5,
        subsoilEfficiency: 0,
      },
      {
        id: 'heat-pump',
        name: 'Heat pumps',
        systemId,
        kind: 'heat-pump',
        heatPumpKind: 'annual',
        annualCop: 2.8,
        forHeating: true,
        heatingCoverage: 1,
        forCooling: true,
        coolingCoverage: 1,
      },
      {
        id: 'water-heater',
        name: 'Central water heater',
        systemId,
        kind: 'boiler',
        fuel: 'gas',
        efficiency: 0.92,
        forHotWater: true,
        hotWaterCoverage: 1,
      },
    ],
    ducts: [
      { id: 'outdoor', name: 'Outdoor air', kind: 'outdoor', ...lagged },
      { id: 'exhaust', name: 'Exhaust air', kind: 'exhaust', ...lagged },
    ],
  } satisfies Partial<EnergyModel>;
}
