<script setup lang="ts">
import { computed } from 'vue';
import { RouterLink } from 'vue-router';
import { junctions } from '../../../core/review/junctions/fields.ts';
import { labelThing } from '../../../core/review/lists.ts';
import type { Thing } from '../../../core/review/project.ts';
import OutcomeMark from '../../components/OutcomeMark.vue';
import { useReview } from '../../stores/review.ts';
import { useProject } from '../../stores/project.ts';
import { useSay } from '../../use-texts.ts';
import { outcomeOf } from './scheme-view.ts';
import { useJunction } from './use-junction.ts';

const { thing } = defineProps<{ thing: Thing; isCurrent: boolean }>();
const project = useProject();
const review = useReview();
const outcome = computed(() => review.evaluation && outcomeOf(review.evaluation, thing));
const say = useSay();
const { assessment, figures, standing, tone } = useJunction(() => thing);
/** Submitted figures stand in only where there is no model. */
const shown = computed(() =>
  figures.value.flatMap(({ symbol, ours, submitted }) => {
    const value = assessment.value.isStarted ? ours : submitted;
    return symbol && value ? `${symbol} ${say(value)}` : [];
  }),
);
</script>

<template>
  <RouterLink class="nav-item" :to="{ query: { junction: thing.id } }" :aria-current="isCurrent">
    <span class="grow">
      <span class="name">{{ say(labelThing(project.stored, junctions, thing)) }}</span>
      <span class="figures small">
        <span v-for="text in shown.slice(0, 2)" :key="text" class="figure">{{ text }}</span>
        <span v-if="assessment.state !== 'solved'" class="standing" :data-tone="tone">{{ say(standing) }}</span>
      </span>
    </span>
    <OutcomeMark v-if="outcome" :outcome="outcome" :size="14" icon-only />
  </RouterLink>
</template>

<style scoped>
.nav-item {
  margin-bottom: 2px;
  padding: 6px var(--s2);
}

.name {
  overflow-wrap: anywhere;
}

.figures {
  display: flex;
  flex-wrap: wrap;
  column-gap: var(--s2);
  color: var(--muted);
  font-weight: 400;
}

.standing {
  color: var(--tone);
}
</style>
