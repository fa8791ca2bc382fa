<script setup lang="ts">
import { computed, nextTick, ref, shallowRef, useTemplateRef } from 'vue';
import { RouterLink } from 'vue-router';
import { model } from '../../../core/product.ts';
import { building } from '../../../core/review/building.ts';
import { describeAward } from '../../../core/review/certificate.ts';
import { LONGEST_TEXT } from '../../../core/review/check-value.ts';
import { labelCell } from '../../../core/review/describe-change.ts';
import type { Evaluation } from '../../../core/review/evaluate.ts';
import type { Target } from '../../../core/review/project.ts';
import { signOffState } from '../../../core/review/sign-off/state.ts';
import { signOffTexts } from '../../../core/review/sign-off/texts.ts';
import type { CertificateRow } from '../../../electron/services/register.ts';
import { api, ApiError, ask } from '../../api/client.ts';
import BlockerList from '../../components/BlockerList.vue';
import ModalDialog from '../../components/ModalDialog.vue';
import { linkTo } from '../../links.ts';
import { useProject } from '../../stores/project.ts';
import { useRejected } from '../../stores/rejected.ts';
import { useSettings } from '../../stores/settings.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import SignOffLine from '../overview/SignOffLine.vue';
import { documentsTexts } from './texts.ts';

/** With `toSupersede` it issues anew even on unchanged inputs, and needs a reason. */
const { evaluation, standing, toSupersede } = defineProps<{
  evaluation: Evaluation;
  standing: readonly CertificateRow[];
  toSupersede: CertificateRow | undefined;
}>();
const emit = defineEmits<{ close: []; issued: [certificate: { id: string; number: string }] }>();
const project = useProject();
const settings = useSettings();
const rejected = useRejected();
const say = useSay();
const t = useTexts(documentsTexts);
const isBusy = ref(false);
const refusal = shallowRef<ApiError>();
const reason = ref('');
const lacksReason = ref(false);
const passphrase = ref('');
const passphraseProblem = ref<{ text: string; isWrong: boolean }>();
const passphraseInput = useTemplateRef<HTMLElement>('secret');
const signOff = computed(() => signOffState(project.stored, evaluation.scheme.id, settings.values?.reviewerName ?? ''));
const issues = computed(() => evaluation.issues);
const numbers = computed(() => standing.map(({ number }) => number));

const subject = computed(() => ({
  award: describeAward(evaluation) ?? evaluation.scheme.name,
  project: evaluation.facts.get(building.name) ?? '',
  reviewer: settings.values?.reviewerName ?? '',
  office: settings.values?.officeName ?? '',
}));

function labelOf({ thingId, key = '' }: Target): string {
  return say(labelCell(model, project.stored, { thingId, key, kind: project.stored.things.get(thingId)?.kind ?? '' }));
}

async function send() {
  const id = (toSupersede ?? standing[0])?.id;
  const json = {
    schemeId: evaluation.scheme.id,
    passphrase: passphrase.value || undefined,
    supersede: id !== undefined && reason.value.trim() !== '' ? { id, reason: reason.value } : undefined,
  };
  passphrase.value = '';
  await project.drain();
  return ask(api.projects[':id'].certificates.$post({ param: project.param, json }));
}

async function issue(): Promise<void> {
  lacksReason.value = toSupersede !== undefined && reason.value.trim() === '';
  if (lacksReason.value) return;
  isBusy.value = true;
  try {
    emit('issued', await send());
  } catch (error) {
    if (!(error instanceof ApiError) || error.message === '') throw error;
    const isWrong = error.code === 'signing:wrongPassphrase';
    if (isWrong || error.code === 'signing:needsPassphrase') await askForPassphrase(error.message, isWrong);
    else refusal.value = error;
  } finally {
    isBusy.value = false;
  }
}

async function askForPassphrase(text: string, isWrong: boolean): Promise<void> {
  passphraseProblem.value = { text, isWrong };
  await nextTick();
  passphraseInput.value?.focus();
}
</script>

<template>
  <ModalDialog
    v-if="!evaluation.certifiable"
    :title="t('refused', { issues })"
    :description="t('refusedBlockers')"
    @close="emit('close')"
  >
    <BlockerList class="reasons card scroll" :blockers="evaluation.blockers" />
  </ModalDialog>
  <ModalDialog
    v-else-if="rejected.inProject.length > 0"
    :title="t('refused', { issues })"
    :description="t('refusedRejected')"
    @close="emit('close')"
  >
    <ul class="reasons card scroll">
      <li v-for="({ target, text }, index) in rejected.inProject" :key="index" class="row">
        <RouterLink class="link-row grow" :to="linkTo(project.stored, target)">
          <span class="grow">{{ labelOf(target) }}</span>
          <span class="problem">{{ text }}</span>
        </RouterLink>
        <!-- The only way out for text in a field that no longer applies, and so is not on show. -->
        <button type="button" class="button quiet" @click="rejected.forget(target)">{{ t('discard') }}</button>
      </li>
    </ul>
  </ModalDialog>
  <ModalDialog
    v-else-if="settings.values?.requireSignOff && signOff.state !== 'valid'"
    :title="t('refused', { issues })"
    :description="say(signOffTexts.say('required'))"
    @close="emit('close')"
  >
    <SignOffLine :found="signOff" />
    <RouterLink :to="{ name: 'overview' }">{{ t('toSignOff') }}</RouterLink>
  </ModalDialog>
  <ModalDialog
    v-else-if="refusal"
    :title="t('refused', { issues })"
    :description="refusal.message"
    @close="emit('close')"
  >
    <ul class="reasons scroll">
      <li v-for="(detail, index) in refusal.details" :key="index">{{ detail }}</li>
    </ul>
  </ModalDialog>
  <ModalDialog
    v-else
    :title="toSupersede ? t('supersede', { number: toSupersede.number, issues }) : t('issue', { issues })"
    :description="t('issueHelp')"
    :action="t('confirm')"
    :busy="isBusy"
    @close="emit('close')"
    @submit="issue"
  >
    <p class="prose">{{ t('issueFor', subject) }}</p>
    <SignOffLine v-if="signOff.state !== 'none'" :found="signOff" />
    <template v-if="standing.length > 0">
      <p>{{ t('issueSupersedes', { numbers, count: numbers.length, issues }) }}</p>
      <label class="labelled">
        <span>{{ t(toSupersede ? 'reason' : 'optionalReason') }}</span>
        <textarea
          v-model="reason"
          class="control"
          :maxlength="LONGEST_TEXT"
          :aria-invalid="lacksReason"
          @input="lacksReason = false"
        />
        <span v-if="lacksReason" class="problem" role="alert">{{ t('needsReason') }}</span>
        <span v-else class="muted small">{{ t('reasonHelp') }}</span>
      </label>
    </template>
    <label v-if="passphraseProblem" class="labelled">
      <span>{{ t('passphrase') }}</span>
      <input
        ref="secret"
        v-model="passphrase"
        type="password"
        class="control"
        autocomplete="off"
        :aria-invalid="passphraseProblem.isWrong"
      />
      <span :class="passphraseProblem.isWrong ? 'problem' : 'muted small'" role="alert">{{
        passphraseProblem.text
      }}</span>
    </label>
  </ModalDialog>
</template>

<style scoped>
.reasons {
  max-height: 56vh;
}
</style>
