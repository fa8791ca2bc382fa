<script setup lang="ts">
import { useId } from 'vue';
import type { Field } from '../../../core/review/fields.ts';
import { labelThing } from '../../../core/review/lists.ts';
import { listOf } from '../../../core/review/project.ts';
import { editingTexts } from '../../editing/texts.ts';
import { useProject } from '../../stores/project.ts';
import { useSettings } from '../../stores/settings.ts';
import { useSay } from '../../use-texts.ts';

/** An input of something that is not in the project yet. A reference's text is the id of its thing. */
defineProps<{ field: Field; problem?: string; placeholder?: string }>();
const text = defineModel<string>({ required: true });
const project = useProject();
const settings = useSettings();
const say = useSay();
const id = useId();
</script>

<template>
  <div class="labelled">
    <div>
      <label :for="id">{{ say(field.label) }}</label>
      <span v-if="field.type === 'number'" class="unit muted small">{{ settings.translator.unit(field.unit) }}</span>
    </div>
    <select
      v-if="field.type === 'reference'"
      :id="id"
      v-model="text"
      class="control"
      :aria-invalid="!!problem"
      :aria-describedby="`${id}-note`"
    >
      <option value="">{{ say(editingTexts.say('choose')) }}</option>
      <option v-for="one in listOf(project.stored, field.list().kind)" :key="one.id" :value="one.id">
        {{ say(labelThing(project.stored, field.list(), one)) }}
      </option>
    </select>
    <input
      v-else
      :id="id"
      v-model="text"
      class="control"
      autocomplete="off"
      :inputmode="field.type === 'number' ? 'decimal' : undefined"
      :placeholder="placeholder"
      :aria-invalid="!!problem"
      :aria-describedby="`${id}-note`"
    />
    <p :id="`${id}-note`" :class="problem ? 'problem' : 'muted small'">{{ problem ?? say(field.help) }}</p>
  </div>
</template>

<style scoped>
.unit {
  margin-inline-start: var(--s2);
  font-weight: 400;
}
</style>
