<script setup lang="ts">
import { computed, nextTick, useTemplateRef } from 'vue';
import { RouterLink } from 'vue-router';
import type { Dispute, Version } from '../../../core/review/conflicts/fields.ts';
import { choose, openDisputes } from '../../../core/review/conflicts/settle.ts';
import EmptyState from '../../components/EmptyState.vue';
import { useProject } from '../../stores/project.ts';
import { useTexts } from '../../use-texts.ts';
import ConflictCard from './ConflictCard.vue';
import { conflictsScreenTexts } from './texts.ts';

/** The rest move up as these are settled. */
const MOST_SHOWN = 50;

const project = useProject();
const t = useTexts(conflictsScreenTexts);
const page = useTemplateRef<HTMLElement>('page');
const disputes = computed(() => openDisputes(project.stored));

/** Those who made exactly one version of every conflict. */
const sides = computed(() => {
  const names = new Set(disputes.value[0]?.versions.map(({ by }) => by));
  const isSide = (name: string) =>
    disputes.value.every(({ versions }) => versions.filter(({ by }) => by === name).length === 1);
  return disputes.value.length > 1 ? [...names].filter(isSide) : [];
});

async function settle(choices: readonly (readonly [Dispute, Version])[]): Promise<void> {
  project.commit(choices.flatMap(([dispute, { value }]) => choose(dispute, value, project.stamp())));
  await nextTick();
  // On the heading, not on a version: a key pressed twice must not choose twice.
  page.value?.querySelector<HTMLElement>('a')?.focus({ preventScroll: true });
}

function takeAllOf(name: string): Promise<void> {
  return settle(
    disputes.value.flatMap((dispute) =>
      dispute.versions.filter(({ by }) => by === name).map((version) => [dispute, version] as const),
    ),
  );
}
</script>

<template>
  <div ref="page" class="scroll">
    <div v-if="disputes.length > 0" class="page stack">
      <header class="row wrap">
        <div class="grow">
          <h2>{{ t('title', { count: disputes.length }) }}</h2>
          <p class="muted">{{ t('help') }}</p>
        </div>
        <button v-for="name in sides" :key="name" type="button" class="button" @click="takeAllOf(name)">
          {{ t('all', { name }) }}
        </button>
      </header>
      <ConflictCard
        v-for="dispute in disputes.slice(0, MOST_SHOWN)"
        :key="`${dispute.thingId} ${dispute.key}`"
        :dispute="dispute"
        @choose="(version) => settle([[dispute, version]])"
      />
    </div>
    <EmptyState v-else :title="t('none')" :text="t('noneHelp')">
      <RouterLink class="button primary" :to="{ name: 'overview' }">{{ t('toOverview') }}</RouterLink>
    </EmptyState>
  </div>
</template>
