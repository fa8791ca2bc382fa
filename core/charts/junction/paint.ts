import type { Translator } from '../../base/translator.ts';
import type { BoxShape } from '../../review/junctions/boxes.ts';
import { junctionTexts } from '../../review/junctions/texts.ts';
import { clipLine, clipPolygon } from '../clip.ts';
import { cornersOf, type Box, type Position, type Shape, type Text } from '../drawing.ts';
import { BASELINE_DROP, TEXT_SIZE, textAt, textWidth } from '../text.ts';
import { bandColour, colourOf, INK, PAPER } from './colours.ts';
import type { Contours } from './contours.ts';
import { fillingOf, isSolid, type Section } from './section.ts';
import { isWithin, toScreen, visibleBox, type Pair, type Viewport } from './viewport.ts';

const ISOTHERM = '#4b5563';
const UNSEEN_PX = 0.12;

/** Douglas and Peucker's method. It keeps a PDF small. */
function simplify(points: readonly Position[]): Position[] {
  const [first, last] = [points[0], points.at(-1)];
  if (!first || !last || points.length < 3) return [...points];
  const [dx, dy] = [last.x - first.x, last.y - first.y];
  let [farthest, most] = [0, UNSEEN_PX];
  points.forEach(({ x, y }, index) => {
    const share = Math.min(Math.max(((x - first.x) * dx + (y - first.y) * dy) / (dx * dx + dy * dy || 1), 0), 1);
    const off = Math.hypot(x - first.x - share * dx, y - first.y - share * dy);
    if (off > most) [farthest, most] = [index, off];
  });
  if (farthest === 0) return [first, last];
  return [...simplify(points.slice(0, farthest + 1)), ...simplify(points.slice(farthest)).slice(1)];
}

const rounded = ({ x, y }: Position) => ({ x: Math.round(x * 100) / 100, y: Math.round(y * 100) / 100 });
const project = (viewport: Viewport, pointsMm: readonly Pair[]) =>
  simplify(pointsMm.map((atMm) => toScreen(viewport, atMm)));

function clipPolyline(points: readonly Position[], frame: Box): Position[][] {
  const pieces: Position[][] = [];
  points.slice(1).forEach((to, index) => {
    const part = clipLine(points[index] ?? to, to, frame);
    if (!part) return;
    if (pieces.at(-1)?.at(-1) === part.from) pieces.at(-1)?.push(part.to);
    else pieces.push([part.from, part.to]);
  });
  return pieces;
}

export function paintField({ rings, isotherms }: Contours, bands: number, viewport: Viewport): Shape[] {
  const areas = rings.flatMap(({ band, pointsMm }): Shape[] => {
    const points = clipPolygon(project(viewport, pointsMm), viewport.frame).map(rounded);
    return points.length < 3 ? [] : [{ kind: 'polygon', role: 'area', colour: bandColour(band, bands), points }];
  });
  const lines = isotherms
    .flatMap((pointsMm) => clipPolyline(project(viewport, pointsMm), viewport.frame))
    .map((points): Shape => ({ kind: 'polyline', role: 'contour', colour: ISOTHERM, points: points.map(rounded) }));
  return [...areas, ...lines];
}

export function paintPatches({ patches }: Section, which: 'solids' | 'airs', viewport: Viewport): Shape[] {
  return patches.flatMap((patch): Shape[] => {
    const seen = isSolid(patch.box) === (which === 'solids') && visibleBox(viewport, patch);
    const role = which === 'solids' ? 'area' : 'band';
    return seen ? [{ kind: 'polygon', role, colour: colourOf(patch.box), points: cornersOf(seen).map(rounded) }] : [];
  });
}

export function paintOutlines({ outlines }: Section, viewport: Viewport): Shape[] {
  return outlines.flatMap(([from, to]): Shape[] => {
    const part = clipLine(rounded(toScreen(viewport, from)), rounded(toScreen(viewport, to)), viewport.frame);
    return part ? [{ kind: 'line', role: 'outline', colour: INK, ...part }] : [];
  });
}

