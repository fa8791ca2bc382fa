<script setup lang="ts">
import { useEventListener } from '@vueuse/core';
import { computed, ref, watch } from 'vue';
import { model } from '../../../core/product.ts';
import { WHOLE_PROJECT } from '../../../core/review/anchor.ts';
import { describeDate, describeSubject, fileNameOf, titleOf } from '../../../core/review/evidence/describe.ts';
import { attachment, attachments } from '../../../core/review/evidence/fields.ts';
import { readField } from '../../../core/review/fields.ts';
import { labelThing } from '../../../core/review/lists.ts';
import { listOf, type Thing } from '../../../core/review/project.ts';
import { visits } from '../../../core/review/visits/fields.ts';
import EmptyState from '../../components/EmptyState.vue';
import AddButtons from '../../evidence/AddButtons.vue';
import { matcher } from '../../evidence/matching.ts';
import PhotoViewer from '../../evidence/PhotoViewer.vue';
import { useFileDrop } from '../../evidence/use-file-drop.ts';
import { useLinkedTarget } from '../../links.ts';
import { useProject } from '../../stores/project.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import { photoTexts } from './texts.ts';
import TileWall from './TileWall.vue';

const ANY_VISIT = '*';
const NO_VISIT = '';

const project = useProject();
const say = useSay();
const t = useTexts(photoTexts);
const { paste, ...drop } = useFileDrop(() => WHOLE_PROJECT);
const typed = ref('');
const visitId = ref(ANY_VISIT);
const viewedId = ref<string>();
const all = computed(() => listOf(project.stored, attachments.kind));
const allVisits = computed(() => listOf(project.stored, visits.kind));

function visitOf(attached: Thing): string {
  return allVisits.value.find(({ id }) => id === readField(attached, attachment.visit))?.id ?? NO_VISIT;
}

function wordsOf(attached: Thing): string {
  const { label, wording } = describeSubject(model, project.stored, attached);
  const own = [titleOf(project.stored, attached), fileNameOf(attached), readField(attached, attachment.caption)];
  return [...own, label, wording, describeDate(attached)].map(say).join(' ');
}

const found = computed(() => {
  const matches = matcher(typed.value);
  const ofVisit = all.value.filter((one) => visitId.value === ANY_VISIT || visitOf(one) === visitId.value);
  return typed.value === '' ? ofVisit : ofVisit.filter((one) => matches(wordsOf(one)));
});

// Wherever the focus is: on arriving it is still in the navigation.
useEventListener('paste', paste);
watch(useLinkedTarget(), (target) => (viewedId.value = all.value.find(({ id }) => id === target?.thingId)?.id), {
  immediate: true,
});
</script>

<template>
  <section class="sheet" data-takes-files v-on="drop">
    <header class="row">
      <h2 class="unseen">{{ say(attachments.title) }}</h2>
      <input
        v-model="typed"
        type="search"
        class="control search"
        :aria-label="t('search')"
        :placeholder="t('search')"
      />
      <select v-if="allVisits.length > 0" v-model="visitId" class="control visit" :aria-label="t('visit')">
        <option :value="ANY_VISIT">{{ t('everyVisit') }}</option>
        <option v-for="one in allVisits" :key="one.id" :value="one.id">
          {{ say(labelThing(project.stored, visits, one)) }}
        </option>
        <option :value="NO_VISIT">{{ t('noVisit') }}</option>
      </select>
      <p class="grow muted figure" aria-live="polite">
        {{ t(found.length === all.length ? 'count' : 'countFound', { count: found.length, total: all.length }) }}
      </p>
      <AddButtons :anchor="WHOLE_PROJECT" />
    </header>
    <TileWall v-if="found.length > 0" :attached="found" :label="say(attachments.title)" @view="viewedId = $event" />
    <EmptyState v-else-if="all.length > 0" :title="t('noMatch')" />
    <EmptyState v-else :title="t('empty')" :text="t('emptyHelp')" />
    <PhotoViewer v-if="viewedId" :attached="found" :first-id="viewedId" @close="viewedId = undefined" />
  </section>
</template>

<style scoped>
.sheet {
  display: grid;
  grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
  height: 100%;
}

header {
  gap: var(--s3);
  padding: var(--s3) var(--s4);
  border-bottom: 1px solid var(--line);
}

.search {
  flex: 0 1 300px;
}

.visit {
  flex: 0 1 200px;
}
</style>
