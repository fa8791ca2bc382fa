import { isSame } from '../../base/quantity.ts';
import { studentT95, sum } from './statistics.ts';
import type { CorrectedPoint, Fit, Scatter } from './types.ts';

/** Flow = coefficient × pressure^exponent. */
export interface PowerLaw {
  coefficient: number;
  exponent: number;
  r: number;
  scatter: Scatter | undefined;
}

const WEIGHTS: Record<Fit, (point: CorrectedPoint) => number> = {
  unweighted: () => 1,
  'flow-squared': (point) => point.correctedFlowM3h ** 2,
};

/** Means, variances and covariance of x = ln pressure and y = ln flow. */
function logMoments(points: readonly CorrectedPoint[], fit: Fit) {
  const logs = points.map((point) => ({
    x: Math.log(point.inducedPa),
    y: Math.log(point.correctedFlowM3h),
    weight: WEIGHTS[fit](point),
  }));
  const totalWeight = sum(logs.map(({ weight }) => weight));
  const average = (of: (x: number, y: number) => number) =>
    sum(logs.map(({ x, y, weight }) => weight * of(x, y))) / totalWeight;
  const meanX = average((x) => x);
  const meanY = average((_x, y) => y);
  return {
    meanX,
    meanY,
    xx: average((x) => (x - meanX) ** 2),
    xy: average((x, y) => (x - meanX) * (y - meanY)),
    yy: average((_x, y) => (y - meanY) ** 2),
  };
}

/** ISO 9972, Annex C. */
function scatterOf({ meanX, xx, xy, yy }: ReturnType<typeof logMoments>, count: number): Scatter {
  const freedom = count - 2;
  const centreHalfWidth = studentT95(freedom) * Math.sqrt(Math.max(0, yy - xy ** 2 / xx) / freedom);
  return { exponentHalfWidth: centreHalfWidth / Math.sqrt(xx), centrePa: Math.exp(meanX), centreHalfWidth };
}

/** Least squares on the logarithms. Needs three points, not all at one pressure. */
export function fitPowerLaw(points: readonly CorrectedPoint[], fit: Fit): PowerLaw {
  const plain = logMoments(points, 'unweighted');
  const { meanX, meanY, xx, xy } = fit === 'unweighted' ? plain : logMoments(points, fit);
  const exponent = xy / xx;
  const isFlat = isSame(Math.sqrt(plain.yy), 0, 1);
  return {
    exponent,
    coefficient: Math.exp(meanY - exponent * meanX),
    r: isFlat ? 0 : Math.max(-1, Math.min(1, plain.xy / Math.sqrt(plain.xx * plain.yy))),
    scatter: fit === 'unweighted' ? scatterOf(plain, points.length) : undefined,
  };
}
