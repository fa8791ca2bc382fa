<script setup lang="ts">
import { computed } from 'vue';
import { RouterLink } from 'vue-router';
import { differingEntries, differs, officeVersion, tableIn } from '../../../core/review/office-tables/state.ts';
import type { OfficeTable } from '../../../core/review/office-tables/table.ts';
import { useProject } from '../../stores/project.ts';
import { useTexts } from '../../use-texts.ts';
import { officeTablesScreenTexts } from './texts.ts';
import { useLibrary } from './use-library.ts';

const { tables } = defineProps<{ tables: readonly OfficeTable[] }>();
const project = useProject();
const library = useLibrary();
const t = useTexts(officeTablesScreenTexts);
const differing = computed(() =>
  tables.flatMap((table) => {
    const [copy, office] = [tableIn(project.stored, table), library.value && officeVersion(library.value, table)];
    if (!copy || !office || !differs(table, copy, office)) return [];
    return { table, count: differingEntries(table, copy, office).length };
  }),
);
</script>

<template>
  <p v-for="{ table, count } in differing" :key="table.id" class="callout row" data-tone="needs-decision">
    <span class="grow">{{ t('differs', { table: table.title, count }) }}</span>
    <RouterLink class="button" :to="{ name: 'limits' }">{{ t('compare') }}</RouterLink>
  </p>
</template>
