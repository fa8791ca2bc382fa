<script setup lang="ts">
import { Copy, Plus } from '@lucide/vue';
import { computed } from 'vue';
import { setCell } from '../../../core/review/changes.ts';
import { LONGEST_LINE } from '../../../core/review/check-value.ts';
import { copyThing } from '../../../core/review/copy-thing.ts';
import { labelThing, type List } from '../../../core/review/lists.ts';
import { listOf, type Thing } from '../../../core/review/project.ts';
import { useProject } from '../../stores/project.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import { worksheetTexts } from './texts.ts';

/** Chooses the thing whose `inner` lists a worksheet shows. */
const { list, inner, chosen } = defineProps<{ list: List; inner: readonly List[]; chosen: Thing | undefined }>();
const emit = defineEmits<{ choose: [id: string] }>();
const project = useProject();
const say = useSay();
const t = useTexts(worksheetTexts);
const things = computed(() => listOf(project.stored, list.kind));
const nameOf = (thing: Thing) => say(labelThing(project.stored, list, thing));

function add(): void {
  emit('choose', project.build((draft) => draft.add(list)).id);
}

function duplicate(original: Thing): void {
  const name = t('copyName', { name: nameOf(original) })
    .slice(0, LONGEST_LINE)
    .toWellFormed();
  const copy = project.build((draft) => {
    const made = copyThing(draft, list, original, inner);
    if (list.name) draft.changes.push(setCell(made, list.name.key, name));
    return made;
  });
  emit('choose', copy.id);
}
</script>

<template>
  <div class="chooser row">
    <template v-if="chosen">
      <strong>{{ say(list.one) }}</strong>
      <select
        class="control"
        :aria-label="say(list.one)"
        :value="chosen.id"
        @change="emit('choose', ($event.target as HTMLSelectElement).value)"
      >
        <option v-for="thing in things" :key="thing.id" :value="thing.id">{{ nameOf(thing) }}</option>
      </select>
      <button type="button" class="button" @click="duplicate(chosen)">
        <Copy :size="16" aria-hidden="true" />{{ t('duplicate') }}
      </button>
    </template>
    <button type="button" class="button" :class="{ primary: !chosen }" @click="add">
      <Plus :size="16" aria-hidden="true" />{{ say(list.add) }}
    </button>
  </div>
</template>

<style scoped>
.chooser {
  flex-wrap: wrap;
}

select {
  width: 280px;
}
</style>
