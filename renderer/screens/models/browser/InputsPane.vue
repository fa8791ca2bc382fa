<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { RouterLink } from 'vue-router';
import { inputsTable, linkedInputs } from '../../../../core/review/energy-models/browser/inputs.ts';
import { searchOf } from '../../../../core/review/energy-models/browser/table.ts';
import type { EnergyModel } from '../../../../core/review/energy-models/model/index.ts';
import { useSettings } from '../../../stores/settings.ts';
import { useTexts } from '../../../use-texts.ts';
import DataTable from './DataTable.vue';
import { browserScreenTexts } from './texts.ts';

/** `keys`: the inputs, or the beginnings of keys, that a link leads to. */
const { model, keys } = defineProps<{ model: EnergyModel; keys: readonly string[] }>();
const settings = useSettings();
const t = useTexts(browserScreenTexts);
const query = ref('');
const table = computed(() => inputsTable(model));
const search = computed(() => searchOf(table.value.rows, settings.translator));
const linked = computed(() => (keys.length > 0 ? linkedInputs(model, keys) : undefined));
const rows = computed(() => (linked.value && !query.value ? linked.value.rows : search.value(query.value)));
watch(
  () => keys,
  () => (query.value = ''),
);
</script>

<template>
  <div class="inputs">
    <div class="row tools">
      <input
        v-model="query"
        type="search"
        class="control"
        :aria-label="t('searchInputs')"
        :placeholder="t('searchInputs')"
      />
      <p class="small muted grow" role="status">
        {{ t('found', { shown: rows.length, count: table.rows.length }) }}
        <strong v-if="linked && !query"> · {{ t('linked', { count: linked.marked.size }) }}</strong>
      </p>
      <RouterLink
        v-if="linked?.componentIds.length"
        class="button"
        :to="{ query: { part: 'surfaces', component: linked.componentIds } }"
      >
        {{ t('showSurfaces') }}
      </RouterLink>
      <RouterLink v-if="linked" class="button" :to="{ query: { part: 'inputs' } }">{{ t('showAll') }}</RouterLink>
    </div>
    <DataTable :table="table" :rows="rows" :marked="linked?.marked" />
    <p v-if="query && rows.length === 0" class="padded muted">{{ t('noMatch') }}</p>
  </div>
</template>

<style scoped>
.inputs {
  display: flex;
  flex-direction: column;
  min-height: 0;
  background: var(--surface);
}

.tools {
  gap: var(--s3);
  padding: var(--s2) var(--s4);
}

input {
  flex: 0 1 320px;
}
</style>
