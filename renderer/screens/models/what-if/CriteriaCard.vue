<script setup lang="ts">
import { computed } from 'vue';
import { whatIfTexts } from '../../../../core/review/energy-models/what-if/texts.ts';
import type { WhatIf } from '../../../../core/review/energy-models/what-if/what-if.ts';
import { criterionLines, FIGURE_HEADS, summaryOf } from '../../../../core/review/energy-models/what-if/wording.ts';
import OutcomeMark from '../../../components/OutcomeMark.vue';
import { useSettings } from '../../../stores/settings.ts';
import { useSay, useTexts } from '../../../use-texts.ts';

const { whatIf } = defineProps<{ whatIf: WhatIf }>();
const settings = useSettings();
const say = useSay();
const t = useTexts(whatIfTexts);
const summary = computed(() => summaryOf(whatIf));
const lines = computed(() => criterionLines(whatIf));
</script>

<template>
  <section class="card padded stack tight">
    <div class="row" role="status">
      <OutcomeMark :outcome="summary.outcome" :size="20" icon-only aria-hidden="true" />
      <h2>{{ say(summary.text) }}</h2>
    </div>
    <p class="muted small">{{ t('help') }}</p>
    <template v-if="lines.length > 0">
      <table :aria-label="t('title')">
        <thead class="small">
          <tr>
            <th scope="col" class="words">{{ t('head.criterion') }}</th>
            <th v-for="head in FIGURE_HEADS" :key="head.id" scope="col">{{ say(head) }}</th>
            <th scope="col">{{ t('head.lostAt') }}</th>
            <th scope="col" class="words">{{ t('head.state') }}</th>
          </tr>
        </thead>
        <tbody v-for="line in lines" :key="line.id">
          <tr>
            <th scope="row" class="words">
              {{ say(line.label) }}
              <span class="muted small unit">{{ settings.translator.unit(line.unit) }}</span>
            </th>
            <td
              v-for="(figure, at) in line.figures"
              :key="at"
              class="figure"
              :class="{ decisive: FIGURE_HEADS[at]?.id.endsWith('shifted') }"
            >
              {{ figure ? settings.translator.show(figure).number : '–' }}
            </td>
            <td class="figure">{{ say(line.lostAt ?? '–') }}</td>
            <td class="words state">
              <OutcomeMark :outcome="line.outcome">{{ say(line.state) }}</OutcomeMark>
            </td>
          </tr>
          <tr v-if="line.reasons.length > 0">
            <td colspan="8" class="words reasons muted small">{{ line.reasons.map(say).join(' ') }}</td>
          </tr>
        </tbody>
      </table>
      <p class="muted small">{{ t('columns') }}</p>
    </template>
  </section>
</template>

<style scoped>
table {
  width: 100%;
  border-collapse: collapse;
}

tbody {
  border-top: 1px solid var(--line);
}

th,
td {
  padding: var(--s1) 0 var(--s1) var(--s3);
  text-align: end;
  vertical-align: baseline;
}

thead th {
  vertical-align: bottom;
}

tbody th {
  font-weight: 550;
}

tr > :first-child {
  padding-inline-start: 0;
}

.words {
  text-align: start;
}

.figure {
  white-space: nowrap;
}

.state {
  vertical-align: top;
}

.decisive {
  font-weight: 650;
}

.unit {
  display: block;
  font-weight: 400;
}

.reasons {
  padding-top: 0;
}
</style>
