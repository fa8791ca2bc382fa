<script setup lang="ts">
import { X } from '@lucide/vue';
import { onMounted, useTemplateRef } from 'vue';
import { shellTexts } from '../../shell/texts.ts';
import { useTexts } from '../../use-texts.ts';
import { projectsTexts } from './texts.ts';

defineProps<{ name: string }>();
const emit = defineEmits<{ undo: []; close: [] }>();
const t = useTexts(projectsTexts);
const shell = useTexts(shellTexts);
const undo = useTemplateRef<HTMLButtonElement>('undo');

// The button that had the focus has gone with its row.
onMounted(() => undo.value?.focus());
</script>

<template>
  <div class="deleted card row" role="status" @keydown.esc="emit('close')">
    <p class="grow prose">{{ t('wasDeleted', { name }) }}</p>
    <button ref="undo" type="button" class="button" @click="emit('undo')">{{ t('undo') }}</button>
    <button type="button" class="button quiet icon" :aria-label="shell('dismiss')" @click="emit('close')">
      <X :size="16" aria-hidden="true" />
    </button>
  </div>
</template>

<style scoped>
.deleted {
  position: fixed;
  bottom: var(--s4);
  left: var(--s5);
  z-index: 9;
  width: min(380px, 90vw);
  padding: var(--s2) var(--s3);
  box-shadow: var(--shadow);
}
</style>
