<script setup lang="ts">
import type { Thing } from '../../core/review/project.ts';

defineProps<{ attached: readonly Thing[] }>();
</script>

<template>
  <div />
</template>
