import { defineFields, field } from '../../../../review/fields.ts';
import { defineList } from '../../../../review/lists.ts';
import { REVIEW } from '../../../../review/project.ts';
import { mayBeFor, type Condition } from '../fields.ts';
import { isOn } from '../system.ts';
import { liftTexts as texts } from './texts.ts';

export const { route } = defineFields(texts, REVIEW, { route: field.choice(['ratio', 'points', 'none']) });

const byRatio = isOn(route, 'ratio');
const isByInterval: Condition = (facts) => byRatio(facts) && facts.get(service.capacityBy) === 'interval';
const isByHandling: Condition = (facts) => byRatio(facts) && facts.get(service.capacityBy) === 'handling';
const isOfficeByHandling: Condition = (facts) => isByHandling(facts) && mayBeFor('office')(facts);

export const service = defineFields(texts, REVIEW, {
  capacityBy: field.choice(['handling', 'interval'], { when: byRatio }),
  isSingleCompany: field.yesNo({ when: isOfficeByHandling }),
  handling: field.number('none', { above: 0, max: 1, sourced: true, when: isByHandling }),
  interval: field.number('seconds', { above: 0, sourced: true, when: isByInterval }),
});

export const lift = defineFields(texts, 'jp-cec-lift', {
  name: field.text(),
  drive: field.choice(['regenerative', 'vvvf', 'static-leonard', 'ward-leonard', 'ac-feedback']),
  load: field.number('kg', { above: 0, when: byRatio }),
  speed: field.number('m/min', { above: 0, when: byRatio }),
  hours: field.number('hours', { above: 0, max: 8784, when: byRatio }),
});

export const lifts = defineList(texts, { kind: 'jp-cec-lift', parent: REVIEW, fields: lift, name: lift.name });
