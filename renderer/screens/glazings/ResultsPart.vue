<script setup lang="ts">
import { computed } from 'vue';
import type { SetOutcome } from '../../../core/review/glazings/assess.ts';
import {
  layersTable,
  sideBySide,
  showOutcome,
  titleOf,
  workingOfOutcome,
} from '../../../core/review/glazings/tables.ts';
import { glazingTexts } from '../../../core/review/glazings/texts.ts';
import FigureTable from '../../components/FigureTable.vue';
import { useSay, useTexts } from '../../use-texts.ts';
import TableView from '../assemblies/TableView.vue';
import WorkingCard from '../worksheets/WorkingCard.vue';
import GapLinks from './GapLinks.vue';
import { glazingsScreenTexts } from './texts.ts';

const { outcomes } = defineProps<{ outcomes: readonly SetOutcome[]; outcome: SetOutcome }>();
const emit = defineEmits<{ choose: [outcomeId: string] }>();
const say = useSay();
const t = useTexts(glazingTexts);
const families = computed(() => sideBySide(outcomes));
</script>

<template>
  <section class="card padded stack tight" :aria-label="t('figures')">
    <h2>{{ t('figures') }}</h2>
    <div class="families">
      <div v-for="{ name, members } in families" :key="name">
        <h3>{{ name }}</h3>
        <template v-for="{ one, label } in members" :key="one.id">
          <button
            type="button"
            class="nav-item"
            :aria-current="one.id === outcome.id"
            :title="say(titleOf(one))"
            @click="emit('choose', one.id)"
          >
            <span class="grow small">{{ say(label) }}</span>
            <strong class="figure">{{ say(showOutcome(one) ?? '–') }}</strong>
          </button>
        </template>
        <GapLinks class="gaps" :missing="members.find(({ one }) => !one.result)?.one.missing ?? []" :most="1" />
      </div>
    </div>
  </section>
  <WorkingCard :working="workingOfOutcome(outcome)" />
  <section v-if="outcome.result" class="card padded stack">
    <TableView :table="layersTable(outcome.result)" />
    <h2>{{ say(glazingsScreenTexts.say('inputs')) }}</h2>
    <FigureTable :rows="outcome.inputs" />
  </section>
</template>

<style scoped>
.families {
  display: grid;
  grid-template-columns: repeat(4, minmax(0, 1fr));
  gap: var(--s3);
}

h3 {
  margin-bottom: var(--s1);
  padding: var(--s1) var(--s2);
  border-bottom: 1px solid var(--line);
}

.nav-item {
  width: 100%;
  padding: var(--s1) var(--s2);
  white-space: normal;
}

strong {
  color: var(--ink);
  white-space: nowrap;
}

.gaps {
  padding-inline: var(--s2);
  color: var(--open);
}
</style>
