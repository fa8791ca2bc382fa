import { measure, type Measure } from '../../base/quantity.ts';
import { Refusal } from '../../base/refusal.ts';
import { baseTexts } from '../../base/texts.ts';
import type { Unit } from '../../base/units.ts';
import { checkValue } from '../../review/check-value.ts';
import type { NumberField } from '../../review/fields.ts';
import type { XmlElement } from '../xml.ts';
import { readingsTexts as texts } from './texts.ts';

/** An attribute, or else the element's text, as the value of a field. XML has one way to write a number. */
export function xmlMeasure(
  element: XmlElement | undefined,
  attribute: string | undefined,
  field: NumberField,
  unit: Unit = field.unit,
): Measure | undefined {
  const written = (attribute === undefined ? element?.text : element?.attributes[attribute])?.trim();
  if (!element || !written) return undefined;
  const place = texts.say('line', { line: element.line });
  const about = { what: field.label, written };
  if (!/^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d{1,2})?$/i.test(written)) {
    throw new Refusal(baseTexts.say('at', { place, problem: texts.say('fault.notNumber', about) }));
  }
  const value = measure(/^-?\d+(\.\d{1,12})?$/.test(written) ? written : Number(written), unit);
  const problem = checkValue(field, value);
  if (problem)
    throw new Refusal(baseTexts.say('at', { place, problem: texts.say('fault.value', { ...about, problem }) }));
  return value;
}
