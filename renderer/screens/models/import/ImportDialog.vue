<script setup lang="ts">
import { computed, onBeforeUnmount, reactive, ref, watch } from 'vue';
import { nameProgram } from '../../../../core/review/energy-models/browser/report.ts';
import { addSubmission } from '../../../../core/review/energy-models/build.ts';
import { findSameFile, takeRows } from '../../../../core/review/energy-models/import/apply.ts';
import { planImport } from '../../../../core/review/energy-models/import/plan.ts';
import { isTickedAtFirst, type Row } from '../../../../core/review/energy-models/import/rows.ts';
import { currentModel, currentSubmission } from '../../../../core/review/energy-models/read.ts';
import { wordWarning } from '../../../../core/review/energy-models/warnings.ts';
import ModalDialog from '../../../components/ModalDialog.vue';
import { storeFile } from '../../../evidence/files.ts';
import { useNotices } from '../../../stores/notices.ts';
import { useProject } from '../../../stores/project.ts';
import { useReview } from '../../../stores/review.ts';
import { useSay, useTexts } from '../../../use-texts.ts';
import ImportRows from './ImportRows.vue';
import { modelFilesTexts } from './texts.ts';
import type { Offered } from './use-importing.ts';

const { offered } = defineProps<{ offered: Offered }>();
const emit = defineEmits<{ close: [] }>();
const project = useProject();
const review = useReview();
const notices = useNotices();
const say = useSay();
const t = useTexts(modelFilesTexts);

const formerCase = currentModel(project.stored)?.source.caseName;
const caseIndex = ref(
  Math.max(
    0,
    offered.cases.findIndex(({ source }) => source.caseName === formerCase),
  ),
);
const model = computed(() => offered.cases[caseIndex.value]);
const plan = computed(() => model.value && planImport(project.stored, review.schemes, model.value, offered.fileName));
const latest = computed(() => currentSubmission(project.stored));
const same = computed(() =>
  offered.file ? model.value && findSameFile(project.stored, offered.file.sha256, model.value) : latest.value,
);
/** The submission that the values come from, where no new one is needed. */
const reused = computed(() => (same.value === latest.value ? same.value : undefined));

/** By state too, so that a tick never reaches a value that another window has typed since. */
const choices = reactive(new Map<string, boolean>());
const choiceKey = ({ id, state }: Row) => `${id} ${state}`;
const ticked = computed(
  () => plan.value?.rows.filter((row) => choices.get(choiceKey(row)) ?? isTickedAtFirst(row)) ?? [],
);
const tick = (row: Row, isOn: boolean) => choices.set(choiceKey(row), isOn);
watch(caseIndex, () => choices.clear());

const isStoring = ref(false);
const failure = ref<string>();
let isOpen = true;
onBeforeUnmount(() => (isOpen = false));

function apply(original: string | undefined): void {
  const [chosen, planned, rows, known] = [model.value, plan.value, ticked.value, reused.value];
  if (!isOpen || !chosen || !planned) return;
  const from = { ...project.stamp(), fileName: offered.fileName, original, caseName: chosen.source.caseName };
  project.build((draft) => takeRows(draft, known?.thing ?? addSubmission(draft, chosen, from), planned, rows));
  notices.tell(t(known ? 'taken' : 'done', { count: rows.length }));
  emit('close');
}

async function submit(): Promise<void> {
  if (isStoring.value) return;
  isStoring.value = true;
  try {
    apply(offered.file && !reused.value ? await storeFile(offered.file.bytes) : undefined);
  } catch (error) {
    failure.value = notices.describe(error);
  } finally {
    isStoring.value = false;
  }
}
</script>

<template>
  <ModalDialog
    :title="t(offered.file ? 'dialog.title' : 'dialog.take')"
    :description="t('dialog.help')"
    :action="t(reused ? 'takeValues' : 'dialog.import')"
    :busy="isStoring || (reused !== undefined && ticked.length === 0)"
    @close="emit('close')"
    @submit="submit"
  >
    <div v-if="model && plan" class="model-import">
      <div class="side stack scroll" tabindex="0">
        <div>
          <strong class="prose">{{ offered.fileName }}</strong>
          <p class="muted">{{ say(nameProgram(model.source)) }}</p>
          <p v-if="offered.cases.length === 1 && model.source.caseName" class="muted prose">
            {{ t('case', { name: model.source.caseName }) }}
          </p>
        </div>
        <div v-if="offered.cases.length > 1" class="labelled">
          <select v-model="caseIndex" class="control" :aria-label="t('dialog.case')" :disabled="isStoring">
            <option v-for="({ source }, index) in offered.cases" :key="index" :value="index">
              {{ source.caseName ?? t('dialog.caseNumber', { number: index + 1 }) }}
            </option>
          </select>
          <p class="muted small">{{ t('dialog.cases', { count: offered.cases.length }) }}</p>
        </div>
        <p v-if="failure" class="callout prose" data-tone="fail" role="alert">{{ failure }}</p>
        <p v-if="same && offered.file" class="callout" data-tone="incomplete" role="status">
          {{ t(reused ? 'dialog.sameAsLatest' : 'dialog.sameAsOlder', { number: same.number }) }}
        </p>
        <section v-if="model.warnings.length > 0" class="callout stack tight small" data-tone="needs-decision">
          <h3>{{ t('warnings', { count: model.warnings.length }) }}</h3>
          <p v-for="(warning, index) in model.warnings" :key="index" class="prose">{{ wordWarning(say, warning) }}</p>
        </section>
        <section v-if="plan.notes.length > 0" class="stack tight small">
          <h3>{{ t('dialog.notes') }}</h3>
          <p v-for="(note, index) in plan.notes" :key="index" class="muted prose">{{ say(note) }}</p>
        </section>
      </div>
      <ImportRows :plan="plan" :ticked="ticked" @tick="tick" @reset="choices.clear()" />
    </div>
  </ModalDialog>
</template>

<style>
.modal:has(.model-import) {
  width: min(1180px, 96vw);
}
</style>

<style scoped>
.model-import {
  display: grid;
  grid-template: minmax(0, 1fr) / 270px minmax(0, 1fr);
  gap: var(--s4);
  height: clamp(240px, 92vh - 176px, 760px);
}

.side > * {
  flex: none;
}
</style>
