// B.1: what a profile comes to in one zone.

import { quantity } from '../../../base/quantity.ts';
import { Refusal } from '../../../base/refusal.ts';
import type { Steps } from '../../../review/working.ts';
import type { Chapter } from '../common/chapter.ts';
import { scaleMonths } from '../common/months.ts';
import { krTexts } from '../common/texts.ts';
import { USES } from '../common/types.ts';
import { describeProfileSet, noteDataSet, profileName, profileOrigin } from '../data/names.ts';
import type { Corrections, Profile } from '../data/profile.ts';
import { dataTexts } from '../data/texts.ts';
import { MAINS_C, personsIn, SERVER_HOURS_PER_DAY, SERVER_WM2, WATER_KJ_KGK, WH_PER_PERSON_DAY } from './tables.ts';
import { useTexts as texts } from './texts.ts';
import { occupancy, type Occupancy, type Usage } from './types.ts';

const SMALL_OFFICE_M2 = 30;
const SHOP_FULL_WM2 = 10;

export const goesByDwelling = ({ hotWaterWhM2d, peopleWhM2d, equipmentWhM2d }: Profile) =>
  [hotWaterWhM2d, peopleWhM2d, equipmentWhM2d].includes('by-dwelling');

function personsOf({ profile, dwellings, areaM2 }: Occupancy, steps?: Steps): number {
  if (!goesByDwelling(profile)) return 0;
  if (!dwellings) throw new Refusal(texts.say('needDwellings'), { path: ['dwellings'] });
  if (dwellings.areaM2 === undefined) steps?.note('own-reading', texts.say('sharedArea'));
  const persons = personsIn(dwellings.areaM2 ?? areaM2 / dwellings.count);
  steps?.add(texts.say('persons'), quantity(persons, 'none', 1), 'table');
  return persons * dwellings.count;
}

function serverWhM2d({ serverClass }: Occupancy): number {
  if (!serverClass) throw new Refusal(texts.say('needServerClass'), { path: ['serverClass'] });
  return SERVER_WM2[serverClass] * SERVER_HOURS_PER_DAY;
}

function drawnWh({ litresPerDay, hotC, coldC }: NonNullable<Occupancy['hotWater']>, steps?: Steps): number {
  if (coldC === undefined) steps?.add(texts.say('kr-zone.coldC'), quantity(MAINS_C, 'celsius'), 'table');
  const riseK = hotC - (coldC ?? MAINS_C);
  if (riseK <= 0) throw new Refusal(texts.say('notHotter'), { path: ['hotWater', 'hotC'] });
  return (litresPerDay * WATER_KJ_KGK * riseK) / 3.6;
}

function correctionOf({ profile, correction = {}, lightingWm2 }: Occupancy, steps?: Steps): Corrections {
  const own = { ...profile.correction };
  if (profile.kind === 'shop' && own.lighting !== undefined && correction.lighting === undefined) {
    if (lightingWm2 === undefined) throw new Refusal(texts.say('needDensity'), { path: ['lightingWm2'] });
    const k = lightingWm2 <= SHOP_FULL_WM2 ? 1 : (0.4 * (lightingWm2 - SHOP_FULL_WM2) + SHOP_FULL_WM2) / lightingWm2;
    steps?.add(texts.say('shopFactor'), quantity(k, 'none'));
    own.lighting *= k;
  }
  for (const use of USES) {
    const factor = correction[use] ?? own[use];
    if (factor === undefined) continue;
    own[use] = factor;
    steps?.add(
      texts.say(`kr-zone.${use}`),
      quantity(factor, 'none'),
      correction[use] === undefined ? profileOrigin(profile) : 'computed',
    );
  }
  const uses = steps && USES.filter((use) => own[use] === undefined).map((use) => krTexts.say(`use.${use}`));
  if (uses?.length) steps?.note('warning', texts.say('noCorrection', { uses }));
  return own;
}

export function noteProfile(profile: Profile, steps: Steps): void {
  noteDataSet(steps, describeProfileSet(profile));
  const label = dataTexts.say('kr-zone.profile');
  if (!steps.figures.some((step) => step.label.id === label.id)) steps.add(label, profileName(profile.name));
}

