<script setup lang="ts">
import { FileText } from '@lucide/vue';
import { computed } from 'vue';
import { RouterLink, RouterView, useRoute, useRouter } from 'vue-router';
import EmptyState from '../../components/EmptyState.vue';
import { useSay, useTexts } from '../../use-texts.ts';
import ImportButton from './import/ImportButton.vue';
import ImportFlow from './import/ImportFlow.vue';
import { useModelDrop } from './import/use-model-drop.ts';
import { modelsScreenTexts } from './texts.ts';
import { useSubmissions } from './use-submission.ts';

const TABS = [
  'model-files',
  'model-browser',
  'model-audit',
  'model-changes',
  'model-balance',
  'model-what-if',
] as const;
/** These are mounted only with a model that can be read. A balance can also be typed. */
const NEED_A_MODEL: readonly unknown[] = ['model-browser', 'model-audit', 'model-changes'];

const t = useTexts(modelsScreenTexts);
const say = useSay();
const route = useRoute();
const router = useRouter();
const submissions = useSubmissions();
const drop = useModelDrop();
const tabs = TABS.filter((name) => router.hasRoute(name));
const lacksModel = computed(() => NEED_A_MODEL.includes(route.name) && !submissions.chosen?.model);
const shownId = computed({ get: () => submissions.chosen?.id, set: (id) => (submissions.chosenId = id) });
</script>

<template>
  <div class="models" data-takes-files @dragover="drop.over" @dragleave="drop.leave" @drop.capture="drop.drop">
    <nav class="row" :aria-label="t('index')">
      <RouterLink v-for="name in tabs" :key="name" class="nav-item" :to="{ name }">{{ t(name) }}</RouterLink>
      <span class="grow" />
      <select v-if="submissions.all.length > 1" v-model="shownId" class="control" :aria-label="t('shown')">
        <option v-for="one in submissions.all" :key="one.id" :value="one.id">{{ say(one.label) }}</option>
      </select>
      <RouterLink class="nav-item" :to="{ name: 'documents', query: { document: 'models' } }">
        <FileText :size="16" aria-hidden="true" />{{ t('report') }}
      </RouterLink>
    </nav>
    <RouterView v-if="!lacksModel" />
    <div v-else>
      <EmptyState v-if="submissions.chosen" :title="t('unreadable')" :text="say(submissions.chosen.problem)" />
      <EmptyState v-else :title="t('none')" :text="t('noneHelp')"><ImportButton /></EmptyState>
    </div>
    <ImportFlow />
  </div>
</template>

<style scoped>
.models {
  display: grid;
  grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
}

nav {
  gap: 2px;
  padding: var(--s1) var(--s2);
  border-bottom: 1px solid var(--line);
}

.nav-item {
  flex: none;
}

select {
  flex: 0 1 260px;
  min-width: 0;
  text-overflow: ellipsis;
}
</style>
