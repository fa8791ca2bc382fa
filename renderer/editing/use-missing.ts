import { computed, type ComputedRef } from 'vue';
import { targetId } from '../../core/review/trace.ts';
import { useReview } from '../stores/review.ts';

/** The ids of the targets that the certificate waits for. */
export function useMissing(): ComputedRef<ReadonlySet<string>> {
  const review = useReview();
  return computed(() => {
    const blockers = review.evaluation?.blockers ?? [];
    return new Set(blockers.flatMap(({ kind, target }) => (kind === 'missing' && target ? targetId(target) : [])));
  });
}
