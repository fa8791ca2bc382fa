import { quantity } from '../base/quantity.ts';
import type { Unit } from '../base/units.ts';
import type { Verdict } from './result.ts';
import { reviewTexts as texts } from './texts.ts';
import type { Trace } from './trace.ts';
import { incomplete } from './verdicts.ts';

/** A figure as Plumbline computes it, as the applicant submits it, or both. */
export interface Beside {
  unit: Unit;
  digits?: number;
  ours?: number;
  submitted?: number;
}

/** Judges whichever is there. Of two, ours is shown, and the reviewer decides if they fall on different sides. */
export function judgeBeside(trace: Trace, pair: Beside | undefined, judge: (value: number) => Verdict): Verdict {
  const value = pair?.ours ?? pair?.submitted;
  if (!pair || value === undefined) return incomplete();
  const verdict = judge(value);
  if (pair.ours === undefined) trace.note('information', texts.say('beside.onlySubmitted'));
  if (pair.ours === undefined || pair.submitted === undefined) return verdict;
  const ours = { ...quantity(pair.ours, pair.unit, pair.digits), apartFrom: pair.submitted };
  const submitted = { ...quantity(pair.submitted, pair.unit, pair.digits), apartFrom: pair.ours };
  trace.step(texts.say('beside.ours'), ours);
  trace.step(texts.say('beside.submitted'), submitted);
  if (judge(pair.submitted).outcome === verdict.outcome) return verdict;
  return { ...verdict, outcome: 'needs-decision', summary: texts.say('beside.disagree', { ours, submitted }) };
}
