import { defineFields, field } from '../../../../review/fields.ts';
import { defineList } from '../../../../review/lists.ts';
import { REVIEW } from '../../../../review/project.ts';
import type { Condition } from '../fields.ts';
import { isOn } from '../system.ts';
import { waterTexts as texts } from './texts.ts';

export const { route } = defineFields(texts, REVIEW, { route: field.choice(['ratio', 'points', 'simple', 'none']) });

const [scored, full, simple] = [
  { when: isOn(route, 'points', 'simple') },
  { when: isOn(route, 'points') },
  { when: isOn(route, 'simple') },
];
const insulation = field.choice(['1', '2', '3', 'none'], scored);
const temperature = field.number('celsius', { min: 0, max: 100 });
const mayBeUnlisted: Condition = (facts) => (facts.get(fuel.kind) ?? 'other') === 'other';

export const water = defineFields(texts, REVIEW, {
  pipeLength: field.number('m', { above: 0, when: isOn(route, 'ratio') }),
  base: field.number('points', { min: 0, max: 100, sourced: true, ...simple }),
  circulation: insulation,
  valves: field.choice(['all', 'half', 'none'], full),
  primary: insulation,
  hasPrimaryValves: field.yesNo(full),
  hasClass3Valves: field.yesNo(simple),
  layout: field.choice(['both', 'inside', 'short', 'none'], full),
  hasShortPipes: field.yesNo(simple),
  hasShortLegs: field.yesNo(scored),
  isPrimaryInside: field.yesNo(full),
  pump: field.choice(['variable', 'stopping', 'none'], scored),
  hasAutomaticTaps: field.yesNo(full),
  hasAnyAutomaticTaps: field.yesNo(simple),
  hasSavingShowers: field.yesNo(full),
  efficiency: field.number('percent', { above: 0, sourced: true, ...full }),
  isCondensing: field.yesNo(simple),
  solarHeat: field.number('MJ/yr', { min: 0, sourced: true, ...full }),
  usesSolar: field.yesNo(simple),
  preheat: field.number('K', { min: 0, max: 100, sourced: true, ...full }),
  preheats: field.yesNo(simple),
});

export const draw = defineFields(texts, 'jp-cec-draw', {
  name: field.text(),
  kind: field.choice(['basin', 'shower', 'other'], full),
  volume: field.number('m3/yr', { above: 0, sourced: true }),
  used: temperature,
  supplied: temperature,
});

export const fuel = defineFields(texts, 'jp-cec-fuel', {
  name: field.text(),
  kind: field.choice(['heavy-oil', 'kerosene', 'lpg', 'heat', 'standard', 'day', 'night', 'other']),
  amount: field.number('none', { min: 0 }),
  factor: field.number('none', { above: 0, sourced: true, when: mayBeUnlisted }),
});

export const draws = defineList(texts, { kind: 'jp-cec-draw', parent: REVIEW, fields: draw, name: draw.name });
export const fuels = defineList(texts, { kind: 'jp-cec-fuel', parent: REVIEW, fields: fuel, name: fuel.name });
