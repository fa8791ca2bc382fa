import type { Message, Param } from '../../base/messages.ts';
import { quantity } from '../../base/quantity.ts';
import { test } from '../airtightness/fields.ts';
import type { Outcome } from '../result.ts';
import { reviewTexts } from '../texts.ts';
import type { SeenItem } from './contents.ts';
import type { TestSnapshot } from './snapshots.ts';
import { visitTexts as texts } from './texts.ts';

interface Marked {
  outcome: Outcome;
  word: Message;
}

const OUTCOMES = { verified: 'pass', 'must-correct': 'fail', 'not-applicable': 'not-applicable' } as const;

export function markItem({ state }: SeenItem): Marked {
  return state
    ? { outcome: OUTCOMES[state], word: reviewTexts.say(`state.${state}`) }
    : { outcome: 'incomplete', word: texts.say('noteOnly') };
}

export function markTest({ valid }: TestSnapshot): Marked {
  if (valid === undefined) return { outcome: 'incomplete', word: texts.say('test.unfinished') };
  return valid
    ? { outcome: 'pass', word: texts.say('test.valid') }
    : { outcome: 'fail', word: texts.say('test.invalid') };
}

/** Its method, q50 and n50, as far as it has them. */
export function describeTest({ method, q50M3h, n50 }: TestSnapshot): Param[] {
  return [
    method !== undefined && test.method.optionLabels[method],
    q50M3h !== undefined && texts.say('test.q50', { value: quantity(q50M3h, 'm3/h') }),
    n50 !== undefined && texts.say('test.n50', { value: quantity(n50, '1/h') }),
  ].flatMap((part) => part || []);
}
