<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { assemblies, assemblyLayers, layer, layersOf } from '../../../core/review/assemblies/fields.ts';
import { Facts } from '../../../core/review/facts.ts';
import { labelThing, within } from '../../../core/review/lists.ts';
import { listOf, type Thing } from '../../../core/review/project.ts';
import type { SimulationAssessment } from '../../../core/review/simulations/assess.ts';
import { copyCurves } from '../../../core/review/simulations/build.ts';
import { curveTablesOf } from '../../../core/review/simulations/curves.ts';
import { isSolidLayer, moistLayer, POINT_LISTS } from '../../../core/review/simulations/fields.ts';
import { layerNames } from '../../../core/review/simulations/tables.ts';
import FormCard from '../../editing/FormCard.vue';
import { useLinkedTarget } from '../../links.ts';
import { useNotices } from '../../stores/notices.ts';
import { useProject } from '../../stores/project.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import CurveCard from './CurveCard.vue';
import { simulationsScreenTexts as texts } from './texts.ts';

const OF_ANY = [moistLayer.curveSource, layer.mu, layer.sd];
const OF_SOLID = [moistLayer.curveSource, layer.density, layer.specificHeat, layer.mu, moistLayer.layerHumidity];

const { assessment } = defineProps<{ assessment: SimulationAssessment; missing: ReadonlySet<string> }>();
const project = useProject();
const notices = useNotices();
const say = useSay();
const t = useTexts(texts);
const chosenId = ref<string>();
const layers = computed(() => assessment.layers.flatMap(({ id }) => project.stored.things.get(id) ?? []));
const current = computed(() => layers.value.find(({ id }) => id === chosenId.value) ?? layers.value[0]);
const facts = computed(() => new Facts(project.stored, undefined, current.value));
const tables = computed(() => (current.value ? curveTablesOf(current.value) : []));
const form = computed(() => ({
  id: 'simulation-material',
  title: texts.say('material'),
  help: texts.say('materialHelp'),
  fields: isSolidLayer(facts.value) ? OF_SOLID : OF_ANY,
}));
const options = computed(() =>
  layerNames(project.stored, layers.value).map((name, at) => {
    const id = layers.value[at]?.id;
    return {
      id,
      label: assessment.problems.some(({ target }) => target.thingId === id) ? t('lacking', { name }) : say(name),
    };
  }),
);

const hasCurves = ({ id }: Thing) => POINT_LISTS.some(({ kind }) => listOf(project.stored, kind, id).length > 0);
const originals = computed(() =>
  listOf(project.stored, assemblies.kind).flatMap((owner) =>
    layersOf(project.stored, owner)
      .filter((one) => one !== current.value && hasCurves(one) && curveTablesOf(one).length === tables.value.length)
      .map((one) => ({
        one,
        name: within(labelThing(project.stored, assemblies, owner), labelThing(project.stored, assemblyLayers, one)),
      })),
  ),
);

function copy(event: Event, to: Thing): void {
  const select = event.target as HTMLSelectElement;
  const original = originals.value.find(({ one }) => one.id === select.value);
  select.value = '';
  if (!original) return;
  project.build((draft) => copyCurves(draft, original.one, to));
  notices.tell(t('copied', { name: original.name }));
}

watch(
  useLinkedTarget(),
  (target) => {
    const linked = new Facts(project.stored, undefined, project.stored.things.get(target?.thingId ?? ''));
    chosenId.value = linked.holder(assemblyLayers.kind)?.id ?? chosenId.value;
  },
  { immediate: true },
);
</script>

<template>
  <template v-if="current">
    <div class="row">
      <select
        class="control layers"
        :aria-label="t('layer')"
        :value="current.id"
        @change="chosenId = ($event.target as HTMLSelectElement).value"
      >
        <option v-for="{ id, label } in options" :key="id" :value="id">{{ label }}</option>
      </select>
      <span class="grow" />
      <select v-if="originals.length > 0" class="control" :aria-label="t('copyFrom')" @change="copy($event, current)">
        <option value="">{{ t('copyFrom') }}</option>
        <option v-for="{ one, name } in originals" :key="one.id" :value="one.id">{{ say(name) }}</option>
      </select>
    </div>
    <CurveCard
      v-for="table in tables"
      :key="`${current.id} ${table.list.kind}`"
      :thing="current"
      :table="table"
      :problems="assessment.problems"
      :missing="missing"
    />
    <FormCard v-if="tables.length > 0" :form="form" :facts="facts" :missing="missing" />
    <p v-else class="muted">{{ t('airLayer') }}</p>
  </template>
  <p v-else class="muted">{{ t('noLayers') }}</p>
</template>

<style scoped>
select {
  flex: 0 1 220px;
  min-width: 0;
}

.layers {
  flex-basis: 340px;
  font-weight: 600;
}
</style>
