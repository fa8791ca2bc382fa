<script setup lang="ts">
import { Copy, LibraryBig, Trash2 } from '@lucide/vue';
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
import AnchorButton from '../../aside/AnchorButton.vue';
import SegmentedChoice from '../../components/SegmentedChoice.vue';
import { focusTarget, useFocusOnLink, useLinkedTarget, useQuery } from '../../links.ts';
import { useNotices } from '../../stores/notices.ts';
import { useProject } from '../../stores/project.ts';
import { useReview } from '../../stores/review.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import EditorPane from '../physics/EditorPane.vue';
import IconButton from '../physics/IconButton.vue';
import ListAndEditor from '../physics/ListAndEditor.vue';
import ListEntry from '../physics/ListEntry.vue';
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
  <ListAndEditor
    :list="assemblies"
    :is-empty="!current"
    :add-label="t('add')"
    :none="t('none')"
    :none-help="t('noneHelp')"
    @add="add"
  >
    <template #empty
      ><RouterLink class="button" :to="{ name: 'materials' }">{{ t('library') }}</RouterLink></template
    >
    <template #entries>
      <ListEntry
        v-for="{ one, u, outcome } in entries"
        :key="one.id"
        :name="say(nameOf(one))"
        :detail="u"
        :is-current="one.id === current?.id"
        :outcome="outcome"
        @click="show(one)"
      />
    </template>
    <EditorPane v-if="current">
      <template #header>
        <SegmentedChoice :label="t('part')" :options="parts" :chosen="part" @choose="show(current, $event)" />
        <span class="grow" />
        <RouterLink class="button quiet" :to="{ name: 'materials' }">
          <LibraryBig :size="16" aria-hidden="true" />{{ t('library') }}
        </RouterLink>
        <AnchorButton :anchor="{ thingId: current.id }" :what="nameOf(current)" />
        <IconButton :icon="Copy" :label="t('duplicate')" @click="duplicate(current)" />
        <IconButton :icon="Trash2" :label="t('remove')" @click="remove(current)" />
      </template>
      <AssemblyEditor :key="current.id" :thing="current" :part="part" />
    </EditorPane>
  </ListAndEditor>
</template>
