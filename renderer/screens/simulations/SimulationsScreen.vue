<script setup lang="ts">
import { Plus, Trash2 } from '@lucide/vue';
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
import EmptyState from '../../components/EmptyState.vue';
import SegmentedChoice from '../../components/SegmentedChoice.vue';
import { focusTarget, useFocusOnLink, useLinkedTarget, useQuery } from '../../links.ts';
import { useNotices } from '../../stores/notices.ts';
import { useProject } from '../../stores/project.ts';
import { useSay, useTexts } from '../../use-texts.ts';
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
  <div v-if="current && assessment" class="simulations">
    <nav :aria-label="say(simulations.title)">
      <div class="scroll grow">
        <button
          v-for="one in things"
          :key="one.id"
          type="button"
          class="nav-item"
          :aria-current="one.id === current.id"
          @click="show(one)"
        >
          <span class="grow">
            <span class="prose">{{ say(nameOf(one)) }}</span>
            <span class="small state">{{ t(`state.${stateOf(assess(one)).state}`) }}</span>
          </span>
        </button>
      </div>
      <button
        type="button"
        class="button"
        :aria-label="say(simulations.add)"
        :data-target="targetId(LIST)"
        @click="add"
      >
        <Plus :size="16" aria-hidden="true" />{{ t('add') }}
      </button>
    </nav>
    <div class="editor">
      <header class="row">
        <SegmentedChoice :label="t('part')" :options="parts" :chosen="part" @choose="show(current, $event)" />
        <RunState class="grow" :assessment="assessment" />
        <AnchorButton :anchor="{ thingId: current.id }" :what="nameOf(current)" />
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
      <div :key="`${current.id} ${part}`" class="scroll stack body" tabindex="0">
        <SetupPart v-if="part === 'setup'" :thing="current" :assessment="assessment" :missing="missing" />
        <CurvesPart v-else-if="part === 'curves'" :assessment="assessment" :missing="missing" />
        <template v-else-if="part === 'air'">
          <AirCard side="outside" :thing="current" :assessment="assessment" />
          <AirCard side="inside" :thing="current" :assessment="assessment" />
        </template>
        <ResultsPart v-else :thing="current" :assessment="assessment" />
      </div>
    </div>
  </div>
  <div v-else>
    <EmptyState :title="t('none')" :text="t('noneHelp')">
      <button type="button" class="button primary" :data-target="targetId(LIST)" @click="add">
        <Plus :size="16" aria-hidden="true" />{{ say(simulations.add) }}
      </button>
    </EmptyState>
  </div>
</template>

<style scoped>
.simulations {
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

.state {
  display: block;
  color: var(--muted);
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

.body {
  gap: var(--s3);
  padding: var(--s3);
}
</style>
