<script setup lang="ts">
import { computed, ref } from 'vue';
import { OUTCOMES, type Outcome } from '../../../core/review/result.ts';
import { reviewTexts } from '../../../core/review/texts.ts';
import EmptyState from '../../components/EmptyState.vue';
import SegmentedChoice from '../../components/SegmentedChoice.vue';
import { useQuery } from '../../links.ts';
import { useReview } from '../../stores/review.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import ResultRow from './ResultRow.vue';
import { criteriaTexts } from './texts.ts';

const review = useReview();
const say = useSay();
const t = useTexts(criteriaTexts);
const linkedId = useQuery('result');
const filter = ref<Outcome | 'all'>('all');
const results = computed(() => review.evaluation?.results ?? []);
const having = (wanted: Outcome | 'all') =>
  results.value.filter(({ outcome }) => wanted === 'all' || outcome === wanted);
const sections = computed(() => Map.groupBy(having(filter.value), ({ section }) => say(section)));

const filters = computed(() =>
  (['all', ...OUTCOMES] as const).map((value) => {
    const label = value === 'all' ? criteriaTexts.say('all') : reviewTexts.say(`outcome.${value}`);
    return { value, label: t('option', { label, count: having(value).length }) };
  }),
);
</script>

<template>
  <div class="scroll">
    <div v-if="review.scheme" class="page stack">
      <div class="row wrap">
        <SegmentedChoice :label="t('filter')" :options="filters" :chosen="filter" @choose="filter = $event" />
        <span class="grow" />
        <span class="muted small">{{ say(review.scheme.source) }}</span>
      </div>
      <section v-for="[title, rows] in sections" :key="title" class="card">
        <h2 class="card-head">{{ title }}</h2>
        <ul class="ruled">
          <ResultRow
            v-for="result in rows"
            :key="result.id"
            :result="result"
            :scheme-id="review.scheme.id"
            :linked="result.id === linkedId"
          />
        </ul>
      </section>
      <EmptyState v-if="sections.size === 0" :title="t('none')" />
    </div>
  </div>
</template>
