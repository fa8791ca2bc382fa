import type { Message, Param } from '../../base/messages.ts';
import { apart, quantity } from '../../base/quantity.ts';
import { test } from '../airtightness/fields.ts';
import type { Anchor } from '../anchor.ts';
import { STATE_OUTCOMES } from '../items/boxes.ts';
import { describeUnder, MOST_IN_FULL, summariseEntries } from '../items/explain.ts';
import { nameThings } from '../items/names.ts';
import type { Project } from '../project.ts';
import type { Outcome } from '../result.ts';
import type { VisitContents } from './contents.ts';
import type { SeenItem } from './items.ts';
import type { MissedLimit } from './missed-limits.ts';
import type { TestSnapshot } from './snapshots.ts';
import { visitTexts as texts } from './texts.ts';

interface Marked {
  outcome: Outcome;
  word: Message;
}

export function markItem({ state = 'open', word = texts.say('noteOnly') }: SeenItem): Marked {
  return { outcome: STATE_OUTCOMES[state], word };
}

/** An item that came out the same for one or more of the things that it repeats for. */
export interface SeenAlike {
  first: SeenItem;
  /** Which things, where it repeats. */
  names: Message[];
  /** What was entered or noted, and for which of them where they differ. */
  remarks: { names: Message[]; parts: Param[] }[];
}

/** One line for each item and outcome, however many dwellings a visit went through. */
export function joinAlike(project: Project, items: readonly SeenItem[]): SeenAlike[] {
  const namesOf = (own: readonly SeenItem[]) =>
    own[0]?.per
      ? nameThings(
          project,
          own[0].per,
          own.map(({ holder }) => holder),
        )
      : [];
  function remarksOn(own: readonly SeenItem[], partsOf: (seen: SeenItem) => Param[]): SeenAlike['remarks'] {
    const groups = [...Map.groupBy(own, (seen) => JSON.stringify(partsOf(seen))).values()];
    return groups.flatMap((same) => {
      const parts = same[0] ? partsOf(same[0]) : [];
      return parts.length > 0 ? { names: groups.length > 1 ? namesOf(same) : [], parts } : [];
    });
  }
  const noted = ({ note }: SeenItem) => (note === undefined ? [] : [note]);
  const alike = Map.groupBy(items, ({ item, word }) => JSON.stringify([item.answerKey, word]));
  return [...alike.values()].flatMap((own) => {
    const [first] = own;
    if (!first) return [];
    const inFull = remarksOn(own, (seen) => [
      ...describeUnder(seen.item, seen.entries),
      ...seen.remarks,
      ...noted(seen),
    ]);
    const ranges = describeUnder(first.item, summariseEntries(own.flatMap(({ entries }) => entries)));
    const isInFull = first.state === 'must-correct' || inFull.length <= MOST_IN_FULL || ranges.length === 0;
    const remarks = isInFull ? inFull : [{ names: [], parts: ranges }, ...remarksOn(own, noted)];
    return { first, names: namesOf(own), remarks };
  });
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
