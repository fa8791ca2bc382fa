<script setup lang="ts" generic="Row extends { label: Message; value: Param }">
import type { Message, Param } from '../../core/base/messages.ts';
import { useSay } from '../use-texts.ts';

defineProps<{ rows: readonly Row[] }>();
const say = useSay();
</script>

<template>
  <dl class="figures ruled">
    <div v-for="(row, index) in rows" :key="index">
      <dt>
        <slot name="label" :row="row">{{ say(row.label) }}</slot>
      </dt>
      <dd>{{ say(row.value) }}</dd>
    </div>
  </dl>
</template>

<style scoped>
.figures > div {
  display: flex;
  justify-content: space-between;
  gap: var(--s4);
  padding: 6px 0;
}

dd {
  flex: none;
  max-width: 60%;
  font-variant-numeric: tabular-nums;
  font-weight: 550;
  text-align: end;
}
</style>
