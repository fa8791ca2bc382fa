import type { Measure } from '../../base/quantity.ts';
import { Facts } from '../facts.ts';
import type { Project, Thing } from '../project.ts';
import { assessAssembly } from './assess.ts';
import { showFigure } from './chapters.ts';
import { ASSEMBLY_FIGURES } from './figures.ts';

/** Each figure that applies to an assembly, as we calculate it and as it is submitted. */
export function compareFigures(project: Project, thing: Thing) {
  const facts = new Facts(project, undefined, thing);
  const assessment = assessAssembly(project, thing);
  return Object.values(ASSEMBLY_FIGURES)
    .filter((figure) => facts.shows(figure.submitted))
    .map((figure) => {
      const [ours, theirs] = [showFigure(figure, assessment), facts.get(figure.submitted)];
      return {
        figure,
        ours,
        submitted: thing.values[figure.submitted.key] as Measure | undefined,
        difference:
          ours && theirs !== undefined ? { ...ours, value: theirs - ours.value, apartFrom: undefined } : undefined,
      };
    });
}
