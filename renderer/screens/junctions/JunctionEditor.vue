<script setup lang="ts">
import { computed, nextTick, onScopeDispose, ref, useTemplateRef, watch } from 'vue';
import { Facts } from '../../../core/review/facts.ts';
import { confirmFlanks, keepAsDrawn, rebuildJunction } from '../../../core/review/junctions/build.ts';
import {
  junction,
  junctionBoxes,
  junctionFlanks,
  junctionLines,
  junctions,
} from '../../../core/review/junctions/fields.ts';
import { TEMPLATES } from '../../../core/review/junctions/templates/index.ts';
import { junctionTexts } from '../../../core/review/junctions/texts.ts';
import type { Target, Thing } from '../../../core/review/project.ts';
import { targetId } from '../../../core/review/trace.ts';
import SegmentedChoice from '../../components/SegmentedChoice.vue';
import FormCard from '../../editing/FormCard.vue';
import { useMissing } from '../../editing/use-missing.ts';
import { focusTarget, useLinkedTarget } from '../../links.ts';
import { useNotices } from '../../stores/notices.ts';
import { useProject } from '../../stores/project.ts';
import { useReview } from '../../stores/review.ts';
import { useSolving } from '../../stores/solving.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import EditorPane from '../physics/EditorPane.vue';
import SchemeCards from '../physics/SchemeCards.vue';
import BoxesCard from './BoxesCard.vue';
import DetailsPart from './DetailsPart.vue';
import FlankingPart from './FlankingPart.vue';
import FaultList from './FaultList.vue';
import ModelCard from './ModelCard.vue';
import ResultsPanel from './ResultsPanel.vue';
import { resultsAbout } from './scheme-view.ts';
import { junctionScreenTexts as texts } from './texts.ts';
import { useFillings } from './use-fillings.ts';
import { useJunction } from './use-junction.ts';

const PARTS = ['boxes', 'flanks', 'template', 'details', 'review'] as const;
type Part = (typeof PARTS)[number];

/** `isNew`: just added in order to be drawn, though it may have no box yet. */
const { thing, isNew } = defineProps<{ thing: Thing; isNew: boolean }>();
const project = useProject();
const review = useReview();
const solving = useSolving();
const notices = useNotices();
const say = useSay();
const t = useTexts(texts);
const { assessment, jobs, figures } = useJunction(() => thing);
const fillings = useFillings(() => assessment.value.boxes);
const facts = computed(() => new Facts(project.stored, review.scheme?.id, thing));
const selectedId = ref<string>();
const hasCanvas = computed(() => isNew || assessment.value.isStarted);
const part = ref<Part>(hasCanvas.value ? 'boxes' : 'details');
const parts = computed(() =>
  PARTS.filter((one) => (one !== 'template' || assessment.value.template) && (one !== 'flanks' || hasCanvas.value)),
);
const showsModel = computed(() => shownPart.value !== 'details' && shownPart.value !== 'review');
const results = computed(() => (review.evaluation ? resultsAbout(review.evaluation, thing) : []));
const shownPart = computed(() => (parts.value.includes(part.value) ? part.value : 'boxes'));
const blocking = useMissing();
const missing = computed(() => {
  const own = (assessment.value.template?.faults ?? []).map(({ target }) => targetId(target));
  return new Set([...blocking.value, ...own]);
});
const templateForm = computed(() => {
  const id = assessment.value.template?.id;
  return (
    id && {
      id,
      title: junctionTexts.say(`junction.template.${id}`),
      help: texts.say('templateHelp'),
      fields: TEMPLATES[id].fields,
    }
  );
});

function partHolding({ thingId, key, list }: Target): Part {
  const kind = list ?? project.stored.things.get(thingId)?.kind;
  if (kind === junctionFlanks.kind || kind === junctionLines.kind) return 'flanks';
  if (kind === junctionBoxes.kind) return 'boxes';
  if (key === undefined) return hasCanvas.value ? 'boxes' : 'details';
  const isAt = (field: { key: string }) => field.key === key.split('#')[0];
  if (templateForm.value?.fields.some(isAt)) return 'template';
  return Object.values(junction).some(isAt) ? 'details' : 'review';
}

