<script setup lang="ts">
import { BookmarkPlus, LibraryBig } from '@lucide/vue';
import { computed } from 'vue';
import { assemblyLayers, layer } from '../../../core/review/assemblies/fields.ts';
import { LAYER_FORMS } from '../../../core/review/assemblies/forms.ts';
import type { LayerPart } from '../../../core/review/assemblies/materials.ts';
import { Facts } from '../../../core/review/facts.ts';
import { labelThing } from '../../../core/review/lists.ts';
import type { Thing } from '../../../core/review/project.ts';
import { targetId } from '../../../core/review/trace.ts';
import FieldRow from '../../editing/FieldRow.vue';
import { useProject } from '../../stores/project.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import { useKeepMaterial } from '../materials/use-keep-material.ts';
import { GRID_FIELDS } from './parts.ts';
import { assembliesScreenTexts } from './texts.ts';

const { thing, number } = defineProps<{ thing: Thing; number: number; missing: ReadonlySet<string> }>();
const emit = defineEmits<{ pick: [part: LayerPart] }>();
const project = useProject();
const say = useSay();
const t = useTexts(assembliesScreenTexts);
const keep = useKeepMaterial();

const cards = computed(() => {
  const facts = new Facts(project.stored, undefined, thing);
  const { material, bridge } = LAYER_FORMS;
  const name = labelThing(project.stored, assemblyLayers, thing);
  const title = facts.get(layer.name) === undefined ? say(name) : t('details', { number, name });
  return [
    { part: 'own' as const, title, form: material, hasMaterial: facts.get(layer.kind) !== 'air' },
    { part: 'bridge' as const, title: say(bridge.title), form: bridge, hasMaterial: facts.get(layer.bridged) },
  ].map((card) => ({
    ...card,
    fields: card.form.fields.filter((one) => facts.shows(one) && !GRID_FIELDS.includes(one)),
  }));
});
</script>

<template>
  <div class="details narrow-forms">
    <section v-for="{ part, title, fields, hasMaterial } in cards" :key="part" class="card" :aria-label="title">
      <h2 class="card-head prose">{{ title }}</h2>
      <div class="row wrap library">
        <button type="button" class="button" @click="emit('pick', part)">
          <LibraryBig :size="16" aria-hidden="true" />{{ t('pick') }}
        </button>
        <button v-if="hasMaterial" type="button" class="button" @click="keep(thing, part)">
          <BookmarkPlus :size="16" aria-hidden="true" />{{ t('keep') }}
        </button>
      </div>
      <div class="ruled">
        <FieldRow
          v-for="field in fields"
          :key="field.key"
          :thing="thing"
          :field="field"
          :missing="missing.has(targetId({ thingId: thing.id, key: field.key }))"
        />
      </div>
    </section>
  </div>
</template>

<style scoped>
.details {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  align-items: start;
  gap: var(--s3);
}

.library {
  padding: 0 var(--s4) var(--s3);
}
</style>

<style scoped src="./narrow-forms.css"></style>
