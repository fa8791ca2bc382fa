import { quantity } from '../../../../base/quantity.ts';
import type { Facts } from '../../../../review/facts.ts';
import { defineFields, field } from '../../../../review/fields.ts';
import { REVIEW } from '../../../../review/project.ts';
import type { Form } from '../../../../review/scheme.ts';
import { climate } from '../../site-facts.ts';
import { uValue } from '../windows/comfort-rules.ts';
import { allowedDifferenceF, greatestU, isBetweenCases } from '../windows/comfort.ts';
import { windowTexts } from '../windows/texts.ts';
import { envelopeCalculatorTexts as texts } from './texts.ts';

export const trial = defineFields(texts, REVIEW, {
  height: field.number('ft', { above: 0 }),
  designTemperature: field.number('fahrenheit', { min: -90, max: 130 }),
});

function difference(facts: Facts) {
  const heightFt = facts.get(trial.height);
  if (heightFt === undefined) return undefined;
  const figure = quantity(allowedDifferenceF(heightFt), 'delta-F', 2);
  return isBetweenCases(heightFt) ? texts.say('comfort.ownReading', { figure }) : figure;
}

function limit(facts: Facts) {
  const heightFt = facts.get(trial.height);
  const designF = facts.get(trial.designTemperature) ?? facts.get(climate.designTemperature99);
  if (heightFt === undefined || designF === undefined) return undefined;
  const greatest = greatestU(heightFt, designF);
  return greatest === undefined ? texts.say('comfort.noLimit') : uValue(greatest);
}

export const comfortForm: Form = {
  id: 'phius-comfort-trial',
  title: texts.say('comfort.form'),
  help: windowTexts.say('betweenCases'),
  fields: Object.values(trial),
  derived: [
    { label: windowTexts.say('difference'), value: difference },
    { label: windowTexts.say('greatestU'), value: limit },
  ],
};
