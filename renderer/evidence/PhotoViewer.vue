<script setup lang="ts">
import { ChevronLeft, ChevronRight, FileText, RotateCw, X, ZoomIn, ZoomOut } from '@lucide/vue';
import {
  DialogClose,
  DialogContent,
  DialogDescription,
  DialogOverlay,
  DialogPortal,
  DialogRoot,
  DialogTitle,
} from 'reka-ui';
import { computed, ref, watch } from 'vue';
import { removeThing } from '../../core/review/changes.ts';
import { fileNameOf, titleOf } from '../../core/review/evidence/describe.ts';
import { attachment } from '../../core/review/evidence/fields.ts';
import { readField } from '../../core/review/fields.ts';
import { isPresent, type Thing } from '../../core/review/project.ts';
import { componentTexts } from '../components/texts.ts';
import { shortcutKey } from '../editing/ime.ts';
import { useCommands } from '../shell/commands.ts';
import { useAside } from '../stores/aside.ts';
import { useNotices } from '../stores/notices.ts';
import { useProject } from '../stores/project.ts';
import { useSay, useTexts } from '../use-texts.ts';
import AttachmentDetails from './AttachmentDetails.vue';
import { pictureUrl } from './files.ts';
import { evidenceTexts } from './texts.ts';
import ZoomedPicture from './ZoomedPicture.vue';

const MOST_ZOOM = 8;

const { attached, firstId } = defineProps<{ attached: readonly Thing[]; firstId: string }>();
const emit = defineEmits<{ close: [] }>();
const project = useProject();
const notices = useNotices();
const commands = useCommands();
const aside = useAside();
const say = useSay();
const t = useTexts(evidenceTexts);

/** Fixed on opening, so that a photo stays on show when an edit takes it out of the list that it came from. */
const ids = attached.map(({ id }) => id);
const all = computed(() =>
  ids.map((id) => project.stored.things.get(id)).filter((one) => isPresent(project.stored, one)),
);
const chosen = ref(ids.indexOf(firstId));
const index = computed(() => Math.max(0, Math.min(chosen.value, all.value.length - 1)));
const shown = computed(() => all.value[index.value]);
const url = computed(() => shown.value && pictureUrl(shown.value, 'picture'));
const title = computed(() => say(shown.value && titleOf(project.stored, shown.value)));
const turns = computed(() => readField(shown.value, attachment.quarterTurns) ?? 0);
const zoom = ref(1);

const step = (by: number) => () => (chosen.value = (index.value + by + all.value.length) % all.value.length);
const magnify = (by: number) => () => (zoom.value = Math.max(1, Math.min(MOST_ZOOM, zoom.value * by)));

function rotate(): void {
  const photo = shown.value;
  if (!photo || !url.value) return;
  project.build((draft) => draft.set(photo, attachment, { quarterTurns: (turns.value + 1) % 4 || null }));
}

const TOOLS = [
  { name: 'zoomOut', icon: ZoomOut, keys: ['-'], sign: '−', act: magnify(1 / 2) },
  { name: 'zoomIn', icon: ZoomIn, keys: ['+', '='], sign: '+', act: magnify(2) },
  { name: 'rotate', icon: RotateCw, keys: ['r'], sign: 'R', act: rotate },
  { name: 'previous', icon: ChevronLeft, keys: ['arrowleft'], sign: '←', act: step(-1) },
  { name: 'next', icon: ChevronRight, keys: ['arrowright'], sign: '→', act: step(1) },
] as const;
const applies = (name: string) => (name === 'previous' || name === 'next' ? all.value.length > 1 : Boolean(url.value));

function onKey(event: KeyboardEvent): void {
  const target = event.target as HTMLElement;
  const key = shortcutKey(event);
  if (event.altKey || target.matches('input:not([type="checkbox"]), textarea, select')) return;
  if (event.ctrlKey || event.metaKey) {
    if (key === 'z') commands.reverse(event.shiftKey ? 'redo' : 'undo').catch(notices.report);
    return;
  }
  // In a zoomed picture that has the focus, the arrows pan.
  if (key.startsWith('arrow') && zoom.value > 1 && target.matches('.picture')) return;
  const tool = TOOLS.find(({ keys }) => keys.some((one) => one === key));
  if (!tool) return;
  event.preventDefault();
  tool.act();
}

function remove(): void {
  if (!shown.value) return;
  notices.tell(t('removed', { name: fileNameOf(shown.value) }));
  project.commit([removeThing(shown.value)]);
}

function leave(): void {
  emit('close');
  aside.close();
}

function focusViewer(event: Event): void {
  event.preventDefault();
  document.querySelector<HTMLElement>('.viewer')?.focus();
}

watch(
  () => shown.value?.id,
  (id) => (id === undefined ? emit('close') : (zoom.value = 1)),
);
</script>

<template>
  <DialogRoot open @update:open="emit('close')">
    <DialogPortal>
      <DialogOverlay class="modal-overlay" />
      <DialogContent class="viewer card" @keydown="onKey" @open-auto-focus="focusViewer" @interact-outside.prevent>
        <header class="row">
          <DialogTitle class="clip">{{ title }}</DialogTitle>
          <DialogDescription class="grow muted figure" aria-live="polite">
            {{ t('position', { number: index + 1, total: all.length }) }}
          </DialogDescription>
          <button
            v-for="{ name, icon, sign, act } in TOOLS"
            :key="name"
            type="button"
            class="button quiet icon"
            :disabled="!applies(name)"
            :aria-label="t(name)"
            :title="t('withKey', { action: t(name), key: sign })"
            @click="act"
          >
            <component :is="icon" :size="18" aria-hidden="true" />
          </button>
          <DialogClose class="button quiet icon" :aria-label="say(componentTexts.say('close'))">
            <X :size="18" aria-hidden="true" />
          </DialogClose>
        </header>
        <ZoomedPicture
          v-if="url"
          :key="shown?.id"
          class="picture"
          :url="url"
          :label="title"
          :quarter-turns="turns"
          :zoom="zoom"
          @dblclick="zoom = zoom > 1 ? 1 : 2"
        />
        <div v-else class="picture document stack tight padded">
          <FileText :size="64" :stroke-width="1" aria-hidden="true" />
          <p class="prose">{{ title }}</p>
        </div>
        <AttachmentDetails v-if="shown" :attached="shown" @leave="leave" @remove="remove" />
      </DialogContent>
    </DialogPortal>
  </DialogRoot>
</template>

<style>
.viewer {
  position: fixed;
  inset: var(--s4);
  z-index: 10;
  display: grid;
  grid-template: auto minmax(0, 1fr) / minmax(0, 1fr) 320px;
  overflow: hidden;
  box-shadow: var(--shadow);
  outline: none;
}

.viewer > header {
  grid-column: 1 / -1;
  padding: var(--s2) var(--s2) var(--s2) var(--s4);
  border-bottom: 1px solid var(--line);
}

.viewer > .picture {
  background: #12171c;
  color: #e7ecf0;
}

.viewer > .document {
  align-items: center;
  justify-content: center;
}
</style>
