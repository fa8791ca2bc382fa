<script setup lang="ts">
import type { Thing } from '../../../core/review/project.ts';
import { isSubmitted, type FigureGrid } from '../../../core/review/simulations/tables.ts';
import CellInput from '../../editing/CellInput.vue';
import { useProject } from '../../stores/project.ts';
import { useSay } from '../../use-texts.ts';

defineProps<{ grid: FigureGrid }>();
const project = useProject();
const say = useSay();
const stored = (thing: Thing) => project.stored.things.get(thing.id) ?? thing;
</script>

<template>
  <section class="card padded stack tight">
    <h2>{{ say(grid.title) }}</h2>
    <p v-if="grid.help" class="muted">{{ say(grid.help) }}</p>
    <table :aria-label="say(grid.title)">
      <thead class="small">
        <tr>
          <th
            v-for="(head, column) in grid.heads"
            :key="column"
            scope="col"
            :class="{ typed: grid.rows.some((row) => isSubmitted(row[column])) }"
          >
            {{ say(head) }}
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(row, index) in grid.rows" :key="index">
          <td v-for="(cell, column) in row" :key="column" :class="{ figure: column > 0, typed: isSubmitted(cell) }">
            <CellInput
              v-if="isSubmitted(cell)"
              :key="cell.thing.id"
              :thing="stored(cell.thing)"
              :field="cell.field"
              :aria-label="say(cell.label)"
            />
            <template v-else>{{ say(cell ?? '–') }}</template>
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
  border-bottom: 1px solid var(--line);
  text-align: end;
}

tr > :first-child {
  padding-inline-start: 0;
  overflow-wrap: anywhere;
  text-align: start;
}

tbody tr:last-child td {
  border-bottom: 0;
}

.typed {
  width: 200px;
  text-align: start;
}
</style>
