<script setup lang="ts">
import type { Swatch } from '../../../../core/charts/model/colouring.ts';
import { useSay, useTexts } from '../../../use-texts.ts';
import { browserScreenTexts } from './texts.ts';

defineProps<{ legend: readonly Swatch[] }>();
const say = useSay();
const t = useTexts(browserScreenTexts);
const fillOf = ({ colour, stripe = colour }: Swatch) =>
  `repeating-linear-gradient(135deg, ${colour} 0 4px, ${stripe} 4px 5.5px)`;
</script>

<template>
  <ul class="small" :aria-label="t('legend')">
    <li v-for="(swatch, index) in legend" :key="index" class="row">
      <span class="swatch" :class="{ line: swatch.isLine }" :style="{ background: fillOf(swatch) }" />
      {{ say(swatch.label) }}
    </li>
  </ul>
</template>

<style scoped>
ul {
  display: flex;
  flex-wrap: wrap;
  gap: 2px var(--s4);
  padding: var(--s2) var(--s3) 0;
  border-top: 1px solid var(--line);
}

li {
  gap: 6px;
}

.swatch {
  flex: none;
  width: 14px;
  height: 14px;
  border: 1px solid var(--line-strong);
  border-radius: 3px;
  forced-color-adjust: none;
}

.line {
  height: 3px;
  border: 0;
}
</style>
