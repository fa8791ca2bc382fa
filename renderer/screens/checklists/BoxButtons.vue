<script setup lang="ts">
import { Check, Minus, X } from '@lucide/vue';
import type { ChecklistItem } from '../../../core/review/checklist.ts';
import { hasBox, isSameBox, STATE_OUTCOMES, type Box } from '../../../core/review/items/boxes.ts';
import type { Head } from './keys.ts';

/** `overruled`: the tick is stored, but the item's figures or document keep it from counting. */
defineProps<{ heads: readonly Head[]; item: ChecklistItem; ticked: Box | undefined; overruled?: boolean }>();
const emit = defineEmits<{ tick: [box: Box | undefined] }>();
const ICONS = { verified: Check, 'must-correct': X, 'not-applicable': Minus };
</script>

<template>
  <div class="boxes" @mousedown.prevent @click.stop>
    <template v-for="{ box, name } in heads" :key="name">
      <button
        v-if="hasBox(item, box)"
        type="button"
        class="button icon box"
        :class="{ overruled }"
        tabindex="-1"
        :data-tone="STATE_OUTCOMES[box.state]"
        :aria-pressed="isSameBox(ticked, box)"
        :aria-label="name"
        :title="name"
        @click="emit('tick', isSameBox(ticked, box) ? undefined : box)"
      >
        <component :is="ICONS[box.state]" :size="18" aria-hidden="true" />
      </button>
      <span v-else />
    </template>
    <slot />
  </div>
</template>

<style scoped>
.box[aria-pressed='false'] {
  color: var(--muted);
}

.box[aria-pressed='true'],
.box[aria-pressed='true']:hover:not(:disabled) {
  border-color: transparent;
  background: var(--tone);
  color: var(--surface);
}

.box.overruled[aria-pressed='true'],
.box.overruled[aria-pressed='true']:hover:not(:disabled) {
  border: 2px dashed var(--line-strong);
  background: var(--hover);
  color: var(--ink);
}
</style>
