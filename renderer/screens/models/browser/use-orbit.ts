import type { Ref } from 'vue';
import type { Position, Size } from '../../../../core/charts/drawing.ts';
import { shiftBy, turn, zoomBy, type Camera } from '../../../../core/charts/model/camera.ts';

export const ZOOM_STEP = 1.25;
const DEGREES_PER_PX = 0.45;
const KEY_DEGREES = 15;
const KEY_SHIFT = 0.05;
/** A press that strays no further is a pick. */
const TAP_PX = 5;
const ARROWS: Partial<Record<string, Position>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

const placeOf = ({ offsetX, offsetY }: MouseEvent): Position => ({ x: offsetX, y: offsetY });
const distance = (a: Position, b: Position) => Math.hypot(a.x - b.x, a.y - b.y);

/** Listeners that turn, move and zoom a camera by mouse, fingers and keys. */
export function useOrbit(camera: Ref<Camera>, size: () => Size, actions: { pick(at: Position): void; reset(): void }) {
  const pointers = new Map<number, Position>();
  let pressedAt: Position | undefined;
  const share = (x: number, y: number): Position => ({ x: x / size().width, y: y / size().height });
  const fromCentre = ({ x, y }: Position) => share(x - size().width / 2, y - size().height / 2);

  function pointerdown(event: PointerEvent): void {
    (event.currentTarget as HTMLElement).setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, placeOf(event));
    pressedAt = pointers.size === 1 && event.button === 0 ? placeOf(event) : undefined;
  }

  function pointermove(event: PointerEvent): void {
    const [before, now] = [pointers.get(event.pointerId), placeOf(event)];
    if (!before || (pressedAt && distance(pressedAt, now) < TAP_PX)) return;
    pressedAt = undefined;
    pointers.set(event.pointerId, now);
    const other = [...pointers].find(([id]) => id !== event.pointerId)?.[1];
    const [byX, byY] = [now.x - before.x, now.y - before.y];
    if (other) {
      const spread = Math.max(1, distance(now, other)) / Math.max(1, distance(before, other));
      const between = fromCentre({ x: (now.x + other.x) / 2, y: (now.y + other.y) / 2 });
      camera.value = zoomBy(shiftBy(camera.value, share(byX / 2, byY / 2)), spread, between);
    } else if (event.shiftKey || event.buttons > 1) camera.value = shiftBy(camera.value, share(byX, byY));
    else camera.value = turn(camera.value, byX * DEGREES_PER_PX, byY * DEGREES_PER_PX);
  }

  function pointercancel(event: PointerEvent): void {
    pointers.delete(event.pointerId);
    pressedAt = undefined;
  }

  function pointerup(event: PointerEvent): void {
    if (pressedAt) actions.pick(pressedAt);
    pointercancel(event);
  }

  function wheel(event: WheelEvent): void {
    event.preventDefault();
    camera.value = zoomBy(camera.value, Math.exp(-event.deltaY / 500), fromCentre(placeOf(event)));
  }

  function keydown(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const arrow = ARROWS[event.key];
    const now = camera.value;
    if (arrow && event.shiftKey) camera.value = shiftBy(now, { x: arrow.x * KEY_SHIFT, y: arrow.y * KEY_SHIFT });
    else if (arrow) camera.value = turn(now, arrow.x * KEY_DEGREES, arrow.y * KEY_DEGREES);
    else if (event.key === '+' || event.key === '=') camera.value = zoomBy(now, ZOOM_STEP);
    else if (event.key === '-') camera.value = zoomBy(now, 1 / ZOOM_STEP);
    else if (event.key === '0' || event.key === 'Home') actions.reset();
    else return;
    event.preventDefault();
  }

  const contextmenu = (event: Event) => event.preventDefault();
  return { pointerdown, pointermove, pointerup, pointercancel, wheel, keydown, contextmenu };
}
