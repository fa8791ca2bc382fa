import { meets } from '../../base/quantity.ts';
import { sumOf } from '../../physics/window/whole.ts';
import type { Geometry, Infill } from '../../review/windows/geometry.ts';

export type Placed = Infill & { leftM: number; bottomM: number };

/** Side by side from the top, in as many rows as they need, shrunk if those do not fit. */
function spread({ widthM, heightM, infills }: Geometry): Placed[] {
  const widthOf = (row: readonly Infill[]) => sumOf(row, (one) => one.widthM);
  const heightOf = (row: readonly Infill[]) => Math.max(...row.map((one) => one.heightM));
  const rows: Infill[][] = [];
  for (const one of infills) {
    const last = rows.at(-1);
    if (last && widthOf(last) + one.widthM < widthM) last.push(one);
    else rows.push([one]);
  }
  const scale = Math.min(1, heightM / sumOf(rows, heightOf), ...rows.map((row) => widthM / widthOf(row)));
  const rowGapM = (heightM - scale * sumOf(rows, heightOf)) / (rows.length + 1);
  let topM = heightM - rowGapM;
  return rows.flatMap((row) => {
    const gapM = (widthM - scale * widthOf(row)) / (row.length + 1);
    const placed = row.map((one, at) => ({
      ...one,
      widthM: scale * one.widthM,
      heightM: scale * one.heightM,
      leftM: gapM * (at + 1) + scale * widthOf(row.slice(0, at)),
      bottomM: topM - scale * one.heightM,
    }));
    topM -= scale * heightOf(row) + rowGapM;
    return placed;
  });
}

/** Where they were typed, if each has a place within the window. */
export function placeInfills(geometry: Geometry): { placed: Placed[]; isSchematic: boolean } {
  const fits = (one: Infill): one is Placed =>
    meets((one.leftM ?? NaN) + one.widthM, '<=', geometry.widthM) &&
    meets((one.bottomM ?? NaN) + one.heightM, '<=', geometry.heightM);
  const { infills } = geometry;
  return infills.every(fits)
    ? { placed: infills, isSchematic: false }
    : { placed: spread(geometry), isSchematic: true };
}
