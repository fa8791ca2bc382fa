<script setup lang="ts">
import { computed } from 'vue';
import type { ChecklistItem, ItemGroup } from '../../../core/review/checklist.ts';
import { STATE_OUTCOMES } from '../../../core/review/items/boxes.ts';
import { labelThing, type List } from '../../../core/review/lists.ts';
import { reviewTexts } from '../../../core/review/texts.ts';
import OutcomeMark from '../../components/OutcomeMark.vue';
import { useSay, useTexts } from '../../use-texts.ts';
import { byStorey } from './scopes.ts';
import { worstState } from './tally.ts';
import { checklistTexts } from './texts.ts';

/** Every thing of a list at a glance, each marked with how these items stand in it. */
const { list, groups, items } = defineProps<{
  list: List;
  groups: readonly ItemGroup[];
  items: readonly ChecklistItem[];
}>();
const picked = defineModel<ReadonlySet<string>>({ required: true });
const say = useSay();
const t = useTexts(checklistTexts);
const tiles = computed(() =>
  groups.map((group) => ({
    id: group.holder.id,
    name: say(labelThing(group.facts.project, list, group.holder)),
    state: worstState([group], items),
    isOpen: items.some((item) => worstState([group], [item]) === 'open'),
  })),
);
const storeys = computed(() =>
  byStorey(
    list,
    groups.map(({ holder }) => holder),
  ),
);
const count = computed(() => tiles.value.filter(({ id }) => picked.value.has(id)).length);
let lastIndex = 0;

type Some = readonly { id: string }[];
const pickOnly = (some: Some) => (picked.value = new Set(some.map(({ id }) => id)));
const hasAll = (some: Some) => some.every(({ id }) => picked.value.has(id));

function set(some: Some, isOn: boolean): void {
  const ids = new Set(some.map(({ id }) => id));
  picked.value = new Set(isOn ? [...picked.value, ...ids] : [...picked.value].filter((id) => !ids.has(id)));
}

/** From all of them, a storey narrows the choice. After that it adds to it or takes away. */
function toggleStorey(own: Some): void {
  if (hasAll(tiles.value)) pickOnly(own);
  else set(own, !hasAll(own));
}

function onTile(event: MouseEvent, index: number): void {
  const from = event.shiftKey ? lastIndex : index;
  set(tiles.value.slice(Math.min(from, index), Math.max(from, index) + 1), (event.target as HTMLInputElement).checked);
  lastIndex = index;
}
</script>

<template>
  <div class="stack tight" role="group" :aria-label="say(list.title)">
    <strong>{{ t('bulk.picked', { list: list.title, count, total: tiles.length }) }}</strong>
    <div class="row wrap small quick">
      <button type="button" class="button" @click="pickOnly(tiles)">{{ t('bulk.all') }}</button>
      <button type="button" class="button" @click="pickOnly([])">{{ t('bulk.none') }}</button>
      <button type="button" class="button" @click="pickOnly(tiles.filter(({ isOpen }) => isOpen))">
        {{ t('bulk.stillOpen') }}
      </button>
      <button
        v-for="[storey, own] in storeys"
        :key="storey"
        type="button"
        class="button"
        :aria-pressed="hasAll(own) && !hasAll(tiles)"
        @click="toggleStorey(own)"
      >
        {{ t('bulk.storey', { storey }) }}
      </button>
    </div>
    <div class="tiles card scroll small">
      <label v-for="({ id, name, state }, index) in tiles" :key="id" class="row" :title="name">
        <input type="checkbox" :checked="picked.has(id)" :aria-label="name" @click="onTile($event, index)" />
        <span class="clip">{{ name }}</span>
        <OutcomeMark v-if="state !== 'open'" :outcome="STATE_OUTCOMES[state]" :size="14" icon-only>{{
          say(reviewTexts.say(`state.${state}`))
        }}</OutcomeMark>
      </label>
    </div>
  </div>
</template>

<style scoped>
.quick {
  gap: var(--s1);
}

.quick > .button {
  height: 32px;
  padding-inline: var(--s2);
}

.quick > [aria-pressed='true'] {
  border-color: var(--accent);
  background: var(--accent-soft);
  color: var(--accent);
}

.tiles {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(128px, 1fr));
  max-height: 27vh;
  padding: var(--s1) var(--s2);
}

label {
  gap: 6px;
  min-height: 32px;
  padding-inline-end: var(--s2);
  user-select: none;
}
</style>
