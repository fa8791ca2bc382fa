import { defineFields, field } from '../../../../review/fields.ts';
import { defineList } from '../../../../review/lists.ts';
import { REVIEW } from '../../../../review/project.ts';
import { mayBeFor, type Condition } from '../fields.ts';
import { isOn } from '../system.ts';
import { lightTexts as texts } from './texts.ts';

export const { route } = defineFields(texts, REVIEW, { route: field.choice(['ratio', 'points', 'simple', 'none']) });

/** Where our copy's cell is blank, the factors above and below it. */
export const CONTROL_FACTORS = {
  occupancy: [0.8, 0.8],
  brightness: [0.8, 0.85],
  constant: [0.85, 0.85],
  schedule: [0.85, 0.9],
  daylight: [0.9, 0.9],
  zoning: [0.9, 1],
  local: [0.9, 1],
  none: [1, 1],
} as const;

const [byPoints, bySimplePoints] = [isOn(route, 'points'), isOn(route, 'simple')];
const mayHaveMainRooms = mayBeFor('shop', 'office', 'school');
const isMainRoom: Condition = (facts) => mayHaveMainRooms(facts) && facts.get(zone.isMainRoom) !== false;
const mayBeTube: Condition = (facts) => (facts.get(zone.lamp) ?? 'fluorescent') === 'fluorescent';
const hasEfficacy: Condition = (facts) => byPoints(facts) && mayBeTube(facts);
const hasBallast: Condition = (facts) => bySimplePoints(facts) && mayBeTube(facts);
const hasOutput: Condition = (facts) => byPoints(facts) && facts.get(zone.luminaire) !== 'other';
const lacksRow: Condition = (facts) => bySimplePoints(facts) && (facts.get(zone.controls) ?? 0) > 2;
const lacksFactor: Condition = (facts) => {
  const control = facts.get(zone.control);
  return control === undefined || CONTROL_FACTORS[control][0] !== CONTROL_FACTORS[control][1];
};

const length = field.number('m', { above: 0 });
const reflectance = field.number('percent', { min: 0, max: 100 });

export const zone = defineFields(texts, 'jp-cec-zone', {
  name: field.text(),
  area: field.number('m2', { above: 0 }),
  power: field.number('W-electric/m2', { above: 0 }),
  hours: field.number('hours', { above: 0, max: 8784 }),
  control: field.choice(['occupancy', 'brightness', 'constant', 'schedule', 'daylight', 'zoning', 'local', 'none']),
  factor: field.number('none', { above: 0, max: 1, sourced: true, when: lacksFactor }),
  standard: field.number('W-electric/m2', { above: 0, sourced: true }),
  controlsGlare: field.yesNo(),
  isMainRoom: field.yesNo({ when: mayHaveMainRooms }),
  lux: field.number('lx', { above: 0, when: isMainRoom }),
  lamp: field.choice(['fluorescent', 'compact', 'discharge', 'led', 'other']),
  efficacy: field.number('lm/W', { above: 0, when: hasEfficacy }),
  isHighFrequency: field.yesNo({ when: hasBallast }),
  luminaire: field.choice(['open', 'louvre', 'cover', 'other'], { when: byPoints }),
  output: field.number('none', { above: 0, max: 1, when: hasOutput }),
  controls: field.number('count', { integer: true, min: 0, max: 7 }),
  controlRow: field.choice(['two', 'none'], { when: lacksRow }),
  taskAmbient: field.choice(['most', 'half', 'none']),
  width: length,
  depth: length,
  height: length,
  ceiling: reflectance,
  walls: reflectance,
  floor: reflectance,
});

export const zones = defineList(texts, { kind: 'jp-cec-zone', parent: REVIEW, fields: zone, name: zone.name });
