// Guidebook Appendix C, in °F.

export const AIR_SPEEDS = ['none', '118', '177', '236'] as const;
export type AirSpeed = (typeof AIR_SPEEDS)[number];

/** The warmest month's mean has to lie strictly between these. */
export const WARMEST_MONTH_F = { above: 50, below: 92.3 };

const HIGHEST_F = 89;
const AIR_SPEED_CREDIT_F: Record<AirSpeed, number> = { none: 0, 118: 2.2, 177: 3.2, 236: 4 };

export function upperOperativeF(warmestMonthF: number, airSpeed: AirSpeed): number {
  return Math.min(HIGHEST_F, 0.31 * warmestMonthF + 60.5) + AIR_SPEED_CREDIT_F[airSpeed];
}

/** The model may take credit for fans, but only at the lowest speed. */
export function coolingSetPointF(warmestMonthF: number, airSpeed: AirSpeed): number {
  return upperOperativeF(warmestMonthF, airSpeed === 'none' ? 'none' : '118');
}
