<script setup lang="ts">
import { computed, reactive, ref } from 'vue';
import ModalDialog from '../../components/ModalDialog.vue';
import { useNotices } from '../../stores/notices.ts';
import { useTexts } from '../../use-texts.ts';
import { carryOut, fieldsFor, type KeyTask } from './key-tasks.ts';
import { keyTexts } from './texts.ts';

const { task, isProtected } = defineProps<{ task: KeyTask; isProtected: boolean }>();
const emit = defineEmits<{ close: []; done: [] }>();
const notices = useNotices();
const t = useTexts(keyTexts);
const typed = reactive({ current: '', filePassword: '', newPassword: '', next: '', optional: '', repeat: '' });
const fields = computed(() => fieldsFor(task, isProtected));
const isBusy = ref(false);
const problem = ref('');

async function submit(): Promise<void> {
  const repeated = fields.value[fields.value.indexOf('repeat') - 1];
  problem.value = repeated && typed[repeated] !== typed.repeat ? t('mismatch') : '';
  if (problem.value) return;
  isBusy.value = true;
  try {
    if (await carryOut(task, typed, isProtected)) notices.tell(t(`${task.kind}Done`));
    emit('done');
    emit('close');
  } catch (error) {
    problem.value = notices.describe(error);
  } finally {
    isBusy.value = false;
  }
}
</script>

<template>
  <ModalDialog
    :title="t(task.kind)"
    :description="t(`${task.kind}Help`, { file: task.kind === 'import' ? task.file.name : '' })"
    :action="t(`${task.kind}Action`)"
    :busy="isBusy"
    @close="emit('close')"
    @submit="submit"
  >
    <label v-for="field in fields" :key="field" class="labelled">
      <span>{{ t(`field.${field}`) }}</span>
      <input v-model="typed[field]" class="control" type="password" autocomplete="off" />
    </label>
    <p v-if="problem" class="problem" role="alert">{{ problem }}</p>
  </ModalDialog>
</template>
