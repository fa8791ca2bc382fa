<script setup lang="ts">
import EmptyState from '../../components/EmptyState.vue';
import { useReview } from '../../stores/review.ts';
import { useTexts } from '../../use-texts.ts';
import ProjectCopy from './ProjectCopy.vue';
import { officeTablesScreenTexts } from './texts.ts';
import { useLibrary } from './use-library.ts';

const review = useReview();
const library = useLibrary();
const t = useTexts(officeTablesScreenTexts);
</script>

<template>
  <div v-if="review.scheme?.officeTables" class="scroll">
    <div class="page stack">
      <ProjectCopy v-for="table in review.scheme.officeTables" :key="table.id" :table="table" :library="library" />
    </div>
  </div>
  <EmptyState v-else :title="t('none')" />
</template>
