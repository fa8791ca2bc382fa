<script setup lang="ts">
import { ArrowDown, ArrowUp } from '@lucide/vue';
import { useVirtualizer } from '@tanstack/vue-virtual';
import { computed, nextTick, ref, useTemplateRef, watch } from 'vue';
import {
  columnsOf,
  sortedBy,
  type ModelTable,
  type TableRow,
} from '../../../../core/review/energy-models/browser/table.ts';
import { useSettings } from '../../../stores/settings.ts';
import { useSay } from '../../../use-texts.ts';

/** `rows`: those of the table's that are shown. `marked` rows stand out, and the first is scrolled to. */
const props = defineProps<{
  table: ModelTable;
  rows?: readonly TableRow[];
  marked?: ReadonlySet<string>;
  isPickable?: boolean;
}>();
const emit = defineEmits<{ pick: [id: string] }>();

/** A longer table builds only the rows that are in sight. */
const MOST_BUILT = 120;
const ROW_HEIGHT_PX = 33;
const HEAD_HEIGHT_PX = 48;
const STEPS: Partial<Record<string, number>> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: 10,
  PageUp: -10,
  Home: -Infinity,
  End: Infinity,
};

const settings = useSettings();
const say = useSay();
const scroller = useTemplateRef<HTMLElement>('scroller');
const order = ref<{ at: number; direction: 1 | -1 }>();
const columns = computed(() => columnsOf(props.table, settings.translator));
const isSortable = computed(() => props.table.rows.length > 20 && !props.table.rows.some(({ isStrong }) => isStrong));
const hasGroups = computed(() => props.table.rows.slice(0, -1).some(({ isStrong }) => isStrong));
const sorted = computed(() => {
  const rows = props.rows ?? props.table.rows;
  const column = columns.value.find(({ at }) => at === order.value?.at);
  return column && order.value ? sortedBy(rows, column, order.value.direction, settings.translator.language) : rows;
});
const isLong = computed(() => props.table.rows.length > MOST_BUILT);
const virtualizer = useVirtualizer(
  computed(() => ({
    count: isLong.value ? sorted.value.length : 0,
    getScrollElement: () => scroller.value,
    estimateSize: () => ROW_HEIGHT_PX,
    paddingStart: HEAD_HEIGHT_PX,
    scrollPaddingStart: HEAD_HEIGHT_PX,
    scrollPaddingEnd: 2 * ROW_HEIGHT_PX,
    overscan: 8,
  })),
);
const built = computed(() => {
  if (!isLong.value) return { rows: sorted.value, first: 0, abovePx: 0, belowPx: 0 };
  const items = virtualizer.value.getVirtualItems();
  const first = items[0]?.index ?? 0;
  return {
    rows: sorted.value.slice(first, first + items.length),
    first,
    abovePx: (items[0]?.start ?? 0) - HEAD_HEIGHT_PX,
    belowPx: virtualizer.value.getTotalSize() - (items.at(-1)?.end ?? 0),
  };
});
const firstMarked = computed(() => sorted.value.findIndex(({ id }) => props.marked?.has(id)));

function measure(element: unknown): void {
  if (isLong.value && element instanceof HTMLElement)
    void nextTick(() => element.isConnected && virtualizer.value.measureElement(element));
}

function sortBy(at: number): void {
  const direction = order.value?.at === at ? order.value.direction : undefined;
  order.value = direction === -1 ? undefined : { at, direction: direction ? -1 : 1 };
}

function step(event: KeyboardEvent): void {
  const by = STEPS[event.key];
  if (!props.isPickable || by === undefined) return;
  event.preventDefault();
  const row = sorted.value[Math.min(sorted.value.length - 1, Math.max(0, firstMarked.value + by))];
  if (row) emit('pick', row.id);
}

async function reveal(): Promise<void> {
  await nextTick();
  if (firstMarked.value < 0) scroller.value?.scrollTo({ top: 0 });
  else if (isLong.value) virtualizer.value.scrollToIndex(firstMarked.value);
  else scroller.value?.querySelector('[aria-current]')?.scrollIntoView({ block: 'nearest' });
}

watch(sorted, reveal, { immediate: true });
watch(firstMarked, (index) => index >= 0 && reveal());
</script>

<template>
  <div
    ref="scroller"
    class="scroll"
    :class="{ long: isLong }"
    tabindex="0"
    role="group"
    :aria-label="say(table.title)"
    @keydown="step"
  >
    <table
      :class="{ grouped: hasGroups, pickable: isPickable }"
      :aria-label="say(table.title)"
      :aria-rowcount="sorted.length + 1"
    >
      <thead>
        <tr>
          <th
            v-for="column in columns"
            :key="column.at"
            scope="col"
            :class="{ number: column.isFigures }"
            :aria-sort="order?.at === column.at ? (order.direction > 0 ? 'ascending' : 'descending') : undefined"
          >
            <component
              :is="isSortable ? 'button' : 'span'"
              :type="isSortable ? 'button' : undefined"
              @click="isSortable && sortBy(column.at)"
            >
              <component
                :is="order.direction > 0 ? ArrowUp : ArrowDown"
                v-if="order?.at === column.at"
                :size="12"
                aria-hidden="true"
              />
              {{ column.head }}
              <span v-if="column.unit" class="unit">{{ column.unit }}</span>
            </component>
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-if="built.abovePx > 0" aria-hidden="true" :style="{ height: `${built.abovePx}px` }" />
        <tr
          v-for="(row, index) in built.rows"
          :key="row.id"
          :ref="measure"
          :data-index="built.first + index"
          :aria-rowindex="built.first + index + 2"
          :aria-current="marked?.has(row.id) || undefined"
          :class="{ strong: row.isStrong }"
          @click="emit('pick', row.id)"
        >
          <td v-for="column in columns" :key="column.at" :class="{ number: column.isFigures }">
            {{ column.text(row) }}
          </td>
        </tr>
        <tr v-if="built.belowPx > 0" aria-hidden="true" :style="{ height: `${built.belowPx}px` }" />
      </tbody>
    </table>
  </div>
</template>

<style scoped src="./data-table.css" />
