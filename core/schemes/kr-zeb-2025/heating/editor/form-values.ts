import type { z } from 'zod';
import type { Fields, ValueOf } from '../../../../review/fields.ts';
import type { Trace } from '../../../../review/trace.ts';
import { SYSTEM } from './systems.ts';
import { heatTexts as texts } from './texts.ts';

export type FormValues<Own extends Fields> = { [Name in keyof Own]?: ValueOf<Own[Name]> };

/** The fields of a form that show, or nothing if one of them is empty. What a hidden field still holds is left out. */
export function needShown<Own extends Fields>(
  trace: Trace,
  fields: Own,
  optional: readonly (keyof Own)[] = [],
): FormValues<Own> | undefined {
  const entries = Object.entries(fields)
    .filter(([, field]) => trace.facts.shows(field))
    .map(([name, field]) => [name, optional.includes(name) ? trace.optional(field) : trace.need(field)] as const);
  const isWhole = entries.every(([name, value]) => value !== undefined || optional.includes(name));
  return isWhole ? (Object.fromEntries(entries) as FormValues<Own>) : undefined;
}

export const fraction = (percent: number | undefined) => (percent === undefined ? undefined : percent / 100);

/** The forms' bounds are the shapes' own, but a figure typed in another unit can land a hair outside them. */
export function shaped<Input>(trace: Trace, shape: z.ZodType<Input>, values: unknown): Input | undefined {
  const { data, error } = shape.safeParse(values);
  const thingId = trace.facts.holder(SYSTEM)?.id;
  if (error && thingId)
    trace.lack(texts.say('outOfRange', { input: error.issues[0]?.path.join('.') ?? '' }), { thingId });
  return data;
}
