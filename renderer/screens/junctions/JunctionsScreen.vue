<script setup lang="ts">
import { Copy, Plus, Trash2 } from '@lucide/vue';
import { computed, ref } from 'vue';
import { useRouter } from 'vue-router';
import { removeThing } from '../../../core/review/changes.ts';
import { Facts } from '../../../core/review/facts.ts';
import { junctions } from '../../../core/review/junctions/fields.ts';
import { labelThing } from '../../../core/review/lists.ts';
import { BUILDING, listOf, type Thing } from '../../../core/review/project.ts';
import { targetId } from '../../../core/review/trace.ts';
import AnchorButton from '../../aside/AnchorButton.vue';
import EmptyState from '../../components/EmptyState.vue';
import { focusTarget, useFocusOnLink, useLinkedTarget, useQuery } from '../../links.ts';
import { useNotices } from '../../stores/notices.ts';
import { useProject } from '../../stores/project.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import { duplicateJunction } from './edits.ts';
import IconButton from './IconButton.vue';
import JunctionEditor from './JunctionEditor.vue';
import JunctionLink from './JunctionLink.vue';
import NewJunctionDialog from './NewJunctionDialog.vue';
import { junctionScreenTexts } from './texts.ts';

const LIST = { thingId: BUILDING, list: junctions.kind };

const router = useRouter();
const project = useProject();
const notices = useNotices();
const say = useSay();
const t = useTexts(junctionScreenTexts);
const chosenId = useQuery('junction');
const linked = useLinkedTarget();
const isAdding = ref(false);
const newId = ref<string>();
const things = computed(() => listOf(project.stored, junctions.kind));
const current = computed(() => {
  const holder = new Facts(project.stored, undefined, project.stored.things.get(linked.value?.thingId ?? '')).holder(
    junctions.kind,
  );
  return things.value.find(({ id }) => id === (chosenId.value ?? holder?.id)) ?? things.value[0];
});
const nameOf = (thing: Thing) => labelThing(project.stored, junctions, thing);
const show = (id: string) => router.replace({ query: { junction: id } });

async function onCreated(id: string, isDrawn: boolean): Promise<void> {
  if (isDrawn) newId.value = id;
  await show(id);
  isAdding.value = false;
}

function duplicate(thing: Thing): void {
  void show(project.build((draft) => duplicateJunction(draft, thing, t('copyOf', { name: nameOf(thing) }))).id);
}

function remove(thing: Thing): void {
  notices.tell(t('removed', { name: nameOf(thing) }));
  project.commit([removeThing(thing)]);
  requestAnimationFrame(() => focusTarget(LIST));
}

useFocusOnLink();
</script>

<template>
  <div class="junctions">
    <div v-if="current" class="split">
      <nav :aria-label="say(junctions.title)">
        <div class="scroll grow">
          <JunctionLink v-for="thing in things" :key="thing.id" :thing="thing" :is-current="thing.id === current.id" />
        </div>
        <button
          type="button"
          class="button"
          :aria-label="say(junctions.add)"
          :data-target="targetId(LIST)"
          @click="isAdding = true"
        >
          <Plus :size="16" aria-hidden="true" />{{ t('add') }}
        </button>
      </nav>
      <JunctionEditor :key="current.id" :thing="current" :is-new="current.id === newId">
        <AnchorButton :anchor="{ thingId: current.id }" :what="nameOf(current)" />
        <IconButton :icon="Copy" :label="t('duplicate')" @click="duplicate(current)" />
        <IconButton :icon="Trash2" :label="t('remove')" @click="remove(current)" />
      </JunctionEditor>
    </div>
    <EmptyState v-else :title="t('none')" :text="t('noneHelp')">
      <button type="button" class="button primary" :data-target="targetId(LIST)" @click="isAdding = true">
        <Plus :size="16" aria-hidden="true" />{{ say(junctions.add) }}
      </button>
    </EmptyState>
    <NewJunctionDialog v-if="isAdding" @close="isAdding = false" @created="onCreated" />
  </div>
</template>

<style scoped>
.junctions {
  min-height: 0;
}

.split {
  display: grid;
  grid-template: minmax(0, 1fr) / clamp(180px, 15vw, 260px) minmax(0, 1fr);
  height: 100%;
}

nav {
  display: flex;
  flex-direction: column;
  gap: var(--s2);
  padding: var(--s2);
  border-right: 1px solid var(--line);
}
</style>
