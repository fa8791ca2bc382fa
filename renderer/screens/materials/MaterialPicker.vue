<script setup lang="ts">
import { computed, ref, useTemplateRef } from 'vue';
import { RouterLink } from 'vue-router';
import type { Measure } from '../../../core/base/quantity.ts';
import { material, materials } from '../../../core/review/assemblies/fields.ts';
import { searchMaterials } from '../../../core/review/assemblies/materials.ts';
import { readField } from '../../../core/review/fields.ts';
import { labelThing } from '../../../core/review/lists.ts';
import { listOf, type Project, type Thing } from '../../../core/review/project.ts';
import ModalDialog from '../../components/ModalDialog.vue';
import { useSay, useTexts } from '../../use-texts.ts';
import { MATERIAL_SYMBOLS } from './columns.ts';
import { materialsScreenTexts } from './texts.ts';

const MOST_SHOWN = 50;

const { library } = defineProps<{ library: Project }>();
const emit = defineEmits<{ pick: [material: Thing]; close: [] }>();
const say = useSay();
const t = useTexts(materialsScreenTexts);
const search = ref('');
const panel = useTemplateRef<HTMLElement>('panel');
const found = computed(() => searchMaterials(library, search.value));
const isEmpty = computed(() => listOf(library, materials.kind).length === 0);

function describe(thing: Thing): string {
  const figures = [...MATERIAL_SYMBOLS].flatMap(([field, symbol]) => {
    const value = thing.values[field.key] as Measure | undefined;
    return value ? `${say(symbol)}\u00a0${say(value)}` : [];
  });
  return [...figures, readField(thing, material.source)].filter(Boolean).join(' · ');
}

function step(by: number): void {
  const stops = [...(panel.value?.querySelectorAll<HTMLElement>('input, button') ?? [])];
  stops[stops.findIndex((one) => one === document.activeElement) + by]?.focus();
}
</script>

<template>
  <ModalDialog :title="t('pick')" :description="t(isEmpty ? 'empty' : 'pickHelp')" @close="emit('close')">
    <div v-if="!isEmpty" ref="panel" class="stack tight" @keydown.down.prevent="step(1)" @keydown.up.prevent="step(-1)">
      <input
        v-model="search"
        class="control"
        type="search"
        :aria-label="t('search')"
        :placeholder="t('search')"
        @keydown.enter.prevent="found[0] && emit('pick', found[0])"
      />
      <ul class="card scroll choices">
        <li v-for="one in found.slice(0, MOST_SHOWN)" :key="one.id">
          <button type="button" class="link-row choice" @click="emit('pick', one)">
            <strong class="prose">{{ say(labelThing(library, materials, one)) }}</strong>
            <span class="muted small prose">{{ describe(one) }}</span>
          </button>
        </li>
        <li v-if="found.length === 0" class="padded muted">{{ t('noMatch') }}</li>
        <li v-if="found.length > MOST_SHOWN" class="padded muted">
          {{ t('more', { count: found.length - MOST_SHOWN }) }}
        </li>
      </ul>
    </div>
    <RouterLink :to="{ name: 'materials' }">{{ t('open') }}</RouterLink>
  </ModalDialog>
</template>

<style scoped>
.choices {
  height: 300px;
  scroll-padding: 0;
}

.choices > li + li {
  border-top: 1px solid var(--line);
}

.choice {
  flex-direction: column;
  align-items: start;
  gap: 0;
  outline-offset: -2px;
}
</style>
