import { itemGroups, type Checklist } from './checklist.ts';
import type { Draft } from './draft.ts';
import { Facts } from './facts.ts';
import type { ThingRef } from './project.ts';

/** Items are named `checklist.item`, and whole sections `checklist/section`. */
export interface SampleAnswers {
  notApplicable?: readonly string[];
  notes?: Readonly<Record<string, string>>;
}

const FILED = 'Kept in the project folder of this made-up sample.';

/** For samples: verifies every box that shows, but for the exceptions. Blanks have to be filled in beforehand. */
export function answerChecklists(
  draft: Draft,
  review: ThingRef,
  checklists: readonly Checklist[],
  { notApplicable = [], notes = {} }: SampleAnswers = {},
): void {
  const facts = new Facts(draft.project, review.id);
  for (const checklist of checklists) {
    for (const { section, holder, items } of itemGroups(checklist, facts)) {
      for (const item of items.filter(({ kind }) => kind !== 'heading')) {
        const name = `${checklist.id}.${item.id}`;
        if (notApplicable.includes(name) || notApplicable.includes(`${checklist.id}/${section.id}`)) {
          draft.answer(holder, item, 'not-applicable', notes[name]);
        } else if (item.kind !== 'data') {
          draft.answer(holder, item, 'verified', notes[name] ?? (item.document ? FILED : undefined));
        }
      }
    }
  }
}
