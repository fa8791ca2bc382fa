import { dot } from '../../review/energy-models/take-off/vectors.ts';
import { ALARM, INSIDE, type Colouring } from './colouring.ts';
import { NOTHING, showsBack, type Sight } from './depth-buffer.ts';
import { drawEdges, pack } from './lines.ts';
import type { Edge, Facet } from './scene.ts';
import { edgesOf } from './vector.ts';

export interface PaintOptions {
  colouring: Colouring;
  isDark?: boolean;
  /** Pixels to one of a screen's, for the width of lines and stripes. */
  density: number;
  chosen?: readonly Facet[];
  /** Lines that stand out, in the place of the chosen facets' outlines. */
  chosenEdges?: readonly Edge[];
}

const THEMES = {
  light: { paper: '#ffffff', faint: '#5b6775', chosen: '#17212b' },
  dark: { paper: '#1a2128', faint: '#c3cad1', chosen: '#ffffff' },
};
const OUTLINE = pack('#17212b');
/** Out of 256. */
const SHARES = { outline: 170, faint: 26, faintOutline: 70 };
const STRIPE_PX = 8;

function blend(under: number, over: number, share: number): number {
  const redBlue = ((under & 0xff00ff) * (256 - share) + (over & 0xff00ff) * share) >>> 8;
  const green = ((under & 0xff00) * (256 - share) + (over & 0xff00) * share) >>> 8;
  return 0xff000000 | (redBlue & 0xff00ff) | (green & 0xff00);
}

/** Each facet's colour and stripe. The light is weak, so that a colour can still be found in the legend. */
function tonesOf({ scene, projection }: Sight, colouring: Colouring) {
  const [fills, stripes] = [new Int32Array(scene.facets.length), new Int32Array(scene.facets.length)];
  scene.facets.forEach((facet, index) => {
    const isBack = showsBack(facet, projection);
    const { colour, stripe } = (isBack && facet.hasInside ? undefined : colouring.swatches[index]) ?? INSIDE;
    const normal = facet.plane?.normal ?? projection.up;
    const light = (0.8 * dot(normal, projection.up) - 0.6 * dot(normal, projection.right)) * (isBack ? -1 : 1);
    const lit = (own: string) => blend(pack(own), OUTLINE, Math.round(15 * (1 - light)));
    fills[index] = lit(colour);
    stripes[index] = lit(stripe ?? colour);
  });
  return { fills, stripes };
}

/** Red, green, blue and alpha for each pixel. An outline lies wherever one facet gives way to another. */
export function paint(sight: Sight, options: PaintOptions): Uint8ClampedArray<ArrayBuffer> {
  const { width, height, solid, faint, scene } = sight;
  const { density, chosen = [] } = options;
  const chosenEdges = options.chosenEdges ?? chosen.flatMap(({ points }) => edgesOf(points));
  const theme = THEMES[options.isDark ? 'dark' : 'light'];
  const [paper, veil] = [pack(theme.paper), pack(theme.faint)];
  const { fills, stripes } = tonesOf(sight, options.colouring);
  const period = Math.round(STRIPE_PX * density);
  const step = Math.max(1, Math.round(density / 2));
  const pixels = new Int32Array(width * height);
  for (let y = 0; y < height; y += 1) {
    const below = y + step < height ? step * width : 0;
    for (let x = 0; x < width; x += 1) {
      const at = y * width + x;
      const beside = x + step < width ? step : 0;
      const [id, shade] = [solid[at] ?? NOTHING, faint[at] ?? NOTHING];
      let tone = id === NOTHING ? paper : (((x + y) % period < period / 4 ? stripes : fills)[id] ?? paper);
      if (id !== solid[at + beside] || id !== solid[at + below]) tone = blend(tone, OUTLINE, SHARES.outline);
      if (shade !== faint[at + beside] || shade !== faint[at + below]) tone = blend(tone, veil, SHARES.faintOutline);
      else if (shade !== NOTHING) tone = blend(tone, veil, SHARES.faint);
      pixels[at] = tone;
    }
  }
  drawEdges(pixels, sight, scene.marks.flat(), { colour: ALARM, widthPx: 2.5 * density });
  drawEdges(pixels, sight, chosenEdges, { colour: theme.paper, widthPx: 7 * density, isVisibleOnly: true });
  drawEdges(pixels, sight, chosenEdges, { colour: theme.chosen, widthPx: 3.5 * density });
  return new Uint8ClampedArray(pixels.buffer);
}
