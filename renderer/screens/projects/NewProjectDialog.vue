<script setup lang="ts">
import { computed, reactive, ref, shallowRef } from 'vue';
import { useRouter } from 'vue-router';
import { model } from '../../../core/product.ts';
import { building } from '../../../core/review/building.ts';
import { setCell } from '../../../core/review/changes.ts';
import { checkValue } from '../../../core/review/check-value.ts';
import { Draft } from '../../../core/review/draft.ts';
import { Facts } from '../../../core/review/facts.ts';
import { officeVersion } from '../../../core/review/office-tables/state.ts';
import { takeTable } from '../../../core/review/office-tables/write.ts';
import { emptyProject } from '../../../core/review/project.ts';
import type { Scheme } from '../../../core/review/scheme.ts';
import { api, ask } from '../../api/client.ts';
import ModalDialog from '../../components/ModalDialog.vue';
import { editingTexts } from '../../editing/texts.ts';
import { useProject } from '../../stores/project.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import { fetchLibrary } from '../office-tables/use-library.ts';
import { projectsTexts } from './texts.ts';

const emit = defineEmits<{ close: [] }>();
const router = useRouter();
const project = useProject();
const say = useSay();
const t = useTexts(projectsTexts);
const id = crypto.randomUUID();
const name = ref('');
const scheme = shallowRef(model.schemes[0]);
const choices = reactive<Record<string, string | undefined>>({});
const wasSubmitted = ref(false);
const isBusy = ref(false);
const problem = computed(() =>
  name.value.trim() === '' ? projectsTexts.say('nameRequired') : checkValue(building.name, name.value.trim()),
);

/** An answer to a question that an earlier answer rules out is left out. */
function setUp({ id: schemeId, stage, setup }: Scheme) {
  const draft = new Draft(emptyProject(id), () => crypto.randomUUID(), project.stamp());
  const review = draft.addReview(schemeId);
  draft.changes.push(setCell(review, stage.key, stage.options[0] ?? null));
  const asked = [];
  for (const field of setup) {
    if (!new Facts(draft.project, schemeId).shows(field)) continue;
    asked.push(field);
    draft.changes.push(
      setCell(field.on === review.kind ? review : draft.building, field.key, choices[field.key] ?? null),
    );
  }
  return { draft, asked };
}

const questions = computed(() => (scheme.value ? setUp(scheme.value).asked : []));

async function create(): Promise<void> {
  wasSubmitted.value = true;
  if (problem.value || !scheme.value) return;
  const { draft } = setUp(scheme.value);
  draft.set(draft.building, building, { name: name.value.trim() });
  isBusy.value = true;
  try {
    for (const table of scheme.value.officeTables ?? [])
      takeTable(draft, table, officeVersion(await fetchLibrary(), table));
    await ask(api.projects.$post({ json: { id, changes: draft.changes } }));
  } finally {
    isBusy.value = false;
  }
  await router.push({
    name: 'building',
    params: { projectId: id },
    query: { thing: draft.building.id, key: building.reference.key },
  });
  emit('close');
}
</script>

<template>
  <ModalDialog
    :title="t('new')"
    :description="t('newHelp')"
    :action="t('create')"
    :busy="isBusy"
    @close="emit('close')"
    @submit="create"
  >
    <label class="labelled">
      <span>{{ t('name') }}</span>
      <input v-model="name" class="control" required :aria-invalid="wasSubmitted && problem !== undefined" />
      <span v-if="wasSubmitted && problem" class="problem" role="alert">{{ say(problem) }}</span>
    </label>
    <label class="labelled">
      <span>{{ t('scheme') }}</span>
      <select v-model="scheme" class="control">
        <option v-for="one in model.schemes" :key="one.id" :value="one">{{ say(one.name) }}</option>
      </select>
    </label>
    <label v-for="field in questions" :key="field.key" class="labelled">
      <span>{{ say(field.label) }}</span>
      <select v-model="choices[field.key]" class="control">
        <option :value="undefined">{{ say(editingTexts.say('choose')) }}</option>
        <option v-for="option in field.options" :key="option" :value="option">
          {{ say(field.optionLabels[option]) }}
        </option>
      </select>
    </label>
  </ModalDialog>
</template>
