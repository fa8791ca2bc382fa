<script setup lang="ts">
import { computed } from 'vue';
import { compareFigures } from '../../../core/review/assemblies/comparison.ts';
import { ASSEMBLY_FORMS } from '../../../core/review/assemblies/forms.ts';
import { head } from '../../../core/review/assemblies/tables.ts';
import type { Thing } from '../../../core/review/project.ts';
import CellInput from '../../editing/CellInput.vue';
import { sourceField } from '../../editing/side-field.ts';
import { editingTexts } from '../../editing/texts.ts';
import { useProject } from '../../stores/project.ts';
import { useSettings } from '../../stores/settings.ts';
import { useSay } from '../../use-texts.ts';

const HEADS = [
  ...(['figure', 'ours', 'submitted', 'difference'] as const).map((id) => head(id).label),
  editingTexts.say('source'),
];

const { thing, live } = defineProps<{ thing: Thing; live: Thing }>();
const project = useProject();
const settings = useSettings();
const say = useSay();
const rows = computed(() =>
  compareFigures(project.live, live).map((pair) => ({ ...pair, source: sourceField(pair.figure.submitted) })),
);
</script>

<template>
  <section class="card">
    <header class="padded">
      <h2>{{ say(ASSEMBLY_FORMS.submitted.title) }}</h2>
      <p class="muted">{{ say(ASSEMBLY_FORMS.submitted.help) }}</p>
    </header>
    <table :aria-label="say(ASSEMBLY_FORMS.submitted.title)">
      <thead class="small">
        <tr>
          <th v-for="one in HEADS" :key="one.id" scope="col">{{ say(one) }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ figure, ours, difference, source } in rows" :key="figure.submitted.key">
          <th scope="row" :title="say(figure.submitted.help)">
            {{ say(figure.label) }}
            <span class="muted small figure">{{ settings.translator.unit(figure.submitted.unit) }}</span>
          </th>
          <td class="figure">{{ ours ? settings.translator.show(ours).number : say('–') }}</td>
          <td>
            <CellInput in-grid :thing="thing" :field="figure.submitted" :aria-label="say(figure.submitted.label)" />
          </td>
          <td class="figure">{{ difference && settings.translator.show(difference).number }}</td>
          <td><CellInput v-if="source" in-grid :thing="thing" :field="source" :aria-label="say(source.label)" /></td>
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

tr {
  border-top: 1px solid var(--line);
}

th,
td {
  padding: var(--s1) var(--s2);
  text-align: end;
}

thead {
  background: var(--sunken);
}

th {
  font-weight: 550;
}

tr > :first-child {
  width: 34%;
  padding-inline-start: var(--s4);
  text-align: start;
}

tr > :last-child {
  width: 24%;
  text-align: start;
}
</style>
