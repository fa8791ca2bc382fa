<script setup lang="ts">
import { FolderOpen } from '@lucide/vue';
import { useEventListener, useFileDialog } from '@vueuse/core';
import { computed, ref, shallowRef } from 'vue';
import {
  hasReadings,
  importAsNewTest,
  importIntoTest,
  whyNotInto,
} from '../../../core/formats/readings/add-to-project.ts';
import { LARGEST_FILE_BYTES, type Answers, type Source } from '../../../core/formats/readings/types.ts';
import type { Direction } from '../../../core/physics/airtightness/types.ts';
import { airtightnessTests } from '../../../core/review/airtightness/fields.ts';
import { LONGEST_LINE } from '../../../core/review/check-value.ts';
import { labelThing } from '../../../core/review/lists.ts';
import type { Thing } from '../../../core/review/project.ts';
import ModalDialog from '../../components/ModalDialog.vue';
import { useNotices } from '../../stores/notices.ts';
import { useProject } from '../../stores/project.ts';
import { useReview } from '../../stores/review.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import ImportPreview from './ImportPreview.vue';
import ImportQuestions from './ImportQuestions.vue';
import ImportResult from './ImportResult.vue';
import ImportSettings from './ImportSettings.vue';
import { readingsFileIn } from './offers.ts';
import { importTexts } from './texts.ts';
import { useProposal } from './use-proposal.ts';

/** `direction` is that of the grid which the text was pasted into. */
const { test, offered, direction } = defineProps<{ test?: Thing; offered?: File | string; direction?: Direction }>();
const emit = defineEmits<{ close: []; imported: [testId: string] }>();
const project = useProject();
const review = useReview();
const notices = useNotices();
const say = useSay();
const t = useTexts(importTexts);
const source = shallowRef<Source>();
const answers = shallowRef<Answers>({});
const { proposal, refusal, isBusy } = useProposal(source, answers);
const picker = useFileDialog({ multiple: false, reset: true });
const imported = computed(() => proposal.value?.test);
const chosenInto = ref<boolean>();
/** A reported figure with no readings is of use only beside those of the open test. */
const suitsOpen = computed(
  () =>
    test !== undefined &&
    (direction !== undefined || imported.value?.series.length === 0 || !hasReadings(project.stored, test)),
);
const intoOpen = computed({ get: () => chosenInto.value ?? suitsOpen.value, set: (into) => (chosenInto.value = into) });
const target = computed(() => (intoOpen.value ? test : undefined));
const fileName = computed(() => (source.value && 'name' in source.value ? source.value.name : undefined));
const text = computed(() => (source.value && 'text' in source.value ? source.value.text : ''));
const obstacle = computed(
  () => target.value && imported.value && whyNotInto(project.stored, target.value, imported.value),
);

function use(next: Source | undefined): void {
  answers.value = { direction: next && 'text' in next ? direction : undefined };
  source.value = next;
}

function take(given: File | string | undefined): void {
  if (typeof given === 'string') use(given === '' ? undefined : { text: given });
  else {
    // One byte past the limit is enough for the reader to refuse it.
    const opening = given?.slice(0, LARGEST_FILE_BYTES + 1).arrayBuffer();
    opening?.then((buffer) => use({ name: given?.name ?? '', bytes: new Uint8Array(buffer) }), notices.report);
  }
}

function answer(more: Answers): void {
  // Columns and lines are those of one sheet, split one way.
  const forgotten =
    'sheet' in more || 'separator' in more
      ? { columns: undefined, units: undefined, skipLines: undefined, test: undefined }
      : {};
  answers.value = { ...answers.value, ...forgotten, ...more };
}

