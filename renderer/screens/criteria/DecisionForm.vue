<script setup lang="ts">
import { useSessionStorage } from '@vueuse/core';
import { nextTick, ref, useTemplateRef } from 'vue';
import { setCell } from '../../../core/review/changes.ts';
import { LONGEST_TEXT } from '../../../core/review/check-value.ts';
import { REVIEW, type Decision } from '../../../core/review/project.ts';
import { decisionKey, type Result } from '../../../core/review/result.ts';
import { reviewTexts } from '../../../core/review/texts.ts';
import { useProject } from '../../stores/project.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import { criteriaTexts } from './texts.ts';

const { result, basis, schemeId } = defineProps<{ result: Result; basis: string; schemeId: string }>();
const project = useProject();
const say = useSay();
const t = useTexts(criteriaTexts);
/** A reason being written outlasts a look at another screen. */
const reason = useSessionStorage(`reason ${project.stored.id} ${schemeId} ${result.id}`, '');
const next = useTemplateRef<HTMLElement>('next');
const lacksReason = ref(false);

function store(decision: Decision | null): void {
  project.commit([setCell({ id: schemeId, kind: REVIEW }, decisionKey(result.id), decision)]);
  void nextTick(() => next.value?.focus());
}

function decide(outcome: Decision['outcome']): void {
  lacksReason.value = reason.value.trim() === '';
  if (!lacksReason.value) store({ outcome, reason: reason.value.trim(), basis, ...project.stamp() });
}
</script>

<template>
  <div v-if="result.decision" class="callout row" data-tone="needs-decision">
    <div class="grow">
      <strong>{{ t('decided', { by: result.decision.by, day: { day: result.decision.at } }) }}</strong>
      <p class="prose">{{ result.decision.reason }}</p>
    </div>
    <button ref="next" type="button" class="button" @click="store(null)">{{ t('withdraw') }}</button>
  </div>
  <div v-else class="callout stack tight" data-tone="needs-decision">
    <strong>{{ t('decide') }}</strong>
    <p class="small">{{ t('decideHelp') }}</p>
    <textarea
      ref="next"
      v-model="reason"
      class="control"
      :maxlength="LONGEST_TEXT"
      :aria-label="t('reason')"
      :placeholder="t('reason')"
      :aria-invalid="lacksReason"
    />
    <p v-if="lacksReason" class="problem" role="alert">{{ say(reviewTexts.say('value.needsReason')) }}</p>
    <div class="row">
      <button type="button" class="button" @click="decide('pass')">{{ t('accept') }}</button>
      <button type="button" class="button" @click="decide('fail')">{{ t('reject') }}</button>
    </div>
  </div>
</template>
