<script setup lang="ts">
import { computed } from 'vue';
import type { ProjectBalance } from '../../../../core/review/balances/balance.ts';
import { assumptionsOf } from '../../../../core/review/balances/figures.ts';
import { OVERRIDES, SUPPLEMENTS } from '../../../../core/review/balances/forms.ts';
import { carryOverrides, hasOverrides, sheetOf } from '../../../../core/review/balances/sheet.ts';
import { balanceTexts } from '../../../../core/review/balances/texts.ts';
import { submissionBefore } from '../../../../core/review/energy-models/read.ts';
import { useProject } from '../../../stores/project.ts';
import { useSay, useTexts } from '../../../use-texts.ts';
import { useSubmission } from '../use-submission.ts';
import OverridesCard from './OverridesCard.vue';
import { balanceScreenTexts } from './texts.ts';

const { balance } = defineProps<{ balance: ProjectBalance }>();
const project = useProject();
const submission = useSubmission();
const say = useSay();
const t = useTexts(balanceScreenTexts);
const assumptions = computed(() => assumptionsOf(balance));
const earlier = computed(() => {
  const before = submission.value && submissionBefore(project.stored, submission.value);
  const isOffered = before && !hasOverrides(sheetOf(project.stored, submission.value));
  return isOffered && hasOverrides(sheetOf(project.stored, before)) ? before : undefined;
});

function carry(): void {
  const [from, to] = [earlier.value, submission.value];
  if (to) project.build((draft) => carryOverrides(draft, from, to));
}
</script>

<template>
  <div v-if="earlier">
    <button type="button" class="button" @click="carry">{{ t('carry', { model: earlier.label }) }}</button>
  </div>
  <OverridesCard :form="OVERRIDES" :balance="balance" />
  <section v-if="assumptions.length > 0" class="card">
    <header class="padded">
      <h2>{{ say(balanceTexts.say('assumed')) }}</h2>
    </header>
    <ul class="ruled">
      <li v-for="({ name, value, why, basis }, at) in assumptions" :key="at" class="row">
        <div class="grow">
          <p v-if="name" class="name">{{ say(name) }}</p>
          <p :class="{ 'muted small': name }">{{ say(why) }}</p>
        </div>
        <span v-if="value" class="figure">{{ say(value) }}</span>
        <span class="basis"
          ><span class="tag">{{ say(basis) }}</span></span
        >
      </li>
    </ul>
  </section>
  <template v-if="balance.from === 'model'">
    <OverridesCard v-for="form in SUPPLEMENTS" :key="form.id" :form="form" :balance="balance" />
  </template>
</template>

<style scoped>
li {
  gap: var(--s4);
  padding: var(--s2) var(--s4);
}

.name {
  font-weight: 550;
}

.figure {
  white-space: nowrap;
}

.basis {
  flex: none;
  min-width: 140px;
  text-align: end;
}
</style>
