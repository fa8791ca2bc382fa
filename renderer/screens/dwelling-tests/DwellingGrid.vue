<script setup lang="ts">
import { useVirtualizer } from '@tanstack/vue-virtual';
import { computed, nextTick, useTemplateRef, watch } from 'vue';
import type { Quantity } from '../../../core/base/quantity.ts';
import type { Cell } from '../../../core/formats/workbook.ts';
import { dwelling, dwellings } from '../../../core/review/building.ts';
import { LONGEST_LINE } from '../../../core/review/check-value.ts';
import type { DwellingRow } from '../../../core/review/dwelling-tests/survey.ts';
import { dwellingTestTexts } from '../../../core/review/dwelling-tests/texts.ts';
import { Facts } from '../../../core/review/facts.ts';
import { positionAfter, type GridPosition } from '../../editing/grid-keys.ts';
import { editingTexts } from '../../editing/texts.ts';
import { useLinkedTarget } from '../../links.ts';
import { useAside } from '../../stores/aside.ts';
import { useProject } from '../../stores/project.ts';
import { useReview } from '../../stores/review.ts';
import { useSettings } from '../../stores/settings.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import { columnsFor } from './columns.ts';
import DwellingLine from './DwellingLine.vue';
import { dwellingScreenTexts } from './texts.ts';
import { useRowPaste } from './use-row-paste.ts';

const LINE_PX = 41;

/** `allRows` is a function so that a paste sees what was stored an instant before it. */
const { rows, allRows, mayAdd } = defineProps<{
  rows: readonly DwellingRow[];
  allRows: () => readonly DwellingRow[];
  limit: Quantity;
  mayAdd: boolean;
}>();
const project = useProject();
const review = useReview();
const aside = useAside();
const settings = useSettings();
const say = useSay();
const t = useTexts(dwellingScreenTexts);
const common = useTexts(dwellingTestTexts);
const paste = useRowPaste();
const viewport = useTemplateRef<HTMLElement>('viewport');

const columns = computed(() =>
  columnsFor(new Facts(project.stored, review.scheme?.id), review.scheme?.dwellingTesting?.ownSample),
);
const firstReading = computed(() => columns.value.findIndex(({ of }) => of !== 'dwelling'));
const count = computed(() => rows.length + Number(mayAdd));
const virtualizer = useVirtualizer(
  computed(() => ({
    count: count.value,
    overscan: 6,
    estimateSize: () => LINE_PX,
    getScrollElement: () => viewport.value,
  })),
);
const lines = computed(() => virtualizer.value.getVirtualItems().map((item) => ({ ...item, row: rows[item.index] })));

function addDwelling({ target }: Event): void {
  const input = target as HTMLInputElement;
  const name = input.value.toWellFormed().trim();
  input.value = '';
  if (name !== '') project.build((draft) => draft.add(dwellings, { name }));
}

function positionOf({ target }: Event): GridPosition | undefined {
  const { stop } = (target as HTMLElement).dataset;
  const line = (target as HTMLElement).closest<HTMLElement>('[data-index]');
  return line && stop !== undefined ? { row: Number(line.dataset.index), stop: Number(stop) } : undefined;
}

/** Goes to the first of these that has something to focus, once the last entry is on show. */
async function focusFirst(...positions: GridPosition[]): Promise<void> {
  await nextTick();
  const controls = positions.flatMap(
    ({ row, stop }) => viewport.value?.querySelector<HTMLElement>(`[data-index="${row}"] [data-stop="${stop}"]`) ?? [],
  );
  controls[0]?.focus();
}

async function onKey(event: KeyboardEvent): Promise<void> {
  const from = positionOf(event);
  const to = from && positionAfter(event, from, columns.value.length);
  if (!to) return;
  event.preventDefault();
  if (event.key === 'Enter' && from.row === rows.length) addDwelling(event);
  const rowStart = (row: number) => [firstReading.value, 0].map((stop) => ({ row, stop }));
  // On site the dwellings are listed already, so Enter goes from one test straight to the next.
  if (event.key === 'Enter' && to.row > from.row) return focusFirst(...rowStart(to.row));
  if (to.row !== from.row) return focusFirst(to, { ...to, stop: 0 });
  const step = to.stop - from.stop;
  const onwards = columns.value.map((_column, skipped) => ({ ...to, stop: to.stop + step * skipped }));
  return focusFirst(...onwards, ...(event.key === 'Enter' ? [{ row: to.row + 1, stop: 0 }] : []));
}

