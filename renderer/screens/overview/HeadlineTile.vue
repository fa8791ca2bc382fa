<script setup lang="ts">
import { computed } from 'vue';
import { RouterLink } from 'vue-router';
import { RELATION_SIGNS } from '../../../core/base/quantity.ts';
import { describeOutcome, type Result } from '../../../core/review/result.ts';
import MarginText from '../../components/MarginText.vue';
import OutcomeMark from '../../components/OutcomeMark.vue';
import { linkToResult } from '../../links.ts';
import { useSettings } from '../../stores/settings.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import { overviewTexts } from './texts.ts';

/** Where the limit's tick stands on the meter, leaving room to show an excess. */
const LIMIT_AT_PERCENT = 80;

const { result } = defineProps<{ result: Result }>();
const settings = useSettings();
const say = useSay();
const t = useTexts(overviewTexts);

const unconfirmed = computed(() => result.notes.find(({ kind }) => kind === 'unconfirmed')?.text);

const shown = computed(() => {
  const figure = result.comparison?.value ?? result.figure;
  return figure ? settings.translator.show(figure) : { number: say(result.rating) || '–', unit: '' };
});

const fillPercent = computed(() => {
  const { comparison } = result;
  if (!comparison || comparison.limit.value <= 0) return undefined;
  return Math.max(0, Math.min(100, (LIMIT_AT_PERCENT * comparison.value.value) / comparison.limit.value));
});
</script>

<template>
  <RouterLink class="tile card" :data-tone="result.outcome" :to="linkToResult(result.id)">
    <span class="row top" :class="{ wrap: unconfirmed }">
      <strong class="grow">{{ say(result.title) }}</strong>
      <OutcomeMark class="small" :outcome="result.outcome">{{ say(describeOutcome(result)) }}</OutcomeMark>
      <span v-if="unconfirmed" class="small muted unconfirmed">{{ say(unconfirmed) }}</span>
    </span>
    <span class="figure">
      <span class="value">{{ shown.number }}</span>
      <span class="muted">{{ shown.unit }}</span>
    </span>
    <span class="meter" :class="{ blank: fillPercent === undefined }" :style="{ '--limit': `${LIMIT_AT_PERCENT}%` }">
      <span :style="{ width: `${fillPercent ?? 0}%` }" />
    </span>
    <span v-if="result.comparison" class="row small muted">
      <MarginText class="grow" :comparison="result.comparison" brief />
      <span class="figure">
        {{
          t('limit', {
            sign: RELATION_SIGNS[result.comparison.relation],
            limit: settings.translator.show(result.comparison.limit).number,
          })
        }}
      </span>
    </span>
    <span v-else class="small muted">{{
      result.outcome === 'pass'
        ? ''
        : result.missing.length > 0
          ? t('lacks', { count: result.missing.length })
          : say(result.summary)
    }}</span>
  </RouterLink>
</template>

<style scoped>
.tile {
  display: grid;
  grid-template: 1fr auto auto auto / minmax(0, 1fr);
  gap: 6px;
  padding: var(--s3) var(--s4);
  color: inherit;
}

.tile:hover {
  border-color: var(--line-strong);
  text-decoration: none;
}

.top {
  align-content: start;
  align-items: start;
  row-gap: 0;
}

.unconfirmed {
  flex-basis: 100%;
}

.value {
  margin-inline-end: 6px;
  font-size: var(--text-xxl);
  font-weight: 620;
  letter-spacing: -0.02em;
  line-height: 1.1;
}

.meter {
  position: relative;
  display: flex;
  height: 6px;
  border-radius: 3px;
  background: var(--hover);
}

.meter > span {
  border-radius: 3px;
  background: var(--tone);
}

.meter:not(.blank)::after {
  position: absolute;
  inset: -3px auto -3px var(--limit);
  width: 2px;
  background: var(--ink);
  content: '';
}
</style>
