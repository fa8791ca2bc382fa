// A.3: the windows of a zone together.

import type { Steps } from '../../../review/working.ts';
import { at, DAYS, type Monthly } from '../common/months.ts';
import type { Climate } from '../data/climate.ts';
import type { GlazedParts, Space, Window } from './input.ts';
import { tiltOf } from './shading.ts';
import { stepTexts as texts } from './steps.texts.ts';
import { irradianceOn, seasonOf, throughSunspace, USUAL_WINTER, windowApertureM2 } from './sun.ts';
import { logOf, nameOf, refusal } from './taking-down.ts';
import type { Aperture } from './types.ts';

export const monthlyKwh = (meanW: Monthly): Monthly =>
  meanW.map((watts, month) => (watts * 24 * at(DAYS, month)) / 1000);

/** Nothing for outdoor air. */
export function spaceBeyond(
  { spaceId, name }: { spaceId?: string | undefined; name?: string | undefined },
  spaces: readonly Space[] = [],
) {
  if (spaceId === undefined) return undefined;
  const space = spaces.find(({ id }) => id === spaceId);
  if (!space) throw refusal('bad.space', name ?? spaceId);
  return space;
}

export const sunspaceOf = (space: Space | undefined) => (space && 'sunspace' in space ? space.sunspace : undefined);

const isMovable = ({ type }: Window) => type.blind !== undefined && type.blind.control !== 'fixed';

/** The peak cooling load takes every blind as fixed. */
const closed = ({ type, ...window }: Window): Window => ({
  ...window,
  type: { ...type, blind: type.blind && { ...type.blind, control: 'fixed' } },
});

export function windowsOf({ windows, spaces, winter }: GlazedParts, climate: Climate, steps?: Steps) {
  const sourceW = DAYS.map(() => 0);
  const apertures: Aperture[] = [];
  for (const [index, window] of windows.entries()) {
    const space = spaceBeyond(window, spaces);
    const sunspace = sunspaceOf(space);
    if (space && !sunspace) continue;
    const { facing } = window;
    if (!facing) throw refusal('bad.facing', window.name);
    const log = steps && logOf(steps, nameOf('window', index, window.name));
    const apertureM2 = windowApertureM2(window, facing, log);
    const reaching = sunspace ? throughSunspace(sunspace) : 1;
    if (sunspace) log?.add('throughSunspace', reaching, 'none');
    const gainW = irradianceOn(facing, climate, log).map(
      (irradiance, month) => reaching * apertureM2[seasonOf(month, winter ?? USUAL_WINTER)] * irradiance,
    );
    for (const [month, watts] of gainW.entries()) sourceW[month] = at(sourceW, month) + watts;
    log?.steps.sums(log.label('gain'), 'kWh-heat', monthlyKwh(gainW));
    apertures.push({
      orientation: facing.orientation,
      tiltDeg: tiltOf(facing),
      isWindow: true,
      summerM2: reaching * (isMovable(window) ? windowApertureM2(closed(window), facing) : apertureM2).summer,
      skyW: 0,
    });
  }
  if (apertures.length > 0)
    steps?.note(
      winter ? 'information' : 'own-reading',
      texts.say(winter ? 'note.winter' : 'note.usualWinter', winter ?? USUAL_WINTER),
    );
  steps?.sums(texts.say('windowGains'), 'kWh-heat', monthlyKwh(sourceW));
  return { sourceW, apertures };
}
