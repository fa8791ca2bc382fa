<script setup lang="ts">
import { CircleCheck, CircleMinus, Flag, MessageSquareReply } from '@lucide/vue';
import type { FindingState } from '../../../core/review/findings/fields.ts';
import { labelState, STATE_OUTCOMES } from '../../../core/review/findings/thread.ts';
import { useSay } from '../../use-texts.ts';

defineProps<{ state: FindingState }>();
const say = useSay();
const ICONS = { open: Flag, answered: MessageSquareReply, closed: CircleCheck, waived: CircleMinus };
</script>

<template>
  <span class="state row" :data-tone="STATE_OUTCOMES[state]">
    <component :is="ICONS[state]" :size="16" aria-hidden="true" />{{ say(labelState(state)) }}
  </span>
</template>

<style scoped>
.state {
  gap: var(--s1);
  color: var(--tone);
  font-weight: 600;
}
</style>
