import type { Anchor } from '../../core/review/anchor.ts';

/** Listeners, for `v-on`, that attach the files dropped or pasted on an element. */
export function useFileDrop(_anchor: () => Anchor): Record<string, (event: never) => void> {
  return {};
}
