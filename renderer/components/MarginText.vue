<script setup lang="ts">
import { computed } from 'vue';
import type { Quantity } from '../../core/base/quantity.ts';
import type { Comparison } from '../../core/review/result.ts';
import { useTexts } from '../use-texts.ts';
import { componentTexts } from './texts.ts';

/** `brief` gives the share alone, where there is one. */
const { comparison, brief } = defineProps<{ comparison: Comparison; brief?: boolean }>();
const t = useTexts(componentTexts);
const unsigned = (figure: Quantity) => ({ ...figure, value: Math.abs(figure.value) });

const text = computed(() => {
  const { margin, marginPercent } = comparison;
  if (margin.value === 0) return t('atLimit');
  const key = margin.value > 0 ? 'margin' : 'shortfall';
  if (brief || !marginPercent) return t(key, { amount: unsigned(marginPercent ?? margin) });
  return t(`${key}WithShare`, { amount: unsigned(margin), share: unsigned(marginPercent) });
});
</script>

<template>
  <span>{{ text }}</span>
</template>
