import {
  inputKey,
  type Device,
  type Duct,
  type EnergyModel,
  type System,
  type Trunk,
} from '../../../review/energy-models/model/index.ts';
import { readDevice } from './devices.ts';
import type { Fields } from './fields.ts';
import { follow, identNr, named, numbered, uniqueNames, type Targets } from './ids.ts';

const PIPE_METHODS = { 1: 'simplified-pipes', 2: 'simplified-calculator', 3: 'unit', 4: 'floor' } as const;

function readTrunks(water: Fields, systemId: string): Trunk[] {
  const length = (pipe: Fields) => {
    pipe.at('IdentNr').take();
    return { lengthM: pipe.size('PipingLength', 'm') };
  };
  return named(inputKey('systems', systemId, 'trunks'), water.items('Truncs'), (trunk, trunkKey) => ({
    ...length(trunk),
    quantity: trunk.size('CountUnitsOrFloors'),
    isOnDemandLoop: trunk.flag('DemandRecirculation'),
    branches: named(`${trunkKey}/branches`, trunk.items('Branches'), (branch, branchKey) => ({
      ...length(branch),
      twigs: named(`${branchKey}/twigs`, branch.items('Twigs'), length),
    })),
  }));
}

function readDistribution(system: Fields, id: string): Omit<System, 'id'> {
  const water = system.at('PHDistribution/DistributionDHW');
  const cooling = system.at('PHDistribution/DistributionCooling');
  const outsideM = ['CR1', 'CR2'].flatMap((place) => water.size(`LengthCirculationPipes_${place}`, 'm') ?? []);
  return {
    hotWaterFlowC: water.number('DesignFlowTemperature_WR', '°C'),
    circulationLengthM: water.size('LengthCirculationPipes_WR', 'm'),
    circulationOutsideLengthM: outsideM.length > 0 ? outsideM.reduce((sum, lengthM) => sum + lengthM) : undefined,
    circulationHoursPerDay: water.size('DailyRunningHoursCirculation_WR', 'h'),
    hasDemandRecirculation: water.flag('DemandRecirculation'),
    individualPipesLengthM: water.size('LengthIndividualPipes_WR', 'm'),
    pipeMethod: water.choice('CalculationMethodIndividualPipes', PIPE_METHODS),
    trunks: readTrunks(water, id),
    coolsSupplyAir: cooling.flag('CoolingViaVentilationAir'),
    supplyAirCoolingCop: cooling.size('SupplyAirCoolinCOP'),
    coolsByRecirculation: cooling.flag('CoolingViaRecirculation'),
    recirculationCoolingCop: cooling.size('RecirculationCoolingCOP'),
    coolsByPanels: cooling.flag('PanelCooling'),
    dehumidifies: cooling.flag('Dehumidification'),
    dehumidificationCop: cooling.size('DehumdificationCOP'),
  };
}

function readDuct(duct: Fields, ventilators: Targets<string>): Omit<Duct, 'id'> {
  return {
    name: duct.text('Name'),
    kind: duct.choice('DuctType', { 1: 'outdoor', 2: 'exhaust' }),
    deviceIds: duct.items('AssignedVentUnits').flatMap((link) => follow(link, ventilators) ?? []),
    quantity: duct.size('Quantity'),
    lengthM: duct.size('DuctLength', 'm'),
    shape: duct.choice('DuctShape', { 1: 'round', 2: 'rectangular' }),
    diameterMm: duct.size('DuctDiameter', 'mm'),
    widthMm: duct.size('DuctShapeWidth', 'mm'),
    heightMm: duct.size('DuctShapeHeight', 'mm'),
    insulationMm: duct.size('InsulationThickness', 'mm'),
    conductivity: duct.size('ThermalConductivity', 'W/mK'),
    isReflective: duct.flag('IsReflective'),
  };
}

type Services = Pick<EnergyModel, 'systems' | 'devices' | 'ducts'> & { ventilators: Targets<string> };

/** Devices of different kinds can share a number, so their ids hold both: "ventilation-1". */
export function readSystems(variant: Fields): Services {
  const all = variant.items('HVAC/Systems');
  const systems = numbered('systems', all, readDistribution);
  const unique = uniqueNames();
  const byId = new Map<string, string>();
  const ventilators = { element: 'Device', byId };

  const devices = all.flatMap((system) => {
    const systemId = identNr(system);
    return system.items('Devices').map((item): Device => {
      const [device, number] = [readDevice(item), identNr(item)];
      const id = unique(`${device.kind}-${number}`);
      if (device.kind === 'ventilation') {
        if (byId.has(number)) throw item.refusal('sameId', { id: number });
        byId.set(number, id);
      }
      item.keyed(inputKey('devices', id));
      return { id, ...device, systemId };
    });
  });
  const ducts = all.flatMap((system) => {
    const systemId = identNr(system);
    return system.items('PHDistribution/DistributionVentilation').map((item): Duct => {
      const id = unique(identNr(item));
      return { id, ...readDuct(item.keyed(inputKey('ducts', id)), ventilators), systemId };
    });
  });
  return { systems, devices, ducts, ventilators };
}