function showProfile({ profile, areaM2 }: Occupancy, steps: Steps): void {
  noteProfile(profile, steps);
  const origin = profileOrigin(profile);
  steps.add(dataTexts.say('kr-profile.useHours'), quantity(profile.useHoursPerDay, 'h/d'), origin);
  steps.add(dataTexts.say('kr-profile.operatingHours'), quantity(profile.operatingHoursPerDay, 'h/d'), origin);
  if (profile.heatingHoursPerDay !== undefined)
    steps.add(dataTexts.say('kr-profile.heatingHours'), quantity(profile.heatingHoursPerDay, 'h/d'), origin);
  steps.add(dataTexts.say('kr-profile.heatingC'), quantity(profile.heatingSetPointC, 'celsius'), origin);
  steps.add(dataTexts.say('kr-profile.coolingC'), quantity(profile.coolingSetPointC, 'celsius'), origin);
  steps.add(dataTexts.say('kr-profile.outdoorAir'), quantity(profile.outdoorAirM3hM2, 'm3/h/m2'), origin);
  steps.add(texts.say('outdoorAir'), quantity(profile.outdoorAirM3hM2 * areaM2, 'm3/h'));
  steps.sums(texts.say('useDays'), 'days', profile.useDays);
  if (profile.name === 'small-office' && areaM2 > SMALL_OFFICE_M2) steps.note('information', texts.say('smallOffice'));
}

export function occupancyOf(
  input: Occupancy,
  steps?: Steps,
): Omit<Usage, 'lightingWhPerDay' | 'lightingKwh' | 'gainsWhPerDay'> {
  const { profile, areaM2 } = input;
  if (steps) showProfile(input, steps);
  const persons = personsOf(input, steps);
  const dailyWh = (load: Profile['equipmentWhM2d'], name: keyof typeof WH_PER_PERSON_DAY) => {
    if (load === 'by-dwelling') return persons * WH_PER_PERSON_DAY[name];
    const whM2 = load === 'by-server-class' ? serverWhM2d(input) : load;
    steps?.add(dataTexts.say(`kr-profile.${name}`), quantity(whM2, 'Wh/m2/d'), profileOrigin(profile));
    return whM2 * areaM2;
  };
  const hotWaterWh = input.hotWater ? drawnWh(input.hotWater, steps) : dailyWh(profile.hotWaterWhM2d, 'hotWater');
  const peopleWhPerDay = dailyWh(profile.peopleWhM2d, 'people');
  const equipmentWhPerDay = dailyWh(profile.equipmentWhM2d, 'equipment');
  const hotWaterKwh = scaleMonths(profile.useDays, hotWaterWh / 1000);
  steps?.add(texts.say('hotWaterDay'), quantity(hotWaterWh, 'Wh/d'));
  steps?.add(texts.say('peopleDay'), quantity(peopleWhPerDay, 'Wh/d'));
  steps?.add(texts.say('equipmentDay'), quantity(equipmentWhPerDay, 'Wh/d'));
  steps?.sums(texts.say('hotWater'), 'kWh-heat', hotWaterKwh, 1);
  const { useDays, useHoursPerDay, operatingHoursPerDay, heatingSetPointC, coolingSetPointC, outdoorAirM3hM2 } =
    profile;
  return {
    isDwelling: profile.kind === 'dwelling',
    schedule: {
      useDays,
      useHoursPerDay,
      heatingHoursPerDay: profile.heatingHoursPerDay ?? operatingHoursPerDay,
      coolingHoursPerDay: operatingHoursPerDay,
    },
    heatingSetPointC,
    coolingSetPointC,
    outdoorAirM3hM2,
    outdoorAirM3h: outdoorAirM3hM2 * areaM2,
    peopleWhPerDay,
    equipmentWhPerDay,
    hotWaterKwh,
    correction: correctionOf(input, steps),
  };
}

export const occupancyChapter: Chapter<Occupancy> = {
  code: 'B.1',
  name: 'kr-usage',
  title: texts.say('occupancy'),
  input: occupancy,
  compute: occupancyOf,
};
