<script setup lang="ts">
import { ArrowDownToLine } from '@lucide/vue';
import { computed, useId } from 'vue';
import { WHAT_IF_FIELDS } from '../../../../core/review/energy-models/what-if/fields.ts';
import { offersOf } from '../../../../core/review/energy-models/what-if/scenario.ts';
import { whatIfTexts } from '../../../../core/review/energy-models/what-if/texts.ts';
import type { WhatIf } from '../../../../core/review/energy-models/what-if/what-if.ts';
import { airLines } from '../../../../core/review/energy-models/what-if/wording.ts';
import { Facts } from '../../../../core/review/facts.ts';
import { buildingOf } from '../../../../core/review/project.ts';
import CellInput from '../../../editing/CellInput.vue';
import { useProject } from '../../../stores/project.ts';
import { useReview } from '../../../stores/review.ts';
import { useSettings } from '../../../stores/settings.ts';
import { useSay, useTexts } from '../../../use-texts.ts';

const { whatIf } = defineProps<{ whatIf: WhatIf }>();
const project = useProject();
const review = useReview();
const settings = useSettings();
const say = useSay();
const t = useTexts(whatIfTexts);
const id = useId();
const facts = computed(() => new Facts(project.stored, review.scheme?.id));
const fields = computed(() => WHAT_IF_FIELDS.filter((field) => facts.value.shows(field)));
const offers = computed(() => offersOf(facts.value, whatIf.input, review.scheme?.airFigures?.(facts.value)));
</script>

<template>
  <section class="card padded stack tight">
    <h2>{{ t('form') }}</h2>
    <button v-for="offer in offers" :key="offer.id" class="button offer" @click="project.build(offer.take)">
      <ArrowDownToLine :size="16" aria-hidden="true" />{{ say(offer.label) }}
    </button>
    <div v-for="field in fields" :key="field.key" class="labelled">
      <label :for="id + field.key">{{ say(field.label) }}</label>
      <CellInput :id="id + field.key" :thing="buildingOf(project.stored)" :field="field" />
      <p v-if="field.help" class="muted small">{{ say(field.help) }}</p>
    </div>
    <p v-for="(lack, at) in whatIf.scenario.lacking" :key="at" class="callout small" data-tone="incomplete">
      {{ say(lack) }}
    </p>
    <table class="small" :aria-label="t('form')">
      <thead>
        <tr>
          <th scope="col">{{ t('head.input') }}</th>
          <th scope="col">{{ t('head.modelled') }}</th>
          <th scope="col">{{ t('head.built') }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ label, modelled, built } in airLines(whatIf)" :key="label.id">
          <td>
            {{ say(label) }} <span class="muted unit">{{ settings.translator.unit(modelled.unit) }}</span>
          </td>
          <td class="figure">{{ settings.translator.show(modelled).number }}</td>
          <td class="figure">{{ built ? settings.translator.show(built).number : '–' }}</td>
        </tr>
      </tbody>
    </table>
    <p v-for="(note, at) in whatIf.scenario.notes" :key="at" class="muted small">{{ say(note) }}</p>
  </section>
</template>

<style scoped>
.offer {
  height: auto;
  min-height: var(--control);
  padding-block: var(--s1);
  justify-content: start;
  overflow-wrap: anywhere;
  text-align: start;
  white-space: normal;
}

.offer svg {
  flex: none;
  color: var(--accent);
}

table {
  width: 100%;
  border-collapse: collapse;
}

th,
td {
  padding: var(--s1) 0 var(--s1) var(--s2);
  border-bottom: 1px solid var(--line);
  text-align: end;
}

th,
.unit {
  white-space: nowrap;
}

tr > :first-child {
  padding-inline-start: 0;
  text-align: start;
}
</style>
