<script setup lang="ts">
import { Import } from '@lucide/vue';
import { useEventListener } from '@vueuse/core';
import { shallowRef } from 'vue';
import type { Direction } from '../../../core/physics/airtightness/types.ts';
import { series, testPoints, testSeries } from '../../../core/review/airtightness/fields.ts';
import { readField } from '../../../core/review/fields.ts';
import { listOf, type Thing } from '../../../core/review/project.ts';
import { targetId } from '../../../core/review/trace.ts';
import { useProject } from '../../stores/project.ts';
import { useTexts } from '../../use-texts.ts';
import ImportDialog from './ImportDialog.vue';
import { needsImport, readingsFileIn } from './offers.ts';
import { importTexts } from './texts.ts';

const { test } = defineProps<{ test?: Thing }>();
const emit = defineEmits<{ imported: [testId: string] }>();
const project = useProject();
const t = useTexts(importTexts);
const opening = shallowRef<{ offered?: File | string; direction?: Direction }>();

const isInside = ({ target }: Event, selector: string) =>
  target instanceof Element && target.closest(selector) !== null;
const hasDialog = () => opening.value !== undefined || document.querySelector('[role="dialog"]') !== null;

/** The series in whose grid of readings the event happened. */
function seriesAt(event: Event): Thing | undefined {
  const gridOf = ({ id }: Thing) => `[data-target="${CSS.escape(targetId({ thingId: id, list: testPoints.kind }))}"]`;
  return test && listOf(project.stored, testSeries.kind, test.id).find((one) => isInside(event, gridOf(one)));
}

function take(event: Event, offered: File | string, direction?: Direction): void {
  event.preventDefault();
  event.stopPropagation();
  opening.value = { offered, direction };
}

function onDrop(event: DragEvent): void {
  const file = readingsFileIn(event.dataTransfer);
  if (file && !hasDialog() && !isInside(event, '[data-takes-files]')) take(event, file);
}

function onPaste(event: ClipboardEvent): void {
  if (hasDialog()) return;
  const text = event.clipboardData?.getData('text/plain') ?? '';
  const grid = seriesAt(event);
  if (grid) {
    if (needsImport(text)) take(event, text, readField(grid, series.direction));
  } else if (!isInside(event, 'input, textarea, [role="grid"], [data-takes-files]')) {
    const offered = readingsFileIn(event.clipboardData) ?? (/\p{Nd}/u.test(text) ? text : undefined);
    if (offered) take(event, offered);
  }
}

useEventListener('drop', onDrop, { capture: true });
useEventListener('paste', onPaste, { capture: true });
</script>

<template>
  <button type="button" class="button" :title="t('title')" @click="opening = {}">
    <Import :size="16" aria-hidden="true" />{{ t('import') }}
  </button>
  <ImportDialog
    v-if="opening"
    v-bind="opening"
    :test="test"
    @close="opening = undefined"
    @imported="emit('imported', $event)"
  />
</template>
