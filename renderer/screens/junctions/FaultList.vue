<script setup lang="ts">
import { computed } from 'vue';
import { redrawnWarning } from '../../../core/charts/junction/figures.ts';
import type { JunctionAssessment } from '../../../core/review/junctions/assess.ts';
import { junctionTexts } from '../../../core/review/junctions/texts.ts';
import type { Target } from '../../../core/review/project.ts';
import { targetId } from '../../../core/review/trace.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import { junctionScreenTexts } from './texts.ts';

const MOST_SHOWN = 4;

const { assessment } = defineProps<{ assessment: JunctionAssessment }>();
const emit = defineEmits<{ reveal: [target: Target]; confirm: [] }>();
const say = useSay();
const t = useTexts(junctionScreenTexts);
const faults = computed(() => {
  const all = [...assessment.faults, ...(assessment.template?.faults ?? []), ...assessment.flanking.faults];
  return [...new Map(all.map((fault, index) => [fault.target.list ? index : targetId(fault.target), fault])).values()];
});
const warnings = computed(() => [
  ...(assessment.state === 'out-of-date' ? [junctionTexts.say('fault.outOfDate')] : []),
  ...assessment.warnings.map(({ text }) => text),
  ...[redrawnWarning(assessment) ?? []].flat(),
]);
</script>

<template>
  <div v-if="faults.length > 0" class="callout" data-tone="fail" data-faults>
    <p v-for="({ text, target }, index) in faults.slice(0, MOST_SHOWN)" :key="index">
      <button type="button" @click="emit('reveal', target)">{{ say(text) }}</button>
    </p>
    <p v-if="faults.length > MOST_SHOWN">{{ t('moreFaults', { count: faults.length - MOST_SHOWN }) }}</p>
    <div v-if="assessment.confirmation" class="row confirm">
      <span class="grow small">{{ t('confirmHelp') }}</span>
      <button type="button" class="button" @click="emit('confirm')">{{ t('confirm') }}</button>
    </div>
  </div>
  <div v-if="warnings.length > 0" class="callout small" data-tone="incomplete">
    <p v-for="(text, index) in warnings" :key="index">{{ say(text) }}</p>
  </div>
</template>

<style scoped>
.callout {
  color: var(--tone);
}

.confirm span {
  color: var(--ink);
}

p button {
  min-height: 24px;
  text-align: start;
  text-decoration: underline;
}
</style>
