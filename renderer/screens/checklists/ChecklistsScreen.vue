<script setup lang="ts">
import { ArrowRight } from '@lucide/vue';
import { computed, ref, useTemplateRef, watch } from 'vue';
import { useRouter } from 'vue-router';
import { itemGroups } from '../../../core/review/checklist.ts';
import EmptyState from '../../components/EmptyState.vue';
import ProgressBar from '../../components/ProgressBar.vue';
import SideBySide from '../../components/SideBySide.vue';
import { useQuery } from '../../links.ts';
import { useProject } from '../../stores/project.ts';
import { useReview } from '../../stores/review.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import ItemList from './ItemList.vue';
import SectionJump from './SectionJump.vue';
import { checklistTexts } from './texts.ts';

const KEYS = ['verified', 'must-correct', 'not-applicable', 'note', 'photo', 'finding', 'clear', 'open'] as const;

const router = useRouter();
const project = useProject();
const review = useReview();
const say = useSay();
const t = useTexts(checklistTexts);
const list = useTemplateRef<InstanceType<typeof ItemList>>('list');
const nextButton = useTemplateRef<HTMLElement>('nextButton');

const all = computed(() => review.evaluation?.checklists ?? []);
const byStage = computed(() => Map.groupBy(all.value, ({ checklist }) => checklist.stage));
const inOrder = computed(() => [...byStage.value.values()].flat());
/** Chosen once: the screen must not move on by itself when a list is finished. */
const firstUnsettledId = ref(inOrder.value.find(({ settled, total }) => settled < total)?.checklist.id);
const chosenId = useQuery('checklist');
const currentIndex = computed(() =>
  Math.max(
    0,
    inOrder.value.findIndex(({ checklist }) => checklist.id === (chosenId.value ?? firstUnsettledId.value)),
  ),
);
const current = computed(() => inOrder.value[currentIndex.value]?.checklist);
const next = computed(() => inOrder.value[currentIndex.value + 1]?.checklist);
const groups = computed(() =>
  current.value && review.evaluation ? itemGroups(current.value, review.evaluation.facts) : [],
);
const open = (id: string) => router.replace({ query: { checklist: id } });

watch(chosenId, (id) => (firstUnsettledId.value = id ?? firstUnsettledId.value));
</script>

<template>
  <SideBySide :index-label="t('index')">
    <template #index>
      <template v-for="[stage, lists] in byStage" :key="stage">
        <h3>{{ say(review.scheme?.stage.optionLabels[stage]) }}</h3>
        <button
          v-for="progress in lists"
          :key="progress.checklist.id"
          type="button"
          class="nav-item entry"
          :aria-current="progress.checklist === current"
          @click="open(progress.checklist.id)"
        >
          <span>{{ say(progress.checklist.title) }}</span>
          <span class="muted small figure">{{ t('count', { settled: progress.settled, total: progress.total }) }}</span>
          <ProgressBar :progress="progress" />
        </button>
      </template>
    </template>
    <section v-if="current" class="sheet">
      <header class="row">
        <div class="grow">
          <h2>{{ say(current.title) }}</h2>
          <p class="muted small">{{ [say(current.citation), say(current.help)].filter(Boolean).join('. ') }}</p>
        </div>
        <SectionJump
          v-if="groups.length > 1"
          :project="project.stored"
          :groups="groups"
          @jump="list?.goToGroup($event)"
        />
      </header>
      <ItemList
        ref="list"
        :key="current.id"
        :label="t('items', { title: current.title })"
        :groups="groups"
        @end="nextButton?.focus()"
      />
      <footer class="row">
        <ul class="row wrap grow muted small keys">
          <li v-for="key in KEYS" :key="key">
            <kbd>{{ t(`key.${key}`) }}</kbd> {{ t(`does.${key}`) }}
          </li>
        </ul>
        <button
          v-if="next"
          ref="nextButton"
          type="button"
          class="button"
          :title="say(next.title)"
          @click="open(next.id)"
        >
          {{ t('next') }}<ArrowRight :size="16" aria-hidden="true" />
        </button>
      </footer>
    </section>
    <EmptyState v-else :title="t('none')" />
  </SideBySide>
</template>

<style scoped>
.entry {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  align-items: baseline;
  gap: var(--s1) var(--s2);
  padding-block: 6px var(--s2);
}

.entry > :last-child {
  grid-column: 1 / -1;
}

.sheet {
  display: grid;
  grid-template: auto minmax(0, 1fr) auto / minmax(0, 1fr);
  background: var(--surface);
}

header {
  gap: var(--s4);
  padding: var(--s3) var(--s4);
  border-bottom: 1px solid var(--line);
}

footer {
  min-height: 56px;
  padding: var(--s2) var(--s4);
  border-top: 1px solid var(--line);
}

.keys {
  gap: var(--s1) var(--s3);
}
</style>
