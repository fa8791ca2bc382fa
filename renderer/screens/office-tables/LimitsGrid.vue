<script setup lang="ts">
import { computed } from 'vue';
import type { Entry, OfficeTable, Row } from '../../../core/review/office-tables/table.ts';
import { reviewTexts } from '../../../core/review/texts.ts';
import { useSettings } from '../../stores/settings.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import { officeTablesScreenTexts } from './texts.ts';

const MOST_ROOMY_COLUMNS = 4;

/** The slot fills each cell. */
const { group } = defineProps<{ group: OfficeTable['groups'][number]; showsProvenance: boolean }>();
defineSlots<{ default(props: { entry: Entry }): unknown }>();
const settings = useSettings();
const say = useSay();
const t = useTexts(officeTablesScreenTexts);
const columns = computed(
  () => new Map(group.rows.flatMap(({ entries }) => Object.entries(entries).map(([id, { column }]) => [id, column]))),
);
const cellsOf = ({ entries }: Row) => [...columns.value.keys()].map((id) => ({ id, entry: entries[id] }));
</script>

<template>
  <section class="card">
    <table :class="{ roomy: columns.size <= MOST_ROOMY_COLUMNS }">
      <thead>
        <tr>
          <th scope="col">
            <h3 class="title">{{ say(group.title) }}</h3>
          </th>
          <th v-for="[id, column] in columns" :key="id" scope="col" class="value small muted">{{ say(column) }}</th>
          <th scope="col" class="unit">
            <span class="unseen">{{ t('unit') }}</span>
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="row in group.rows" :key="row.label.id">
          <th scope="row">
            {{ say(row.label) }}
            <p v-if="showsProvenance" class="muted small provenance">
              {{ t('provenance', { kind: reviewTexts.say(`note.${row.provenance.kind}`), text: row.provenance.text }) }}
            </p>
          </th>
          <td v-for="{ id, entry } in cellsOf(row)" :key="id" class="value figure">
            <slot v-if="entry" :entry="entry" />
          </td>
          <td class="unit small muted">{{ settings.translator.unit(row.unit) }}</td>
        </tr>
      </tbody>
    </table>
  </section>
</template>

<style scoped>
table {
  width: 100%;
  border-collapse: collapse;
  table-layout: fixed;
}

th,
td {
  padding: var(--s2) var(--s1);
  font-weight: 550;
  text-align: start;
}

th:first-child {
  padding-inline: var(--s4) var(--s2);
}

tbody tr {
  border-top: 1px solid var(--line);
}

.title {
  color: var(--ink);
  font-size: var(--text-m);
  letter-spacing: 0;
  text-transform: none;
}

.value {
  width: 88px;
  text-align: end;
}

.roomy .value {
  width: 128px;
}

.unit {
  width: 104px;
  padding-inline-start: var(--s2);
}

/* A remark under one cell leaves its neighbours in line. */
td.value:has(.control) {
  vertical-align: top;
}

td,
.provenance {
  font-weight: 400;
}
</style>
