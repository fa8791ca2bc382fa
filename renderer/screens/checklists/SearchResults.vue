<script setup lang="ts">
import { STATE_OUTCOMES } from '../../../core/review/items/boxes.ts';
import { reviewTexts } from '../../../core/review/texts.ts';
import OutcomeMark from '../../components/OutcomeMark.vue';
import { useSay, useTexts } from '../../use-texts.ts';
import type { Findable } from './search.ts';
import { worstState } from './tally.ts';
import { checklistTexts } from './texts.ts';

const MOST_SHOWN = 100;

defineProps<{ found: readonly Findable[] }>();
const emit = defineEmits<{ open: [one: Findable] }>();
const say = useSay();
const t = useTexts(checklistTexts);
const stateOf = ({ groups, item }: Findable) => worstState(groups, [item]);
const focusOn = (row: Element | null | undefined) => row?.querySelector('button')?.focus();
</script>

<template>
  <section class="results scroll" :aria-label="t('search')">
    <header>
      <h2 aria-live="polite">{{ t('search.found', { count: found.length }) }}</h2>
      <p class="muted small">
        {{ found.length > MOST_SHOWN ? t('search.first', { count: MOST_SHOWN }) : t('search.help') }}
      </p>
    </header>
    <ul class="ruled">
      <li
        v-for="one in found.slice(0, MOST_SHOWN)"
        :key="one.item.answerKey"
        @keydown.down.prevent="focusOn(($event.currentTarget as Element).nextElementSibling)"
        @keydown.up.prevent="focusOn(($event.currentTarget as Element).previousElementSibling)"
      >
        <button type="button" class="link-row" @click="emit('open', one)">
          <span class="number muted figure">{{ one.item.number }}</span>
          <span class="grow">
            {{ say(one.item.text) }}
            <span class="muted small where">{{
              [one.checklist.family, one.checklist.title].filter(Boolean).map(say).join(' · ')
            }}</span>
          </span>
          <OutcomeMark v-if="one.item.kind !== 'heading'" class="small" :outcome="STATE_OUTCOMES[stateOf(one)]">
            {{ say(reviewTexts.say(`state.${stateOf(one)}`)) }}
          </OutcomeMark>
        </button>
      </li>
    </ul>
  </section>
</template>

<style scoped>
.results {
  background: var(--surface);
}

header {
  padding: var(--s3) var(--s4);
}

.link-row {
  align-items: start;
}

.number {
  min-width: 40px;
}

.where {
  display: block;
}
</style>
