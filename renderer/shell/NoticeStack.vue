<script setup lang="ts">
import { X } from '@lucide/vue';
import OutcomeMark from '../components/OutcomeMark.vue';
import { useNotices } from '../stores/notices.ts';
import { useTexts } from '../use-texts.ts';
import { shellTexts } from './texts.ts';

const notices = useNotices();
const t = useTexts(shellTexts);
</script>

<template>
  <div class="notices stack tight" aria-live="polite">
    <div
      v-for="notice in notices.shown"
      :key="notice.id"
      class="notice card"
      :data-tone="notice.tone"
      :role="notice.tone === 'fail' ? 'alert' : 'status'"
    >
      <OutcomeMark :outcome="notice.tone" icon-only aria-hidden="true" />
      <div class="grow scroll">
        <p class="prose">{{ notice.text }}</p>
        <ul class="muted small">
          <li v-for="(detail, index) in notice.details" :key="index">{{ detail }}</li>
        </ul>
      </div>
      <button
        v-if="notice.tone === 'fail'"
        type="button"
        class="button quiet icon"
        :aria-label="t('dismiss')"
        @click="notices.dismiss(notice.id)"
      >
        <X :size="16" aria-hidden="true" />
      </button>
    </div>
  </div>
</template>

<style scoped>
.notices {
  position: fixed;
  left: 50%;
  translate: -50%;
  bottom: var(--s4);
  z-index: 20;
  width: min(440px, 90vw);
  pointer-events: none;
}

.notice {
  display: flex;
  align-items: center;
  gap: var(--s3);
  padding: var(--s3);
  border-color: var(--tone);
  box-shadow: var(--shadow);
}

.notice[role='alert'] {
  pointer-events: auto;
}

.scroll {
  max-height: 40vh;
}
</style>
