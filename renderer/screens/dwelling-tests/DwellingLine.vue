<script setup lang="ts">
import { ArrowUpRight, Plus, RotateCcw } from '@lucide/vue';
import { computed } from 'vue';
import { RouterLink, useRouter } from 'vue-router';
import { test } from '../../../core/review/airtightness/fields.ts';
import { dwellings } from '../../../core/review/building.ts';
import type { Change } from '../../../core/review/changes.ts';
import { Draft } from '../../../core/review/draft.ts';
import { day } from '../../../core/review/dwelling-tests/fields.ts';
import {
  addDwellingTest,
  addFullDwellingTest,
  asOnePoint,
  isDayEntered,
} from '../../../core/review/dwelling-tests/new-test.ts';
import { labelAttempt, STATUS_OUTCOMES, type DwellingRow } from '../../../core/review/dwelling-tests/survey.ts';
import { dwellingTestTexts } from '../../../core/review/dwelling-tests/texts.ts';
import { Facts } from '../../../core/review/facts.ts';
import { readField } from '../../../core/review/fields.ts';
import { labelThing } from '../../../core/review/lists.ts';
import { buildingOf, type Thing } from '../../../core/review/project.ts';
import AnchorButton from '../../aside/AnchorButton.vue';
import OutcomeMark from '../../components/OutcomeMark.vue';
import CellInput from '../../editing/CellInput.vue';
import { linkTo } from '../../links.ts';
import { useNotices } from '../../stores/notices.ts';
import { useProject } from '../../stores/project.ts';
import { useReview } from '../../stores/review.ts';
import { useSettings } from '../../stores/settings.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import { nameTest, type DwellingColumn } from './columns.ts';
import { dwellingScreenTexts } from './texts.ts';

interface Holders {
  series: Thing;
  point: Thing;
  birth?: Change[];
}

const { row, columns } = defineProps<{ row: DwellingRow; columns: readonly DwellingColumn[] }>();
const emit = defineEmits<{ retested: [] }>();
const project = useProject();
const review = useReview();
const router = useRouter();
const settings = useSettings();
const notices = useNotices();
const say = useSay();
const t = useTexts(dwellingScreenTexts);
const common = useTexts(dwellingTestTexts);

const building = computed(() => buildingOf(project.stored));
const name = computed(() => labelThing(project.stored, dwellings, row.dwelling));
const verdict = computed(() => row.governing?.verdict);
const others = computed(() => row.tests.filter((one) => one.test !== row.governing?.test));
const editorOf = (thing: Thing) => linkTo(project.stored, { thingId: thing.id });

const takesFullTests = computed(() => review.scheme?.dwellingTesting?.ownSample !== undefined);
const nextName = () => nameTest(settings.translator, name.value, row.tests.length + 1);
const addNext = (draft: Draft) => addDwellingTest(draft, building.value, row.dwelling, nextName());

async function addInEditor(): Promise<void> {
  let thingId = '';
  project.build((draft) => (thingId = addFullDwellingTest(draft, row.dwelling, nextName()).id));
  await router.push(linkTo(project.stored, { thingId, key: test.date.key }));
}

/** An untested dwelling shows the cells of a test that comes into being with its first reading. */
const holders = computed((): Holders | undefined => {
  if (takesFullTests.value) return undefined;
  if (row.governing) return asOnePoint(project.stored, row.governing.test);
  if (!isDayEntered(building.value)) return undefined;
  const draft = new Draft(project.stored, () => crypto.randomUUID(), project.stamp());
  const { series, point } = addNext(draft);
  return { series: { ...series, values: {} }, point: { ...point, values: {} }, birth: draft.changes };
});

const isInEditor = computed(() => row.governing && !holders.value && !takesFullTests.value);

const cells = computed(() =>
  columns.map(({ field, head, of }) => {
    const thing = of === 'dwelling' ? row.dwelling : holders.value?.[of];
    const birth = of === 'dwelling' ? undefined : holders.value?.birth;
    const isShown = thing && (birth !== undefined || new Facts(project.stored, undefined, thing).shows(field));
    return { key: field.key, head, input: isShown ? { thing, field, birth } : undefined };
  }),
);

/** What the row's own empty cells do not already show. */
const gaps = computed(() =>
  (verdict.value?.missing ?? []).filter(
    ({ target }) =>
      !cells.value.some(
        ({ input }) => input?.thing.id === target.thingId && (!target.key || input.field.key === target.key),
      ) && !(target.list && holders.value),
  ),
);