/** One box for each different solid. A material's number is its place here, from 1. */
export function materialsOf<Shape extends BoxShape>(boxes: readonly Shape[]): Shape[] {
  return [...Map.groupBy(boxes.filter(isSolid), fillingOf).values()].flatMap(([first]) => first ?? []);
}

/** Names each filling once, in the largest patch that has room for it. */
export function paintNames({ patches }: Section, viewport: Viewport, nameOf: (box: BoxShape) => string | undefined) {
  return [...Map.groupBy(patches, ({ box }) => fillingOf(box)).values()].flatMap((own): Text[] => {
    const box = own[0]?.box;
    const name = box && nameOf(box);
    if (!box || name === undefined) return [];
    const places = own.flatMap((patch) => {
      const seen = visibleBox(viewport, patch);
      if (!seen) return [];
      const [width, height] = [seen.right - seen.left, seen.bottom - seen.top];
      const fits = (long: number, short: number) => long >= textWidth(name) + 2 && short >= TEXT_SIZE;
      const [x, y] = [seen.left + width / 2, seen.top + height / 2];
      if (fits(width, height)) return { area: width * height, at: { x, y: y + BASELINE_DROP }, turn: 0 };
      return fits(height, width) ? { area: width * height, at: { x: x + BASELINE_DROP, y }, turn: -90 } : [];
    });
    const [best] = places.sort((a, b) => b.turn - a.turn || b.area - a.area);
    return best
      ? [{ ...textAt('note', name, best.at, 'middle', best.turn), ...(isSolid(box) && { colour: INK }) }]
      : [];
  });
}

export const airName = (translator: Translator) => (box: BoxShape) =>
  isSolid(box) ? undefined : (box.name ?? translator.text(junctionTexts.say(`junction-box.fill.${box.fill}`)));

export function paintTarget(at: Position): Shape[] {
  const ring = (radius: number, colour: string): Shape => {
    return { kind: 'marker', role: 'point', shape: 'circle', ...at, radius, colour, hollow: false };
  };
  return [ring(5, INK), ring(3.2, PAPER), ring(1, INK)];
}

function boxOfText({ text, x, y, rotation }: Text): Box {
  const [along, across] = [textWidth(text) / 2, TEXT_SIZE];
  const [dx, dy] = rotation === 0 ? [along, across] : [across, along];
  return { left: x - dx, right: x + dx, top: y - dy, bottom: y + dy };
}

const overlap = (a: Box, b: Box) =>
  Math.max(Math.min(a.right, b.right) - Math.max(a.left, b.left), 0) *
  Math.max(Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top), 0);

/** A point with a label, which keeps within the frame, and clear of solids and names if it can. */
export function paintColdest(
  section: Section,
  viewport: Viewport,
  atMm: Pair,
  label: string,
  names: readonly Text[],
): Shape[] {
  const { frame } = viewport;
  const at = toScreen(viewport, atMm);
  if (!isWithin(frame, at)) return [];
  const [width, height] = [textWidth(label) + 8, TEXT_SIZE + 7];
  const solids = section.patches.flatMap((patch) => (isSolid(patch.box) && visibleBox(viewport, patch)) || []);
  const taken = [...solids, ...names.map(boxOfText)];
  const places = [1, -1].flatMap((dx) =>
    [-1, 1, -3, 3].map((dy) => {
      const near = { x: at.x + 14 * dx, y: at.y + 14 * dy };
      const [left, top] = [near.x + Math.min(dx, 0) * width, near.y + (dy < 0 ? -height : 0)];
      const box = { left, top, right: left + width, bottom: top + height };
      const outside = width * height - overlap(box, frame);
      const cost = taken.reduce((sum, one) => sum + overlap(box, one), 20 * outside + Math.abs(dy));
      return { near, left, top, corners: cornersOf(box), cost };
    }),
  );
  const { near, left, top, corners } = places.reduce((best, one) => (one.cost < best.cost ? one : best));
  const middle = { x: left + width / 2, y: top + height / 2 + BASELINE_DROP };
  return [
    { kind: 'line', role: 'outline', colour: INK, from: at, to: near },
    { kind: 'polygon', role: 'area', colour: INK, points: corners },
    { ...textAt('note', label, middle, 'middle'), colour: PAPER, bold: true },
    ...paintTarget(at),
  ];
}
