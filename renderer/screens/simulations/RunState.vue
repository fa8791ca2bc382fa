<script setup lang="ts">
import { computed, onScopeDispose, watch } from 'vue';
import { useSolving } from '../../stores/solving.ts';
import { useTexts } from '../../use-texts.ts';
import { simulationsScreenTexts } from './texts.ts';
import { useRunState, type Runnable } from './use-state.ts';

const { assessment } = defineProps<{ assessment: Runnable }>();
const solving = useSolving();
const t = useTexts(simulationsScreenTexts);
const stateOf = useRunState();
const progress = computed(() => stateOf(assessment));
const jobs = computed(() => (assessment.job ? [assessment.job] : []));
const isBusy = computed(() => ['running', 'waiting'].includes(progress.value.state));

watch(jobs, (shown) => solving.prefer(shown), { immediate: true });
onScopeDispose(() => solving.prefer([]));
</script>

<template>
  <div class="row run">
    <span class="muted clip" role="status">{{ t(`state.${progress.state}`) }}</span>
    <progress v-if="isBusy" :value="progress.share" :aria-label="t('progress')" />
    <button
      v-if="isBusy || progress.state === 'stopped'"
      type="button"
      class="button"
      @click="isBusy ? solving.cancel(jobs) : solving.resume(jobs)"
    >
      {{ t(isBusy ? 'cancel' : 'resume') }}
    </button>
  </div>
</template>

<style scoped>
.run {
  justify-content: end;
}

progress {
  width: 96px;
  accent-color: var(--accent);
}
</style>
