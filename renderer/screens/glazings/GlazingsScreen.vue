<script setup lang="ts">
import { Copy, Trash2 } from '@lucide/vue';
import { computed, ref, watch } from 'vue';
import { useRouter } from 'vue-router';
import { removeThing } from '../../../core/review/changes.ts';
import { copyThing } from '../../../core/review/copy-thing.ts';
import { Facts } from '../../../core/review/facts.ts';
import { assessGlazing } from '../../../core/review/glazings/assess.ts';
import { addGlazing } from '../../../core/review/glazings/build.ts';
import { nameOfSet } from '../../../core/review/glazings/declared.ts';
import { glazing, GLAZING_PARTS, glazings } from '../../../core/review/glazings/fields.ts';
import { GLAZING_FORMS as FORMS } from '../../../core/review/glazings/forms.ts';
import { showOutcome } from '../../../core/review/glazings/tables.ts';
import { labelThing } from '../../../core/review/lists.ts';
import { BUILDING, listOf, type Thing, type ThingRef } from '../../../core/review/project.ts';
import AnchorButton from '../../aside/AnchorButton.vue';
import SegmentedChoice from '../../components/SegmentedChoice.vue';
import PartCard from '../../editing/PartCard.vue';
import { focusTarget, useFocusOnLink, useLinkedTarget, useQuery } from '../../links.ts';
import { useNotices } from '../../stores/notices.ts';
import { useProject } from '../../stores/project.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import EditorPane from '../physics/EditorPane.vue';
import IconButton from '../physics/IconButton.vue';
import ListAndEditor from '../physics/ListAndEditor.vue';
import ListEntry from '../physics/ListEntry.vue';
import LibraryButtons from '../windows/LibraryButtons.vue';
import AnglesPart from './AnglesPart.vue';
import DeclaredPart from './DeclaredPart.vue';
import GlazingBand from './GlazingBand.vue';
import { partHolding, PARTS, type EditorPart } from './parts.ts';
import ResultsPart from './ResultsPart.vue';
import ShadesPart from './ShadesPart.vue';
import { glazingsScreenTexts } from './texts.ts';

const BUILD_UP = [FORMS.general, FORMS.panes, FORMS.gaps, FORMS.solar, FORMS.optics];

const router = useRouter();
const project = useProject();
const notices = useNotices();
const say = useSay();
const t = useTexts(glazingsScreenTexts);
const [target, chosenId, chosenPart] = [useLinkedTarget(), useQuery('glazing'), useQuery('part')];
const things = computed(() => listOf(project.stored, glazings.kind));
const linked = computed(() => project.stored.things.get(target.value?.thingId ?? ''));
const current = computed(() => {
  const id = chosenId.value ?? new Facts(project.stored, undefined, linked.value).holder(glazings.kind)?.id;
  return things.value.find((one) => one.id === id) ?? things.value[0];
});
const part = computed(() =>
  target.value
    ? partHolding(target.value, linked.value?.kind)
    : (PARTS.find((one) => one === chosenPart.value) ?? 'panes'),
);
const parts = computed(() => PARTS.map((value) => ({ value, label: t(`part.${value}`) })));

/** With what is being typed. Inputs take the stored thing. */
const liveOf = (one: Thing) => project.live.things.get(one.id) ?? one;
const facts = computed(() => new Facts(project.stored, undefined, current.value));
const assessment = computed(() => current.value && assessGlazing(project.live, liveOf(current.value)));
const outcomeId = ref<string>();
// A first shade brings outcomes of its own, and the drawing turns to them.
watch(
  () => assessment.value?.outcomes.length,
  () => (outcomeId.value = undefined),
);
/** Until one is chosen: the first that shows where the sun goes, or else the first of all. */
const outcome = computed(() => {
  const all = assessment.value?.outcomes ?? [];
  const sunny = all.filter(({ result }) => result?.sun);
  const telling = sunny.find(({ figure }) => figure === 'shadedGain') ?? sunny[0];
  return all.find(({ id }) => id === outcomeId.value) ?? telling ?? all[0];
});

const nameOf = (one: Thing) => labelThing(project.stored, glazings, one);
const show = (one: ThingRef | undefined, shown: EditorPart = part.value) =>
  router.replace({ query: { glazing: one?.id, part: shown } });

function detailOf(one: Thing): string {
  const [first] = assessGlazing(project.stored, one).outcomes;
  return first?.result ? `${say(showOutcome(first))} (${say(nameOfSet(first.set)).replace(' ', '\u00a0')})` : '–';
}

async function open(made: ThingRef): Promise<void> {
  await show(made, 'panes');
  focusTarget({ thingId: made.id, key: glazing.name.key });
}

const add = () => open(project.build((draft) => addGlazing(draft)));
const copy = (one: Thing) => open(project.build((draft) => copyThing(draft, glazings, one, GLAZING_PARTS)));

function remove(one: Thing): void {
  notices.tell(t('removed', { name: nameOf(one) }));
  project.commit([removeThing(one)]);
  if (things.value.length === 0) focusTarget({ thingId: BUILDING, list: glazings.kind });
}

useFocusOnLink();
</script>

<template>
  <ListAndEditor
    :list="glazings"
    :is-empty="!current"
    :add-label="say(glazings.one)"
    :none="t('none')"
    :none-help="t('noneHelp')"
    @add="add"
  >
    <template #empty><LibraryButtons :list="glazings" :show="open" /></template>
    <template #entries>
      <ListEntry
        v-for="one in things"
        :key="one.id"
        :name="say(nameOf(one))"
        :detail="detailOf(one)"
        :is-current="one.id === current?.id"
        @click="show(one)"
      />
    </template>
    <EditorPane v-if="current && assessment && outcome">
      <template #header>
        <SegmentedChoice :label="t('part')" :options="parts" :chosen="part" @choose="show(current, $event)" />
        <span class="grow" />
        <AnchorButton :anchor="{ thingId: current.id }" :what="nameOf(current)" />
        <LibraryButtons :list="glazings" :thing="current" :show="open" />
        <IconButton :icon="Copy" :label="t('copy')" @click="copy(current)" />
        <IconButton :icon="Trash2" :label="t('remove')" @click="remove(current)" />
      </template>
      <div class="panes">
        <GlazingBand
          v-if="part !== 'angles' && part !== 'declared'"
          :thing="liveOf(current)"
          :outcomes="assessment.outcomes"
          :outcome="outcome"
          @choose="outcomeId = $event"
        />
        <div :key="`${current.id} ${part}`" class="scroll stack body" tabindex="0">
          <template v-if="part === 'panes'">
            <PartCard v-for="(one, at) in BUILD_UP" :key="at" :part="one" :facts="facts" :missing="outcome.missing" />
          </template>
          <ShadesPart v-else-if="part === 'shades'" :thing="current" :assessment="assessment" />
          <ResultsPart
            v-else-if="part === 'results'"
            :outcomes="assessment.outcomes"
            :outcome="outcome"
            @choose="outcomeId = $event"
          />
          <AnglesPart v-else-if="part === 'angles'" :facts="facts" :thing="liveOf(current)" />
          <DeclaredPart v-else :facts="facts" :thing="liveOf(current)" />
        </div>
      </div>
    </EditorPane>
  </ListAndEditor>
</template>

<style scoped>
.panes {
  display: grid;
  grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
}

.body {
  grid-row: 2;
  gap: var(--s3);
  padding: var(--s3);
}
</style>
