<script setup lang="ts">
import { BookmarkPlus, Library } from '@lucide/vue';
import { ref } from 'vue';
import type { List } from '../../../core/review/lists.ts';
import type { Project, Thing, ThingRef } from '../../../core/review/project.ts';
import { copyAcross } from '../../../core/review/windows/library.ts';
import { useProject } from '../../stores/project.ts';
import { useTexts } from '../../use-texts.ts';
import IconButton from '../physics/IconButton.vue';
import LibraryDialog from './LibraryDialog.vue';
import { windowsScreenTexts } from './texts.ts';
import { useKeep } from './use-library.ts';

/** Beside a thing, two icons; on an empty screen, one labelled button. `show` is no event, since that screen then goes. */
const { show } = defineProps<{ list: List; thing?: Thing; show: (copy: ThingRef) => unknown }>();
const project = useProject();
const t = useTexts(windowsScreenTexts);
const keep = useKeep();
const isOpen = ref(false);

function take(library: Project, original: Thing): void {
  isOpen.value = false;
  show(project.build((draft) => copyAcross(draft, library, original)));
}
</script>

<template>
  <template v-if="thing">
    <IconButton :icon="Library" :label="t('open')" @click="isOpen = true" />
    <IconButton :icon="BookmarkPlus" :label="t('keep')" @click="keep(list, thing)" />
  </template>
  <button v-else type="button" class="button" @click="isOpen = true">
    <Library :size="16" aria-hidden="true" />{{ t('open') }}
  </button>
  <LibraryDialog v-if="isOpen" :lists="[list]" can-take @take="take" @close="isOpen = false" />
</template>
