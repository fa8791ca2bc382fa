<script setup lang="ts">
import { useAsyncState, useEventListener } from '@vueuse/core';
import { computed } from 'vue';
import { RouterView } from 'vue-router';
import EmptyState from '../components/EmptyState.vue';
import ProgressCard from '../components/ProgressCard.vue';
import RecoveryScreen from '../screens/backups/RecoveryScreen.vue';
import { useBackups } from '../screens/backups/use-backups.ts';
import WelcomeScreen from '../screens/welcome/WelcomeScreen.vue';
import NewProjectDialog from '../screens/projects/NewProjectDialog.vue';
import { useNotices } from '../stores/notices.ts';
import { useProject } from '../stores/project.ts';
import { useSettings } from '../stores/settings.ts';
import { useTexts } from '../use-texts.ts';
import { useCommands } from './commands.ts';
import NoticeStack from './NoticeStack.vue';
import { shellTexts } from './texts.ts';
import { useCommandSources } from './use-command-sources.ts';

const settings = useSettings();
const project = useProject();
const notices = useNotices();
const commands = useCommands();
const t = useTexts(shellTexts);
const backups = useBackups();
const { error, execute, isReady } = useAsyncState(async () => {
  await Promise.all([settings.load(), backups.refresh()]);
  backups.tellOfRestore();
}, undefined);
const isFirstStart = computed(() => settings.values?.reviewerName === '' || settings.values?.officeName === '');

useCommandSources();
// A browser asks before it closes; the desktop window would refuse in silence, and keeps unsent edits anyway.
useEventListener('beforeunload', (event) => {
  if (project.trouble !== undefined && location.protocol === 'http:') event.preventDefault();
});
</script>

<template>
  <div class="app">
    <p v-if="project.trouble" class="trouble" data-tone="fail" role="alert">
      {{ t('notSavedBecause', { count: project.unsent.length, reason: project.trouble }) }}
    </p>
    <RecoveryScreen v-if="backups.status?.damagedFolder" :kept-in="backups.status.damagedFolder" />
    <WelcomeScreen v-else-if="isReady && isFirstStart" />
    <RouterView v-else-if="isReady" />
    <EmptyState v-else-if="error" :title="t('cannotStart')" :text="notices.describe(error)">
      <button type="button" class="button" @click="execute()">{{ t('retry') }}</button>
    </EmptyState>
  </div>
  <NewProjectDialog v-if="commands.isCreating" @close="commands.isCreating = false" />
  <ProgressCard
    v-if="commands.opening"
    floating
    :title="t('opening')"
    :file-name="commands.opening.fileName"
    :fraction="commands.opening.fraction"
    @cancel="commands.opening.control.abort()"
  />
  <NoticeStack />
</template>

<style scoped>
.app {
  display: flex;
  flex-direction: column;
  height: 100%;
}

.app > :last-child {
  flex: 1;
  min-height: 0;
}

.trouble {
  padding: var(--s2) var(--s4);
  background: var(--tone-soft);
  color: var(--tone);
  font-weight: 600;
}
</style>
