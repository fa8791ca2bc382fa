<script setup lang="ts">
import { clamp } from '@vueuse/core';
import { computed, reactive, ref } from 'vue';
import { LONGEST_LINE, LONGEST_TEXT } from '../../../core/review/check-value.ts';
import type { Thing } from '../../../core/review/project.ts';
import { signature, signatures } from '../../../core/review/visits/fields.ts';
import { PAD, writeStrokes, type Stroke } from '../../../core/review/visits/strokes.ts';
import ModalDialog from '../../components/ModalDialog.vue';
import { useProject } from '../../stores/project.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import StrokesView from './StrokesView.vue';
import { visitsScreenTexts } from './texts.ts';

/** Closer points add length and no shape. */
const LEAST_STEP = 2;

const props = defineProps<{ visited: Thing; name: string; role: string }>();
const emit = defineEmits<{ close: [] }>();
const project = useProject();
const say = useSay();
const t = useTexts(visitsScreenTexts);
const signer = reactive({ name: props.name, role: props.role });
const strokes = ref<Stroke[]>([]);
const wasSubmitted = ref(false);

const problem = computed(() => {
  if (signer.name.trim() === '') return 'needsName';
  if (strokes.value.length === 0) return 'needsDrawing';
  return writeStrokes(strokes.value).length > LONGEST_TEXT ? 'padFull' : undefined;
});

function pointOf({ currentTarget, clientX, clientY }: PointerEvent): Stroke[number] {
  const { left, top, width, height } = (currentTarget as Element).getBoundingClientRect();
  return {
    x: PAD.width * clamp((clientX - left) / width, 0, 1),
    y: PAD.height * clamp((clientY - top) / height, 0, 1),
  };
}

function begin(event: PointerEvent): void {
  (event.currentTarget as Element).setPointerCapture(event.pointerId);
  strokes.value.push([pointOf(event)]);
}

function extend(event: PointerEvent): void {
  const stroke = strokes.value.at(-1);
  const last = stroke?.at(-1);
  if (!last || !(event.currentTarget as Element).hasPointerCapture(event.pointerId)) return;
  const next = pointOf(event);
  if (Math.hypot(next.x - last.x, next.y - last.y) >= LEAST_STEP) stroke?.push(next);
}

function sign(): void {
  wasSubmitted.value = true;
  if (problem.value) return;
  const signed = {
    name: signer.name.trim(),
    role: signer.role.trim() || null,
    signedAt: project.stamp().at,
    strokes: writeStrokes(strokes.value),
  };
  project.build((draft) => draft.add(signatures, signed, props.visited));
  emit('close');
}
</script>

<template>
  <ModalDialog
    :title="say(signatures.add)"
    :description="t('signHelp')"
    :action="t('sign')"
    @close="emit('close')"
    @submit="sign"
  >
    <div class="row">
      <label v-for="part in ['name', 'role'] as const" :key="part" class="labelled grow">
        <span>{{ say(signature[part].label) }}</span>
        <input v-model="signer[part]" class="control" :maxlength="LONGEST_LINE" />
      </label>
    </div>
    <StrokesView class="pad" :strokes="strokes" :aria-label="t('pad')" @pointerdown="begin" @pointermove="extend" />
    <div class="row">
      <p class="problem grow" role="alert">{{ wasSubmitted && problem ? t(problem) : '' }}</p>
      <button type="button" class="button quiet" @click="strokes = []">{{ t('clear') }}</button>
    </div>
  </ModalDialog>
</template>

<style scoped>
.pad {
  border: 1px solid var(--line-strong);
  border-radius: var(--radius);
  background: var(--sunken);
  cursor: crosshair;
  touch-action: none;
}
</style>
