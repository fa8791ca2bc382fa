<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { computed, ref } from 'vue';
import { assessTest } from '../../../core/review/airtightness/assess.ts';
import { point, test as testFields, TEST_FORMS, testSeries } from '../../../core/review/airtightness/fields.ts';
import { slotsInUse } from '../../../core/review/airtightness/read-fans.ts';
import { shapeSeries } from '../../../core/review/airtightness/shape.ts';
import { SCOPE_FORMS } from '../../../core/review/dwelling-tests/fields.ts';
import { Facts } from '../../../core/review/facts.ts';
import { readField } from '../../../core/review/fields.ts';
import type { Thing } from '../../../core/review/project.ts';
import { targetId } from '../../../core/review/trace.ts';
import FormCard from '../../editing/FormCard.vue';
import { useMissing } from '../../editing/use-missing.ts';
import { useProject } from '../../stores/project.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import InstrumentsCard from './InstrumentsCard.vue';
import SeriesCard from './SeriesCard.vue';
import TestResults from './TestResults.vue';
import { airtightnessScreenTexts } from './texts.ts';

const { test } = defineProps<{ test: Thing; part: 'setup' | 'readings' }>();
const project = useProject();
const say = useSay();
const t = useTexts(airtightnessScreenTexts);
const missingForCertificate = useMissing();
const focusedPointId = ref<string>();
const facts = computed(() => new Facts(project.stored, undefined, test));
const assessment = computed(() => assessTest(project.live, project.live.things.get(test.id) ?? test));

const missing = computed(
  () => new Set([...missingForCertificate.value, ...assessment.value.problems.map(({ target }) => targetId(target))]),
);
const allSeries = computed(() =>
  assessment.value.series.flatMap((assessed) => {
    const thing = project.stored.things.get(assessed.thingId);
    return thing ? { thing, assessed } : [];
  }),
);

const hasSeveralFans = computed(() => facts.value.shows(point.fanPa) && slotsInUse(facts.value).length > 1);

let methodBefore: string | undefined;

function noteMethod(): void {
  methodBefore = facts.value.get(testFields.method);
}

/** Only a choice in the form reshapes the series: a watcher would do so on undo as well. */
function followMethod(): void {
  const method = readField(project.stored.things.get(test.id), testFields.method);
  if (method && method !== methodBefore) project.build((draft) => shapeSeries(draft, test, method));
}

function followFocus({ target }: FocusEvent): void {
  focusedPointId.value = (target as HTMLElement).closest<HTMLElement>('[data-thing]')?.dataset.thing;
}
</script>

<template>
  <div class="editor" :class="{ wide: part === 'readings' && hasSeveralFans }">
    <div
      v-if="part === 'setup'"
      key="setup"
      class="scroll stack pane"
      @change.capture="noteMethod"
      @change="followMethod"
    >
      <template v-for="form in [...TEST_FORMS, ...SCOPE_FORMS]" :key="form.id">
        <InstrumentsCard v-if="form.id === 'instruments'" :test="test" :form="form" :facts="facts" />
        <FormCard v-else-if="facts.shows(form)" :form="form" :facts="facts" :missing="missing" />
      </template>
    </div>
    <div v-else key="readings" class="scroll stack pane" @focusin="followFocus">
      <SeriesCard v-for="one in allSeries" :key="one.thing.id" v-bind="one" :problems="assessment.problems" />
      <p :data-target="targetId({ thingId: test.id, list: testSeries.kind })">
        <button type="button" class="button" @click="project.build((draft) => draft.add(testSeries, {}, test))">
          <Plus :size="16" aria-hidden="true" />{{ say(testSeries.add) }}
        </button>
      </p>
    </div>
    <section class="scroll pane" tabindex="0" :aria-label="t('results')">
      <TestResults :test="test" :assessment="assessment" :highlighted="focusedPointId" />
    </section>
  </div>
</template>

<style scoped>
.editor {
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 5fr) minmax(0, 4fr);
}

.wide {
  grid-template-columns: minmax(0, 2fr) minmax(0, 1fr);
}

.pane {
  gap: var(--s3);
  padding: var(--s3) var(--s4) var(--s5);
}

.pane + .pane {
  padding-inline-start: 0;
}
</style>
