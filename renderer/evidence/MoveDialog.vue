<script setup lang="ts">
import { computed, ref } from 'vue';
import { model } from '../../core/product.ts';
import { airtightnessTests } from '../../core/review/airtightness/fields.ts';
import { anchorEntries, WHOLE_PROJECT, type Anchor } from '../../core/review/anchor.ts';
import { dwellings } from '../../core/review/building.ts';
import { itemGroups } from '../../core/review/checklist.ts';
import { labelAnchor } from '../../core/review/describe-change.ts';
import { isAttached } from '../../core/review/evidence/attach.ts';
import { titleOf } from '../../core/review/evidence/describe.ts';
import { attachment } from '../../core/review/evidence/fields.ts';
import { attachmentTexts } from '../../core/review/evidence/texts.ts';
import { readField } from '../../core/review/fields.ts';
import { listOf, type Thing } from '../../core/review/project.ts';
import ModalDialog from '../components/ModalDialog.vue';
import { useProject } from '../stores/project.ts';
import { useReview } from '../stores/review.ts';
import { useSay, useTexts } from '../use-texts.ts';
import { matcher } from './matching.ts';
import { evidenceTexts } from './texts.ts';

const MOST_SHOWN = 60;

const { attached } = defineProps<{ attached: Thing }>();
const emit = defineEmits<{ close: [] }>();
const project = useProject();
const review = useReview();
const say = useSay();
const t = useTexts(evidenceTexts);
const typed = ref('');
const isRepeat = ref(false);

function place(anchor: Anchor, wording = '') {
  const label = labelAnchor(model, project.stored, anchor) ?? attachmentTexts.say('wholeProject');
  return { anchor, wording, label: say(label) };
}

const places = computed(() => {
  const { evaluation } = review;
  const groups = evaluation?.checklists.flatMap(({ checklist }) => itemGroups(checklist, evaluation.facts)) ?? [];
  const things = [airtightnessTests, dwellings].flatMap(({ kind }) => listOf(project.stored, kind));
  return [
    place(WHOLE_PROJECT),
    ...groups.flatMap(({ holder, items }) =>
      items.map((item) => place({ thingId: holder.id, key: item.answerKey }, say(item.text))),
    ),
    ...things.map(({ id }) => place({ thingId: id })),
  ];
});
const found = computed(() => {
  const matches = matcher(typed.value);
  return places.value.filter(({ label, wording }) => matches(`${label} ${wording}`));
});

function moveTo(anchor: Anchor): void {
  isRepeat.value = isAttached(project.stored, anchor, readField(attached, attachment.original) ?? '');
  if (isRepeat.value) return;
  project.build((draft) => draft.set(attached, attachment, anchorEntries(anchor)));
  emit('close');
}
</script>

<template>
  <ModalDialog
    :title="t('move.title', { title: titleOf(project.stored, attached) })"
    :description="t('move.help')"
    @close="emit('close')"
    @submit="found.length === 1 && found[0] && moveTo(found[0].anchor)"
  >
    <input
      v-model="typed"
      type="search"
      class="control"
      :aria-label="t('move.search')"
      :placeholder="t('move.search')"
    />
    <p v-if="isRepeat" class="problem" role="alert">{{ t('move.repeated') }}</p>
    <ul class="places scroll card">
      <li v-for="{ anchor, label, wording } in found.slice(0, MOST_SHOWN)" :key="`${anchor.thingId} ${anchor.key}`">
        <button type="button" class="link-row" @click="moveTo(anchor)">
          <span class="grow">
            <strong>{{ label }}</strong>
            <span class="wording muted small clip">{{ wording }}</span>
          </span>
        </button>
      </li>
      <li v-if="found.length === 0" class="padded muted">{{ t('move.none') }}</li>
      <li v-if="found.length > MOST_SHOWN" class="padded muted">
        {{ t('move.more', { count: found.length - MOST_SHOWN }) }}
      </li>
    </ul>
  </ModalDialog>
</template>

<style scoped>
.places {
  height: 46vh;
}

.wording {
  display: block;
}
</style>
