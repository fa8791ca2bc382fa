<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { computed } from 'vue';
import { useRouter } from 'vue-router';
import { Facts } from '../../../core/review/facts.ts';
import { readField } from '../../../core/review/fields.ts';
import { labelThing } from '../../../core/review/lists.ts';
import { listOf, type Thing } from '../../../core/review/project.ts';
import { signatures, visit, visits } from '../../../core/review/visits/fields.ts';
import { runningVisit } from '../../../core/review/visits/record.ts';
import { startVisit } from '../../../core/review/visits/steps.ts';
import EmptyState from '../../components/EmptyState.vue';
import SideBySide from '../../components/SideBySide.vue';
import { useFocusOnLink, useQuery } from '../../links.ts';
import { useProject } from '../../stores/project.ts';
import { today } from '../../today.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import { visitsScreenTexts } from './texts.ts';
import VisitSheet from './VisitSheet.vue';

const router = useRouter();
const project = useProject();
const say = useSay();
const t = useTexts(visitsScreenTexts);
const linkedId = useQuery('thing');
const all = computed(() => listOf(project.stored, visits.kind).toReversed());
const running = computed(() => runningVisit(project.stored, project.stamp().by));

const current = computed(() => {
  const linked = new Facts(project.stored, undefined, project.stored.things.get(linkedId.value ?? '')).holder(
    visits.kind,
  );
  return all.value.find((one) => one === linked) ?? running.value ?? all.value[0];
});

function describe(one: Thing): string {
  const day = readField(one, visit.date);
  const count = listOf(project.stored, signatures.kind, one.id).length;
  const state =
    readField(one, visit.endedAt) === undefined ? t('running') : t(count > 0 ? 'signed' : 'ended', { count });
  return [day && say({ day }), state].filter(Boolean).join(' · ');
}

async function start(): Promise<void> {
  const { id } = project.build((draft) => startVisit(draft, project.stamp(), today()));
  await router.replace({ query: { thing: id, key: visit.name.key } });
}

useFocusOnLink();
</script>

<template>
  <SideBySide v-if="current" :index-label="say(visits.title)">
    <template #index>
      <button v-if="!running" type="button" class="button start" @click="start">
        <Plus :size="16" aria-hidden="true" />{{ say(visits.add) }}
      </button>
      <button
        v-for="one in all"
        :key="one.id"
        type="button"
        class="nav-item"
        :aria-current="one === current"
        @click="router.replace({ query: { thing: one.id } })"
      >
        <span class="grow">
          {{ say(labelThing(project.stored, visits, one)) }}
          <span class="state muted small">{{ describe(one) }}</span>
        </span>
      </button>
    </template>
    <VisitSheet :key="current.id" :visited="current" :may-reopen="!running" />
  </SideBySide>
  <div v-else>
    <EmptyState :title="t('none')" :text="t('noneHelp')">
      <button type="button" class="button primary" @click="start">
        <Plus :size="16" aria-hidden="true" />{{ say(visits.add) }}
      </button>
    </EmptyState>
  </div>
</template>

<style scoped>
.start {
  margin-bottom: var(--s2);
}

.state {
  display: block;
  font-weight: 400;
}
</style>
