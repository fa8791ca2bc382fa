<script setup lang="ts">
import { computed, reactive, ref, shallowRef } from 'vue';
import { useRouter } from 'vue-router';
import { model } from '../../../core/product.ts';
import { copyTolerance } from '../../../core/review/balances/sheet.ts';
import { building } from '../../../core/review/building.ts';
import { checkValue } from '../../../core/review/check-value.ts';
import { Draft } from '../../../core/review/draft.ts';
import { emptyProject } from '../../../core/review/project.ts';
import type { Scheme } from '../../../core/review/scheme.ts';
import { api, ask } from '../../api/client.ts';
import ModalDialog from '../../components/ModalDialog.vue';
import { useProject } from '../../stores/project.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import { fetchLibrary } from '../office-tables/use-library.ts';
import { setUpReview, takeOfficeTables, type Choices } from './review-setup.ts';
import SchemeQuestions from './SchemeQuestions.vue';
import { projectsTexts } from './texts.ts';

const emit = defineEmits<{ close: [] }>();
const router = useRouter();
const project = useProject();
const say = useSay();
const t = useTexts(projectsTexts);
const id = crypto.randomUUID();
const name = ref('');
const scheme = shallowRef(model.schemes[0]);
const choices = reactive<Choices>({});
const wasSubmitted = ref(false);
const isBusy = ref(false);
const problem = computed(() =>
  name.value.trim() === '' ? projectsTexts.say('nameRequired') : checkValue(building.name, name.value.trim()),
);

function setUp(chosen: Scheme) {
  const draft = new Draft(emptyProject(id), () => crypto.randomUUID(), project.stamp());
  return { draft, asked: setUpReview(draft, chosen, choices) };
}

const questions = computed(() => (scheme.value ? setUp(scheme.value).asked : []));

async function create(): Promise<void> {
  wasSubmitted.value = true;
  if (problem.value || !scheme.value) return;
  const { draft } = setUp(scheme.value);
  draft.set(draft.building, building, { name: name.value.trim() });
  isBusy.value = true;
  try {
    if (scheme.value.officeTables) takeOfficeTables(draft, scheme.value, await fetchLibrary());
    if (scheme.value.submitted) copyTolerance(draft, await fetchLibrary());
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
    <SchemeQuestions
      v-model="scheme"
      :schemes="model.schemes"
      :questions="questions"
      @answer="(key, option) => (choices[key] = option)"
    />
  </ModalDialog>
</template>
