<script setup lang="ts">
import { onBeforeUnmount } from 'vue';
import ProgressCard from '../../../components/ProgressCard.vue';
import { useTexts } from '../../../use-texts.ts';
import ImportDialog from './ImportDialog.vue';
import { modelFilesTexts } from './texts.ts';
import { useImporting } from './use-importing.ts';

const importing = useImporting();
const t = useTexts(modelFilesTexts);

// A file must not follow the reviewer into another project.
onBeforeUnmount(importing.cancel);
</script>

<template>
  <ProgressCard
    v-if="importing.readingName !== undefined"
    floating
    :title="t('reading')"
    :file-name="importing.readingName"
    @cancel="importing.cancel"
  />
  <ImportDialog v-else-if="importing.offered" :offered="importing.offered" @close="importing.cancel" />
</template>
