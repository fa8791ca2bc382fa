import { setCell } from '../../../core/review/changes.ts';
import type { Draft } from '../../../core/review/draft.ts';
import { Facts } from '../../../core/review/facts.ts';
import type { ChoiceField } from '../../../core/review/fields.ts';
import { officeVersion, tableIn } from '../../../core/review/office-tables/state.ts';
import { takeTable } from '../../../core/review/office-tables/write.ts';
import type { Project } from '../../../core/review/project.ts';
import type { Scheme } from '../../../core/review/scheme.ts';

export type Choices = Record<string, string | undefined>;

export interface Question {
  field: ChoiceField;
  answer: string | undefined;
}

/**
 * Adds a review and says what it asks. What the project holds already stands unless another answer is chosen, and an
 * answer to a question that an earlier answer rules out is left out.
 */
export function setUpReview(draft: Draft, { id, stage, setup }: Scheme, choices: Choices): Question[] {
  const review = draft.addReview(id);
  const facts = () => new Facts(draft.project, id);
  draft.changes.push(setCell(review, stage.key, facts().get(stage) ?? stage.options[0] ?? null));
  const asked: Question[] = [];
  for (const field of setup) {
    if (!facts().shows(field)) continue;
    const answer = choices[field.key] ?? facts().get(field);
    asked.push({ field, answer });
    draft.changes.push(setCell(field.on === review.kind ? review : draft.building, field.key, answer ?? null));
  }
  return asked;
}

/** A table that the project has already is left as it is: another review may rest on it. */
export function takeOfficeTables(draft: Draft, scheme: Scheme, library: Project): void {
  for (const table of scheme.officeTables ?? []) {
    if (!tableIn(draft.project, table)) takeTable(draft, table, officeVersion(library, table));
  }
}
