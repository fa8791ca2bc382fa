<script setup lang="ts">
import { RouterLink } from 'vue-router';
import { useTexts } from '../../use-texts.ts';
import { materialsScreenTexts } from './texts.ts';

const t = useTexts(materialsScreenTexts);
</script>

<template>
  <section class="card padded row">
    <div class="grow">
      <h2>{{ t('title') }}</h2>
      <p class="muted">{{ t('help') }}</p>
    </div>
    <RouterLink class="button" :to="{ name: 'materials' }">{{ t('open') }}</RouterLink>
  </section>
</template>
