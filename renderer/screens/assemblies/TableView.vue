<script setup lang="ts">
import type { Param } from '../../../core/base/messages.ts';
import type { Table } from '../../../core/review/assemblies/tables.ts';
import { useSettings } from '../../stores/settings.ts';
import { useSay } from '../../use-texts.ts';

defineProps<{ table: Table }>();
const settings = useSettings();
const say = useSay();
const bare = (value: Param = '–') =>
  typeof value === 'object' && 'unit' in value ? settings.translator.show(value).number : say(value);
</script>

<template>
  <table class="small">
    <caption>
      {{
        say(table.title)
      }}
    </caption>
    <thead>
      <tr>
        <th v-for="{ label, unit } in table.heads" :key="label.id" scope="col" :class="{ end: unit }">
          {{ say(label) }}
          <span v-if="unit" class="unit">{{ settings.translator.unit(unit) }}</span>
        </th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="(row, index) in table.rows" :key="index">
        <td v-for="(value, column) in row" :key="column" :class="{ 'end figure': table.heads[column]?.unit }">
          {{ bare(value) }}
        </td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
table {
  width: 100%;
  border-collapse: collapse;
}

caption {
  padding-block: var(--s2) var(--s1);
  font-size: var(--text-m);
  font-weight: 620;
  text-align: start;
}

th,
td {
  padding: var(--s1) 0;
  border-bottom: 1px solid var(--line);
  text-align: start;
  vertical-align: top;
}

th {
  font-weight: 600;
  hyphens: auto;
}

tr > * + * {
  padding-inline-start: var(--s3);
}

.end {
  text-align: end;
}

.unit {
  display: block;
  color: var(--muted);
  font-weight: 400;
}
</style>
