import { quantity } from '../../base/quantity.ts';
import { Refusal } from '../../base/refusal.ts';
import type { Layer } from './layers.ts';
import { needed } from './needed.ts';
import { RANGES } from './ranges.ts';
import { resistanceIn } from './sections.ts';
import { assemblyPhysicsTexts as texts } from './texts.ts';
import type { GlaserNode, Section } from './types.ts';

const AIR_LAYER_SD_M = 0.01;
const LARGEST_PART_RESISTANCE = 0.25;
/** Keeps a resistance of 3.0000000000000004 at twelve parts. */
const NOISE = 1e-9;

function sdIn(section: Section, { index, input }: Layer): number {
  const path = ['layers', index];
  const bridgeMu = section.bridgedLayers.includes(index) ? input.bridge?.mu : undefined;
  const mu = bridgeMu ?? input.mu;
  if (mu !== undefined) return (mu * needed(input.thicknessMm, ...path, 'thicknessMm')) / 1000;
  if (input.air) return input.sdM ?? AIR_LAYER_SD_M;
  return needed(input.sdM, ...path, input.conductivity === undefined ? 'sdM' : 'mu');
}

/** One at each boundary, and enough between them for the curve of saturation to be followed. */
export function glaserNodes(section: Section, layers: readonly Layer[]): GlaserNode[] {
  const path = ['layers'];
  let inner: GlaserNode = { layer: -1, isBoundary: true, sdM: 0, depthMm: 0, resistance: 0 };
  const nodes = [inner];
  for (const layer of layers) {
    const start = inner;
    const [resistance, sdM] = [resistanceIn(section, layer), sdIn(section, layer)];
    const parts = Math.max(1, Math.ceil(resistance / LARGEST_PART_RESISTANCE - NOISE));
    for (let part = 1; part <= parts; part++) {
      const share = part / parts;
      inner = {
        layer: layer.index,
        isBoundary: part === parts,
        sdM: start.sdM + share * sdM,
        depthMm: start.depthMm + share * (layer.input.thicknessMm ?? 0),
        resistance: start.resistance + share * resistance,
      };
      nodes.push(inner);
    }
  }
  if (inner.sdM === 0) throw new Refusal(texts.say('refusal.noVapourResistance'), { path });
  if (inner.resistance > RANGES.resistance.max) {
    const limit = quantity(RANGES.resistance.max, 'm2K/W', 0);
    throw new Refusal(texts.say('refusal.hugeResistance', { limit }), { path });
  }
  return nodes;
}
