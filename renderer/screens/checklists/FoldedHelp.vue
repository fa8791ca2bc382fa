<script setup lang="ts">
import { computed, ref } from 'vue';
import { useTexts } from '../../use-texts.ts';
import { checklistTexts } from './texts.ts';

const LONGEST_UNFOLDED = 200;
const LEAD = /^.{1,130}(?=\s)/s;

/** Footnotes can run to a page, so a long one shows its beginning until it is asked for. */
const { text } = defineProps<{ text: string }>();
const t = useTexts(checklistTexts);
const isOpen = ref(false);
const lead = computed(() => (text.length > LONGEST_UNFOLDED ? LEAD.exec(text)?.[0] : undefined));
</script>

<template>
  <p class="muted small prose">
    {{ lead && !isOpen ? `${lead}…` : text }}
    <button
      v-if="lead"
      type="button"
      class="fold"
      tabindex="-1"
      :aria-expanded="isOpen"
      @mousedown.prevent
      @click="isOpen = !isOpen"
    >
      {{ t(isOpen ? 'less' : 'more') }}
    </button>
  </p>
</template>

<style scoped>
.fold {
  color: var(--accent);
  font-weight: 550;
}
</style>
