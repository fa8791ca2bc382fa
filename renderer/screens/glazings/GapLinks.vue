<script setup lang="ts">
import { RouterLink } from 'vue-router';
import type { MissingInput } from '../../../core/review/result.ts';
import { targetId } from '../../../core/review/trace.ts';
import { workingTexts } from '../../../core/review/working.texts.ts';
import { focusTarget, linkTo } from '../../links.ts';
import { useProject } from '../../stores/project.ts';
import { useSay } from '../../use-texts.ts';

defineProps<{ missing: readonly MissingInput[]; most: number }>();
const project = useProject();
const say = useSay();
</script>

<template>
  <ul class="small">
    <li v-for="{ target, label } in missing.slice(0, most)" :key="targetId(target)">
      <RouterLink :to="linkTo(project.stored, target)" @click="focusTarget(target)">{{ say(label) }}</RouterLink>
    </li>
    <li v-if="missing.length > most">{{ say(workingTexts.say('more', { count: missing.length - most })) }}</li>
  </ul>
</template>

<style scoped>
a {
  display: block;
  padding-block: 3px;
  overflow-wrap: anywhere;
  text-decoration: underline;
}
</style>
