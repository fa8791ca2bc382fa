<script setup lang="ts">
import { Trash2 } from '@lucide/vue';
import { computed, ref, watch } from 'vue';
import { useRouter } from 'vue-router';
import { assemblies } from '../../../core/review/assemblies/fields.ts';
import { removeThing } from '../../../core/review/changes.ts';
import { Facts } from '../../../core/review/facts.ts';
import { readField } from '../../../core/review/fields.ts';
import { labelThing } from '../../../core/review/lists.ts';
import { BUILDING, listOf, type Thing, type ThingRef } from '../../../core/review/project.ts';
import { assessSimulation } from '../../../core/review/simulations/assess.ts';
import { addSimulation } from '../../../core/review/simulations/build.ts';
import { simulation, simulations } from '../../../core/review/simulations/fields.ts';
import { targetId } from '../../../core/review/trace.ts';
import AnchorButton from '../../aside/AnchorButton.vue';
import SegmentedChoice from '../../components/SegmentedChoice.vue';
import { focusTarget, useFocusOnLink, useLinkedTarget, useQuery } from '../../links.ts';
import { useNotices } from '../../stores/notices.ts';
import { useProject } from '../../stores/project.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import EditorPane from '../physics/EditorPane.vue';
import IconButton from '../physics/IconButton.vue';
import ListAndEditor from '../physics/ListAndEditor.vue';
import ListEntry from '../physics/ListEntry.vue';
import AirCard from './AirCard.vue';
import CurvesPart from './CurvesPart.vue';
import { partHolding, PARTS, type EditorPart } from './parts.ts';
import ResultsPart from './ResultsPart.vue';
import RunState from './RunState.vue';
import SetupPart from './SetupPart.vue';
import { simulationsScreenTexts } from './texts.ts';
import { useRunState } from './use-state.ts';

const LIST = { thingId: BUILDING, list: simulations.kind };

const router = useRouter();
const project = useProject();
const notices = useNotices();
const say = useSay();
const t = useTexts(simulationsScreenTexts);
const stateOf = useRunState();
const [target, chosenId, chosenPart] = [useLinkedTarget(), useQuery('simulation'), useQuery('part')];
const things = computed(() => listOf(project.stored, simulations.kind));
const linked = computed(() => project.stored.things.get(target.value?.thingId ?? ''));
const lastId = ref<string>();

/** A link to a layer fits every simulation of its assembly, so the one on show stays if it can. */
const current = computed(() => {
  const id = chosenId.value ?? linked.value?.id;
  const owner = new Facts(project.stored, undefined, linked.value).holder(assemblies.kind);
  const fitting = things.value.filter((one) => !owner || readField(one, simulation.assembly) === owner.id);
  const named = things.value.find((one) => one.id === id);
  return named ?? fitting.find((one) => one.id === lastId.value) ?? fitting[0] ?? things.value[0];
});
watch(current, (one) => (lastId.value = one?.id), { immediate: true });

const part = computed(() =>
  target.value
    ? partHolding(target.value, linked.value?.kind)
    : (PARTS.find((one) => one === chosenPart.value) ?? 'setup'),
);
const parts = computed(() => PARTS.map((value) => ({ value, label: t(`part.${value}`) })));
const assess = (one: Thing) => assessSimulation(project.live, project.live.things.get(one.id) ?? one);
const assessment = computed(() => current.value && assess(current.value));
const missing = computed(
  () => new Set(assessment.value?.problems.flatMap((one) => (one.kind === 'missing' ? targetId(one.target) : []))),
);
const nameOf = (one: Thing) => labelThing(project.stored, simulations, one);
const show = (one: ThingRef | undefined, shown: EditorPart = part.value) =>
  router.replace({ query: { simulation: one?.id, part: shown } });

async function add(): Promise<void> {
  const [only, other] = listOf(project.stored, assemblies.kind);
  const made = project.build((draft) => addSimulation(draft, { assembly: other ? undefined : only?.id }));
  await show(made, 'setup');
  focusTarget({ thingId: made.id, key: simulation.name.key });
}

function remove(one: Thing): void {
  notices.tell(t('removed', { name: nameOf(one) }));
  project.commit([removeThing(one)]);
  if (things.value.length === 0) focusTarget(LIST);
}

useFocusOnLink();
</script>

<template>
  <ListAndEditor
    :list="simulations"
    :is-empty="!current"
    :add-label="t('add')"
    :none="t('none')"
    :none-help="t('noneHelp')"
    @add="add"
  >
    <template #entries>
      <ListEntry
        v-for="one in things"
        :key="one.id"
        :name="say(nameOf(one))"
        :detail="t(`state.${stateOf(assess(one)).state}`)"
        :is-current="one.id === current?.id"
        @click="show(one)"
      />
    </template>
    <EditorPane v-if="current && assessment">
      <template #header>
        <SegmentedChoice :label="t('part')" :options="parts" :chosen="part" @choose="show(current, $event)" />
        <RunState class="grow" :assessment="assessment" />
        <AnchorButton :anchor="{ thingId: current.id }" :what="nameOf(current)" />
        <IconButton :icon="Trash2" :label="t('remove')" @click="remove(current)" />
      </template>
      <div :key="`${current.id} ${part}`" class="scroll stack body" tabindex="0">
        <SetupPart v-if="part === 'setup'" :thing="current" :assessment="assessment" :missing="missing" />
        <CurvesPart v-else-if="part === 'curves'" :assessment="assessment" :missing="missing" />
        <template v-else-if="part === 'air'">
          <AirCard side="outside" :thing="current" :assessment="assessment" />
          <AirCard side="inside" :thing="current" :assessment="assessment" />
        </template>
        <ResultsPart v-else :thing="current" :assessment="assessment" />
      </div>
    </EditorPane>
  </ListAndEditor>
</template>

<style scoped>
.body {
  gap: var(--s3);
  padding: var(--s3);
}
</style>
