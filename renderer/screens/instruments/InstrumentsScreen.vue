<script setup lang="ts">
import { ArrowLeft, Plus, Redo2, Trash2, Undo2 } from '@lucide/vue';
import { useAsyncState } from '@vueuse/core';
import { computed, nextTick, ref } from 'vue';
import { RouterLink } from 'vue-router';
import { removeThing } from '../../../core/review/changes.ts';
import { readField } from '../../../core/review/fields.ts';
import { calibrationCheck } from '../../../core/review/instruments/calibration.ts';
import {
  instrument,
  INSTRUMENT_KINDS,
  instruments,
  instrumentsOf,
  labelInstrument,
  type InstrumentKind,
} from '../../../core/review/instruments/fields.ts';
import { LIBRARY_ID } from '../../../core/review/library.ts';
import type { Thing } from '../../../core/review/project.ts';
import EmptyState from '../../components/EmptyState.vue';
import SideBySide from '../../components/SideBySide.vue';
import { focusTarget } from '../../links.ts';
import { useCommands } from '../../shell/commands.ts';
import { shellTexts } from '../../shell/texts.ts';
import { useNotices } from '../../stores/notices.ts';
import { useProject } from '../../stores/project.ts';
import { today as localDay } from '../../today.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import CalibrationMark from './CalibrationMark.vue';
import InstrumentEditor from './InstrumentEditor.vue';
import { instrumentsScreenTexts } from './texts.ts';

const project = useProject();
const notices = useNotices();
const commands = useCommands();
const say = useSay();
const t = useTexts(instrumentsScreenTexts);
const shell = useTexts(shellTexts);
const { error } = useAsyncState(() => project.open(LIBRARY_ID), undefined);
/** The local day. Swedish writes dates as ISO 8601 does. */
const today = localDay();
const chosenId = ref<string>();

const isOpen = computed(() => project.stored.id === LIBRARY_ID);
const isRetired = (thing: Thing) => readField(thing, instrument.retired) === true;
const groups = computed(() =>
  INSTRUMENT_KINDS.map((kind) => ({
    kind,
    things: instrumentsOf(project.stored, kind).sort((a, b) => Number(isRetired(a)) - Number(isRetired(b))),
  })).filter(({ things }) => things.length > 0),
);
const chosen = computed(() => {
  const all = groups.value.flatMap(({ things }) => things);
  return all.find(({ id }) => id === chosenId.value) ?? all[0];
});

async function add(kind: InstrumentKind): Promise<void> {
  const { id } = project.build((draft) => draft.add(instruments, { kind }));
  chosenId.value = id;
  await nextTick();
  focusTarget({ thingId: id, key: instrument.name.key });
}

function remove(thing: Thing): void {
  project.commit([removeThing(thing)]);
  notices.tell(t('removed', { name: labelInstrument(thing) }));
}
</script>

<template>
  <main class="screen">
    <header class="bar row">
      <RouterLink class="button quiet icon" :to="{ name: 'projects' }" :aria-label="t('back')">
        <ArrowLeft :size="18" aria-hidden="true" />
      </RouterLink>
      <h1 class="grow">{{ say(instruments.title) }}</h1>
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
        <button v-for="kind in INSTRUMENT_KINDS" :key="kind" type="button" class="button" @click="add(kind)">
          <Plus :size="16" aria-hidden="true" />{{ t(`add.${kind}`) }}
        </button>
      </template>
    </header>
    <SideBySide v-if="isOpen && chosen" :index-label="say(instruments.title)">
      <template #index>
        <template v-for="{ kind, things } in groups" :key="kind">
          <h3>{{ t(`heading.${kind}`) }}</h3>
          <button
            v-for="one in things"
            :key="one.id"
            type="button"
            class="nav-item entry"
            :aria-current="one.id === chosen.id"
            @click="chosenId = one.id"
          >
            <span class="prose">{{ say(labelInstrument(one)) }}</span>
            <span v-if="isRetired(one)" class="muted small">{{ say(instrument.retired.label) }}</span>
            <CalibrationMark v-else class="small" :state="calibrationCheck(one, today).state" />
          </button>
        </template>
      </template>
      <div :key="chosen.id" class="scroll">
        <div class="page stack">
          <div class="row">
            <div class="grow">
              <h2 class="prose">{{ say(labelInstrument(chosen)) }}</h2>
              <p class="muted">{{ say(calibrationCheck(chosen, today).text) }}</p>
            </div>
            <button
              type="button"
              class="button quiet icon"
              :aria-label="t('remove')"
              :title="t('remove')"
              @click="remove(chosen)"
            >
              <Trash2 :size="16" class="muted" aria-hidden="true" />
            </button>
          </div>
          <InstrumentEditor :thing="chosen" @focusin="chosenId = chosen.id" />
        </div>
      </div>
    </SideBySide>
    <EmptyState v-else-if="isOpen" :title="t('none')" :text="t('noneHelp')" />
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

.entry {
  flex-direction: column;
  align-items: start;
  gap: 0;
  padding-block: var(--s2);
}

.page {
  max-width: 920px;
}
</style>
