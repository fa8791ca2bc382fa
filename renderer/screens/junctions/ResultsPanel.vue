<script setup lang="ts">
import { computed } from 'vue';
import { useSettings } from '../../stores/settings.ts';
import type { Thing } from '../../../core/review/project.ts';
import { useSolving } from '../../stores/solving.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import { junctionScreenTexts } from './texts.ts';
import { useJunction } from './use-junction.ts';

const { thing } = defineProps<{ thing: Thing }>();
const solving = useSolving();
const settings = useSettings();
const say = useSay();
const t = useTexts(junctionScreenTexts);
const { assessment, jobs, progress, figures, standing, tone } = useJunction(() => thing);
const isStopped = computed(() => progress.value.state === 'stopped');
const headlines = computed(() =>
  figures.value
    .filter(({ symbol }) => symbol)
    .map((one) => ({ ...one, shown: one.ours && settings.translator.show(one.ours) })),
);
</script>

<template>
  <section class="stack tight" :aria-label="t('results')">
    <dl class="stack tight">
      <div v-for="{ id, label, shown, submitted } in headlines" :key="id">
        <dt class="muted small">{{ say(label) }}</dt>
        <dd>
          <strong class="figure">{{ shown?.number ?? '–' }}</strong> <span class="muted small">{{ shown?.unit }}</span>
          <p v-if="id === 'bridge' && assessment.state === 'solved' && !shown" class="muted small">
            {{ t(assessment.confirmation ? 'doubtedFlanks' : 'needsFlanks') }}
          </p>
          <p v-if="submitted" class="small">{{ t('submitted', { value: submitted }) }}</p>
        </dd>
      </div>
    </dl>
    <p class="standing small" role="status" :data-tone="tone">{{ say(standing) }}</p>
    <template v-if="assessment.state === 'unsolved'">
      <progress v-if="!isStopped" :value="progress.share" :aria-label="t('solving')" />
      <button type="button" class="button" @click="isStopped ? solving.resume(jobs) : solving.cancel(jobs)">
        {{ t(isStopped ? 'resume' : 'cancel') }}
      </button>
    </template>
    <slot />
  </section>
</template>

<style scoped>
strong {
  font-size: var(--text-xl);
  line-height: 1.2;
}

.standing {
  color: var(--tone);
  font-weight: 600;
}

progress {
  width: 100%;
  accent-color: var(--accent);
}
</style>
