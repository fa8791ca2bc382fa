<script setup lang="ts">
import { computed } from 'vue';
import { useRouter } from 'vue-router';
import { Facts } from '../../../core/review/facts.ts';
import { isRequired, OUTCOMES } from '../../../core/review/result.ts';
import type { Worksheet } from '../../../core/review/scheme.ts';
import { resultsOn, worksheetsOn } from '../../../core/review/worksheets.ts';
import EmptyState from '../../components/EmptyState.vue';
import OutcomeMark from '../../components/OutcomeMark.vue';
import { useFocusOnLink, useQuery } from '../../links.ts';
import { useProject } from '../../stores/project.ts';
import { useReview } from '../../stores/review.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import { worksheetTexts } from './texts.ts';
import WorksheetPage from './WorksheetPage.vue';

const { screen } = defineProps<{ screen: Worksheet['screen'] }>();
const router = useRouter();
const project = useProject();
const review = useReview();
const say = useSay();
const t = useTexts(worksheetTexts);
const chosenId = useQuery('sheet');
const facts = computed(() => new Facts(project.stored, review.scheme?.id));
const sheets = computed(() => worksheetsOn(screen, review.scheme, facts.value));
const groups = computed(() => Map.groupBy(sheets.value, ({ group }) => say(group)));
const current = computed(() => sheets.value.find(({ id }) => id === chosenId.value) ?? sheets.value[0]);
/** A few worksheets go along the top, which leaves their grids the whole width. */
const isTabbed = computed(() => sheets.value.every(({ group }) => !group));

function outcomeOf(sheet: Worksheet) {
  const results = resultsOn(sheet, review.evaluation?.results ?? []).filter(isRequired);
  return OUTCOMES.find((outcome) => results.some((result) => result.outcome === outcome));
}

useFocusOnLink();
</script>

<template>
  <div v-if="current && review.evaluation" class="worksheets" :class="{ tabbed: isTabbed }">
    <nav class="scroll" :aria-label="t('index')">
      <template v-for="[group, members] in groups" :key="group">
        <h3 v-if="group">{{ group }}</h3>
        <button
          v-for="sheet in members"
          :key="sheet.id"
          type="button"
          class="nav-item"
          :aria-current="sheet === current"
          @click="router.replace({ query: { sheet: sheet.id } })"
        >
          <span class="grow">{{ say(sheet.title) }}</span>
          <OutcomeMark v-if="outcomeOf(sheet)" :outcome="outcomeOf(sheet) ?? 'incomplete'" :size="14" icon-only />
        </button>
      </template>
    </nav>
    <div :key="current.id" class="scroll">
      <WorksheetPage :sheet="current" :facts="facts" :evaluation="review.evaluation" />
    </div>
  </div>
  <EmptyState v-else :title="t('none')" />
</template>

<style scoped>
.worksheets {
  display: grid;
  grid-template: minmax(0, 1fr) / clamp(180px, 15vw, 260px) minmax(0, 1fr);
}

nav {
  display: flex;
  flex-direction: column;
  gap: 2px;
  padding: var(--s2);
  border-right: 1px solid var(--line);
}

h3 {
  padding: var(--s3) var(--s3) var(--s1);
}

.tabbed {
  grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
}

.tabbed nav {
  flex-flow: row wrap;
  border-right: 0;
  border-bottom: 1px solid var(--line);
}
</style>
