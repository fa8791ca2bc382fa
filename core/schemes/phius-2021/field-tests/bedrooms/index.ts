import type { Draft } from '../../../../review/draft.ts';
import type { Facts } from '../../../../review/facts.ts';
import { readField } from '../../../../review/fields.ts';
import type { Topic } from '../../../../review/topic.ts';
import { mayBeResidential } from '../../fields.ts';
import { nameKey, rowsOf } from '../by-dwelling.ts';
import { defineSheet } from '../declare.ts';
import { homesToEnter } from '../sampling/survey.ts';
import { fieldTestTexts } from '../texts.ts';
import { room } from '../ventilation/fields.ts';
import { freeBedroomNames } from '../ventilation/propose.ts';
import { roomsOf } from '../ventilation/rooms.ts';
import { bedroom, bedrooms } from './fields.ts';
import { BEDROOM_RULES, bedroomsLeft, judgeBedroom, pressureTest } from './rules.ts';
import { bedroomTexts as texts } from './texts.ts';

const hasBedroomsToAdd = (facts: Facts) =>
  homesToEnter(facts, pressureTest).some((home) => bedroomsLeft(facts, home) > 0);

/** They take the names that they have under Room flows. */
function proposeBedrooms(draft: Draft, facts: Facts): void {
  for (const home of homesToEnter(facts, pressureTest)) {
    const count = bedroomsLeft(facts, home);
    const taken = rowsOf(facts, bedrooms, home).map((row) => nameKey(bedrooms, row));
    const listed = roomsOf(facts, home).filter(({ kind, name }) => kind === 'bedroom' && !taken.includes(name));
    const names = [
      ...listed.flatMap(({ row }) => readField(row, room.name) ?? []),
      ...freeBedroomNames(count, [...taken, ...listed.map(({ name }) => name)]),
    ];
    for (const name of names.slice(0, count)) draft.add(bedrooms, { dwelling: home.id, name });
  }
}

export const bedroomsTopic: Topic = {
  texts: [texts],
  rules: BEDROOM_RULES,
  worksheets: [
    defineSheet(texts, 'bedroom-pressures', fieldTestTexts.say('group.ventilation'), {
      when: mayBeResidential,
      parts: [
        {
          list: bedrooms,
          when: mayBeResidential,
          fields: Object.values(bedroom),
          verdict: judgeBedroom,
          carried: [bedroom.dwelling],
          propose: { label: texts.say('propose'), when: hasBedroomsToAdd, add: proposeBedrooms },
        },
      ],
      rules: BEDROOM_RULES,
    }),
  ],
};
