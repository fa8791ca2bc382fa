// B.2. The profile's set decides the method.

import { quantity } from '../../../base/quantity.ts';
import type { Steps } from '../../../review/working.ts';
import type { Chapter } from '../common/chapter.ts';
import { scaleMonths } from '../common/months.ts';
import { profileOrigin } from '../data/names.ts';
import { dataTexts } from '../data/texts.ts';
import { noteProfile } from './occupancy.ts';
import { useTexts as texts } from './texts.ts';
import { lighting, type Lighting, type Usage } from './types.ts';

/** Rooms that are empty this much count as switched off, sensors or not. */
const MOSTLY_ABSENT = 0.9;

function fullHoursPerDay({ profile, hasPresenceSensors, hasDimming }: Lighting, steps?: Steps): number {
  const { lighting: rule, useHoursPerDay } = profile;
  if (rule.method === 'hours') {
    steps?.add(dataTexts.say('kr-profile.lightingHours'), quantity(rule.hoursPerDay, 'h/d'), profileOrigin(profile));
    if (hasPresenceSensors || hasDimming) steps?.note('information', texts.say('noCredit'));
    return rule.hoursPerDay;
  }
  const presence = 1 - rule.absence * (hasPresenceSensors || rule.absence >= MOSTLY_ABSENT ? 0.95 : 0.5);
  const dimming = hasDimming ? 1 - (1 - rule.maintenance) / 2 : 1;
  steps?.add(dataTexts.say('kr-profile.useHours'), quantity(useHoursPerDay, 'h/d'), profileOrigin(profile));
  for (const name of ['absence', 'partialOperation', 'maintenance'] as const)
    steps?.add(dataTexts.say(`kr-profile.${name}`), quantity(rule[name], 'none', 2), profileOrigin(profile));
  steps?.add(texts.say('presenceFactor'), quantity(presence, 'none'));
  steps?.add(texts.say('dimmingFactor'), quantity(dimming, 'none'));
  return useHoursPerDay * presence * dimming * rule.partialOperation;
}

export function lightingOf(input: Lighting, steps?: Steps): Pick<Usage, 'lightingWhPerDay' | 'lightingKwh'> {
  if (steps) noteProfile(input.profile, steps);
  const lightingWhPerDay = input.lightingWm2 * input.areaM2 * fullHoursPerDay(input, steps);
  const lightingKwh = scaleMonths(input.profile.useDays, lightingWhPerDay / 1000);
  steps?.add(texts.say('lightingDay'), quantity(lightingWhPerDay, 'Wh/d'));
  steps?.sums(texts.say('lightingNeed'), 'kWh', lightingKwh, 1);
  return { lightingWhPerDay, lightingKwh };
}

export const lightingChapter: Chapter<Lighting> = {
  code: 'B.2',
  name: 'kr-lighting',
  title: texts.say('lighting'),
  input: lighting,
  compute: lightingOf,
};
