<script setup lang="ts">
import { useVirtualizer } from '@tanstack/vue-virtual';
import { computed, nextTick, ref, useTemplateRef, watch } from 'vue';
import { WHOLE_PROJECT } from '../../../core/review/anchor.ts';
import { answerOf, progressOf, type ItemGroup } from '../../../core/review/checklist.ts';
import type { AnswerState } from '../../../core/review/project.ts';
import { reviewTexts } from '../../../core/review/texts.ts';
import { useFileDrop } from '../../evidence/use-file-drop.ts';
import { useLinkedTarget } from '../../links.ts';
import { useProject } from '../../stores/project.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import ItemRow from './ItemRow.vue';
import { linesOf, titleOf } from './lines.ts';
import { checklistTexts } from './texts.ts';
import { useAnswering } from './use-answering.ts';

const ROW_HEIGHT_PX = 72;

const { groups } = defineProps<{ label: string; groups: readonly ItemGroup[] }>();
const emit = defineEmits<{ end: [] }>();
const project = useProject();
const say = useSay();
const t = useTexts(checklistTexts);
const scroller = useTemplateRef<HTMLElement>('scroller');
const lines = computed(() => linesOf(groups));
const isNoting = ref(false);
const { cursor, moveTo, answer, onKey } = useAnswering(lines, {
  note: () => void startNote(cursor.value),
  end: () => emit('end'),
});

/** Taken before the rows see it: the browser aims a paste at the text that was last clicked, not at the active row. */
const { paste } = useFileDrop(() => {
  const line = lines.value[cursor.value];
  return line ? { thingId: line.holder.id, key: line.item.answerKey } : WHOLE_PROJECT;
});

const count = computed(() => lines.value.length);
const virtualizer = useVirtualizer(
  computed(() => ({
    count: count.value,
    getScrollElement: () => scroller.value,
    estimateSize: () => ROW_HEIGHT_PX,
    scrollPaddingStart: ROW_HEIGHT_PX,
    scrollPaddingEnd: ROW_HEIGHT_PX,
    overscan: 4,
  })),
);
const shown = computed(() =>
  virtualizer.value.getVirtualItems().flatMap(({ index, start }) => {
    const line = lines.value[index];
    return line ? { ...line, index, start } : [];
  }),
);

const announcement = computed(() => {
  const line = lines.value[cursor.value];
  if (!line) return '';
  const state = reviewTexts.say(`state.${answerOf(line.holder, line.item)?.state ?? 'open'}`);
  return t('announce', { number: line.item.number, state, text: line.item.text });
});

function countOf(group: ItemGroup): string {
  const { settled, total } = progressOf([group]);
  return t('count', { settled, total });
}

function focusList(): void {
  scroller.value?.focus({ preventScroll: true });
  isNoting.value = false;
}

function goTo(index: number, align: 'start' | 'auto' = 'auto'): void {
  focusList();
  moveTo(index);
  virtualizer.value.scrollToIndex(cursor.value, { align });
}

async function startNote(index: number): Promise<void> {
  goTo(index);
  isNoting.value = true;
  await nextTick();
  scroller.value?.querySelector('textarea')?.focus();
}

function answerByClick(index: number, state: AnswerState | undefined): void {
  focusList();
  moveTo(index);
  answer(index, state);
}

function onListKey(event: KeyboardEvent): void {
  onKey(event);
  if (event.defaultPrevented && !isNoting.value) virtualizer.value.scrollToIndex(cursor.value);
}

watch(cursor, () => (isNoting.value = false), { flush: 'sync' });
watch(
  [useLinkedTarget(), scroller],
  ([target]) => {
    const isLinked = ({ holder, item }: (typeof lines.value)[number]) =>
      holder.id === target?.thingId && (item.answerKey === target.key || item.noteKey === target.key);
    const index = lines.value.findIndex(isLinked);
    goTo(index >= 0 ? index : cursor.value);
  },
  { flush: 'post' },
);

defineExpose({
  goToGroup: (group: ItemGroup) =>
    goTo(
      lines.value.findIndex((line) => line.group === group),
      'start',
    ),
});
</script>

<template>
  <div
    ref="scroller"
    class="items scroll"
    tabindex="0"
    role="group"
    :aria-label="label"
    @keydown.self="onListKey"
    @paste.capture="paste"
  >
    <div :style="{ height: `${virtualizer.getTotalSize()}px`, paddingTop: `${shown[0]?.start ?? 0}px` }">
      <div
        v-for="{ index, group, holder, item, startsGroup } in shown"
        :key="`${holder.id} ${item.answerKey}`"
        :ref="(element) => virtualizer.measureElement(element as Element | null)"
        :data-index="index"
        @click="moveTo(index)"
      >
        <h3 v-if="startsGroup && titleOf(project.stored, group)" class="row">
          <span class="grow">{{ say(titleOf(project.stored, group)) }}</span>
          <span class="figure">{{ countOf(group) }}</span>
        </h3>
        <ItemRow
          :holder="holder"
          :item="item"
          :active="index === cursor"
          :noting="isNoting && index === cursor"
          @answer="(state) => answerByClick(index, state)"
          @note="startNote(index)"
          @noted="focusList"
        />
      </div>
    </div>
    <p class="unseen announcement" aria-live="polite">{{ announcement }}</p>
  </div>
</template>

<style scoped>
.items {
  outline: none;
  overflow-anchor: none;
}

.items:focus-within :deep(.active) {
  background: var(--accent-soft);
  box-shadow: inset 3px 0 var(--accent);
}

h3 {
  padding: var(--s2) var(--s4);
  border-bottom: 1px solid var(--line);
  background: var(--canvas);
  color: var(--ink);
}

.announcement {
  top: 0;
}
</style>
