import { useLocalStorage } from '@vueuse/core';
import { defineStore } from 'pinia';
import { computed } from 'vue';
import { model } from '../../core/product.ts';
import { evaluate } from '../../core/review/evaluate.ts';
import { useProject } from './project.ts';
import { useSolving } from './solving.ts';

/** Which of the open project's reviews is on show, and how it stands. */
export const useReview = defineStore('review', () => {
  const project = useProject();
  // Rules look solutions up, and somebody has to make them.
  const solving = useSolving();
  const isSolving = computed(() => ['running', 'waiting'].includes(solving.progressOf().state));
  const chosenIds = useLocalStorage<Record<string, string | undefined>>(
    'chosen-reviews',
    {},
    { listenToStorageChanges: false },
  );
  const chosenId = computed({
    get: () => chosenIds.value[project.stored.id],
    set: (id) => (chosenIds.value[project.stored.id] = id),
  });
  const schemes = computed(() => model.schemesOf(project.stored));
  const scheme = computed(() => schemes.value.find(({ id }) => id === chosenId.value) ?? schemes.value[0]);
  const evaluation = computed(() => scheme.value && evaluate(project.live, scheme.value));
  return { chosenId, schemes, scheme, evaluation, isSolving };
});
