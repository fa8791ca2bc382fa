import type { Facts } from '../../../../review/facts.ts';
import type { Field, ValueOf } from '../../../../review/fields.ts';
import type { List } from '../../../../review/lists.ts';

export type Condition = (facts: Facts) => boolean;

/** Holds for these answers, and while there is none. */
export function mayBe<F extends Field>(asked: F, ...answers: ValueOf<F>[]): Condition {
  return (facts) => {
    const answer = facts.get(asked);
    return answer === undefined || answers.includes(answer);
  };
}

/** Holds once one of these answers is given, to a question that still shows. */
export function is<F extends Field>(asked: F, ...answers: ValueOf<F>[]): Condition {
  return (facts) => {
    const answer = facts.get(asked);
    return answer !== undefined && answers.includes(answer) && facts.shows(asked);
  };
}

export function all(...conditions: Condition[]): Condition {
  return (facts) => conditions.every((holds) => holds(facts));
}

export function either(...conditions: Condition[]): Condition {
  return (facts) => conditions.some((holds) => holds(facts));
}

export function not(condition: Condition): Condition {
  return (facts) => !condition(facts);
}

export function someOf(list: List, condition: Condition = () => true): Condition {
  return (facts) => facts.list(list).some((thing) => condition(facts.at(thing)));
}

/** A "no" does not hide equipment that has been listed all the same. */
export function mayHave(question: Extract<Field, { type: 'yes-no' }>, list: List): Condition {
  return either((facts) => facts.shows(question) && facts.get(question) !== false, someOf(list));
}
