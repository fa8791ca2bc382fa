import { computed, type ComputedRef } from 'vue';
import type { MissingInput } from '../../core/review/result.ts';
import { targetId } from '../../core/review/trace.ts';
import { useReview } from '../stores/review.ts';

/** What the certificate waits for. */
export function useMissingInputs(): ComputedRef<MissingInput[]> {
  const review = useReview();
  return computed(() =>
    (review.evaluation?.blockers ?? []).flatMap(({ kind, target, text }) =>
      kind === 'missing' && target ? { label: text, target } : [],
    ),
  );
}

export const idsOf = (missing: readonly MissingInput[]) => new Set(missing.map(({ target }) => targetId(target)));

/** The ids of the targets that the certificate waits for. */
export function useMissing(): ComputedRef<ReadonlySet<string>> {
  const inputs = useMissingInputs();
  return computed(() => idsOf(inputs.value));
}
