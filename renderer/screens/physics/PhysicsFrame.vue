<script setup lang="ts">
import { FileText } from '@lucide/vue';
import { RouterLink, RouterView } from 'vue-router';
import { useTexts } from '../../use-texts.ts';
import { physicsTexts } from './texts.ts';

const t = useTexts(physicsTexts);
const TABS = [
  'assemblies',
  'junctions',
  'climate',
  'simulations',
  'glazings',
  'windows',
  'window-checks',
  'hourly',
] as const;
</script>

<template>
  <div class="physics">
    <nav class="row wrap" :aria-label="t('index')">
      <RouterLink v-for="name in TABS" :key="name" class="nav-item" :to="{ name }">{{ t(name) }}</RouterLink>
      <span class="grow" />
      <RouterLink
        class="nav-item"
        :to="{ name: 'documents', query: { document: 'physics' } }"
        :aria-label="t('report')"
        :title="t('report')"
      >
        <FileText :size="16" aria-hidden="true" />
      </RouterLink>
    </nav>
    <RouterView />
  </div>
</template>

<style scoped>
.physics {
  display: grid;
  grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
}

nav {
  gap: 2px;
  padding: var(--s1) var(--s2);
  border-bottom: 1px solid var(--line);
}
</style>
