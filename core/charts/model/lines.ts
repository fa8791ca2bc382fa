import type { Projected } from './camera.ts';
import type { Sight } from './depth-buffer.ts';
import type { Edge } from './scene.ts';

/** `#rrggbb` as a pixel's four bytes, on a little-endian machine, as all that Electron runs on are. */
export function pack(colour: string): number {
  const rgb = parseInt(colour.slice(1), 16);
  return 0xff000000 | ((rgb & 0xff) << 16) | (rgb & 0xff00) | (rgb >> 16);
}

/** The shares of the way between which a line is inside the picture. */
function clipped(from: Projected, to: Projected, { width, height }: Sight): [number, number] {
  let [first, last] = [0, 1];
  for (const [start, run, size] of [
    [from.x, to.x - from.x, width],
    [from.y, to.y - from.y, height],
  ] as const) {
    if (run === 0 && (start < 0 || start > size)) return [1, 0];
    if (run === 0) continue;
    const ends = [-start / run, (size - start) / run];
    [first, last] = [Math.max(first, Math.min(...ends)), Math.min(last, Math.max(...ends))];
  }
  return [first, last];
}

/** An edge lies on its own facets, so it counts as hidden only if all the pixels round it are nearer. */
function isHidden({ width, nearM, projection }: Sight, x: number, y: number, ownM: number): boolean {
  const limitM = ownM + 0.01 + 2 / projection.pixelsPerM;
  const at = Math.floor(y) * width + Math.floor(x);
  return [0, -1, 1, -width, width].every((offset) => (nearM[at + offset] ?? Infinity) > limitM);
}

interface Stroke {
  colour: string;
  widthPx: number;
  isVisibleOnly?: boolean;
}

/** Where the building hides a line it is thin and dashed, so that a fault at the back is not missed. */
export function drawEdges(pixels: Int32Array, sight: Sight, edges: readonly Edge[], stroke: Stroke): void {
  const { width, height, projection } = sight;
  const tone = pack(stroke.colour);
  const dashPx = 2 * stroke.widthPx;
  for (const edge of edges) {
    const [from, to] = [projection.project(edge[0]), projection.project(edge[1])];
    const lengthPx = Math.max(1, Math.hypot(to.x - from.x, to.y - from.y));
    const [first, last] = clipped(from, to, sight);
    const steps = Math.min((last - first) * lengthPx, width + height);
    for (let step = 0; step <= steps; step += 1) {
      const share = first + step / lengthPx;
      const [x, y] = [from.x + (to.x - from.x) * share, from.y + (to.y - from.y) * share];
      const hidden = isHidden(sight, x, y, from.nearM + (to.nearM - from.nearM) * share);
      if (hidden && (stroke.isVisibleOnly || step % (2 * dashPx) > dashPx)) continue;
      const side = Math.max(1, Math.round(stroke.widthPx * (hidden ? 0.35 : 0.8)));
      const [left, top] = [Math.round(x - side / 2), Math.round(y - side / 2)];
      const [start, end] = [Math.max(0, left), Math.max(0, Math.min(width, left + side))];
      for (let row = Math.max(0, top); row < Math.min(height, top + side); row += 1) {
        pixels.fill(tone, row * width + start, row * width + end);
      }
    }
  }
}
