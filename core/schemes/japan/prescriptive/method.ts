// Notices 266 of 2016, as amended in November 2022, and 1106 of 2022.
import type { Region } from '../common/fields.ts';

export type Level = 'compliance' | 'induction';
export type Housing = 'detached' | 'apartments';

export const PART_KINDS = [
  'roof',
  'ceiling',
  'wall',
  'exposed-floor',
  'floor',
  'exposed-foundation',
  'foundation',
] as const;
export type PartKind = (typeof PART_KINDS)[number];

/** A null is no requirement. */
type Limits = readonly (number | null)[];
const inRegion = (limits: Limits, region: Region): number | null => limits[Number(region) - 1] ?? null;

const COMPLIANCE_U: Limits = [2.3, 2.3, 2.3, 3.5, 4.7, 4.7, 4.7, null];
const INDUCTION_U: Record<Housing, Limits> = {
  detached: [1.9, 1.9, 1.9, 2.3, 2.3, 2.3, 2.3, null],
  apartments: [1.9, 1.9, 2.3, 2.9, 2.9, 2.9, 2.9, null],
};

export function greatestOpeningU(housing: Housing, region: Region, level: Level): number | null {
  return inRegion(level === 'compliance' ? COMPLIANCE_U : INDUCTION_U[housing], region);
}

export interface SunControl {
  eta: number;
  glassEta: number;
  sparesNorth: boolean;
}

/** The same at both levels. */
export function sunControlFor(housing: Housing, region: Region): SunControl | null {
  if (housing === 'apartments') return region === '8' ? { eta: 0.52, glassEta: 0.65, sparesNorth: true } : null;
  if (region === '8') return { eta: 0.53, glassEta: 0.66, sparesNorth: false };
  return Number(region) >= 5 ? { eta: 0.59, glassEta: 0.73, sparesNorth: false } : null;
}

export type TimberBuild = 'post-and-beam' | 'two-by-four' | 'exterior';

const spread = (coldest: number, third: number, mild: number, warmest: number | null = null): Limits => [
  coldest,
  coldest,
  third,
  mild,
  mild,
  mild,
  mild,
  warmest,
];
const FOUNDATIONS = { 'exposed-foundation': spread(3.5, 3.5, 1.7), foundation: spread(1.2, 1.2, 0.5) };

const COMPLIANCE_R: Record<TimberBuild, Partial<Record<PartKind, Limits>>> = {
  'post-and-beam': {
    roof: spread(6.6, 4.6, 4.6, 0.96),
    ceiling: spread(5.7, 4.0, 4.0, 0.78),
    wall: spread(3.3, 2.2, 2.2),
    'exposed-floor': spread(5.2, 5.2, 3.3),
    floor: spread(3.3, 3.3, 2.2),
    ...FOUNDATIONS,
  },
  'two-by-four': {
    roof: spread(6.6, 4.6, 4.6, 0.96),
    ceiling: spread(5.7, 4.0, 4.0, 0.89),
    wall: spread(3.6, 2.3, 2.3),
    'exposed-floor': spread(4.2, 4.2, 3.1),
    floor: spread(3.1, 3.1, 2.0),
    ...FOUNDATIONS,
  },
  exterior: {
    roof: spread(5.7, 4.0, 4.0, 0.78),
    ceiling: spread(5.7, 4.0, 4.0, 0.78),
    wall: spread(2.9, 1.7, 1.7),
    'exposed-floor': spread(3.8, 3.8, 2.5),
    ...FOUNDATIONS,
  },
};

/** For a detached timber house. Null is no requirement, and undefined a part that the table does not list. */
export function leastComplianceR(build: TimberBuild, kind: PartKind, region: Region): number | null | undefined {
  const limits = COMPLIANCE_R[build][kind];
  return limits && inRegion(limits, region);
}
