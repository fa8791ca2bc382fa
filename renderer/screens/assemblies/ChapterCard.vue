<script setup lang="ts">
import type { Chapter } from '../../../core/review/assemblies/chapters.ts';
import FigureTable from '../../components/FigureTable.vue';
import { useSay } from '../../use-texts.ts';
import ProblemLinks from './ProblemLinks.vue';
import RemarkList from './RemarkList.vue';

defineProps<{ chapter: Chapter }>();
const say = useSay();
</script>

<template>
  <section class="card padded stack tight" :aria-label="say(chapter.title)">
    <h2>{{ say(chapter.title) }}</h2>
    <p v-if="chapter.finding" class="callout" :data-tone="chapter.finding.isHarmful ? 'fail' : 'not-applicable'">
      <strong>{{ say(chapter.finding.text) }}</strong>
    </p>
    <FigureTable v-if="chapter.lines.length > 0" :rows="chapter.lines" />
    <ProblemLinks :problems="chapter.problems" />
    <slot />
    <RemarkList :remarks="chapter.remarks" />
  </section>
</template>
