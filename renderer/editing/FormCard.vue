<script setup lang="ts">
import { computed } from 'vue';
import type { Facts } from '../../core/review/facts.ts';
import type { Form } from '../../core/review/scheme.ts';
import { targetId } from '../../core/review/trace.ts';
import FigureTable from '../components/FigureTable.vue';
import { useSay } from '../use-texts.ts';
import FieldRow from './FieldRow.vue';

const { form, facts, missing } = defineProps<{ form: Form; facts: Facts; missing: ReadonlySet<string> }>();
const say = useSay();
const rows = computed(() =>
  form.fields.flatMap((field) => {
    const thing = facts.holder(field.on);
    if (!thing) return [];
    const id = targetId({ thingId: thing.id, key: field.key });
    // A field that something asks for is shown, whatever its own condition says.
    return missing.has(id) || facts.shows(field) ? { id, thing, field } : [];
  }),
);
const figures = computed(() =>
  (form.derived ?? []).flatMap((derived) => {
    const value = derived.value(facts);
    return value === undefined ? [] : { label: derived.label, value };
  }),
);
</script>

<template>
  <section v-if="rows.length + figures.length > 0" class="card">
    <header class="padded">
      <h2>{{ say(form.title) }}</h2>
      <p v-if="form.help" class="muted">{{ say(form.help) }}</p>
    </header>
    <div class="ruled">
      <FieldRow
        v-for="{ id, thing, field } in rows"
        :key="id"
        :thing="thing"
        :field="field"
        :missing="missing.has(id)"
      />
    </div>
    <FigureTable v-if="figures.length > 0" class="derived" :rows="figures" aria-live="polite" />
  </section>
</template>

<style scoped>
.derived {
  padding: var(--s1) var(--s4);
  border-top: 1px solid var(--line);
  border-radius: 0 0 var(--radius) var(--radius);
  background: var(--sunken);
}
</style>
