<script setup lang="ts">
import { computed, nextTick, useId, useTemplateRef } from 'vue';
import type { Blank } from '../../../core/review/items/explain.ts';
import CellInput from '../../editing/CellInput.vue';
import { sourceField } from '../../editing/side-field.ts';
import { useProject } from '../../stores/project.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import { checklistTexts } from './texts.ts';

/** A label that only repeats the `wording` above it is left to screen readers. */
const { blanks } = defineProps<{ blanks: readonly Blank[]; wording?: string }>();
/** `done`: Enter in the last blank. `left`: Escape in any. */
const emit = defineEmits<{ done: []; left: [] }>();
const project = useProject();
const say = useSay();
const t = useTexts(checklistTexts);
const id = useId();
const root = useTemplateRef<HTMLElement>('root');

/** Inputs take what is stored: the lines themselves follow what is being typed. */
const cells = computed(() =>
  blanks.flatMap(({ field, thing, isOptional }) => {
    const stored = project.stored.things.get(thing.id) ?? thing;
    const source = sourceField(field);
    return [
      { field, thing: stored, isOptional },
      ...(source ? [{ field: source, thing: stored, isOptional: true }] : []),
    ];
  }),
);

async function onEnter(event: KeyboardEvent): Promise<void> {
  if (event.isComposing || event.shiftKey) return;
  event.preventDefault();
  // What was just entered may bring another blank into being.
  await nextTick();
  const controls = [...(root.value?.querySelectorAll<HTMLElement>('.control') ?? [])];
  const next = controls[controls.indexOf(event.target as HTMLElement) + 1];
  if (next) next.focus();
  else emit('done');
}
</script>

<template>
  <div ref="root" class="blanks" @keydown.enter="onEnter" @keydown.esc="emit('left')">
    <div v-for="{ field, thing, isOptional } in cells" :key="field.key" class="blank" :data-type="field.type">
      <label :for="`${id}-${field.key}`" class="small">
        <span :class="{ unseen: !isOptional && say(field.label) === wording }">{{
          isOptional ? t('optional', { label: field.label }) : say(field.label)
        }}</span>
        <span v-if="field.help" class="muted help">{{ say(field.help) }}</span>
      </label>
      <CellInput :id="`${id}-${field.key}`" :thing="thing" :field="field" :in-grid="field.type === 'yes-no'" />
    </div>
  </div>
</template>

<style scoped>
.blanks {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(196px, 1fr));
  gap: 2px var(--s3);
}

.blank {
  display: grid;
  grid-row: span 2;
  grid-template: subgrid / minmax(0, 1fr);
  padding-bottom: var(--s1);
}

label {
  position: relative;
  align-self: end;
  font-weight: 550;
}

.help {
  display: block;
  font-weight: normal;
}
</style>
