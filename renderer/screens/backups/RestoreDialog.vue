<script setup lang="ts">
import { computed, ref, shallowRef, watch } from 'vue';
import { api, ask } from '../../api/client.ts';
import ModalDialog from '../../components/ModalDialog.vue';
import SegmentedChoice from '../../components/SegmentedChoice.vue';
import { useNotices } from '../../stores/notices.ts';
import { useTexts } from '../../use-texts.ts';
import BackupLine from './BackupLine.vue';
import JobProgress from './JobProgress.vue';
import { backupScreenTexts } from './texts.ts';
import { fetchOwn, useBackups, type Backup, type Source } from './use-backups.ts';

const emit = defineEmits<{ close: [] }>();
const backups = useBackups();
const notices = useNotices();
const t = useTexts(backupScreenTexts);
const source = ref<Source>('own');
const own = shallowRef<Backup[]>();
const found = shallowRef<{ folder: string; backups: Backup[] }>();
const path = ref(backups.status?.chosenFolder ?? '');
const chosen = shallowRef<Backup>();
const problem = ref<string>();
const listed = computed(() => (source.value === 'own' ? own.value : found.value?.backups));
const sources = computed(() => (['own', 'folder'] as const).map((value) => ({ value, label: t(`source.${value}`) })));

async function attempt(work: () => Promise<void>): Promise<void> {
  problem.value = undefined;
  await work().catch((error: unknown) => (problem.value = notices.describe(error)));
}

async function browse(): Promise<void> {
  found.value = undefined;
  await attempt(async () => {
    found.value = (await ask(api.backups.browse.$post({ json: { path: path.value } }))).found ?? undefined;
  });
}

async function restore(): Promise<void> {
  const backup = chosen.value;
  if (backup) await attempt(() => backups.restore(backup, source.value));
  else problem.value = t('chooseOne');
}

async function close(): Promise<void> {
  if (backups.job) await backups.cancel();
  emit('close');
}

watch(listed, (all) => {
  chosen.value = all?.find(({ projects }) => projects !== null);
  if (chosen.value) problem.value = undefined;
});
void attempt(async () => {
  own.value = await fetchOwn();
  if (own.value.length === 0) source.value = 'folder';
});
</script>

<template>
  <ModalDialog
    :title="t('restoreTitle')"
    :description="t('restoreHelp')"
    :action="t('restore')"
    :busy="!!backups.job"
    @close="close"
    @submit="restore"
  >
    <div>
      <SegmentedChoice :label="t('source')" :options="sources" :chosen="source" @choose="source = $event" />
    </div>
    <div v-if="source === 'folder'" class="row">
      <span v-if="backups.status?.hasDialog" class="grow clip">{{ found?.folder }}</span>
      <input
        v-else
        v-model="path"
        class="control grow"
        :aria-label="t('path')"
        :placeholder="t('path')"
        @input="found = undefined"
        @keydown.enter.prevent="browse"
      />
      <button type="button" class="button" @click="browse">
        {{ t(backups.status?.hasDialog ? 'browse' : 'look') }}
      </button>
    </div>
    <p v-if="listed?.length === 0" class="muted">{{ t('noneHere') }}</p>
    <div v-else-if="listed" class="list card ruled scroll" role="radiogroup" :aria-label="t('which')">
      <label v-for="backup in listed" :key="backup.name" class="row">
        <input v-model="chosen" type="radio" name="backup" :value="backup" :disabled="backup.projects === null" />
        <BackupLine :backup="backup" />
      </label>
    </div>
    <p v-if="problem" class="problem prose" role="alert">{{ problem }}</p>
    <JobProgress />
  </ModalDialog>
</template>

<style scoped>
.list {
  max-height: 240px;
}

label {
  padding: var(--s3);
}
</style>
