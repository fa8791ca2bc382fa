<script setup lang="ts">
import { Check, GitMerge, Redo2, TriangleAlert, Undo2 } from '@lucide/vue';
import { computed } from 'vue';
import { RouterLink } from 'vue-router';
import { building } from '../../core/review/building.ts';
import { openDisputes } from '../../core/review/conflicts/settle.ts';
import { Facts } from '../../core/review/facts.ts';
import StandingMark from '../components/StandingMark.vue';
import { linkTo } from '../links.ts';
import VisitBadge from '../screens/visits/VisitBadge.vue';
import { useProject } from '../stores/project.ts';
import { useRejected } from '../stores/rejected.ts';
import { useReview } from '../stores/review.ts';
import { useSay, useTexts } from '../use-texts.ts';
import { useCommands } from './commands.ts';
import { shellTexts } from './texts.ts';
import UnitSwitch from './UnitSwitch.vue';

const project = useProject();
const review = useReview();
const rejected = useRejected();
const commands = useCommands();
const say = useSay();
const t = useTexts(shellTexts);
const name = computed(() => new Facts(project.stored).get(building.name) ?? t('unnamed'));
const conflictCount = computed(() => openDisputes(project.stored).length);
const saveState = computed(() => {
  if (project.trouble) return 'notSaved';
  return project.unsent.length > 0 ? 'saving' : 'saved';
});
</script>

<template>
  <header class="bar row">
    <h1 class="clip" :title="name">{{ name }}</h1>
    <span v-if="project.stored.sample" class="tag">{{ t('sample') }}</span>
    <select
      v-if="review.schemes.length > 1"
      class="control reviews"
      :aria-label="t('review')"
      :value="review.scheme?.id"
      @change="review.chosenId = ($event.target as HTMLSelectElement).value"
    >
      <option v-for="scheme in review.schemes" :key="scheme.id" :value="scheme.id">{{ say(scheme.name) }}</option>
    </select>
    <StandingMark
      v-if="review.evaluation"
      class="standing"
      :review="review.evaluation"
      :is-solving="review.isSolving"
    />
    <span class="grow" />
    <RouterLink v-if="conflictCount > 0" class="button quiet conflicts" :to="{ name: 'conflicts' }">
      <GitMerge :size="16" aria-hidden="true" />{{ t('conflicts', { count: conflictCount }) }}
    </RouterLink>
    <VisitBadge />
    <RouterLink
      v-if="rejected.inProject[0]"
      class="button quiet rejected"
      :to="linkTo(project.stored, rejected.inProject[0].target)"
    >
      <TriangleAlert :size="16" aria-hidden="true" />{{ t('rejected', { count: rejected.inProject.length }) }}
    </RouterLink>
    <span class="saved row muted small" :data-save-state="saveState">
      <Check v-if="saveState === 'saved'" :size="14" aria-hidden="true" />{{ t(saveState) }}
    </span>
    <button
      v-for="direction in ['undo', 'redo'] as const"
      :key="direction"
      type="button"
      class="button quiet icon"
      :disabled="!(direction === 'undo' ? project.log.canUndo : project.log.canRedo)"
      :aria-label="t(direction)"
      :title="t(direction)"
      @click="commands.reverse(direction)"
    >
      <component :is="direction === 'undo' ? Undo2 : Redo2" :size="18" aria-hidden="true" />
    </button>
    <UnitSwitch />
  </header>
</template>

<style scoped>
.bar {
  height: 56px;
  padding: 0 var(--s4) 0 var(--s5);
  border-bottom: 1px solid var(--line);
  background: var(--surface);
}

h1 {
  font-size: var(--text-l);
}

.reviews {
  width: auto;
  max-width: 280px;
}

.standing {
  margin-inline-start: var(--s2);
}

.conflicts {
  color: var(--decide);
}

.rejected {
  color: var(--fail);
}

.saved {
  flex: none;
  gap: var(--s1);
  justify-content: end;
  min-width: 64px;
}
</style>
