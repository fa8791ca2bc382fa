<script setup lang="ts">
import { Plus, Trash2 } from '@lucide/vue';
import { useVirtualizer } from '@tanstack/vue-virtual';
import { computed, nextTick, ref, useTemplateRef, watch } from 'vue';
import type { Message } from '../../core/base/messages.ts';
import { unitSymbol } from '../../core/base/units.ts';
import type { Cell } from '../../core/formats/workbook.ts';
import { nextPosition, removeThing, setCell } from '../../core/review/changes.ts';
import { Facts } from '../../core/review/facts.ts';
import type { Field } from '../../core/review/fields.ts';
import { LIBRARY_ID } from '../../core/review/library.ts';
import { labelThing, type List } from '../../core/review/lists.ts';
import { BUILDING, listOf, PLACE, REVIEW, type Thing } from '../../core/review/project.ts';
import { targetId } from '../../core/review/trace.ts';
import AnchorButton from '../aside/AnchorButton.vue';
import { useLinkedTarget } from '../links.ts';
import { useAside } from '../stores/aside.ts';
import { useNotices } from '../stores/notices.ts';
import { useProject } from '../stores/project.ts';
import { useReview } from '../stores/review.ts';
import { useSettings } from '../stores/settings.ts';
import { useSay, useTexts } from '../use-texts.ts';
import CellInput from './CellInput.vue';
import { positionAfter, type GridPosition } from './grid-keys.ts';
import type { Column } from './grid.ts';
import GridFileButton from './GridFileButton.vue';
import { editingTexts } from './texts.ts';
import { useGridPaste } from './use-grid-paste.ts';

const ROW_HEIGHT_PX = 41;
const UNIT_CHARACTER_PX = 6.2;
const UNIT_MARGIN_PX = 16;

const props = defineProps<{
  list: List;
  parentId: string;
  label: string;
  columns: readonly Column[];
  /** Heads of read-only columns, each with any unit on a second line, which the `derived` slot fills. */
  derivedHeads?: readonly string[];
  /** The heads among those whose columns hold words. */
  textHeads?: readonly string[];
  /** Leaves room for a row's outcome, which the `derived` slot fills after its columns. */
  hasOutcome?: boolean;
  /** Fields that a new row takes over from the one above. */
  carried?: readonly Field[];
  /** Short heads for narrow columns. The field's label is then the head's tooltip. */
  symbols?: ReadonlyMap<Field, Message>;
  /** The inputs' column widths, as CSS grid tracks, where the usual ones would not fit. */
  tracks?: string;
  selectedId?: string;
  /** Rows that a search leaves out. A paste counts rows without regard to them. */
  hiddenIds?: ReadonlySet<string>;
}>();
const project = useProject();
const aside = useAside();
const review = useReview();
const settings = useSettings();
const notices = useNotices();
const say = useSay();
const t = useTexts(editingTexts);
const paste = useGridPaste();
const scroller = useTemplateRef<HTMLElement>('scroller');

/** A dwelling can have photos and findings; a reading, which is only part of something, cannot. */
const isAnchored = computed(() => [BUILDING, REVIEW].includes(props.list.parent) && project.stored.id !== LIBRARY_ID);
const things = computed(() =>
  listOf(project.stored, props.list.kind, props.parentId).filter(({ id }) => !props.hiddenIds?.has(id)),
);
/** The empty last row keeps its id as it becomes a thing, so the focus stays where it is. */
const blankId = computed<string>((id = crypto.randomUUID()) =>
  project.stored.things.has(id) ? crypto.randomUUID() : id,
);
const blank = computed(() => {
  const above = things.value.at(-1)?.values ?? {};
  const carried = Object.entries(above).filter(([key]) => props.carried?.some((field) => field.key === key));
  const thing: Thing = { id: blankId.value, kind: props.list.kind, values: Object.fromEntries(carried) };
  const place = { parentId: props.parentId, position: nextPosition(project.stored, thing.kind, props.parentId) };
  // A field's condition may read the thing that the row will stand in.
  const placed = { ...thing, values: { ...thing.values, [PLACE]: place } };
  return {
    thing,
    placed,
    birth: [setCell(thing, PLACE, place), ...carried.map(([key, to]) => setCell(thing, key, to))],
  };
});

