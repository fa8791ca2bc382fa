import type { PROGRAMMES } from '../edition.ts';

export type Programme = (typeof PROGRAMMES)[number];

export const APPLIANCE_KINDS = ['heater', 'fireplace', 'other'] as const;
export const APPLIANCE_FUELS = ['fossil', 'biomass', 'ethanol'] as const;
export const VENTINGS = ['sealed', 'natural-draught', 'open'] as const;

export interface Appliance {
  kind: (typeof APPLIANCE_KINDS)[number] | undefined;
  fuel: (typeof APPLIANCE_FUELS)[number] | undefined;
  venting: (typeof VENTINGS)[number] | undefined;
}

/** What each finding on an appliance means for the building. */
export const APPLIANCE_OUTCOMES = {
  allowed: 'pass',
  unknown: 'incomplete',
  disputed: 'needs-decision',
  ethanol: 'fail',
  fossilUnderZero: 'fail',
  fossilUnderPrescriptive: 'fail',
  notSealed: 'fail',
} as const;

/** Guidebook 3.5.7. What is already known to be barred is said so, whatever else is missing. */
export function findOnAppliance(
  tier: Programme | undefined,
  { kind, fuel, venting }: Appliance,
): keyof typeof APPLIANCE_OUTCOMES {
  if (fuel === 'ethanol') return 'ethanol';
  if (fuel === 'fossil' && tier === 'zero') return 'fossilUnderZero';
  if (fuel === 'fossil' && tier === 'prescriptive') return 'fossilUnderPrescriptive';
  if (kind === undefined || venting === undefined) return 'unknown';
  if (venting !== 'sealed' && kind !== 'other') return 'notSealed';
  if (tier === undefined || fuel === undefined) return 'unknown';
  return venting === 'sealed' ? 'allowed' : 'disputed';
}
