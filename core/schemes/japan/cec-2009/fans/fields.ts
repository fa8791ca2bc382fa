import { defineFields, field } from '../../../../review/fields.ts';
import { defineList } from '../../../../review/lists.ts';
import { REVIEW } from '../../../../review/project.ts';
import { isOn } from '../system.ts';
import { fanTexts as texts } from './texts.ts';

export const { route } = defineFields(texts, REVIEW, { route: field.choice(['ratio', 'points', 'none']) });

const [byRatio, byPoints] = [isOn(route, 'ratio'), isOn(route, 'points')];

export const ventilation = defineFields(texts, REVIEW, {
  control: field.choice(['most', 'some', 'none'], { when: byPoints }),
  paired: field.choice(['limited', 'more'], { when: byPoints }),
});

export const fan = defineFields(texts, 'jp-cec-fan', {
  name: field.text(),
  power: field.number('kW-rated', { above: 0 }),
  flow: field.number('m3/h', { above: 0, when: byRatio }),
  hours: field.number('hours', { above: 0, max: 8784, when: byRatio }),
  annual: field.number('kWh/yr', { above: 0, sourced: true, when: byRatio }),
  isEfficient: field.yesNo({ when: byPoints }),
});

export const fans = defineList(texts, { kind: 'jp-cec-fan', parent: REVIEW, fields: fan, name: fan.name });
