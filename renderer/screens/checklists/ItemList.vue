<script setup lang="ts">
import { useVirtualizer } from '@tanstack/vue-virtual';
import { computed, nextTick, ref, useTemplateRef, watch } from 'vue';
import { WHOLE_PROJECT } from '../../../core/review/anchor.ts';
import { blanksOf, type ChecklistSection } from '../../../core/review/checklist.ts';
import { assessItem } from '../../../core/review/item-state.ts';
import { itemsOf, nameState, type Box } from '../../../core/review/items/boxes.ts';
import type { BulkAnswer } from '../../../core/review/items/bulk.ts';
import { shownBlanks } from '../../../core/review/items/explain.ts';
import EmptyState from '../../components/EmptyState.vue';
import { useFileDrop } from '../../evidence/use-file-drop.ts';
import { useTexts } from '../../use-texts.ts';
import BulkDialog from './BulkDialog.vue';
import ItemRow from './ItemRow.vue';
import ItemWords from './ItemWords.vue';
import { useKeys, type Head } from './keys.ts';
import { takesAnswer, type Line } from './lines.ts';
import SectionHead from './SectionHead.vue';
import { worstState } from './tally.ts';
import TallyRow from './TallyRow.vue';
import { checklistTexts } from './texts.ts';
import ThingsBar from './ThingsBar.vue';
import { useAnswering } from './use-answering.ts';
import { useLines, type LinesProps } from './use-lines.ts';
import { useLinkedLine } from './use-linked-line.ts';

const ROW_HEIGHT_PX = 76;

const props = defineProps<LinesProps & { heads: readonly Head[] }>();
const emit = defineEmits<{ end: []; search: [] }>();
const t = useTexts(checklistTexts);
const scroller = useTemplateRef<HTMLElement>('scroller');
const list = useLines(props);
const { lines, cursor, current, unfolded, moveTo } = list;
const { bulk, answer, answerMany } = useAnswering();
const isNoting = ref(false);
const currentId = computed(() => current.value?.id);
const hasBlanks = computed(
  () => current.value?.kind === 'item' && shownBlanks(current.value.group.facts, current.value.item).length > 0,
);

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
    return line ? { line, index, start } : [];
  }),
);

/** Taken before the rows see it: the browser aims a paste at the text that was last clicked, not at the active row. */
const { paste } = useFileDrop(() => {
  const line = current.value;
  return line?.kind === 'item' ? { thingId: line.group.holder.id, key: line.item.answerKey } : WHOLE_PROJECT;
});

const announcement = computed(() => {
  const line = current.value;
  const holder = line?.groups[0]?.holder;
  if (!takesAnswer(line) || !holder) return '';
  const state = nameState(props.checklist, holder, line.item, worstState(line.groups, [line.item]));
  return t('announce', { number: line.item.number, state, text: line.item.text });
});

const inCurrent = (selector: string) => [
  ...(scroller.value?.querySelectorAll<HTMLElement>(`[data-index="${cursor.value}"] :is(${selector})`) ?? []),
];

/** Focuses a control of the cursor's line: the first that is empty, or else the first. */
function enter(selector: string): boolean {
  const controls = inCurrent(selector);
  const control =
    controls.find((one) => one.matches('.blanks .control') && Reflect.get(one, 'value') === '') ?? controls[0];
  control?.focus();
  return control !== undefined;
}

function focusList(): void {
  scroller.value?.focus({ preventScroll: true });
  isNoting.value = false;
}

function goTo(index: number, align: 'start' | 'auto' = 'auto'): void {
  focusList();
  moveTo(index);
  virtualizer.value.scrollToIndex(align === 'start' ? index : cursor.value, { align });
}

async function startNote(index: number): Promise<void> {
  goTo(index);
  isNoting.value = true;
  await nextTick();
  enter('.noting');
}

/** After a line's last blank: straight into the next line's, unless this one has a box that waits for its tick. */
async function afterBlanks(line: Line): Promise<void> {
  const waits =
    line.kind === 'item' &&
    !line.isPart &&
    line.item.kind !== 'data' &&
    assessItem(line.group, line.item).state === 'open';
  const hasMoved = !waits && list.moveOn();
  const goesOn =
    hasMoved && current.value?.kind === 'item' && (current.value.isPart || current.value.item.kind === 'data');
  if (!goesOn || !enter('.blanks .control')) focusList();
  await nextTick();
  virtualizer.value.scrollToIndex(cursor.value);
}

