<script setup lang="ts">
import { PenLine, Trash2 } from '@lucide/vue';
import { computed, ref } from 'vue';
import { removeThing } from '../../../core/review/changes.ts';
import { readField } from '../../../core/review/fields.ts';
import { listOf, type Thing } from '../../../core/review/project.ts';
import { signature, signatures, visit } from '../../../core/review/visits/fields.ts';
import { readStrokes } from '../../../core/review/visits/strokes.ts';
import { useProject } from '../../stores/project.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import SignDialog from './SignDialog.vue';
import StrokesView from './StrokesView.vue';
import { visitsScreenTexts } from './texts.ts';

const { visited } = defineProps<{ visited: Thing }>();
const project = useProject();
const say = useSay();
const t = useTexts(visitsScreenTexts);
const isSigning = ref(false);
const nameOf = (one: Thing) => readField(one, signature.name) ?? '';
const given = computed(() => listOf(project.stored, signatures.kind, visited.id));

/** The inspector is offered first. */
const next = computed(() => {
  const name = readField(visited, visit.inspector) ?? '';
  return given.value.some((one) => nameOf(one) === name)
    ? { name: '', role: '' }
    : { name, role: say(visit.inspector.label) };
});
</script>

<template>
  <section class="card">
    <header class="card-head">
      <div class="grow">
        <h2>{{ say(signatures.title) }}</h2>
        <p v-if="given.length === 0" class="muted">{{ t('unsigned') }}</p>
      </div>
      <button type="button" class="button" @click="isSigning = true">
        <PenLine :size="16" aria-hidden="true" />{{ say(signatures.add) }}
      </button>
    </header>
    <ul class="ruled">
      <li v-for="one in given" :key="one.id" class="card-head">
        <StrokesView
          width="150"
          :strokes="readStrokes(readField(one, signature.strokes))"
          :aria-label="t('signatureOf', { name: nameOf(one) })"
        />
        <div class="grow">
          <strong>{{ nameOf(one) }}</strong>
          <p class="muted small">{{ readField(one, signature.role) }}</p>
        </div>
        <button
          type="button"
          class="button quiet icon"
          :aria-label="t('removeSignature', { name: nameOf(one) })"
          @click="project.commit([removeThing(one)])"
        >
          <Trash2 :size="16" class="muted" aria-hidden="true" />
        </button>
      </li>
    </ul>
    <SignDialog v-if="isSigning" :visited="visited" v-bind="next" @close="isSigning = false" />
  </section>
</template>
