import { defineTexts } from '../../../../base/messages.ts';
import { DISTRIBUTION_TEXTS } from './design/distribution.texts.ts';
import { EQUIPMENT_TEXTS } from './design/equipment.texts.ts';
import { FORM_TEXTS } from './design/forms.texts.ts';
import { LOAD_TEXTS } from './design/loads.texts.ts';
import { VENTILATION_TEXTS } from './design/ventilation.texts.ts';
import { PLANT_TEXTS } from './testing/plant.texts.ts';
import { SYSTEM_TEXTS } from './testing/systems.texts.ts';

export const hvacTexts = defineTexts('phius-hvac', {
  name: 'Name',
  address: 'Project address',
  'column.designer': 'Designer',
  'column.agent': 'Testing agent',
  'column.rater': 'Rater',

  'rule.design': 'HVAC design covers every plan, space and system',
  'rule.design.citation':
    'ENERGY STAR Multifamily New Construction (Rev. 02), National HVAC Design Report and its supplements, footnote 1',
  'rule.testing': 'HVAC functional testing covers every kind of equipment',
  'rule.listed': 'Every list that the form needs has an entry. Their lines are checked on the form.',
  'rule.unlisted': 'Add what is missing, or answer on the form that the building has none.',

  ...FORM_TEXTS,
  ...VENTILATION_TEXTS,
  ...LOAD_TEXTS,
  ...EQUIPMENT_TEXTS,
  ...DISTRIBUTION_TEXTS,
  ...SYSTEM_TEXTS,
  ...PLANT_TEXTS,
});
