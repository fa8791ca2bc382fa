<script setup lang="ts">
import type { Outcome } from '../../../core/review/result.ts';
import OutcomeMark from '../../components/OutcomeMark.vue';

defineProps<{ name: string; detail: string; isCurrent: boolean; outcome?: Outcome }>();
</script>

<template>
  <button type="button" class="nav-item" :aria-current="isCurrent">
    <span class="grow">
      <span class="prose">{{ name }}</span>
      <span class="small detail">{{ detail }}</span>
    </span>
    <OutcomeMark v-if="outcome" :outcome="outcome" :size="14" icon-only />
  </button>
</template>

<style scoped>
.nav-item {
  width: 100%;
  margin-bottom: 2px;
  padding: 6px var(--s2);
}

.detail {
  display: block;
  color: var(--muted);
  font-variant-numeric: tabular-nums;
  font-weight: 400;
}
</style>
