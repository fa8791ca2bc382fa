<script setup lang="ts">
import ProgressCard from '../components/ProgressCard.vue';
import { useTexts } from '../use-texts.ts';
import { evidenceTexts } from './texts.ts';

defineProps<{ done: number; total: number; fileName: string; floating?: boolean }>();
const emit = defineEmits<{ cancel: [] }>();
const t = useTexts(evidenceTexts);
</script>

<template>
  <ProgressCard
    :title="t('progress', { number: Math.min(done + 1, total), total })"
    :file-name="fileName"
    :fraction="done / total"
    :floating="floating"
    @cancel="emit('cancel')"
  />
</template>
