<script setup lang="ts">
import { ListPlus } from '@lucide/vue';
import { computed } from 'vue';
import type { Param } from '../../core/base/messages.ts';
import { Facts } from '../../core/review/facts.ts';
import { PLACE, type Thing } from '../../core/review/project.ts';
import type { MissingInput, Verdict } from '../../core/review/result.ts';
import { describeMiss } from '../../core/review/rows.ts';
import { judgeQuietly } from '../../core/review/rule.ts';
import type { Derived, ListUse } from '../../core/review/scheme.ts';
import { partHolds } from '../../core/review/worksheets.ts';
import OutcomeMark from '../components/OutcomeMark.vue';
import { useNotices } from '../stores/notices.ts';
import { useProject } from '../stores/project.ts';
import { useSettings } from '../stores/settings.ts';
import { useSay, useTexts } from '../use-texts.ts';
import { sourceField } from './side-field.ts';
import { editingTexts } from './texts.ts';
import ThingGrid from './ThingGrid.vue';

const MOST_NEEDED_SHOWN = 3;

const { use, facts, missing } = defineProps<{ use: ListUse; facts: Facts; missing: readonly MissingInput[] }>();
const project = useProject();
const settings = useSettings();
const notices = useNotices();
const say = useSay();
const t = useTexts(editingTexts);
const parent = computed(() => facts.holder(use.list.parent));
const needed = computed(() => missing.filter(({ target }) => partHolds(use, facts, target)));

/** The fields that apply to any row or to a new one, and then their sources. */
const columns = computed(() => {
  const place = { parentId: parent.value?.id ?? '', position: 0 };
  const rows = [{ id: '', kind: use.list.kind, values: { [PLACE]: place } }, ...facts.list(use.list)];
  const shown = use.fields.filter((field) => rows.some((row) => facts.at(row).shows(field)));
  return [...shown, ...shown.flatMap((field) => sourceField(field) ?? [])].map((field) => ({ field }));
});

const heads = computed(() =>
  (use.derived ?? []).map(({ label, unit }) => [say(label), unit && settings.translator.unit(unit)].join('\n').trim()),
);

function cellText({ unit }: Derived, value: Param | undefined): string {
  return unit && typeof value === 'object' && 'unit' in value ? settings.translator.show(value).number : say(value);
}

const verdicts = computed(() => ({ facts, known: new Map<Thing, Verdict>() }));

function verdictOf(thing: Thing): Verdict | undefined {
  const { known } = verdicts.value;
  if (use.verdict && !known.has(thing)) known.set(thing, judgeQuietly(facts.at(thing), use.verdict));
  return known.get(thing);
}

function remarkOn(thing: Thing): string {
  const verdict = verdictOf(thing);
  return verdict && verdict.outcome !== 'pass' && verdict.outcome !== 'not-applicable'
    ? say(describeMiss(verdict))
    : '';
}

function propose(): void {
  const before = facts.list(use.list).length;
  project.build((draft) => use.propose?.add(draft, facts));
  const count = new Facts(project.stored, facts.reviewId).list(use.list).length - before;
  notices.tell(t('proposed', { count }));
}
</script>

<template>
  <section v-if="parent" class="card">
    <header class="padded stack tight">
      <div class="row">
        <h2>{{ say(use.title ?? use.list.title) }}</h2>
        <span class="tag figure">{{ t('count', { count: facts.list(use.list).length }) }}</span>
        <span class="grow" />
        <button v-if="use.propose && facts.shows(use.propose)" type="button" class="button" @click="propose">
          <ListPlus :size="16" aria-hidden="true" />{{ say(use.propose.label) }}
        </button>
      </div>
      <p v-if="use.help ?? use.list.help" class="muted">{{ say(use.help ?? use.list.help) }}</p>
      <p v-for="({ label }, index) in needed.slice(0, MOST_NEEDED_SHOWN)" :key="index" class="small">
        <OutcomeMark class="needed" outcome="incomplete" :size="14">{{ t('neededHere', { what: label }) }}</OutcomeMark>
      </p>
    </header>
    <ThingGrid
      :list="use.list"
      :parent-id="parent.id"
      :label="say(use.title ?? use.list.title)"
      :columns="columns"
      :derived-heads="heads"
      :text-heads="heads.filter((_, at) => use.derived?.[at]?.isText)"
      :has-outcome="use.verdict !== undefined"
      :carried="use.carried"
    >
      <template #derived="{ thing, isBlank }">
        <span
          v-for="(one, index) in use.derived"
          :key="index"
          class="derived"
          :class="one.isText ? 'words' : 'figure'"
          role="gridcell"
        >
          {{ isBlank ? '' : cellText(one, one.value(facts.at(thing))) }}
        </span>
        <span v-if="use.verdict" class="outcome" role="gridcell">
          <OutcomeMark v-if="!isBlank" :outcome="verdictOf(thing)?.outcome ?? 'incomplete'" :size="18" icon-only />
        </span>
      </template>
      <template #below="{ thing, isBlank }">
        <p
          v-if="!isBlank && remarkOn(thing)"
          class="remark small"
          role="gridcell"
          :data-tone="verdictOf(thing)?.outcome"
        >
          {{ remarkOn(thing) }}
        </p>
      </template>
    </ThingGrid>
  </section>
</template>

<style scoped>
.needed {
  white-space: normal;
}

.derived {
  align-self: center;
  padding: 0 var(--s2);
  overflow-wrap: anywhere;
  text-align: end;
  white-space: normal;
}

.derived.words {
  text-align: start;
}

.outcome {
  display: grid;
  place-items: center;
}

.remark {
  grid-column: 2 / -1;
  padding: var(--s1) var(--s2);
  contain: inline-size;
  background: var(--tone-soft);
  color: var(--tone);
}
</style>
