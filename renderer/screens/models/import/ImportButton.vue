<script setup lang="ts">
import { FileUp } from '@lucide/vue';
import { useTexts } from '../../../use-texts.ts';
import { modelFilesTexts } from './texts.ts';
import { useImporting } from './use-importing.ts';

const importing = useImporting();
const t = useTexts(modelFilesTexts);
</script>

<template>
  <button type="button" class="button primary" @click="importing.choose()">
    <FileUp :size="16" aria-hidden="true" />{{ t('choose') }}
  </button>
</template>
