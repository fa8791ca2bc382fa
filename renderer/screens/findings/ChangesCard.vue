<script setup lang="ts">
import { ArrowRight } from '@lucide/vue';
import { computed, ref, shallowRef, watch } from 'vue';
import { RouterLink } from 'vue-router';
import { labelRound } from '../../../core/review/findings/rounds.ts';
import type { Differences } from '../../../core/review/findings/since.ts';
import { findingTexts } from '../../../core/review/findings/texts.ts';
import { api, ask } from '../../api/client.ts';
import { linkTo } from '../../links.ts';
import { useNotices } from '../../stores/notices.ts';
import { useProject } from '../../stores/project.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import { findingsScreenTexts } from './texts.ts';

const PAGE_ROWS = 50;

/** From the closing of one round until that of another, or until now. */
const { sinceId, untilId } = defineProps<{ sinceId: string; untilId?: string; unfolded: boolean }>();
const project = useProject();
const notices = useNotices();
const say = useSay();
const t = useTexts(findingsScreenTexts);
const words = useTexts(findingTexts);
const differences = shallowRef<Differences>();
const failure = ref('');
const most = ref(PAGE_ROWS);
const groups = computed(() =>
  (['results', 'inputs'] as const)
    .map((name) => ({ name, rows: differences.value?.[name] ?? [] }))
    .filter(({ rows }) => rows.length > 0),
);
const count = computed(() => groups.value.reduce((sum, { rows }) => sum + rows.length, 0));

async function fetchDifferences(): Promise<Differences> {
  await project.drain();
  const request = { param: { ...project.param, roundId: sinceId }, query: { until: untilId } };
  return ask(api.projects[':id'].rounds[':roundId'].changes.$get(request));
}

watch(
  () => [project.stored, sinceId, untilId],
  async (_now, _before, onStale) => {
    const latest = new AbortController();
    onStale(() => latest.abort());
    const answer = await fetchDifferences().catch(notices.describe);
    if (latest.signal.aborted) return;
    [differences.value, failure.value] = typeof answer === 'string' ? [undefined, answer] : [answer, ''];
  },
  { immediate: true },
);
</script>

<template>
  <details class="card" :open="unfolded || failure !== ''">
    <summary>
      {{ words('since.title', { round: labelRound(project.stored, sinceId) }) }}
      <span v-if="differences" class="tag">{{ t('since.count', { count }) }}</span>
    </summary>
    <div class="ruled">
      <p v-if="failure" class="padded problem" role="alert">{{ failure }}</p>
      <p v-else-if="differences && count === 0" class="padded muted">{{ words('since.none') }}</p>
      <section v-for="{ name, rows } in groups" :key="name" class="padded stack tight">
        <h3>{{ words(`since.${name}`) }}</h3>
        <div v-for="({ label, from, to, target }, index) in rows.slice(0, most)" :key="index" class="difference">
          <RouterLink v-if="target" :to="linkTo(project.stored, target)">{{ say(label) }}</RouterLink>
          <span v-else>{{ say(label) }}</span>
          <p class="prose">
            <template v-if="from !== undefined">
              <span class="muted">{{ say(from) }}</span>
              <ArrowRight :size="14" role="img" :aria-label="t('since.becomes')" />
            </template>
            {{ say(to) }}
          </p>
        </div>
        <button v-if="rows.length > most" type="button" class="button" @click="most += PAGE_ROWS">
          {{ t('since.more', { count: Math.min(PAGE_ROWS, rows.length - most) }) }}
        </button>
      </section>
    </div>
  </details>
</template>

<style scoped>
summary {
  padding: 10px var(--s4);
  font-weight: 550;
  cursor: pointer;
}

.tag {
  margin-inline-start: var(--s2);
}

.difference {
  display: grid;
  grid-template-columns: minmax(0, 2fr) minmax(0, 3fr);
  gap: var(--s4);
}

svg {
  margin-inline: var(--s2) var(--s1);
  vertical-align: -2px;
}
</style>
