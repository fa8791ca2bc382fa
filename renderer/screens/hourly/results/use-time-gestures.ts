import { useEventListener } from '@vueuse/core';
import type { Ref } from 'vue';
import { MARGIN } from '../../../../core/charts/hourly/plot.ts';
import * as spans from '../../../../core/charts/hourly/span.ts';

export const ZOOM_STEP = 2;
const WHEEL_PX_TO_DOUBLE = 240;
const WHEEL_PX_IN_LINE = 16;
const PAN_STEP = 0.25;

/** Mouse, touch and keys on charts that share a date axis. */
export function useTimeGestures(
  area: Readonly<Ref<HTMLElement | null>>,
  span: Ref<spans.Span>,
  hour: Ref<number | undefined>,
): void {
  /** Where each finger or button that is down stands, as a share of the axis. */
  const pressed = new Map<number, number>();
  const axisPx = () => Math.max(1, (area.value?.clientWidth ?? 0) - MARGIN.left - MARGIN.right);
  const shareOf = ({ clientX }: MouseEvent) =>
    (clientX - (area.value?.getBoundingClientRect().left ?? 0) - MARGIN.left) / axisPx();

  useEventListener(area, 'pointerdown', (event) => {
    if (event.button !== 0) return;
    area.value?.setPointerCapture(event.pointerId);
    pressed.set(event.pointerId, shareOf(event));
    hour.value = spans.hourAt(span.value, shareOf(event));
  });
  useEventListener(area, ['pointerup', 'pointercancel'], (event) => pressed.delete(event.pointerId));
  useEventListener(area, 'pointermove', (event) => {
    const [before, now] = [pressed.get(event.pointerId), shareOf(event)];
    if (before !== undefined) {
      const other = [...pressed].find(([id]) => id !== event.pointerId)?.[1];
      pressed.set(event.pointerId, now);
      if (other === undefined) span.value = spans.panned(span.value, before - now);
      else if ((now - other) * (before - other) > 0) {
        span.value = spans.zoomed(span.value, (now - other) / (before - other), other);
      }
    }
    hour.value = spans.hourAt(span.value, now);
  });
  useEventListener(area, 'dblclick', (event) => {
    span.value = spans.weekAround(spans.hourAt(span.value, shareOf(event)));
  });

  // The wheel scrolls the page until the chart has been clicked, or Ctrl is held, as a touchpad's pinch does.
  function onWheel(event: WheelEvent): void {
    const px = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : WHEEL_PX_IN_LINE;
    const isSideways = Math.abs(event.deltaX) > Math.abs(event.deltaY);
    if (!isSideways && !event.ctrlKey && document.activeElement !== area.value) return;
    event.preventDefault();
    span.value = isSideways
      ? spans.panned(span.value, (px * event.deltaX) / axisPx())
      : spans.zoomed(span.value, 2 ** ((-px * event.deltaY) / WHEEL_PX_TO_DOUBLE), shareOf(event));
    hour.value = spans.hourAt(span.value, shareOf(event));
  }
  useEventListener(area, 'wheel', onWheel, { passive: false });

  const marked = () =>
    hour.value !== undefined && spans.holds(span.value, hour.value) ? hour.value : spans.hourAt(span.value, 0.5);
  const zoom = (factor: number) => {
    span.value = spans.zoomed(span.value, factor, (marked() + 0.5 - span.value.from) / spans.lengthOf(span.value));
  };
  function step(hours: number): void {
    hour.value = Math.min(spans.WHOLE_YEAR.to - 1, Math.max(0, marked() + hours));
    if (!spans.holds(span.value, hour.value)) span.value = spans.panned(span.value, hours * PAN_STEP);
  }
  const keys: Record<string, (() => unknown) | undefined> = {
    '+': () => zoom(ZOOM_STEP),
    '=': () => zoom(ZOOM_STEP),
    '-': () => zoom(1 / ZOOM_STEP),
    ArrowLeft: () => (span.value = spans.panned(span.value, -PAN_STEP)),
    ArrowRight: () => (span.value = spans.panned(span.value, PAN_STEP)),
    'Shift+ArrowLeft': () => step(-1),
    'Shift+ArrowRight': () => step(1),
    Home: () => (span.value = spans.WHOLE_YEAR),
  };
  useEventListener(area, 'keydown', (event) => {
    const act = (event.shiftKey ? keys[`Shift+${event.key}`] : undefined) ?? keys[event.key];
    if (!act || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    act();
  });
}