const virtualizer = useVirtualizer(
  computed(() => ({
    count: things.value.length + 1,
    getScrollElement: () => scroller.value,
    estimateSize: () => ROW_HEIGHT_PX,
    scrollPaddingEnd: 2 * ROW_HEIGHT_PX,
    overscan: 8,
  })),
);
const rows = computed(() =>
  virtualizer.value.getVirtualItems().map(({ index, start }) => {
    const thing = things.value[index];
    const facts = new Facts(project.stored, review.scheme?.id, thing ?? blank.value.placed);
    return { index, start, facts, thing: thing ?? blank.value.thing, birth: thing ? undefined : blank.value.birth };
  }),
);

function unitOf({ field, unit }: Column): string {
  if (field.type !== 'number') return '';
  return unit ? unitSymbol(unit, settings.translator.language) : settings.translator.unit(field.unit);
}

function positionOf(event: Event): (GridPosition & { inputs: number }) | undefined {
  const control = event.target as HTMLElement;
  const row = control.closest<HTMLElement>('[data-index]');
  const stop = [...(row?.querySelectorAll('[data-stop]') ?? [])].indexOf(control);
  if (!row || stop < 0) return undefined;
  return { row: Number(row.dataset.index), stop, inputs: row.querySelectorAll('.control[data-stop]').length };
}

async function moveTo({ row, stop }: GridPosition): Promise<void> {
  const find = () => scroller.value?.querySelectorAll<HTMLElement>(`[data-index="${row}"] [data-stop]`)[stop];
  if (!find()) await nextTick();
  find()?.focus();
}

async function onKey(event: KeyboardEvent): Promise<void> {
  const from = positionOf(event);
  const to = from && positionAfter(event, from, from.inputs);
  if (!to) return;
  event.preventDefault();
  // In the last row the one below exists only once this one is stored, which leaving the cell does.
  if (to.row > things.value.length) (event.target as HTMLElement).dispatchEvent(new FocusEvent('blur'));
  // Rows may show different fields, so up and down follow the column, not the count of inputs.
  const column = /^Arrow(Up|Down)$/.test(event.key) && (event.target as HTMLElement).dataset.stop;
  const inLine =
    column && scroller.value?.querySelector<HTMLElement>(`[data-index="${to.row}"] [data-stop="${column}"]`);
  if (inLine) inLine.focus();
  else await moveTo(to);
}

async function onPaste(event: ClipboardEvent): Promise<void> {
  const at = positionOf(event);
  const first = Number((event.target as HTMLElement).dataset.stop);
  const address = { kind: props.list.kind, parentId: props.parentId };
  if (at && paste(event, address, at.row, props.columns.slice(first))) await nextTick(() => moveTo(at));
}

/** A file goes where a paste would: to the cell that last had the focus, or else below the last row. */
const lastFocus = ref<GridPosition>();
const fileStart = computed(() => ({
  row: Math.min(lastFocus.value?.row ?? Infinity, things.value.length),
  columns: props.columns.slice(lastFocus.value?.stop),
}));

function onFocus(event: FocusEvent): void {
  const at = positionOf(event);
  if (at && at.stop < at.inputs)
    lastFocus.value = { row: at.row, stop: Number((event.target as HTMLElement).dataset.stop) };
}

function takeFile(cells: Cell[][]): void {
  const { row, columns } = fileStart.value;
  paste(undefined, { kind: props.list.kind, parentId: props.parentId }, row, columns, cells);
  lastFocus.value = undefined;
}

async function remove(thing: Thing, row: number): Promise<void> {
  project.commit([removeThing(thing)]);
  notices.tell(t('removed', { row: row + 1 }));
  await nextTick();
  await moveTo({ row, stop: 0 });
}

watch(
  [useLinkedTarget(), scroller],
  ([target]) => {
    const index = things.value.findIndex(({ id }) => id === target?.thingId);
    if (index >= 0) virtualizer.value.scrollToIndex(index, { align: 'center' });
  },
  { flush: 'post' },
);

/** A unit is never broken, so a long one widens its column. */
const leastWidthPx = (leastPx: number, unit = '') =>
  Math.max(leastPx, UNIT_MARGIN_PX + UNIT_CHARACTER_PX * unit.length);

const template = computed(() => {
  const inputs = props.columns.map((column) => {
    if (column.words) return 'minmax(76px, 1fr)';
    if (column.field.type === 'date') return 'minmax(152px, 1.2fr)';
    return column.field.type === 'number'
      ? `minmax(${leastWidthPx(84, unitOf(column))}px, 1fr)`
      : 'minmax(100px, 1.6fr)';
  });
  const derived = (props.derivedHeads ?? []).map((head) =>
    props.textHeads?.includes(head)
      ? 'minmax(150px, 2.2fr)'
      : `minmax(${leastWidthPx(72, head.split('\n')[1])}px, 0.9fr)`,
  );
  return [
    '36px',
    props.tracks ?? inputs.join(' '),
    ...derived,
    ...(props.hasOutcome ? ['40px'] : []),
    'var(--actions)',
  ].join(' ');
});
</script>

