<script setup lang="ts">
import { Pencil, Trash2 } from '@lucide/vue';
import { computed, ref } from 'vue';
import { RouterLink } from 'vue-router';
import { model } from '../../../core/product.ts';
import { anchorOf } from '../../../core/review/anchor.ts';
import { removeThing } from '../../../core/review/changes.ts';
import { attachedTo, describeAbout } from '../../../core/review/findings/about.ts';
import { reviewIdOf } from '../../../core/review/findings/blockers.ts';
import { finding } from '../../../core/review/findings/fields.ts';
import { frozenIn } from '../../../core/review/findings/frozen.ts';
import { isSettled, labelBlocking, labelFinding, numberOf, type Thread } from '../../../core/review/findings/thread.ts';
import { BUILDING, isPresent } from '../../../core/review/project.ts';
import { targetId } from '../../../core/review/trace.ts';
import AnchorButton from '../../aside/AnchorButton.vue';
import CellInput from '../../editing/CellInput.vue';
import PhotoGrid from '../../evidence/PhotoGrid.vue';
import { focusTarget, linkTo } from '../../links.ts';
import { useNotices } from '../../stores/notices.ts';
import { useProject } from '../../stores/project.ts';
import { useReview } from '../../stores/review.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import StateMark from './StateMark.vue';
import { findingsScreenTexts } from './texts.ts';
import ThreadComposer from './ThreadComposer.vue';
import ThreadEntries from './ThreadEntries.vue';
import { useWriting } from './use-writing.ts';

/** `atAnchor`: what it is about, and the photos of that, are on show already. */
const { thread } = defineProps<{ thread: Thread; atAnchor?: boolean }>();
const project = useProject();
const review = useReview();
const notices = useNotices();
const halfWritten = useWriting().halfWritten(() => `comment ${thread.finding.id}`);
const say = useSay();
const t = useTexts(findingsScreenTexts);
const isRewording = ref(false);
const named = computed(() => ({ number: numberOf(thread.finding) }));
const isFrozen = computed(() => frozenIn(project.stored, thread.finding) !== undefined);
const about = computed(() => say(describeAbout(model, project.stored, thread.finding)));
const photos = computed(() => attachedTo(project.stored, thread.finding));
const link = computed(() => {
  const anchor = anchorOf(thread.finding);
  const isGeneral = anchor.thingId === BUILDING && anchor.key === undefined;
  const isThere = isPresent(project.stored, project.stored.things.get(anchor.thingId));
  return isThere && !isGeneral ? linkTo(project.stored, anchor) : undefined;
});

function showItsReview(): void {
  review.chosenId = reviewIdOf(project.stored, thread.finding) ?? review.chosenId;
}

function reword(): void {
  isRewording.value = true;
  focusTarget({ thingId: thread.finding.id, key: finding.title.key });
}

function remove(): void {
  halfWritten.value = '';
  notices.tell(t('removed', named.value));
  project.commit([removeThing(thread.finding)]);
}
</script>

<template>
  <article class="card padded stack" :aria-label="say(labelFinding(thread.finding))">
    <header class="row wrap">
      <div class="title">
        <CellInput
          v-if="isRewording && !isFrozen"
          :thing="thread.finding"
          :field="finding.title"
          :aria-label="t('rename', named)"
          @focusout="isRewording = false"
        />
        <h2 v-else class="prose">{{ say(labelFinding(thread.finding)) }}</h2>
        <p v-if="!atAnchor" class="muted prose">
          <RouterLink v-if="link" :to="link" @click="showItsReview">{{ about }}</RouterLink>
          <template v-else>{{ about }}</template>
        </p>
      </div>
      <div class="row standing">
        <StateMark :state="thread.state" />
        <span class="tag" :data-tone="thread.blocking && !isSettled(thread.state) ? 'fail' : 'not-applicable'">
          {{ say(labelBlocking(thread)) }}
        </span>
        <span class="row tools">
          <AnchorButton
            v-if="!atAnchor"
            :anchor="{ thingId: thread.finding.id }"
            :what="labelFinding(thread.finding)"
          />
          <template v-if="!isFrozen">
            <button
              type="button"
              class="button quiet icon"
              :aria-label="t('rename', named)"
              :title="t('rename', named)"
              @click="reword"
            >
              <Pencil :size="16" class="muted" aria-hidden="true" />
            </button>
            <button
              type="button"
              class="button quiet icon"
              :aria-label="t('remove', named)"
              :title="t('remove', named)"
              @click="remove"
            >
              <Trash2 :size="16" class="muted" aria-hidden="true" />
            </button>
          </template>
        </span>
      </div>
    </header>
    <PhotoGrid v-if="!atAnchor && photos.length > 0" :attached="photos" />
    <ThreadEntries :entries="thread.entries" />
    <ThreadComposer :thread="thread" :data-target="targetId({ thingId: thread.finding.id })" />
  </article>
</template>

<style scoped>
article {
  gap: var(--s3);
}

article:focus-within {
  border-color: var(--accent);
}

header {
  align-items: start;
  row-gap: 0;
}

.title {
  flex: 999 1 320px;
  min-width: 0;
}

.standing {
  flex: 1 0 auto;
  margin-block: calc(-1 * var(--s2));
}

.tools {
  gap: 0;
  margin-inline: auto calc(-1 * var(--s2));
}

.tag {
  background: var(--tone-soft);
  color: var(--tone);
}
</style>
