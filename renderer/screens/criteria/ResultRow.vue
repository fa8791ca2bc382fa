<script setup lang="ts">
import { ChevronRight } from '@lucide/vue';
import { computed, onMounted, ref, useTemplateRef } from 'vue';
import { resultAnchor } from '../../../core/review/anchor.ts';
import { describeOutcome, type Result } from '../../../core/review/result.ts';
import { reviewTexts } from '../../../core/review/texts.ts';
import AnchorButton from '../../aside/AnchorButton.vue';
import MarginText from '../../components/MarginText.vue';
import OutcomeMark from '../../components/OutcomeMark.vue';
import ResultFigure from '../../components/ResultFigure.vue';
import { useSay, useTexts } from '../../use-texts.ts';
import ResultTrace from './ResultTrace.vue';
import { criteriaTexts } from './texts.ts';

/** `linked`: a link led here, so it starts open and in view. */
const { result, linked } = defineProps<{ result: Result; schemeId: string; linked: boolean }>();
const say = useSay();
const t = useTexts(criteriaTexts);
const isOpen = ref(linked);
const toggle = useTemplateRef<HTMLElement>('toggle');
const unconfirmed = computed(() => result.notes.find(({ kind }) => kind === 'unconfirmed')?.text);
const caveats = computed(
  () =>
    new Set(result.notes.map(({ kind }) => kind).filter((kind) => kind !== 'information' && kind !== 'unconfirmed')),
);

onMounted(() => {
  if (!linked) return;
  toggle.value?.scrollIntoView();
  toggle.value?.focus({ preventScroll: true });
});
</script>

<template>
  <li>
    <div class="row line">
      <button ref="toggle" type="button" class="link-row" :aria-expanded="isOpen" @click="isOpen = !isOpen">
        <ChevronRight :size="16" class="muted" :class="{ turned: isOpen }" aria-hidden="true" />
        <span class="code muted figure">{{ result.code }}</span>
        <span class="grow row wrap">
          <strong>{{ say(result.title) }}</strong>
          <span v-if="result.bindsFrom" class="tag">{{ t('bindsFrom', { stage: result.bindsFrom }) }}</span>
          <span v-else-if="result.ifMissed" class="tag">{{ say(result.ifMissed) }}</span>
          <span v-else-if="!result.binding" class="tag">{{ t('advice') }}</span>
          <span v-if="unconfirmed" class="tag unconfirmed" data-tone="incomplete">{{ say(unconfirmed) }}</span>
          <span v-for="kind in caveats" :key="kind" class="tag">{{ say(reviewTexts.say(`note.${kind}`)) }}</span>
        </span>
        <ResultFigure :result="result" />
        <span class="margin muted small"
          ><MarginText v-if="result.comparison" :comparison="result.comparison" brief
        /></span>
        <OutcomeMark class="outcome" :outcome="result.outcome">{{ say(describeOutcome(result)) }}</OutcomeMark>
      </button>
      <AnchorButton :anchor="resultAnchor(schemeId, result.id)" :what="result.title" />
    </div>
    <ResultTrace v-if="isOpen" :result="result" :scheme-id="schemeId" />
  </li>
</template>

<style scoped>
.line {
  gap: 0;
  padding-inline-end: var(--s1);
}

.link-row {
  min-height: 44px;
}

.unconfirmed {
  flex: initial;
  background: var(--tone-soft);
  color: var(--tone);
}

.turned {
  rotate: 90deg;
}

.code {
  min-width: 24px;
}

.margin {
  flex: 0 0 132px;
  text-align: end;
}

.outcome {
  min-width: 132px;
  margin-inline-start: var(--s2);
}
</style>
