<script setup lang="ts">
import { Copy, Trash2 } from '@lucide/vue';
import { computed } from 'vue';
import { useRouter } from 'vue-router';
import { removeThing } from '../../../core/review/changes.ts';
import { LONGEST_LINE } from '../../../core/review/check-value.ts';
import { Facts } from '../../../core/review/facts.ts';
import { assessHourly } from '../../../core/review/hourly/assess.ts';
import { addHourlyModel, copyHourlyModel } from '../../../core/review/hourly/build.ts';
import { hourlyModel, hourlyModels } from '../../../core/review/hourly/fields.ts';
import { labelThing } from '../../../core/review/lists.ts';
import { BUILDING, listOf, type Thing, type ThingRef } from '../../../core/review/project.ts';
import AnchorButton from '../../aside/AnchorButton.vue';
import SegmentedChoice from '../../components/SegmentedChoice.vue';
import { focusTarget, useFocusOnLink, useLinkedTarget, useQuery } from '../../links.ts';
import { useNotices } from '../../stores/notices.ts';
import { useProject } from '../../stores/project.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import ProblemLinks from '../assemblies/ProblemLinks.vue';
import EditorPane from '../physics/EditorPane.vue';
import IconButton from '../physics/IconButton.vue';
import ListAndEditor from '../physics/ListAndEditor.vue';
import ListEntry from '../physics/ListEntry.vue';
import RunState from '../simulations/RunState.vue';
import { simulationsScreenTexts } from '../simulations/texts.ts';
import { useRunState } from '../simulations/use-state.ts';
import InputsPart from './InputsPart.vue';
import { gapsIn, partHolding, PARTS, type EditorPart } from './parts.ts';
import ResultsPart from './ResultsPart.vue';
import { hourlyScreenTexts } from './texts.ts';

const router = useRouter();
const project = useProject();
const notices = useNotices();
const say = useSay();
const t = useTexts(hourlyScreenTexts);
const stateOf = useRunState();
const [target, chosenId, chosenPart] = [useLinkedTarget(), useQuery('model'), useQuery('part')];
const things = computed(() => listOf(project.stored, hourlyModels.kind));
const linked = computed(
  () => new Facts(project.stored, undefined, project.stored.things.get(target.value?.thingId ?? '')),
);
const current = computed(() => {
  const id = chosenId.value ?? linked.value.holder(hourlyModels.kind)?.id;
  return things.value.find((one) => one.id === id) ?? things.value[0];
});
const part = computed(
  () =>
    (target.value ? partHolding(linked.value, target.value) : PARTS.find((one) => one === chosenPart.value)) ?? 'setup',
);
const parts = computed(() => PARTS.map((value) => ({ value, label: t(`part.${value}`) })));
const assess = (one: Thing) => assessHourly(project.live, project.live.things.get(one.id) ?? one);
const assessment = computed(() => current.value && assess(current.value));
const nameOf = (one: Thing) => labelThing(project.stored, hourlyModels, one);
const show = (one: ThingRef | undefined, shown: EditorPart = part.value) =>
  router.replace({ query: { model: one?.id, part: shown } });

async function open(made: ThingRef): Promise<void> {
  await show(made, 'setup');
  focusTarget({ thingId: made.id, key: hourlyModel.name.key });
}

function copy(one: Thing): void {
  const name = t('copyOf', { name: nameOf(one) })
    .slice(0, LONGEST_LINE)
    .toWellFormed();
  const made = project.build((draft) => {
    const copied = copyHourlyModel(draft, one);
    draft.set(copied, hourlyModel, { name });
    return copied;
  });
  void open(made);
}

function remove(one: Thing): void {
  notices.tell(t('removed', { name: nameOf(one) }));
  project.commit([removeThing(one)]);
  if (things.value.length === 0) focusTarget({ thingId: BUILDING, list: hourlyModels.kind });
}

useFocusOnLink();
</script>

<template>
  <ListAndEditor
    :list="hourlyModels"
    :is-empty="!current"
    :add-label="t('add')"
    :none="t('none')"
    :none-help="t('noneHelp')"
    @add="open(project.build(addHourlyModel))"
  >
    <template #entries>
      <ListEntry
        v-for="one in things"
        :key="one.id"
        :name="say(nameOf(one))"
        :detail="say(simulationsScreenTexts.say(`state.${stateOf(assess(one)).state}`))"
        :is-current="one.id === current?.id"
        @click="show(one)"
      />
    </template>
    <EditorPane v-if="current && assessment">
      <template #header>
        <SegmentedChoice :label="t('part')" :options="parts" :chosen="part" @choose="show(current, $event)" />
        <RunState class="grow" :assessment="assessment" />
        <AnchorButton :anchor="{ thingId: current.id }" :what="nameOf(current)" />
        <IconButton :icon="Copy" :label="t('copy')" @click="copy(current)" />
        <IconButton :icon="Trash2" :label="t('remove')" @click="remove(current)" />
      </template>
      <div :key="`${current.id} ${part}`" class="scroll stack body" tabindex="0">
        <ResultsPart v-if="part === 'results'" :thing="current" :assessment="assessment" />
        <InputsPart v-else :thing="current" :name="part" :assessment="assessment" />
      </div>
      <!-- Below, so that a gap that comes or goes moves no input from under the pointer. -->
      <ProblemLinks
        v-if="part !== 'results'"
        class="gaps"
        :problems="gapsIn(part, linked, assessment.gaps)"
        :most="2"
      />
    </EditorPane>
  </ListAndEditor>
</template>

<style scoped>
.body {
  gap: var(--s3);
  padding: var(--s3);
}

.gaps {
  padding-block: var(--s1);
  border-radius: 0;
}

/* Seven parts leave no room for both, and the list says it too. */
:deep(.run:has(button) [role='status']) {
  position: absolute;
  clip-path: inset(50%);
}

.body > :deep(.callout) {
  flex: none;
}
</style>
