import { assemblies, layersOf } from '../../../core/review/assemblies/fields.ts';
import type { Evaluation } from '../../../core/review/evaluate.ts';
import { junctions } from '../../../core/review/junctions/fields.ts';
import type { Thing } from '../../../core/review/project.ts';
import { isRequired, OUTCOMES, type Outcome, type Result } from '../../../core/review/result.ts';

/** The results of rules that judge this assembly or something that names it, or that read from it. Not a junction's. */
export function resultsAbout({ results, facts: { project } }: Evaluation, thing: Thing): Result[] {
  const own = new Set([thing, ...layersOf(project, thing)].map(({ id }) => id));
  return results.filter(({ id, inputs, missing }) => {
    const judged = project.things.get(id.split('@')[1] ?? '');
    if (judged?.kind === assemblies.kind) return judged.id === thing.id;
    if (judged?.kind === junctions.kind) return false;
    const isNamed = Object.values(judged?.values ?? {}).includes(thing.id);
    return isNamed || [inputs, missing].some((read) => read.some(({ target }) => own.has(target.thingId)));
  });
}

/** The worst among those that bind, now or at a later stage. */
export function outcomeOf(evaluation: Evaluation, thing: Thing): Outcome | undefined {
  const binding = resultsAbout(evaluation, thing).filter(isRequired);
  return OUTCOMES.find((outcome) => outcome !== 'not-applicable' && binding.some((one) => one.outcome === outcome));
}