<template>
  <div
    ref="scroller"
    class="grid scroll"
    role="grid"
    :aria-label="label"
    :aria-rowcount="things.length + 2"
    :style="{ '--columns': template, '--actions': `${40 * (1 + Number(isAnchored) + Number('actions' in $slots))}px` }"
    @keydown="onKey"
    @paste="onPaste"
    @focusin="onFocus"
  >
    <div class="line head small" role="row" aria-rowindex="1">
      <span role="columnheader"
        ><span class="unseen">{{ t('rowNumber') }}</span></span
      >
      <span
        v-for="column in columns"
        :key="column.field.key"
        role="columnheader"
        :class="{ end: column.field.type === 'number' }"
        :title="say(symbols?.has(column.field) ? column.field.label : column.field.help)"
      >
        {{ say(symbols?.get(column.field) ?? column.field.label) }}
        <span class="unit">{{ unitOf(column) }}</span>
      </span>
      <span
        v-for="(head, at) in derivedHeads"
        :key="at"
        :class="{ end: !textHeads?.includes(head) }"
        role="columnheader"
      >
        {{ head.split('\n')[0] }}
        <span class="unit">{{ head.split('\n')[1] }}</span>
      </span>
      <span v-if="hasOutcome" role="columnheader"
        ><span class="unseen">{{ t('outcome') }}</span></span
      >
      <span role="columnheader"
        ><span class="unseen">{{ t('actions') }}</span></span
      >
    </div>
    <div
      role="rowgroup"
      :data-target="targetId({ thingId: parentId, list: list.kind })"
      :style="{ height: `${virtualizer.getTotalSize()}px`, paddingTop: `${rows[0]?.start ?? 0}px` }"
    >
      <div
        v-for="{ index, thing, birth, facts } in rows"
        :key="thing.id"
        :ref="(element) => virtualizer.measureElement(element as Element | null)"
        class="line"
        role="row"
        :data-index="index"
        :data-thing="thing.id"
        :data-target="targetId({ thingId: thing.id })"
        :aria-rowindex="index + 2"
        :aria-selected="selectedId === undefined ? undefined : thing.id === selectedId"
        @keydown.f2="isAnchored && !birth && aside.open({ thingId: thing.id })"
      >
        <span class="ordinal muted small figure" role="rowheader">
          <Plus v-if="birth" :size="14" :aria-label="say(list.add)" />
          <template v-else>{{ index + 1 }}</template>
        </span>
        <div v-for="(column, stop) in columns" :key="column.field.key" class="cell" role="gridcell">
          <CellInput
            v-if="facts.shows(column.field)"
            v-bind="column"
            in-grid
            :thing="thing"
            :birth="birth"
            :data-stop="stop"
            :aria-label="t('cell', { field: column.field.label, row: index + 1 })"
          />
          <slot v-else-if="!birth" name="idle" :thing="thing" :field="column.field" />
        </div>
        <slot name="derived" :thing="thing" :is-blank="birth !== undefined" />
        <div class="actions" role="gridcell">
          <template v-if="!birth">
            <slot name="actions" :thing="thing" :row="index + 1" />
            <AnchorButton
              v-if="isAnchored"
              tabindex="-1"
              :anchor="{ thingId: thing.id }"
              :what="labelThing(project.stored, list, thing)"
            />
            <button
              type="button"
              class="button quiet icon muted"
              tabindex="-1"
              data-stop
              :aria-label="t('removeRow', { row: index + 1 })"
              :title="t('removeRow', { row: index + 1 })"
              @click="remove(thing, index)"
            >
              <Trash2 :size="16" aria-hidden="true" />
            </button>
          </template>
        </div>
        <slot name="below" :thing="thing" :is-blank="birth !== undefined" />
      </div>
    </div>
  </div>
  <div class="hint">
    <p class="muted small">{{ t('gridHint') }}</p>
    <GridFileButton
      v-if="!hiddenIds?.size"
      :take="takeFile"
      :start="
        lastFocus &&
        fileStart.columns[0] &&
        t('cell', { field: fileStart.columns[0].field.label, row: fileStart.row + 1 })
      "
    />
  </div>
</template>

<style scoped src="./thing-grid.css"></style>
