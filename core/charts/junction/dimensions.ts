import { formatNumber } from '../../base/format-number.ts';
import type { Translator } from '../../base/translator.ts';
import { convert, unitDigits, unitIn } from '../../base/units.ts';
import type { Position, Shape } from '../drawing.ts';
import { TEXT_SIZE, textAt, textWidth } from '../text.ts';
import { rising, type Section } from './section.ts';
import { SIDES, toScreen, visibleBox, type Side, type Viewport } from './viewport.ts';

const ROW_PX = TEXT_SIZE + 7;
/** What the two rows take, below and to the left of the solid. */
export const DIMENSIONS_PX = 2 * ROW_PX + 8;

/** Without its unit, and without trailing zeros. */
export function lengthText(mm: number, { locale, units }: Translator): string {
  const unit = unitIn(units, 'mm');
  return formatNumber(locale, convert(mm, 'mm', unit), 0, unitDigits(unit));
}

/** Leaves out edges until each length has room for its figure, so that thin layers are measured together. */
function legible(edgesMm: readonly number[], hasRoom: (mm: number) => boolean): number[] {
  const kept = edgesMm.slice(0, 1);
  edgesMm.slice(1).forEach((edge, index) => {
    const [start = 0, before = 0] = [kept.at(-1), edgesMm[index]];
    // Thin layers are never added to a length that can stand alone.
    if (before !== start && hasRoom(edge - before)) kept.push(before, edge);
    else if (hasRoom(edge - start) || edge === edgesMm.at(-1)) kept.push(edge);
  });
  return kept;
}

/** A chain of the solids' edges and their overall size, below and to the left of what shows of them. */
export function paintDimensions(section: Section, viewport: Viewport, translator: Translator, gapPx = 0): Shape[] {
  const seen = section.bounds && visibleBox(viewport, section.bounds);
  if (!seen) return [];
  const base = {
    left: Math.max(seen.left - gapPx, viewport.frame.left),
    bottom: Math.min(seen.bottom + gapPx, viewport.frame.bottom),
  };
  const hasRoom = (mm: number) => mm * viewport.pxPerMm >= textWidth(lengthText(mm, translator)) + 3;
  const pxOf = (side: Side, mm: number) => toScreen(viewport, [mm, mm])[side === 0 ? 'x' : 'y'];

  function row(side: Side, edgesMm: readonly number[], number: number): Shape[] {
    const at = (px: number, out = 0): Position =>
      side === 0
        ? { x: px, y: base.bottom + number * ROW_PX + out }
        : { x: base.left - number * ROW_PX + 8 + out, y: px };
    const line = (from: Position, to: Position): Shape => ({ kind: 'line', role: 'frame', from, to });
    const places = edgesMm.map((mm) => pxOf(side, mm));
    const figures = edgesMm.slice(1).flatMap((to, index) => {
      const from = edgesMm[index] ?? 0;
      if (edgesMm.length > 2 && !hasRoom(to - from)) return [];
      const middle = at(pxOf(side, (from + to) / 2), -4);
      return textAt('tick-label', lengthText(to - from, translator), middle, 'middle', -90 * side);
    });
    return [
      line(at(places[0] ?? 0), at(places.at(-1) ?? 0)),
      ...places.map((px) => line(at(px, -3), at(px, 3))),
      ...figures,
    ];
  }

  return SIDES.flatMap((side) => {
    const [low, high] = side === 0 ? [seen.left, seen.right] : [seen.top, seen.bottom];
    const all = rising(section.outlines.flatMap(([from, to]) => (from[side] === to[side] ? from[side] : [])));
    const edges = all.filter((mm) => pxOf(side, mm) >= low - 0.01 && pxOf(side, mm) <= high + 0.01);
    if (edges.length < 2) return [];
    const chain = legible(edges, hasRoom);
    const hasOverall = chain.length > 2 && edges.length === all.length;
    return [...row(side, chain, 1), ...(hasOverall ? row(side, [edges[0] ?? 0, edges.at(-1) ?? 0], 2) : [])];
  });
}
