import { computed, shallowRef } from 'vue';
import type { Box, Position } from '../../../core/charts/drawing.ts';
import {
  fitViewport,
  pair,
  toModel,
  type Pair,
  type Rect,
  type Viewport,
} from '../../../core/charts/junction/viewport.ts';

const MARGIN_PX = 24;
const SCALES = { least: 1e-3, most: 50 };
const BLANK: Rect = { minMm: [-500, -500], maxMm: [1500, 1500] };

/** It follows `shown` until it is zoomed, panned or held. */
export function useViewport(frame: () => Box, shown: () => Rect | undefined) {
  const own = shallowRef<Omit<Viewport, 'frame'>>();
  const fitted = (rect = BLANK) => fitViewport(rect, frame(), MARGIN_PX);
  const viewport = computed<Viewport>(() => (own.value ? { ...own.value, frame: frame() } : fitted(shown())));

  /** The point under `about` stays where it is. */
  function zoom(factor: number, about?: Position): void {
    const { centreMm, pxPerMm: before } = viewport.value;
    const fixedMm = about ? toModel(viewport.value, about) : centreMm;
    const pxPerMm = Math.min(Math.max(before * factor, SCALES.least), SCALES.most);
    own.value = {
      pxPerMm,
      centreMm: pair((side) => fixedMm[side] + ((centreMm[side] - fixedMm[side]) * before) / pxPerMm),
    };
  }

  function pan(byMm: Pair): void {
    const { centreMm, pxPerMm } = viewport.value;
    own.value = { pxPerMm, centreMm: pair((side) => centreMm[side] + byMm[side]) };
  }

  return {
    viewport,
    zoom,
    pan,
    hold: () => pan([0, 0]),
    fit: (rect: Rect | undefined) => void (own.value = rect && fitted(rect)),
  };
}
