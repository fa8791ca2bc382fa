import { defineFields, field } from '../../review/fields.ts';
import { defineList } from '../../review/lists.ts';
import { REVIEW } from '../../review/project.ts';
import { dwellings } from '../../review/building.ts';
import { mayBeCore } from './fields.ts';
import { fieldTexts as texts } from './fields.texts.ts';
import { APPLIANCE_FUELS, APPLIANCE_KINDS, VENTINGS } from './method/combustion.ts';
import { RENEWABLE_KINDS } from './method/source-energy.ts';

/** This scheme's own column of the shared list. */
export const dwellingSize = defineFields(texts, dwellings.kind, { icfa: field.number('ft2', { above: 0 }) });

export const compartments = defineFields(texts, REVIEW, { compartmentLimit: field.choice(['guidebook', 'airplus-2']) });

export const renewable = defineFields(texts, 'phius-renewable', {
  name: field.text(),
  kind: field.choice(RENEWABLE_KINDS),
  production: field.number('kWh/yr', { min: 0, sourced: true }),
  utilisation: field.number('percent', { min: 0, max: 100, sourced: true, when: mayBeCore }),
});

export const renewables = defineList(texts, {
  kind: 'phius-renewable',
  parent: REVIEW,
  fields: renewable,
  name: renewable.name,
});

export const appliance = defineFields(texts, 'phius-appliance', {
  name: field.text(),
  kind: field.choice(APPLIANCE_KINDS),
  fuel: field.choice(APPLIANCE_FUELS),
  venting: field.choice(VENTINGS),
});

export const appliances = defineList(texts, {
  kind: 'phius-appliance',
  parent: REVIEW,
  fields: appliance,
  name: appliance.name,
});
