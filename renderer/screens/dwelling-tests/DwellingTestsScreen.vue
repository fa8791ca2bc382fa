<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { dwellings } from '../../../core/review/building.ts';
import { SAMPLING_FORM, zones, zoning } from '../../../core/review/dwelling-tests/fields.ts';
import { Facts } from '../../../core/review/facts.ts';
import type { Target } from '../../../core/review/project.ts';
import EmptyState from '../../components/EmptyState.vue';
import SegmentedChoice from '../../components/SegmentedChoice.vue';
import FormCard from '../../editing/FormCard.vue';
import { useMissing } from '../../editing/use-missing.ts';
import { useFocusOnLink, useLinkedTarget } from '../../links.ts';
import { useProject } from '../../stores/project.ts';
import { useReview } from '../../stores/review.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import DwellingsPart from './DwellingsPart.vue';
import RuleLink from './RuleLink.vue';
import { dwellingScreenTexts } from './texts.ts';
import ZonesPart from './ZonesPart.vue';

type Part = 'dwellings' | 'plan' | 'zones';
const TITLES = { dwellings: dwellings.title, plan: SAMPLING_FORM.title, zones: zones.title };

const project = useProject();
const review = useReview();
const missing = useMissing();
const say = useSay();
const t = useTexts(dwellingScreenTexts);
const facts = computed(() => new Facts(project.stored, review.scheme?.id));
const dwellingTesting = computed(() => review.scheme?.dwellingTesting);
const zoneTesting = computed(() => review.scheme?.zoneTesting);
const planForm = computed(() => ({
  ...SAMPLING_FORM,
  fields: [...SAMPLING_FORM.fields, ...(dwellingTesting.value?.settings ?? [])],
}));

const parts = computed((): Part[] => [
  ...(dwellingTesting.value ? (['dwellings'] as const) : []),
  ...(dwellingTesting.value && !dwellingTesting.value.ownSample ? (['plan'] as const) : []),
  ...(zoneTesting.value ? (['zones'] as const) : []),
]);
const chosen = ref<Part>();
const part = computed(() => parts.value.find((one) => one === chosen.value) ?? parts.value[0]);
const options = computed(() => parts.value.map((value) => ({ value, label: say(TITLES[value]) })));

function partHolding({ thingId, key, list }: Target): Part {
  const kind = list ?? project.stored.things.get(thingId)?.kind;
  if (kind === zones.kind || key === zoning.zonesComplete.key) return 'zones';
  return SAMPLING_FORM.fields.some((field) => field.key === key) ? 'plan' : 'dwellings';
}

watch(useLinkedTarget(), (target) => target && (chosen.value = partHolding(target)), { immediate: true });
useFocusOnLink();
</script>

<template>
  <div v-if="part" class="tests-screen">
    <header class="row">
      <SegmentedChoice
        v-if="options.length > 1"
        :label="t('part')"
        :options="options"
        :chosen="part"
        @choose="chosen = $event"
      />
      <h2 v-else>{{ say(TITLES[part]) }}</h2>
      <span class="grow" />
      <template v-if="dwellingTesting && part === 'dwellings'">
        <RuleLink
          v-for="ruleId in dwellingTesting.headerRuleIds ?? [dwellingTesting.ruleId]"
          :key="ruleId"
          class="verdict"
          :rule-id="ruleId"
          is-brief
        />
      </template>
    </header>
    <DwellingsPart v-if="dwellingTesting && part === 'dwellings'" :testing="dwellingTesting" />
    <div v-else class="scroll stack padded">
      <ZonesPart v-if="zoneTesting && part === 'zones'" :testing="zoneTesting" :facts="facts" />
      <template v-else-if="dwellingTesting">
        <FormCard :form="planForm" :facts="facts" :missing="missing" />
        <RuleLink class="card" :rule-id="dwellingTesting.ruleId" />
      </template>
    </div>
  </div>
  <div v-else><EmptyState :title="t('notJudged')" /></div>
</template>

<style scoped>
.tests-screen {
  display: grid;
  grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
}

header {
  padding: var(--s2) var(--s4);
  border-bottom: 1px solid var(--line);
}

.verdict {
  width: auto;
  border-radius: var(--radius);
}
</style>
