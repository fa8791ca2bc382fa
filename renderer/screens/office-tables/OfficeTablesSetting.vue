<script setup lang="ts">
import { RouterLink } from 'vue-router';
import { useTexts } from '../../use-texts.ts';
import { officeTablesScreenTexts } from './texts.ts';

const t = useTexts(officeTablesScreenTexts);
</script>

<template>
  <section class="card padded row">
    <div class="grow">
      <h2>{{ t('title') }}</h2>
      <p class="muted">{{ t('settingsHelp') }}</p>
    </div>
    <RouterLink class="button" :to="{ name: 'office-tables' }">{{ t('open') }}</RouterLink>
  </section>
</template>
