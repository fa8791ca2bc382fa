<script setup lang="ts">
import { useTexts } from '../use-texts.ts';
import { componentTexts } from './texts.ts';

/** Work that takes a while and can be cancelled. `fraction` runs from 0 to 1, where it is known. */
defineProps<{ title: string; fileName: string; fraction?: number; floating?: boolean }>();
const emit = defineEmits<{ cancel: [] }>();
const t = useTexts(componentTexts);
</script>

<template>
  <div class="progress card row" :class="{ floating }">
    <label class="grow">
      <strong class="figure">{{ title }}</strong>
      <span class="muted small clip">{{ fileName }}</span>
      <progress v-if="fraction === undefined" />
      <progress v-else :value="fraction" />
    </label>
    <button type="button" class="button" @mousedown.prevent @click="emit('cancel')">{{ t('cancel') }}</button>
  </div>
</template>

<style scoped>
.progress {
  gap: var(--s3);
  padding: var(--s2) var(--s3);
}

.floating {
  position: fixed;
  bottom: 72px;
  right: var(--s4);
  z-index: 9;
  width: 300px;
  box-shadow: var(--shadow);
}

label {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
}

progress {
  width: 100%;
  accent-color: var(--accent);
}
</style>
