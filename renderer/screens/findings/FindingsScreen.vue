<script setup lang="ts">
import { Lock, Plus, Upload } from '@lucide/vue';
import { computed, nextTick, ref, watch } from 'vue';
import { model } from '../../../core/product.ts';
import { WHOLE_PROJECT } from '../../../core/review/anchor.ts';
import { Facts } from '../../../core/review/facts.ts';
import { describeAbout } from '../../../core/review/findings/about.ts';
import { FINDING_STATES, findings, rounds, type FindingState } from '../../../core/review/findings/fields.ts';
import { closedBefore, isClosed, labelRound, openRound } from '../../../core/review/findings/rounds.ts';
import { labelFinding, labelState, threadsOf, type Thread } from '../../../core/review/findings/thread.ts';
import { ensureRound } from '../../../core/review/findings/write.ts';
import { listOf } from '../../../core/review/project.ts';
import EmptyState from '../../components/EmptyState.vue';
import SegmentedChoice from '../../components/SegmentedChoice.vue';
import SideBySide from '../../components/SideBySide.vue';
import { focusTarget, useLinkedTarget } from '../../links.ts';
import { useProject } from '../../stores/project.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import ChangesCard from './ChangesCard.vue';
import RaiseForm from './RaiseForm.vue';
import RepliesDialog from './RepliesDialog.vue';
import RoundCard from './RoundCard.vue';
import { findingsScreenTexts } from './texts.ts';
import ThreadCard from './ThreadCard.vue';
import { useReplies } from './use-replies.ts';
import { useWriting } from './use-writing.ts';

const project = useProject();
const writing = useWriting();
const say = useSay();
const t = useTexts(findingsScreenTexts);
const { returned, pick, onDrop } = useReplies();
const chosenId = ref<string>();
const state = ref<FindingState | 'all'>('all');
const onlyBlocking = ref(false);
const search = ref('');

const allRounds = computed(() => listOf(project.stored, rounds.kind));
const chosen = computed(() => allRounds.value.find(({ id }) => id === chosenId.value));
const open = computed(() => openRound(project.stored));
const shownRound = computed(() => chosen.value ?? open.value ?? allRounds.value.at(-1));
const since = computed(() => closedBefore(project.stored, chosen.value ?? open.value));
const inScope = computed(() =>
  threadsOf(project.stored).filter(
    ({ entries }) => !chosen.value || entries.some(({ roundId }) => roundId === chosenId.value),
  ),
);

function mentions({ finding, entries }: Thread, wanted: string): boolean {
  const parts = [
    labelFinding(finding),
    describeAbout(model, project.stored, finding),
    ...entries.map(({ text }) => text),
  ];
  return parts.some((part) => say(part).normalize().toLowerCase().includes(wanted));
}

const matching = computed(() => {
  const wanted = search.value.trim().normalize().toLowerCase();
  return inScope.value.filter((one) => (one.blocking || !onlyBlocking.value) && (!wanted || mentions(one, wanted)));
});
const inState = (wanted: typeof state.value) =>
  matching.value.filter((one) => wanted === 'all' || one.state === wanted);
const shown = computed(() => inState(state.value));
const filters = computed(() => [
  { value: 'all' as const, label: t('filter.all', { count: matching.value.length }) },
  ...FINDING_STATES.map((value) => ({
    value,
    label: t('filter.state', { state: labelState(value), count: inState(value).length }),
  })),
]);

function clearFilters(): void {
  [state.value, onlyBlocking.value, search.value] = ['all', false, ''];
}

// A link leads to a round, a finding or one of its comments.
watch(
  useLinkedTarget(),
  (target) => {
    if (!target) return;
    const facts = new Facts(project.stored, undefined, project.stored.things.get(target.thingId));
    const raised = facts.holder(findings.kind);
    clearFilters();
    chosenId.value = facts.holder(rounds.kind)?.id;
    void nextTick(() => focusTarget(raised ? { thingId: raised.id } : target));
  },
  { immediate: true },
);
</script>

<template>
  <SideBySide :index-label="say(rounds.title)" @drop="onDrop">
    <template #index>
      <button type="button" class="nav-item" :aria-current="!chosen" @click="chosenId = undefined">
        {{ t('all') }}
      </button>
      <h3>{{ say(rounds.title) }}</h3>
      <button
        v-for="one in allRounds"
        :key="one.id"
        type="button"
        class="nav-item"
        :aria-current="one === chosen"
        @click="chosenId = one.id"
      >
        <span class="grow">{{ say(labelRound(project.stored, one.id)) }}</span>
        <Lock v-if="isClosed(one)" :size="14" class="muted" aria-hidden="true" />
      </button>
      <button v-if="!open" type="button" class="nav-item" @click="chosenId = writing.write(ensureRound).id">
        <Plus :size="16" aria-hidden="true" />{{ say(rounds.add) }}
      </button>
      <button v-if="allRounds.length > 0" type="button" class="button import" @click="pick">
        <Upload :size="16" aria-hidden="true" />{{ t('import.action') }}
      </button>
    </template>
    <div class="scroll">
      <div class="page stack">
        <RoundCard v-if="shownRound" :key="shownRound.id" :shown="shownRound" :unfolded="chosen !== undefined" />
        <ChangesCard
          v-if="since"
          :key="since.id"
          :since-id="since.id"
          :until-id="chosen?.id"
          :unfolded="chosen !== undefined"
        />
        <RaiseForm
          v-if="!isClosed(chosen)"
          :anchor="WHOLE_PROJECT"
          :label="t('raise.general')"
          @raised="clearFilters"
        />
        <div v-if="inScope.length > 0" class="row wrap">
          <SegmentedChoice
            :label="t('filter.label')"
            :options="filters"
            :chosen="state"
            @choose="state = $event"
            @clear="state = 'all'"
          />
          <label class="row"><input v-model="onlyBlocking" type="checkbox" />{{ t('filter.blocking') }}</label>
          <input
            v-model="search"
            type="search"
            class="control search"
            :aria-label="t('search')"
            :placeholder="t('search')"
          />
        </div>
        <ThreadCard v-for="thread in shown" :key="thread.finding.id" :thread="thread" />
        <EmptyState
          v-if="inScope.length === 0"
          :title="t(chosen ? 'noneInRound' : 'none')"
          :text="isClosed(chosen) ? undefined : t('none.help')"
        />
        <EmptyState v-else-if="shown.length === 0" :title="t('noMatch')" />
      </div>
      <RepliesDialog v-if="returned" v-bind="returned" @close="returned = undefined" />
    </div>
  </SideBySide>
</template>

<style scoped>
.import {
  margin-top: var(--s3);
}

.search {
  flex: 1 1 140px;
}
</style>
