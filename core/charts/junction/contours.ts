import type { TemperatureField } from '../../physics/conduction/types.ts';
import { SIDES, type Pair } from './viewport.ts';

/** A closed line and the band just inside it. Band k lies above the k-th level; −1 is a cavity. */
export interface Ring {
  band: number;
  pointsMm: Pair[];
}

export interface Contours {
  /** To be painted in this order, each over those before. */
  rings: Ring[];
  isotherms: Pair[][];
}

/** Joins steps from point to point into lines: first those with a beginning, then the closed ones. */
function chain(steps: readonly Pair[]): number[][] {
  const onwards = Map.groupBy(steps, ([from]) => from);
  const reached = new Set(steps.map(([, to]) => to));
  const starts = [...onwards.keys()];
  return [...starts.filter((start) => !reached.has(start)), ...starts].flatMap((start) => {
    const line = [start];
    for (let step = onwards.get(start)?.pop(); step; step = onwards.get(step[1])?.pop()) line.push(step[1]);
    return line.length > 1 ? [line] : [];
  });
}

/** Marching squares over the solid cells. A point is a node, or the crossing to the right of it or above it. */
function traceLevel({ linesMm: [xs = [], ys = []], temperaturesC, solid }: FlatField, levelC: number) {
  const nx = xs.length;
  const isSolid = (i: number, j: number) => i >= 0 && i < nx - 1 && solid[i + j * (nx - 1)] === 1;
  const isWarm = (node: number) => (temperaturesC[node] ?? 0) >= levelC;
  const across: Pair[] = [];
  const along: Pair[] = [];
  for (let cell = 0; cell < solid.length; cell++) {
    if (!solid[cell]) continue;
    const i = cell % (nx - 1);
    const j = (cell - i) / (nx - 1);
    const first = i + j * nx;
    const warm = +isWarm(first) + +isWarm(first + 1) + +isWarm(first + nx) + +isWarm(first + nx + 1);
    if (warm === 0) continue;
    if (warm === 4 && isSolid(i, j - 1) && isSolid(i + 1, j) && isSolid(i, j + 1) && isSolid(i - 1, j)) continue;
    const sides = [
      [first, first + 1, 3 * first + 1, isSolid(i, j - 1)],
      [first + 1, first + nx + 1, 3 * (first + 1) + 2, isSolid(i + 1, j)],
      [first + nx + 1, first + nx, 3 * (first + nx) + 1, isSolid(i, j + 1)],
      [first + nx, first, 3 * first + 2, isSolid(i - 1, j)],
    ] as const;
    for (const [from, to, crossing, isInner] of sides) {
      if (isInner || !(isWarm(from) || isWarm(to))) continue;
      along.push([isWarm(from) ? 3 * from : crossing, isWarm(to) ? 3 * to : crossing]);
    }
    const crossed = sides.filter(([from, to]) => isWarm(from) !== isWarm(to));
    crossed.forEach(([from, , crossing], index) => {
      if (isWarm(from)) across.push([crossing, crossed[(index + 1) % crossed.length]?.[2] ?? crossing]);
    });
  }

  const place = (point: number): Pair => {
    const [node, way] = [Math.floor(point / 3), point % 3];
    const [i, j] = [node % nx, Math.floor(node / nx)];
    const [x = 0, y = 0, here = 0] = [xs[i], ys[j], temperaturesC[node]];
    if (way === 0) return [x, y];
    const share = (levelC - here) / ((temperaturesC[node + (way === 1 ? 1 : nx)] ?? 0) - here);
    return way === 1 ? [x + share * ((xs[i + 1] ?? 0) - x), y] : [x, y + share * ((ys[j + 1] ?? 0) - y)];
  };
  const lines = (steps: readonly Pair[]) => chain(steps).map((line) => line.map(place));
  return { borders: lines([...across, ...along]), isotherms: lines(across) };
}

type FlatField = Omit<TemperatureField, 'linesMm'> & { linesMm: ArrayLike<number>[] };

/** Positive if anticlockwise. Rounded, so that a ring equals itself from another start. */
export function areaOf(ring: readonly Pair[]): number {
  const twice = ring.reduce((sum, [x, y], index) => {
    const [beforeX, beforeY] = ring.at(index - 1) ?? [x, y];
    return sum + (beforeX - x) * (beforeY + y);
  }, 0);
  return Number((twice / 2).toPrecision(9));
}

/** Of a 2-D field, between rising levels. The first and the last band take in whatever lies beyond them. */
export function contoursOf(field: TemperatureField, levelsC: readonly number[]): Contours {
  const traced = [-Infinity, ...levelsC.slice(1, -1)].map((levelC) => traceLevel(field, levelC));
  // A polygon has no holes, so a hole is painted over in the band below.
  const rings = traced.flatMap(({ borders }, level) =>
    borders.map((pointsMm) => {
      const area = areaOf(pointsMm);
      return { pointsMm, band: area < 0 ? level - 1 : level, size: Math.abs(area), turn: Math.sign(area) * level };
    }),
  );
  return {
    rings: rings.filter(({ size }) => size > 0).sort((a, b) => b.size - a.size || a.turn - b.turn),
    isotherms: traced.flatMap(({ isotherms }) => isotherms),
  };
}

/** In a 2-D field. Nothing outside the solid. */
export function temperatureAt({ linesMm, temperaturesC, solid }: TemperatureField, atMm: Pair): number | undefined {
  const [across, up] = SIDES.map((side) => {
    const lines = linesMm[side] ?? [];
    const index = lines.findIndex((line) => line > atMm[side]) - 1;
    const [from = 0, to = 0] = [lines[index], lines[index + 1]];
    return index < 0 ? undefined : { index, share: (atMm[side] - from) / (to - from), count: lines.length };
  });
  if (!across || !up || !solid[across.index + up.index * (across.count - 1)]) return undefined;
  const inRow = (row: number) => {
    const node = across.index + row * across.count;
    return (1 - across.share) * (temperaturesC[node] ?? 0) + across.share * (temperaturesC[node + 1] ?? 0);
  };
  return (1 - up.share) * inRow(up.index) + up.share * inRow(up.index + 1);
}
