import { useLocalStorage } from '@vueuse/core';
import { defineStore } from 'pinia';
import { computed, type WritableComputedRef } from 'vue';
import type { Draft } from '../../../core/review/draft.ts';
import type { Moment } from '../../../core/review/findings/write.ts';
import { useProject } from '../../stores/project.ts';
import { today } from '../../today.ts';

/** Writing in threads. What is half-written is kept across screens and restarts, but is no part of the project. */
export const useWriting = defineStore('findings-writing', () => {
  const project = useProject();
  const kept = useLocalStorage('half-written-findings', new Map<string, string>());
  const prefix = computed(() => `${project.stored.id} `);
  const halfWrittenCount = computed(() => [...kept.value.keys()].filter((key) => key.startsWith(prefix.value)).length);

  function halfWritten(name: () => string): WritableComputedRef<string> {
    return computed({
      get: () => kept.value.get(prefix.value + name()) ?? '',
      set(text) {
        if (text === '') kept.value.delete(prefix.value + name());
        else kept.value.set(prefix.value + name(), text);
      },
    });
  }

  /** Commits what is written as one edit. */
  function write<Made>(work: (draft: Draft, moment: Moment) => Made): Made {
    // Swedish dates are year-month-day.
    return project.build((draft) => work(draft, { ...project.stamp(), day: today() }));
  }

  return { halfWrittenCount, halfWritten, write };
});
