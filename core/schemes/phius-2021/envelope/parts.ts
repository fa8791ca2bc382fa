import type { Message } from '../../../base/messages.ts';
import type { List } from '../../../review/lists.ts';
import type { Verdict } from '../../../review/result.ts';
import type { ListUse } from '../../../review/scheme.ts';

/** A grid of all of a list's own fields. */
export function gridOf(list: List, more: Omit<ListUse, 'list' | 'fields'> = {}): ListUse {
  return { list, fields: Object.values(list.fields), ...more };
}

export const idsOf = (rules: readonly { id: string }[]) => rules.map(({ id }) => id);

/** Puts a miss into words, and keeps its figures. */
export function explainMiss(verdict: Verdict, summary: Message): Verdict {
  return verdict.outcome === 'fail' ? { ...verdict, summary } : verdict;
}

/** One verdict for several conditions that all have to hold: the first that is missed or open, or else the first. */
export function allOf(first: Verdict, ...others: Verdict[]): Verdict {
  const verdicts = [first, ...others];
  const withOutcome = (wanted: Verdict['outcome']) => verdicts.find(({ outcome }) => outcome === wanted);
  return withOutcome('fail') ?? withOutcome('incomplete') ?? withOutcome('needs-decision') ?? first;
}
