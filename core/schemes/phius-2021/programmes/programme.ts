import { defineTexts } from '../../../base/messages.ts';
import type { Facts } from '../../../review/facts.ts';
import { defineFields, field } from '../../../review/fields.ts';
import { REVIEW } from '../../../review/project.ts';
import type { Topic } from '../../../review/topic.ts';
import { mayBeNonResidential } from '../fields.ts';
import { housingOf } from '../site-facts.ts';

export const programmeTexts = defineTexts('phius-epa', {
  energyStar: 'ENERGY STAR',
  airPlus: 'Indoor airPLUS',
  form: 'ENERGY STAR',
  'form.help':
    'Buildings that cannot earn the label still have to meet its checklists. Its Prescriptive Path is not the one of Phius.',
  'review.townhomeProgramme': 'Programme for the townhomes',
  'review.townhomeProgramme.single-family': 'Single-family',
  'review.townhomeProgramme.multifamily': 'Multifamily',
  'review.path': 'ENERGY STAR path',
  'review.path.eri': 'ERI',
  'review.path.ashrae': 'ASHRAE',
  'review.path.prescriptive': 'Prescriptive',
  'review.track': 'HVAC track',
  'review.track.a': 'Track A, HVAC grading by the rater',
  'review.track.b': 'Track B, testing by a functional testing agent',
  'list.phius-epa-plan': 'Unit plans',
  'list.phius-epa-plan.help':
    'One for each distinct layout. List a variant by itself where its floor area or its windows differ. All ENERGY STAR forms share this list.',
  'list.phius-epa-plan.one': 'Unit plan',
  'list.phius-epa-plan.add': 'Add unit plan',
  'phius-epa-plan.name': 'Name',
  'list.phius-epa-space': 'Common spaces',
  'list.phius-epa-space.help':
    'Each common or non-residential space, or group of them, for which the HVAC design gives an airflow or a load. All ENERGY STAR forms share this list.',
  'list.phius-epa-space.one': 'Common space',
  'list.phius-epa-space.add': 'Add common space',
  'phius-epa-space.name': 'Name',
});

const townhomes = defineFields(programmeTexts, REVIEW, {
  townhomeProgramme: field.choice(['single-family', 'multifamily'], {
    when: (facts) => housingOf(facts) === 'townhome',
  }),
});

/** Non-residential buildings follow the multifamily checklists too. */
export function mayFollowMultifamily(facts: Facts): boolean {
  const housing = housingOf(facts);
  if (mayBeNonResidential(facts)) return true;
  if (housing === 'townhome') return facts.get(townhomes.townhomeProgramme) !== 'single-family';
  return housing !== 'detached' && housing !== 'duplex';
}

export const energyStar = {
  ...townhomes,
  ...defineFields(programmeTexts, REVIEW, {
    path: field.choice(['eri', 'ashrae', 'prescriptive'], { when: mayFollowMultifamily }),
    track: field.choice(['a', 'b'], { when: mayFollowMultifamily }),
  }),
};

export function mayBeOnPath(...paths: (typeof energyStar.path.options)[number][]): (facts: Facts) => boolean {
  return (facts) => {
    const path = facts.get(energyStar.path);
    return path === undefined || paths.includes(path);
  };
}

export const mayBeOnTrack = (track: 'a' | 'b') => (facts: Facts) => (facts.get(energyStar.track) ?? track) === track;

export const programmeTopic: Topic = {
  texts: [programmeTexts],
  forms: [
    {
      id: 'phius-energy-star',
      title: programmeTexts.say('form'),
      help: programmeTexts.say('form.help'),
      fields: Object.values(energyStar),
    },
  ],
};
