import type { Category } from '../../review/assemblies/fields.ts';
import { clipLine } from '../clip.ts';
import { cornersOf, type Box, type Position, type Shape } from '../drawing.ts';

export type Fill = Category | 'air';

/** In a box whose layer runs from top to bottom. */
type Pattern = (box: Box) => [Position, Position][];

const HATCH_COLOUR = '#5b6775';

function steps(from: number, to: number, step: number): number[] {
  return Array.from({ length: Math.max(0, Math.ceil((to - from) / step)) }, (_, index) => from + index * step);
}

const slanted =
  (step: number, isFalling = false): Pattern =>
  ({ left, top, right, bottom }) => {
    const height = bottom - top;
    const [upper, lower] = isFalling ? [0, height] : [height, 0];
    return steps(left - height, right, step).map((x) => [
      { x: x + upper, y: top },
      { x: x + lower, y: bottom },
    ]);
  };

const zigzag: Pattern = ({ left, top, right, bottom }) => {
  const step = Math.min(9, Math.max(4, (right - left) / 5));
  return steps(top, bottom, step).map((y, index) => [
    { x: index % 2 ? right : left, y },
    { x: index % 2 ? left : right, y: y + step },
  ]);
};

const grain: Pattern = ({ left, top, right, bottom }) =>
  steps(left + 3, right - 1, 5).map((x) => [
    { x, y: top },
    { x, y: bottom },
  ]);

const specks: Pattern = ({ left, top, right, bottom }) =>
  steps(top + 3, bottom, 6).flatMap((y, row) =>
    steps(left + 1.5 + (row % 2) * 3, right, 6).map((x): [Position, Position] => [
      { x, y },
      { x: x + 1, y: y + 1 },
    ]),
  );

export const FILLS: Record<Fill, { colour: string; patterns: Pattern[] }> = {
  masonry: { colour: '#e9b8a3', patterns: [slanted(9)] },
  concrete: { colour: '#c9ced3', patterns: [slanted(12), slanted(12, true)] },
  timber: { colour: '#d9b583', patterns: [grain] },
  insulation: { colour: '#f7e69b', patterns: [zigzag] },
  board: { colour: '#d5dfc8', patterns: [slanted(6, true)] },
  plaster: { colour: '#ebe7df', patterns: [specks] },
  membrane: { colour: '#3f7fb5', patterns: [] },
  metal: { colour: '#7d8995', patterns: [slanted(3)] },
  other: { colour: '#dde2e6', patterns: [] },
  air: { colour: '#eef8fd', patterns: [] },
};

/** A piece of material with its outline. `turn` takes a position to the drawing. */
export function drawPiece(box: Box, fill: Fill, turn: (at: Position) => Position, isFaint = false): Shape[] {
  const { colour, patterns } = FILLS[fill];
  const points = cornersOf(box).map(turn);
  const closed = [...points, ...points.slice(0, 1)];
  if (isFaint) {
    return [
      { kind: 'polygon', role: 'band', colour, points },
      { kind: 'polyline', role: 'reference', points: closed },
    ];
  }
  const hatching = patterns
    .flatMap((pattern) => pattern(box))
    .flatMap(([from, to]) => clipLine(from, to, box) ?? [])
    .map(({ from, to }): Shape => ({
      kind: 'line',
      role: 'contour',
      colour: HATCH_COLOUR,
      from: turn(from),
      to: turn(to),
    }));
  return [
    { kind: 'polygon', role: 'area', colour, points },
    ...hatching,
    { kind: 'polyline', role: 'outline', colour: HATCH_COLOUR, points: closed },
  ];
}
