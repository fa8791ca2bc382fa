<script setup lang="ts">
import { hitTexts } from '../../../../core/review/energy-models/hits/texts.ts';
import { RouterLink } from 'vue-router';
import { numberOf, stateOf } from '../../../../core/review/findings/thread.ts';
import type { Thing } from '../../../../core/review/project.ts';
import { linkTo } from '../../../links.ts';
import { useProject } from '../../../stores/project.ts';
import { useTexts } from '../../../use-texts.ts';
import StateMark from '../../findings/StateMark.vue';

defineProps<{ finding: Thing }>();
const project = useProject();
const t = useTexts(hitTexts);
</script>

<template>
  <span class="row finding">
    <RouterLink :to="linkTo(project.stored, { thingId: finding.id })">
      {{ t('finding', { number: numberOf(finding) }) }}
    </RouterLink>
    <StateMark :state="stateOf(project.stored, finding)" class="small" />
  </span>
</template>

<style scoped>
.finding {
  white-space: nowrap;
}
</style>
