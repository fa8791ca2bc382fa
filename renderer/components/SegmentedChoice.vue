<script setup lang="ts" generic="Option extends string">
import { ToggleGroupItem, ToggleGroupRoot } from 'reka-ui';

const { options } = defineProps<{
  label: string;
  options: readonly { value: Option; label: string }[];
  chosen: Option | undefined;
}>();
/** Pressing the chosen option again gives `clear`, for those who can do without a choice. */
const emit = defineEmits<{ choose: [option: Option]; clear: [] }>();

function onUpdate(value: unknown): void {
  const option = options.find((one) => one.value === value);
  if (option) emit('choose', option.value);
  else emit('clear');
}
</script>

<template>
  <ToggleGroupRoot
    type="single"
    class="segments"
    :aria-label="label"
    :model-value="chosen ?? ''"
    @update:model-value="onUpdate"
  >
    <ToggleGroupItem v-for="option in options" :key="option.value" :value="option.value">
      {{ option.label }}
    </ToggleGroupItem>
  </ToggleGroupRoot>
</template>

<style scoped>
.segments {
  display: inline-flex;
  flex: none;
  width: fit-content;
  height: var(--control);
  padding: 2px;
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--surface);
}

.segments > * {
  min-width: 44px;
  padding: 0 var(--s3);
  border-radius: 6px;
  color: var(--muted);
  font-weight: 550;
  text-align: center;
  white-space: nowrap;
}

.segments > :hover {
  background: var(--hover);
}

.segments > [data-state='on'] {
  background: var(--accent-soft);
  box-shadow: inset 0 0 0 1px var(--accent);
  color: var(--accent);
}
</style>
