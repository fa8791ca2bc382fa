<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { computed } from 'vue';
import { RouterLink, useRouter } from 'vue-router';
import { airtightnessTests } from '../../../core/review/airtightness/fields.ts';
import { zone, zones, ZONING_FORM } from '../../../core/review/dwelling-tests/fields.ts';
import { addZoneTest } from '../../../core/review/dwelling-tests/new-test.ts';
import { groupByPart, testsOfParts } from '../../../core/review/dwelling-tests/parts.ts';
import type { ZoneTesting } from '../../../core/review/dwelling-tests/testing.ts';
import { dwellingTestTexts } from '../../../core/review/dwelling-tests/texts.ts';
import type { Facts } from '../../../core/review/facts.ts';
import { labelThing } from '../../../core/review/lists.ts';
import { BUILDING, type Thing } from '../../../core/review/project.ts';
import FormCard from '../../editing/FormCard.vue';
import ThingGrid from '../../editing/ThingGrid.vue';
import { useMissing } from '../../editing/use-missing.ts';
import { linkTo } from '../../links.ts';
import { useProject } from '../../stores/project.ts';
import { useSettings } from '../../stores/settings.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import { nameTest } from './columns.ts';
import RuleLink from './RuleLink.vue';
import { dwellingScreenTexts } from './texts.ts';

const { testing, facts } = defineProps<{ testing: ZoneTesting; facts: Facts }>();
const router = useRouter();
const project = useProject();
const settings = useSettings();
const missing = useMissing();
const say = useSay();
const t = useTexts(dwellingScreenTexts);
const common = useTexts(dwellingTestTexts);

const sum = computed(() => testing.sum(facts));
const heads = computed(() => [common('column.flowAt', { pressure: sum.value.pressure }), common('column.counted')]);
const columns = computed(() =>
  Object.values(zone)
    .filter((field) => facts.shows(field) || facts.list(zones).some((thing) => facts.at(thing).shows(field)))
    .map((field) => ({ field })),
);
const byZone = computed(() => groupByPart(testsOfParts(facts.project, 'zone').inOrder));
const testsOf = ({ id }: Thing) => (byZone.value.get(id) ?? []).map(({ test }) => test);
const shareOf = ({ id }: Thing) => sum.value.shares.find((share) => share.zone.id === id);
const nameOf = (thing: Thing) => labelThing(facts.project, zones, thing);

async function addTestOf(thing: Thing): Promise<void> {
  const name = nameTest(settings.translator, nameOf(thing), testsOf(thing).length + 1);
  const { id } = project.build((draft) => addZoneTest(draft, thing, name));
  await router.push(linkTo(project.stored, { thingId: id, key: airtightnessTests.fields.date.key }));
}
</script>

<template>
  <FormCard :form="ZONING_FORM" :facts="facts" :missing="missing" />
  <section class="card">
    <h2 class="card-head">{{ say(zones.title) }}</h2>
    <ThingGrid :list="zones" :parent-id="BUILDING" :label="say(zones.title)" :columns="columns" :derived-heads="heads">
      <template #derived="{ thing }">
        <span class="flow figure small" role="gridcell">{{ say(shareOf(thing)?.flow) }}</span>
        <span class="flow figure small" role="gridcell">{{ say(shareOf(thing)?.counted) }}</span>
      </template>
      <template #actions="{ thing }">
        <button
          type="button"
          class="button quiet icon"
          data-stop
          :aria-label="t('addZoneTest', { name: nameOf(thing) })"
          :title="t('addZoneTest', { name: nameOf(thing) })"
          @click="addTestOf(thing)"
        >
          <Plus :size="16" aria-hidden="true" />
        </button>
      </template>
      <template #below="{ thing }">
        <div v-if="testsOf(thing).length > 0" class="tests row wrap small" role="gridcell">
          <span v-for="test in testsOf(thing)" :key="test.id" class="row">
            <RouterLink :to="linkTo(facts.project, { thingId: test.id })">
              {{ say(labelThing(facts.project, airtightnessTests, test)) }}
            </RouterLink>
            <span v-if="test !== shareOf(thing)?.test" class="tag">{{ common('test.setAside') }}</span>
          </span>
        </div>
      </template>
    </ThingGrid>
    <div v-if="sum.shares.length > 0" class="ruled">
      <p v-if="sum.total" class="card-head">
        <strong class="grow">{{ t('zoneSum', { pressure: sum.pressure }) }}</strong>
        <strong class="figure">{{ say(sum.total) }}</strong>
      </p>
      <RuleLink v-for="ruleId in testing.ruleIds" :key="ruleId" :rule-id="ruleId" />
    </div>
  </section>
</template>

<style scoped>
.flow {
  align-self: center;
  padding-inline: var(--s2);
  text-align: end;
}

.tests {
  grid-column: 2 / -1;
  gap: 0 var(--s4);
  padding: 2px var(--s2);
  border-top: 1px dashed var(--line);
}
</style>
