<script setup lang="ts">
import { computed, ref, useTemplateRef } from 'vue';
import { Facts } from '../../../core/review/facts.ts';
import { partHolds } from '../../../core/review/worksheets.ts';
import OutcomeMark from '../../components/OutcomeMark.vue';
import SideBySide from '../../components/SideBySide.vue';
import PartCard from '../../editing/PartCard.vue';
import { useMissingInputs } from '../../editing/use-missing.ts';
import { useFocusOnLink } from '../../links.ts';
import { useProject } from '../../stores/project.ts';
import { useReview } from '../../stores/review.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import { sectionsOf, type Section } from './sections.ts';
import { buildingTexts } from './texts.ts';

/** A section counts as the one being read once its top has come this near the top of the page. */
const READING_LINE_PX = 120;

const project = useProject();
const review = useReview();
const say = useSay();
const t = useTexts(buildingTexts);
const missing = useMissingInputs();
const page = useTemplateRef<HTMLElement>('page');
const facts = computed(() => new Facts(project.stored, review.scheme?.id));
const sections = computed(() => sectionsOf(facts.value, review.scheme));
const currentId = ref(sections.value[0]?.id);

const blockersIn = ({ part }: Section) => missing.value.filter(({ target }) => partHolds(part, facts.value, target));

function jumpTo(id: string): void {
  const card = document.getElementById(id);
  card?.scrollIntoView();
  card?.querySelector<HTMLElement>('input, select, textarea, button')?.focus({ preventScroll: true });
}

function followScroll(): void {
  const line = (page.value?.getBoundingClientRect().top ?? 0) + READING_LINE_PX;
  const reached = ({ id }: Section) => (document.getElementById(id)?.getBoundingClientRect().top ?? Infinity) < line;
  currentId.value = sections.value.findLast(reached)?.id;
}

useFocusOnLink();
</script>

<template>
  <SideBySide :index-label="t('index')">
    <template #index>
      <button
        v-for="section in sections"
        :key="section.id"
        type="button"
        class="nav-item"
        :aria-current="section.id === currentId"
        @click="jumpTo(section.id)"
      >
        <span class="grow">{{ say(section.title) }}</span>
        <OutcomeMark v-if="blockersIn(section).length > 0" class="small" outcome="incomplete" :size="14">
          <span aria-hidden="true">{{ say(blockersIn(section).length) }}</span>
          <span class="unseen">{{ t('missing', { count: blockersIn(section).length }) }}</span>
        </OutcomeMark>
      </button>
    </template>
    <div ref="page" class="scroll sheet" @scroll.passive="followScroll">
      <div class="page stack">
        <PartCard v-for="{ id, part } in sections" :id="id" :key="id" :part="part" :facts="facts" :missing="missing" />
      </div>
    </div>
  </SideBySide>
</template>

<style scoped>
.sheet {
  scroll-padding: var(--s5);
}

.page {
  max-width: 1040px;
  /* Lets the last section rise to the top. */
  padding-bottom: 50vh;
}
</style>
