import type { Unit } from '../../../base/units.ts';
import type { Facts } from '../../../review/facts.ts';
import { defineFields, field } from '../../../review/fields.ts';
import { defineList } from '../../../review/lists.ts';
import { BUILDING } from '../../../review/project.ts';
import { MONTHS, type Month } from '../common/month-rows.ts';
import { at, DAYS } from '../common/months.ts';
import { nameTexts } from './names.texts.ts';
import { MOST_CORRECTION, MOST_WH_M2D } from './profile.ts';
import { borrowing, namesAs } from './shared-texts.ts';
import { PROFILE_IDS } from './shipped-profiles.ts';
import { dataTexts } from './texts.ts';

const SET = 'kr-profile-set';
const PROFILE = 'kr-profile';

export const PROFILE_CHOICES = [...PROFILE_IDS, 'other'] as const;
export type ProfileChoice = (typeof PROFILE_CHOICES)[number];

/** As the course and the operating rules spell them, where our Korean label does not. */
const KOREAN_SPELLINGS: Partial<Record<ProfileChoice, readonly string[]>> = {
  dwelling: ['주거건물', '주거'],
  'small-office': ['소규모사무실', '소규모 사무실', '소규모사무실(30㎡이하)', '소규모 사무실(30㎡ 이하)'],
  'large-office': ['대규모사무실', '대규모 사무실', '대규모사무실(30㎡초과)', '대규모 사무실(30㎡ 초과)'],
  'meeting-room': ['회의실'],
  'other-occupied': ['그외 체류공간', '그외체류공간'],
  store: ['창고'],
  kitchen: ['주방'],
  classroom: ['교실(초,중,고)', '교실(초, 중, 고)'],
  'lecture-room': ['강의실'],
  shop: ['매장', '매점(상점/백화점)'],
  exhibition: ['전시실'],
  'reading-room': ['열람실'],
  'school-kitchen': ['주방(초중고)'],
  neighbourhood: ['근린생활시설', '근린생활공간'],
};
export const PROFILE_SPELLINGS = Object.fromEntries(
  PROFILE_CHOICES.map((id) => [id, [nameTexts.patterns.en[`profile.${id}`], ...(KOREAN_SPELLINGS[id] ?? [])]]),
);

const texts = borrowing(dataTexts, {
  ...namesAs(`${PROFILE}.profile.`, 'profile', PROFILE_CHOICES),
  ...namesAs(`${PROFILE}.days`, 'month', MONTHS),
});

export const ownProfileSet = defineFields(texts, SET, {
  name: field.text(),
  lightingMethod: field.choice(['hours', 'controls']),
});
export const profileSets = defineList(texts, {
  kind: SET,
  parent: BUILDING,
  fields: ownProfileSet,
  name: ownProfileSet.name,
});

const keys = defineFields(texts, PROFILE, {
  profile: field.choice(PROFILE_CHOICES, {
    pastedAs: { headings: ['Profile', '용도', '용도프로필', '프로필명', '구분'], options: PROFILE_SPELLINGS },
  }),
  basis: field.choice(['by-area', 'by-dwelling', 'by-server-class'], { pastedAs: { headings: ['Basis'] } }),
});

type Options = NonNullable<Parameters<typeof field.number>[1]>;
const figure = (unit: Unit, options: Options, ...headings: string[]) =>
  field.number(unit, { ...options, pastedAs: { headings } });
const lit = (method: 'hours' | 'controls') => (facts: Facts) =>
  (facts.get(ownProfileSet.lightingMethod) ?? method) === method;
const unless =
  (...bases: string[]) =>
  (facts: Facts) =>
    !bases.includes(facts.get(keys.basis) ?? '');

const HOURS = { above: 0, max: 24 };
const DAILY = { min: 0, max: MOST_WH_M2D, when: unless('by-dwelling') };
const SHARE = { min: 0, max: 1, when: lit('controls') };
const CORRECTION = { min: 0, max: MOST_CORRECTION };

const daysIn = (month: Month) => {
  const name = nameTexts.patterns.en[`month.${month}`];
  return figure('count', { min: 0, max: at(DAYS, Number(month) - 1) }, name, name.slice(0, 3), `${month}월 사용일수`);
};
const days = Object.fromEntries(MONTHS.map((month) => [`days${month}`, daysIn(month)])) as Record<
  `days${Month}`,
  ReturnType<typeof daysIn>
>;

export const ownProfile = {
  ...keys,
  ...defineFields(texts, PROFILE, {
    otherName: field.text({
      when: (facts) => facts.get(keys.profile) === 'other',
      pastedAs: { headings: ['Its name'] },
    }),
    useHours: figure('h/d', HOURS, 'Use hours'),
    operatingHours: figure('h/d', HOURS, 'Operating hours'),
    heatingHours: figure('h/d', HOURS, 'Heating hours'),
    outdoorAir: figure('m3/h/m2', { min: 0, max: 500 }, 'Outdoor air', '외기량', '도입외기량'),
    heatingC: figure('celsius', { min: 5, max: 30 }, 'Heating set point'),
    coolingC: figure('celsius', { min: 15, max: 40 }, 'Cooling set point'),
    ...days,
    hotWater: figure('Wh/m2/d', DAILY, 'Hot water'),
    people: figure('Wh/m2/d', DAILY, 'People', '사람'),
    equipment: figure(
      'Wh/m2/d',
      { ...DAILY, when: unless('by-dwelling', 'by-server-class') },
      'Equipment',
      '작업보조기기',
    ),
    lightingHours: figure('h/d', { min: 0, max: 24, when: lit('hours') }, 'Lighting hours'),
    absence: figure('none', SHARE, 'Relative absence', '상대적 부재율'),
    partialOperation: figure('none', SHARE, 'Partial operation', '부분가동계수'),
    maintenance: figure('none', SHARE, 'Maintenance factor', 'WF'),
    heating: figure('none', CORRECTION, 'Heating factor'),
    cooling: figure('none', CORRECTION, 'Cooling factor'),
    'hot-water': figure('none', CORRECTION, 'Hot-water factor'),
    lighting: figure('none', CORRECTION, 'Lighting factor'),
    ventilation: figure('none', CORRECTION, 'Ventilation factor'),
  }),
};
export const ownProfiles = defineList(texts, { kind: PROFILE, parent: SET, fields: ownProfile });

export const useDayFields = MONTHS.map((month) => ownProfile[`days${month}`]);
