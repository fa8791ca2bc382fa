<script setup lang="ts">
import type { Choice } from '../../../core/formats/readings/types.ts';
import { useSay } from '../../use-texts.ts';

/** `none` names the lack of a choice. It can be chosen again only if `optional`. */
defineProps<{ choices: readonly Choice[]; chosen?: string; none: string; optional?: boolean }>();
const emit = defineEmits<{ choose: [value: string | undefined] }>();
const say = useSay();

function choose({ target }: Event): void {
  const { value } = target as HTMLSelectElement;
  emit('choose', value === '' ? undefined : value);
}
</script>

<template>
  <select class="control" :value="chosen ?? ''" @change="choose">
    <option v-if="optional || chosen === undefined" value="" :disabled="!optional">{{ none }}</option>
    <option v-for="{ value, label } in choices" :key="value" :value="value">{{ say(label) }}</option>
  </select>
</template>
