<script setup lang="ts">
import { computed } from 'vue';
import { anchoredAt, type Anchor } from '../../core/review/anchor.ts';
import { attachments } from '../../core/review/evidence/fields.ts';
import { useAside } from '../stores/aside.ts';
import { useProject } from '../stores/project.ts';
import { useSay, useTexts } from '../use-texts.ts';
import AddButtons from './AddButtons.vue';
import { useAttaching } from './attaching.ts';
import AttachProgress from './AttachProgress.vue';
import PhotoGrid from './PhotoGrid.vue';
import { evidenceTexts } from './texts.ts';
import { useFileDrop } from './use-file-drop.ts';

const { anchor } = defineProps<{ anchor: Anchor; autofocus?: boolean }>();
const project = useProject();
const attaching = useAttaching();
const aside = useAside();
const say = useSay();
const t = useTexts(evidenceTexts);
const drop = useFileDrop(() => anchor);
const attached = computed(() => anchoredAt(project.stored, attachments, anchor));
</script>

<template>
  <section class="stack tight panel" data-takes-files v-on="drop">
    <h3>{{ say(attachments.title) }}</h3>
    <AddButtons :anchor="anchor" :autofocus="autofocus" />
    <p class="muted small">{{ t('dropHint') }}</p>
    <AttachProgress v-if="attaching.progress && aside.shown" v-bind="attaching.progress" @cancel="attaching.cancel" />
    <PhotoGrid :attached="attached" />
  </section>
</template>

<style scoped>
.panel {
  flex: none;
}
</style>
