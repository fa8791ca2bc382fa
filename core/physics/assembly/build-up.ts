import { meets, quantity } from '../../base/quantity.ts';
import { Refusal } from '../../base/refusal.ts';
import { openShare, ventilationOf } from './air-layer.ts';
import { resolveLayer, type Layer } from './layers.ts';
import { needed } from './needed.ts';
import { sum } from './numbers.ts';
import { resistanceAlong, sectionsOf } from './sections.ts';
import { assemblyPhysicsTexts as texts } from './texts.ts';
import type { BuildUpInput, HeatFlow, Section } from './types.ts';

export const STANDARD_RSI: Readonly<Record<HeatFlow, number>> = { up: 0.1, horizontal: 0.13, down: 0.17 };
export const STANDARD_RSE = 0.04;
const WIDEST_BOUNDS = 1.5;
/** Less than a sheet of steel, with no air on either side. */
const LEAST_RESISTANCE = 1e-6;

/** The element as far as some outer surface. */
export interface Stack {
  layers: Layer[];
  rsi: number;
  rse: number;
  sections: Section[];
  upperResistance: number;
  lowerResistance: number;
}

export interface BuildUp {
  /** With every slightly ventilated air layer closed, and with the innermost one open. Without any they are the same. */
  closed: Stack;
  open: Stack;
  /** The cases that slightly ventilated air layers lie between. The weights add up to 1. */
  cases: { weight: number; stack: Stack }[];
  /** The index of the well-ventilated air layer at which the element ends. */
  endsAtLayer?: number;
}

function stackOf(layers: Layer[], rsi: number, rse: number): Stack {
  const path = ['layers'];
  if (layers.length === 0) throw new Refusal(texts.say('refusal.noLayers'), { path });
  const sections = sectionsOf(layers);
  const lowerResistance = rsi + sum(layers.map(({ mixedResistance }) => mixedResistance)) + rse;
  if (lowerResistance < LEAST_RESISTANCE) throw new Refusal(texts.say('refusal.noResistance'), { path });
  const upperResistance = 1 / sum(sections.map((one) => one.fraction / (rsi + resistanceAlong(one, layers) + rse)));
  const ratio = upperResistance / lowerResistance;
  if (!meets(ratio, '<=', WIDEST_BOUNDS)) {
    const worst = layers.reduce((a, b) =>
      Math.abs(b.resistance - b.mixedResistance) > Math.abs(a.resistance - a.mixedResistance) ? b : a,
    );
    const shown = { ...quantity(ratio, 'none', 2), apartFrom: WIDEST_BOUNDS };
    const where = { path: [...path, worst.index, 'bridge', 'conductivity'] };
    throw new Refusal(texts.say('refusal.bounds', { ratio: shown }), where);
  }
  return { layers, rsi, rse, sections, upperResistance, lowerResistance };
}

/** What every method starts from. It refuses an element that cannot be treated as plane (ISO 6946). */
export function buildUp(input: BuildUpInput): BuildUp {
  const rsi = input.rsi ?? STANDARD_RSI[needed(input.heatFlow, 'rsi')];
  const end = input.layers.findIndex(({ air }) => ventilationOf(air) === 'well');
  const counted = end < 0 ? input.layers : input.layers.slice(0, end);
  const layers = counted.map((layer, index) => resolveLayer(layer, index, input.heatFlow));
  const closed = stackOf(layers, rsi, end < 0 ? (input.rse ?? STANDARD_RSE) : rsi);
  const cases: BuildUp['cases'] = [];
  let weightLeft = 1;
  for (const layer of layers) {
    const weight = weightLeft * openShare(layer.input.air);
    if (weight > 0) cases.push({ weight, stack: stackOf(layers.slice(0, layer.index), rsi, rsi) });
    weightLeft -= weight;
  }
  return {
    closed,
    open: cases[0]?.stack ?? closed,
    cases: [...cases, { weight: weightLeft, stack: closed }],
    endsAtLayer: end < 0 ? undefined : end,
  };
}

/** A figure of the element, weighted between its cases. */
export function weighted({ cases }: BuildUp, figure: (stack: Stack) => number): number {
  return sum(cases.map(({ weight, stack }) => weight * figure(stack)));
}
