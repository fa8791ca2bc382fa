<script setup lang="ts">
import { Flag, Paperclip } from '@lucide/vue';
import { computed } from 'vue';
import type { Message } from '../../core/base/messages.ts';
import { anchoredAt, type Anchor } from '../../core/review/anchor.ts';
import { attachments } from '../../core/review/evidence/fields.ts';
import { countUnsettled } from '../../core/review/findings/blockers.ts';
import { useAside } from '../stores/aside.ts';
import { useProject } from '../stores/project.ts';
import { useSay, useTexts } from '../use-texts.ts';
import { asideTexts } from './texts.ts';

/** Opens an anchor's photos and findings, and shows how many there are. */
const { anchor } = defineProps<{ anchor: Anchor; what: Message }>();
const project = useProject();
const aside = useAside();
const say = useSay();
const t = useTexts(asideTexts);
const files = computed(() => anchoredAt(project.stored, attachments, anchor).length);
const findings = computed(() => countUnsettled(project.stored, anchor));
</script>

<template>
  <button
    type="button"
    class="button quiet anchor small figure"
    :aria-label="t('button', { what })"
    :aria-description="t('counts', { files, findings })"
    :title="t('title')"
    @click="aside.open(anchor, findings > 0 ? 'finding' : 'evidence')"
  >
    <span v-if="files > 0 || findings === 0" class="count" :class="files > 0 ? 'files' : 'muted'">
      <Paperclip :size="16" aria-hidden="true" />{{ files > 0 ? say(files) : '' }}
    </span>
    <span v-if="findings > 0" class="count findings"><Flag :size="16" aria-hidden="true" />{{ say(findings) }}</span>
  </button>
</template>

<style scoped>
.anchor {
  flex-direction: column;
  gap: 0;
  width: var(--control);
  padding: 0;
  font-size: var(--text-s);
}

.count {
  display: flex;
  align-items: center;
  gap: 2px;
}

.files {
  color: var(--accent);
}

.findings {
  color: var(--fail);
}
</style>
