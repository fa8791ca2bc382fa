import type { Facts } from '../../../review/facts.ts';
import { field, type ChoiceField } from '../../../review/fields.ts';
import type { Trace } from '../../../review/trace.ts';
import { mayBeRenovation } from '../conditions.ts';
import { setup } from '../fields.ts';

export type State = 'new' | 'kept';

/** A new building has only new plant, so it is not asked. */
export const stateColumn = field.choice(['new', 'kept'], { when: mayBeRenovation });

export const needState = (trace: Trace, state: ChoiceField<State>): State | undefined =>
  trace.need(setup.route) === 'N' ? 'new' : trace.need(state);

export const isKept = (facts: Facts, state: ChoiceField<State>) =>
  mayBeRenovation(facts) && facts.get(state) === 'kept';
