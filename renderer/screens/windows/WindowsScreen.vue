<script setup lang="ts">
import { Copy, Trash2 } from '@lucide/vue';
import { computed } from 'vue';
import { useRouter } from 'vue-router';
import { quantity } from '../../../core/base/quantity.ts';
import { removeThing } from '../../../core/review/changes.ts';
import { copyThing } from '../../../core/review/copy-thing.ts';
import { Facts } from '../../../core/review/facts.ts';
import { labelThing } from '../../../core/review/lists.ts';
import { BUILDING, listOf, type Thing, type ThingRef } from '../../../core/review/project.ts';
import type { ListUse } from '../../../core/review/scheme.ts';
import { assessWindow } from '../../../core/review/windows/assess.ts';
import { addWindow } from '../../../core/review/windows/build.ts';
import { compareDeclared } from '../../../core/review/windows/compare.ts';
import { PART_LISTS, windowDeclared, windows, windowUnit } from '../../../core/review/windows/fields.ts';
import { atSize } from '../../../core/review/windows/figures.ts';
import { WINDOW_FORMS } from '../../../core/review/windows/forms.ts';
import { windowResultTexts } from '../../../core/review/windows/texts.ts';
import { workingsOf } from '../../../core/review/windows/workings.ts';
import { partHolds } from '../../../core/review/worksheets.ts';
import AnchorButton from '../../aside/AnchorButton.vue';
import SegmentedChoice from '../../components/SegmentedChoice.vue';
import PartCard from '../../editing/PartCard.vue';
import { focusTarget, useFocusOnLink, useLinkedTarget, useQuery } from '../../links.ts';
import { useNotices } from '../../stores/notices.ts';
import { useProject } from '../../stores/project.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import DeclaredBeside from '../glazings/DeclaredBeside.vue';
import EditorPane from '../physics/EditorPane.vue';
import IconButton from '../physics/IconButton.vue';
import ListAndEditor from '../physics/ListAndEditor.vue';
import ListEntry from '../physics/ListEntry.vue';
import WorkingCard from '../worksheets/WorkingCard.vue';
import LibraryButtons from './LibraryButtons.vue';
import { windowsScreenTexts } from './texts.ts';
import WindowBand from './WindowBand.vue';

const { figure, set, scope, u, gain, width, height } = windowDeclared.fields;
const DECLARED: ListUse = { list: windowDeclared.list, fields: [figure, set, scope, u, gain, width, height] };
const PARTS = [
  { value: 'window', label: windows.one, cards: WINDOW_FORMS.window },
  { value: 'installation', label: windowResultTexts.say('part.installation'), cards: WINDOW_FORMS.installation },
  { value: 'declared', label: windowDeclared.list.title, cards: [DECLARED] },
  { value: 'results', label: windowsScreenTexts.say('part.results'), cards: [] },
] as const;

const router = useRouter();
const project = useProject();
const notices = useNotices();
const say = useSay();
const t = useTexts(windowsScreenTexts);
const [target, chosenId, chosenPart] = [useLinkedTarget(), useQuery('window'), useQuery('part')];
const things = computed(() => listOf(project.stored, windows.kind));
const current = computed(() => {
  const linked = project.stored.things.get(target.value?.thingId ?? '');
  const id = chosenId.value ?? new Facts(project.stored, undefined, linked).holder(windows.kind)?.id;
  return things.value.find((one) => one.id === id) ?? things.value[0];
});
const facts = computed(() => new Facts(project.stored, undefined, current.value));
const part = computed(() => {
  const linked = target.value;
  const holding = linked && PARTS.find(({ cards }) => cards.some((card) => partHolds(card, facts.value, linked)));
  return holding ?? PARTS.find(({ value }) => value === chosenPart.value) ?? PARTS[0];
});
const options = computed(() => PARTS.map(({ value, label }) => ({ value, label: say(label) })));
const cards = computed(() => part.value.cards.filter((card) => facts.value.shows(card)));

/** With what is being typed. Inputs take the stored thing. */
const assessment = computed(
  () => current.value && assessWindow(project.live, project.live.things.get(current.value.id) ?? current.value),
);
const entries = computed(() =>
  things.value.map((thing) => {
    const whole = assessWindow(project.stored, thing).whole.result;
    return { thing, detail: whole ? say(atSize(quantity(whole.u, 'W/m2K'), whole)) : '–' };
  }),
);

const nameOf = (one: Thing) => labelThing(project.stored, windows, one);
const show = (one: ThingRef | undefined, shown: string = part.value.value) =>
  router.replace({ query: { window: one?.id, part: shown } });

async function open(made: ThingRef): Promise<void> {
  await show(made, 'window');
  focusTarget({ thingId: made.id, key: windowUnit.name.key });
}

const add = () => open(project.build((draft) => addWindow(draft)));
const copy = (one: Thing) => open(project.build((draft) => copyThing(draft, windows, one, PART_LISTS)));

function remove(one: Thing): void {
  notices.tell(t('removed', { name: nameOf(one) }));
  project.commit([removeThing(one)]);
  if (things.value.length === 0) focusTarget({ thingId: BUILDING, list: windows.kind });
}

useFocusOnLink();
</script>

<template>
  <ListAndEditor
    :list="windows"
    :is-empty="!current"
    :add-label="say(windows.one)"
    :none="t('none')"
    :none-help="t('noneHelp')"
    @add="add"
  >
    <template #empty><LibraryButtons :list="windows" :show="open" /></template>
    <template #entries>
      <ListEntry
        v-for="{ thing, detail } in entries"
        :key="thing.id"
        :name="say(nameOf(thing))"
        :detail="detail"
        :is-current="thing.id === current?.id"
        @click="show(thing)"
      />
    </template>
    <EditorPane v-if="current && assessment">
      <template #header>
        <SegmentedChoice :label="t('part')" :options="options" :chosen="part.value" @choose="show(current, $event)" />
        <span class="grow" />
        <AnchorButton :anchor="{ thingId: current.id }" :what="nameOf(current)" />
        <LibraryButtons :list="windows" :thing="current" :show="open" />
        <IconButton :icon="Copy" :label="t('copy')" @click="copy(current)" />
        <IconButton :icon="Trash2" :label="t('remove')" @click="remove(current)" />
      </template>
      <div class="panes">
        <WindowBand :assessment="assessment" />
        <div :key="`${current.id} ${part.value}`" class="scroll stack body" tabindex="0">
          <PartCard
            v-for="card in cards"
            :key="part.cards.findIndex((one) => one === card)"
            :part="card"
            :facts="facts"
            :missing="assessment.missing"
          />
          <DeclaredBeside v-if="part.value === 'declared'" :pairs="compareDeclared(assessment)" />
          <template v-if="part.value === 'results'">
            <WorkingCard v-for="(working, at) in workingsOf(assessment)" :key="at" :working="working" />
          </template>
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
  gap: var(--s3);
  padding: var(--s3);
}
</style>
