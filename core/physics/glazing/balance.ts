import { sum } from '../assembly/numbers.ts';
import type { BoundarySet, Film } from './boundary-sets.ts';
import type { BuildUp } from './build-up.ts';
import { nodePlaces, nth, settle, solveChain, type Air, type Chain } from './chain.ts';
import { gasGapResistance, KELVIN, STEFAN_BOLTZMANN, type GasGap } from './gas-gap.ts';
import { isoGapResistance, naturalConvection, radiation, STEFAN_BOLTZMANN_ISO } from './iso-15099.ts';
import type { StackOptics } from './result.ts';

const DECLARED_MEAN_K = 283;
const DECLARED_DIFFERENCE_K = 15;
/** For sets that fix only the gaps' state. These change no figure. */
const SHOWN_AIR: Air = { outdoorC: 0, indoorC: 20 };

export const airOf = (set: BoundarySet): Air => set.air ?? SHOWN_AIR;
const isIso15099 = (set: BoundarySet) => set.indoor.kind === 'natural';

function inSeries(glazing: BuildUp, set: BoundarySet, gaps: readonly number[], [outerC, innerC]: [number, number]) {
  const sigma = isIso15099(set) ? STEFAN_BOLTZMANN_ISO : STEFAN_BOLTZMANN;
  const coefficient = (film: Film, emissivity: number, surfaceC: number, airC: number) => {
    if (film.kind === 'fixed') return film.base + film.perEmissivity * emissivity;
    const [surfaceK, airK] = [surfaceC + KELVIN, airC + KELVIN];
    const convection = film.kind === 'natural' ? naturalConvection(glazing.heightM, surfaceK, airK) : film.convection;
    return convection + emissivity * radiation(sigma, surfaceK, airK);
  };
  const { layers, indoorFilm } = glazing;
  const { outdoorC, indoorC } = airOf(set);
  const outdoor = coefficient(set.outdoor, nth(layers, 0).emissivityFront, outerC, outdoorC);
  const indoor = indoorFilm ?? coefficient(set.indoor, nth(layers, -1).emissivityBack, innerC, indoorC);
  return [1 / outdoor, ...layers.flatMap(({ resistance }, index) => [resistance, gaps[index] ?? 1 / indoor])];
}

function gapResistances({ gaps }: BuildUp, ofGas: (gap: GasGap, index: number) => number): number[] {
  return gaps.map((gap, index) => ('resistance' in gap ? gap.resistance : ofGas(gap, index)));
}

/** The gaps at 283 K with 15 K across them all, as for a declared Ug. */
export function declaredChain(glazing: BuildUp, set: BoundarySet): Chain {
  const gapsAt = (differences: readonly number[]) =>
    gapResistances(glazing, (gap, index) =>
      gasGapResistance(gap, glazing.tilt, DECLARED_MEAN_K, nth(differences, index)),
    );
  const shared = (weights: readonly number[]) =>
    weights.map((weight) => (DECLARED_DIFFERENCE_K * weight) / sum(weights));
  const differences = settle(shared(glazing.gaps.map(() => 1)), (now) => shared(gapsAt(now)));
  const air = airOf(set);
  return solveChain(inSeries(glazing, set, gapsAt(differences), [air.outdoorC, air.indoorC]), air);
}

/** Films and gaps at the temperatures that they themselves give. */
export function actualChain(glazing: BuildUp, set: BoundarySet, absorbedWM2: readonly number[] = []): Chain {
  const air = airOf(set);
  const solveAt = (nodesC: readonly number[]) => {
    const gaps = gapResistances(glazing, (gap, index) => {
      const [outerK, innerK] = [nth(nodesC, 2 * index + 1) + KELVIN, nth(nodesC, 2 * index + 2) + KELVIN];
      return isIso15099(set)
        ? isoGapResistance(gap, glazing.heightM, outerK, innerK)
        : gasGapResistance(gap, glazing.tilt, (outerK + innerK) / 2, innerK - outerK);
    });
    return solveChain(inSeries(glazing, set, gaps, [nth(nodesC, 0), nth(nodesC, -1)]), air, absorbedWM2);
  };
  const linear = solveChain(new Array<number>(2 * glazing.layers.length + 1).fill(1), air);
  return solveAt(settle(linear.nodesC, (nodesC) => solveAt(nodesC).nodesC));
}

export function sunlitChain(glazing: BuildUp, set: BoundarySet, optics: StackOptics, sunWM2 = set.sunWM2): Chain {
  const absorbedWM2 = optics.absorptances.map((share) => share * sunWM2);
  return actualChain(glazing, set, absorbedWM2);
}

/** N: of what each layer absorbs, the share that reaches the room. Air carries a shade's heat to its own side. */
export function inwardShares({ layers }: BuildUp, { resistances }: Chain): number[] {
  const places = nodePlaces(resistances);
  return layers.map(({ shade }, index) => {
    if (shade) return shade.side === 'indoor' ? 1 : 0;
    return (nth(places, 2 * index) + nth(places, 2 * index + 1)) / 2;
  });
}

export function inwardOf({ absorptances }: StackOptics, shares: readonly number[]): number {
  return sum(absorptances.map((absorbed, index) => absorbed * nth(shares, index)));
}

/** From the innermost face, in W/m². */
export function flowToRoom({ nodesC, resistances }: Chain, set: BoundarySet): number {
  return (nth(nodesC, -1) - airOf(set).indoorC) / nth(resistances, -1);
}
