<script setup lang="ts">
import type { Remark } from '../../../core/physics/assembly/remarks.ts';
import { reviewTexts } from '../../../core/review/texts.ts';
import { useSay } from '../../use-texts.ts';

defineProps<{ remarks: readonly Remark[] }>();
const say = useSay();
</script>

<template>
  <ul v-if="remarks.length > 0" class="stack tight small muted">
    <li v-for="({ kind, text }, index) in remarks" :key="index" :class="{ warning: kind === 'warning' }">
      <span class="tag">{{ say(reviewTexts.say(`note.${kind}`)) }}</span>
      {{ say(text) }}
    </li>
  </ul>
</template>

<style scoped>
.warning,
.warning .tag {
  color: var(--open);
}

.warning .tag {
  background: var(--open-soft);
}
</style>
