<script setup lang="ts">
import { ChevronRight } from '@lucide/vue';
import { ref } from 'vue';
import { useTexts } from '../../use-texts.ts';
import type { Notice } from './notices.ts';
import { aboutTexts } from './texts.ts';

defineProps<{ notice: Notice; note?: string }>();

const t = useTexts(aboutTexts);
const isOpen = ref(false);
</script>

<template>
  <details @toggle="isOpen = ($event.target as HTMLDetailsElement).open">
    <summary class="row">
      <ChevronRight :size="16" aria-hidden="true" />
      <span class="grow">
        {{ notice.name }} <span class="muted small figure">{{ notice.version }}</span>
      </span>
      <span v-if="notice.licence" class="tag">{{ notice.licence }}</span>
    </summary>
    <div v-if="isOpen" class="stack tight terms">
      <p v-if="note">{{ note }}</p>
      <p v-if="notice.source" class="muted prose">{{ t('source', { address: notice.source }) }}</p>
      <p v-if="notice.isStandardText" class="muted">{{ t('standardText') }}</p>
      <div class="scroll stack texts" tabindex="0" role="group" :aria-label="t('textOf', { name: notice.name })">
        <pre v-for="(text, index) in notice.texts" :key="index" class="small">{{ text }}</pre>
      </div>
    </div>
  </details>
</template>

<style scoped>
summary {
  min-height: var(--control);
  padding: 0 var(--s4);
  cursor: pointer;
}

summary:hover {
  background: var(--hover);
}

[open] > summary svg {
  rotate: 90deg;
}

.terms {
  padding: var(--s2) var(--s4) var(--s4);
}

.texts {
  max-height: 340px;
  padding: var(--s3);
  border-radius: var(--radius);
  background: var(--canvas);
}

pre {
  white-space: pre-wrap;
}

pre + pre {
  padding-top: var(--s4);
  border-top: 1px solid var(--line-strong);
}
</style>
