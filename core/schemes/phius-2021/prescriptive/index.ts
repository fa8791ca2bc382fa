import type { Worksheet } from '../../../review/scheme.ts';
import type { Topic } from '../../../review/topic.ts';
import { idsOf } from '../envelope/parts.ts';
import { mayBePrescriptive } from '../fields.ts';
import { ENCLOSURE_PARTS, ENCLOSURE_RULES } from './enclosure.ts';
import { EQUIPMENT_PARTS, EQUIPMENT_RULES } from './equipment.ts';
import { prescriptiveFieldTexts } from './fields.texts.ts';
import { SHAPE_PARTS, SHAPE_RULES } from './shape.ts';
import { SYSTEM_PARTS, SYSTEM_RULES } from './systems.ts';
import { prescriptiveTexts as texts } from './texts.ts';

const SUBJECTS = [
  { name: 'shape', parts: SHAPE_PARTS, rules: SHAPE_RULES },
  { name: 'enclosure', parts: ENCLOSURE_PARTS, rules: ENCLOSURE_RULES },
  { name: 'systems', parts: SYSTEM_PARTS, rules: SYSTEM_RULES },
  { name: 'equipment', parts: EQUIPMENT_PARTS, rules: EQUIPMENT_RULES },
] as const;

export const prescriptiveTopic: Topic = {
  texts: [prescriptiveFieldTexts, texts],
  rules: SUBJECTS.flatMap(({ rules }) => rules),
  worksheets: SUBJECTS.map(({ name, parts, rules }): Worksheet => ({
    id: `phius-prescriptive-${name}`,
    screen: 'calculations',
    group: texts.say('section'),
    title: texts.say(`sheet.${name}`),
    help: texts.say('sheet.help'),
    when: mayBePrescriptive,
    parts,
    ruleIds: idsOf(rules),
  })),
};
