<script setup lang="ts">
import { ArrowLeft, Redo2, Undo2 } from '@lucide/vue';
import { useAsyncState } from '@vueuse/core';
import { computed, ref, shallowRef, watch } from 'vue';
import { useRouter } from 'vue-router';
import { materials } from '../../../core/review/assemblies/fields.ts';
import { searchMaterials } from '../../../core/review/assemblies/materials.ts';
import { LIBRARY_ID } from '../../../core/review/library.ts';
import { BUILDING, listOf } from '../../../core/review/project.ts';
import EmptyState from '../../components/EmptyState.vue';
import { splitClipboard } from '../../editing/grid.ts';
import ThingGrid from '../../editing/ThingGrid.vue';
import { useCommands } from '../../shell/commands.ts';
import { shellTexts } from '../../shell/texts.ts';
import UnitSwitch from '../../shell/UnitSwitch.vue';
import { useNotices } from '../../stores/notices.ts';
import { useProject } from '../../stores/project.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import { MATERIAL_COLUMNS, MATERIAL_SYMBOLS } from './columns.ts';
import { materialsScreenTexts } from './texts.ts';

const TRACKS = 'minmax(150px, 3fr) 92px 64px 84px 72px 64px 60px minmax(110px, 1fr) 84px 124px 68px minmax(110px, 2fr)';

const router = useRouter();
const project = useProject();
const notices = useNotices();
const commands = useCommands();
const say = useSay();
const t = useTexts(materialsScreenTexts);
const shell = useTexts(shellTexts);
const { error, isReady } = useAsyncState(() => project.open(LIBRARY_ID), undefined);
const isOpen = computed(() => isReady.value && project.stored.id === LIBRARY_ID);
const all = computed(() => listOf(project.stored, materials.kind));
const search = ref('');
const hiddenIds = shallowRef(new Set<string>());
const shown = computed(() => all.value.filter(({ id }) => !hiddenIds.value.has(id)).length);

// Only a new search hides rows, so that one does not vanish while its name is edited.
watch(search, (words) => {
  const found = new Set(searchMaterials(project.stored, words));
  hiddenIds.value = new Set(all.value.filter((one) => !found.has(one)).map(({ id }) => id));
});

function guardPaste(event: ClipboardEvent): void {
  const cells = splitClipboard(event.clipboardData?.getData('text/plain') ?? '').flat();
  if (hiddenIds.value.size === 0 || cells.length === 1) return;
  event.preventDefault();
  event.stopPropagation();
  notices.warn(t('clearSearch'));
}

async function leave(): Promise<void> {
  const { back } = router.options.history.state;
  if (typeof back === 'string') router.back();
  else await router.push('/');
}
</script>

<template>
  <main class="screen">
    <header class="bar row">
      <button type="button" class="button quiet icon" :aria-label="t('back')" @click="leave">
        <ArrowLeft :size="18" aria-hidden="true" />
      </button>
      <h1 class="grow">{{ t('title') }}</h1>
      <template v-if="isOpen">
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
        <UnitSwitch />
      </template>
    </header>
    <div v-if="isOpen" class="scroll padded">
      <section class="card">
        <div class="card-head">
          <input
            v-model="search"
            class="control search"
            type="search"
            :aria-label="t('search')"
            :placeholder="t('search')"
          />
          <span class="tag figure" aria-live="polite">{{ t('count', { shown, count: all.length }) }}</span>
          <p class="grow muted small help">{{ t('help') }}</p>
        </div>
        <div class="rows narrow-cells" @paste.capture="guardPaste">
          <ThingGrid
            :list="materials"
            :parent-id="BUILDING"
            :label="say(materials.title)"
            :columns="MATERIAL_COLUMNS"
            :symbols="MATERIAL_SYMBOLS"
            :tracks="TRACKS"
            :hidden-ids="hiddenIds"
          />
        </div>
      </section>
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

.search {
  width: 280px;
}

.help {
  text-align: end;
}

.rows :deep(.grid) {
  max-height: max(240px, 100vh - 200px);
}
</style>

<style scoped src="../assemblies/narrow-cells.css"></style>
