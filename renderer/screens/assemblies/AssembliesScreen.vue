<script setup lang="ts">
import { Copy, LibraryBig, Plus, Trash2 } from '@lucide/vue';
import { computed } from 'vue';
import { RouterLink, useRouter } from 'vue-router';
import { addAssembly } from '../../../core/review/assemblies/build.ts';
import { compareFigures } from '../../../core/review/assemblies/comparison.ts';
import { duplicateAssembly } from '../../../core/review/assemblies/editing.ts';
import { assemblies, assembly } from '../../../core/review/assemblies/fields.ts';
import { ASSEMBLY_FIGURES } from '../../../core/review/assemblies/figures.ts';
import { removeThing } from '../../../core/review/changes.ts';
import { Facts } from '../../../core/review/facts.ts';
import { labelThing } from '../../../core/review/lists.ts';
import { BUILDING, listOf, type Thing, type ThingRef } from '../../../core/review/project.ts';
import { targetId } from '../../../core/review/trace.ts';
import AnchorButton from '../../aside/AnchorButton.vue';
import EmptyState from '../../components/EmptyState.vue';
import OutcomeMark from '../../components/OutcomeMark.vue';
import SegmentedChoice from '../../components/SegmentedChoice.vue';
import { focusTarget, useFocusOnLink, useLinkedTarget, useQuery } from '../../links.ts';
import { useNotices } from '../../stores/notices.ts';
import { useProject } from '../../stores/project.ts';
import { useReview } from '../../stores/review.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import AssemblyEditor from './AssemblyEditor.vue';
import { partHolding, PARTS, type EditorPart } from './parts.ts';
import { outcomeOf } from './scheme-view.ts';
import { assembliesScreenTexts } from './texts.ts';

const LIST = { thingId: BUILDING, list: assemblies.kind };

const router = useRouter();
const project = useProject();
const review = useReview();
const notices = useNotices();
const say = useSay();
const t = useTexts(assembliesScreenTexts);
const [target, chosenPart] = [useLinkedTarget(), useQuery('part')];
const chosenId = useQuery('assembly');
const things = computed(() => listOf(project.stored, assemblies.kind));
const linked = computed(() => project.stored.things.get(target.value?.thingId ?? ''));
const current = computed(() => {
  const id = chosenId.value ?? new Facts(project.stored, undefined, linked.value).holder(assemblies.kind)?.id;
  return things.value.find((one) => one.id === id) ?? things.value[0];
});
const part = computed(() =>
  target.value
    ? partHolding(target.value, linked.value?.kind)
    : (PARTS.find((one) => one === chosenPart.value) ?? 'layers'),
);
const parts = computed(() => PARTS.map((value) => ({ value, label: t(`part.${value}`) })));
const nameOf = (one: Thing) => labelThing(project.stored, assemblies, one);
const show = (one: ThingRef | undefined, shown: EditorPart = part.value) =>
  router.replace({ query: { assembly: one?.id, part: shown } });

function describeU(one: Thing): string {
  const pairs = compareFigures(project.live, project.live.things.get(one.id) ?? one);
  const { ours, submitted } = pairs.find(({ figure }) => figure === ASSEMBLY_FIGURES.u) ?? {};
  if (ours) return t('u', { u: ours });
  return submitted ? t('submittedU', { u: submitted }) : t('noU');
}

const entries = computed(() =>
  things.value.map((one) => ({
    one,
    u: describeU(one),
    outcome: review.evaluation && outcomeOf(review.evaluation, one),
  })),
);

async function showNew(made: ThingRef): Promise<void> {
  await show(made, 'layers');
  focusTarget({ thingId: made.id, key: assembly.name.key });
}

const add = () => showNew(project.build((draft) => addAssembly(draft, {})));
const duplicate = (one: Thing) =>
  showNew(project.build((draft) => duplicateAssembly(draft, one, t('copyName', { name: nameOf(one) }))));

function remove(one: Thing): void {
  notices.tell(t('removed', { name: nameOf(one) }));
  project.commit([removeThing(one)]);
  if (things.value.length === 0) focusTarget(LIST);
}

useFocusOnLink();
</script>

<template>
  <div v-if="current" class="assemblies">
    <nav :aria-label="say(assemblies.title)">
      <div class="scroll grow">
        <button
          v-for="{ one, u, outcome } in entries"
          :key="one.id"
          type="button"
          class="nav-item"
          :aria-current="one.id === current.id"
          @click="show(one)"
        >
          <span class="grow">
            <span class="prose">{{ say(nameOf(one)) }}</span>
            <span class="small u">{{ u }}</span>
          </span>
          <OutcomeMark v-if="outcome" :outcome="outcome" :size="14" icon-only />
        </button>
      </div>
      <button type="button" class="button" :aria-label="say(assemblies.add)" :data-target="targetId(LIST)" @click="add">
        <Plus :size="16" aria-hidden="true" />{{ t('add') }}
      </button>
    </nav>
    <div class="editor">
      <header class="row">
        <SegmentedChoice :label="t('part')" :options="parts" :chosen="part" @choose="show(current, $event)" />
        <span class="grow" />
        <RouterLink class="button quiet" :to="{ name: 'materials' }">
          <LibraryBig :size="16" aria-hidden="true" />{{ t('library') }}
        </RouterLink>
        <AnchorButton :anchor="{ thingId: current.id }" :what="nameOf(current)" />
        <button
          type="button"
          class="button quiet icon"
          :aria-label="t('duplicate')"
          :title="t('duplicate')"
          @click="duplicate(current)"
        >
          <Copy :size="16" class="muted" aria-hidden="true" />
        </button>
        <button
          type="button"
          class="button quiet icon"
          :aria-label="t('remove')"
          :title="t('remove')"
          @click="remove(current)"
        >
          <Trash2 :size="16" class="muted" aria-hidden="true" />
        </button>
      </header>
      <AssemblyEditor :key="current.id" :thing="current" :part="part" />
    </div>
  </div>
  <div v-else>
    <EmptyState :title="t('none')" :text="t('noneHelp')">
      <button type="button" class="button primary" :data-target="targetId(LIST)" @click="add">
        <Plus :size="16" aria-hidden="true" />{{ say(assemblies.add) }}
      </button>
      <RouterLink class="button" :to="{ name: 'materials' }">{{ t('library') }}</RouterLink>
    </EmptyState>
  </div>
</template>

<style scoped>
.assemblies {
  display: grid;
  grid-template: minmax(0, 1fr) / clamp(180px, 15vw, 260px) minmax(0, 1fr);
}

nav {
  display: flex;
  flex-direction: column;
  gap: var(--s2);
  padding: var(--s2);
  border-right: 1px solid var(--line);
}

.nav-item {
  width: 100%;
  margin-bottom: 2px;
  padding: 6px var(--s2);
}

.u {
  display: block;
  color: var(--muted);
  font-variant-numeric: tabular-nums;
  font-weight: 400;
}

.editor {
  display: grid;
  grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
}

header {
  padding: var(--s1) var(--s2) var(--s1) var(--s3);
  border-bottom: 1px solid var(--line);
}
</style>
