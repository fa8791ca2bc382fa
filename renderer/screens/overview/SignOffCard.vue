<script setup lang="ts">
import { UserCheck } from '@lucide/vue';
import { computed, ref } from 'vue';
import { Refusal } from '../../../core/base/refusal.ts';
import { LONGEST_LINE, LONGEST_TEXT } from '../../../core/review/check-value.ts';
import type { Evaluation } from '../../../core/review/evaluate.ts';
import { signOffState } from '../../../core/review/sign-off/state.ts';
import { addSignOff } from '../../../core/review/sign-off/write.ts';
import ModalDialog from '../../components/ModalDialog.vue';
import { useProject } from '../../stores/project.ts';
import { useSettings } from '../../stores/settings.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import SignOffLine from './SignOffLine.vue';
import { overviewTexts } from './texts.ts';

const { evaluation } = defineProps<{ evaluation: Evaluation }>();
const project = useProject();
const settings = useSettings();
const say = useSay();
const t = useTexts(overviewTexts);
const typed = ref<{ by: string; remark: string; problem?: string }>();
const found = computed(() => signOffState(project.stored, evaluation.scheme.id, settings.values?.reviewerName ?? ''));
// The second reviewer's own laptop may not have the setting.
const isShown = computed(() => evaluation.certifiable || found.value.state !== 'none');

function signOff(): void {
  if (!typed.value) return;
  const { by, remark } = typed.value;
  try {
    project.build((draft) => addSignOff(draft, evaluation.scheme, { ...project.stamp(), by, remark }));
    typed.value = undefined;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    typed.value = { by, remark, problem: say(error.reason) };
  }
}
</script>

<template>
  <section v-if="isShown" class="card padded row" :aria-label="t('secondReviewer')">
    <p v-if="found.state === 'none' && !settings.values?.requireSignOff" class="grow muted">
      {{ t('signOffOptional') }}
    </p>
    <SignOffLine v-else class="grow" :found="found" />
    <button v-if="evaluation.certifiable" type="button" class="button" @click="typed = { by: '', remark: '' }">
      <UserCheck :size="16" aria-hidden="true" />{{ t('signOff') }}
    </button>
    <p v-else class="muted small">{{ t('signOffLater') }}</p>
    <ModalDialog
      v-if="typed"
      :title="t('signOffTitle')"
      :description="t('signOffHelp')"
      :action="t('signOff')"
      @close="typed = undefined"
      @submit="signOff"
    >
      <label class="labelled">
        <span>{{ t('signOffName') }}</span>
        <input
          v-model="typed.by"
          class="control"
          :maxlength="LONGEST_LINE"
          :aria-invalid="typed.problem !== undefined"
          @input="typed.problem = undefined"
        />
        <span v-if="typed.problem" class="problem" role="alert">{{ typed.problem }}</span>
        <span v-else class="muted small">{{ t('signOffNameHelp') }}</span>
      </label>
      <label class="labelled">
        <span>{{ t('signOffRemark') }}</span>
        <textarea v-model="typed.remark" class="control" :maxlength="LONGEST_TEXT" />
      </label>
    </ModalDialog>
  </section>
</template>
