// Sun and sky on one surface, window or sunspace.

import { at, byMonth, type Monthly } from '../common/months.ts';
import type { Climate } from '../data/climate.ts';
import type { ConstructionResult } from './construction.ts';
import { GLAZING_TABLE, tabledGTotal } from './glazing-tables.ts';
import type { Facing, Season, Sunspace, Surface, Window, Winter } from './input.ts';
import { blindUse, shadingFactor, tiltOf, USUAL_SHADING } from './shading.ts';
import { refusal, type Log } from './taking-down.ts';
import type { WindowType } from './window-input.ts';
import { partsAreaM2 } from './window-u.ts';

export const USUAL_WINTER: Winter = { from: 10, to: 3 };
const USUAL = { glassShare: 0.7, incidenceFactor: 0.9, dirtFactor: 0.9, sunspaceGlassShare: 0.9 };
/** h_r times the difference between air and sky. */
const SKY_WM2 = 4.5 * 10;

const ABSORPTANCE = {
  'paint-light': 0.4,
  'paint-muted': 0.6,
  'paint-dark': 0.8,
  clinker: 0.8,
  'masonry-light': 0.6,
  'roof-tile': 0.6,
  'roof-dark': 0.8,
  'roof-metal': 0.2,
  'roof-felt': 0.6,
};

/** `month` counts from 0. */
export function seasonOf(month: number, { from, to }: Winter): Season {
  const [hasBegun, goesOn] = [month + 1 >= from, month + 1 <= to];
  return (from <= to ? hasBegun && goesOn : hasBegun || goesOn) ? 'winter' : 'summer';
}

/** A climate holds only walls and the horizontal, so a slope lies between them. */
export function irradianceOn(facing: Facing, { irradianceWm2 }: Climate, log?: Log): Monthly {
  const upright = tiltOf(facing) / 90;
  const [wall, flat] = [irradianceWm2[facing.orientation], irradianceWm2.horizontal];
  if (upright === 0 || upright === 1) return wall;
  log?.note('own-reading', 'note.slope');
  return byMonth((month) => upright * at(wall, month) + (1 - upright) * at(flat, month));
}

/** Under an irradiance I, the surface gains `sunM2`·I − `skyW`. */
export function opaqueExposure(surface: Surface, facing: Facing, built: ConstructionResult, log?: Log) {
  const { absorptance, name } = surface.construction;
  if (absorptance === undefined) throw refusal('bad.absorptance', name ?? surface.name);
  const alpha = typeof absorptance === 'number' ? absorptance : ABSORPTANCE[absorptance];
  if (typeof absorptance === 'string') log?.add('absorptance', alpha, 'none', 'table', 1);
  const passingM2 = built.outsideM2KW * built.uWm2K * surface.areaM2;
  return { sunM2: passingM2 * alpha, skyW: passingM2 * (tiltOf(facing) < 45 ? 1 : 0.5) * SKY_WM2 };
}

/** What a window type lets in, wherever it stands. `reduction` is F_w·F_V. */
export function opticsOf(type: WindowType, log?: Log) {
  const { glass, blind, u, incidenceFactor = USUAL.incidenceFactor, dirtFactor = USUAL.dirtFactor } = type;
  const g = typeof glass === 'number' ? glass : GLAZING_TABLE[glass].g;
  const device = blind?.device ?? g;
  const gTotal =
    typeof device === 'number' ? device : typeof glass === 'number' ? undefined : tabledGTotal(glass, device);
  if (gTotal === undefined) throw refusal('bad.blind', type.name);
  const ownShare = type.glassShare ?? (typeof u === 'number' ? undefined : u.glassAreaM2 / partsAreaM2(u));
  const glassShare = ownShare ?? USUAL.glassShare;
  if (log) {
    const add = (key: Parameters<Log['add']>[0], value: number, isOwn: boolean) =>
      log.add(key, value, 'none', isOwn ? 'computed' : 'table', 2);
    add('g', g, typeof glass === 'number');
    if (blind) add('gTotal', gTotal, typeof device === 'number');
    add('glassShare', glassShare, ownShare !== undefined);
    add('incidence', incidenceFactor, type.incidenceFactor !== undefined);
    add('dirt', dirtFactor, type.dirtFactor !== undefined);
    if (takesUsualFactors(type)) log.note('second-hand', 'note.factors');
  }
  return { g, gTotal, glassShare, reduction: incidenceFactor * dirtFactor };
}

const takesUsualFactors = ({ glassShare, u, incidenceFactor, dirtFactor }: WindowType) =>
  incidenceFactor === undefined || dirtFactor === undefined || (glassShare === undefined && typeof u === 'number');

/** F_F·A·g_eff. */
export function windowApertureM2({ type, shading, areaM2 }: Window, facing: Facing, log?: Log): Record<Season, number> {
  const { g, gTotal, glassShare, reduction } = opticsOf(type);
  const control = type.blind?.control ?? 'fixed';
  if (log && takesUsualFactors(type)) log.note('second-hand', 'note.factors');
  function inSeason(season: Season): number {
    const shade = shadingFactor(shading, facing, season, log);
    log?.add(`shading.${season}`, shade, 'none', shading ? 'computed' : 'table');
    let passing = shade * gTotal;
    if (control !== 'fixed') {
      const closed = blindUse(control, facing, season);
      log?.add(`blindUse.${season}`, closed, 'none', 'table', 2);
      log?.note('own-reading', 'note.blindDays');
      if (tiltOf(facing) % 90 !== 0) log?.note('own-reading', 'note.interpolated');
      passing = Math.min(closed * gTotal + (1 - closed) * g, shade * g);
    }
    log?.add(`gEffective.${season}`, reduction * passing, 'none');
    return glassShare * areaM2 * reduction * passing;
  }
  return { winter: inSeason('winter'), summer: inSeason('summer') };
}

const outerGlass = ({ glass }: Sunspace) => (typeof glass === 'string' ? GLAZING_TABLE[glass] : glass);

/** F_F,ue·τ_e,ue: the share of the sun that reaches the windows behind a sunspace. */
export const throughSunspace = (sunspace: Sunspace) =>
  (sunspace.glassShare ?? USUAL.sunspaceGlassShare) * outerGlass(sunspace).transmittance;

/** ΣΦ_S,u: all the sun that enters a sunspace. */
export function intoSunspaceW(sunspace: Sunspace, climate: Climate, log?: Log): Monthly {
  const { glassShare = USUAL.sunspaceGlassShare, shadingFactor: shade = USUAL_SHADING, panes = [] } = sunspace;
  const gEffective = shade * USUAL.incidenceFactor * USUAL.dirtFactor * outerGlass(sunspace).g;
  log?.add('outerG', gEffective, 'none');
  log?.note('second-hand', 'note.factors');
  const lit = panes.map(({ areaM2, facing }) => ({ areaM2, irradiance: irradianceOn(facing, climate, log) }));
  return byMonth(
    (month) => glassShare * gEffective * lit.reduce((sum, pane) => sum + pane.areaM2 * at(pane.irradiance, month), 0),
  );
}
