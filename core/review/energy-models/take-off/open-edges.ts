import { boxAround, boxTree, overlapping } from './box-tree.ts';
import { edgesOf, type Edge, type Shape } from './shape.ts';
import { cross, dot, lengthOf, minus, plus, times } from './vectors.ts';

/** Drawing programs leave gaps and steps of a finger's width, which mean nothing. */
export const SNAP_M = 0.02;

/** The stretches of an edge along which no other runs. Several short edges may close one long one. */
function uncovered([from, to]: Edge, others: readonly Edge[]): Edge[] {
  const length = lengthOf(minus(to, from));
  const along = times(minus(to, from), 1 / length);
  const covered = others
    .flatMap(([a, b]) => {
      const [atA, atB] = [dot(minus(a, from), along), dot(minus(b, from), along)];
      const [start, end] = [Math.max(0, Math.min(atA, atB)), Math.min(length, Math.max(atA, atB))];
      if (end <= start) return [];
      const isBeside = (at: number) => {
        const point = plus(a, times(minus(b, a), (at - atA) / (atB - atA)));
        return lengthOf(cross(minus(point, from), along)) <= SNAP_M;
      };
      return isBeside(start) && isBeside(end) ? [{ start, end }] : [];
    })
    .toSorted((a, b) => a.start - b.start);
  const open: Edge[] = [];
  let reached = 0;
  for (const { start, end } of [...covered, { start: length, end: length }]) {
    if (start - reached > 2 * SNAP_M) open.push([plus(from, times(along, reached)), plus(from, times(along, start))]);
    reached = Math.max(reached, end);
  }
  return open;
}

/** For each shape, where no neighbour meets it. A closed shell has no such edge. */
export function openEdges(shapes: readonly Shape[]): Edge[][] {
  const edges = shapes.map(({ points }) => edgesOf(points).filter(([a, b]) => lengthOf(minus(b, a)) > 1e-6));
  const tree = boxTree(edges.flat(), (edge) => boxAround(edge, 0));
  return edges.map((own) =>
    own.flatMap((edge) => {
      const others = overlapping(tree, boxAround(edge, SNAP_M)).filter((other) => other !== edge);
      return uncovered(edge, others);
    }),
  );
}