function turnTo(target: Target): void {
  part.value = partHolding(target);
  if (project.stored.things.get(target.thingId)?.kind === junctionBoxes.kind) selectedId.value = target.thingId;
}

function reveal(target: Target): void {
  turnTo(target);
  const isWhole = target.thingId === thing.id && target.key === undefined && target.list === undefined;
  void nextTick(() => focusTarget(isWhole ? { ...target, list: junctionBoxes.kind } : target));
}

function rebuild(): void {
  const [fault] = project.build((draft) => rebuildJunction(draft, thing, say));
  if (fault) reveal(fault.target);
  else notices.tell(t('rebuilt'));
}

const keep = () => project.build((draft) => keepAsDrawn(draft, thing));
const onConfirm = () => project.build((draft) => confirmFlanks(draft, thing));
const faultList = computed(() => ({ assessment: assessment.value, onReveal: reveal, onConfirm }));

const pane = useTemplateRef<HTMLElement>('pane');
watch(shownPart, () => pane.value?.scrollTo({ top: 0 }));
watch(useLinkedTarget(), (target) => target && turnTo(target), { immediate: true });
watch(
  () => jobs.value.map(({ key }) => key).join(),
  () => solving.prefer(jobs.value),
  { immediate: true },
);
onScopeDispose(() => solving.prefer([]));
</script>

<template>
  <EditorPane>
    <template #header>
      <SegmentedChoice
        :label="t('part')"
        :options="parts.map((value) => ({ value, label: t(`part.${value}`) }))"
        :chosen="shownPart"
        @choose="part = $event"
      />
      <span class="grow" />
      <slot />
    </template>
    <div ref="pane" class="scroll stack tight parts">
      <template v-if="shownPart === 'flanks'">
        <FlankingPart :facts="facts" :assessment="assessment" />
        <FaultList v-bind="faultList" />
      </template>
      <template v-else-if="shownPart === 'template' && templateForm">
        <FormCard :form="templateForm" :facts="facts" :missing="missing" />
        <div class="row">
          <button type="button" class="button" :class="{ primary: assessment.template?.isOutOfDate }" @click="rebuild">
            {{ t('rebuild') }}
          </button>
          <button type="button" class="button" @click="keep">{{ t('keep') }}</button>
        </div>
        <p v-for="(note, index) in assessment.template?.notes" :key="index" class="muted small">{{ say(note) }}</p>
      </template>
      <DetailsPart v-else-if="shownPart === 'details'" v-bind="{ facts, assessment, figures, missing }" />
      <SchemeCards
        v-else-if="shownPart === 'review'"
        :list="junctions"
        :facts="facts"
        :results="results"
        :none="t('noVerdicts')"
      />
      <KeepAlive>
        <ModelCard
          v-if="showsModel"
          v-model:selected-id="selectedId"
          :thing="thing"
          :assessment="assessment"
          :fillings="fillings"
        >
          <ResultsPanel :thing="thing">
            <template v-if="assessment.template?.isOutOfDate && shownPart !== 'template'">
              <button type="button" class="button primary" @click="rebuild">{{ t('rebuild') }}</button>
              <button type="button" class="button" @click="keep">{{ t('keep') }}</button>
            </template>
          </ResultsPanel>
        </ModelCard>
      </KeepAlive>
      <FaultList v-if="showsModel && shownPart !== 'flanks'" v-bind="faultList" />
      <BoxesCard
        v-if="shownPart === 'boxes'"
        v-model:selected-id="selectedId"
        :owner="thing"
        :facts="facts"
        :faults="assessment.faults"
        :fillings="fillings"
      />
    </div>
  </EditorPane>
</template>

<style scoped>
.parts {
  padding: var(--s2) var(--s3) var(--s3);
}
</style>
