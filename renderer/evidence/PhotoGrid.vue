<script setup lang="ts">
import { computed, ref } from 'vue';
import type { Thing } from '../../core/review/project.ts';
import { useTexts } from '../use-texts.ts';
import PhotoTile from './PhotoTile.vue';
import PhotoViewer from './PhotoViewer.vue';
import { evidenceTexts } from './texts.ts';

const MOST_IN_STRIP = 5;
const PAGE_TILES = 24;

/** `strip`: one line of small thumbnails for the pointer, in a row that has its own keys. */
const { attached, strip } = defineProps<{ attached: readonly Thing[]; strip?: boolean }>();
const t = useTexts(evidenceTexts);
const viewedId = ref<string>();
const most = ref(strip ? MOST_IN_STRIP : PAGE_TILES);
const hidden = computed(() => attached.length - most.value);
</script>

<template>
  <div class="photos" :class="{ strip }">
    <PhotoTile
      v-for="one in attached.slice(0, most)"
      :key="one.id"
      :attached="one"
      :bare="strip"
      :tabindex="strip ? -1 : undefined"
      @click="viewedId = one.id"
    />
    <template v-if="hidden > 0">
      <button
        v-if="strip"
        type="button"
        class="muted small figure"
        tabindex="-1"
        @click="viewedId = attached[most]?.id"
      >
        {{ t('more', { count: hidden }) }}
      </button>
      <button v-else type="button" class="button more" @click="most += PAGE_TILES">
        {{ t('showMore', { count: Math.min(hidden, PAGE_TILES) }) }}
      </button>
    </template>
    <PhotoViewer v-if="viewedId" :attached="attached" :first-id="viewedId" @close="viewedId = undefined" />
  </div>
</template>

<style scoped>
.photos {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(120px, 1fr));
  gap: var(--s3);
}

.photos:empty {
  display: none;
}

.strip {
  grid-template-columns: repeat(auto-fill, 44px);
  gap: var(--s1);
}

.more {
  grid-column: 1 / -1;
}
</style>
