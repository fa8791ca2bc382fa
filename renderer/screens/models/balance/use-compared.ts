import { computed } from 'vue';
import { compareBalance } from '../../../../core/review/balances/compare.ts';
import { openSheet, sheetOf } from '../../../../core/review/balances/sheet.ts';
import { Draft } from '../../../../core/review/draft.ts';
import { Facts } from '../../../../core/review/facts.ts';
import { useProject } from '../../../stores/project.ts';
import { useReview } from '../../../stores/review.ts';
import { useSubmission } from '../use-submission.ts';

/** The balance of the submission on show. It follows each key. */
export function useCompared() {
  const project = useProject();
  const review = useReview();
  const submission = useSubmission();
  const facts = computed(() => new Facts(project.live, review.scheme?.id));
  const submitted = computed(() => review.scheme?.submitted?.(facts.value));
  return { submitted, compared: computed(() => compareBalance(facts.value, submitted.value, submission.value)) };
}

/** What an input needs to edit the sheet, which comes into being with its first value. */
export function useSheet() {
  const project = useProject();
  const submission = useSubmission();
  return computed(() => {
    const draft = new Draft(project.stored, () => crypto.randomUUID(), project.stamp());
    openSheet(draft, submission.value);
    return {
      thing: sheetOf(project.stored, submission.value),
      birth: draft.changes.length > 0 ? draft.changes : undefined,
    };
  });
}
