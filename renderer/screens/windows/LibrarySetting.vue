<script setup lang="ts">
import { ref } from 'vue';
import { glazings } from '../../../core/review/glazings/fields.ts';
import { windows } from '../../../core/review/windows/fields.ts';
import { useTexts } from '../../use-texts.ts';
import LibraryDialog from './LibraryDialog.vue';
import { windowsScreenTexts } from './texts.ts';

const t = useTexts(windowsScreenTexts);
const isOpen = ref(false);
</script>

<template>
  <section class="card padded row">
    <div class="grow">
      <h2>{{ t('library') }}</h2>
      <p class="muted">{{ t('libraryHelp') }}</p>
    </div>
    <button type="button" class="button" @click="isOpen = true">{{ t('open') }}</button>
    <LibraryDialog v-if="isOpen" :lists="[glazings, windows]" @close="isOpen = false" />
  </section>
</template>
