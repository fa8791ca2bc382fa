<script setup lang="ts">
import { Camera } from '@lucide/vue';
import { useDateFormat } from '@vueuse/core';
import { ref, useTemplateRef, watch } from 'vue';
import type { Anchor } from '../../core/review/anchor.ts';
import ModalDialog from '../components/ModalDialog.vue';
import { useNotices } from '../stores/notices.ts';
import { useTexts } from '../use-texts.ts';
import { useAttaching } from './attaching.ts';
import { evidenceTexts } from './texts.ts';
import { useCamera } from './use-camera.ts';

const { anchor } = defineProps<{ anchor: Anchor }>();
const emit = defineEmits<{ close: [] }>();
const attaching = useAttaching();
const notices = useNotices();
const t = useTexts(evidenceTexts);
const { stream, cameras, cameraId, trouble, start } = useCamera();
const video = useTemplateRef<HTMLVideoElement>('video');
const shutter = useTemplateRef<HTMLElement>('shutter');
const isLive = ref(false);
const count = ref(0);

async function shoot(): Promise<void> {
  if (!video.value) return;
  const now = new Date();
  const clock = (format: string) => useDateFormat(now, format).value;
  const canvas = new OffscreenCanvas(video.value.videoWidth, video.value.videoHeight);
  canvas.getContext('2d')?.drawImage(video.value, 0, 0);
  video.value.animate({ opacity: [0.2, 1] }, 250);
  const jpeg = await canvas.convertToBlob({ type: 'image/jpeg', quality: 0.92 });
  const file = new File([jpeg], t('camera.fileName', { moment: clock('YYYY-MM-DD HH.mm.ss') }));
  attaching.add([file], anchor, { day: clock('YYYY-MM-DD'), time: clock('HH:mm') });
  count.value += 1;
}

watch(stream, () => (isLive.value = false));
watch(isLive, () => shutter.value?.focus(), { flush: 'post' });
</script>

<template>
  <ModalDialog :title="t('camera')" :description="t('camera.help')" @close="emit('close')">
    <select
      v-if="cameras.length > 1"
      class="control"
      :aria-label="t('camera.choice')"
      :value="cameraId"
      @change="start(($event.target as HTMLSelectElement).value)"
    >
      <option v-for="({ deviceId, label }, index) in cameras" :key="deviceId" :value="deviceId">
        {{ label || t('camera.numbered', { number: index + 1 }) }}
      </option>
    </select>
    <div v-if="trouble" class="callout row" data-tone="incomplete">
      <p class="grow" role="alert">{{ t(`camera.${trouble}`) }}</p>
      <button type="button" class="button" @click="start()">{{ t('camera.retry') }}</button>
    </div>
    <template v-else>
      <video
        ref="video"
        autoplay
        muted
        playsinline
        :aria-label="t('camera.view')"
        :srcObject.prop="stream ?? null"
        @playing="isLive = true"
      />
      <button
        ref="shutter"
        type="button"
        class="button primary shutter"
        :disabled="!isLive"
        @click="shoot().catch(notices.report)"
      >
        <Camera :size="24" aria-hidden="true" />{{ t('camera.shutter') }}
      </button>
    </template>
    <p class="unseen" aria-live="polite">{{ count > 0 ? t('camera.taken', { count }) : '' }}</p>
  </ModalDialog>
</template>

<style scoped>
video {
  width: 100%;
  height: 42vh;
  border-radius: var(--radius);
  background: #12171c;
}

.shutter {
  height: 64px;
  font-size: var(--text-l);
}
</style>
