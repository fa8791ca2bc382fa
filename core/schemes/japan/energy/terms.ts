// What each standard asks, by edition: the factor B, the credit for PV, and the envelope that goes with them.
import type { PvCredit } from './method.ts';

export const USES = ['office', 'hotel', 'hospital', 'store', 'school', 'restaurant', 'assembly', 'factory'] as const;
export type Use = (typeof USES)[number];
/** Common parts count as residential. */
export type Category = 'residential' | Use;

/** Oldest first, each named by the year in which it began. */
export const EDITIONS = ['2016', '2022', '2024', '2025', '2026'] as const;
export type Edition = (typeof EDITIONS)[number];

/** `base` (B = 1.0) and `large` are the two compliance rows of a BELS report, whatever the building's size. */
export type Standard = 'compliance' | 'induction' | 'low-carbon' | 'base' | 'large';

export interface Case {
  edition: Edition;
  /** The earlier of 2016-04-01 and 2022-10-01 on which the building stood, where its relief is claimed. */
  existedIn?: '2016' | '2022';
  nonResidentialAreaM2: number;
}

export interface Terms {
  factor: number;
  credit: PvCredit;
  /** Equality fails. */
  isStrict: boolean;
  /** For homes the level of UA and ηAC; for other uses `induction` means PAL*. */
  envelope: 'compliance' | 'induction' | 'none';
  /** The verdict that the official program prints for these terms, if it prints one. */
  row?: 'base' | 'large' | 'induction';
  isRelief?: boolean;
}

export const LARGE_FROM_M2 = 2000;
export const MEDIUM_FROM_M2 = 300;

const FACTORS: Record<Category, { large: number; induction: number }> = {
  residential: { large: 1, induction: 0.8 },
  office: { large: 0.8, induction: 0.6 },
  hotel: { large: 0.8, induction: 0.7 },
  hospital: { large: 0.85, induction: 0.7 },
  store: { large: 0.8, induction: 0.7 },
  school: { large: 0.8, induction: 0.6 },
  restaurant: { large: 0.85, induction: 0.7 },
  assembly: { large: 0.85, induction: 0.7 },
  factory: { large: 0.75, induction: 0.6 },
};

/** `largeFrom` is the day on which the factors for large buildings began, which the office confirms. */
export function editionOn(day: string, largeFrom = '2024-04-01'): Edition {
  if (day >= '2026-04-01') return '2026';
  if (day < '2022-10-01') return '2016';
  if (day >= '2025-04-01') return '2025';
  return day >= largeFrom ? '2024' : '2022';
}

export function isLarge({ edition, nonResidentialAreaM2 }: Case): boolean {
  if (edition < '2024') return false;
  return nonResidentialAreaM2 >= (edition < '2026' ? LARGE_FROM_M2 : MEDIUM_FROM_M2);
}

function complianceTerms(standard: Standard, category: Category, given: Case): Terms {
  const isHome = category === 'residential';
  const common = { credit: 'own-use', isStrict: false, envelope: isHome ? 'compliance' : 'none' } as const;
  if (standard === 'compliance' && given.existedIn === '2016' && given.edition < '2025') {
    return { ...common, factor: 1.1, envelope: 'none', isRelief: true };
  }
  const isRaised = !isHome && (standard === 'large' || (standard === 'compliance' && isLarge(given)));
  return isRaised
    ? { ...common, factor: FACTORS[category].large, row: 'large' }
    : { ...common, factor: 1, row: 'base' };
}

function termsBefore2022(standard: Standard, isHome: boolean, { existedIn }: Case): Terms {
  const common = { credit: 'own-use', isStrict: false, envelope: isHome ? 'compliance' : 'induction' } as const;
  if (standard === 'low-carbon') return { ...common, factor: 0.9 };
  return existedIn === '2016' ? { ...common, factor: 1, isRelief: true } : { ...common, factor: isHome ? 0.9 : 0.8 };
}

export function termsOf(standard: Standard, category: Category, given: Case): Terms {
  if (standard !== 'induction' && standard !== 'low-carbon') return complianceTerms(standard, category, given);
  const isHome = category === 'residential';
  if (given.edition === '2016') return termsBefore2022(standard, isHome, given);
  const credit = 'none';
  if (!given.existedIn) {
    return { factor: FACTORS[category].induction, credit, isStrict: false, envelope: 'induction', row: 'induction' };
  }
  const relief = { credit, isRelief: true } as const;
  if (standard === 'induction') return { ...relief, factor: 1, isStrict: true, envelope: 'induction' };
  return isHome
    ? { ...relief, factor: 0.9, isStrict: false, envelope: 'compliance' }
    : { ...relief, factor: 1, isStrict: true, envelope: 'none' };
}
