<script setup lang="ts">
import { computed } from 'vue';
import { RouterLink } from 'vue-router';
import type { Measure } from '../../../core/base/quantity.ts';
import {
  describeState,
  differingEntries,
  differs,
  officeVersion,
  stateOf,
  tableIn,
} from '../../../core/review/office-tables/state.ts';
import type { Entry, OfficeTable } from '../../../core/review/office-tables/table.ts';
import { takeTable } from '../../../core/review/office-tables/write.ts';
import type { Project, Thing } from '../../../core/review/project.ts';
import { useNotices } from '../../stores/notices.ts';
import { useProject } from '../../stores/project.ts';
import { useSettings } from '../../stores/settings.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import LimitsGrid from './LimitsGrid.vue';
import TableStanding from './TableStanding.vue';
import { officeTablesScreenTexts } from './texts.ts';

const { table, library } = defineProps<{ table: OfficeTable; library: Project | undefined }>();
const project = useProject();
const settings = useSettings();
const notices = useNotices();
const say = useSay();
const t = useTexts(officeTablesScreenTexts);
const copy = computed(() => tableIn(project.stored, table));
const office = computed(() => library && officeVersion(library, table));
const isBehind = computed(() => office.value && (!copy.value || differs(table, copy.value, office.value)));
const differing = computed(() => (copy.value && office.value ? differingEntries(table, copy.value, office.value) : []));

function shown(thing: Thing | undefined, { field }: Entry): string {
  const stored = thing?.values[field.key] as Measure | undefined;
  return stored ? settings.translator.show(stored).number : t('blank');
}

function take(): void {
  project.build((draft) => {
    takeTable(draft, table, office.value);
  });
  notices.tell(t('taken'));
}
</script>

<template>
  <div class="stack">
    <header class="row">
      <div class="grow">
        <h2>{{ say(table.title) }}</h2>
        <p class="muted">{{ t('projectHelp') }} {{ office && !isBehind ? t('alike') : '' }}</p>
      </div>
      <RouterLink class="button" :to="{ name: 'office-tables', query: { table: table.id } }">{{
        t('edit')
      }}</RouterLink>
    </header>
    <section v-if="office && isBehind" class="callout row" data-tone="needs-decision">
      <div class="grow">
        <strong>{{ t(copy ? 'differs' : 'noCopy', { table: table.title, count: differing.length }) }}</strong>
        <p class="prose">{{ t('officeState', { state: describeState(stateOf(table, office)) }) }}</p>
        <p v-if="copy" class="small">{{ t('takeHelp') }}</p>
      </div>
      <button type="button" class="button primary" @click="take">{{ t('take') }}</button>
    </section>
    <template v-if="copy">
      <TableStanding :table="table" :state="stateOf(table, copy)" />
      <LimitsGrid
        v-for="group in table.groups"
        :key="group.title.id"
        v-slot="{ entry }"
        :group="group"
        :shows-provenance="false"
      >
        <span :class="{ muted: !(entry.field.key in copy.values) }">{{ shown(copy, entry) }}</span>
        <p v-if="differing.includes(entry)" class="small differing" data-tone="needs-decision">
          {{ t('office', { value: shown(office, entry) }) }}
        </p>
      </LimitsGrid>
    </template>
  </div>
</template>

<style scoped>
.differing {
  color: var(--tone);
  font-weight: 600;
}
</style>
