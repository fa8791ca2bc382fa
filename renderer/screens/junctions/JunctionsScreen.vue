<script setup lang="ts">
import { Copy, Trash2 } from '@lucide/vue';
import { computed, ref } from 'vue';
import { useRouter } from 'vue-router';
import { removeThing } from '../../../core/review/changes.ts';
import { Facts } from '../../../core/review/facts.ts';
import { junctions } from '../../../core/review/junctions/fields.ts';
import { labelThing } from '../../../core/review/lists.ts';
import { BUILDING, listOf, type Thing } from '../../../core/review/project.ts';
import AnchorButton from '../../aside/AnchorButton.vue';
import { focusTarget, useFocusOnLink, useLinkedTarget, useQuery } from '../../links.ts';
import { useNotices } from '../../stores/notices.ts';
import { useProject } from '../../stores/project.ts';
import { useTexts } from '../../use-texts.ts';
import IconButton from '../physics/IconButton.vue';
import ListAndEditor from '../physics/ListAndEditor.vue';
import { duplicateJunction } from './edits.ts';
import JunctionEditor from './JunctionEditor.vue';
import JunctionLink from './JunctionLink.vue';
import NewJunctionDialog from './NewJunctionDialog.vue';
import { junctionScreenTexts } from './texts.ts';

const LIST = { thingId: BUILDING, list: junctions.kind };

const router = useRouter();
const project = useProject();
const notices = useNotices();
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
    <ListAndEditor
      :list="junctions"
      :is-empty="!current"
      :add-label="t('add')"
      :none="t('none')"
      :none-help="t('noneHelp')"
      @add="isAdding = true"
    >
      <template #entries>
        <JunctionLink v-for="thing in things" :key="thing.id" :thing="thing" :is-current="thing.id === current?.id" />
      </template>
      <JunctionEditor v-if="current" :key="current.id" :thing="current" :is-new="current.id === newId">
        <AnchorButton :anchor="{ thingId: current.id }" :what="nameOf(current)" />
        <IconButton :icon="Copy" :label="t('duplicate')" @click="duplicate(current)" />
        <IconButton :icon="Trash2" :label="t('remove')" @click="remove(current)" />
      </JunctionEditor>
    </ListAndEditor>
    <NewJunctionDialog v-if="isAdding" @close="isAdding = false" @created="onCreated" />
  </div>
</template>

<style scoped>
.junctions {
  min-height: 0;
}
</style>
