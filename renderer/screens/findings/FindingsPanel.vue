<script setup lang="ts">
import { computed } from 'vue';
import { anchoredAt, type Anchor } from '../../../core/review/anchor.ts';
import { findings } from '../../../core/review/findings/fields.ts';
import { threadOf } from '../../../core/review/findings/thread.ts';
import { useProject } from '../../stores/project.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import RaiseForm from './RaiseForm.vue';
import { findingsScreenTexts } from './texts.ts';
import ThreadCard from './ThreadCard.vue';

const { anchor } = defineProps<{ anchor: Anchor; autofocus?: boolean }>();
const project = useProject();
const say = useSay();
const t = useTexts(findingsScreenTexts);
/** A finding can have photos of its own, but no findings. */
const isOnFinding = computed(() => project.stored.things.get(anchor.thingId)?.kind === findings.kind);
const threads = computed(() =>
  anchoredAt(project.stored, findings, anchor)
    .map((raised) => threadOf(project.stored, raised))
    .reverse(),
);
</script>

<template>
  <section v-if="!isOnFinding" class="stack tight" :aria-label="say(findings.title)">
    <RaiseForm :anchor="anchor" :label="t('raise.title')" :autofocus="autofocus" />
    <ThreadCard v-for="thread in threads" :key="thread.finding.id" :thread="thread" at-anchor />
  </section>
</template>

<style scoped>
section {
  flex: none;
}
</style>
