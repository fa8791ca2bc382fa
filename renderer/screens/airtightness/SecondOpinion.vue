<script setup lang="ts">
import { computed } from 'vue';
import { opinionTexts } from '../../../core/physics/airtightness/opinion-texts.ts';
import { model } from '../../../core/product.ts';
import type { TestAssessment } from '../../../core/review/airtightness/assess.ts';
import { AGREEMENT_OUTCOMES, recomputeReported } from '../../../core/review/airtightness/opinion.ts';
import { remarksOn, type Judgement } from '../../../core/review/airtightness/remarks.ts';
import type { Thing } from '../../../core/review/project.ts';
import OutcomeMark from '../../components/OutcomeMark.vue';
import { useProject } from '../../stores/project.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import { airtightnessScreenTexts } from './texts.ts';

const { test, assessment, judgements } = defineProps<{
  test: Thing;
  assessment: TestAssessment;
  judgements: readonly Judgement[];
}>();
const project = useProject();
const say = useSay();
const t = useTexts(opinionTexts);
const screen = useTexts(airtightnessScreenTexts);
const figures = computed(() => recomputeReported(model, project.stored, test, assessment));
const remarks = computed(() => remarksOn(project.stored, test, assessment, judgements));
</script>

<template>
  <section class="card" :aria-label="t('title')">
    <h2 class="card-head">{{ t('title') }}</h2>
    <ul class="ruled small">
      <li v-for="({ label, theirs, ours, state, explanation }, index) in figures" :key="index">
        <div class="grow">
          <strong>{{ say(label) }}</strong>
          <p class="figure">{{ ours ? screen('theirsAndOurs', { theirs, ours }) : say(theirs) }}</p>
          <p v-for="(line, at) in explanation" :key="at">{{ say(line) }}</p>
        </div>
        <OutcomeMark :outcome="AGREEMENT_OUTCOMES[state]" :size="14">{{ t(state) }}</OutcomeMark>
      </li>
      <li
        v-for="({ about, lines, isWarning, remedy }, index) in remarks"
        :key="`remark ${index}`"
        :class="{ warning: isWarning }"
      >
        <div class="grow">
          <strong v-if="about">{{ say(about) }}</strong>
          <p v-for="(line, at) in lines" :key="at">{{ say(line) }}</p>
        </div>
        <button v-if="remedy" type="button" class="button" @click="project.commit([remedy.change])">
          {{ say(remedy.label) }}
        </button>
      </li>
      <li v-if="figures.length === 0" class="muted">{{ screen('noReported') }}</li>
    </ul>
  </section>
</template>

<style scoped>
li {
  display: flex;
  align-items: start;
  gap: var(--s3);
  padding: var(--s2) var(--s4);
}

.warning {
  box-shadow: inset 3px 0 var(--open);
}
</style>
