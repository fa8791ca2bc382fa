<script setup lang="ts">
import { CircleCheck, TriangleAlert } from '@lucide/vue';
import { computed, ref, shallowRef, useTemplateRef, watch } from 'vue';
import { sceneOf, type Facet } from '../../../../core/charts/model/scene.ts';
import { facesOf, surfacesTable } from '../../../../core/review/energy-models/browser/envelope.ts';
import { searchOf } from '../../../../core/review/energy-models/browser/table.ts';
import { browserTexts } from '../../../../core/review/energy-models/browser/texts.ts';
import type { EnergyModel } from '../../../../core/review/energy-models/model/index.ts';
import { takeOff, type Face } from '../../../../core/review/energy-models/take-off/index.ts';
import { useSettings } from '../../../stores/settings.ts';
import { useSay, useTexts } from '../../../use-texts.ts';
import DataTable from './DataTable.vue';
import FaceDetail from './FaceDetail.vue';
import SceneView from './SceneView.vue';
import { browserScreenTexts } from './texts.ts';

/** `componentIds`: those that a link leads to. */
const { model, componentIds } = defineProps<{ model: EnergyModel; componentIds: readonly string[] }>();
const settings = useSettings();
const say = useSay();
const t = useTexts(browserScreenTexts);
const words = useTexts(browserTexts);
const view = useTemplateRef<{ turnTo(facet: Facet): void }>('view');
const query = ref('');
const choice = shallowRef<{ faces: readonly Face[]; facets: readonly Facet[]; fault?: number }>({
  faces: [],
  facets: [],
});

const scene = computed(() => sceneOf(model));
const hasGeometry = computed(() => model.polygons.length > 0);
const faces = computed(() => facesOf(model));
const faults = computed(() => takeOff(model).faults);
const table = computed(() => surfacesTable(model));
const search = computed(() => searchOf(table.value.rows, settings.translator));
const rows = computed(() => search.value(query.value));
const marked = computed(() => new Set(choice.value.faces.map(({ id }) => id)));
const chosenEdges = computed(() => scene.value.marks[choice.value.fault ?? -1]);
const only = computed(() => (choice.value.faces.length === 1 ? choice.value.faces[0] : undefined));
const unclaimed = computed(() => choice.value.facets.find(({ face }) => !face));

function choose(chosen: readonly Face[], polygonIds = chosen.map(({ polygonId }) => polygonId), fault?: number): void {
  const ids = new Set(polygonIds);
  choice.value = { faces: chosen, facets: scene.value.facets.filter(({ polygonId }) => ids.has(polygonId)), fault };
  if (chosen[0] && !rows.value.some(({ id }) => marked.value.has(id))) query.value = '';
}

function turnToChoice(): void {
  if (choice.value.facets[0]) view.value?.turnTo(choice.value.facets[0]);
}

function pickFacet(facet: Facet | undefined): void {
  choose(
    faces.value.filter(({ polygonId }) => facet && polygonId === facet.polygonId),
    [facet?.polygonId],
  );
}

function pickRow(rowId: string): void {
  choose(faces.value.filter(({ id }) => id === rowId));
  turnToChoice();
}

function pickFault(index: number): void {
  const { polygonIds = [], componentId } = faults.value[index] ?? {};
  const ids = new Set<string | undefined>(polygonIds);
  const isAtFault = (face: Face) => face.componentId === componentId && (ids.size === 0 || ids.has(face.polygonId));
  choose(faces.value.filter(isAtFault), polygonIds, index);
  turnToChoice();
}

watch(
  [() => componentIds, view],
  () => {
    choose(faces.value.filter(({ componentId }) => componentIds.includes(componentId)));
    turnToChoice();
  },
  { immediate: true },
);
</script>

<template>
  <div class="surfaces" :class="{ split: hasGeometry }">
    <SceneView
      v-if="hasGeometry"
      ref="view"
      :scene="scene"
      :chosen="choice.facets"
      :chosen-edges="chosenEdges"
      @pick="pickFacet"
    />
    <div class="list">
      <p v-if="!hasGeometry" class="note callout" data-tone>{{ words('noGeometry', { kind: model.source.kind }) }}</p>
      <section v-if="hasGeometry || faults.length > 0" class="faults" :data-tone="faults.length > 0 ? 'fail' : 'pass'">
        <h2 class="row">
          <component :is="faults.length > 0 ? TriangleAlert : CircleCheck" :size="16" aria-hidden="true" />
          {{ words('faults', { count: faults.length }) }}
        </h2>
        <ul v-if="faults.length > 0" class="scroll ruled">
          <li v-for="(fault, index) in faults" :key="index">
            <button type="button" class="small" :aria-pressed="choice.fault === index" @click="pickFault(index)">
              {{ say(fault.message) }}
            </button>
          </li>
        </ul>
      </section>
      <div class="row search">
        <input
          v-model="query"
          type="search"
          class="control"
          :aria-label="t('searchSurfaces')"
          :placeholder="t('searchSurfaces')"
        />
        <span class="small muted figure" role="status">{{
          t('found', { shown: rows.length, count: table.rows.length })
        }}</span>
      </div>
      <DataTable class="grow small" :table="table" :rows="rows" :marked="marked" is-pickable @pick="pickRow" />
      <div role="status">
        <FaceDetail v-if="only" :model="model" :face="only" />
        <p v-else-if="unclaimed" class="note">{{ t('unclaimed', { polygonId: unclaimed.polygonId }) }}</p>
      </div>
    </div>
  </div>
</template>

<style scoped>
.surfaces {
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  min-height: 0;
}

.split {
  grid-template-columns: minmax(0, 1fr) clamp(400px, 47%, 640px);
}

.list {
  display: flex;
  flex-direction: column;
  min-height: 0;
  background: var(--surface);
}

.split .list {
  border-left: 1px solid var(--line);
}

.note {
  margin: var(--s2) var(--s4);
}

.faults {
  border-bottom: 1px solid var(--line);
}

h2 {
  padding: var(--s2) var(--s4);
  color: var(--tone);
  font-size: var(--text-m);
}

ul {
  max-height: 18vh;
}

li > button {
  width: 100%;
  padding: 6px var(--s4);
}

li > button:hover {
  background: var(--hover);
}

li > button[aria-pressed='true'] {
  background: var(--accent-soft);
  box-shadow: inset 3px 0 var(--accent);
}

.search {
  gap: var(--s3);
  padding: var(--s2) var(--s4);
}
</style>
