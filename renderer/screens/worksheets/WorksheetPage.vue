<script setup lang="ts">
import { FileText } from '@lucide/vue';
import { computed, watch } from 'vue';
import { RouterLink } from 'vue-router';
import type { Evaluation } from '../../../core/review/evaluate.ts';
import type { Facts } from '../../../core/review/facts.ts';
import { isRequired } from '../../../core/review/result.ts';
import type { Worksheet } from '../../../core/review/scheme.ts';
import { targetId } from '../../../core/review/trace.ts';
import { resultsOn, splitParts } from '../../../core/review/worksheets.ts';
import IllustrationView from '../../components/IllustrationView.vue';
import PartCard from '../../editing/PartCard.vue';
import { useLinkedTarget } from '../../links.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import ResultRow from '../criteria/ResultRow.vue';
import { worksheetTexts } from './texts.ts';
import ThingChooser from './ThingChooser.vue';
import { useChosenThing } from './use-chosen-thing.ts';
import WorkingCard from './WorkingCard.vue';

const { sheet, facts, evaluation } = defineProps<{ sheet: Worksheet; facts: Facts; evaluation: Evaluation }>();
const say = useSay();
const t = useTexts(worksheetTexts);
const parts = computed(() => splitParts(sheet));
/** Those of other worksheets too, so that a copy is whole. */
const innerLists = computed(() => [
  ...new Set(evaluation.scheme.lists.flatMap(({ list }) => (list.parent === sheet.per?.kind ? list : []))),
]);
const chosenId = useChosenThing(() => sheet.per?.kind);
const chosen = computed(() => {
  const things = sheet.per ? facts.list(sheet.per) : [];
  return things.find(({ id }) => id === chosenId.value) ?? things[0];
});
const here = computed(() => (chosen.value ? facts.at(chosen.value) : facts));

/** Which of the worksheet's things something stands in. */
function ownerOf(thingId = ''): string | undefined {
  const thing = facts.project.things.get(thingId);
  return thing && sheet.per && facts.at(thing).holder(sheet.per.kind)?.id;
}

const isHere = (thingId?: string) => [undefined, chosen.value?.id].includes(ownerOf(thingId));

watch(useLinkedTarget(), (target) => (chosenId.value = ownerOf(target?.thingId) ?? chosenId.value), {
  immediate: true,
});

const results = computed(() => resultsOn(sheet, evaluation.results).filter(({ id }) => isHere(id.split('@')[1])));
const reports = computed(() =>
  (evaluation.scheme.reports ?? []).filter((report) => report.worksheets.includes(sheet) && facts.shows(report)),
);

const workings = computed(() => ((chosen.value ?? !sheet.per) ? (sheet.workings?.(here.value) ?? []) : []));

/** What this page's workings and rules lack, whether they bind now or at a later stage. */
const missing = computed(() => {
  const gaps = [...workings.value, ...results.value.filter(isRequired)].flatMap((one) => one.missing);
  return [...new Map(gaps.map((gap) => [targetId(gap.target), gap])).values()];
});
</script>

<template>
  <div class="page stack">
    <header class="row">
      <div class="grow">
        <h2 class="title">{{ say(sheet.title) }}</h2>
        <p v-if="sheet.help" class="muted">{{ say(sheet.help) }}</p>
      </div>
      <RouterLink
        v-for="{ id, title } in reports"
        :key="id"
        class="button"
        :to="{ name: 'documents', query: { document: id } }"
      >
        <FileText :size="16" aria-hidden="true" />{{ say(title) }}
      </RouterLink>
    </header>
    <template v-for="(part, index) in parts.before" :key="index">
      <PartCard v-if="facts.shows(part)" :part="part" :facts="facts" :missing="missing" />
    </template>
    <ThingChooser v-if="sheet.per" :list="sheet.per" :inner="innerLists" :chosen="chosen" @choose="chosenId = $event" />
    <IllustrationView
      v-if="sheet.illustration && (chosen || !sheet.per)"
      :illustration="sheet.illustration"
      :evaluation="{ ...evaluation, facts: here }"
    />
    <template v-for="(part, index) in parts.own" :key="`${chosen?.id} ${index}`">
      <PartCard v-if="chosen && here.shows(part)" :part="part" :facts="here" :missing="missing" />
    </template>
    <template v-for="(part, index) in parts.after" :key="index">
      <PartCard v-if="facts.shows(part)" :part="part" :facts="facts" :missing="missing" />
    </template>
    <WorkingCard v-for="(working, index) in workings" :key="index" :working="working" />
    <section v-if="results.length > 0" class="card">
      <h2 class="card-head">{{ t('results') }}</h2>
      <ul class="ruled">
        <ResultRow
          v-for="result in results"
          :key="result.id"
          :result="result"
          :scheme-id="evaluation.scheme.id"
          :linked="false"
        />
      </ul>
    </section>
  </div>
</template>

<style scoped>
.page {
  max-width: none;
}

header {
  align-items: start;
  gap: var(--s4);
}

.title {
  font-size: var(--text-xl);
}
</style>
