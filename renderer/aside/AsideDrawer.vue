<script setup lang="ts">
import { X } from '@lucide/vue';
import {
  DialogClose,
  DialogContent,
  DialogDescription,
  DialogOverlay,
  DialogPortal,
  DialogRoot,
  DialogTitle,
} from 'reka-ui';
import { computed, watch } from 'vue';
import { useRoute } from 'vue-router';
import { model } from '../../core/product.ts';
import type { Anchor } from '../../core/review/anchor.ts';
import { labelAnchor } from '../../core/review/describe-change.ts';
import { componentTexts } from '../components/texts.ts';
import EvidencePanel from '../evidence/EvidencePanel.vue';
import { useFileDrop } from '../evidence/use-file-drop.ts';
import FindingsPanel from '../screens/findings/FindingsPanel.vue';
import { useAside, type AsideIntent } from '../stores/aside.ts';
import { useProject } from '../stores/project.ts';
import { useSay, useTexts } from '../use-texts.ts';
import { asideTexts } from './texts.ts';

const { anchor } = defineProps<{ anchor: Anchor; intent: AsideIntent }>();
const route = useRoute();
const project = useProject();
const aside = useAside();
const say = useSay();
const t = useTexts(asideTexts);
const drop = useFileDrop(() => anchor);
const title = computed(() => labelAnchor(model, project.stored, anchor) ?? asideTexts.say('wholeProject'));

/** A checklist item's label is only its number. */
const wording = computed(() => {
  const thing = project.stored.things.get(anchor.thingId);
  const cell = thing && model.cell(thing, anchor.key ?? '');
  return cell && 'item' in cell ? cell.item.text : asideTexts.say('title');
});

function focusIntended(event: Event): void {
  const intended = (event.target as HTMLElement).querySelector<HTMLElement>('[data-autofocus]');
  if (!intended) return;
  event.preventDefault();
  intended.focus();
}

watch(() => route.fullPath, aside.close);
</script>

<template>
  <DialogRoot open @update:open="aside.close()">
    <DialogPortal>
      <DialogOverlay class="drawer-overlay" />
      <DialogContent class="drawer" data-takes-files v-on="drop" @open-auto-focus="focusIntended">
        <header class="row">
          <div class="grow">
            <DialogTitle>{{ say(title) }}</DialogTitle>
            <DialogDescription class="muted">{{ say(wording) }}</DialogDescription>
          </div>
          <DialogClose class="button quiet icon" :aria-label="say(componentTexts.say('close'))">
            <X :size="18" aria-hidden="true" />
          </DialogClose>
        </header>
        <div class="scroll stack padded" :aria-label="t('title')" role="group">
          <EvidencePanel :anchor="anchor" :autofocus="intent === 'evidence'" />
          <FindingsPanel :anchor="anchor" :autofocus="intent === 'finding'" />
        </div>
      </DialogContent>
    </DialogPortal>
  </DialogRoot>
</template>

<style>
.drawer-overlay {
  position: fixed;
  inset: 0;
  z-index: 10;
  background: #0b121840;
}

.drawer {
  position: fixed;
  inset: 0 0 0 auto;
  z-index: 10;
  display: grid;
  grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
  width: min(480px, 94vw);
  background: var(--canvas);
  box-shadow: var(--shadow);
  outline: none;
}

.drawer > header {
  align-items: start;
  padding: var(--s3) var(--s2) var(--s3) var(--s4);
  border-bottom: 1px solid var(--line);
  background: var(--surface);
}
</style>
