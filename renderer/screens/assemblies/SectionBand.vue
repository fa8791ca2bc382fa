<script setup lang="ts">
import { computed } from 'vue';
import { assemblySection } from '../../../core/charts/assembly/section.ts';
import type { Box, Size } from '../../../core/charts/drawing.ts';
import { assessAssembly } from '../../../core/review/assemblies/assess.ts';
import { compareFigures } from '../../../core/review/assemblies/comparison.ts';
import { ASSEMBLY_FIGURES as FIGURES } from '../../../core/review/assemblies/figures.ts';
import type { Thing } from '../../../core/review/project.ts';
import { useProject } from '../../stores/project.ts';
import { useSettings } from '../../stores/settings.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import ProblemLinks from './ProblemLinks.vue';
import SizedChart from './SizedChart.vue';
import { assembliesScreenTexts } from './texts.ts';

const HEIGHT_PX = 156;
/** How far beside a thin layer a click still finds it. */
const REACH_PX = 6;
const LESSER = [FIGURES.soilU, FIGURES.frsi, FIGURES.shift, FIGURES.peak, FIGURES.remainder];

/** `thing` follows each key. */
const { thing, selectedId } = defineProps<{ thing: Thing; selectedId: string | undefined }>();
const emit = defineEmits<{ select: [layerId: string] }>();
const project = useProject();
const settings = useSettings();
const say = useSay();
const t = useTexts(assembliesScreenTexts);
const pairs = computed(() => compareFigures(project.live, thing));
const u = computed(() => pairs.value.find(({ figure }) => figure === FIGURES.u));
const lesser = computed(() => pairs.value.filter(({ figure, ours }) => ours && LESSER.includes(figure)));
/** The U-value's first, and then those of any other method that has been begun. */
const problems = computed(() => {
  const { transmittance, ground, periodic, condensation } = assessAssembly(project.live, thing);
  return [transmittance, ground, periodic, condensation].find((part) => part?.isBegun && !part.result)?.problems ?? [];
});
const draw = (size: Size) => assemblySection(project.live, thing, settings.translator, size, selectedId);

function selectAt({ currentTarget, clientX, clientY }: MouseEvent): void {
  const frame = (currentTarget as HTMLElement).getBoundingClientRect();
  const [x, y] = [clientX - frame.left, clientY - frame.top];
  const distance = ({ left, right, top, bottom }: Box) => Math.max(left - x, x - right, top - y, y - bottom);
  const [nearest] = draw(frame).layers.toSorted((a, b) => distance(a.box) - distance(b.box));
  if (nearest && distance(nearest.box) <= REACH_PX) emit('select', nearest.thingId);
}
</script>

<template>
  <div class="band">
    <SizedChart :height="HEIGHT_PX" :draw="draw" @click="selectAt" />
    <section
      class="scroll headlines"
      tabindex="0"
      :aria-label="say(FIGURES.u.label)"
      :style="{ height: `${HEIGHT_PX}px` }"
    >
      <p class="row main" aria-live="polite">
        <span class="grow muted">{{ say(FIGURES.u.label) }}</span>
        <strong class="figure">{{ say(u?.ours ?? '–') }}</strong>
      </p>
      <p v-if="u?.submitted" class="muted small submitted">{{ t('submitted', { value: u.submitted }) }}</p>
      <ProblemLinks :problems="problems" :most="u?.ours ? 1 : 3" />
      <p v-for="{ figure, ours } in lesser" :key="figure.label.id" class="row small lesser">
        <span class="grow muted">{{ say(figure.label) }}</span>
        <strong class="figure">{{ say(ours) }}</strong>
      </p>
    </section>
  </div>
</template>

<style scoped>
.band {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 320px;
  gap: var(--s5);
  padding: var(--s2) var(--s4);
  border-bottom: 1px solid var(--line);
  background: var(--surface);
}

.main {
  align-items: baseline;
  padding-bottom: var(--s1);
}

.main strong {
  font-size: var(--text-xl);
}

.submitted {
  text-align: end;
}

.lesser {
  padding-block: 2px;
  border-top: 1px solid var(--line);
}
</style>
