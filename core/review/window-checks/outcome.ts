import type { Message } from '../../base/messages.ts';
import { quantity, type Quantity } from '../../base/quantity.ts';
import { Refusal } from '../../base/refusal.ts';
import type { Ours } from '../glazings/declared.ts';
import type { Target } from '../project.ts';
import type { Trace } from '../trace.ts';

/** What a check finds. */
export interface CheckOutcome {
  headline: { label: Message; value: Quantity }[];
  ours: Ours[];
}

export const showU = (u: number) => quantity(u, 'W/m2K', 3);
export const showGain = (gain: number) => quantity(gain, 'none', 3);

export const isComplete = (trace: Trace) => trace.record.missing.size === 0;
export const here = (trace: Trace, place: Omit<Target, 'thingId'> = {}): Target => ({
  thingId: trace.facts.thing?.id ?? '',
  ...place,
});

/** What the method refuses is named like a missing input, with a link to its place. */
export function attempt<Result>(trace: Trace, compute: () => Result, placeOf: (path: Refusal['path']) => Target) {
  try {
    return compute();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    trace.lack(error.reason, placeOf(error.path));
    return undefined;
  }
}
