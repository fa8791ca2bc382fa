// A.3: the shading factor F_S, and how long a blind is closed.

import { interpolate } from '../../../physics/assembly/numbers.ts';
import type { Facing, Season } from './input.ts';
import { BLIND_USE, COLUMN, FIN, HORIZON, OVERHANG, type AngleTable } from './shading-tables.ts';
import { refusal, type Log } from './taking-down.ts';
import type { Geometry, Shading, Sun } from './window-input.ts';

export const USUAL_SHADING = 0.9;
const FLATTEST_TABLE_DEG = 30;

export const tiltOf = ({ orientation, tiltDeg = 90 }: Facing) => (orientation === 'horizontal' ? 0 : tiltDeg);

/** The tables of angles end at a tilt of 30°, and the geometry is that of a façade. */
export function suits(shading: Shading | undefined, facing: Facing): boolean {
  if (shading?.by === 'angles') return tiltOf(facing) >= FLATTEST_TABLE_DEG;
  return shading?.by !== 'geometry' || tiltOf(facing) === 90;
}

function lookUp({ anglesDeg, tilts }: AngleTable, angleDeg: number, facing: Facing, season: Season): number {
  const column = COLUMN[facing.orientation];
  const atAngle = (rows: AngleTable['tilts'][number][Season]) =>
    interpolate(
      anglesDeg.map((angle, row) => [angle, rows[row]?.[column] ?? NaN]),
      angleDeg,
    );
  return interpolate(
    tilts.map((tilt) => [tilt.tiltDeg, atAngle(tilt[season])]),
    tiltOf(facing),
  );
}

export function blindUse(control: keyof typeof BLIND_USE, facing: Facing, season: Season): number {
  const column = COLUMN[facing.orientation];
  return interpolate(
    BLIND_USE[control].map((tilt) => [tilt.tiltDeg, tilt[season][column] ?? NaN]),
    tiltOf(facing),
  );
}

const radians = (degrees: number) => (degrees * Math.PI) / 180;

/** ISO 52016-1: the share of a window that the direct sun reaches. */
export function sunlitShare({ heightM, widthM, overhang, fin, obstacle }: Geometry, sun: Sun): number {
  const [rise, azimuth] = [Math.tan(radians(sun.altitudeDeg)), radians(sun.azimuthDeg)];
  const fromAboveM = overhang ? Math.max(0, (overhang.depthM * rise) / Math.cos(azimuth) - overhang.gapM) : 0;
  const fromBelowM = obstacle ? Math.max(0, obstacle.heightM - obstacle.distanceM * rise) : 0;
  const fromSideM = fin ? Math.max(0, fin.depthM * Math.abs(Math.tan(azimuth)) - fin.gapM) : 0;
  return Math.max(0, 1 - (fromAboveM + fromBelowM) / heightM) * Math.max(0, 1 - fromSideM / widthM);
}

export function shadingFactor(shading: Shading | undefined, facing: Facing, season: Season, log?: Log): number {
  if (!shading) return USUAL_SHADING;
  if (!suits(shading, facing)) throw refusal('bad.shading');
  if (shading.by === 'none') return 1;
  if (shading.by === 'typed') return shading[season];
  if (shading.by === 'geometry') {
    const { directShare } = shading[season];
    const sunlit = sunlitShare(shading, shading[season]);
    log?.add(`sunlit.${season}`, sunlit, 'none');
    log?.note('own-reading', 'note.geometry');
    if (shading.fin) log?.note('general-knowledge', 'note.fin');
    return sunlit * directShare + 1 - directShare;
  }
  const horizon = lookUp(HORIZON, shading.horizonDeg, facing, season);
  const overhang = lookUp(OVERHANG, shading.overhangDeg, facing, season);
  const fin = lookUp(FIN, shading.finDeg, facing, season);
  if (shading.horizonDeg > 0) log?.add(`horizon.${season}`, horizon, 'none', 'table');
  if (shading.overhangDeg > 0) log?.add(`overhang.${season}`, overhang, 'none', 'table');
  if (shading.finDeg > 0) log?.add(`fin.${season}`, fin, 'none', 'table');
  log?.note('own-reading', 'note.interpolated');
  return Math.min(horizon, overhang, fin);
}
