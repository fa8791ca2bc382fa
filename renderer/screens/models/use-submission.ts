import { defineStore } from 'pinia';
import { computed, ref, watch, type ComputedRef } from 'vue';
import { submissionsOf, type Submission } from '../../../core/review/energy-models/read.ts';
import { useProject } from '../../stores/project.ts';

/** The open project's models, and which is on show: the latest, until the reviewer chooses another. */
export const useSubmissions = defineStore('model-submissions', () => {
  const project = useProject();
  const all = computed(() => submissionsOf(project.stored));
  const chosenId = ref<string>();
  const chosen = computed(() => all.value.find(({ id }) => id === chosenId.value) ?? all.value.at(-1));
  watch(
    () => all.value.at(-1)?.id,
    () => (chosenId.value = undefined),
    { flush: 'sync' },
  );
  return { all, chosenId, chosen };
});

/** The submission on show. It stays the same object while other things are edited. */
export function useSubmission(): ComputedRef<Submission | undefined> {
  const submissions = useSubmissions();
  return computed(() => submissions.chosen);
}
