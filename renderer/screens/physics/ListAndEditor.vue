<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { computed } from 'vue';
import type { List } from '../../../core/review/lists.ts';
import { BUILDING } from '../../../core/review/project.ts';
import { targetId } from '../../../core/review/trace.ts';
import EmptyState from '../../components/EmptyState.vue';
import { useSay } from '../../use-texts.ts';

const { list } = defineProps<{ list: List; isEmpty: boolean; addLabel: string; none: string; noneHelp: string }>();
const emit = defineEmits<{ add: [] }>();
const say = useSay();
const target = computed(() => targetId({ thingId: BUILDING, list: list.kind }));
</script>

<template>
  <div v-if="isEmpty">
    <EmptyState :title="none" :text="noneHelp">
      <button type="button" class="button primary" :data-target="target" @click="emit('add')">
        <Plus :size="16" aria-hidden="true" />{{ say(list.add) }}
      </button>
      <slot name="empty" />
    </EmptyState>
  </div>
  <div v-else class="split">
    <nav :aria-label="say(list.title)">
      <div class="scroll grow"><slot name="entries" /></div>
      <button type="button" class="button" :aria-label="say(list.add)" :data-target="target" @click="emit('add')">
        <Plus :size="16" aria-hidden="true" />{{ addLabel }}
      </button>
    </nav>
    <slot />
  </div>
</template>

<style scoped>
.split {
  display: grid;
  grid-template: minmax(0, 1fr) / clamp(180px, 15vw, 260px) minmax(0, 1fr);
  height: 100%;
  min-height: 0;
}

nav {
  display: flex;
  flex-direction: column;
  gap: var(--s2);
  padding: var(--s2);
  border-right: 1px solid var(--line);
}
</style>
