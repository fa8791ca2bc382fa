// A.1 to A.3 together: all that the balance needs of a zone's envelope.

import { verbatim } from '../../../base/texts.ts';
import type { Steps } from '../../../review/working.ts';
import { addMonths, at, DAYS } from '../common/months.ts';
import type { Climate } from '../data/climate.ts';
import { capacityWhK } from './capacity.ts';
import { constructionOf } from './construction.ts';
import type { Junctions, Space, Surface, Window, ZoneEnvelope } from './input.ts';
import { tiltOf } from './shading.ts';
import { fixedCoolingC, linkTo } from './spaces.ts';
import { stepTexts as texts } from './steps.texts.ts';
import { irradianceOn, opaqueExposure } from './sun.ts';
import { logOf, nameOf, refusal, type Log } from './taking-down.ts';
import type { Aperture, Envelope, Link } from './types.ts';
import { windowUOf } from './window-u.ts';
import { monthlyKwh, spaceBeyond, windowsOf } from './windows.ts';
import { volumeOf } from './zoning.ts';

const ALLOWANCE_WM2K = { inside: 0.15, outside: 0.1, 'din-a': 0.05, 'din-b': 0.03, none: 0 };

export const seesSky = ({ element }: Pick<Surface['construction'], 'element'>) =>
  element === 'wall' || element === 'roof';

function junctionsWK({ allowance, bridges = [] }: Junctions, envelopeM2: number, log?: Log): number {
  if (envelopeM2 === 0) return 0;
  const flatWm2K = typeof allowance === 'number' ? allowance : ALLOWANCE_WM2K[allowance];
  const listedWK = bridges.reduce((sum, { lengthM, psiWmK, fx = 1 }) => sum + fx * lengthM * psiWmK, 0);
  const hWK = flatWm2K * envelopeM2 + listedWK;
  log?.add(
    'allowance',
    hWK / envelopeM2,
    'W/m2K',
    typeof allowance === 'string' && bridges.length === 0 ? 'table' : 'computed',
  );
  log?.add('junctionsH', hWK, 'W/K', 'computed', 1);
  return hWK;
}

/** ΣU·A by what lies beyond. The junctions count to outdoor air. */
export function transmittedWK(zone: ZoneEnvelope, steps?: Steps) {
  const sides: { space: Space; coolingC: number | undefined; hWK: number }[] = [];
  let [outdoorsWK, envelopeAreaM2] = [0, 0];
  function add(part: Surface | Window, uWm2K: number, resistanceM2KW: number, log?: Log) {
    const space = spaceBeyond(part, zone.spaces);
    const hWK = part.areaM2 * (space?.kind === 'ground-iso' ? space.hWK / space.areaM2 : uWm2K);
    log?.add('h', hWK, 'W/K', 'computed', 1);
    if (space?.kind !== 'neighbour') envelopeAreaM2 += part.areaM2;
    if (!space) outdoorsWK += hWK;
    else {
      const coolingC = fixedCoolingC(space, resistanceM2KW);
      const side = sides.find((one) => one.space === space && one.coolingC === coolingC);
      if (side) side.hWK += hWK;
      else sides.push({ space, coolingC, hWK });
    }
  }
  for (const [index, surface] of zone.surfaces.entries()) {
    if (surface.construction.isIndirect && surface.spaceId === undefined)
      steps?.note('warning', texts.say('note.indirectOutdoors', { surface: nameOf('surface', index, surface.name) }));
    const { uWm2K, plainUWm2K, insideM2KW, outsideM2KW } = constructionOf(surface.construction);
    add(
      surface,
      uWm2K,
      1 / plainUWm2K - insideM2KW - outsideM2KW,
      steps && logOf(steps, nameOf('surface', index, surface.name)),
    );
  }
  for (const [index, window] of zone.windows.entries()) {
    const { uWm2K } = windowUOf(window.type);
    add(window, uWm2K, 1 / uWm2K, steps && logOf(steps, nameOf('window', index, window.name)));
  }
  const log = logOf(steps);
  log?.add('envelopeArea', envelopeAreaM2, 'm2');
  outdoorsWK += junctionsWK(zone.junctions, envelopeAreaM2, log);
  if (outdoorsWK < 0) throw refusal('bad.bridges');
  log?.add('outdoorsH', outdoorsWK, 'W/K', 'computed', 1);
  return { outdoorsWK, sides, envelopeAreaM2 };
}

