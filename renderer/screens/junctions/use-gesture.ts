import { shallowRef } from 'vue';
import type { Position } from '../../../core/charts/drawing.ts';
import {
  moveRect,
  rectBetween,
  resizeRect,
  snapPoint,
  type Grip,
  type Snapping,
} from '../../../core/charts/junction/snapping.ts';
import { pair, toModel, type Pair, type Rect, type Viewport } from '../../../core/charts/junction/viewport.ts';

/** A hand is never quite still during a click. */
const CLICK_PX = 3;
const SNAP_PX = 7;

export type Intent =
  { kind: 'pan' | 'draw' } | { kind: 'move'; rect: Rect } | { kind: 'resize'; rect: Rect; grip: Grip };

interface Surface {
  viewport(): Viewport;
  snapping(): Omit<Snapping, 'reachMm'>;
  pan(byMm: Pair): void;
  click(atMm: Pair): void;
  /** Called as the rectangle changes, and with nothing when the gesture is given up. */
  drag(rect: Rect | undefined): void;
  drop(rect: Rect): void;
}

/** One press of the pointer, from down to up. */
export function useGesture(surface: Surface) {
  const active = shallowRef<{ intent: Intent; from: Position; fromMm: Pair }>();
  let hasMoved = false;
  let latest: Rect | undefined;

  function start(intent: Intent, from: Position): void {
    active.value = { intent, from, fromMm: toModel(surface.viewport(), from) };
    [hasMoved, latest] = [false, undefined];
  }

  function rectOf(intent: Intent, fromMm: Pair, toMm: Pair, ignoresEdges: boolean): Rect | undefined {
    const snapping = { ...surface.snapping(), reachMm: ignoresEdges ? 0 : SNAP_PX / surface.viewport().pxPerMm };
    const byMm = pair((side) => toMm[side] - fromMm[side]);
    if (intent.kind === 'move') return moveRect(intent.rect, byMm, snapping);
    if (intent.kind === 'resize') return resizeRect(intent.rect, intent.grip, byMm, snapping);
    return rectBetween(snapPoint(fromMm, snapping), snapPoint(toMm, snapping));
  }

  function move(to: Position, ignoresEdges: boolean): void {
    if (!active.value) return;
    const { intent, from, fromMm } = active.value;
    hasMoved ||= Math.hypot(to.x - from.x, to.y - from.y) > CLICK_PX;
    if (!hasMoved) return;
    const toMm = toModel(surface.viewport(), to);
    if (intent.kind === 'pan') {
      surface.pan(pair((side) => fromMm[side] - toMm[side]));
      return;
    }
    const rect = rectOf(intent, fromMm, toMm, ignoresEdges);
    if (!rect || JSON.stringify(rect) === JSON.stringify(latest)) return;
    latest = rect;
    surface.drag(rect);
  }

  function cancel(): void {
    active.value = undefined;
    surface.drag(undefined);
  }

  function end(): void {
    if (!active.value) return;
    if (!hasMoved) surface.click(active.value.fromMm);
    else if (latest) surface.drop(latest);
    cancel();
  }

  return { active, start, move, end, cancel };
}
