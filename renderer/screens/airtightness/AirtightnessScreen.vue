<script setup lang="ts">
import { FileText, Plus, Trash2 } from '@lucide/vue';
import { computed, ref, watch } from 'vue';
import { RouterLink, useRouter } from 'vue-router';
import { airtightnessTests, test as testFields } from '../../../core/review/airtightness/fields.ts';
import { addTest } from '../../../core/review/airtightness/new-test.ts';
import { removeThing } from '../../../core/review/changes.ts';
import { standsAlone } from '../../../core/review/dwelling-tests/fields.ts';
import { readField } from '../../../core/review/fields.ts';
import { labelThing } from '../../../core/review/lists.ts';
import { BUILDING, listOf, type Thing } from '../../../core/review/project.ts';
import { targetId } from '../../../core/review/trace.ts';
import { visit } from '../../../core/review/visits/fields.ts';
import { runningVisit } from '../../../core/review/visits/record.ts';
import AnchorButton from '../../aside/AnchorButton.vue';
import EmptyState from '../../components/EmptyState.vue';
import SegmentedChoice from '../../components/SegmentedChoice.vue';
import { focusTarget, useFocusOnLink, useLinkedTarget, useQuery } from '../../links.ts';
import { useNotices } from '../../stores/notices.ts';
import { useProject } from '../../stores/project.ts';
import { useReview } from '../../stores/review.ts';
import { today } from '../../today.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import ImportReadings from '../readings-import/ImportReadings.vue';
import MethodComparison from './MethodComparison.vue';
import TestEditor from './TestEditor.vue';
import { airtightnessScreenTexts } from './texts.ts';

const router = useRouter();
const project = useProject();
const review = useReview();
const notices = useNotices();
const say = useSay();
const t = useTexts(airtightnessScreenTexts);
const chosenId = useQuery('test');
const tests = computed(() =>
  listOf(project.stored, airtightnessTests.kind).filter((one) => standsAlone(one) || one.id === chosenId.value),
);
const test = computed(() => tests.value.find(({ id }) => id === chosenId.value) ?? tests.value.at(-1));
const PARTS = ['setup', 'readings', 'compare'] as const;
const part = ref<(typeof PARTS)[number]>('readings');
const parts = computed(() => PARTS.map((value) => ({ value, label: t(value) })));
const nameOf = (one: Thing) => labelThing(project.stored, airtightnessTests, one);
const show = (id: string) => router.replace({ query: { test: id } });

async function showImported(id: string): Promise<void> {
  part.value = 'readings';
  await show(id);
}

async function add(): Promise<void> {
  const date = readField(runningVisit(project.stored, project.stamp().by), visit.date);
  // A visit that was left running from another day says nothing of this test.
  const entries = { date: date === today() ? date : undefined, method: review.scheme?.testMethod };
  const { id } = project.build((draft) => addTest(draft, entries));
  part.value = 'setup';
  await show(id);
  focusTarget({ thingId: id, key: testFields.name.key });
}

function remove(one: Thing): void {
  notices.tell(t('removed', { name: nameOf(one) }));
  project.commit([removeThing(one)]);
  if (tests.value.length === 0) focusTarget({ thingId: BUILDING, list: airtightnessTests.kind });
}

watch(
  useLinkedTarget(),
  (target) => {
    if (target) part.value = target.thingId === test.value?.id && target.key ? 'setup' : 'readings';
  },
  { immediate: true },
);
// A test that is given to a dwelling while it is open would otherwise drop out of the list.
watch(test, (_now, before) => {
  const same = listOf(project.stored, airtightnessTests.kind).find(({ id }) => id === before?.id);
  if (same && !standsAlone(same) && before && standsAlone(before)) void show(same.id);
});
useFocusOnLink();
</script>

<template>
  <div v-if="test" class="screen">
    <header class="row">
      <select
        class="control tests"
        :aria-label="t('test')"
        :value="test.id"
        @change="show(($event.target as HTMLSelectElement).value)"
      >
        <option v-for="one in tests" :key="one.id" :value="one.id">{{ say(nameOf(one)) }}</option>
      </select>
      <SegmentedChoice :label="t('part')" :options="parts" :chosen="part" @choose="part = $event" />
      <AnchorButton :anchor="{ thingId: test.id }" :what="nameOf(test)" />
      <span class="grow" />
      <ImportReadings :test="test" @imported="showImported" />
      <RouterLink class="button" :to="{ name: 'documents', query: { document: test.id } }">
        <FileText :size="16" aria-hidden="true" />{{ t('report') }}
      </RouterLink>
      <button type="button" class="button" @click="add">
        <Plus :size="16" aria-hidden="true" />{{ say(airtightnessTests.add) }}
      </button>
      <button
        type="button"
        class="button quiet icon"
        :aria-label="t('removeTest')"
        :title="t('removeTest')"
        @click="remove(test)"
      >
        <Trash2 :size="16" class="muted" aria-hidden="true" />
      </button>
    </header>
    <MethodComparison v-if="part === 'compare'" :test="test" />
    <TestEditor v-else :key="test.id" :test="test" :part="part" />
  </div>
  <div v-else>
    <EmptyState :title="t('none')" :text="t('noneHelp')">
      <button
        type="button"
        class="button primary"
        :data-target="targetId({ thingId: BUILDING, list: airtightnessTests.kind })"
        @click="add"
      >
        <Plus :size="16" aria-hidden="true" />{{ say(airtightnessTests.add) }}
      </button>
      <ImportReadings @imported="showImported" />
    </EmptyState>
  </div>
</template>

<style scoped>
.screen {
  display: grid;
  grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
}

header {
  padding: var(--s2) var(--s4);
  border-bottom: 1px solid var(--line);
}

.tests {
  flex: 0 1 240px;
  min-width: 96px;
  font-weight: 600;
}
</style>
