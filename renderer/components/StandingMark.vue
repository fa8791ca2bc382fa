<script setup lang="ts">
import type { Standing } from '../../core/review/evaluate.ts';
import { reviewTexts } from '../../core/review/texts.ts';
import { useTexts } from '../use-texts.ts';
import OutcomeMark from './OutcomeMark.vue';

const { size = 16 } = defineProps<{ standing: Standing; size?: number }>();
const t = useTexts(reviewTexts);
const OUTCOMES = { certifiable: 'pass', failing: 'fail', open: 'incomplete' } as const;
</script>

<template>
  <OutcomeMark :outcome="OUTCOMES[standing]" :size="size">{{ t(`standing.${standing}`) }}</OutcomeMark>
</template>
