<script setup lang="ts">
import { computed, ref, useTemplateRef } from 'vue';
import { Facts } from '../../../core/review/facts.ts';
import OutcomeMark from '../../components/OutcomeMark.vue';
import SideBySide from '../../components/SideBySide.vue';
import FormCard from '../../editing/FormCard.vue';
import ThingGrid from '../../editing/ThingGrid.vue';
import { useMissing } from '../../editing/use-missing.ts';
import { useFocusOnLink } from '../../links.ts';
import { useProject } from '../../stores/project.ts';
import { useReview } from '../../stores/review.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import { holds, sectionsOf, type Section } from './sections.ts';
import { buildingTexts } from './texts.ts';

/** A section counts as the one being read once its top has come this near the top of the page. */
const READING_LINE_PX = 120;

const project = useProject();
const review = useReview();
const say = useSay();
const t = useTexts(buildingTexts);
const missing = useMissing();
const page = useTemplateRef<HTMLElement>('page');
const facts = computed(() => new Facts(project.stored, review.scheme?.id));
const sections = computed(() => sectionsOf(facts.value, review.scheme));
const currentId = ref(sections.value[0]?.id);

function blockersIn(section: Section) {
  const blockers = review.evaluation?.blockers ?? [];
  return blockers.filter(({ kind, target }) => kind === 'missing' && target && holds(section, facts.value, target));
}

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
        <template v-for="section in sections" :key="section.id">
          <FormCard v-if="'form' in section" :id="section.id" :form="section.form" :facts="facts" :missing="missing" />
          <section v-else :id="section.id" class="card">
            <header class="padded stack tight">
              <div class="row">
                <h2>{{ say(section.title) }}</h2>
                <span class="tag figure">{{ t('count', { count: facts.list(section.list).length }) }}</span>
              </div>
              <p v-if="section.list.help" class="muted">{{ say(section.list.help) }}</p>
              <p v-for="(blocker, index) in blockersIn(section).slice(0, 3)" :key="index" class="small">
                <OutcomeMark outcome="incomplete" :size="14">{{ t('needed', { what: blocker.text }) }}</OutcomeMark>
              </p>
            </header>
            <ThingGrid
              :list="section.list"
              :parent-id="section.parentId"
              :label="say(section.title)"
              :columns="section.fields.map((field) => ({ field }))"
            />
          </section>
        </template>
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
