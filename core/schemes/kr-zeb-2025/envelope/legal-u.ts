// Annex 1 of the energy-saving design standard. It informs the reviewer, and is no part of the rating.

import { z } from 'zod';
import { meets } from '../../../base/quantity.ts';
import type { Steps } from '../../../review/working.ts';
import type { Element } from './construction-input.ts';
import { stepTexts as texts } from './steps.texts.ts';
import { logOf } from './taking-down.ts';

export const REGIONS = ['central-1', 'central-2', 'southern', 'jeju'] as const;

/** `isStricter`: apartment housing for a wall or a window, floor heating for a floor. */
export const legalCase = z.strictObject({ region: z.enum(REGIONS), isStricter: z.boolean() });
export type LegalCase = z.infer<typeof legalCase>;

type Limits = Record<'direct' | 'indirect', Record<'stricter' | 'other', readonly number[]>>;

const alike = (limits: number[]) => ({ stricter: limits, other: limits });

const LIMITS_WM2K: Record<Exclude<Element, 'between-floors'> | 'window', Limits> = {
  wall: {
    direct: { stricter: [0.15, 0.17, 0.22, 0.29], other: [0.17, 0.24, 0.32, 0.41] },
    indirect: { stricter: [0.21, 0.24, 0.31, 0.41], other: [0.24, 0.34, 0.45, 0.56] },
  },
  roof: { direct: alike([0.15, 0.15, 0.18, 0.25]), indirect: alike([0.21, 0.21, 0.26, 0.35]) },
  floor: {
    direct: { stricter: [0.15, 0.17, 0.22, 0.29], other: [0.17, 0.2, 0.25, 0.33] },
    indirect: { stricter: [0.21, 0.24, 0.31, 0.41], other: [0.24, 0.29, 0.35, 0.47] },
  },
  window: {
    direct: { stricter: [0.9, 1, 1.2, 1.6], other: [1.3, 1.5, 1.8, 2.2] },
    indirect: { stricter: [1.3, 1.5, 1.7, 2], other: [1.6, 1.9, 2.2, 2.8] },
  },
};
const HEATED_BETWEEN_FLOORS_WM2K = 0.81;

/** An unheated floor between storeys has none. */
export function legalLimit(element: Element | 'window', isIndirect: boolean, { region, isStricter }: LegalCase) {
  if (element === 'between-floors') return isStricter ? HEATED_BETWEEN_FLOORS_WM2K : undefined;
  return LIMITS_WM2K[element][isIndirect ? 'indirect' : 'direct'][isStricter ? 'stricter' : 'other'][
    REGIONS.indexOf(region)
  ];
}

export function besideLimit(
  uWm2K: number,
  element: Element | 'window',
  isIndirect: boolean,
  legal: LegalCase,
  steps?: Steps,
) {
  const limitWm2K = legalLimit(element, isIndirect, legal);
  if (limitWm2K === undefined) return undefined;
  const isWithin = meets(uWm2K, '<=', limitWm2K);
  const label = texts.say(isIndirect ? 'limitIndirect' : 'limitDirect');
  const limit = { value: limitWm2K, unit: 'W/m2K' } as const;
  const u = { ...limit, value: uWm2K, apartFrom: limitWm2K };
  steps?.add(label, texts.say(isWithin ? 'withinLimit' : 'aboveLimit', { u, limit }), 'table');
  const log = logOf(steps);
  log?.note('information', 'note.legal');
  if (element === 'window') log?.note('second-hand', 'note.windowLimits');
  return { limitWm2K, isWithin };
}
