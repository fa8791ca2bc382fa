import { Refusal } from '../../core/base/refusal.ts';
import { model } from '../../core/product.ts';
import { evaluate, type Evaluation } from '../../core/review/evaluate.ts';
import type { Project } from '../../core/review/project.ts';
import { serviceTexts as texts } from './service-texts.ts';

export function evaluateReview(project: Project, schemeId: string): Evaluation {
  const scheme = model.schemesOf(project).find(({ id }) => id === schemeId);
  if (!scheme) throw new Refusal(texts.say('review.notFound', { scheme: schemeId }));
  return evaluate(project, scheme);
}
