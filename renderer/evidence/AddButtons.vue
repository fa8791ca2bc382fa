<script setup lang="ts">
import { Camera, Plus } from '@lucide/vue';
import { useFileDialog } from '@vueuse/core';
import { ref } from 'vue';
import type { Anchor } from '../../core/review/anchor.ts';
import { useTexts } from '../use-texts.ts';
import { useAttaching } from './attaching.ts';
import CameraDialog from './CameraDialog.vue';
import { evidenceTexts } from './texts.ts';

const { anchor } = defineProps<{ anchor: Anchor; autofocus?: boolean }>();
const attaching = useAttaching();
const t = useTexts(evidenceTexts);
const isShooting = ref(false);
const picker = useFileDialog({ multiple: true, reset: true });

picker.onChange((files) => files && attaching.add([...files], anchor));
</script>

<template>
  <div class="row">
    <button type="button" class="button" :data-autofocus="autofocus ? '' : undefined" @click="picker.open()">
      <Plus :size="16" aria-hidden="true" />{{ t('add') }}
    </button>
    <button type="button" class="button" @click="isShooting = true">
      <Camera :size="16" aria-hidden="true" />{{ t('camera') }}
    </button>
    <CameraDialog v-if="isShooting" :anchor="anchor" @close="isShooting = false" />
  </div>
</template>
