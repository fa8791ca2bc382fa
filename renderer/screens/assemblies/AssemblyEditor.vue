<script setup lang="ts">
import { computed } from 'vue';
import { assessAssembly } from '../../../core/review/assemblies/assess.ts';
import { chaptersOf } from '../../../core/review/assemblies/chapters.ts';
import { Facts } from '../../../core/review/facts.ts';
import type { Thing } from '../../../core/review/project.ts';
import { targetId } from '../../../core/review/trace.ts';
import { useProject } from '../../stores/project.ts';
import { useReview } from '../../stores/review.ts';
import ChapterCard from './ChapterCard.vue';
import HeatPart from './HeatPart.vue';
import LayersPart from './LayersPart.vue';
import MoisturePart from './MoisturePart.vue';
import type { EditorPart } from './parts.ts';
import ReviewPart from './ReviewPart.vue';

const { thing } = defineProps<{ thing: Thing; part: EditorPart }>();
const project = useProject();
const review = useReview();
/** With what is being typed. Inputs take the stored thing. */
const live = computed(() => project.live.things.get(thing.id) ?? thing);
const assessment = computed(() => assessAssembly(project.live, live.value));
const facts = computed(() => new Facts(project.stored, review.scheme?.id, thing));
const missing = computed(() => {
  const { transmittance, periodic, condensation, ground } = assessment.value;
  const problems = [transmittance, periodic, condensation, ground].flatMap((one) => (one?.isBegun ? one.problems : []));
  return new Set(problems.filter(({ kind }) => kind === 'missing').map(({ target }) => targetId(target)));
});
</script>

<template>
  <LayersPart v-if="part === 'layers'" :thing="thing" :live="live" :missing="missing" />
  <HeatPart v-else-if="part === 'heat'" :assessment="assessment" :facts="facts" :missing="missing" />
  <MoisturePart v-else-if="part === 'moisture'" :assessment="assessment" :facts="facts" />
  <div v-else-if="part === 'cycle'" class="scroll cycle" tabindex="0">
    <ChapterCard :chapter="chaptersOf(assessment).periodic" />
  </div>
  <ReviewPart v-else :thing="thing" :live="live" :facts="facts" />
</template>

<style scoped>
.cycle {
  padding: var(--s3);
}

.cycle > * {
  max-width: 600px;
}
</style>
