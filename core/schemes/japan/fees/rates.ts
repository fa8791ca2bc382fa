// Which row of the schedule prices each part of a building.
import { RATES, type Rate } from './schedule.ts';

/** Items 264, 270 and 274. A change is priced from the item that certified the plan. */
export type Certification = 'low-carbon' | 'plan' | 'existing';
export type Evidence = 'certificate' | 'evaluation' | 'none';

export interface Basis {
  certification: Certification;
  evidence: Evidence;
}

/** Where the rate turns on how the part was assessed. */
export interface ByMethod {
  detailed: Rate;
  simple: Rate;
}

export function houseRate({ certification, evidence }: Basis): Rate | ByMethod {
  if (evidence === 'none') return { detailed: RATES.houseCalculated, simple: RATES.housePrescriptive };
  return evidence === 'evaluation' && certification === 'low-carbon' ? RATES.houseEvaluated : RATES.houseCertified;
}

export function dwellingsRate({ certification, evidence }: Basis): Rate | ByMethod {
  if (evidence === 'none') {
    const simple = certification === 'existing' ? RATES.flatsExisting : RATES.flatsPrescriptive;
    return { detailed: RATES.flatsCalculated, simple };
  }
  return evidence === 'evaluation' && certification === 'low-carbon' ? RATES.flatsEvaluated : RATES.flatsCertified;
}

export function commonRate({ certification, evidence }: Basis): Rate | ByMethod {
  if (evidence === 'certificate') return RATES.areaBasic;
  return certification === 'low-carbon' ? RATES.common : { detailed: RATES.common, simple: RATES.areaBasic };
}

export function nonResidentialRate({ certification, evidence }: Basis): Rate | ByMethod {
  if (evidence === 'certificate') return RATES.areaBasic;
  return certification === 'low-carbon'
    ? { detailed: RATES.lowCarbonStandard, simple: RATES.lowCarbonOther }
    : { detailed: RATES.planStandard, simple: RATES.planOther };
}
