<script setup lang="ts">
import { computed, nextTick, reactive, ref, useTemplateRef, watch } from 'vue';
import { useRouter } from 'vue-router';
import type { Checklist } from '../../../core/review/checklist.ts';
import { listChecklists, type ListedChecklist } from '../../../core/review/items/listing.ts';
import EmptyState from '../../components/EmptyState.vue';
import ProgressBar from '../../components/ProgressBar.vue';
import SideBySide from '../../components/SideBySide.vue';
import { useQuery } from '../../links.ts';
import { useReview } from '../../stores/review.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import ChecklistSheet from './ChecklistSheet.vue';
import type { Scopes } from './scopes.ts';
import { findables, searchItems, type Findable } from './search.ts';
import SearchResults from './SearchResults.vue';
import { checklistTexts } from './texts.ts';

const router = useRouter();
const review = useReview();
const say = useSay();
const t = useTexts(checklistTexts);
const searchBox = useTemplateRef<HTMLElement>('searchBox');
const results = useTemplateRef<{ $el: HTMLElement }>('results');
const scopes: Scopes = reactive(new Map<string, string>());
const onlyOpen = ref(false);
const query = ref('');

const stageName = ({ stage }: Checklist) => review.scheme?.stage.optionLabels[stage];
const familyName = ({ family }: Checklist) => say(family ?? review.scheme?.name);
const isUnfinished = ({ settled, total, isWaiting }: ListedChecklist) => settled < total || isWaiting;

/** Families as the scheme has them, and within each its lists by stage. */
const inOrder = computed(() => {
  const stages = review.scheme?.stage.options ?? [];
  const byFamily = Map.groupBy(review.evaluation ? listChecklists(review.evaluation) : [], ({ checklist }) =>
    familyName(checklist),
  );
  return [...byFamily.values()].flatMap((own) =>
    own.sort((a, b) => stages.indexOf(a.checklist.stage) - stages.indexOf(b.checklist.stage)),
  );
});
/** Chosen once: the screen must not move on by itself when a list is finished. */
const firstUnsettledId = ref(inOrder.value.find((one) => one.settled < one.total && !one.isLater)?.checklist.id);
const chosenId = useQuery('checklist');
const current = computed(
  () =>
    inOrder.value.find(({ checklist }) => checklist.id === (chosenId.value ?? firstUnsettledId.value)) ??
    inOrder.value[0],
);
const listed = computed(() =>
  inOrder.value.filter((one) => !onlyOpen.value || one === current.value || isUnfinished(one)),
);
const next = computed(() => current.value && listed.value[listed.value.indexOf(current.value) + 1]?.checklist);
const families = computed(() =>
  [...Map.groupBy(listed.value, ({ checklist }) => familyName(checklist))].map(([name, own]) => ({
    name,
    stages: [...Map.groupBy(own, ({ checklist }) => say(stageName(checklist)))],
  })),
);

const isSearching = computed(() => query.value.trim() !== '');
const searchable = computed(() => {
  const checklists = inOrder.value.map(({ checklist }) => checklist);
  return review.evaluation ? findables(checklists, review.evaluation.facts, say) : [];
});
const found = computed(() => (isSearching.value ? searchItems(searchable.value, query.value) : []));

async function open(checklist: Checklist, item?: string): Promise<void> {
  await router.replace({ query: { checklist: checklist.id, item } });
  query.value = '';
}

const openFound = (one: Findable | undefined) => one && open(one.checklist, one.item.answerKey);

watch(chosenId, (id) => (firstUnsettledId.value = id ?? firstUnsettledId.value));
watch(
  () => current.value?.checklist,
  () =>
    nextTick(() =>
      searchBox.value?.closest('nav')?.querySelector('[aria-current="true"]')?.scrollIntoView({ block: 'nearest' }),
    ),
  { immediate: true },
);
</script>

<template>
  <SideBySide :index-label="t('index')">
    <template #index>
      <div class="tools">
        <input
          ref="searchBox"
          v-model="query"
          type="search"
          class="control"
          :aria-label="t('search')"
          :placeholder="t('search')"
          @keydown.enter="openFound(found[0])"
          @keydown.down.prevent="results?.$el.querySelector('button')?.focus()"
        />
        <label class="row small"><input v-model="onlyOpen" type="checkbox" />{{ t('onlyOpen') }}</label>
      </div>
      <template v-for="{ name, stages } in families" :key="name">
        <h2 v-if="families.length > 1" class="family">{{ name }}</h2>
        <template v-for="[stage, lists] in stages" :key="stage">
          <h3>
            {{ stage }} <span v-if="lists[0]?.isLater" class="tag">{{ t('later') }}</span>
          </h3>
          <button
            v-for="one in lists"
            :key="one.checklist.id"
            type="button"
            class="nav-item entry"
            :aria-current="one === current"
            @click="open(one.checklist)"
          >
            <span>{{ say(one.checklist.title) }}</span>
            <span class="muted small figure">
              {{
                one.total > 0
                  ? t('count', { settled: one.settled, total: one.total })
                  : t(one.isWaiting ? 'waiting' : 'nothingCounted')
              }}
            </span>
            <ProgressBar v-if="one.total > 0" class="progress" :progress="one" />
          </button>
        </template>
      </template>
    </template>
    <SearchResults v-if="isSearching" ref="results" :found="found" @open="openFound" />
    <ChecklistSheet
      v-else-if="current && review.evaluation"
      :key="current.checklist.id"
      v-bind="{ scopes, onlyOpen, next }"
      :checklist="current.checklist"
      :facts="review.evaluation.facts"
      :binds-from="current.isLater ? stageName(current.checklist) : undefined"
      @open="open"
      @search="searchBox?.focus()"
    />
    <EmptyState v-else :title="t('none')" />
  </SideBySide>
</template>

<style scoped>
.tools {
  position: sticky;
  top: calc(-1 * var(--s3));
  z-index: 1;
  margin-top: calc(-1 * var(--s3));
  padding: var(--s3) var(--s1) 0;
  border-bottom: 1px solid var(--line);
  background: var(--canvas);
}

.tools > label {
  min-height: var(--control);
  padding-inline: var(--s2);
}

.family {
  padding: var(--s4) var(--s3) 0;
  font-size: var(--text-m);
}

.entry {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  align-items: baseline;
  gap: var(--s1) var(--s2);
  padding-block: 6px var(--s2);
  scroll-margin-top: 64px;
}

.progress {
  grid-column: 1 / -1;
}
</style>
