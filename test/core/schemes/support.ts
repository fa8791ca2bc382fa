import { createTranslator } from '../../../core/base/translator.ts';
import { CORE_TEXTS } from '../../../core/product.ts';
import { Draft } from '../../../core/review/draft.ts';
import { emptyProject } from '../../../core/review/project.ts';
import { solved } from '../../support/solve.ts';

export const us = createTranslator(CORE_TEXTS, { units: 'us' });
export const si = createTranslator(CORE_TEXTS, { units: 'si' });

export function draftOf(sample?) {
  let count = 0;
  const draft = new Draft(emptyProject('project'), () => `thing-${(count += 1)}`, {
    by: 'Reviewer',
    at: '2026-01-05T09:00:00.000Z',
  });
  sample?.build(draft);
  if (sample) solved(draft.project);
  return draft;
}

/** All that a result can put on a screen or a page. */
export function wordsOf(result, translator = us) {
  const { title, section, citation, summary, figure, rating, comparison, inputs, steps, missing, notes } = result;
  return [
    ...[title, section, citation, summary, figure, rating],
    ...[comparison?.value, comparison?.limit, comparison?.margin, comparison?.marginPercent],
    ...[...inputs, ...steps].flatMap(({ label, value }) => [label, value]),
    ...missing.map(({ label }) => label),
    ...notes.map(({ text }) => text),
  ]
    .filter((part) => part !== undefined)
    .map((part) => translator.text(part))
    .join('\n')
    .replaceAll('\u00a0', ' ');
}
