import type { Message } from '../../base/messages.ts';
import { quantity } from '../../base/quantity.ts';
import { browserTexts } from '../../review/energy-models/browser/texts.ts';
import type { Facet, Scene } from './scene.ts';
import { modelChartTexts as texts } from './texts.ts';

export const COLOURINGS = ['boundary', 'u'] as const;
export type ColourBy = (typeof COLOURINGS)[number];

/** What is wrong is striped as well as coloured, so that it shows without colour. */
export interface Swatch {
  label: Message;
  colour: string;
  stripe?: string;
  /** Drawn as a line. */
  isLine?: boolean;
}

export interface Colouring {
  /** For each facet's front. */
  swatches: Swatch[];
  legend: Swatch[];
}

export const ALARM = '#e6007e';
export const INSIDE: Swatch = { label: texts.say('inside'), colour: ALARM, stripe: '#ffffff' };
export const FAINT: Swatch = { label: texts.say('faint'), colour: '#c3cad1' };
const MARK: Swatch = { label: texts.say('mark'), colour: ALARM, isLine: true };
const UNCLAIMED: Swatch = { label: texts.say('unclaimed'), colour: ALARM, stripe: '#17212b' };
const UNKNOWN_U: Swatch = { label: texts.say('unknownU'), colour: '#ffffff', stripe: '#17212b' };
const NO_FLOW: Swatch = { label: texts.say('noFlow'), colour: '#8b9299' };

/** After Okabe and Ito's palette, and apart in lightness too. */
const BY_BOUNDARY = {
  air: { label: texts.say('opaque'), colour: '#f2d48f' },
  window: { label: texts.say('window'), colour: '#56b4e9' },
  ground: { label: browserTexts.say('boundary.ground'), colour: '#8a5320' },
  attached: { label: browserTexts.say('boundary.attached'), colour: '#009e73' },
  adiabatic: { label: browserTexts.say('boundary.adiabatic'), colour: '#b4b9c4' },
  internal: { label: browserTexts.say('boundary.internal'), colour: '#2b4c9b' },
  shade: FAINT,
  outside: FAINT,
} satisfies Record<string, Swatch>;

/** Blue to yellow to brown, which needs no telling of red from green. */
const LOW_TO_HIGH = ['#2f55a4', '#4f94d4', '#a5d5ee', '#f8f1b0', '#f5c544', '#d98618', '#8f4d0c'];
/** U-values within this ratio always share a colour. */
const SAME_RATIO = 1.03;

/** Splits at the widest gaps, so that the one wall with another assembly gets a colour of its own. */
export function classesOf(values: readonly number[], most = LOW_TO_HIGH.length): { least: number; most: number }[] {
  const sorted = [...new Set(values)].sort((a, b) => a - b);
  const starts = sorted
    .map((value, at) => ({ at, ratio: value / (sorted[at - 1] ?? value) }))
    .filter(({ ratio }) => ratio > SAME_RATIO)
    .sort((a, b) => b.ratio - a.ratio)
    .slice(0, most - 1)
    .map(({ at }) => at)
    .sort((a, b) => a - b);
  if (sorted.length === 0) return [];
  return [0, ...starts].map((start, at) => ({
    least: sorted[start] ?? 0,
    most: sorted[(starts[at] ?? 0) - 1] ?? sorted.at(-1) ?? 0,
  }));
}

const carriesHeat = ({ face, hasInside }: Facet) => hasInside && face?.boundary !== 'adiabatic';

function byU({ facets }: Scene): { order: Swatch[]; of(facet: Facet): Swatch } {
  const classes = classesOf(facets.filter(carriesHeat).flatMap(({ face }) => face?.u ?? []));
  const steps = classes.map(({ least, most }, at): Swatch => {
    const [from, to] = [quantity(least, 'W/m2K'), quantity(most, 'W/m2K')];
    const place = classes.length > 1 ? at / (classes.length - 1) : 0;
    // Few classes leave out the dark ends.
    const shade = classes.length > 5 ? place * 6 : 1 + place * 4;
    return {
      label: least.toFixed(3) === most.toFixed(3) ? texts.say('u', { to }) : texts.say('uRange', { from, to }),
      colour: LOW_TO_HIGH[Math.round(shade)] ?? ALARM,
    };
  });
  return {
    order: [...steps, NO_FLOW, UNKNOWN_U],
    of: (facet) =>
      carriesHeat(facet)
        ? (steps[classes.findIndex(({ most }) => (facet.face?.u ?? NaN) <= most)] ?? UNKNOWN_U)
        : NO_FLOW,
  };
}

const byBoundary = {
  order: Object.values(BY_BOUNDARY).filter((swatch) => swatch !== FAINT),
  of: ({ face, isWindow }: Facet): Swatch =>
    BY_BOUNDARY[isWindow && face?.boundary === 'air' ? 'window' : (face?.boundary ?? 'shade')],
};

/** The legend names only what the scene holds, and always the inside. */
export function colour(scene: Scene, by: ColourBy, withShades: boolean): Colouring {
  const scale = by === 'u' ? byU(scene) : byBoundary;
  const swatches = scene.facets.map((facet) => (facet.isFaint ? FAINT : facet.face ? scale.of(facet) : UNCLAIMED));
  const used = new Set(swatches);
  const legend = [...scale.order, UNCLAIMED, ...(withShades ? [FAINT] : [])].filter((swatch) => used.has(swatch));
  const isMarked = scene.marks.some((edges) => edges.length > 0);
  return { swatches, legend: [...legend, INSIDE, ...(isMarked ? [MARK] : [])] };
}
