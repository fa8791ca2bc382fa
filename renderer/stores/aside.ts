import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import type { Anchor } from '../../core/review/anchor.ts';

/** What the reviewer came for, which is where the focus starts. */
export type AsideIntent = 'evidence' | 'finding';

/** The drawer with the photos and findings of one item, input, rule or test. */
export const useAside = defineStore('aside', () => {
  const shown = shallowRef<{ anchor: Anchor; intent: AsideIntent }>();
  return {
    shown,
    open: (anchor: Anchor, intent: AsideIntent = 'evidence') => (shown.value = { anchor, intent }),
    close: () => (shown.value = undefined),
  };
});
