<script setup lang="ts">
import { ArrowDown, ArrowUp, ArrowUpDown, LibraryBig, SlidersHorizontal } from '@lucide/vue';
import { computed, nextTick, ref, useId, useTemplateRef, watch } from 'vue';
import { putInOrder, reverseLayers } from '../../../core/review/assemblies/editing.ts';
import { assemblyLayers, layer, layersOf } from '../../../core/review/assemblies/fields.ts';
import type { Thing } from '../../../core/review/project.ts';
import CellInput from '../../editing/CellInput.vue';
import { focusTarget, useLinkedTarget } from '../../links.ts';
import { useProject } from '../../stores/project.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import MaterialPicker from '../materials/MaterialPicker.vue';
import LayerDetails from './LayerDetails.vue';
import LayerGrid from './LayerGrid.vue';
import { IDENTITY_FIELDS } from './parts.ts';
import SectionBand from './SectionBand.vue';
import { assembliesScreenTexts } from './texts.ts';
import { useMaterialChoice } from './use-material-choice.ts';

const { thing } = defineProps<{ thing: Thing; live: Thing; missing: ReadonlySet<string> }>();
const project = useProject();
const say = useSay();
const t = useTexts(assembliesScreenTexts);
const id = useId();
const details = useTemplateRef<HTMLElement>('details');
const { choice, open, take } = useMaterialChoice(() => thing);
const layers = computed(() => layersOf(project.stored, thing));
const wantedId = ref<string>();
/** While the empty last row has the focus, the details are those of the layer above it. */
const selected = computed(
  () => layers.value.find((one) => one.id === wantedId.value) ?? layers.value.at(wantedId.value ? -1 : 0),
);
const index = computed(() => layers.value.findIndex((one) => one === selected.value));

const rowOf = ({ target }: Event) => (target as HTMLElement).closest<HTMLElement>('[data-index]') ?? undefined;
const focusLayer = (thingId: string) => focusTarget({ thingId, key: layer.name.key });

function follow(event: Event): void {
  wantedId.value = rowOf(event)?.dataset.thing ?? wantedId.value;
}

/** Stores what is being typed, which a row that moves would otherwise carry off. */
const settle = ({ target }: Event) => target?.dispatchEvent(new FocusEvent('blur'));

function showDetails(): void {
  details.value?.scrollIntoView();
  details.value?.querySelector<HTMLElement>('input, select')?.focus({ preventScroll: true });
}

async function move(by: number): Promise<void> {
  const [moved, to, focused] = [selected.value, index.value + by, document.activeElement as HTMLElement | null];
  if (!moved || to < 0 || to >= layers.value.length) return;
  wantedId.value = moved.id;
  project.commit(putInOrder(layers.value.toSpliced(index.value, 1).toSpliced(to, 0, moved)));
  await nextTick();
  focused?.focus();
}

async function onGridKey(event: KeyboardEvent): Promise<void> {
  const row = rowOf(event);
  const keys = `${event.altKey ? 'Alt+' : ''}${event.shiftKey ? 'Shift+' : ''}${event.key}`;
  const moveBy = (by: number) => () => (selected.value?.id === row?.dataset.thing ? move(by) : undefined);
  const actions: Record<string, (() => unknown) | undefined> = {
    'Alt+ArrowUp': moveBy(-1),
    'Alt+ArrowDown': moveBy(1),
    'Alt+Enter': showDetails,
    'Shift+Enter': () => row?.nextElementSibling?.querySelector('input')?.focus(),
    F4: () => open(row?.dataset.thing),
  };
  const action = actions[keys];
  if (!row || !action) return;
  event.preventDefault();
  settle(event);
  await nextTick();
  await action();
}

watch(
  useLinkedTarget(),
  (target) => {
    if (layers.value.some((one) => one.id === target?.thingId)) wantedId.value = target?.thingId;
  },
  { immediate: true },
);
</script>

<template>
  <div class="layers">
    <SectionBand :thing="live" :selected-id="selected?.id" @select="focusLayer" />
    <div class="scroll">
      <div class="stack sheet">
        <section class="card narrow-cells" @focusin="follow" @keydown="onGridKey">
          <div class="card-head identity">
            <div v-for="field in IDENTITY_FIELDS" :key="field.key" class="grow">
              <label class="small muted" :for="id + field.key">{{ say(field.label) }}</label>
              <CellInput :id="id + field.key" :thing="thing" :field="field" />
            </div>
          </div>
          <div class="row tools">
            <h2>{{ say(assemblyLayers.title) }}</h2>
            <p class="grow muted small">{{ say(assemblyLayers.help) }}</p>
            <button
              v-for="(icon, name) in { moveIn: ArrowUp, moveOut: ArrowDown }"
              :key="name"
              type="button"
              class="button quiet icon"
              :disabled="layers.length < 2"
              :aria-label="t(name)"
              :title="t(name)"
              @click="move(name === 'moveIn' ? -1 : 1)"
            >
              <component :is="icon" :size="16" aria-hidden="true" />
            </button>
            <button
              type="button"
              class="button quiet icon"
              :disabled="layers.length < 2"
              :aria-label="t('reverse')"
              :title="t('reverse')"
              @click="project.commit(reverseLayers(layers))"
            >
              <ArrowUpDown :size="16" aria-hidden="true" />
            </button>
            <button type="button" class="button quiet" :disabled="!selected" @click="showDetails">
              <SlidersHorizontal :size="16" aria-hidden="true" />{{ t('showDetails') }}
            </button>
            <button type="button" class="button quiet" @click="open()">
              <LibraryBig :size="16" aria-hidden="true" />{{ t('addFromLibrary') }}
            </button>
          </div>
          <LayerGrid :assembly="live" :selected-id="selected?.id" @pick="open" />
          <p class="keys muted small">{{ t('keys') }}</p>
        </section>
        <div v-if="selected" ref="details" @keydown.alt.enter.prevent="focusLayer(selected.id)">
          <LayerDetails
            :key="selected.id"
            :thing="selected"
            :number="index + 1"
            :missing="missing"
            @pick="open(selected.id, $event)"
          />
        </div>
      </div>
    </div>
    <MaterialPicker v-if="choice" :library="choice.library" @pick="take" @close="choice = undefined" />
  </div>
</template>

<style scoped>
.layers {
  display: grid;
  grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
}

.scroll {
  scroll-padding: var(--s3);
}

.sheet {
  gap: var(--s3);
  padding: var(--s3);
}

.narrow-cells {
  min-width: min-content;
}

.identity {
  align-items: start;
  padding-block: var(--s2) 0;
}

.identity > :first-child {
  flex-grow: 2;
}

.tools {
  padding: var(--s1) var(--s1) var(--s1) var(--s4);
}

.sheet :deep(.grid) {
  overflow: visible;
  max-height: none;
}

/* Clear of the grid's head, which sticks to the top of the pane. */
.sheet :deep(.grid .control) {
  scroll-margin-top: 48px;
}

.keys {
  margin-top: calc(-1 * var(--s2));
  padding: 0 var(--s4) var(--s2);
}
</style>

<style scoped src="./narrow-cells.css"></style>
