<script setup lang="ts">
import { Copy, Plus, Trash2 } from '@lucide/vue';
import { computed, nextTick, useTemplateRef } from 'vue';
import { RouterLink } from 'vue-router';
import { model } from '../../../core/product.ts';
import { removeThing } from '../../../core/review/changes.ts';
import type { Draft } from '../../../core/review/draft.ts';
import type { Facts } from '../../../core/review/facts.ts';
import { isKeptOnChecklists } from '../../../core/review/items/places.ts';
import { duplicateThing, ownFields } from '../../../core/review/items/things.ts';
import { labelThing } from '../../../core/review/lists.ts';
import type { Thing, ThingRef } from '../../../core/review/project.ts';
import { targetId } from '../../../core/review/trace.ts';
import { linkTo } from '../../links.ts';
import { useNotices } from '../../stores/notices.ts';
import { useProject } from '../../stores/project.ts';
import { useReview } from '../../stores/review.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import ItemBlanks from './ItemBlanks.vue';
import type { ThingsLine } from './lines.ts';
import { ALL, byStorey, resolveScope, storeyScope, type Scopes } from './scopes.ts';
import { checklistTexts } from './texts.ts';

/** Chooses which of a list's things the sections below show. A list that has no grid is also kept here. */
const { line, facts, scopes } = defineProps<{ line: ThingsLine; facts: Facts; scopes: Scopes }>();
const emit = defineEmits<{ scope: [scope: string]; left: []; filled: [] }>();
const project = useProject();
const review = useReview();
const notices = useNotices();
const say = useSay();
const t = useTexts(checklistTexts);
const root = useTemplateRef<HTMLElement>('root');
const all = computed(() => facts.list(line.list));
const chosen = computed(() => resolveScope(line.list, all.value, scopes));
const isKept = computed(() => isKeptOnChecklists(model, line.list));
const target = computed(() => ({ thingId: facts.holder(line.list.parent)?.id ?? '', list: line.list.kind }));
const edited = computed(() => (isKept.value && chosen.value.things.length === 1 ? chosen.value.things[0] : undefined));
const blanks = computed(() => {
  const thing = edited.value;
  if (!thing || !review.scheme) return [];
  const fields = ownFields(review.scheme, line.list).filter((field) => facts.at(thing).shows(field));
  return fields.map((field) => ({ field, thing, isOptional: false }));
});
const hiddenCount = computed(
  () =>
    line.sections.flatMap(({ items }) => items).filter((item) => item.kind !== 'heading' && facts.shows(item)).length,
);
const nameOf = (thing: Thing) => say(labelThing(facts.project, line.list, thing));

async function create(make: (draft: Draft, parent: ThingRef) => ThingRef): Promise<void> {
  const parent = facts.holder(line.list.parent);
  if (!parent) return;
  emit('scope', project.build((draft) => make(draft, parent)).id);
  await nextTick();
  root.value?.querySelector<HTMLElement>('.blanks .control')?.focus();
}

const add = () => create((draft, parent) => draft.add(line.list, {}, parent));

async function duplicate(thing: Thing): Promise<void> {
  const { scheme } = review;
  if (!scheme) return;
  await create((draft, parent) => duplicateThing(draft, scheme, line.list, thing, parent));
  notices.tell(t('things.duplicated'));
}

function remove(thing: Thing): void {
  notices.tell(t('things.removed', { name: nameOf(thing) }));
  emit('left');
  project.commit([removeThing(thing)]);
}
</script>

<template>
  <div
    ref="root"
    class="things form-line"
    role="group"
    :aria-label="say(line.list.title)"
    :data-target="targetId(target)"
  >
    <div class="row wrap">
      <p v-if="all.length === 0" class="grow">
        <strong>{{ t('things.none', { list: line.list.title, count: hiddenCount }) }}</strong>
        <span class="muted small help">{{ say(line.list.help) }}</span>
      </p>
      <template v-else>
        <strong>{{ say(line.list.title) }}</strong>
        <select
          class="control scope"
          :aria-label="t('scope.label', { list: line.list.title })"
          :value="chosen.scope"
          @change="emit('scope', ($event.target as HTMLSelectElement).value)"
          @keydown.esc="emit('left')"
        >
          <option v-if="all.length > 1" :value="ALL">{{ t('scope.all', { count: all.length }) }}</option>
          <option
            v-for="[storey, own] in byStorey(line.list, all)"
            :key="storeyScope(storey)"
            :value="storeyScope(storey)"
          >
            {{ t('scope.storey', { storey, count: own.length }) }}
          </option>
          <option v-for="thing in all" :key="thing.id" :value="thing.id">{{ nameOf(thing) }}</option>
        </select>
        <span class="grow muted small">{{ chosen.things.length > 1 ? t('things.many') : '' }}</span>
      </template>
      <button v-if="isKept" type="button" class="button" :class="{ primary: all.length === 0 }" @click="add">
        <Plus :size="16" aria-hidden="true" />{{ say(line.list.add) }}
      </button>
      <RouterLink v-else-if="all.length === 0" class="button" :to="linkTo(project.stored, target)">
        {{ t('things.elsewhere', { list: line.list.title }) }}
      </RouterLink>
      <template v-if="edited">
        <button
          type="button"
          class="button icon"
          :aria-label="t('things.duplicate')"
          :title="t('things.duplicate')"
          @click="duplicate(edited)"
        >
          <Copy :size="16" aria-hidden="true" />
        </button>
        <button
          type="button"
          class="button icon"
          :aria-label="t('things.remove')"
          :title="t('things.remove')"
          @click="remove(edited)"
        >
          <Trash2 :size="16" aria-hidden="true" />
        </button>
      </template>
    </div>
    <ItemBlanks
      v-if="edited && blanks.length > 0"
      :key="edited.id"
      :blanks="blanks"
      @done="emit('filled')"
      @left="emit('left')"
    />
  </div>
</template>

<style scoped>
.things {
  grid-template-columns: minmax(0, 1fr);
  gap: var(--s2);
  padding: var(--s2) var(--s4);
  border-top: 2px solid var(--line);
  background: var(--sunken);
}

.scope {
  flex: 0 1 200px;
}

.help {
  display: block;
}
</style>
