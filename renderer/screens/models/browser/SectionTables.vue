<script setup lang="ts">
import { computed } from 'vue';
import { tablesOf, type Section } from '../../../../core/review/energy-models/browser/sections.ts';
import type { EnergyModel } from '../../../../core/review/energy-models/model/index.ts';
import EmptyState from '../../../components/EmptyState.vue';
import { useSay, useTexts } from '../../../use-texts.ts';
import DataTable from './DataTable.vue';
import { browserScreenTexts } from './texts.ts';

const { model, section } = defineProps<{ model: EnergyModel; section: Section }>();
const say = useSay();
const t = useTexts(browserScreenTexts);
const tables = computed(() => tablesOf(model, section));
</script>

<template>
  <div class="scroll">
    <EmptyState v-if="tables.length === 0" :title="t('empty')" />
    <div v-else class="tables" :class="section">
      <p v-if="model.source.kind === 'phpp'" class="callout wide" data-tone>{{ t('onlyResults') }}</p>
      <p v-if="section === 'bridges' && model.bridges.length === 0" class="callout" data-tone>{{ t('noBridges') }}</p>
      <section v-for="table in tables" :key="table.title.id" class="card" :class="{ narrow: table.heads.length === 2 }">
        <header>
          <h2>{{ say(table.title) }}</h2>
          <p v-if="table.help" class="small muted">{{ say(table.help) }}</p>
        </header>
        <DataTable :table="table" />
      </section>
    </div>
  </div>
</template>

<style scoped>
.tables {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: var(--s4);
  align-items: start;
  max-width: 1280px;
  margin: 0 auto;
  padding: var(--s4);
}

.card {
  overflow: hidden;
}

header {
  padding: var(--s3) var(--s4) var(--s1);
}

.long {
  max-height: 60vh;
}

/* A list of values leaves room for the next table beside it. */
@media (width >= 1100px) {
  .tables:has(> .narrow:first-child + .card) {
    grid-template-columns: minmax(0, 2fr) minmax(0, 3fr);
  }

  .narrow:first-child + .card ~ .card {
    grid-column: 1 / -1;
  }
}

.narrow {
  max-width: 640px;
}
</style>
