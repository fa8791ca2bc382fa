import { BOUNDARY_SETS } from './boundary-sets.ts';
import { hasOptics } from './build-up.ts';
import { nth } from './chain.ts';
import { GAS_TABLE_C } from './gas-gap.ts';
import type { GlazingInput, ShadeDevice } from './input.ts';
import type { GlazingCase, GlazingNote } from './result.ts';
import { noteIf } from './say.ts';
import { FITTED_UG, LEAST_SHADE_GAP, type Shade } from './shades.ts';

function leavesGasTable({ gaps }: GlazingInput, { set, layers }: GlazingCase): boolean {
  if (!BOUNDARY_SETS[set].air) return false;
  const panes = layers.filter(({ kind }) => kind === 'pane');
  return gaps.some(({ gas }, index) => {
    const meanC = (nth(panes, index).backC + nth(panes, index + 1).frontC) / 2;
    return gas !== undefined && (meanC < GAS_TABLE_C.first || meanC > GAS_TABLE_C.last);
  });
}

export function methodNotes(input: GlazingInput, cases: readonly GlazingCase[]): GlazingNote[] {
  const { standard, panes, gaps, shades = [], tilt = 'vertical' } = input;
  const hasGas = gaps.some(({ gas }) => gas !== undefined);
  const hasTypedGap = gaps.some(({ resistance }) => resistance !== undefined);
  const hasNormal = panes.some(({ emissivityKind }) => emissivityKind === 'normal');
  const readsTable = hasGas && standard !== 'nfrc';
  const isDeclared = cases.some(({ set }) => !BOUNDARY_SETS[set].air);
  const mayFlowDown = tilt === 'down' || (tilt !== 'vertical' && !isDeclared);
  const isSingleBand = !input.stack && cases.some(({ sun }) => sun !== undefined && sun.absorptances.length > 1);
  return [
    ...noteIf(shades.length > 0 && standard !== 'bri-161', 'warning', 'bare'),
    ...noteIf(standard === 'bri-161', 'information', 'draft'),
    ...noteIf(standard === 'en-410', 'unconfirmed', 'en410'),
    ...noteIf(standard === 'en-673', 'general-knowledge', 'en673'),
    ...noteIf(standard === 'nfrc', 'second-hand', 'nfrc'),
    ...noteIf(standard === 'nfrc' && !hasOptics(input), 'information', 'noOptics'),
    ...noteIf(readsTable, 'second-hand', 'gasTables'),
    ...noteIf(readsTable && cases.some((one) => leavesGasTable(input, one)), 'own-reading', 'extended'),
    ...noteIf(hasGas && standard === 'jis-r-3106', 'own-reading', 'sunless'),
    ...noteIf(hasGas && isDeclared && gaps.length > 1, 'general-knowledge', 'sharedDifference'),
    ...noteIf(hasGas && mayFlowDown, 'general-knowledge', 'downward'),
    ...noteIf(hasNormal, 'second-hand', 'normalEmissivity'),
    ...noteIf(hasTypedGap, 'information', 'typedGap'),
    ...noteIf(isSingleBand, 'information', 'singleBand'),
    ...noteIf(isDeclared, 'information', 'shownAt'),
  ];
}

/** `shades` are those of both seasons, and `ug` is what their fits were given. */
export function shadeNotes(input: GlazingInput, shades: readonly Shade[], ug: number): GlazingNote[] {
  const fitted = shades.filter((shade) => shade.fitted !== undefined);
  const fits = (name: ShadeDevice) => fitted.some(({ device }) => device === name);
  // The range is of catalogue values, which have one decimal.
  const listed = Math.round(10 * ug) / 10;
  const isOutside = listed < FITTED_UG.min || listed > FITTED_UG.max || (input.tilt ?? 'vertical') !== 'vertical';
  const isFloored = fitted.some(({ gapResistance }) => gapResistance === LEAST_SHADE_GAP);
  const hasShoji = shades.some(({ device }) => device === 'shoji');
  const hasPreset = shades.some(({ isPreset }) => isPreset);
  return [
    ...noteIf(fitted.length > 0 && isOutside, 'warning', 'fitRange'),
    ...noteIf(hasShoji, 'unconfirmed', 'shoji'),
    ...noteIf(fitted.length > 0 && input.catalogueUg === undefined, 'own-reading', 'computedUg'),
    ...noteIf(isFloored, 'own-reading', 'floor'),
    ...noteIf(fits('outdoor-screen'), 'own-reading', 'outdoorScreen'),
    ...noteIf(fits('pleated-screen'), 'information', 'pleated'),
    ...noteIf(hasPreset, 'information', 'preset'),
  ];
}
