<script setup lang="ts">
export type Unwritten = never;
</script>

<template>
  <div />
</template>
