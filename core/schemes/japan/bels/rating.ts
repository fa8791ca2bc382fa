import type { Message, Param } from '../../../base/messages.ts';
import type { Thing } from '../../../review/project.ts';
import type { Mark } from './method/marks.ts';
import type { Rates, Stars } from './method/stars.ts';
import type { EvaluationUnit } from './units.ts';

export type Standard = 'compliance' | 'large' | 'induction';

/** The model-building method and the prescriptive standards give a verdict and no figures. */
export interface EnergyVerdict {
  standard: Standard;
  designGj?: number;
  limitGj?: number;
  /** Unknown where the method gives none for this standard. */
  isMet: boolean | undefined;
}

/** Of the worst dwelling, where there are several. */
export interface EnvelopeRating {
  /** Null in region 8, below grade 4. */
  grade: number | null;
  /** The grade rests on limits that the office has not confirmed. */
  isUnverified: boolean;
  ua?: number;
  etaAc?: number;
  meetsCompliance: boolean;
  meetsInduction: boolean;
  /** A climate-adapted house. */
  isExempt: boolean;
  methods: readonly Message[];
}

export interface Cost {
  yen: number;
  isConfirmed: boolean;
  /** Who confirmed the prices, when, and against what. */
  standing: Message;
}

/** All that a label and an evaluation report say of one evaluation unit. */
export interface Rating {
  unit: Exclude<EvaluationUnit, 'dwellings'>;
  /** Of a dwelling, a floor, a tenant or a use. */
  partName?: Param;
  dwelling?: Thing;
  rates: Rates;
  /** Its BEI is a BEIm. */
  isByModel: boolean;
  stars: Stars;
  /** A mixed building as a whole has none. */
  level?: { kind: 'zeh' | 'zeb'; isMet: boolean };
  /** All that the unit can have, the highest first. */
  marks: readonly Mark[];
  mark: Mark | undefined;
  hasRenewables: boolean;
  energy: readonly EnergyVerdict[];
  energyMethods: readonly Message[];
  xmlIds: readonly string[];
  commonParts?: 'rated' | 'left-out' | 'none';
  envelope?: EnvelopeRating;
  /** Of non-residential parts. */
  perimeter?: { bpi?: number; isMet: boolean | undefined; isExempt?: boolean };
  uses?: readonly Message[];
  overall: { compliance: boolean | undefined; induction: boolean | undefined };
  cost?: Cost;
}

/** Why a unit cannot be rated as it stands. */
export interface Refused {
  refused: Message;
}

export const isRefused = (found: object): found is Refused => 'refused' in found;
