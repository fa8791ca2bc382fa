<script setup lang="ts">
import { shallowRef } from 'vue';
import { itemGroups, progressOf, type Checklist, type ChecklistSection } from '../../../core/review/checklist.ts';
import type { Facts } from '../../../core/review/facts.ts';
import { waitingSections } from '../../../core/review/items/listing.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import { checklistTexts } from './texts.ts';

const { checklist, facts } = defineProps<{ checklist: Checklist; facts: Facts }>();
const emit = defineEmits<{ jump: [section: ChecklistSection] }>();
const say = useSay();
const t = useTexts(checklistTexts);
/** Filled as it is opened: hundreds of dwellings are too many to count again at each answer. */
const options = shallowRef<{ section: ChecklistSection; label: string }[]>([]);

function fill(): void {
  const bySection = Map.groupBy(itemGroups(checklist, facts), ({ section }) => section);
  const waiting = waitingSections(checklist, facts);
  options.value = checklist.sections.flatMap((section) => {
    const title = section.title ?? section.per?.title;
    if (!title || !(bySection.has(section) || waiting.includes(section))) return [];
    const { settled, total } = progressOf(bySection.get(section) ?? []);
    return { section, label: total > 0 ? t('groupWithProgress', { title, settled, total }) : say(title) };
  });
}

function onChange(event: Event): void {
  const select = event.target as HTMLSelectElement;
  const section = options.value[select.selectedIndex - 1]?.section;
  select.selectedIndex = 0;
  if (section) emit('jump', section);
}
</script>

<template>
  <select
    class="control"
    :aria-label="t('jump')"
    @pointerenter="fill"
    @focus="fill"
    @blur="options = []"
    @change="onChange"
  >
    <option>{{ t('jump') }}</option>
    <option v-for="{ section, label } in options" :key="section.id">{{ label }}</option>
  </select>
</template>

<style scoped>
.control {
  flex: 0 0 144px;
}
</style>
