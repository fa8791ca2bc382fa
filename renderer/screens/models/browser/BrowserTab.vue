<script setup lang="ts">
import { TriangleAlert } from '@lucide/vue';
import { computed } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import { SECTIONS } from '../../../../core/review/energy-models/browser/sections.ts';
import { browserTexts } from '../../../../core/review/energy-models/browser/texts.ts';
import { takeOff } from '../../../../core/review/energy-models/take-off/index.ts';
import { useQuery } from '../../../links.ts';
import { useTexts } from '../../../use-texts.ts';
import { useSubmission } from '../use-submission.ts';
import InputsPane from './InputsPane.vue';
import SectionTables from './SectionTables.vue';
import SurfacesPane from './SurfacesPane.vue';
import { browserScreenTexts } from './texts.ts';

const PARTS = ['overview', 'surfaces', ...SECTIONS.slice(1), 'inputs'] as const;

const t = useTexts(browserScreenTexts);
const words = useTexts(browserTexts);
const route = useRoute();
const router = useRouter();
const submission = useSubmission();
const wanted = useQuery('part');
const model = computed(() => submission.value?.model);
const queried = (name: string) => computed(() => [route.query[name]].flat().filter((one) => typeof one === 'string'));
const [keys, componentIds] = [queried('input'), queried('component')];
const hasParts = computed(() => model.value?.source.kind !== 'phpp');
const faults = computed(() => (model.value ? takeOff(model.value).faults.length : 0));
const part = computed(() => {
  if (!hasParts.value) return 'overview';
  return keys.value.length > 0 ? 'inputs' : (PARTS.find((one) => one === wanted.value) ?? 'overview');
});
</script>

<template>
  <div v-if="model" :key="submission?.id" class="browser">
    <nav v-if="hasParts" class="row wrap" :aria-label="t('index')">
      <button
        v-for="one in PARTS"
        :key="one"
        type="button"
        class="row"
        :aria-current="one === part"
        @click="router.replace({ query: { part: one } })"
      >
        {{ t(one === 'surfaces' && model.polygons.length > 0 ? 'geometry' : one) }}
        <TriangleAlert
          v-if="one === 'surfaces' && faults > 0"
          :size="14"
          role="img"
          :aria-label="words('faults', { count: faults })"
        />
      </button>
    </nav>
    <SurfacesPane v-if="part === 'surfaces'" :model="model" :component-ids="componentIds" />
    <InputsPane v-else-if="part === 'inputs'" :model="model" :keys="keys" />
    <SectionTables v-else :key="part" :model="model" :section="part" />
  </div>
</template>

<style scoped>
.browser {
  display: flex;
  flex-direction: column;
  min-height: 0;
}

.browser > :last-child {
  flex: 1;
}

nav {
  gap: 0;
  padding: 0 var(--s2);
  border-bottom: 1px solid var(--line);
  background: var(--surface);
}

button {
  gap: var(--s1);
  height: var(--control);
  padding: 0 var(--s3);
  color: var(--muted);
  font-weight: 550;
}

button:hover {
  background: var(--hover);
}

button[aria-current='true'] {
  box-shadow: inset 0 -2px var(--accent);
  color: var(--accent);
}

svg {
  color: var(--fail);
}
</style>
