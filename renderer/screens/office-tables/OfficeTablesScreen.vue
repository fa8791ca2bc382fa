<script setup lang="ts">
import { ArrowLeft, Redo2, Undo2 } from '@lucide/vue';
import { useAsyncState } from '@vueuse/core';
import { computed, ref } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import { model } from '../../../core/product.ts';
import { LIBRARY_ID } from '../../../core/review/library.ts';
import EmptyState from '../../components/EmptyState.vue';
import { useCommands } from '../../shell/commands.ts';
import { shellTexts } from '../../shell/texts.ts';
import { useNotices } from '../../stores/notices.ts';
import { useProject } from '../../stores/project.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import TableEditor from './TableEditor.vue';
import { officeTablesScreenTexts } from './texts.ts';

const router = useRouter();
const project = useProject();
const notices = useNotices();
const commands = useCommands();
const t = useTexts(officeTablesScreenTexts);
const shell = useTexts(shellTexts);
const { error, isReady } = useAsyncState(() => project.open(LIBRARY_ID), undefined);
const say = useSay();
const tables = [...new Set(model.schemes.flatMap(({ officeTables = [] }) => officeTables))];
const linkedId = useRoute().query.table;
const shownId = ref((tables.find(({ id }) => id === linkedId) ?? tables[0])?.id);
const shown = computed(() => tables.find(({ id }) => id === shownId.value));

async function leave(): Promise<void> {
  // Settings returns to wherever it was reached from, so this screen may not become that place.
  if (typeof router.options.history.state.back === 'string') router.back();
  else await router.replace('/');
}
</script>

<template>
  <main class="screen">
    <header class="bar row">
      <button type="button" class="button quiet icon" :aria-label="t('back')" @click="leave">
        <ArrowLeft :size="18" aria-hidden="true" />
      </button>
      <h1 class="grow">{{ t('title') }}</h1>
      <template v-if="isReady">
        <span
          v-if="!project.trouble"
          class="muted small"
          :data-save-state="project.unsent.length > 0 ? 'saving' : 'saved'"
        >
          {{ shell(project.unsent.length > 0 ? 'saving' : 'saved') }}
        </span>
        <button
          v-for="(icon, direction) in { undo: Undo2, redo: Redo2 }"
          :key="direction"
          type="button"
          class="button quiet icon"
          :disabled="!project.log[direction === 'undo' ? 'canUndo' : 'canRedo']"
          :aria-label="shell(direction)"
          :title="shell(direction)"
          @click="commands.reverse(direction)"
        >
          <component :is="icon" :size="18" aria-hidden="true" />
        </button>
      </template>
    </header>
    <div v-if="isReady && project.stored.id === LIBRARY_ID" class="scroll">
      <div class="page stack">
        <select v-model="shownId" class="control" :aria-label="t('title')">
          <option v-for="table in tables" :key="table.id" :value="table.id">{{ say(table.title) }}</option>
        </select>
        <TableEditor v-if="shown" :key="shown.id" :table="shown" />
      </div>
    </div>
    <EmptyState v-else-if="error" :title="t('cannotOpen')" :text="notices.describe(error)" />
  </main>
</template>

<style scoped>
.screen {
  display: grid;
  grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
}

.bar {
  padding: var(--s2) var(--s4) var(--s2) var(--s2);
  border-bottom: 1px solid var(--line);
  background: var(--surface);
}
</style>
