import { quantity } from '../../base/quantity.ts';
import { sum } from '../assembly/numbers.ts';
import { airOf, inwardOf, inwardShares } from './balance.ts';
import type { BoundarySet } from './boundary-sets.ts';
import type { BuildUp, Layer } from './build-up.ts';
import { nth, type Chain } from './chain.ts';
import type { GlazingCase, GlazingStep, StackOptics } from './result.ts';
import { asResistance, asShare, step } from './say.ts';

function layerSteps({ name: layer, shade, ...own }: Layer): GlazingStep[] {
  if (shade) {
    const { transmittance, reflectanceFront, reflectanceBack } = shade.optics;
    const optics = step('shade', [transmittance, reflectanceFront, reflectanceBack].map(asShare), { layer });
    return [{ ...optics, origin: shade.isPreset ? 'table' : 'computed' }];
  }
  return [
    step('emissivity', [own.emissivityFront, own.emissivityBack].map(asShare), { layer }),
    ...(own.resistance > 0 ? [step('resistance', asResistance(own.resistance), { layer })] : []),
  ];
}

function stateOf({ layers }: BuildUp, set: BoundarySet, { resistances, nodesC }: Chain) {
  const [outdoorResistance, indoorResistance] = [nth(resistances, 0), nth(resistances, -1)];
  const gapResistances = layers.slice(1).map((_, index) => nth(resistances, 2 * index + 2));
  const steps = [
    step('outdoor', asResistance(outdoorResistance)),
    ...layers.flatMap((layer, index) => [
      ...layerSteps(layer),
      ...gapResistances.slice(index, index + 1).map((gap) => step('gap', asResistance(gap), { layer: layer.name })),
    ]),
    step('indoor', asResistance(indoorResistance)),
    step('total', asResistance(sum(resistances))),
  ];
  return {
    ...airOf(set),
    sunWM2: set.sunWM2,
    outdoorResistance,
    indoorResistance,
    layers: layers.map(({ kind, index, resistance }, place) => ({
      kind,
      index,
      resistance,
      frontC: nth(nodesC, 2 * place),
      backC: nth(nodesC, 2 * place + 1),
    })),
    gapResistances,
    steps,
  };
}

export function ugCase(glazing: BuildUp, set: BoundarySet, chain: Chain): GlazingCase {
  const value = 1 / sum(chain.resistances);
  const { steps, ...state } = stateOf(glazing, set, chain);
  return { set: set.id, figure: 'ug', value, ...state, steps: [...steps, step('ug', quantity(value, 'W/m2K'))] };
}

/** Without `measuredInward`, each layer passes on its share by its place in the chain. */
export function solarCase(
  glazing: BuildUp,
  set: BoundarySet,
  chain: Chain,
  optics: StackOptics,
  measuredInward?: number,
): GlazingCase {
  const shares = inwardShares(glazing, chain);
  const inward = measuredInward ?? inwardOf(optics, shares);
  const value = optics.transmittance + inward;
  const state = stateOf(glazing, set, chain);
  const steps = [
    ...state.steps,
    step('transmittance', asShare(optics.transmittance)),
    step('reflectance', asShare(optics.reflectance)),
    ...glazing.layers.flatMap(({ name: layer }, index) => [
      step('absorbed', asShare(nth(optics.absorptances, index)), { layer }),
      ...(measuredInward === undefined ? [step('inwardShare', asShare(nth(shares, index)), { layer })] : []),
    ]),
    step('inward', asShare(inward)),
    step('solarGain', asShare(value)),
  ];
  const sun = { ...optics, inward, outward: sum(optics.absorptances) - inward };
  return { set: set.id, figure: 'solarGain', value, ...state, sun, steps };
}
