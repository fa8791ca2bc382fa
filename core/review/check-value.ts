import { z } from 'zod';
import type { Message } from '../base/messages.ts';
import { measure, measureIn, meets, type Measure } from '../base/quantity.ts';
import { isConvertible, isUnit, type Unit } from '../base/units.ts';
import type { Field, NumberField } from './fields.ts';
import { reviewTexts as texts } from './texts.ts';

export const LONGEST_LINE = 300;
export const LONGEST_TEXT = 20_000;
/** With these, products and quotients of typed figures stay finite. */
const DECIMAL = /^-?\d{1,12}(\.\d{1,15})?$/;

const measureShape = z.strictObject({ decimal: z.string(), unit: z.custom<Unit>(isUnit) });
const day = z.iso.date();
const FORMATS = {
  file: z.string().regex(/^[0-9a-f]{64}$/),
  instant: z.iso.datetime(),
  json: z.string().refine(isJson),
};
export const thingIdShape = z.string().regex(/^[\w-]{1,64}$/);

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

function checkNumber(holder: NumberField, typed: Measure): Message | undefined {
  if (!isConvertible(typed.unit, holder.unit)) return texts.say('value.wrongUnit');
  if (!DECIMAL.test(typed.decimal)) return texts.say('value.tooManyDigits');
  const value = measureIn(holder.unit, typed);
  const bound = (limit: number) => ({ limit: measure(limit, holder.unit) });
  const { above, min, max } = holder;
  if (holder.integer && !Number.isInteger(value)) return texts.say('value.notWhole');
  if (above !== undefined && !meets(value, '>', above)) return texts.say('value.notAbove', bound(above));
  if (min !== undefined && !meets(value, '>=', min)) return texts.say('value.tooSmall', bound(min));
  if (max !== undefined && !meets(value, '<=', max)) return texts.say('value.tooLarge', bound(max));
  return undefined;
}

export function checkText(value: unknown, longest: number): Message | undefined {
  if (typeof value !== 'string' || value.trim() === '' || !value.isWellFormed()) return texts.say('value.notText');
  return value.length > longest ? texts.say('value.tooLong', { longest }) : undefined;
}

/** Why a field cannot take a value, if it cannot. The window and the store ask the same question. */
export function checkValue(holder: Field, value: unknown): Message | undefined {
  switch (holder.type) {
    case 'number': {
      const typed = measureShape.safeParse(value);
      return typed.success ? checkNumber(holder, typed.data) : texts.say('value.notNumber');
    }
    case 'text':
      if (holder.format)
        return FORMATS[holder.format].safeParse(value).success ? undefined : texts.say('value.malformed');
      return checkText(value, holder.multiline ? LONGEST_TEXT : LONGEST_LINE);
    case 'choice':
      if (holder.options.some((option) => option === value)) return undefined;
      return texts.say('value.notOption', { options: Object.values(holder.optionLabels) });
    case 'reference':
      return thingIdShape.safeParse(value).success ? undefined : texts.say('value.malformed');
    case 'yes-no':
      return typeof value === 'boolean' ? undefined : texts.say('value.notYesNo');
    case 'date':
      return day.safeParse(value).success && String(value) >= '1900' ? undefined : texts.say('value.notDate');
  }
}
