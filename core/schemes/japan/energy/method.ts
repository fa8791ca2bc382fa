// Primary energy of one printout, and of several together. Inputs are MJ a year, results GJ a year.
import { difference, exact, product, ratio, sum, type Exact } from '../../../base/exact.ts';
import { rounded, type Rounded } from '../common/rounding.ts';

/** How much photovoltaic power a standard takes off the design value. */
export type PvCredit = 'none' | 'own-use' | 'generated';

/** The sums leave out other energy, cogeneration and PV. */
export interface Consumption {
  standardMj: number | Exact;
  designMj: number | Exact;
  otherMj: number | Exact;
  /** Own use, and the deduction for sold power. */
  cgsMj?: number | Exact;
  pvOwnUseMj?: number | Exact;
  pvGeneratedMj?: number | Exact;
}

/** The printout's own totals, other energy included. */
export interface PrintedTotals {
  designMj?: number;
  designWithoutPvMj?: number;
  standardMj?: number;
}

/** Without other energy. */
export interface Balance {
  standardMj: Exact;
  netMj: Readonly<Record<PvCredit, Exact>>;
  otherMj: Exact;
}

/** Y and the three Z in GJ; 0 is without PV, 1 with PV used on site, 2 with all PV. */
export interface Indices {
  y: Exact;
  z0: Exact;
  z1: Exact;
  z2: Exact;
  bei0: Rounded;
  bei1: Rounded;
  bei2: Rounded;
}

export const HALF_FACTOR = 0.5;
/** Nine rows and their total are each rounded to the nearest MJ. */
export const ROUNDING_MJ = 5;

export const gigajoules = (megajoules: Exact): Rounded => rounded(ratio(megajoules, 1000), 'up', 1);

/** A printed total governs over the sum of its rows, which are rounded. */
export function balanceOf(typed: Consumption, printed: PrintedTotals = {}): Balance {
  const { otherMj, cgsMj = 0, pvOwnUseMj = 0, pvGeneratedMj = pvOwnUseMj } = typed;
  const net = (total: number | undefined) => (total === undefined ? undefined : difference(total, otherMj));
  const withPv = net(printed.designMj);
  const rows = difference(typed.designMj, cgsMj);
  const inferred = withPv?.add(exact(pvOwnUseMj));
  // A total far below the rows may hold PV that was not typed, which must not count as a saving without PV.
  const none = net(printed.designWithoutPvMj) ?? (inferred?.gte(rows.sub(ROUNDING_MJ)) ? inferred : rows);
  return {
    standardMj: net(printed.standardMj) ?? exact(typed.standardMj),
    netMj: { none, 'own-use': withPv ?? difference(none, pvOwnUseMj), generated: difference(none, pvGeneratedMj) },
    otherMj: exact(otherMj),
  };
}

export const designGj = ({ netMj, otherMj }: Balance, credit: PvCredit): Rounded =>
  gigajoules(netMj[credit].add(otherMj));

export const limitGj = ({ standardMj, otherMj }: Balance, factor: number): Rounded =>
  gigajoules(product(factor, standardMj).add(otherMj));

/** Throws for a Y of zero. */
export function indicesFrom(y: Exact, z0: Exact, z1: Exact, z2: Exact): Indices {
  const bei = (z: Exact) => rounded(ratio(z, y), 'up', 2);
  return { y, z0, z1, z2, bei0: bei(z0), bei1: bei(z1), bei2: bei(z2) };
}

export function indicesOf({ standardMj, netMj }: Balance): Indices {
  const gj = (megajoules: Exact) => gigajoules(megajoules).value;
  return indicesFrom(gj(standardMj), gj(netMj.none), gj(netMj['own-use']), gj(netMj.generated));
}

/** Figures in tenths have few denominators, so hundreds of them add up with hardly any reducing. */
export function addUp(figures: readonly Exact[]): Exact {
  if (figures.length < 2) return sum(...figures);
  const numerators = new Map<bigint, bigint>();
  for (const { s, n, d } of figures) numerators.set(d, (numerators.get(d) ?? 0n) + s * n);
  return sum(...[...numerators].map(([d, n]) => exact(1).mul(n).div(d)));
}

/** Adds the rounded figures. A mean of BEIs would weigh a studio like a penthouse. */
export function addIndices(all: readonly Indices[]): Indices {
  const total = (name: 'y' | 'z0' | 'z1' | 'z2') => addUp(all.map((one) => one[name]));
  return indicesFrom(total('y'), total('z0'), total('z1'), total('z2'));
}

/** BPI, with both PAL* weighted by the perimeter zones' floor area. */
export function bpiOf(uses: readonly { designPal: number; standardPal: number; perimeterAreaM2: number }[]): Rounded {
  const load = (name: 'designPal' | 'standardPal') =>
    sum(...uses.map((use) => product(use[name], use.perimeterAreaM2)));
  return rounded(ratio(load('designPal'), load('standardPal')), 'up', 2);
}
