<script setup lang="ts">
import { computed } from 'vue';
import { RouterLink } from 'vue-router';
import { monthHeads, monthRow, MOST_GAPS_NAMED } from '../../../core/review/month-table.ts';
import { reviewTexts } from '../../../core/review/texts.ts';
import { workingTexts } from '../../../core/review/working.texts.ts';
import type { Working } from '../../../core/review/working.ts';
import FigureTable from '../../components/FigureTable.vue';
import { linkTo } from '../../links.ts';
import { useProject } from '../../stores/project.ts';
import { useSettings } from '../../stores/settings.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import { criteriaTexts } from '../criteria/texts.ts';

const { working } = defineProps<{ working: Working }>();
const project = useProject();
const settings = useSettings();
const say = useSay();
const t = useTexts(workingTexts);
const heads = computed(() => monthHeads(settings.translator));
const rows = computed(() => working.months.map((step) => monthRow(step, settings.translator)));
</script>

<template>
  <section class="card padded stack" data-working>
    <h2>{{ say(working.title) }}</h2>
    <div v-if="working.missing.length > 0" class="callout stack tight" data-tone="incomplete">
      <h3>{{ t('lacks') }}</h3>
      <ul class="gaps">
        <li v-for="({ label, target }, index) in working.missing.slice(0, MOST_GAPS_NAMED)" :key="index">
          <RouterLink :to="linkTo(project.stored, target)">{{ say(label) }}</RouterLink>
        </li>
        <li v-if="working.missing.length > MOST_GAPS_NAMED">
          {{ t('more', { count: working.missing.length - MOST_GAPS_NAMED }) }}
        </li>
      </ul>
    </div>
    <FigureTable v-if="working.figures.length > 0" :rows="working.figures">
      <template #label="{ row }">
        {{ say(row.label) }}
        <span v-if="row.origin === 'table'" class="tag">{{ say(criteriaTexts.say('fromTable')) }}</span>
      </template>
    </FigureTable>
    <table v-if="rows.length > 0" class="months small" :aria-label="say(working.title)">
      <thead>
        <tr>
          <th v-for="head in heads" :key="head" scope="col">{{ head }}</th>
        </tr>
      </thead>
      <tbody v-for="(row, index) in rows" :key="index">
        <tr>
          <th :colspan="heads.length" scope="rowgroup">{{ row.label }}</th>
        </tr>
        <tr>
          <td v-for="(cell, column) in row.cells" :key="column" class="figure">{{ cell }}</td>
        </tr>
      </tbody>
    </table>
    <p
      v-for="(note, index) in working.notes"
      :key="index"
      :class="note.kind === 'warning' ? 'callout' : 'small'"
      data-tone="incomplete"
    >
      <span class="tag">{{ say(reviewTexts.say(`note.${note.kind}`)) }}</span>
      {{ say(note.text) }}
    </p>
    <p v-if="working.citation" class="muted small">{{ say(working.citation) }}</p>
  </section>
</template>

<style scoped>
.gaps {
  display: flex;
  flex-wrap: wrap;
  gap: var(--s2) var(--s4);
}

.gaps a {
  text-decoration: underline;
}

.months {
  width: 100%;
  border-collapse: collapse;
}

.months thead th,
.months td {
  padding: 0 0 var(--s1) var(--s2);
  text-align: end;
}

.months td:last-child {
  font-weight: 600;
}

.months tbody th {
  padding: var(--s1) 0 0;
  border-top: 1px solid var(--line);
  color: var(--muted);
  font-weight: inherit;
  text-align: start;
}
</style>
