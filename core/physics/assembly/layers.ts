import { quantity } from '../../base/quantity.ts';
import { Refusal } from '../../base/refusal.ts';
import { airResistance, THICKEST_AIR_MM } from './air-layer.ts';
import { needed } from './needed.ts';
import { RANGES } from './ranges.ts';
import { assemblyPhysicsTexts as texts } from './texts.ts';
import type { HeatFlow, LayerInput, LayerResistance } from './types.ts';

/** The poorest conductor among building metals is stainless steel, at about 15; the best stone is near 3.5. */
const METAL_FROM = 10;
const INSULATION_UP_TO = 0.1;

export interface Layer extends LayerResistance {
  index: number;
  input: LayerInput;
  /** Of its bridge alone; without one, its own. */
  bridgeResistance: number;
}

function needThickness({ thicknessMm }: LayerInput, index: number): number {
  if (thicknessMm) return thicknessMm;
  throw new Refusal(texts.say('refusal.noThickness'), { path: ['layers', index, 'thicknessMm'] });
}

function conducting(thicknessMm: number, conductivity: number, path: (string | number)[]): number {
  const resistance = thicknessMm / 1000 / conductivity;
  const { max } = RANGES.resistance;
  if (resistance <= max) return resistance;
  const limit = quantity(max, 'm2K/W', 0);
  throw new Refusal(texts.say('refusal.hugeResistance', { limit }), { path: [...path, 'conductivity'] });
}

function ownResistance(
  input: LayerInput,
  index: number,
  heatFlow?: HeatFlow,
): Omit<LayerResistance, 'mixedResistance'> {
  const { air, resistance, conductivity } = input;
  const path = ['layers', index];
  if ([air, resistance, conductivity].filter((given) => given !== undefined).length !== 1) {
    throw new Refusal(texts.say('refusal.oneKind'), { path: [...path, 'conductivity'] });
  }
  if (conductivity !== undefined) {
    return { resistance: conducting(needed(input.thicknessMm, ...path, 'thicknessMm'), conductivity, path) };
  }
  if (!air) return { resistance: needed(resistance, ...path, 'resistance') };
  const thicknessMm = needThickness(input, index);
  if (thicknessMm > THICKEST_AIR_MM) {
    const limit = quantity(THICKEST_AIR_MM, 'mm', 0);
    throw new Refusal(texts.say('refusal.thickAir', { limit }), { path: [...path, 'thicknessMm'] });
  }
  return airResistance(thicknessMm, needed(heatFlow, 'heatFlow'), air);
}

export function isMixed({ bridge }: LayerInput): boolean {
  return bridge !== undefined && bridge.fraction > 0 && bridge.fraction < 1;
}

/** Either of the two materials may be the metal. */
function hasMetalAcross(input: LayerInput, ownConductivity: number, bridgeConductivity: number): boolean {
  const isInsulating = input.insulation === true || (!input.air && ownConductivity <= INSULATION_UP_TO);
  if (isInsulating && bridgeConductivity >= METAL_FROM) return true;
  return ownConductivity >= METAL_FROM && bridgeConductivity <= INSULATION_UP_TO;
}

export function resolveLayer(input: LayerInput, index: number, heatFlow?: HeatFlow): Layer {
  const path = ['layers', index];
  if (input.mu !== undefined && input.sdM !== undefined) {
    throw new Refusal(texts.say('refusal.oneVapour'), { path: [...path, 'sdM'] });
  }
  const own = ownResistance(input, index, heatFlow);
  const { resistance } = own;
  const { bridge } = input;
  if (!bridge?.fraction) return { ...own, index, input, bridgeResistance: resistance, mixedResistance: resistance };
  const thicknessMm = needThickness(input, index);
  const bridgeResistance = conducting(thicknessMm, bridge.conductivity, [...path, 'bridge']);
  if (!isMixed(input)) return { ...own, index, input, bridgeResistance, mixedResistance: bridgeResistance };
  if (hasMetalAcross(input, input.conductivity ?? thicknessMm / 1000 / resistance, bridge.conductivity)) {
    throw new Refusal(texts.say('refusal.metal'), { path: [...path, 'bridge', 'conductivity'] });
  }
  const mixedResistance = 1 / ((1 - bridge.fraction) / resistance + bridge.fraction / bridgeResistance);
  return { ...own, index, input, bridgeResistance, mixedResistance };
}
