import type { Evaluation } from '../../../core/review/evaluate.ts';
import type { Thing } from '../../../core/review/project.ts';
import { isRequired, OUTCOMES, type Outcome, type Result } from '../../../core/review/result.ts';

/** The results of rules that judge this junction, or that read from it. */
export function resultsAbout({ results }: Evaluation, thing: Thing): Result[] {
  return results.filter(
    ({ id, inputs, missing }) =>
      id.endsWith(`@${thing.id}`) || [...inputs, ...missing].some(({ target }) => target.thingId === thing.id),
  );
}

/** The worst among those that bind, now or at a later stage. */
export function outcomeOf(evaluation: Evaluation, thing: Thing): Outcome | undefined {
  const binding = resultsAbout(evaluation, thing).filter(isRequired);
  return OUTCOMES.find((outcome) => outcome !== 'not-applicable' && binding.some((one) => one.outcome === outcome));
}
