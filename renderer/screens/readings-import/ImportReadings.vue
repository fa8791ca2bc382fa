<script setup lang="ts">
import type { Thing } from '../../../core/review/project.ts';

defineProps<{ test?: Thing }>();
defineEmits<{ imported: [testId: string] }>();
</script>

<template>
  <div />
</template>
