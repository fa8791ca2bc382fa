import { defineFields, field } from '../../../../review/fields.ts';
import { defineList } from '../../../../review/lists.ts';
import { REVIEW } from '../../../../review/project.ts';
import type { Condition } from '../fields.ts';
import { isOn } from '../system.ts';
import { airTexts as texts } from './texts.ts';

export const { route } = defineFields(texts, REVIEW, { route: field.choice(['ratio', 'points', 'simple', 'none']) });

const isScored = isOn(route, 'points', 'simple');
export const ratesSources: Condition = (facts) =>
  isOn(route, 'points')(facts) || (isScored(facts) && facts.get(air.isPackaged) !== false);
const points = field.number('points', { min: -100, max: 100, sourced: true, when: isOn(route, 'points') });
const rated = field.number('kW-rated', { min: 0 });

export const air = defineFields(texts, REVIEW, {
  cec: field.number('none', { above: 0, sourced: true, when: isOn(route, 'ratio') }),
  region: field.choice(['I', 'II', 'III', 'IV'], { when: isScored }),
  outdoorAirPoints: points,
  outdoorUnitPoints: points,
  exchangers: field.choice(['none', 'plain', 'bypass'], { when: isOn(route, 'simple') }),
  isPackaged: field.yesNo({ when: isOn(route, 'simple') }),
  tariff: field.choice(['standard', 'day', 'night'], { when: ratesSources }),
});

export const source = defineFields(texts, 'jp-cec-source', {
  name: field.text(),
  cooling: rated,
  coolingPower: rated,
  coolingFuel: rated,
  heating: rated,
  heatingPower: rated,
  heatingFuel: rated,
});

export const sources = defineList(texts, { kind: 'jp-cec-source', parent: REVIEW, fields: source, name: source.name });
