// Which sets are in use, and the project's own factors.

import type { Facts } from '../../../review/facts.ts';
import { defineFields, field } from '../../../review/fields.ts';
import { defineList } from '../../../review/lists.ts';
import { BUILDING } from '../../../review/project.ts';
import { ZONE } from '../common/zones.ts';
import { climates } from './climate-fields.ts';
import { CITIES } from './design-days.ts';
import { FACTOR_BOUNDS } from './factors.ts';
import { PROFILE_CHOICES, PROFILE_SPELLINGS, profileSets } from './profile-fields.ts';
import { borrowing, namesAs } from './shared-texts.ts';
import { dataTexts } from './texts.ts';

const texts = borrowing(dataTexts, {
  ...namesAs(`${BUILDING}.designCity.`, 'city', CITIES),
  ...namesAs(`${ZONE}.profile.`, 'profile', PROFILE_CHOICES),
});

const factor = (...headings: string[]) => field.number('none', { ...FACTOR_BOUNDS, pastedAs: { headings } });

export const ownFactors = defineFields(texts, 'kr-factor-set', {
  name: field.text({ pastedAs: { headings: ['Name', 'Set', '이름', '구분', '세트'] } }),
  fuel: factor('Fuel', '가스', '유류'),
  electricity: factor('Electricity', '전기'),
  'district-heat': factor('District heat', 'District heating'),
  'district-cooling': factor('District cooling'),
});
export const factorSets = defineList(texts, {
  kind: 'kr-factor-set',
  parent: BUILDING,
  fields: ownFactors,
  name: ownFactors.name,
});

const choices = defineFields(texts, BUILDING, {
  factorSet: field.choice(['operating-rules', 'manual-2021', 'own']),
  profileSet: field.choice(['operating-rules', 'course', 'own']),
  climate: field.choice(['seoul-demonstration', 'own']),
  designCity: field.choice(CITIES),
});
const isOwn = (choice: 'factorSet' | 'profileSet' | 'climate') => (facts: Facts) =>
  facts.get(choices[choice]) === 'own';

export const chosen = {
  ...choices,
  ...defineFields(texts, BUILDING, {
    ownFactors: field.reference(() => factorSets, { when: isOwn('factorSet') }),
    ownProfiles: field.reference(() => profileSets, { when: isOwn('profileSet') }),
    ownClimate: field.reference(() => climates, { when: isOwn('climate') }),
  }),
};

const { profile } = defineFields(texts, ZONE, {
  profile: field.choice(PROFILE_CHOICES, { pastedAs: { headings: ['Profile', '용도'], options: PROFILE_SPELLINGS } }),
});

/** A zone names its use, and so keeps it when the set is changed. */
export const zoneProfile = {
  profile,
  ...defineFields(texts, ZONE, { otherProfile: field.text({ when: (facts) => facts.get(profile) === 'other' }) }),
};
