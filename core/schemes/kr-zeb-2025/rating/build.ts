import type { Draft, Entries } from '../../../review/draft.ts';
import type { ThingRef } from '../../../review/project.ts';
import { answerChecklists } from '../../../review/sample-answers.ts';
import { BEMS_CHECKLISTS } from './bems.ts';
import { application, eco2, setup, useResults, type useResult } from './fields.ts';

/** Energy is primary energy in kWh/(m²·a), but in `uses`, where it is delivered energy in kWh a year. */
export type RatingFigures = Entries<typeof setup & typeof application & typeof eco2> & {
  uses?: readonly Entries<typeof useResult>[];
};

/** For samples. With `use`, `net` or `total`, and `onSite`, a non-residential review lacks nothing. */
export function fillRating(draft: Draft, review: ThingRef, figures: RatingFigures): void {
  const { uses = [], ...entries } = figures;
  const all = { stage: 'preliminary', filedOn: '2026-03-09', offSite: 0, ...entries } as const;
  draft.set(review, { ...setup, ...application, ...eco2 }, { areAsBuilt: all.stage === 'final' || undefined, ...all });
  for (const row of uses) draft.add(useResults, row, review);
  answerChecklists(draft, review, BEMS_CHECKLISTS);
}
