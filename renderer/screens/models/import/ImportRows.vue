<script setup lang="ts">
import { computed } from 'vue';
import type { Plan, Row } from '../../../../core/review/energy-models/import/rows.ts';
import type { ModelResult } from '../../../../core/review/energy-models/model/index.ts';
import { useSay, useTexts } from '../../../use-texts.ts';
import { modelFilesTexts } from './texts.ts';
import ValueLines from './ValueLines.vue';

const { plan, ticked } = defineProps<{ plan: Plan; ticked: readonly Row[] }>();
const emit = defineEmits<{ tick: [row: Row, isOn: boolean]; reset: [] }>();
const say = useSay();
const t = useTexts(modelFilesTexts);
const groups = computed(() => Map.groupBy(plan.rows, ({ group }) => say(group)));
const tickedRows = computed(() => new Set(ticked));

const nameCell = ({ cell = '', name }: ModelResult) =>
  name === undefined ? t('cellUnlabelled', { cell }) : t('cell', { cell, label: name });
const isGuarded = ({ state }: Row) => ['typed', 'removed', 'gone'].includes(state);

function untickAll(): void {
  for (const row of plan.rows) emit('tick', row, false);
}
</script>

<template>
  <div class="rows card">
    <header class="row small">
      <strong v-if="plan.rows.length > 0" role="status">
        {{ t('dialog.count', { ticked: ticked.length, count: plan.rows.length }) }}
      </strong>
      <strong v-else>{{ t('dialog.nothing') }}</strong>
      <span class="muted grow">{{ plan.agreeing > 0 ? t('dialog.agreeing', { count: plan.agreeing }) : '' }}</span>
      <template v-if="plan.rows.length > 0">
        <button type="button" class="button quiet" @click="untickAll">{{ t('dialog.none') }}</button>
        <button type="button" class="button quiet" @click="emit('reset')">{{ t('dialog.reset') }}</button>
      </template>
    </header>
    <div class="scroll">
      <p v-if="plan.rows.some((row) => row.result)" class="callout" data-tone="incomplete">{{ t('dialog.confirm') }}</p>
      <table v-if="plan.rows.length > 0">
        <thead>
          <tr class="small muted">
            <th scope="col" class="what">{{ t('column.what') }}</th>
            <th scope="col" :class="{ narrow: !plan.rows.some((row) => row.now[0]?.name) }">{{ t('column.now') }}</th>
            <th scope="col">{{ t('column.next') }}</th>
          </tr>
        </thead>
        <tbody v-for="[title, rows] in groups" :key="title">
          <tr>
            <th colspan="3" scope="rowgroup" class="group">{{ title }}</th>
          </tr>
          <tr v-for="row in rows" :key="row.id">
            <td>
              <label class="prose">
                <input
                  type="checkbox"
                  :checked="tickedRows.has(row)"
                  @change="emit('tick', row, ($event.target as HTMLInputElement).checked)"
                />
                {{ say(row.label) }}
              </label>
            </td>
            <td class="prose">
              <ValueLines :lines="row.now" />
              <span v-if="row.state === 'blank'" class="muted">{{ t('empty') }}</span>
              <span v-else class="tag" :data-tone="isGuarded(row) ? 'needs-decision' : undefined">
                {{ t(`state.${row.state}`) }}
              </span>
            </td>
            <td class="prose">
              <ValueLines :lines="row.next" />
              <span v-if="row.next.length === 0" class="muted">{{
                t(row.state === 'gone' ? 'toRemove' : 'empty')
              }}</span>
              <p v-if="row.result" class="small muted">{{ nameCell(row.result) }}</p>
              <p v-if="row.doubt" class="small doubt" data-tone="needs-decision">{{ say(row.doubt) }}</p>
            </td>
          </tr>
        </tbody>
      </table>
    </div>
  </div>
</template>

<style scoped>
.rows {
  display: grid;
  grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
  overflow: hidden;
}

header {
  gap: var(--s3);
  min-height: var(--control);
  padding-inline-start: var(--s3);
  border-bottom: 1px solid var(--line);
}

.callout {
  margin: var(--s2);
}

table {
  width: 100%;
  border-collapse: collapse;
  font-variant-numeric: tabular-nums;
  table-layout: fixed;
}

th,
td {
  padding: 6px var(--s3);
  text-align: start;
  vertical-align: top;
}

td {
  border-top: 1px solid var(--line);
}

thead th {
  position: sticky;
  top: -1px;
  background: var(--surface);
  font-weight: 550;
}

.what {
  width: 28%;
}

.narrow {
  width: 22%;
}

.group {
  background: var(--hover);
}

label {
  display: flex;
  gap: var(--s2);
}

input {
  margin: 1px 0 0;
}

.tag[data-tone] {
  background: var(--tone-soft);
  color: var(--tone);
}

.doubt {
  color: var(--tone);
}
</style>
