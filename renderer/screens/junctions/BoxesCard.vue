<script setup lang="ts">
import { ArrowDown, ArrowUp, Copy } from '@lucide/vue';
import { computed, nextTick, ref } from 'vue';
import type { Message } from '../../../core/base/messages.ts';
import { verbatim } from '../../../core/base/texts.ts';
import { colourOf } from '../../../core/charts/junction/colours.ts';
import type { Facts } from '../../../core/review/facts.ts';
import { readField, type Field } from '../../../core/review/fields.ts';
import type { Fault } from '../../../core/review/junctions/faults.ts';
import { box, junctionBoxes } from '../../../core/review/junctions/fields.ts';
import { labelThing } from '../../../core/review/lists.ts';
import { PLACE, type Thing } from '../../../core/review/project.ts';
import ThingGrid from '../../editing/ThingGrid.vue';
import { useProject } from '../../stores/project.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import IconButton from '../physics/IconButton.vue';
import { duplicateBox, fillBox, reorderBox, type Filling } from './edits.ts';
import FillingChoice from './FillingChoice.vue';
import { junctionScreenTexts } from './texts.ts';
import type { FillingGroup } from './use-fillings.ts';

const props = defineProps<{
  owner: Thing;
  facts: Facts;
  faults: readonly Fault[];
  fillings: readonly FillingGroup[];
}>();
const selectedId = defineModel<string>('selectedId');
const project = useProject();
const say = useSay();
const t = useTexts(junctionScreenTexts);
const things = computed(() => props.facts.list(junctionBoxes));
const selected = computed(() => things.value.find(({ id }) => id === selectedId.value));
const columns = computed(() => {
  const blank = { id: '', kind: junctionBoxes.kind, values: { [PLACE]: { parentId: props.owner.id, position: 0 } } };
  return Object.values(box)
    .filter((field) => [blank, ...things.value].some((row) => props.facts.at(row).shows(field)))
    .map((field) => ({ field }));
});

const SYMBOLS = new Map<Field, Message>([
  [box.factor, verbatim('f')],
  [box.temperatureC, verbatim('θ')],
]);
const tracks = computed(() =>
  columns.value
    .map(({ field }) =>
      field.type !== 'number' ? 'minmax(92px, 2fr)' : `minmax(${field === box.conductivity ? 88 : 68}px, 1fr)`,
    )
    .join(' '),
);

const lastChosenId = ref<string>();
/** The option that the selected box was filled from, or else one like it. */
const chosenId = computed<string | undefined>(() => {
  const [fill = 'material', name] = [readField(selected.value, box.fill), readField(selected.value, box.name)];
  const conductivity = readField(selected.value, box.conductivity)?.toPrecision(6);
  const alike = props.fillings
    .flatMap(({ options }) => options)
    .filter(
      ({ filling }) =>
        filling.fill === fill && filling.name === name && filling.conductivity?.toPrecision(6) === conductivity,
    );
  return (alike.find(({ id }) => id === lastChosenId.value) ?? alike[0])?.id;
});

const swatchOf = (thing: Thing) =>
  colourOf({ fill: readField(thing, box.fill) ?? 'material', conductivity: readField(thing, box.conductivity) });

function fill(filling: Filling, id: string): void {
  const thing = selected.value;
  lastChosenId.value = id;
  if (thing) project.build((draft) => fillBox(draft, thing, filling));
}

function reorder(by: -1 | 1): void {
  if (selected.value) project.commit(reorderBox(project.stored, selected.value, by));
}

function duplicate(): void {
  const thing = selected.value;
  if (thing) selectedId.value = project.build((draft) => duplicateBox(draft, thing, props.owner)).id;
}

function follow({ target }: Event): void {
  selectedId.value = (target as HTMLElement).closest<HTMLElement>('[data-thing]')?.dataset.thing ?? selectedId.value;
}

/** Moving a row in the page drops its focus. */
async function reorderByKey({ target }: KeyboardEvent, by: -1 | 1): Promise<void> {
  (target as HTMLElement).blur();
  reorder(by);
  await nextTick();
  (target as HTMLElement).focus();
}
</script>

<template>
  <section class="card" :aria-label="say(junctionBoxes.title)">
    <header class="row">
      <template v-if="selected">
        <strong class="grow clip">{{ say(labelThing(project.stored, junctionBoxes, selected)) }}</strong>
        <FillingChoice class="filling" :groups="fillings" :label="t('fillWith')" :chosen="chosenId" @choose="fill" />
        <IconButton :icon="ArrowUp" :label="t('earlier')" @click="reorder(-1)" />
        <IconButton :icon="ArrowDown" :label="t('later')" @click="reorder(1)" />
        <IconButton :icon="Copy" :label="t('duplicateBox')" @click="duplicate" />
      </template>
      <p v-else class="muted small">{{ say(junctionBoxes.help) }} {{ t('noBoxSelected') }}</p>
    </header>
    <div
      @focusin="follow"
      @keydown.alt.shift.up.prevent="reorderByKey($event, -1)"
      @keydown.alt.shift.down.prevent="reorderByKey($event, 1)"
    >
      <ThingGrid
        :list="junctionBoxes"
        :parent-id="owner.id"
        :label="say(junctionBoxes.title)"
        :columns="columns"
        :symbols="SYMBOLS"
        :tracks="tracks"
        :selected-id="selectedId"
      >
        <template #actions="{ thing, row }">
          <button
            type="button"
            class="button quiet icon"
            tabindex="-1"
            :aria-label="t('selectBox', { row })"
            @click="selectedId = thing.id"
          >
            <span class="swatch" :style="{ background: swatchOf(thing) }" />
          </button>
        </template>
        <template #below="{ thing }">
          <p
            v-if="faults.some(({ target }) => target.thingId === thing.id && !target.key)"
            class="fault small"
            role="gridcell"
          >
            {{ say(faults.find(({ target }) => target.thingId === thing.id)?.reason) }}
          </p>
        </template>
      </ThingGrid>
    </div>
  </section>
</template>

<style scoped>
header {
  min-height: 48px;
  padding: var(--s1) var(--s1) var(--s1) var(--s4);
}

.filling {
  flex: 0 1 320px;
}

.swatch {
  width: 16px;
  height: 16px;
  border: 1px solid var(--line-strong);
  border-radius: 4px;
}

.fault {
  grid-column: 2 / -1;
  padding: var(--s1) var(--s2);
  contain: inline-size;
  background: var(--fail-soft);
  color: var(--fail);
}
</style>
