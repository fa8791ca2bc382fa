<script setup lang="ts">
import type { Anchor } from '../../core/review/anchor.ts';

defineProps<{ anchor: Anchor; autofocus?: boolean }>();
</script>

<template>
  <div />
</template>
