import { computed, reactive, type WritableComputedRef } from 'vue';

const chosenByKind = reactive(new Map<string | undefined, string | undefined>());

/** The thing on show. It stays so from one worksheet to the next that is about its kind. */
export function useChosenThing(kind: () => string | undefined): WritableComputedRef<string | undefined> {
  return computed({
    get: () => chosenByKind.get(kind()),
    set: (id) => chosenByKind.set(kind(), id),
  });
}
