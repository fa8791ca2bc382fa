import type { Message } from '../../base/messages.ts';
import { meets, quantity } from '../../base/quantity.ts';
import { sum } from '../assembly/numbers.ts';
import { correctedEmissivity, pairEmissivity } from './emissivity.ts';
import type { GasGap } from './gas-gap.ts';
import { GASES, type GapInput, type GlazingInput, type PaneInput, type Tilt } from './input.ts';
import { checkFace, stackOptics, type Optics } from './optics.ts';
import type { StackOptics } from './result.ts';
import { needed, needOneOf, refuse } from './say.ts';
import type { Shade } from './shades.ts';
import { glazingMethodTexts as texts } from './texts.ts';

const GLASS_CONDUCTIVITY = 1;
const RATED_HEIGHT_M = 1;
/** Lets thirds be typed as 33.3 %. */
const GAS_SUM_SLACK = 0.0011;

export interface Layer {
  kind: 'pane' | 'shade';
  index: number;
  name: Message;
  resistance: number;
  /** Corrected. */
  emissivityFront: number;
  emissivityBack: number;
  shade?: Shade;
}

export type Gap = GasGap | { resistance: number };

/** A glazing that has been checked, from outdoors. */
export interface BuildUp {
  layers: Layer[];
  gaps: Gap[];
  tilt: Tilt;
  indoorFilm: number | undefined;
  heightM: number;
}

function paneLayer(pane: PaneInput, index: number): Layer {
  checkFace(pane.transmittance, pane.reflectanceFront, ['panes', index, 'reflectanceFront']);
  checkFace(pane.transmittanceBack ?? pane.transmittance, pane.reflectanceBack, ['panes', index, 'reflectanceBack']);
  const corrected = (given: number) => (pane.emissivityKind === 'normal' ? correctedEmissivity(given) : given);
  return {
    kind: 'pane',
    index,
    name: texts.say('layer.pane', { number: index + 1 }),
    resistance: pane.thicknessMm / 1000 / (pane.conductivity ?? GLASS_CONDUCTIVITY),
    emissivityFront: corrected(pane.emissivityFront),
    emissivityBack: corrected(pane.emissivityBack),
  };
}

function gapOf({ gas, resistance, widthMm }: GapInput, index: number, layers: readonly Layer[]): Gap {
  needOneOf({ gas, resistance }, ['gaps', index]);
  if (!gas) return { resistance: needed(resistance, ['gaps', index, 'resistance']) };
  const total = sum(GASES.map((name) => gas[name] ?? 0));
  if (Math.abs(total - 1) > GAS_SUM_SLACK) {
    refuse('gasSum', ['gaps', index, 'gas'], { sum: quantity(100 * total, 'percent') });
  }
  const [outer, inner] = [needed(layers[index], ['panes']), needed(layers[index + 1], ['panes'])];
  return {
    widthM: needed(widthMm, ['gaps', index, 'widthMm']) / 1000,
    gas: Object.fromEntries(GASES.map((name) => [name, (gas[name] ?? 0) / total])),
    emissivity: pairEmissivity(outer.emissivityBack, inner.emissivityFront),
  };
}

/** The panes and their gaps, without shades. */
export function buildUpOf(input: GlazingInput): BuildUp {
  const { panes, tilt = 'vertical', indoorFilm, heightM = RATED_HEIGHT_M } = input;
  if (input.gaps.length !== panes.length - 1) refuse('gapCount', ['gaps'], { count: panes.length - 1 });
  if (tilt !== 'vertical' && input.standard === 'nfrc') refuse('verticalOnly', ['tilt']);
  if (tilt !== 'vertical' && indoorFilm === undefined) refuse('tiltedFilm', ['indoorFilm']);
  if (tilt === 'vertical' && indoorFilm !== undefined) refuse('verticalFilm', ['indoorFilm']);
  const layers = panes.map(paneLayer);
  return { layers, gaps: input.gaps.map((gap, index) => gapOf(gap, index, layers)), tilt, indoorFilm, heightM };
}

/** Puts each shade's item on its side of the glazing's. */
export function around<Item>(items: readonly Item[], shades: readonly Shade[], itemOf: (shade: Shade) => Item): Item[] {
  const on = (side: Shade['side']) => shades.filter((shade) => shade.side === side).map(itemOf);
  return [...on('outdoor'), ...items, ...on('indoor')];
}

export function withShades(bare: BuildUp, shades: readonly Shade[]): BuildUp {
  const layers = around<Layer>(bare.layers, shades, (shade) => ({
    kind: 'shade',
    index: shade.index,
    name: texts.say(`layer.${shade.side}`),
    resistance: 0,
    emissivityFront: shade.emissivity,
    emissivityBack: shade.emissivity,
    shade,
  }));
  return { ...bare, layers, gaps: around<Gap>(bare.gaps, shades, (shade) => ({ resistance: shade.gapResistance })) };
}

export function hasOptics({ stack, panes }: Pick<GlazingInput, 'stack' | 'panes'>): boolean {
  const isWhole = (pane: PaneInput) =>
    ![pane.transmittance, pane.reflectanceFront, pane.reflectanceBack].includes(undefined);
  return stack !== undefined || panes.every(isWhole);
}

export function paneOptics({ stack, panes }: GlazingInput): Optics[] {
  if (stack) refuse('stackAlone', ['stack']);
  return panes.map((pane, index) => {
    const transmittance = needed(pane.transmittance, ['panes', index, 'transmittance']);
    return {
      transmittance,
      transmittanceBack: pane.transmittanceBack ?? transmittance,
      reflectanceFront: needed(pane.reflectanceFront, ['panes', index, 'reflectanceFront']),
      reflectanceBack: needed(pane.reflectanceBack, ['panes', index, 'reflectanceBack']),
    };
  });
}

export function opticsOf(input: GlazingInput, shades: readonly Shade[] = []): StackOptics {
  const { stack, panes } = input;
  if (!stack || shades.length > 0) return stackOptics(around(paneOptics(input), shades, ({ optics }) => optics));
  const { transmittance, absorptances } = stack;
  if (absorptances.length !== panes.length) refuse('stackCount', ['stack', 'absorptances'], { count: panes.length });
  const taken = transmittance + sum(absorptances);
  if (meets(taken, '>', 1)) refuse('stackSum', ['stack']);
  return { transmittance, reflectance: Math.max(0, 1 - taken), absorptances: [...absorptances] };
}
