<script setup lang="ts">
import { computed, ref } from 'vue';
import { helpParagraphs } from '../../../core/review/items/help.ts';
import { useTexts } from '../../use-texts.ts';
import { checklistTexts } from './texts.ts';

const LONGEST_UNFOLDED = 200;
const BEGINNING = /^.{1,130}(?=\s)/s;

/** Footnotes can run to a page, so a long one shows its beginning until it is asked for. */
const { text } = defineProps<{ text: string }>();
const t = useTexts(checklistTexts);
const isOpen = ref(false);
const beginning = computed(() => (text.length > LONGEST_UNFOLDED ? BEGINNING.exec(text)?.[0] : undefined));
const paragraphs = computed(() => helpParagraphs(beginning.value && !isOpen.value ? `${beginning.value}…` : text));
</script>

<template>
  <p class="muted small prose">
    <template v-for="({ lead, rest }, index) in paragraphs" :key="index">
      <br v-if="index > 0" /><strong v-if="lead">{{ lead }}</strong
      >{{ rest }}
    </template>
    {{ ' ' }}
    <button
      v-if="beginning"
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
