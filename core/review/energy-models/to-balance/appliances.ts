import { quantity } from '../../../base/quantity.ts';
import type { Appliance } from '../model/index.ts';
import { isConditioned, linksOf } from '../take-off/links.ts';
import type { Notes } from './notes.ts';

const MEALS_PER_OCCUPANT = 500;
const HEAT_SHARES: Record<NonNullable<Appliance['kind']>, number> = {
  dishwasher: 0.3,
  washer: 0.3,
  dryer: 0,
  fridge: 1,
  freezer: 1,
  'fridge-freezer': 1,
  cooking: 0.5,
  user: 1,
  'plug-loads': 1,
  'interior-lighting': 1,
  'exterior-lighting': 0,
  'garage-lighting': 0,
  'user-lighting': 1,
  'user-plug-loads': 1,
};

export interface Use {
  appliance: Appliance;
  /** Undefined where the applicant's program works it out by a formula that we do not have. */
  kwh: number | undefined;
  heatShare: number;
  isGas: boolean;
}

/** Lighting and plug loads outweigh all the rest, so nothing that sums them can do without one. */
export const isLargeUnknown = ({ appliance: { kind }, kwh }: Use) =>
  kwh === undefined && ['plug-loads', 'interior-lighting', 'user-lighting', 'user-plug-loads'].includes(kind ?? '');

function countOf({ model, measured }: Notes, appliance: Appliance, occupants: number | undefined): number | undefined {
  const zone = linksOf(model).zone(appliance.zoneId);
  return {
    'case-occupants': occupants,
    'zone-occupants': zone?.occupants ?? occupants,
    bedrooms: zone?.bedrooms ?? measured.bedrooms,
    units: model.building.units,
    'floor-area': undefined,
    user: appliance.quantity ?? 1,
  }[appliance.scalesWith ?? 'user'];
}

function yearlyKwh(notes: Notes, appliance: Appliance, occupants: number | undefined): number | undefined {
  const { kind, energyKwh, energyPer, scalesWith } = appliance;
  const count = countOf(notes, appliance, occupants);
  const isByOccupants = scalesWith === 'case-occupants' || scalesWith === 'zone-occupants';
  if (energyKwh === undefined || count === undefined) return undefined;
  switch (kind) {
    case 'cooking': {
      const eaters = isByOccupants ? count : occupants;
      return energyPer === 'year' ? energyKwh * count : eaters && energyKwh * MEALS_PER_OCCUPANT * eaters;
    }
    case 'fridge':
    case 'freezer':
    case 'fridge-freezer':
      return energyKwh * count * (energyPer === 'use' ? 365 : 1);
    case 'dishwasher':
    case 'washer': {
      if (energyPer === 'use') return undefined;
      const kwh = energyKwh * (isByOccupants ? (notes.model.building.units ?? 1) : count);
      notes.assume('appliance', 'why.label', 'general-knowledge', quantity(kwh, 'kWh/yr'), appliance);
      return kwh;
    }
    case 'user':
    case 'user-lighting':
    case 'user-plug-loads':
      return energyPer === 'use' && energyKwh > 0 ? undefined : energyKwh * count;
    default:
      return undefined;
  }
}

export function usesOf(notes: Notes, occupants: number | undefined): Use[] {
  return notes.model.appliances.map((appliance) => {
    const isInside = appliance.isInside !== false && isConditioned(notes.model, appliance.zoneId);
    const kwh = appliance.dryerKind === 'no-machine' ? 0 : yearlyKwh(notes, appliance, occupants);
    if (kwh === undefined) notes.assume('appliance', 'why.formula', 'default', undefined, appliance);
    const heatShare = isInside ? HEAT_SHARES[appliance.kind ?? 'user'] : 0;
    return { appliance, kwh, heatShare, isGas: appliance.kind === 'cooking' && appliance.cookingFuel === 'gas' };
  });
}