function submit(): void {
  const [found, into] = [imported.value, target.value];
  if (!found || isBusy.value || obstacle.value) return;
  const name = (answers.value.test ?? fileName.value?.replace(/\.\w+$/, ''))
    ?.slice(0, LONGEST_LINE)
    .toWellFormed()
    .trim();
  const asNew = { ...found, method: found.method ?? review.scheme?.testMethod };
  const { id } = project.build((draft) =>
    into ? importIntoTest(draft, found, into) : importAsNewTest(draft, asNew, name === '' ? undefined : name),
  );
  notices.tell(t('imported', { count: found.series.flatMap(({ points }) => points).length }));
  emit('imported', id);
  emit('close');
}

function onDrop(event: DragEvent): void {
  if (!event.dataTransfer?.files.length) return;
  event.preventDefault();
  take(readingsFileIn(event.dataTransfer));
}

function onPaste(event: ClipboardEvent): void {
  const pasted = event.target instanceof HTMLTextAreaElement ? undefined : event.clipboardData?.getData('text/plain');
  take(readingsFileIn(event.clipboardData) ?? (pasted === '' ? undefined : pasted));
}

picker.onChange((files) => take(files?.[0]));
useEventListener('drop', onDrop, { capture: true });
useEventListener('paste', onPaste);
take(offered);
</script>

<template>
  <ModalDialog
    :title="t('title')"
    :description="t('help')"
    :action="t('import')"
    :busy="isBusy || !imported || obstacle !== undefined"
    @close="emit('close')"
    @submit="submit"
  >
    <div class="readings-import" :class="{ wide: proposal?.rows.length }" :aria-busy="isBusy">
      <div class="side stack tight scroll">
        <div class="row wrap">
          <button type="button" class="button" @click="picker.open()">
            <FolderOpen :size="16" aria-hidden="true" />{{ t('chooseFile') }}
          </button>
          <button v-if="fileName" type="button" class="button quiet" @click="use(undefined)">
            {{ t('pasteInstead') }}
          </button>
        </div>
        <strong v-if="fileName" class="prose">{{ fileName }}</strong>
        <textarea
          v-else
          class="control pasted small"
          wrap="off"
          spellcheck="false"
          :aria-label="t('pasted')"
          :placeholder="t('pasted')"
          :value="text"
          @input="take(($event.target as HTMLTextAreaElement).value)"
        />
        <div v-if="isBusy && !proposal" class="row muted" role="status">
          {{ t('reading') }}
          <button type="button" class="button quiet" @click="use(undefined)">{{ t('stop') }}</button>
        </div>
        <div v-if="refusal.length > 0" class="callout prose" data-tone="fail" role="alert">
          <p v-for="(line, index) in refusal" :key="index">{{ say(line) }}</p>
        </div>
        <template v-if="proposal">
          <ImportQuestions :proposal="proposal" :answers="answers" @answer="answer" />
          <ImportResult v-if="imported" :imported="imported" />
          <label v-if="test && imported" class="labelled">
            <span>{{ t('into') }}</span>
            <select v-model="intoOpen" class="control">
              <option :value="false">{{ t('newTest') }}</option>
              <option :value="true">{{ say(labelThing(project.stored, airtightnessTests, test)) }}</option>
            </select>
          </label>
          <p v-if="obstacle" class="problem" role="alert">{{ say(obstacle) }}</p>
          <p v-else-if="target && imported" class="muted small">{{ t('intoHelp') }}</p>
        </template>
      </div>
      <div v-if="proposal?.rows.length" class="main stack tight">
        <ImportSettings :proposal="proposal" :answers="answers" @answer="answer" />
        <ImportPreview :proposal="proposal" :answers="answers" @answer="answer" />
      </div>
    </div>
  </ModalDialog>
</template>

<style>
.modal:has(.readings-import.wide) {
  width: min(1180px, 96vw);
}
</style>

<style scoped>
.wide {
  display: grid;
  grid-template: minmax(0, 1fr) / 340px minmax(0, 1fr);
  gap: var(--s4);
  height: clamp(240px, 92vh - 176px, 640px);
}

.side > * {
  flex: none;
}

textarea.pasted {
  height: 160px;
  field-sizing: fixed;
}

.wide textarea.pasted {
  height: 72px;
}
</style>
