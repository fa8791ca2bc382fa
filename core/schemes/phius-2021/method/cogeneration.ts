import { meets } from '../../../base/quantity.ts';

export const CHP_MODES = ['electricity-led', 'heat-led-fuel', 'heat-led-electric'] as const;

/** How the plant is run. Shares are from 0 to 1. */
export type Operation =
  | { mode: 'electricity-led'; outputKwh: number; usableShare: number }
  | { mode: 'heat-led-fuel' | 'heat-led-electric'; coveredShare: number };

export type Plant = Operation & {
  /** The building's demands in a year, both above zero. That for electricity leaves out backup heat. */
  electricityKwh: number;
  heatKwh: number;
  electricalEfficiency: number;
  thermalEfficiency: number;
  fuelFactor: number;
  gridFactor: number;
  /** Fc, where it is not left to our default. */
  chpHeatFactor?: number | undefined;
};

export type Ruling = 'surplusElectricity' | 'surplusHeat' | 'overUnity';

function runElectricityLed(plant: Plant & { mode: 'electricity-led' }) {
  const { electricityKwh, heatKwh, outputKwh, electricalEfficiency, fuelFactor, chpHeatFactor = 0 } = plant;
  const usedHeatKwh = ((outputKwh * plant.thermalEfficiency) / electricalEfficiency) * plant.usableShare;
  const ownSourceKwh = (outputKwh * fuelFactor) / electricalEfficiency;
  return {
    outputKwh,
    usedHeatKwh,
    chpHeatFactor,
    electricityFactor: (ownSourceKwh + (electricityKwh - outputKwh) * plant.gridFactor) / electricityKwh,
    heatFactor: (usedHeatKwh * chpHeatFactor + (heatKwh - usedHeatKwh) * fuelFactor) / heatKwh,
  };
}

function runHeatLed(plant: Plant & { coveredShare: number }) {
  const { electricityKwh, heatKwh, coveredShare, fuelFactor, thermalEfficiency } = plant;
  const { chpHeatFactor = fuelFactor / thermalEfficiency } = plant;
  const usedHeatKwh = heatKwh * coveredShare;
  const outputKwh = (usedHeatKwh * plant.electricalEfficiency) / thermalEfficiency;
  const burnsBackup = plant.mode === 'heat-led-fuel';
  const demandKwh = electricityKwh + (burnsBackup ? 0 : heatKwh - usedHeatKwh);
  return {
    outputKwh,
    usedHeatKwh,
    chpHeatFactor,
    electricityFactor: ((demandKwh - outputKwh) * plant.gridFactor) / demandKwh,
    heatFactor: burnsBackup ? coveredShare * chpHeatFactor + (1 - coveredShare) * fuelFactor : chpHeatFactor,
  };
}

/** Guidebook, appendix J. It breaks off before its formula for Fc: our defaults close the fuel balance. */
export function runPlant(plant: Plant) {
  const run = plant.mode === 'electricity-led' ? runElectricityLed(plant) : runHeatLed(plant);
  const rulings: Ruling[] = [];
  if (meets(run.outputKwh, '>', plant.electricityKwh)) rulings.push('surplusElectricity');
  if (meets(run.usedHeatKwh, '>', plant.heatKwh)) rulings.push('surplusHeat');
  if (meets(plant.electricalEfficiency + plant.thermalEfficiency, '>', 1)) rulings.push('overUnity');
  return { ...run, rulings, sourceKwh: plant.electricityKwh * run.electricityFactor + plant.heatKwh * run.heatFactor };
}
