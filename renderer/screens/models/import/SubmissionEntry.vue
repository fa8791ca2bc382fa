<script setup lang="ts">
import { Download, Trash2 } from '@lucide/vue';
import { computed } from 'vue';
import { removeThing } from '../../../../core/review/changes.ts';
import { submission } from '../../../../core/review/energy-models/fields.ts';
import { nameProgram } from '../../../../core/review/energy-models/browser/report.ts';
import type { Submission } from '../../../../core/review/energy-models/read.ts';
import { wordWarning } from '../../../../core/review/energy-models/warnings.ts';
import { readField, type TextField } from '../../../../core/review/fields.ts';
import { labelRound } from '../../../../core/review/findings/rounds.ts';
import { targetId } from '../../../../core/review/trace.ts';
import { api, ask } from '../../../api/client.ts';
import { deliver } from '../../../api/deliver.ts';
import { useNotices } from '../../../stores/notices.ts';
import { useProject } from '../../../stores/project.ts';
import { useSettings } from '../../../stores/settings.ts';
import { useSay, useTexts } from '../../../use-texts.ts';
import IconButton from '../../physics/IconButton.vue';
import { modelFilesTexts } from './texts.ts';
import { useImporting } from './use-importing.ts';

const { entry } = defineProps<{ entry: Submission; isLatest: boolean }>();
const project = useProject();
const settings = useSettings();
const notices = useNotices();
const importing = useImporting();
const say = useSay();
const t = useTexts(modelFilesTexts);
const read = (field: TextField) => readField(entry.thing, field);
const title = computed(() => t('number', { number: entry.number }));
const original = computed(() => read(submission.original));

const contents = computed(() => {
  const name = read(submission.caseName);
  return [entry.model && say(nameProgram(entry.model.source)), name && t('case', { name })].filter(Boolean).join(' · ');
});

const arrival = computed(() => {
  const [instant, by] = [read(submission.importedAt), read(submission.importedBy)];
  const roundId = readField(entry.thing, submission.round);
  const at = instant && settings.translator.dateTime(instant);
  return [
    at && (by ? t('importedBy', { at, by }) : t('imported', { at })),
    roundId && say(labelRound(project.stored, roundId)),
    original.value === undefined && t('noOriginal'),
  ]
    .filter(Boolean)
    .join(' · ');
});

async function save(sha256: string): Promise<void> {
  const json = { name: entry.fileName };
  deliver(await ask(api.evidence[':sha256{[0-9a-f]{64}}'].save.$post({ param: { sha256 }, json })));
}

function remove(): void {
  notices.tell(t('removed', { model: title.value }));
  project.commit([removeThing(entry.thing)]);
}
</script>

<template>
  <li :data-target="targetId({ thingId: entry.id })">
    <div>
      <strong>{{ title }}</strong>
      <p v-if="isLatest">
        <span class="tag">{{ t('latest') }}</span>
      </p>
    </div>
    <div class="stack tight">
      <div class="prose">
        <strong>{{ entry.fileName }}</strong>
        <p>{{ contents }}</p>
        <p class="muted small">{{ arrival }}</p>
      </div>
      <p v-if="entry.problem" class="callout prose" data-tone="fail" role="alert">{{ say(entry.problem) }}</p>
      <details v-else-if="entry.model?.warnings.length" class="callout" data-tone="needs-decision" :open="isLatest">
        <summary>{{ t('warnings', { count: entry.model.warnings.length }) }}</summary>
        <p v-for="(warning, index) in entry.model.warnings" :key="index" class="prose small">
          {{ wordWarning(say, warning) }}
        </p>
      </details>
    </div>
    <div class="row actions">
      <button
        v-if="isLatest && entry.model"
        type="button"
        class="button"
        @click="importing.offered = { fileName: entry.fileName, cases: [entry.model] }"
      >
        {{ t('takeValues') }}
      </button>
      <IconButton v-if="original" :icon="Download" :label="t('save', { model: title })" @click="save(original)" />
      <IconButton :icon="Trash2" :label="t('remove', { model: title })" @click="remove" />
    </div>
  </li>
</template>

<style scoped>
li {
  display: grid;
  grid-template-columns: 96px minmax(0, 1fr) minmax(220px, auto);
  align-items: start;
  gap: var(--s3);
  padding: var(--s3) var(--s2) var(--s3) var(--s4);
}

.actions {
  justify-content: end;
}

summary {
  font-weight: 550;
  cursor: pointer;
}

details p {
  margin-top: var(--s1);
}
</style>
