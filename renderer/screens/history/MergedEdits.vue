<script setup lang="ts">
import { computed, ref } from 'vue';
import type { SharedEdit } from '../../../core/review/changes.ts';
import { useTexts } from '../../use-texts.ts';
import HistoryEntry from './HistoryEntry.vue';
import { historyTexts } from './texts.ts';

const MORE_EDITS = 50;

/** What was done on the other laptops, under the merge that brought it here. */
const { edits } = defineProps<{ edits: readonly SharedEdit[] }>();
const t = useTexts(historyTexts);
const shownCount = ref(5);
const shown = computed(() => edits.slice(-shownCount.value).toReversed());
</script>

<template>
  <li class="merged">
    <h3>{{ t('brought', { count: edits.length }) }}</h3>
    <ol>
      <HistoryEntry v-for="edit in shown" :key="edit.id" :entry="edit" />
    </ol>
    <button v-if="shownCount < edits.length" type="button" class="link-row muted" @click="shownCount += MORE_EDITS">
      {{ t('more', { count: Math.min(edits.length - shownCount, MORE_EDITS) }) }}
    </button>
  </li>
</template>

<style scoped>
.merged {
  background: var(--sunken);
}

h3 {
  padding: var(--s3) var(--s4) 0;
}
</style>
