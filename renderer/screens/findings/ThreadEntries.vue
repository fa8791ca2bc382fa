<script setup lang="ts">
import { X } from '@lucide/vue';
import { removeThing } from '../../../core/review/changes.ts';
import { forbidsFrozen } from '../../../core/review/findings/frozen.ts';
import { labelRound } from '../../../core/review/findings/rounds.ts';
import { findingTexts } from '../../../core/review/findings/texts.ts';
import type { ThreadEntry } from '../../../core/review/findings/thread.ts';
import { useProject } from '../../stores/project.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import { findingsScreenTexts } from './texts.ts';

const { entries } = defineProps<{ entries: readonly ThreadEntry[] }>();
const project = useProject();
const say = useSay();
const t = useTexts(findingsScreenTexts);
const words = useTexts(findingTexts);

const stampOf = ({ by, roundId, at }: ThreadEntry) =>
  [by, labelRound(project.stored, roundId), at && { day: at }].map(say).filter(Boolean).join(' · ');
const mayRemove = (entry: ThreadEntry) =>
  entry === entries.at(-1) && !forbidsFrozen(project.stored, [removeThing(entry.thing)]);
</script>

<template>
  <ol class="stack tight">
    <li v-for="entry in entries" :key="entry.thing.id" class="row" :class="entry.side">
      <div class="grow">
        <p class="row wrap small stamp">
          <strong>{{ words(`comment.side.${entry.side}`) }}</strong>
          <span class="muted">{{ stampOf(entry) }}</span>
          <span v-for="event in entry.events" :key="event.id" class="tag">{{ say(event) }}</span>
        </p>
        <p v-if="entry.text" class="prose">{{ entry.text }}</p>
      </div>
      <button
        v-if="mayRemove(entry)"
        type="button"
        class="button quiet icon"
        :aria-label="t('removeEntry')"
        :title="t('removeEntry')"
        @click="project.commit([removeThing(entry.thing)])"
      >
        <X :size="16" class="muted" aria-hidden="true" />
      </button>
    </li>
  </ol>
</template>

<style scoped>
li {
  align-items: start;
  padding-inline-start: var(--s3);
  border-inline-start: 3px solid var(--line);
}

li.applicant {
  border-color: var(--decide);
}

.stamp {
  row-gap: 0;
}
</style>
