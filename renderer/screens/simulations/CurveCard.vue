<script setup lang="ts">
import { computed } from 'vue';
import { curvePlot } from '../../../core/charts/simulation/charts.ts';
import type { Problem } from '../../../core/review/assemblies/problems.ts';
import type { Thing } from '../../../core/review/project.ts';
import { pointsOf, type CurveTable } from '../../../core/review/simulations/curves.ts';
import { liquidPoints, moistLayer } from '../../../core/review/simulations/fields.ts';
import { targetId } from '../../../core/review/trace.ts';
import FieldRow from '../../editing/FieldRow.vue';
import ThingGrid from '../../editing/ThingGrid.vue';
import { useProject } from '../../stores/project.ts';
import { useSettings } from '../../stores/settings.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import PlotView from './PlotView.vue';
import { simulationsScreenTexts } from './texts.ts';

const { thing, table, problems } = defineProps<{
  thing: Thing;
  table: CurveTable;
  problems: readonly Problem[];
  missing: ReadonlySet<string>;
}>();
const project = useProject();
const settings = useSettings();
const say = useSay();
const t = useTexts(simulationsScreenTexts);
const curve = computed(() => pointsOf(project.live, thing, table));
const columns = computed(() => [{ field: table.across }, { field: table.up }]);
const problem = computed(() =>
  problems.find(({ target }) => target.thingId === thing.id && target.list === table.list.kind),
);
</script>

<template>
  <section class="card">
    <header class="padded">
      <h2>{{ say(table.list.title) }}</h2>
      <p class="muted">{{ say(table.list.help) }}</p>
    </header>
    <div v-if="table.list === liquidPoints" class="ruled">
      <FieldRow
        :thing="thing"
        :field="moistLayer.liquidKind"
        :missing="missing.has(targetId({ thingId: thing.id, key: moistLayer.liquidKind.key }))"
      />
    </div>
    <div class="beside">
      <div class="points">
        <ThingGrid :list="table.list" :parent-id="thing.id" :label="say(table.list.title)" :columns="columns" />
      </div>
      <div class="stack tight plot">
        <p v-if="problem" class="callout small" :data-tone="problem.kind === 'missing' ? 'incomplete' : 'fail'">
          {{ say(problem.reason) }}
        </p>
        <PlotView v-if="curve.length > 0" :plot="curvePlot(table, curve, settings.translator)" />
        <p v-else class="muted small">{{ t('noPoints') }}</p>
      </div>
    </div>
  </section>
</template>

<style scoped>
.beside {
  display: grid;
  grid-template-columns: minmax(0, 360px) minmax(0, 1fr);
  align-items: start;
}

.points :deep(.grid) {
  max-height: 340px;
}

.plot {
  padding: var(--s2) var(--s4);
}

.callout {
  color: var(--tone);
}
</style>
