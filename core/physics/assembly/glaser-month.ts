// One month of diffusion, on points of rising sd whose first and last are the two airs.

const STILL_AIR_G_PER_M_S_PA = 2e-7;
/** Slopes that differ by no more than this share are one straight line. */
const NOISE = 1e-9;

export interface VapourPoint {
  /** The index of the node whose water it stands for. */
  node: number;
  sdM: number;
  /** The air's pressure at the two ends, and saturation between them. */
  pa: number;
}

/** In g/m², by node. A dry node has no entry. */
export type Water = ReadonlyMap<number, number>;

/** What flows into `at` and does not flow on, in g/m²s. */
function gain(inner: VapourPoint, at: VapourPoint, outer: VapourPoint): number {
  const inflow = (inner.pa - at.pa) / (at.sdM - inner.sdM);
  const outflow = (at.pa - outer.pa) / (outer.sdM - at.sdM);
  const isStraight = Math.abs(inflow - outflow) <= NOISE * Math.abs(inflow);
  return isStraight ? 0 : STILL_AIR_G_PER_M_S_PA * (inflow - outflow);
}

/** The corners of the vapour pressure: the lower convex hull, forced through every point that holds water. */
export function pressureLine(points: readonly VapourPoint[], water: Water): VapourPoint[] {
  const line: VapourPoint[] = [];
  const isSlack = (outer: VapourPoint) => {
    const [inner, at] = [line.at(-2), line.at(-1)];
    return inner && at && !water.has(at.node) && gain(inner, at, outer) <= 0;
  };
  for (const point of points) {
    while (isSlack(point)) line.pop();
    line.push(point);
  }
  return line;
}

function ratesOf(points: readonly VapourPoint[], water: Water) {
  return pressureLine(points, water).flatMap((at, index, line) => {
    const [inner, outer] = [line[index - 1], line[index + 1]];
    if (!inner || !outer) return [];
    const [rate, held] = [gain(inner, at, outer), water.get(at.node) ?? 0];
    return { node: at.node, rate, held, dryAfterS: rate < 0 ? held / -rate : Infinity };
  });
}

/** Whenever a plane dries out, the line is drawn anew for the rest of the time. */
export function waterAfter(points: readonly VapourPoint[], before: Water, seconds: number): Water {
  let water = before;
  let leftS = seconds;
  while (leftS > 0) {
    const rates = ratesOf(points, water);
    const stepS = Math.min(leftS, ...rates.map(({ dryAfterS }) => dryAfterS));
    const wet = rates
      .filter(({ dryAfterS }) => dryAfterS > stepS)
      .map(({ node, rate, held }) => [node, held + rate * stepS] as const);
    water = new Map(wet.filter(([, held]) => held > 0));
    leftS -= stepS;
  }
  return water;
}
