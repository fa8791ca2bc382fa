<script setup lang="ts">
import { Undo2 } from '@lucide/vue';
import { ref, shallowRef, watch } from 'vue';
import type { LoggedEdit } from '../../../core/review/changes.ts';
import { api, ask } from '../../api/client.ts';
import { useCommands } from '../../shell/commands.ts';
import { useProject } from '../../stores/project.ts';
import { useTexts } from '../../use-texts.ts';
import HistoryEntry from './HistoryEntry.vue';
import MergedEdits from './MergedEdits.vue';
import { historyTexts } from './texts.ts';

const project = useProject();
const commands = useCommands();
const t = useTexts(historyTexts);
const entries = shallowRef<(LoggedEdit & { revision: number })[]>([]);
const hasOlder = ref(false);

/** The newest entries, or those before a revision. */
async function load(before?: number): Promise<void> {
  const query = before === undefined ? {} : { before: String(before) };
  const page = await ask(api.projects[':id'].history.$get({ param: project.param, query }));
  entries.value = [...entries.value.filter(({ revision }) => revision >= (before ?? Infinity)), ...page.entries];
  hasOlder.value = page.more;
}

watch(
  () => project.log.revision,
  () => load(),
  { immediate: true },
);
</script>

<template>
  <div class="scroll">
    <div class="page stack">
      <section class="card">
        <header class="card-head">
          <div class="grow">
            <h2>{{ t('title') }}</h2>
            <p class="muted">{{ t('help') }}</p>
          </div>
          <button type="button" class="button" :disabled="!project.log.canUndo" @click="commands.reverse('undo')">
            <Undo2 :size="16" aria-hidden="true" />{{ t('undoLast') }}
          </button>
        </header>
        <ol class="ruled">
          <template v-for="entry in entries" :key="entry.id">
            <HistoryEntry :entry="entry" />
            <MergedEdits v-if="entry.brings" :edits="entry.brings" />
          </template>
        </ol>
      </section>
      <button v-if="hasOlder" type="button" class="button" @click="load(entries.at(-1)?.revision)">
        {{ t('older') }}
      </button>
    </div>
  </div>
</template>
