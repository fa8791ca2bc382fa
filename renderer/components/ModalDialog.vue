<script setup lang="ts">
import { DialogContent, DialogDescription, DialogOverlay, DialogPortal, DialogRoot, DialogTitle } from 'reka-ui';
import { useTexts } from '../use-texts.ts';
import { componentTexts } from './texts.ts';

/** Open for as long as it is rendered. Without `action` it only informs. */
defineProps<{ title: string; description: string; action?: string; busy?: boolean }>();
const emit = defineEmits<{ close: []; submit: [] }>();
const t = useTexts(componentTexts);
</script>

<template>
  <DialogRoot open @update:open="emit('close')">
    <DialogPortal>
      <DialogOverlay class="modal-overlay" />
      <DialogContent class="modal card" @interact-outside.prevent>
        <form class="stack" novalidate @submit.prevent="emit('submit')">
          <div class="stack tight">
            <DialogTitle>{{ title }}</DialogTitle>
            <DialogDescription class="muted">{{ description }}</DialogDescription>
          </div>
          <slot />
          <div class="row modal-actions">
            <button type="button" class="button" @click="emit('close')">{{ t(action ? 'cancel' : 'close') }}</button>
            <button v-if="action" type="submit" class="button primary" :disabled="busy">{{ action }}</button>
          </div>
        </form>
      </DialogContent>
    </DialogPortal>
  </DialogRoot>
</template>

<style>
.modal-overlay {
  position: fixed;
  inset: 0;
  z-index: 10;
  background: #0b121880;
}

.modal {
  position: fixed;
  top: 50%;
  left: 50%;
  z-index: 10;
  overflow: auto;
  width: min(560px, 94vw);
  max-height: 92vh;
  padding: var(--s5);
  box-shadow: var(--shadow);
  translate: -50% -50%;
}

.modal-actions {
  justify-content: end;
}
</style>