function transmissionOf(zone: ZoneEnvelope, climate: Climate, steps?: Steps) {
  const { outdoorsWK, sides, envelopeAreaM2 } = transmittedWK(zone, steps);
  const links: Link[] = [
    { to: 'outdoors', hWK: outdoorsWK },
    ...sides.map(({ space, ...side }) =>
      linkTo(
        space,
        side,
        zone,
        climate,
        steps && logOf(steps, space.name === undefined ? texts.say('space') : verbatim(space.name)),
      ),
    ),
  ];
  const transmissionWK = links.reduce((sum, { to, hWK }) => sum + (to === 'neighbour' ? 0 : hWK), 0);
  logOf(steps)?.add('totalH', transmissionWK, 'W/K', 'computed', 1);
  return { envelopeAreaM2, links, transmissionWK };
}

function opaqueSunOf({ surfaces }: ZoneEnvelope, climate: Climate, steps?: Steps) {
  const [sourceW, sinkW] = [DAYS.map(() => 0), DAYS.map(() => 0)];
  const apertures: Aperture[] = [];
  for (const [index, surface] of surfaces.entries()) {
    const { facing, construction } = surface;
    if (surface.spaceId !== undefined || !seesSky(construction)) continue;
    if (!facing) throw refusal('bad.facing', surface.name);
    const log = steps && logOf(steps, nameOf('surface', index, surface.name));
    const { sunM2, skyW } = opaqueExposure(surface, facing, constructionOf(construction), log);
    for (const [month, irradiance] of irradianceOn(facing, climate, log).entries()) {
      const gainW = sunM2 * irradiance - skyW;
      if (gainW > 0) sourceW[month] = at(sourceW, month) + gainW;
      else sinkW[month] = at(sinkW, month) - gainW;
    }
    apertures.push({
      orientation: facing.orientation,
      tiltDeg: tiltOf(facing),
      isWindow: false,
      summerM2: sunM2,
      skyW,
    });
  }
  steps?.sums(texts.say('opaqueGains'), 'kWh-heat', monthlyKwh(sourceW), 1);
  steps?.sums(texts.say('skyLosses'), 'kWh-heat', monthlyKwh(sinkW), 1);
  return { sourceW, sinkW, apertures };
}

/** The steps are those of A.2. The volume's are `volumeOf`'s, and the sun through windows has `windowsOf`'s. */
export function envelopeOf(zone: ZoneEnvelope, climate: Climate, steps?: Steps): Envelope {
  const { areaM2, heightM, surfaces, windows } = zone;
  const transmission = transmissionOf(zone, climate, steps);
  const opaque = opaqueSunOf(zone, climate, steps);
  const glazed = windowsOf(zone, climate);
  steps?.sums(texts.say('windowGains'), 'kWh-heat', monthlyKwh(glazed.sourceW));
  const isOutside = ({ spaceId }: Surface | Window) => spaceId === undefined;
  return {
    areaM2,
    heightM,
    volumeM3: volumeOf(zone),
    ...transmission,
    hasOutsideWalls: surfaces.some(isOutside) || windows.some(isOutside),
    hasOutsideOpenings: windows.some(isOutside),
    solarSourceW: addMonths([opaque.sourceW, glazed.sourceW]),
    skySinkW: opaque.sinkW,
    apertures: [...glazed.apertures, ...opaque.apertures],
    capacityWhK: capacityWhK(zone.capacity, areaM2, steps),
  };
}
