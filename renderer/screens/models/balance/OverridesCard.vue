<script setup lang="ts">
import { computed, useId } from 'vue';
import type { ProjectBalance } from '../../../../core/review/balances/balance.ts';
import { valuesInUse } from '../../../../core/review/balances/forms.ts';
import type { Form } from '../../../../core/review/scheme.ts';
import CellInput from '../../../editing/CellInput.vue';
import { sourceField } from '../../../editing/side-field.ts';
import { editingTexts } from '../../../editing/texts.ts';
import { useSay, useTexts } from '../../../use-texts.ts';
import { balanceScreenTexts } from './texts.ts';
import { useSheet } from './use-compared.ts';

const { form, balance } = defineProps<{ form: Form; balance: ProjectBalance }>();
const sheet = useSheet();
const say = useSay();
const t = useTexts(balanceScreenTexts);
const editing = useTexts(editingTexts);
const id = useId();
const rows = computed(() => {
  const inUse = valuesInUse(balance);
  return form.fields.map((field) => ({
    field,
    source: sourceField(field),
    value: inUse.get(field),
    isNeeded: balance.missing.some(({ target }) => target?.key === field.key),
  }));
});
</script>

<template>
  <section class="card">
    <header class="padded">
      <h2>{{ say(form.title) }}</h2>
      <p class="muted">{{ say(form.help) }}</p>
    </header>
    <div class="ruled">
      <div v-for="({ field, source, value, isNeeded }, at) in rows" :key="field.key" class="override">
        <div>
          <label :for="`${id}-${at}`">{{ say(field.label) }}</label>
          <span v-if="isNeeded" class="tag" data-tone="incomplete">{{ editing('needed') }}</span>
          <p v-if="field.help" class="muted small">{{ say(field.help) }}</p>
        </div>
        <span class="muted small figure">{{ value ? t('inUse', { value }) : '' }}</span>
        <CellInput :id="`${id}-${at}`" v-bind="sheet" :field="field" />
        <CellInput
          v-if="source"
          v-bind="sheet"
          :field="source"
          :aria-label="say(source.label)"
          :placeholder="editing('source')"
        />
      </div>
    </div>
  </section>
</template>

<style scoped>
.override {
  display: grid;
  grid-template-columns: minmax(0, 2fr) 170px 210px minmax(0, 1fr);
  align-items: center;
  gap: var(--s3);
  padding: var(--s2) var(--s4);
}

label {
  font-weight: 550;
}

.figure {
  text-align: end;
}

.tag {
  margin-inline-start: var(--s2);
  background: var(--tone-soft);
  color: var(--tone);
}
</style>
