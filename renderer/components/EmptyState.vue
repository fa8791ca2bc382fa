<script setup lang="ts">
defineProps<{ title: string; text?: string }>();
</script>

<template>
  <div class="empty stack tight">
    <h2>{{ title }}</h2>
    <p v-if="text" class="muted">{{ text }}</p>
    <div class="row actions"><slot /></div>
  </div>
</template>

<style scoped>
.empty {
  align-items: center;
  max-width: 480px;
  margin: 0 auto;
  padding: var(--s6) var(--s5);
  text-align: center;
}

.actions:not(:empty) {
  margin-top: var(--s2);
}
</style>
