/** The pad on which a signature is drawn, in its own units. */
export const PAD = { width: 600, height: 200 };

export type Stroke = { x: number; y: number }[];

/** "12,30 14,31;80,12 82,14": whole numbers, so that a signature fits in a cell. */
export function writeStrokes(strokes: readonly Stroke[]): string {
  return strokes.map((stroke) => stroke.map(({ x, y }) => `${Math.round(x)},${Math.round(y)}`).join(' ')).join(';');
}

/** Whatever is not a point on the pad is left out. */
export function readStrokes(text = ''): Stroke[] {
  return text
    .split(';')
    .map((stroke) => [...stroke.matchAll(/(\d{1,3}),(\d{1,3})/g)].map(([, x, y]) => ({ x: Number(x), y: Number(y) })))
    .map((stroke) => stroke.filter(({ x, y }) => x <= PAD.width && y <= PAD.height))
    .filter((stroke) => stroke.length > 0);
}

/** As an SVG path. A single point becomes a dot. */
export function pathOf(strokes: readonly Stroke[]): string {
  return strokes.map((stroke) => `M${stroke.map(({ x, y }) => `${x} ${y}`).join('L')}l0.1 0`).join('');
}
