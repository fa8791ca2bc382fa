import { answerOf, type Checklist } from '../../../../review/checklist.ts';
import type { Facts } from '../../../../review/facts.ts';
import { REVIEW } from '../../../../review/project.ts';

export const OR_BUILDER = { columns: ['rater', 'builder'] };
export const OR_PROFESSIONAL = { columns: ['rater', 'professional'] };
export const RATER_ONLY = { columns: ['rater'] };

/** The numbers of the items that apply and are verified in this column, for the building or for any one dwelling. */
export function verifiedBy(column: 'builder' | 'professional', checklist: Checklist, facts: Facts): string[] {
  const review = facts.holder(REVIEW);
  if (!review) return [];
  return checklist.sections.flatMap((section) => {
    const holders = section.per ? facts.list(section.per) : [review];
    const isVerified = (item: (typeof section.items)[number]) =>
      holders.some(
        (holder) =>
          answerOf(holder, item)?.column === column && [section, item].every((part) => facts.at(holder).shows(part)),
      );
    return section.items
      .filter((item) => item.columns?.includes(column) && isVerified(item))
      .map(({ number }) => number);
  });
}
