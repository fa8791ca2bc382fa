<script setup lang="ts">
import { computed, ref } from 'vue';
import { reviewChanges } from '../../../../core/review/energy-models/changes/review.ts';
import { modelChangeTexts } from '../../../../core/review/energy-models/changes/texts.ts';
import EmptyState from '../../../components/EmptyState.vue';
import SegmentedChoice from '../../../components/SegmentedChoice.vue';
import { useProject } from '../../../stores/project.ts';
import { useSay, useTexts } from '../../../use-texts.ts';
import ImportButton from '../import/ImportButton.vue';
import HitButton from '../audit/HitButton.vue';
import { useSubmission } from '../use-submission.ts';
import ChangedItem from './ChangedItem.vue';

const ITEMS_AT_ONCE = 50;

const project = useProject();
const submission = useSubmission();
const say = useSay();
const t = useTexts(modelChangeTexts);
const review = computed(() => submission.value && reviewChanges(project.stored, submission.value));
const filter = ref<'showAll' | 'showUnasked'>('showAll');
const filters = computed(() => (['showAll', 'showUnasked'] as const).map((value) => ({ value, label: t(value) })));
const sought = ref('');
const shownCount = ref(ITEMS_AT_ONCE);

const items = computed(() => {
  const words = sought.value.normalize().toLowerCase().split(/\s+/).filter(Boolean);
  const fits = (text: () => string) => words.every((word) => text().normalize().toLowerCase().includes(word));
  return (review.value?.items ?? []).flatMap((item) => {
    const changes = item.changes.filter(
      ({ isUnasked, label }) =>
        (isUnasked || filter.value === 'showAll') && fits(() => `${say(item.title)} ${say(label)}`),
    );
    return changes.length > 0 ? { ...item, changes } : [];
  });
});
</script>

<template>
  <div v-if="!review || !submission">
    <EmptyState :title="t('first')" :text="t('firstHelp')"><ImportButton /></EmptyState>
  </div>
  <div v-else class="scroll">
    <div class="page stack">
      <header class="stack tight">
        <h2>{{ t('title') }}</h2>
        <p class="muted between">{{ say(review.between) }}</p>
      </header>
      <p v-if="review.problem" class="callout" data-tone="incomplete">{{ say(review.problem) }}</p>
      <div v-else class="callout row" :data-tone="review.hit ? 'incomplete' : undefined">
        <p class="grow" role="status">{{ review.remarks.map(say).join(' ') }}</p>
        <HitButton v-if="review.hit" :hit="review.hit" />
      </div>
      <dl v-if="review.figures.length > 0" class="card padded figures" :aria-label="t('figures')">
        <div v-for="{ label, from, to } in review.figures" :key="label.id">
          <dt class="muted small">{{ say(label) }}</dt>
          <dd>{{ t('step', { from, to }) }}</dd>
        </div>
      </dl>
      <template v-if="review.items.length > 0">
        <div class="row">
          <SegmentedChoice :label="t('show')" :options="filters" :chosen="filter" @choose="filter = $event" />
          <input v-model="sought" type="search" class="control" :aria-label="t('search')" :placeholder="t('search')" />
        </div>
        <p v-if="items.length === 0" class="muted">{{ t('noMatch') }}</p>
        <table v-else class="card" :aria-label="t('title')">
          <thead class="small">
            <tr>
              <th v-for="head in ['input', 'before', 'after'] as const" :key="head" scope="col">{{ t(head) }}</th>
              <th scope="col">{{ t('model-change-link.finding') }}</th>
            </tr>
          </thead>
          <ChangedItem
            v-for="item in items.slice(0, shownCount)"
            :key="item.id"
            :item="item"
            :resubmitted="submission.thing"
          />
        </table>
        <p v-if="items.length > shownCount">
          <button type="button" class="button" @click="shownCount += ITEMS_AT_ONCE">
            {{ t('more', { count: Math.min(ITEMS_AT_ONCE, items.length - shownCount) }) }}
          </button>
        </p>
      </template>
    </div>
  </div>
</template>

<style scoped>
.between {
  overflow-wrap: anywhere;
}

.figures {
  display: flex;
  flex-wrap: wrap;
  gap: var(--s3) var(--s6);
  margin: 0;
}

dd {
  margin: 0;
}

input {
  max-width: 320px;
}

table {
  width: 100%;
  border-spacing: 0;
  table-layout: fixed;
}

th {
  width: 19%;
  padding: var(--s2) var(--s3);
  text-align: start;
}

th:first-child {
  width: auto;
}

th:last-child {
  width: 26%;
}
</style>
