<script setup lang="ts">
import { Award, ShieldCheck, Fan, FolderOpen, Plus, Settings } from '@lucide/vue';
import { computed, shallowRef } from 'vue';
import { RouterLink } from 'vue-router';
import { api, ask } from '../../api/client.ts';
import EmptyState from '../../components/EmptyState.vue';
import SegmentedChoice from '../../components/SegmentedChoice.vue';
import BrandMark from '../../shell/BrandMark.vue';
import { useCommands } from '../../shell/commands.ts';
import { shellTexts } from '../../shell/texts.ts';
import { useNotices } from '../../stores/notices.ts';
import { useSettings } from '../../stores/settings.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import BackupWarning from '../backups/BackupWarning.vue';
import DeletedNotice from './DeletedNotice.vue';
import ProjectTable from './ProjectTable.vue';
import { projectsTexts } from './texts.ts';
import { PAGE_SIZE, useProjectList, type ProjectRow } from './use-project-list.ts';

const commands = useCommands();
const settings = useSettings();
const notices = useNotices();
const say = useSay();
const t = useTexts(projectsTexts);
const { query, page, refresh } = useProjectList();
const shelves = computed(() =>
  (['active', 'archived', 'deleted'] as const).map((value) => ({ value, label: t(value) })),
);
const sorts = computed(() => (['updated', 'name'] as const).map((value) => ({ value, label: t(`sort.${value}`) })));
const justDeleted = shallowRef<{ id: string; name: string }>();

async function addSamples(): Promise<void> {
  await ask(api.samples.$post({ json: {} }));
  await refresh();
}

async function shelve({ id, archived }: ProjectRow, name: string): Promise<void> {
  await ask(api.projects[':id'].archived.$put({ param: { id }, json: { archived: !archived } }));
  notices.tell(t(archived ? 'wasRestored' : 'wasArchived', { name }));
  await refresh();
}

async function setDeleted(id: string, name: string, deleted: boolean): Promise<void> {
  await ask(api.projects[':id'].deleted.$put({ param: { id }, json: { deleted } }));
  justDeleted.value = deleted ? { id, name } : undefined;
  if (!deleted) notices.tell(t('wasBroughtBack', { name }));
  await refresh();
}
</script>

<template>
  <div class="scroll">
    <header class="bar row">
      <BrandMark />
      <span class="signer muted clip grow">{{
        [settings.values?.reviewerName, settings.values?.officeName].join(' · ')
      }}</span>
      <RouterLink class="button quiet" :to="{ name: 'register' }">
        <Award :size="18" aria-hidden="true" />{{ say(shellTexts.say('register')) }}
      </RouterLink>
      <RouterLink class="button quiet" :to="{ name: 'verify' }">
        <ShieldCheck :size="18" aria-hidden="true" />{{ say(shellTexts.say('verify')) }}
      </RouterLink>
      <RouterLink class="button quiet" :to="{ name: 'instruments' }">
        <Fan :size="18" aria-hidden="true" />{{ say(shellTexts.say('instruments')) }}
      </RouterLink>
      <RouterLink class="button quiet" :to="{ name: 'settings' }">
        <Settings :size="18" aria-hidden="true" />{{ say(shellTexts.say('settings')) }}
      </RouterLink>
    </header>
    <main class="page stack">
      <BackupWarning />
      <div class="row wrap">
        <h1 class="grow">{{ t('title') }}</h1>
        <button type="button" class="button quiet" @click="addSamples">{{ t('addSamples') }}</button>
        <button type="button" class="button" @click="commands.pickFile()">
          <FolderOpen :size="18" aria-hidden="true" />{{ t('open') }}
        </button>
        <button type="button" class="button primary" @click="commands.isCreating = true">
          <Plus :size="18" aria-hidden="true" />{{ t('new') }}
        </button>
      </div>
      <div class="row">
        <input
          v-model="query.search"
          type="search"
          class="control grow"
          maxlength="200"
          :placeholder="t('search')"
          :aria-label="t('search')"
        />
        <SegmentedChoice :label="t('sort')" :options="sorts" :chosen="query.sort" @choose="query.sort = $event" />
        <SegmentedChoice :label="t('show')" :options="shelves" :chosen="query.shelf" @choose="query.shelf = $event" />
      </div>
      <p v-if="query.shelf === 'deleted'" class="muted">{{ t('deletedHelp') }}</p>
      <div v-if="page" class="card">
        <ProjectTable
          v-if="page.rows.length > 0"
          :rows="page.rows"
          :are-deleted="page.areDeleted"
          @shelve="shelve"
          @delete="({ id }, name) => setDeleted(id, name, true)"
          @bring-back="({ id }, name) => setDeleted(id, name, false)"
        />
        <EmptyState v-else-if="query.search" :title="t('noMatch', { search: query.search })" />
        <EmptyState v-else-if="query.shelf === 'archived'" :title="t('noneArchived')" />
        <EmptyState v-else-if="query.shelf === 'deleted'" :title="t('noneDeleted')" />
        <EmptyState v-else :title="t('none')" :text="t('noneHelp')" />
      </div>
      <div v-if="page && page.total > PAGE_SIZE" class="row">
        <span class="grow muted figure">
          {{ t('range', { first: query.offset + 1, last: query.offset + page.rows.length, total: page.total }) }}
        </span>
        <button type="button" class="button" :disabled="query.offset === 0" @click="query.offset -= PAGE_SIZE">
          {{ t('previous') }}
        </button>
        <button
          type="button"
          class="button"
          :disabled="query.offset + PAGE_SIZE >= page.total"
          @click="query.offset += PAGE_SIZE"
        >
          {{ t('next') }}
        </button>
      </div>
    </main>
    <DeletedNotice
      v-if="justDeleted"
      :key="justDeleted.id"
      :name="justDeleted.name"
      @undo="setDeleted(justDeleted.id, justDeleted.name, false)"
      @close="justDeleted = undefined"
    />
  </div>
</template>

<style scoped>
.bar {
  height: 56px;
  padding: 0 var(--s5);
  border-bottom: 1px solid var(--line);
  background: var(--surface);
}

.signer {
  text-align: end;
}
</style>
