import { quantity } from '../../../../../base/quantity.ts';
import { dwellings } from '../../../../../review/building.ts';
import type { SectionSpec } from '../../../../../review/checklist.ts';
import { defineFields, field } from '../../../../../review/fields.ts';
import { REVIEW } from '../../../../../review/project.ts';
import { incomplete } from '../../../../../review/verdicts.ts';
import { mayBeInZones } from '../../../site-facts.ts';
import { mayBeOnPath } from '../../programme.ts';
import { OR_BUILDER, RATER_ONLY } from '../columns.ts';
import { limited, MOST_WINDOW_PERCENT, within } from '../limits.ts';
import { allOf, box, boxOrNa, heading, mayUse, oneOf, unnumbered } from '../lines.ts';
import { eachDwelling, FIELD_CHECKLIST_ID, isMeasured, unlessSpared } from './dwellings.ts';
import { fieldChecklistTexts as texts } from './texts.ts';

const MOST_CLOSET_PA = 5;

export const enclosure = defineFields(texts, REVIEW, {
  windowRatio: field.number('percent', { min: 0, max: 100 }),
  wallOption: field.choice(['continuous', 'panels', 'framing', 'several']),
});

const { closetPressure } = defineFields(texts, dwellings.kind, {
  closetPressure: field.number('Pa', { min: -100, max: 100, when: isMeasured }),
});

const closet = unlessSpared({
  fields: [closetPressure],
  judge(trace) {
    const pressure = trace.need(closetPressure);
    return pressure === undefined ? incomplete() : within(quantity(pressure, 'Pa'), -MOST_CLOSET_PA, MOST_CLOSET_PA);
  },
});

const offAshrae = mayBeOnPath('eri', 'prescriptive');
const fromZone4 = mayBeInZones(4, 8);
const mayUseFraming = mayUse(enclosure.wallOption, 'framing');

const WALL_OPTIONS = [
  boxOrNa('3.7.1', { when: mayUse(enclosure.wallOption, 'continuous') }),
  boxOrNa('3.7.2', { when: mayUse(enclosure.wallOption, 'panels') }),
  heading('3.7.3', mayUseFraming),
  ...['3.7.3a', '3.7.3b', '3.7.3c'].map((id) => boxOrNa(id, { when: mayUseFraming })),
];

/** Sections 1 to 4. */
export const ENCLOSURE_SECTIONS: SectionSpec[] = [
  {
    id: 'insulation',
    ...OR_BUILDER,
    items: [
      box('1.1'),
      box('1.2'),
      box('1.3'),
      boxOrNa('1.4', {
        when: mayBeOnPath('prescriptive'),
        ...limited(enclosure.windowRatio, '<=', MOST_WINDOW_PERCENT),
      }),
      heading('1.5', offAshrae),
      ...['1.5.1', '1.5.2', '1.5.3'].map((id) => boxOrNa(id, { when: offAshrae })),
      heading('1.6', offAshrae),
      boxOrNa('1.6.1', { when: allOf(offAshrae, mayBeInZones(5, 8)) }),
      boxOrNa('1.6.2', { when: offAshrae }),
    ],
  },
  {
    id: 'air-barriers',
    ...OR_BUILDER,
    items: [
      unnumbered(heading('ceilings')),
      boxOrNa('2.1'),
      unnumbered(heading('walls')),
      boxOrNa('2.2'),
      box('2.3'),
      unnumbered(heading('floors')),
      boxOrNa('2.4'),
      boxOrNa('2.5'),
    ],
  },
  {
    id: 'bridges',
    ...OR_BUILDER,
    items: [
      boxOrNa('3.1'),
      boxOrNa('3.2'),
      boxOrNa('3.3'),
      ...['3.4', '3.5', '3.6'].map((id) => boxOrNa(id, { when: fromZone4 })),
      oneOf('3.7', { checklistId: FIELD_CHECKLIST_ID, choice: enclosure.wallOption, lines: WALL_OPTIONS }),
      ...WALL_OPTIONS,
    ],
  },
  {
    id: 'sealing',
    ...OR_BUILDER,
    items: [
      box('4.1'),
      boxOrNa('4.2'),
      boxOrNa('4.3'),
      boxOrNa('4.4'),
      box('4.5'),
      boxOrNa('4.6'),
      boxOrNa('4.7'),
      boxOrNa('4.8'),
    ],
  },
  {
    id: 'sealing-dwellings',
    ...eachDwelling(),
    ...RATER_ONLY,
    items: [boxOrNa('4.9', OR_BUILDER), box('4.10', { ruleIds: ['compartmentalisation'] }), boxOrNa('4.10.1', closet)],
  },
];
