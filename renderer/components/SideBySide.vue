<script setup lang="ts">
/** A screen with an index beside its content. Each scrolls alone. */
defineProps<{ indexLabel: string }>();
</script>

<template>
  <div class="side-by-side">
    <nav class="index scroll" :aria-label="indexLabel"><slot name="index" /></nav>
    <slot />
  </div>
</template>

<style scoped>
.side-by-side {
  display: grid;
  grid-template: minmax(0, 1fr) / clamp(180px, 18vw, 260px) minmax(0, 1fr);
  height: 100%;
}

.index {
  display: flex;
  flex-direction: column;
  gap: 2px;
  padding: var(--s3) var(--s2);
  border-right: 1px solid var(--line);
}

.index :slotted(h3) {
  padding: var(--s3) var(--s3) var(--s1);
}
</style>
