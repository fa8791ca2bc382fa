import type { Message, Param } from '../../base/messages.ts';
import { apart, quantity } from '../../base/quantity.ts';
import { test } from '../airtightness/fields.ts';
import type { Anchor } from '../anchor.ts';
import type { Outcome } from '../result.ts';
import { reviewTexts } from '../texts.ts';
import type { SeenItem, VisitContents } from './contents.ts';
import type { MissedLimit } from './missed-limits.ts';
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

export function markTest({ valid, missed }: TestSnapshot): Marked {
  if (valid === undefined) return { outcome: 'incomplete', word: texts.say('test.unfinished') };
  if (!valid) return { outcome: 'fail', word: texts.say('test.invalid') };
  return missed
    ? { outcome: 'fail', word: texts.say('test.missed') }
    : { outcome: 'pass', word: texts.say('test.valid') };
}

function describeMissed({ value, limit, unit }: MissedLimit): Message {
  return texts.say('test.missedBy', { ...apart(quantity(value, unit), quantity(limit, unit)) });
}

/** Its method and that method's own figures, as far as it has them, and any limit that it missed. */
export function describeTest({ method, q50M3h, n50, ratingFactor = 1, cCm2M2, missed }: TestSnapshot): Param[] {
  const rated = String(ratingFactor !== 1);
  return [
    method !== undefined && test.method.optionLabels[method],
    cCm2M2 !== undefined && texts.say('test.c', { value: quantity(cCm2M2, 'none', 1) }),
    q50M3h !== undefined && texts.say('test.q50', { rated, value: quantity(ratingFactor * q50M3h, 'm3/h') }),
    n50 !== undefined && texts.say('test.n50', { rated, value: quantity(ratingFactor * n50, '1/h') }),
    missed && describeMissed(missed),
  ].flatMap((part) => part || []);
}

/** The tests that missed a limit and that no retest has replaced. */
export function leaksToCorrect({ tests }: VisitContents): { anchor: Anchor; title: Message; text: Message }[] {
  return tests.flatMap(({ anchor, label, missed }) =>
    missed && !missed.superseded
      ? { anchor, title: texts.say('test.tooLeaky', { test: label }), text: describeMissed(missed) }
      : [],
  );
}
