<script setup lang="ts">
import { computed, ref } from 'vue';
import { Draft } from '../../../core/review/draft.ts';
import { isAsShipped, officeVersion, stateOf, tableIn } from '../../../core/review/office-tables/state.ts';
import { entriesOf, type Entry, type OfficeTable } from '../../../core/review/office-tables/table.ts';
import { takeTable } from '../../../core/review/office-tables/write.ts';
import TypedInput from '../../editing/TypedInput.vue';
import { useProject } from '../../stores/project.ts';
import { useSettings } from '../../stores/settings.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import ConfirmDialog from './ConfirmDialog.vue';
import LimitsGrid from './LimitsGrid.vue';
import TableStanding from './TableStanding.vue';
import { officeTablesScreenTexts } from './texts.ts';

const { table } = defineProps<{ table: OfficeTable }>();
const project = useProject();
const settings = useSettings();
const say = useSay();
const t = useTexts(officeTablesScreenTexts);
const isConfirming = ref(false);
const thing = computed(() => officeVersion(project.stored, table));
const state = computed(() => stateOf(table, thing.value));
const isEdited = computed(() => entriesOf(table).some((entry) => !isAsShipped(thing.value, entry)));
const shippedText = ({ shipped }: Entry) => (shipped ? settings.translator.show(shipped).number : t('blank'));

/** For an edit after the table's first entry into the library was undone. */
const birth = computed(() => {
  if (tableIn(project.stored, table)) return undefined;
  const draft = new Draft(project.stored, () => table.id, project.stamp());
  takeTable(draft, table);
  return draft.changes;
});

function restore(): void {
  project.build((draft) => {
    takeTable(draft, table);
  });
}

if (birth.value) restore();
</script>

<template>
  <div class="stack">
    <div>
      <h2>{{ say(table.title) }}</h2>
      <p class="muted">{{ say(table.help) }} {{ t('copies') }}</p>
    </div>
    <TableStanding :table="table" :state="state">
      <button v-if="isEdited" type="button" class="button" @click="restore">{{ t('restore') }}</button>
      <button
        type="button"
        class="button"
        :class="{ primary: state.state !== 'confirmed' }"
        @click="isConfirming = true"
      >
        {{ t('confirm') }}
      </button>
    </TableStanding>
    <LimitsGrid v-for="group in table.groups" :key="group.title.id" v-slot="{ entry }" :group="group" shows-provenance>
      <TypedInput :thing="thing" :field="entry.field" :birth="birth" :aria-label="say(entry.field.label)" in-grid />
      <p v-if="!isAsShipped(thing, entry)" class="muted small">{{ t('shipped', { value: shippedText(entry) }) }}</p>
    </LimitsGrid>
    <ConfirmDialog v-if="isConfirming" :table="table" :state="state" @close="isConfirming = false" />
  </div>
</template>
