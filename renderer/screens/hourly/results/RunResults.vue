<script setup lang="ts">
import { Download } from '@lucide/vue';
import { computed, ref, useTemplateRef } from 'vue';
import type { NamedRun } from '../../../../core/review/hourly/results/run.ts';
import { resultTables, unmetWarnings } from '../../../../core/review/hourly/results/tables.ts';
import { hourlyResultTexts as texts } from '../../../../core/review/hourly/results/texts.ts';
import type { Thing } from '../../../../core/review/project.ts';
import { api, ask } from '../../../api/client.ts';
import { deliver } from '../../../api/deliver.ts';
import { useNotices } from '../../../stores/notices.ts';
import { useProject } from '../../../stores/project.ts';
import { useSettings } from '../../../stores/settings.ts';
import { useTexts } from '../../../use-texts.ts';
import RemarkList from '../../assemblies/RemarkList.vue';
import HourlyCharts from './HourlyCharts.vue';
import ResultTableView from './ResultTableView.vue';

/** The slot `threshold` stands above the table of temperatures. */
const { thing, run } = defineProps<{ thing: Thing; run: NamedRun }>();
const project = useProject();
const settings = useSettings();
const notices = useNotices();
const t = useTexts(texts);
const charts = useTemplateRef<{ show(hour: number, isWaste: boolean): void }>('charts');
const tables = computed(() => resultTables(run, settings.translator.locale));
const warnings = computed(() => unmetWarnings(run).map((text) => ({ kind: 'warning', text }) as const));
const isSaving = ref(false);

async function save(): Promise<void> {
  isSaving.value = true;
  try {
    await project.drain();
    const param = { ...project.param, modelId: thing.id };
    deliver(await ask(api.projects[':id'].hourly[':modelId'].csv.$post({ param })));
  } catch (error) {
    notices.report(error);
  } finally {
    isSaving.value = false;
  }
}
</script>

<template>
  <RemarkList :remarks="warnings" />
  <HourlyCharts ref="charts" :run="run">
    <button type="button" class="button" :disabled="isSaving" @click="save">
      <Download :size="18" />{{ t('export') }}
    </button>
  </HourlyCharts>
  <ResultTableView
    v-for="table in tables"
    :key="table.title.id"
    :table="table"
    @show="charts?.show($event, table.title.id === texts.say('waste').id)"
  >
    <slot v-if="table === tables[0]" name="threshold" />
  </ResultTableView>
</template>
