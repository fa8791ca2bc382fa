<script setup lang="ts">
import { HardHat } from '@lucide/vue';
import { computed } from 'vue';
import { RouterLink } from 'vue-router';
import { readField } from '../../../core/review/fields.ts';
import { visit } from '../../../core/review/visits/fields.ts';
import { runningVisit } from '../../../core/review/visits/record.ts';
import { linkTo } from '../../links.ts';
import { useProject } from '../../stores/project.ts';
import { today } from '../../today.ts';
import { useTexts } from '../../use-texts.ts';
import { visitsScreenTexts } from './texts.ts';

const project = useProject();
const t = useTexts(visitsScreenTexts);
const running = computed(() => runningVisit(project.stored, project.stamp().by));
/** A visit that was left running would take in the next day's office work. */
const otherDay = computed(() => {
  const day = readField(running.value, visit.date);
  return day === today() ? undefined : day;
});
</script>

<template>
  <RouterLink
    v-if="running"
    class="button quiet badge"
    :data-tone="otherDay ? 'incomplete' : 'pass'"
    :to="linkTo(project.stored, { thingId: running.id })"
  >
    <HardHat :size="16" aria-hidden="true" />{{
      otherDay ? t('stillRunning', { day: { day: otherDay } }) : t('onSite')
    }}
  </RouterLink>
</template>

<style scoped>
.button.badge {
  background: var(--tone-soft);
  color: var(--tone);
}
</style>
