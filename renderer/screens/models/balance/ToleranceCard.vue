<script setup lang="ts">
import { computed, useId } from 'vue';
import { office } from '../../../../core/review/balances/fields.ts';
import { asTolerance, describeTolerance } from '../../../../core/review/balances/figures.ts';
import { copyTolerance, toleranceOf } from '../../../../core/review/balances/sheet.ts';
import { Draft } from '../../../../core/review/draft.ts';
import { LIBRARY_ID } from '../../../../core/review/library.ts';
import { buildingOf } from '../../../../core/review/project.ts';
import { api, ask } from '../../../api/client.ts';
import CellInput from '../../../editing/CellInput.vue';
import { useNotices } from '../../../stores/notices.ts';
import { useProject } from '../../../stores/project.ts';
import { useSay, useTexts } from '../../../use-texts.ts';
import { fetchLibrary, useLibrary } from '../../office-tables/use-library.ts';
import { balanceScreenTexts } from './texts.ts';

const project = useProject();
const notices = useNotices();
const library = useLibrary();
const say = useSay();
const t = useTexts(balanceScreenTexts);
const id = useId();
const own = computed(() => toleranceOf(project.stored));
const offices = computed(() => library.value && toleranceOf(library.value));

function take(): void {
  const from = library.value;
  if (from) project.build((draft) => copyTolerance(draft, from));
}

async function save(): Promise<void> {
  const draft = new Draft(await fetchLibrary(), () => crypto.randomUUID(), project.stamp());
  copyTolerance(draft, project.stored);
  const json = { id: crypto.randomUUID(), changes: draft.changes };
  await ask(api.projects[':id'].edits.$post({ param: { id: LIBRARY_ID }, json }));
  library.value = draft.project;
  notices.tell(t('office.saved'));
}
</script>

<template>
  <section class="card padded row wrap">
    <label :for="id">{{ say(office.tolerance.label) }}</label>
    <CellInput :id="id" :thing="buildingOf(project.stored)" :field="office.tolerance" />
    <p class="grow small" :class="{ muted: own !== undefined }">
      {{ say(describeTolerance(own)) }} {{ own !== undefined && own === offices ? t('office.same') : '' }}
    </p>
    <template v-if="library && own !== offices">
      <button v-if="offices !== undefined" type="button" class="button" @click="take">
        {{ t('office.take', { tolerance: asTolerance(offices) }) }}
      </button>
      <button v-if="own !== undefined" type="button" class="button" @click="save().catch(notices.report)">
        {{ t('office.save') }}
      </button>
    </template>
  </section>
</template>

<style scoped>
label {
  font-weight: 550;
}

section :deep(.number) {
  width: 72px;
}

p {
  flex-basis: 220px;
}
</style>
