<script setup lang="ts">
import { LibraryBig } from '@lucide/vue';
import { computed } from 'vue';
import type { Measure } from '../../../core/base/quantity.ts';
import { assessAssembly } from '../../../core/review/assemblies/assess.ts';
import { assemblyLayers, layer } from '../../../core/review/assemblies/fields.ts';
import { labelBridge, layerResistances, LAYER_SYMBOLS } from '../../../core/review/assemblies/layer-figures.ts';
import { assemblyReportTexts } from '../../../core/review/assemblies/report.texts.ts';
import type { Thing } from '../../../core/review/project.ts';
import ThingGrid from '../../editing/ThingGrid.vue';
import { useProject } from '../../stores/project.ts';
import { useSettings } from '../../stores/settings.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import { GRID_FIELDS } from './parts.ts';
import { assembliesScreenTexts } from './texts.ts';

const COLUMNS = GRID_FIELDS.map((field) => ({ field }));

/** `assembly` follows each key. */
const { assembly } = defineProps<{ assembly: Thing; selectedId: string | undefined }>();
const emit = defineEmits<{ pick: [layerId: string] }>();
const project = useProject();
const settings = useSettings();
const say = useSay();
const t = useTexts(assembliesScreenTexts);
const tracks = computed(() =>
  settings.translator.units === 'si'
    ? 'minmax(130px, 1fr) 64px 72px 62px 68px 68px 66px 100px 72px'
    : 'minmax(110px, 1fr) 72px 92px 64px 80px 64px 58px 96px 92px',
);
const refusals = computed(() => {
  const { transmittance, periodic, condensation } = assessAssembly(project.live, assembly);
  const problems = [transmittance, periodic, condensation].flatMap((part) => part.problems);
  return problems.filter(({ kind }) => kind !== 'missing');
});

const live = (thing: Thing) => project.live.things.get(thing.id) ?? thing;
const resistances = (thing: Thing) => layerResistances(project.live, assembly, live(thing));
const refusalOf = ({ id }: Thing) => refusals.value.find(({ target }) => target.thingId === id);

function resistanceText(thing: Thing): string {
  const { own } = resistances(thing);
  return own ? settings.translator.show(own).number : '';
}

function noteOn(thing: Thing): string {
  const { counts, bridge: resistance } = resistances(thing);
  if (!counts) return say(assemblyReportTexts.say('notCounted'));
  const bridge = labelBridge(project.live, live(thing));
  const conductivity = live(thing).values[layer.bridgeConductivity.key] as Measure | undefined;
  return bridge && conductivity && resistance ? t('bridgeLine', { bridge, conductivity, resistance }) : say(bridge);
}
</script>

<template>
  <ThingGrid
    :list="assemblyLayers"
    :parent-id="assembly.id"
    :label="say(assemblyLayers.title)"
    :columns="COLUMNS"
    :symbols="LAYER_SYMBOLS"
    :tracks="tracks"
    :selected-id="selectedId"
  >
    <template #idle="{ thing, field }">
      <span v-if="field === layer.resistance" class="derived figure">{{ resistanceText(thing) }}</span>
    </template>
    <template #actions="{ thing, row }">
      <button
        type="button"
        class="button quiet icon"
        tabindex="-1"
        data-stop
        :aria-label="t('pickForRow', { row })"
        :title="t('pickForRow', { row })"
        @click="emit('pick', thing.id)"
      >
        <LibraryBig :size="16" aria-hidden="true" />
      </button>
    </template>
    <template #below="{ thing, isBlank }">
      <p v-if="!isBlank && noteOn(thing)" class="below small muted" role="gridcell">{{ noteOn(thing) }}</p>
      <p v-if="refusalOf(thing)" class="below small refusal" role="gridcell">{{ say(refusalOf(thing)?.reason) }}</p>
    </template>
  </ThingGrid>
</template>

<style scoped>
.derived {
  display: block;
  padding: 0 var(--s2);
  line-height: var(--control);
  text-align: end;
}

.below {
  grid-column: 2 / -1;
  padding: 2px var(--s2);
  border-top: 1px solid var(--line);
  contain: inline-size;
  background: var(--sunken);
}

.refusal {
  background: var(--fail-soft);
  color: var(--fail);
}
</style>
