<script setup lang="ts">
import { computed, nextTick, ref, useTemplateRef, watch } from 'vue';
import { canBalance } from '../../../../core/review/balances/balance.ts';
import { sheet, supplied } from '../../../../core/review/balances/fields.ts';
import { handBuilding } from '../../../../core/review/balances/hand-fields.ts';
import { openSheet, sheetIdOf } from '../../../../core/review/balances/sheet.ts';
import { Facts } from '../../../../core/review/facts.ts';
import { quantity } from '../../../../core/base/quantity.ts';
import SegmentedChoice from '../../../components/SegmentedChoice.vue';
import PartCard from '../../../editing/PartCard.vue';
import { focusTarget, useLinkedTarget } from '../../../links.ts';
import { useProject } from '../../../stores/project.ts';
import { useSay, useTexts } from '../../../use-texts.ts';
import { useSubmissions } from '../use-submission.ts';
import AssumptionsPart from './AssumptionsPart.vue';
import ClimateImport from './ClimateImport.vue';
import ComparisonPart from './ComparisonPart.vue';
import MissingList from './MissingList.vue';
import { CARDS, partHolding, type PartId } from './parts.ts';
import { balanceScreenTexts } from './texts.ts';
import { useCompared } from './use-compared.ts';

const project = useProject();
const submissions = useSubmissions();
const say = useSay();
const t = useTexts(balanceScreenTexts);
const { compared, submitted } = useCompared();
const balance = computed(() => compared.value.balance);
const facts = computed(() => new Facts(project.stored));
const missing = computed(() => balance.value.missing.flatMap(({ label, target }) => (target ? { label, target } : [])));

const parts = computed(() => {
  const ids: PartId[] = ['comparison', 'assumptions'];
  if (balance.value.from === 'hand') ids.push('building', 'envelope', 'systems');
  if (balance.value.usesTypedClimate) ids.push('climate');
  return ids.map((value) => ({ value, label: t(`part.${value}`) }));
});
const pane = useTemplateRef<HTMLElement>('pane');
const wanted = ref<PartId>('comparison');
const part = computed(() => (parts.value.some(({ value }) => value === wanted.value) ? wanted.value : 'comparison'));
const origins = computed(() =>
  sheet.from.options.map((value) => ({ value, label: say(sheet.from.optionLabels[value]) })),
);
const reviewArea = computed(() =>
  facts.value.get(handBuilding.floorArea) === undefined ? submitted.value?.area.m2 : undefined,
);

function chooseOrigin(from: 'model' | 'hand'): void {
  project.build((draft) => draft.set(openSheet(draft, submissions.chosen), sheet, { from }));
}

function takeArea(m2: number): void {
  project.build((draft) => draft.set(draft.building, handBuilding, { floorArea: Number(m2.toFixed(3)) }));
}

/** Opens the inputs that site and source energy need. */
async function supplyEnergy(): Promise<void> {
  const isByHand = balance.value.from === 'hand';
  wanted.value = isByHand ? 'systems' : 'assumptions';
  await nextTick();
  if (isByHand) pane.value?.scrollTo(0, 0);
  else focusTarget({ thingId: compared.value.sheet.id, key: supplied.householdKwh.key });
}

watch(
  useLinkedTarget(),
  (target) => {
    if (!target) return;
    const owner = submissions.all.find((one) => sheetIdOf(one) === target.thingId);
    if (owner) submissions.chosenId = owner.id;
    wanted.value = partHolding(target, project.stored.things.get(target.thingId)?.kind);
  },
  { immediate: true },
);
</script>

<template>
  <div ref="pane" class="scroll">
    <div :key="compared.sheet.id" class="page stack">
      <div class="row wrap">
        <SegmentedChoice :label="t('parts')" :options="parts" :chosen="part" @choose="wanted = $event" />
        <span class="grow" />
        <SegmentedChoice
          v-if="canBalance(submissions.chosen)"
          :label="say(sheet.from.label)"
          :options="origins"
          :chosen="balance.from"
          @choose="chooseOrigin"
        />
        <p v-else class="muted small">{{ t('noModel') }}</p>
      </div>
      <MissingList
        v-if="part === 'comparison' || part === 'assumptions'"
        :missing="balance.missing"
        @follow="wanted = partHolding($event, project.stored.things.get($event.thingId)?.kind)"
      />
      <ComparisonPart v-if="part === 'comparison'" :compared="compared" @supply="supplyEnergy" />
      <AssumptionsPart v-else-if="part === 'assumptions'" :balance="balance" />
      <template v-else>
        <ClimateImport v-if="part === 'climate'" />
        <div v-if="part === 'building' && reviewArea">
          <button type="button" class="button" @click="takeArea(reviewArea)">
            {{ t('takeArea', { area: quantity(reviewArea, 'm2') }) }}
          </button>
        </div>
        <PartCard v-for="(card, at) in CARDS[part]" :key="`${part} ${at}`" :part="card" :facts :missing />
      </template>
    </div>
  </div>
</template>