function tickByClick(index: number, box: Box | undefined): void {
  focusList();
  moveTo(index);
  if (takesAnswer(current.value)) answer(current.value, box);
}

function startBulk(line: Line | undefined): void {
  if (!line || line.kind === 'things') return;
  const isRepeated = takesAnswer(line) && line.section.per !== undefined;
  const holderIds = line.groups.map(({ holder }) => holder.id);
  focusList();
  bulk.value = {
    section: line.section,
    item: isRepeated ? line.item : undefined,
    box: { state: 'verified' },
    holderIds,
  };
}

function endBulk(request?: BulkAnswer): void {
  if (request) answerMany(request);
  bulk.value = undefined;
}

function toggleParts(index: number): void {
  goTo(index);
  list.toggleParts();
}

const onKey = useKeys(list, () => props.heads, {
  answer: (box) => takesAnswer(current.value) && answer(current.value, box),
  note: () => void startNote(cursor.value),
  help: () => inCurrent('.fold')[0]?.click(),
  many: () => startBulk(current.value),
  search: () => emit('search'),
  end: () => emit('end'),
  enter,
  hasBlanks: () => itemsOf(props.checklist).some((item) => blanksOf(item).length > 0),
});

function onListKey(event: KeyboardEvent): void {
  if (onKey(event) && !isNoting.value) virtualizer.value.scrollToIndex(cursor.value);
}

watch(currentId, () => (isNoting.value = false), { flush: 'sync' });
useLinkedLine(props, list, scroller, () => goTo(cursor.value));

defineExpose({
  current,
  hasBlanks,
  goToSection(section: ChecklistSection) {
    const index = lines.value.findIndex(
      (line) => (line.kind === 'things' ? line.sections[0] : line.section) === section,
    );
    const lead = lines.value.findIndex((line) => line.kind === 'things' && line.sections.includes(section));
    if (index >= 0 || lead >= 0) goTo(index >= 0 ? index : lead, 'start');
  },
});
</script>

<template>
  <div
    ref="scroller"
    class="items scroll"
    tabindex="0"
    role="group"
    :aria-label="t('items', { title: checklist.title })"
    @keydown.self="onListKey"
    @paste.capture="paste"
  >
    <EmptyState v-if="count === 0" :title="t('nothingOpen')" />
    <div :style="{ height: `${virtualizer.getTotalSize()}px`, paddingTop: `${shown[0]?.start ?? 0}px` }">
      <div
        v-for="{ line, index } in shown"
        :key="line.id"
        :ref="(element) => virtualizer.measureElement(element as Element | null)"
        :data-index="index"
        @click="moveTo(index)"
        @focusin="moveTo(index)"
      >
        <ItemRow
          v-if="line.kind === 'item'"
          :is-current="index === cursor"
          v-bind="{ checklist, line, heads }"
          :noting="isNoting && index === cursor"
          @tick="tickByClick(index, $event)"
          @note="startNote(index)"
          @left="focusList"
          @filled="afterBlanks(line)"
        />
        <TallyRow
          v-else-if="line.kind === 'tally'"
          :class="{ active: index === cursor }"
          v-bind="{ checklist, line, heads }"
          :unfolded="unfolded.has(line.id)"
          @tick="tickByClick(index, $event)"
          @toggle="toggleParts(index)"
          @many="startBulk(line)"
        />
        <ThingsBar
          v-else-if="line.kind === 'things'"
          :class="{ active: index === cursor }"
          v-bind="{ line, facts, scopes }"
          @scope="list.setScope(line.list, $event)"
          @left="focusList"
          @filled="afterBlanks(line)"
        />
        <SectionHead
          v-else-if="line.kind === 'section'"
          :section="line.section"
          :groups="line.groups"
          @many="startBulk(line)"
        />
        <div v-else class="form-line heading"><ItemWords :item="line.item" /></div>
      </div>
    </div>
    <p class="unseen announcement" aria-live="polite">{{ announcement }}</p>
    <BulkDialog v-if="bulk" v-bind="{ checklist, facts }" :start="bulk" @answer="endBulk" @close="endBulk()" />
  </div>
</template>

<style scoped>
.items {
  outline: none;
  overflow-anchor: none;
  scrollbar-gutter: stable;
}

.heading {
  grid-template-columns: 56px minmax(0, 1fr);
  padding-top: 0;
}

.announcement {
  top: 0;
}
</style>
