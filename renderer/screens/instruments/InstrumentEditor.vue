<script setup lang="ts">
import { computed, useId } from 'vue';
import { Facts } from '../../../core/review/facts.ts';
import { instrument, instrumentRings, ring } from '../../../core/review/instruments/fields.ts';
import { ringProblems } from '../../../core/review/instruments/rings.ts';
import { LIBRARY_ID } from '../../../core/review/library.ts';
import type { Thing } from '../../../core/review/project.ts';
import { targetId } from '../../../core/review/trace.ts';
import CellInput from '../../editing/CellInput.vue';
import ThingGrid from '../../editing/ThingGrid.vue';
import { useProject } from '../../stores/project.ts';
import { useSay } from '../../use-texts.ts';
import RingCheck from './RingCheck.vue';

/** One instrument of whatever is open: the office library, or a project with its copy. */
const { thing } = defineProps<{ thing: Thing }>();
const project = useProject();
const say = useSay();
const id = useId();
const RING_COLUMNS = Object.values(ring).map((field) => ({ field }));

const facts = computed(() => new Facts(project.stored, undefined, thing));
const fields = computed(() => {
  const { name, serial, calibratedOn, validUntil, baseFan, flowUnit, retired } = instrument;
  const shown = [name, serial, calibratedOn, validUntil, baseFan, flowUnit].filter((one) => facts.value.shows(one));
  return project.stored.id === LIBRARY_ID ? [...shown, retired] : shown;
});
const problems = computed(() => ringProblems(project.stored, thing));
</script>

<template>
  <div class="instrument-editor stack">
    <section class="card padded fields">
      <div v-for="field in fields" :key="field.key" class="labelled">
        <label :for="id + field.key">{{ say(field.label) }}</label>
        <CellInput
          :id="id + field.key"
          :thing="thing"
          :field="field"
          :aria-describedby="field.help && `${id}${field.key}-help`"
        />
        <p v-if="field.help" :id="`${id}${field.key}-help`" class="muted small">{{ say(field.help) }}</p>
      </div>
    </section>
    <template v-if="facts.get(instrument.kind) === 'fan'">
      <section class="card">
        <header class="padded">
          <h2>{{ say(instrumentRings.title) }}</h2>
          <p class="muted small">{{ say(instrumentRings.help) }}</p>
        </header>
        <ThingGrid
          :list="instrumentRings"
          :parent-id="thing.id"
          :label="say(instrumentRings.title)"
          :columns="RING_COLUMNS"
        />
        <ul v-if="problems.length > 0" class="problems callout" data-tone="incomplete">
          <li v-for="{ text, target } in problems" :key="targetId(target)">{{ say(text) }}</li>
        </ul>
      </section>
      <RingCheck :fan="thing" />
    </template>
  </div>
</template>

<style scoped>
.fields {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: var(--s3) var(--s5);
}

.problems {
  margin: 0 var(--s4) var(--s4);
}
</style>
