<script setup lang="ts">
import { Trash2 } from '@lucide/vue';
import { useAsyncState } from '@vueuse/core';
import { computed, ref, shallowRef } from 'vue';
import { removeThing, setCell, type Change } from '../../../core/review/changes.ts';
import { assessGlazing } from '../../../core/review/glazings/assess.ts';
import { glazings } from '../../../core/review/glazings/fields.ts';
import { showOutcome, titleOf } from '../../../core/review/glazings/tables.ts';
import { labelThing, type List } from '../../../core/review/lists.ts';
import { listOf, PLACE, placeOf, type Project, type Thing } from '../../../core/review/project.ts';
import { assessWindow, headlines } from '../../../core/review/windows/assess.ts';
import { windows } from '../../../core/review/windows/fields.ts';
import { windowsWith } from '../../../core/review/windows/library.ts';
import ModalDialog from '../../components/ModalDialog.vue';
import { useNotices } from '../../stores/notices.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import { fetchLibrary } from '../office-tables/use-library.ts';
import IconButton from '../physics/IconButton.vue';
import { windowsScreenTexts } from './texts.ts';
import { editLibrary } from './use-library.ts';

const { lists } = defineProps<{ lists: readonly List[]; canTake?: boolean }>();
const emit = defineEmits<{ close: []; take: [library: Project, original: Thing] }>();
const notices = useNotices();
const say = useSay();
const t = useTexts(windowsScreenTexts);
const options = { onError: notices.report, resetOnExecute: false };
const { state: library, execute: reload } = useAsyncState<Project | undefined>(fetchLibrary, undefined, options);
const status = ref('');
const undoing = shallowRef<Change>();

function detailOf(from: Project, one: Thing): string {
  const [first] =
    one.kind === glazings.kind
      ? assessGlazing(from, one).outcomes.map((outcome) => ({ label: titleOf(outcome), value: showOutcome(outcome) }))
      : headlines(assessWindow(from, one));
  return first?.value ? `${say(first.label)} ${say(first.value)}` : '–';
}

const groups = computed(() => {
  const from = library.value;
  if (!from) return [];
  const entryOf = (list: List) => (thing: Thing) => ({
    thing,
    name: say(labelThing(from, list, thing)),
    detail: detailOf(from, thing),
  });
  return lists.map((list) => ({ list, from, entries: listOf(from, list.kind).map(entryOf(list)) }));
});

async function edit(change: Change, then: string, undo?: Change): Promise<void> {
  try {
    await editLibrary([change]);
    [status.value, undoing.value] = [then, undo];
    await reload();
  } catch (error) {
    notices.report(error);
  }
}

async function remove(from: Project, thing: Thing, name: string): Promise<void> {
  const users = windowsWith(from, thing).map((one) => labelThing(from, windows, one));
  if (users.length > 0) [status.value, undoing.value] = [t('inUse', { name, windows: users }), undefined];
  else await edit(removeThing(thing), t('removed', { name }), setCell(thing, PLACE, placeOf(thing) ?? null));
}
</script>

<template>
  <ModalDialog :title="t('library')" :description="t('libraryHelp')" @close="emit('close')">
    <section v-for="{ list, from, entries } in groups" :key="list.kind" class="stack tight">
      <h3>{{ say(list.title) }}</h3>
      <p v-if="entries.length === 0" class="muted">{{ t('empty') }}</p>
      <ul v-else class="ruled">
        <li v-for="{ thing, name, detail } in entries" :key="thing.id" class="row">
          <span class="grow">
            <span class="prose">{{ name }}</span>
            <span class="small muted detail">{{ detail }}</span>
          </span>
          <button
            v-if="canTake"
            type="button"
            class="button"
            :aria-label="`${t('take')}: ${name}`"
            @click="emit('take', from, thing)"
          >
            {{ t('take') }}
          </button>
          <IconButton :icon="Trash2" :label="`${t('remove')}: ${name}`" @click="remove(from, thing, name)" />
        </li>
      </ul>
    </section>
    <div class="row">
      <p class="grow" role="status">{{ status }}</p>
      <button v-if="undoing" type="button" class="button" @click="edit(undoing, '')">{{ t('restore') }}</button>
    </div>
  </ModalDialog>
</template>

<style scoped>
li {
  padding-block: var(--s2);
}

.detail {
  display: block;
}
</style>
