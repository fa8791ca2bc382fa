<script setup lang="ts">
import {
  ArrowLeft,
  Box,
  Building2,
  Calculator,
  CalendarCheck,
  Download,
  Fan,
  FileText,
  Flag,
  Gauge,
  Grid3x3,
  HardHat,
  Images,
  History,
  Layers,
  ListChecks,
  Package,
  Scale,
  Settings,
  Table2,
  Wind,
} from '@lucide/vue';
import { useEventListener } from '@vueuse/core';
import { computed, ref, watch } from 'vue';
import { RouterLink, RouterView, useRouter } from 'vue-router';
import { submissions } from '../../core/review/energy-models/fields.ts';
import { listOf } from '../../core/review/project.ts';
import { WORKSHEET_SCREENS } from '../../core/review/scheme.ts';
import { api, ask } from '../api/client.ts';
import AsideDrawer from '../aside/AsideDrawer.vue';
import EmptyState from '../components/EmptyState.vue';
import { useQuery } from '../links.ts';
import { useAside } from '../stores/aside.ts';
import { useNotices } from '../stores/notices.ts';
import { useProject } from '../stores/project.ts';
import { useReview } from '../stores/review.ts';
import { useTexts } from '../use-texts.ts';
import { useCommands } from './commands.ts';
import ProjectBar from './ProjectBar.vue';
import { shellTexts } from './texts.ts';

const { projectId } = defineProps<{ projectId: string }>();
const project = useProject();
const review = useReview();
const aside = useAside();
const notices = useNotices();
const commands = useCommands();
const t = useTexts(shellTexts);
const router = useRouter();
const failure = ref<string>();

const SCREENS = [
  { name: 'overview', icon: Gauge },
  { name: 'building', icon: Building2 },
  { name: 'models', icon: Box },
  { name: 'physics', icon: Layers },
  { name: 'calculations', icon: Calculator },
  { name: 'criteria', icon: Scale },
  { name: 'limits', icon: Table2 },
  { name: 'checklists', icon: ListChecks },
  { name: 'airtightness', icon: Fan },
  { name: 'dwelling-tests', icon: Grid3x3 },
  { name: 'site-tests', icon: Wind },
  { name: 'visits', icon: HardHat },
  { name: 'photos', icon: Images },
  { name: 'findings', icon: Flag },
  { name: 'process', icon: CalendarCheck },
  { name: 'documents', icon: FileText },
  { name: 'history', icon: History },
] as const;

/** A screen that the scheme has no use for is not offered. */
function isOffered(name: string): boolean {
  const { scheme } = review;
  if (name === 'dwelling-tests') return (scheme?.dwellingTesting ?? scheme?.zoneTesting) !== undefined;
  if (name === 'models')
    return review.schemes.some((one) => one.energyModel) || listOf(project.stored, submissions.kind).length > 0;
  if (name === 'visits') return scheme?.subject !== 'product';
  if (name === 'limits') return scheme?.officeTables !== undefined;
  if (name === 'airtightness') return scheme?.airtightnessRuleIds.length !== 0;
  return !WORKSHEET_SCREENS.some((one) => one === name) || !!scheme?.worksheets?.some(({ screen }) => screen === name);
}

const screens = computed(() =>
  SCREENS.filter(({ name }) => isOffered(name)).map(({ name, icon }) =>
    name === 'building' && review.scheme?.subject === 'product'
      ? { name, icon: Package, label: t('productScreen') }
      : { name, icon, label: t(name) },
  ),
);

watch(
  [useQuery('review'), () => project.stored.id],
  ([schemeId, id]) => {
    if (schemeId !== undefined && id === projectId) review.chosenId = schemeId;
  },
  { immediate: true },
);

// The review that was switched to may have no use for the screen on show.
watch([() => review.scheme, () => project.stored.id], ([, id], [, formerId]) => {
  const { name } = router.currentRoute.value;
  if (id === formerId && typeof name === 'string' && !isOffered(name)) void router.replace({ name: 'overview' });
});

watch(
  () => projectId,
  async (id) => {
    failure.value = undefined;
    await project.open(id).catch((error: unknown) => (failure.value = notices.describe(error)));
  },
  { immediate: true },
);

/** Another window or the command line may have written while this one was in the background. */
async function catchUp(): Promise<void> {
  const { revision } = await ask(api.projects[':id'].$get({ param: { id: projectId } }));
  if (revision !== project.log.revision) await project.open(projectId);
}

// A store that is out of reach is reported at the next edit.
useEventListener('focus', () => void catchUp().catch(console.warn));
</script>

<template>
  <div class="frame">
    <nav class="scroll" :aria-label="t('sections')">
      <RouterLink class="nav-item back" :to="{ name: 'projects' }">
        <ArrowLeft :size="18" aria-hidden="true" />{{ t('projects') }}
      </RouterLink>
      <RouterLink
        v-for="{ name, icon, label } in screens"
        :key="name"
        class="nav-item"
        :class="{ within: $route.matched.slice(0, -1).some((one) => one.name === name) }"
        :to="{ name, params: { projectId } }"
      >
        <component :is="icon" :size="18" aria-hidden="true" />{{ label }}
      </RouterLink>
      <span class="grow" />
      <button type="button" class="nav-item" @click="commands.saveFile()">
        <Download :size="18" aria-hidden="true" />{{ t('saveFile') }}
      </button>
      <RouterLink class="nav-item" :to="{ name: 'settings' }">
        <Settings :size="18" aria-hidden="true" />{{ t('settings') }}
      </RouterLink>
    </nav>
    <div v-if="project.stored.id === projectId" :key="projectId" class="work">
      <ProjectBar />
      <main><RouterView /></main>
      <AsideDrawer v-if="aside.shown" v-bind="aside.shown" />
    </div>
    <main v-else-if="failure"><EmptyState :title="t('cannotOpen')" :text="failure" /></main>
  </div>
</template>

<style scoped>
.frame {
  display: grid;
  grid-template: minmax(0, 1fr) / 172px minmax(0, 1fr);
}

nav {
  display: flex;
  flex-direction: column;
  gap: 2px;
  padding: var(--s2);
  border-right: 1px solid var(--line);
  background: var(--surface);
}

/* Every screen stays in view at 720 pixels. */
.nav-item {
  flex: 0 1 var(--control);
  min-height: 32px;
}

.within {
  background: var(--accent-soft);
  color: var(--accent);
  font-weight: 600;
}

.back {
  margin-bottom: var(--s1);
  color: var(--muted);
}

.work {
  display: grid;
  grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
}

.work > main > :deep(*) {
  height: 100%;
}
</style>
