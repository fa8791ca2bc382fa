<script setup lang="ts">
import { computed } from 'vue';
import { RouterLink } from 'vue-router';
import type { ChecklistItem } from '../../../core/review/checklist.ts';
import type { Facts } from '../../../core/review/facts.ts';
import type { Assessment } from '../../../core/review/item-state.ts';
import { describeLack, describeReason, describeVerdict, traceItem } from '../../../core/review/items/explain.ts';
import { reviewTexts } from '../../../core/review/texts.ts';
import OutcomeMark from '../../components/OutcomeMark.vue';
import { linkTo } from '../../links.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import { checklistTexts } from './texts.ts';

/** `brief` leaves out the notes, which are the same for each dwelling. */
const { facts, item, assessment, isTicked, brief } = defineProps<{
  facts: Facts;
  item: ChecklistItem;
  assessment: Assessment;
  isTicked: boolean;
  brief: boolean;
}>();
const emit = defineEmits<{ attach: []; note: [] }>();
const say = useSay();
const t = useTexts(checklistTexts);
const outcome = computed(() => assessment.verdict?.outcome);
const conclusion = computed(() =>
  outcome.value === 'fail' ? describeReason(assessment) : describeVerdict(assessment.verdict),
);
const trace = computed(() => traceItem(facts, item));
const isSetAside = computed(() => assessment.state === 'not-applicable');
</script>

<template>
  <p v-if="outcome && conclusion && !isSetAside" class="remark small" :data-tone="outcome">
    <OutcomeMark :outcome="outcome" icon-only />
    <span>
      <span :class="{ wrong: outcome === 'fail' }">{{ say(conclusion) }}</span>
      <span v-for="(step, index) in brief ? [] : trace.steps" :key="index" class="muted step">
        {{ t('step', { label: step.label, value: step.value }) }}
      </span>
    </span>
  </p>
  <p v-if="assessment.lacks === 'document'" class="row wrap small" @mousedown.prevent>
    <OutcomeMark outcome="incomplete" icon-only />
    <span class="grow">{{ say(describeLack(assessment)) }}</span>
    <button type="button" class="button" @click.stop="emit('attach')">{{ t('attach') }}</button>
    <button type="button" class="button" @click.stop="emit('note')">{{ t('writeNote') }}</button>
  </p>
  <p v-else-if="assessment.lacks && trace.missing.length > 0" class="remark small">
    <OutcomeMark outcome="incomplete">{{ t('needs') }}</OutcomeMark>
    <span>
      <RouterLink
        v-for="({ label, target }, index) in trace.missing"
        :key="index"
        class="missing"
        :to="linkTo(facts.project, target)"
        >{{ say(label) }}</RouterLink
      >
    </span>
  </p>
  <p v-else-if="assessment.lacks && isTicked" class="remark small">
    <OutcomeMark outcome="incomplete" icon-only />{{ say(describeLack(assessment)) }}
  </p>
  <p v-for="(note, index) in brief || isSetAside ? [] : trace.notes" :key="index" class="muted small">
    <span class="tag">{{ say(reviewTexts.say(`note.${note.kind}`)) }}</span> {{ say(note.text) }}
  </p>
</template>

<style scoped>
.remark {
  display: flex;
  align-items: start;
  gap: var(--s2);
}

.wrong {
  color: var(--fail);
  font-weight: 620;
}

.step {
  margin-inline-start: var(--s2);
}

.missing {
  margin-inline-end: var(--s3);
  text-decoration: underline;
}
</style>
