<script setup lang="ts">
import { RouterLink } from 'vue-router';
import type { Problem } from '../../../core/review/assemblies/assess.ts';
import { targetId } from '../../../core/review/trace.ts';
import { focusTarget, linkTo } from '../../links.ts';
import { useProject } from '../../stores/project.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import { assembliesScreenTexts } from './texts.ts';

const { problems, most = 6 } = defineProps<{ problems: readonly Problem[]; most?: number }>();
const project = useProject();
const say = useSay();
const t = useTexts(assembliesScreenTexts);
</script>

<template>
  <ul
    v-if="problems.length > 0"
    class="callout small"
    :data-tone="problems.some(({ kind }) => kind === 'refused') ? 'fail' : 'incomplete'"
  >
    <li v-for="{ target, text } in problems.slice(0, most)" :key="targetId(target)">
      <RouterLink :to="linkTo(project.stored, target)" @click="focusTarget(target)">{{ say(text) }}</RouterLink>
    </li>
    <li v-if="problems.length > most" class="muted">{{ t('moreProblems', { count: problems.length - most }) }}</li>
  </ul>
</template>

<style scoped>
a {
  display: block;
  padding-block: 3px;
  color: var(--tone);
  overflow-wrap: anywhere;
  text-decoration: underline;
}
</style>