function siteAt(at: GridPosition) {
  const all = allRows();
  const wanted = new Set(rows.slice(at.row).map((row) => row.dwelling.id));
  return {
    project: project.stored,
    all,
    rows: all.filter((row) => wanted.has(row.dwelling.id)),
    columns: columns.value.slice(at.stop),
    translator: settings.translator,
  };
}

async function onPaste(event: ClipboardEvent): Promise<void> {
  const at = positionOf(event);
  if (!at) return;
  paste.fromClipboard(event, () => siteAt(at));
  await focusFirst(at);
}

defineExpose({ takeFile: (cells: Cell[][]) => paste.fromFile(cells, siteAt({ row: 0, stop: 0 })) });

watch(
  [useLinkedTarget(), viewport],
  ([target]) => {
    const linked = rows.findIndex((row) => row.dwelling.id === target?.thingId);
    if (linked >= 0) virtualizer.value.scrollToIndex(linked, { align: 'center' });
  },
  { flush: 'post' },
);
</script>

<template>
  <div
    ref="viewport"
    class="dwellings scroll"
    role="grid"
    :aria-label="say(dwellings.title)"
    :aria-rowcount="count + 1"
    :style="{ '--inputs': columns.length - 1 }"
    @keydown="onKey"
    @paste="onPaste"
  >
    <div class="tier heads small" role="row" aria-rowindex="1">
      <span
        v-for="{ field, head } in columns"
        :key="field.key"
        role="columnheader"
        :class="{ numeric: field.type === 'number' }"
        :title="say(field.help)"
      >
        <strong>{{ say(head) }}</strong>
        <span v-if="field.type === 'number'" class="muted">{{ settings.translator.unit(field.unit) }}</span>
      </span>
      <span role="columnheader" class="numeric">
        <strong>{{ common('column.result') }}</strong>
        <span class="muted figure">{{ t('atMost', { limit }) }}</span>
      </span>
      <strong role="columnheader">{{ common('column.status') }}</strong>
      <span role="columnheader" :aria-label="say(editingTexts.say('actions'))" />
    </div>
    <div
      role="rowgroup"
      :style="{ height: `${virtualizer.getTotalSize()}px`, paddingTop: `${lines[0]?.start ?? 0}px` }"
    >
      <div
        v-for="{ index, row } in lines"
        :key="row?.dwelling.id ?? 'new'"
        :ref="(line) => virtualizer.measureElement(line as Element | null)"
        class="tier"
        role="row"
        :data-index="index"
        :aria-rowindex="index + 2"
        @keydown.f2="row && aside.open({ thingId: row.dwelling.id })"
      >
        <DwellingLine
          v-if="row"
          :row="row"
          :columns="columns"
          @retested="focusFirst({ row: index, stop: firstReading })"
        />
        <div v-else class="entry" role="gridcell">
          <input
            class="control"
            autocomplete="off"
            :maxlength="LONGEST_LINE"
            data-stop="0"
            :placeholder="say(dwellings.add)"
            :aria-label="t('cell', { field: dwelling.name.label, name: t('newDwelling') })"
            @blur="addDwelling"
          />
        </div>
      </div>
    </div>
    <p v-if="count === 0" class="padded muted">{{ t('noneShown') }}</p>
  </div>
</template>

<style scoped>
.dwellings {
  flex: 1;
  min-height: 160px;
  background: var(--surface);
  scroll-padding: 48px 0 var(--control);
  overflow-anchor: none;
}

.tier {
  display: grid;
  grid-template-columns: minmax(110px, 1.6fr) repeat(var(--inputs), minmax(72px, 1fr)) 128px 148px 120px;
  border-bottom: 1px solid var(--line);
}

.heads {
  position: sticky;
  z-index: 1;
  top: 0;
  background: var(--sunken);
}

.heads > * {
  display: grid;
  align-content: start;
  padding: var(--s1) var(--s3);
}

.numeric {
  text-align: end;
}

.tier :deep(.entry) {
  min-width: 0;
  border-right: 1px solid var(--line);
}

.tier :deep(.entry:not(:has(.control))) {
  background: var(--sunken);
}

.tier :deep(.control) {
  border: 0;
  border-radius: 0;
  outline-offset: -2px;
}
</style>
