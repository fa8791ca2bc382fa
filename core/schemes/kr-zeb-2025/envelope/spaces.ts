// A.2: what lies beyond a surface.

import { meets } from '../../../base/quantity.ts';
import { AIR_WH_M3K } from '../common/types.ts';
import { at, byMonth, NO_MONTHS } from '../common/months.ts';
import type { Climate } from '../data/climate.ts';
import { constructionOf } from './construction.ts';
import type { Space, ZoneEnvelope } from './input.ts';
import { intoSunspaceW } from './sun.ts';
import type { Log } from './taking-down.ts';
import type { Link } from './types.ts';
import { windowUOf } from './window-u.ts';
import { windowsOf } from './windows.ts';

const TABLED_FX = { 'car-park': 1, attic: 0.8, eaves: 0.8, unconditioned: 0.5 };
const USUAL_AIR_CHANGE = { year: 0.6, summer: 2 };

/** The course's fixed temperatures for cooling. A basement's depends on the resistance of what covers it. */
export function fixedCoolingC(space: Space, resistanceM2KW: number): number | undefined {
  if (!('cooling' in space) || !space.cooling) return undefined;
  if (space.cooling === 'basement') return meets(resistanceM2KW, '<=', 1) ? 21 : 18;
  return space.cooling === 'attic' ? 35 : 30;
}

/** ISO 13789's balance, written as a factor and a lift so that it holds at any indoor temperature. */
function balanceOf(space: Space & { kind: 'balance' }, zone: ZoneEnvelope, climate: Climate, log?: Log) {
  const adjoins = ({ spaceId }: { spaceId?: string | undefined }) => spaceId === space.id;
  const surfaces = [...zone.surfaces, ...(zone.others?.surfaces ?? [])].filter(adjoins);
  const windows = [...zone.windows, ...(zone.others?.windows ?? [])].filter(adjoins);
  const innerWK =
    surfaces.reduce((sum, { construction, areaM2 }) => sum + constructionOf(construction).uWm2K * areaM2, 0) +
    windows.reduce((sum, { type, areaM2 }) => sum + windowUOf(type).uWm2K * areaM2, 0) +
    AIR_WH_M3K * (space.innerAirM3h ?? 0);
  const enteringW = space.sunspace ? intoSunspaceW(space.sunspace, climate, log) : NO_MONTHS;
  const passingW = windowsOf({ windows, spaces: [space], winter: zone.winter }, climate).sourceW;
  const keptW = byMonth((month) => at(enteringW, month) - at(passingW, month));
  const gainsW = keptW.map((watts) => Math.max(0, watts) + (space.gainsW ?? 0));
  function withAirChange(airChange: number) {
    const outerWK = space.outerWK + AIR_WH_M3K * airChange * space.volumeM3;
    return { fx: outerWK / (innerWK + outerWK), liftK: gainsW.map((watts) => watts / (innerWK + outerWK)) };
  }
  const { airChangePerH = USUAL_AIR_CHANGE.year } = space;
  const { summerAirChangePerH = USUAL_AIR_CHANGE.summer } = space;
  const [usual, aired] = [withAirChange(airChangePerH), withAirChange(Math.max(airChangePerH, summerAirChangePerH))];
  if (log) {
    if (space.airChangePerH === undefined) log.add('airChange', airChangePerH, '1/h', 'table', 1);
    if (space.summerAirChangePerH === undefined) log.add('summerAirChange', summerAirChangePerH, '1/h', 'table', 1);
    log.add('innerH', innerWK, 'W/K', 'computed', 1);
    log.add('fx', usual.fx, 'none');
    log.add('fxAired', aired.fx, 'none');
    if (gainsW.some((watts) => watts > 0)) log.steps.levels(log.label('lift'), 'K', usual.liftK);
    log.note('own-reading', 'note.balance');
    if (keptW.some((watts) => watts < 0)) log.note('warning', 'note.sunspaceSmall');
  }
  return { ...usual, aired };
}

/** `hWK` is ΣU·A of the zone's surfaces to this space. */
export function linkTo(
  space: Space,
  { hWK, coolingC }: { hWK: number; coolingC: number | undefined },
  zone: ZoneEnvelope,
  climate: Climate,
  log?: Log,
): Link {
  log?.add('h', hWK, 'W/K', 'computed', 1);
  if (coolingC !== undefined) log?.add('coolingSide', coolingC, 'celsius', 'table', 0);
  switch (space.kind) {
    case 'neighbour':
      log?.note('information', 'note.neighbour');
      return { to: 'neighbour', hWK, heatingC: space.heatingC, coolingC: space.coolingC };
    case 'balance':
      return { to: 'unconditioned', hWK, ...balanceOf(space, zone, climate, log) };
    case 'ground-iso':
      log?.note('own-reading', 'note.groundShare');
      return { to: 'ground', hWK, fx: 1 };
    default: {
      const fx = 'fx' in space ? space.fx : TABLED_FX[space.kind];
      log?.add('fx', fx, 'none', 'fx' in space ? 'computed' : 'table', 2);
      return { to: space.kind === 'ground' ? 'ground' : 'unconditioned', hWK, fx, coolingC };
    }
  }
}
