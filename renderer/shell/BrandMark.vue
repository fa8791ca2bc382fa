<script setup lang="ts">
import icon from '../icon.svg';
import { useTexts } from '../use-texts.ts';
import { shellTexts } from './texts.ts';

const t = useTexts(shellTexts);
</script>

<template>
  <span class="brand row"><img :src="icon" alt="" width="28" height="28" />{{ t('product') }}</span>
</template>

<style scoped>
.brand {
  font-size: var(--text-l);
  font-weight: 650;
}
</style>
