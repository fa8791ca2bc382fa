import type { Facts } from '../../../../review/facts.ts';
import { defineFields, field } from '../../../../review/fields.ts';
import { defineList } from '../../../../review/lists.ts';
import { BUILDING } from '../../../../review/project.ts';
import type { Trace } from '../../../../review/trace.ts';
import { mayBeResidential } from '../../fields.ts';
import { mayFollowMultifamily } from '../../programmes/programme.ts';
import { systems } from '../../site-facts.ts';
import { dwellingColumn } from '../by-dwelling.ts';
import { PIPE_MATERIALS, PIPE_SIZES } from './method.ts';
import { hotWaterTexts as texts } from './texts.ts';

export function isOnDemand(facts: Facts): boolean {
  const control = facts.get(hotWater.recirculation);
  return control === 'demand' || control === 'adaptive';
}

/** Such a building is tested, but has no limit. Nothing while that is not known. */
export function needCentralRecirculation(trace: Trace): boolean | undefined {
  const isCentral = trace.facts.shows(systems.centralHotWater) && trace.need(systems.centralHotWater);
  if (!isCentral) return isCentral;
  const control = trace.need(hotWater.recirculation);
  return control && control !== 'none';
}

function mayHaveLimit(facts: Facts): boolean {
  const isCentral = facts.shows(systems.centralHotWater) && facts.get(systems.centralHotWater) === true;
  return mayBeResidential(facts) && (!isCentral || (facts.get(hotWater.recirculation) ?? 'none') === 'none');
}

export const hotWater = defineFields(texts, BUILDING, {
  recirculation: field.choice(['none', 'demand', 'adaptive', 'temperature', 'timer', 'continuous'], {
    when: mayBeResidential,
  }),
  sensesLoop: field.yesNo({ when: (facts) => mayBeResidential(facts) && isOnDemand(facts) }),
  option: field.choice(['standard', 'alternative'], { when: mayHaveLimit }),
});

const water = { min: 32, max: 212 };

export const draw = defineFields(texts, 'phius-draw', {
  dwelling: dwellingColumn,
  name: field.text(),
  idle: field.number('hours', { min: 0 }),
  volume: field.number('gal', { above: 0 }),
  start: field.number('fahrenheit', water),
  end: field.number('fahrenheit', water),
  hottest: field.number('fahrenheit', { ...water, when: mayFollowMultifamily }),
});

export const draws = defineList(texts, { kind: 'phius-draw', parent: BUILDING, fields: draw, name: draw.name });

export const pipe = defineFields(texts, 'phius-pipe', {
  run: field.text(),
  material: field.choice(PIPE_MATERIALS),
  size: field.choice(PIPE_SIZES),
  length: field.number('ft', { above: 0 }),
  recirculated: field.yesNo(),
});

export const pipes = defineList(texts, { kind: 'phius-pipe', parent: BUILDING, fields: pipe });
