import type { PvCredit } from '../energy/method.ts';

export const SUPPLIERS = ['built-for-sale', 'custom', 'rental', 'condominium'] as const;
export type Supplier = (typeof SUPPLIERS)[number];

export interface TopRunnerTerms {
  /** Absent where it is the office table's. */
  factor?: number;
  credit: PvCredit;
  needsGrade5: boolean;
  /** Where the factor is not from the ordinance itself. */
  from?: 'secondHand' | 'proposal';
  pvSharePercent?: number;
}

const FROM_2027 = {
  'built-for-sale': { factor: 0.8, pvSharePercent: 37.5 },
  custom: { factor: 0.75, pvSharePercent: 87.5 },
  rental: { factor: 0.8 },
};

export function fiscalYearOf(day: string): number {
  return Number(day.slice(0, 4)) - (day.slice(5) < '04-01' ? 1 : 0);
}

/** Nothing where no level is set. */
export function topRunnerTerms(supplier: Supplier, fiscalYear: number): TopRunnerTerms | undefined {
  if (supplier === 'condominium') return fiscalYear >= 2026 ? { credit: 'own-use', needsGrade5: true } : undefined;
  if (fiscalYear >= 2027) return { ...FROM_2027[supplier], credit: 'none', needsGrade5: true, from: 'proposal' };
  const earlier = { credit: 'own-use', needsGrade5: false } as const;
  if (supplier === 'built-for-sale') return { ...earlier, factor: fiscalYear >= 2020 ? 0.85 : 0.9 };
  return { ...earlier, factor: supplier === 'custom' ? 0.8 : 0.9, from: 'secondHand' };
}
