<script setup lang="ts">
import type { ResultTable } from '../../../../core/review/hourly/results/tables.ts';
import { useSay } from '../../../use-texts.ts';

defineProps<{ table: ResultTable }>();
defineEmits<{ show: [hour: number] }>();
const say = useSay();
</script>

<template>
  <section class="card padded stack tight">
    <h2>{{ say(table.title) }}</h2>
    <p v-if="table.help" class="muted small">{{ say(table.help) }}</p>
    <slot />
    <table :aria-label="say(table.title)">
      <thead class="small">
        <tr>
          <th v-for="(head, column) in table.heads" :key="column" scope="col">{{ say(head) }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(row, index) in table.rows" :key="index">
          <th scope="row">{{ say(row.name) }}</th>
          <td v-for="(figure, column) in row.figures" :key="column" class="figure">
            <div>{{ say(figure?.value ?? '–') }}</div>
            <button
              v-if="figure?.note && figure.hour !== undefined"
              type="button"
              class="small"
              @click="$emit('show', figure.hour)"
            >
              {{ say(figure.note) }}
            </button>
            <div v-else-if="figure?.note" class="muted small">{{ say(figure.note) }}</div>
          </td>
        </tr>
      </tbody>
    </table>
  </section>
</template>

<style scoped>
table {
  width: 100%;
  border-collapse: collapse;
}

th,
td {
  padding: var(--s1) 0 var(--s1) var(--s4);
  text-align: end;
  vertical-align: top;
}

td {
  white-space: nowrap;
}

tbody tr {
  border-top: 1px solid var(--line);
}

tr > :first-child {
  padding-inline-start: 0;
  overflow-wrap: anywhere;
  text-align: start;
}

tbody th {
  font-weight: inherit;
}

button {
  color: var(--accent);
}

button:hover {
  text-decoration: underline;
}
</style>
