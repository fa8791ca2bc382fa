// The indoor temperature of the heating balance.

import { z } from 'zod';

export const RUNNINGS = ['continuous', 'setback', 'shutdown'] as const;
export const AUTOMATIONS = ['D', 'C', 'B', 'A'] as const;

export const control = z.strictObject({
  nights: z.enum(RUNNINGS),
  nonUseDays: z.enum(RUNNINGS),
  automation: z.enum(AUTOMATIONS),
});
export type Control = z.infer<typeof control>;

export const AUTOMATION = {
  D: { shiftK: 0, adaptation: 1 },
  C: { shiftK: 0, adaptation: 1 },
  B: { shiftK: -0.5, adaptation: 1.35 },
  A: { shiftK: -1, adaptation: 1.35 },
};
const MOST_SET_BACK_K = 4;

interface Cooldown {
  setPointC: number;
  outdoorC: number;
  timeConstantH: number;
}

export function useDayC(
  { nights, automation }: Control,
  heatingHoursPerDay: number,
  { setPointC, outdoorC, timeConstantH }: Cooldown,
): number {
  if (nights === 'continuous') return setPointC;
  const { shiftK, adaptation } = AUTOMATION[automation];
  const night = 1 - heatingHoursPerDay / 24;
  const share = (nights === 'setback' ? 0.13 : 0.26) * night * Math.exp(-timeConstantH / 250) * adaptation;
  return Math.max(setPointC + shiftK - share * (setPointC - outdoorC), setPointC - MOST_SET_BACK_K * night);
}

export function nonUseDayC({ nonUseDays }: Control, { setPointC, outdoorC, timeConstantH }: Cooldown): number {
  if (nonUseDays === 'continuous') return setPointC;
  const slowness = timeConstantH / 250;
  // Beyond 625 or 1250 h the formula would warm a zone by turning its heating down.
  const share = Math.max(0, nonUseDays === 'setback' ? 0.2 * (1 - 0.4 * slowness) : 0.3 * (1 - 0.2 * slowness));
  return Math.max(setPointC - share * (setPointC - outdoorC), setPointC - MOST_SET_BACK_K);
}