function dateOf(thing: Thing) {
  const date = readField(thing, test.date);
  return date === undefined ? '–' : { day: date };
}

function retest(): void {
  const lastDate = readField(row.governing?.test, test.date) ?? '';
  const newDate = readField(building.value, day.dayDate) ?? '';
  if (!isDayEntered(building.value)) notices.warn(t('dayNeeded'));
  else if (newDate < lastDate) notices.warn(t('retestTooEarly', { name: name.value }));
  else {
    project.build(addNext);
    emit('retested');
  }
}
</script>

<template>
  <div v-for="({ key, head, input }, stop) in cells" :key="key" class="entry" role="gridcell">
    <CellInput
      v-if="input"
      v-bind="input"
      in-grid
      :data-stop="stop"
      :placeholder="input.field === dwellings.name ? say(name) : undefined"
      :aria-label="t('cell', { field: head, name })"
    />
  </div>
  <span class="shown figure result" role="gridcell" :title="say(verdict?.flow)">
    {{ verdict?.comparison && settings.translator.show(verdict.comparison.value).number }}
  </span>
  <span class="shown status small" role="gridcell">
    <OutcomeMark :outcome="STATUS_OUTCOMES[row.status]">{{ common(`status.${row.status}`) }}</OutcomeMark>
    <span v-if="row.role" class="muted clip">{{ common(`role.${row.role}`) }}</span>
  </span>
  <span class="actions" role="gridcell">
    <template v-if="row.governing">
      <button
        type="button"
        class="button quiet icon"
        :data-stop="columns.length"
        :tabindex="row.status === 'failed' ? 0 : -1"
        :aria-label="t('retest', { name })"
        :title="t('retest', { name })"
        @click="takesFullTests ? addInEditor() : retest()"
      >
        <RotateCcw :size="16" class="muted" aria-hidden="true" />
      </button>
      <RouterLink
        class="button quiet icon"
        tabindex="-1"
        :data-stop="columns.length + 1"
        :aria-label="t('open', { name })"
        :title="t('open', { name })"
        :to="editorOf(row.governing.test)"
      >
        <ArrowUpRight :size="16" class="muted" aria-hidden="true" />
      </RouterLink>
    </template>
    <button
      v-else-if="takesFullTests"
      type="button"
      class="button quiet icon"
      :aria-label="t('addTest', { name })"
      :title="t('addTest', { name })"
      @click="addInEditor"
    >
      <Plus :size="16" class="muted" aria-hidden="true" />
    </button>
    <AnchorButton
      tabindex="-1"
      :data-stop="columns.length + (row.governing ? 2 : 0)"
      :anchor="{ thingId: row.dwelling.id }"
      :what="name"
    />
  </span>
  <div
    v-if="others.length > 0 || gaps.length > 0 || verdict?.summary || isInEditor"
    class="below row wrap small"
    role="gridcell"
  >
    <RouterLink v-if="row.governing && isInEditor" :to="editorOf(row.governing.test)">{{ t('inEditor') }}</RouterLink>
    <span v-if="verdict?.summary" class="problem">{{ say(verdict.summary) }}</span>
    <RouterLink v-for="(gap, at) in gaps.slice(0, 3)" :key="at" :to="linkTo(project.stored, gap.target)">
      {{ say(gap.label) }}
    </RouterLink>
    <RouterLink v-for="one in others" :key="one.test.id" class="row" :to="editorOf(one.test)">
      {{ t('attempt', { attempt: labelAttempt(row, one.test), date: dateOf(one.test) }) }}
      <OutcomeMark :outcome="one.verdict.outcome" :size="14" icon-only />
      <span class="figure">{{ say(one.verdict.comparison?.value) }}</span>
    </RouterLink>
  </div>
</template>

<style scoped>
.shown {
  display: flex;
  flex-direction: column;
  justify-content: center;
  height: var(--control);
  min-width: 0;
  padding-inline: var(--s3);
}

.result {
  font-weight: 600;
  text-align: end;
}

.status {
  line-height: 1.25;
}

.status .muted {
  padding-inline-start: 21px;
}

.actions {
  display: flex;
  justify-content: end;
}

.below {
  grid-column: 1 / -1;
  justify-content: end;
  gap: 0 var(--s4);
  padding: 2px var(--s3);
  border-top: 1px dashed var(--line);
}
</style>
