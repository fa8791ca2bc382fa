<script setup lang="ts">
import type { Check } from '../../../core/physics/airtightness/types.ts';
import type { SeriesAssessment } from '../../../core/review/airtightness/assess.ts';
import { describeCheck } from '../../../core/review/airtightness/figures.ts';
import OutcomeMark from '../../components/OutcomeMark.vue';
import { useSay } from '../../use-texts.ts';

defineProps<{ checks: readonly Check[]; series: readonly SeriesAssessment[] }>();
const say = useSay();

function outcomeOf({ state, severity }: Check) {
  if (state === 'met') return 'pass';
  if (severity === 'invalid') return 'fail';
  return state === 'not-met' ? 'incomplete' : 'not-applicable';
}
</script>

<template>
  <ul class="ruled">
    <li v-for="(check, index) in checks" :key="index">
      <div class="grow">
        <strong>{{ say(describeCheck(check, series).label) }}</strong>
        <p>{{ say(check.reason) }}</p>
        <p class="muted">{{ [say(describeCheck(check).severity), say(describeCheck(check).trust)].join(' · ') }}</p>
      </div>
      <OutcomeMark :outcome="outcomeOf(check)" :size="14">{{ say(describeCheck(check).state) }}</OutcomeMark>
    </li>
  </ul>
</template>

<style scoped>
li {
  display: flex;
  align-items: start;
  gap: var(--s3);
  padding: var(--s2) var(--s4);
  font-size: var(--text-s);
}
</style>
