<script setup lang="ts">
import { computed, ref, watch, useTemplateRef } from 'vue';
import {
  describeProgress,
  rowsWith,
  surveyDwellings,
  type Status,
} from '../../../core/review/dwelling-tests/survey.ts';
import type { DwellingTesting } from '../../../core/review/dwelling-tests/testing.ts';
import { Facts } from '../../../core/review/facts.ts';
import SegmentedChoice from '../../components/SegmentedChoice.vue';
import GridFileButton from '../../editing/GridFileButton.vue';
import { useLinkedTarget } from '../../links.ts';
import { useProject } from '../../stores/project.ts';
import { useReview } from '../../stores/review.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import DayConditions from './DayConditions.vue';
import DwellingGrid from './DwellingGrid.vue';
import { dwellingScreenTexts } from './texts.ts';

const FILTERS = ['all', 'open', 'failed', 'passed'] as const;
type Filter = (typeof FILTERS)[number];
const STATUSES: Record<Exclude<Filter, 'all'>, Status[]> = {
  open: ['to-test', 'proposed', 'unfinished'],
  failed: ['failed', 'doubtful'],
  passed: ['passed'],
};

const { testing } = defineProps<{ testing: DwellingTesting }>();
const project = useProject();
const review = useReview();
const say = useSay();
const t = useTexts(dwellingScreenTexts);
const filter = ref<Filter>('all');
const facts = computed(() => new Facts(project.stored, review.scheme?.id));
const survey = computed(() => surveyDwellings(facts.value, testing));

const matching = (one: Filter) => (one === 'all' ? survey.value.rows : rowsWith(survey.value, ...STATUSES[one]));
const options = computed(() =>
  FILTERS.map((value) => ({ value, label: t(`filter.${value}`, { count: matching(value).length }) })),
);

/** A row that is tested under a filter stays until the filter changes, so that its result can be read. */
const kept = computed<{ filter: Filter; ids: ReadonlySet<string> }>((before) => {
  const stayers = survey.value.rows.filter(
    ({ dwelling, governing }) => governing && before?.filter === filter.value && before.ids.has(dwelling.id),
  );
  const ids = [...stayers, ...matching(filter.value)].map(({ dwelling }) => dwelling.id);
  return { filter: filter.value, ids: new Set(ids) };
});
const rows = computed(() => survey.value.rows.filter(({ dwelling }) => kept.value.ids.has(dwelling.id)));

watch(useLinkedTarget(), () => (filter.value = 'all'));
const grid = useTemplateRef<InstanceType<typeof DwellingGrid>>('grid');
</script>

<template>
  <div class="part">
    <DayConditions v-if="!testing.ownSample" />
    <div class="row bar">
      <SegmentedChoice :label="t('show')" :options="options" :chosen="filter" @choose="filter = $event" />
      <p class="grow small" role="status" :aria-label="t('progress')">
        {{ describeProgress(facts, survey).map(say).join(' ') }}
      </p>
    </div>
    <DwellingGrid
      ref="grid"
      :rows="rows"
      :all-rows="() => survey.rows"
      :limit="testing.limit(facts)"
      :may-add="filter === 'all'"
    />
    <div v-if="!testing.ownSample" class="hint row">
      <p class="muted small grow">{{ t('hint') }}</p>
      <GridFileButton :take="(cells) => grid?.takeFile(cells)" />
    </div>
  </div>
</template>

<style scoped>
.part {
  display: flex;
  flex-direction: column;
  overflow: auto;
}

.bar {
  gap: var(--s4);
  padding: var(--s2) var(--s4);
  border-bottom: 1px solid var(--line);
}

.hint {
  padding: var(--s1) var(--s4);
  border-top: 1px solid var(--line);
}
</style>
