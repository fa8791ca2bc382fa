import { KBTU_PER_KWH } from '../../../base/units.ts';

// The trade-off of the guidebook's N-7.6.4. Energy is site kWh a year.

const DAYS_PER_YEAR = 365;
const KILOHOURS_PER_YEAR = 8.76;
const BTU_PER_GALLON_F = 8.3454;
/** 283 loads of 8.45 lb a year for 4.5 people. */
const LAUNDRY_LB_PER_PERSON = (283 / 4.5) * 8.45;
/** 6.6 gal a day raised by 90 °F, and a quarter more for waste. */
const HOT_WATER_KWH_PER_PERSON = (6.6 * DAYS_PER_YEAR * 90 * BTU_PER_GALLON_F * 1.25) / 1000 / KBTU_PER_KWH;

interface Reference {
  rating: number;
  /** How a unit's own rating has to stand to the reference. */
  relation: '<=' | '>=';
  /** At the reference rating. */
  kwh: number;
  per: 'unit' | 'occupant';
}

const labelled = (kwh: number): Reference => ({ rating: kwh, relation: '<=', kwh, per: 'unit' });
const standby = (watts: number): Reference => ({ ...labelled(watts * KILOHOURS_PER_YEAR), rating: watts });
const shared = (rating: number, use: number): Reference => ({
  rating,
  relation: '>=',
  kwh: use / rating,
  per: 'occupant',
});

export const EQUIPMENT_KINDS = [
  'water-heater',
  'washer',
  'dryer',
  'dishwasher',
  'refrigerator',
  'freezer',
  'ceiling-fan',
  'pool-pump',
  'charger',
  'thermostat',
] as const;
export type EquipmentKind = (typeof EQUIPMENT_KINDS)[number];

export const REFERENCES: Record<EquipmentKind, Reference> = {
  'water-heater': shared(1.975, HOT_WATER_KWH_PER_PERSON),
  washer: labelled(135),
  dryer: shared(3.93, LAUNDRY_LB_PER_PERSON),
  dishwasher: labelled(239),
  refrigerator: labelled(315),
  freezer: labelled(450),
  'ceiling-fan': { rating: 220.1, relation: '>=', kwh: 84.1, per: 'unit' },
  'pool-pump': { rating: 9.3, relation: '>=', kwh: 158.5, per: 'unit' },
  charger: standby(1.81),
  thermostat: standby(0.17),
};

export interface Energy {
  proposedKwh: number;
  referenceKwh: number;
}

export function sumEnergy(parts: readonly Energy[]): Energy {
  const sum = (side: keyof Energy) => parts.reduce((total, part) => total + part[side], 0);
  return { proposedKwh: sum('proposedKwh'), referenceKwh: sum('referenceKwh') };
}

/** All units of one kind, each used as much as the reference. Those that go by occupants share them equally. */
export function equipmentEnergy(
  kind: EquipmentKind,
  units: readonly { count: number; rating: number }[],
  occupants: number,
): Energy {
  const reference = REFERENCES[kind];
  const allUnits = units.reduce((sum, { count }) => sum + count, 0);
  const parts = units.map(({ count, rating }) => {
    const referenceKwh = reference.kwh * (reference.per === 'unit' ? count : (occupants * count) / allUnits);
    const ratio = reference.relation === '<=' ? rating / reference.rating : reference.rating / rating;
    return { referenceKwh, proposedKwh: referenceKwh * ratio };
  });
  return sumEnergy(parts);
}

export const fanKwh = (wattsPerCfm: number, airflowCfm: number) => wattsPerCfm * airflowCfm * KILOHOURS_PER_YEAR;

export const lightingKwh = (watts: number, hoursPerDay: number) => (watts * hoursPerDay * DAYS_PER_YEAR) / 1000;
