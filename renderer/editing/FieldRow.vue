<script setup lang="ts">
import { computed, useId } from 'vue';
import type { Field } from '../../core/review/fields.ts';
import type { Thing } from '../../core/review/project.ts';
import AnchorButton from '../aside/AnchorButton.vue';
import { useFileDrop } from '../evidence/use-file-drop.ts';
import { useAside } from '../stores/aside.ts';
import { useSay, useTexts } from '../use-texts.ts';
import CellInput from './CellInput.vue';
import { sourceField } from './side-field.ts';
import { editingTexts } from './texts.ts';
import { useOrigin } from './use-origin.ts';

/** `missing`: the certificate waits for it. */
const { thing, field } = defineProps<{ thing: Thing; field: Field; missing?: boolean }>();
const aside = useAside();
const say = useSay();
const t = useTexts(editingTexts);
const id = useId();
const anchor = computed(() => ({ thingId: thing.id, key: field.key }));
const drop = useFileDrop(() => anchor.value);
const source = computed(() => sourceField(field));
const origin = useOrigin(() => ({ thing, field }));
</script>

<template>
  <div class="field" :class="{ missing }" data-takes-files v-on="drop" @keydown.f2="aside.open(anchor)">
    <div class="caption">
      <label :for="id">{{ say(field.label) }}</label>
      <span v-if="missing" class="tag" data-tone="incomplete">{{ t('needed') }}</span>
      <p v-if="origin && !source" class="muted small prose">{{ origin }}</p>
      <p v-if="field.help" :id="`${id}-help`" class="muted small">{{ say(field.help) }}</p>
    </div>
    <div class="inputs" :class="{ sourced: source && field.type === 'number' }">
      <CellInput :id="id" :thing="thing" :field="field" :aria-describedby="field.help && `${id}-help`" />
      <CellInput
        v-if="source"
        class="source"
        :thing="thing"
        :field="source"
        :aria-label="say(source.label)"
        :placeholder="t('source')"
      />
    </div>
    <AnchorButton tabindex="-1" :anchor="anchor" :what="field.label" />
  </div>
</template>

<style scoped>
.field {
  display: grid;
  grid-template-columns: minmax(0, 4fr) minmax(0, 5fr) auto;
  gap: var(--s1);
  padding: var(--s2) var(--s1) var(--s2) var(--s4);
}

.caption {
  align-self: center;
  padding-inline-end: var(--s3);
}

label {
  font-weight: 550;
}

.tag {
  margin-inline-start: var(--s2);
  background: var(--tone-soft);
  color: var(--tone);
}

.inputs {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  align-content: center;
  align-items: start;
  gap: var(--s2);
}

.inputs.sourced {
  grid-template-columns: 224px minmax(0, 1fr);
}

.inputs :deep(.source:not(:focus, :hover)) {
  border-color: var(--line);
  color: var(--muted);
  text-overflow: ellipsis;
}
</style>
