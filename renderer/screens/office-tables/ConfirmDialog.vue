<script setup lang="ts">
import { reactive, ref } from 'vue';
import { checkValue } from '../../../core/review/check-value.ts';
import { confirmation } from '../../../core/review/office-tables/fields.ts';
import type { TableState } from '../../../core/review/office-tables/state.ts';
import { entriesOf, type OfficeTable } from '../../../core/review/office-tables/table.ts';
import { confirmTable } from '../../../core/review/office-tables/write.ts';
import ModalDialog from '../../components/ModalDialog.vue';
import { useProject } from '../../stores/project.ts';
import { useRejected } from '../../stores/rejected.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import { officeTablesScreenTexts as texts } from './texts.ts';

const NAMES = ['document', 'version'] as const;
type Name = (typeof NAMES)[number];

const { table, state } = defineProps<{ table: OfficeTable; state: TableState }>();
const emit = defineEmits<{ close: [] }>();
const project = useProject();
const rejected = useRejected();
const say = useSay();
const t = useTexts(texts);
const earlier = state.state === 'unconfirmed' ? undefined : state;
const typed = reactive({ document: earlier?.document ?? '', version: earlier?.version ?? '' });
const wasSubmitted = ref(false);
/** Its cell shows one figure while the table holds another. */
const refused = entriesOf(table).find(({ field }) => rejected.at({ thingId: table.id, key: field.key }));

function problemOf(name: Name) {
  const text = typed[name].trim();
  return text === '' ? texts.say('required') : checkValue(confirmation[name], text);
}

function confirm(): void {
  wasSubmitted.value = true;
  if (NAMES.some(problemOf) || refused) return;
  const given = { ...project.stamp(), document: typed.document.trim(), version: typed.version.trim() };
  project.build((draft) => {
    confirmTable(draft, table, given);
  });
  emit('close');
}
</script>

<template>
  <ModalDialog
    :title="t('confirmTitle', { table: table.title })"
    :description="t('confirmHelp', { name: project.stamp().by })"
    :action="t('confirmAction')"
    :busy="refused !== undefined"
    @close="emit('close')"
    @submit="confirm"
  >
    <p v-if="refused" class="callout" data-tone="fail" role="alert">
      {{ t('refused', { entry: refused.field.label }) }}
    </p>
    <label v-for="name in NAMES" :key="name" class="labelled">
      <span>{{ say(confirmation[name].label) }}</span>
      <input v-model="typed[name]" class="control" required :aria-invalid="wasSubmitted && !!problemOf(name)" />
      <span v-if="wasSubmitted && problemOf(name)" class="problem" role="alert">{{ say(problemOf(name)) }}</span>
    </label>
  </ModalDialog>
</template>
