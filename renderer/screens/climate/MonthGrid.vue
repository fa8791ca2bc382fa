<script setup lang="ts">
import { computed, nextTick, useTemplateRef } from 'vue';
import type { Param } from '../../../core/base/messages.ts';
import type { Cell } from '../../../core/formats/workbook.ts';
import { assessClimate, monthsOf } from '../../../core/review/assemblies/climate.ts';
import { climateMonth, climateMonths } from '../../../core/review/assemblies/fields.ts';
import { monthName } from '../../../core/review/assemblies/problems.ts';
import { climateTable } from '../../../core/review/assemblies/tables.ts';
import { Facts } from '../../../core/review/facts.ts';
import { BUILDING } from '../../../core/review/project.ts';
import { targetId } from '../../../core/review/trace.ts';
import CellInput from '../../editing/CellInput.vue';
import { positionAfter } from '../../editing/grid-keys.ts';
import GridFileButton from '../../editing/GridFileButton.vue';
import { splitClipboard } from '../../editing/grid.ts';
import { useGridPaste } from '../../editing/use-grid-paste.ts';
import { useNotices } from '../../stores/notices.ts';
import { useProject } from '../../stores/project.ts';
import { useSettings } from '../../stores/settings.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import { arrangeMonths } from './arrange-months.ts';
import { climateScreenTexts } from './texts.ts';

const project = useProject();
const settings = useSettings();
const notices = useNotices();
const say = useSay();
const t = useTexts(climateScreenTexts);
const paste = useGridPaste();
const body = useTemplateRef<HTMLElement>('body');
const months = computed(() => monthsOf(project.stored));
/** Those that the indoor model takes. They always come first. */
const fields = computed(() => Object.values(climateMonth).filter((field) => new Facts(project.stored).shows(field)));
const table = computed(() => climateTable(assessClimate(project.live).result ?? []));
const derivedHeads = computed(() => table.value.heads.slice(1 + fields.value.length));

function derivedText(row: number, column: number): string {
  const value: Param | undefined = table.value.rows[row]?.[1 + fields.value.length + column];
  return typeof value === 'object' && 'unit' in value ? settings.translator.show(value).number : '';
}

function positionOf({ target }: Event) {
  const { row, stop } = (target as HTMLElement).dataset;
  return row === undefined ? undefined : { row: Number(row), stop: Number(stop) };
}

function onKey(event: KeyboardEvent): void {
  const from = positionOf(event);
  const to = from && positionAfter(event, from, fields.value.length);
  if (!to) return;
  event.preventDefault();
  body.value?.querySelector<HTMLElement>(`[data-row="${to.row}"][data-stop="${to.stop}"]`)?.focus();
}

function lay(copied: Cell[][], at: { row: number; stop: number }, event?: ClipboardEvent): boolean {
  const rows = arrangeMonths(copied);
  const room = months.value.length - at.row;
  if (rows.length > room) {
    event?.preventDefault();
    notices.warn(t('tooLong', { rows: rows.length, room }));
    return false;
  }
  const columns = fields.value.slice(at.stop).map((field) => ({ field }));
  return paste(event, { kind: climateMonths.kind, parentId: BUILDING }, at.row, columns, rows);
}

async function onPaste(event: ClipboardEvent): Promise<void> {
  const at = positionOf(event);
  if (!at || !lay(splitClipboard(event.clipboardData?.getData('text/plain') ?? ''), at, event)) return;
  await nextTick();
  (event.target as HTMLElement).focus();
}

const takeFile = (cells: Cell[][]) => lay(cells, { row: 0, stop: 0 });
</script>

<template>
  <table role="grid" :aria-label="say(climateMonths.title)">
    <thead class="small">
      <tr>
        <th v-for="{ label, unit } in table.heads" :key="label.id" scope="col">
          {{ say(label) }}
          <span v-if="unit" class="unit">{{ settings.translator.unit(unit) }}</span>
        </th>
      </tr>
    </thead>
    <tbody
      ref="body"
      :data-target="targetId({ thingId: BUILDING, list: climateMonths.kind })"
      @keydown="onKey"
      @paste="onPaste"
    >
      <tr v-for="(thing, row) in months" :key="thing.id">
        <th scope="row">{{ say(monthName(row + 1)) }}</th>
        <td v-for="(field, stop) in fields" :key="field.key">
          <CellInput
            in-grid
            :thing="thing"
            :field="field"
            :data-row="row"
            :data-stop="stop"
            :aria-label="t('cell', { field: field.label, month: monthName(row + 1) })"
          />
        </td>
        <td v-for="({ label }, column) in derivedHeads" :key="label.id" class="derived figure">
          {{ derivedText(row, column) }}
        </td>
      </tr>
    </tbody>
  </table>
  <div class="hint row">
    <p class="muted small grow">{{ t('hint') }}</p>
    <GridFileButton :take="takeFile" />
  </div>
</template>

<style scoped>
table {
  width: 100%;
  border-collapse: collapse;
  table-layout: fixed;
}

tr {
  border-bottom: 1px solid var(--line);
}

th {
  padding: 6px var(--s2);
  font-weight: 600;
  hyphens: auto;
  text-align: end;
  vertical-align: bottom;
}

th:first-child {
  padding-inline-start: var(--s4);
  text-align: start;
}

tbody th {
  font-weight: 450;
  vertical-align: middle;
}

.unit {
  display: block;
  color: var(--muted);
  font-weight: 400;
}

td {
  padding: 0;
  border-left: 1px solid var(--line);
}

td :deep(.control) {
  min-height: 36px;
  padding: 0 var(--s2);
  border: 0;
  border-radius: 0;
  outline-offset: -2px;
}

.derived {
  padding: 0 var(--s2);
  background: var(--sunken);
  text-align: end;
}

.hint {
  padding: var(--s2) var(--s4);
}
</style>
