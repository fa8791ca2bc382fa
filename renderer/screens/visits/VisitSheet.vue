<script setup lang="ts">
import { FileText, Trash2 } from '@lucide/vue';
import { computed, ref } from 'vue';
import { RouterLink } from 'vue-router';
import { model } from '../../../core/product.ts';
import { removeThing } from '../../../core/review/changes.ts';
import { describeValue } from '../../../core/review/describe-value.ts';
import { Facts } from '../../../core/review/facts.ts';
import { readField } from '../../../core/review/fields.ts';
import { labelThing } from '../../../core/review/lists.ts';
import { listOf, type Thing } from '../../../core/review/project.ts';
import { targetId } from '../../../core/review/trace.ts';
import { contentsOf } from '../../../core/review/visits/contents.ts';
import { signatures, visit, VISIT_FORM, visits } from '../../../core/review/visits/fields.ts';
import { endVisit, reopenVisit } from '../../../core/review/visits/steps.ts';
import { visitTexts } from '../../../core/review/visits/texts.ts';
import AnchorButton from '../../aside/AnchorButton.vue';
import FigureTable from '../../components/FigureTable.vue';
import ModalDialog from '../../components/ModalDialog.vue';
import FormCard from '../../editing/FormCard.vue';
import PhotoGrid from '../../evidence/PhotoGrid.vue';
import { useNotices } from '../../stores/notices.ts';
import { useProject } from '../../stores/project.ts';
import { useReview } from '../../stores/review.ts';
import { useSettings } from '../../stores/settings.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import { recheckRows, recordRows } from './record-rows.ts';
import RecordCard from './RecordCard.vue';
import { visitsScreenTexts } from './texts.ts';
import VisitSignatures from './VisitSignatures.vue';

/** `mayReopen`: the reviewer has no other visit running. */
const { visited } = defineProps<{ visited: Thing; mayReopen: boolean }>();
const project = useProject();
const review = useReview();
const settings = useSettings();
const notices = useNotices();
const say = useSay();
const t = useTexts(visitsScreenTexts);
const isReopening = ref(false);
const label = computed(() => labelThing(project.stored, visits, visited));
const endedAt = computed(() => readField(visited, visit.endedAt));
const contents = computed(() => contentsOf(model, project.stored, visited));
const rows = computed(() => recordRows(project.stored, contents.value));
const recheck = computed(() =>
  review.evaluation && !endedAt.value ? recheckRows(review.evaluation, contents.value) : [],
);
const isEmpty = computed(() =>
  [...Object.values(rows.value), contents.value.attached].every(({ length }) => length === 0),
);

const missing = computed(() => {
  const lacking = [visit.date, visit.inspector].filter(({ key }) => !(key in visited.values));
  return new Set(lacking.map(({ key }) => targetId({ thingId: visited.id, key })));
});

const fixedFacts = computed(() =>
  VISIT_FORM.fields.flatMap((field) => {
    const stored = visited.values[field.key];
    return stored === undefined ? [] : { label: field.label, value: describeValue(project.stored, field, stored) };
  }),
);

const status = computed(() => {
  if (endedAt.value) return t('endedHelp', { when: settings.translator.dateTime(endedAt.value) });
  const name = readField(visited, visit.startedBy) ?? '';
  return name === project.stamp().by ? t('runningHelp') : t('othersHelp', { name });
});

function end(): void {
  if (missing.value.size > 0) notices.warn(t('endNeeds'));
  else project.build((draft) => endVisit(model, draft, visited, project.stamp()));
}

function reopen(): void {
  isReopening.value = false;
  project.build((draft) => reopenVisit(draft, visited, project.stamp()));
}

function remove(): void {
  project.commit([removeThing(visited)]);
  notices.tell(t('removed'));
}
</script>

<template>
  <div class="scroll">
    <div class="page stack">
      <header class="row">
        <div class="grow">
          <h2>{{ say(label) }}</h2>
          <p class="muted">{{ status }}</p>
        </div>
        <AnchorButton :anchor="{ thingId: visited.id }" :what="label" />
        <button
          v-if="!endedAt"
          type="button"
          class="button quiet icon"
          :aria-label="t('remove')"
          :title="t('remove')"
          @click="remove"
        >
          <Trash2 :size="16" class="muted" aria-hidden="true" />
        </button>
        <button v-else-if="mayReopen" type="button" class="button" @click="isReopening = true">
          {{ t('reopen') }}
        </button>
        <RouterLink class="button" :to="{ name: 'documents', query: { document: visited.id } }">
          <FileText :size="16" aria-hidden="true" />{{ t('report') }}
        </RouterLink>
        <button v-if="!endedAt" type="button" class="button primary" @click="end">{{ t('end') }}</button>
      </header>
      <template v-if="endedAt">
        <section class="card padded stack tight">
          <h2>{{ say(VISIT_FORM.title) }}</h2>
          <FigureTable class="prose" :rows="fixedFacts" />
        </section>
        <VisitSignatures :visited="visited" />
      </template>
      <FormCard v-else :form="VISIT_FORM" :facts="new Facts(project.stored, undefined, visited)" :missing="missing" />
      <RecordCard :title="t('recheck')" :rows="recheck" />
      <RecordCard v-for="(own, name) in rows" :key="name" :title="say(visitTexts.say(name))" :rows="own" />
      <section v-if="contents.attached.length > 0" class="card padded stack tight">
        <h2>{{ t('photos') }}</h2>
        <PhotoGrid :attached="contents.attached" />
      </section>
      <p v-if="isEmpty && !endedAt" class="row muted">
        {{ t('nothingYet') }}
        <RouterLink class="button" :to="{ name: 'checklists' }">{{ t('toChecklists') }}</RouterLink>
      </p>
    </div>
    <ModalDialog
      v-if="isReopening"
      :title="t('reopenTitle')"
      :description="t('reopenHelp', { count: listOf(project.stored, signatures.kind, visited.id).length })"
      :action="t('reopen')"
      @close="isReopening = false"
      @submit="reopen"
    />
  </div>
</template>
