<script setup lang="ts">
import { CircleCheck, CircleDashed, CircleMinus, CircleQuestionMark, CircleX } from '@lucide/vue';
import type { Outcome } from '../../core/review/result.ts';
import { reviewTexts } from '../../core/review/texts.ts';
import { useTexts } from '../use-texts.ts';

/** The slot replaces the outcome's own word. With `iconOnly` the word is left to screen readers. */
const { outcome, size = 16 } = defineProps<{ outcome: Outcome; size?: number; iconOnly?: boolean }>();
const t = useTexts(reviewTexts);
const ICONS = {
  pass: CircleCheck,
  fail: CircleX,
  incomplete: CircleDashed,
  'not-applicable': CircleMinus,
  'needs-decision': CircleQuestionMark,
};
</script>

<template>
  <span class="mark" :data-tone="outcome">
    <component :is="ICONS[outcome]" :size="size" aria-hidden="true" />
    <span :class="{ unseen: iconOnly }">
      <slot>{{ t(`outcome.${outcome}`) }}</slot>
    </span>
  </span>
</template>

<style scoped>
.mark {
  position: relative;
  display: inline-flex;
  flex: none;
  align-items: center;
  gap: 0.4em;
  color: var(--tone);
  font-weight: 600;
  white-space: nowrap;
}
</style>
