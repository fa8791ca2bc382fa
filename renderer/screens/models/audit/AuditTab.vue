<script setup lang="ts">
import { Flag } from '@lucide/vue';
import { computed, ref } from 'vue';
import { model } from '../../../../core/product.ts';
import { auditModel, followUps, unraisedFaults } from '../../../../core/review/energy-models/hits/audit.ts';
import { raiseHit } from '../../../../core/review/energy-models/hits/findings.ts';
import {
  AUDIT_STATES,
  GRADE_OUTCOMES,
  GRADES,
  hitsOf,
  labelAuditState,
  type AuditCheck,
  type AuditState,
  type Grade,
} from '../../../../core/review/energy-models/hits/hit.ts';
import { hitTexts } from '../../../../core/review/energy-models/hits/texts.ts';
import EmptyState from '../../../components/EmptyState.vue';
import OutcomeMark from '../../../components/OutcomeMark.vue';
import SegmentedChoice from '../../../components/SegmentedChoice.vue';
import { useProject } from '../../../stores/project.ts';
import { useSay, useTexts } from '../../../use-texts.ts';
import { useWriting } from '../../findings/use-writing.ts';
import { useSubmissions } from '../use-submission.ts';
import CheckRow from './CheckRow.vue';
import FollowUpCard from './FollowUpCard.vue';
import { auditScreenTexts } from './texts.ts';

type Filter = AuditState | Grade | 'all';

const project = useProject();
const submissions = useSubmissions();
const writing = useWriting();
const say = useSay();
const t = useTexts(auditScreenTexts);
const words = useTexts(hitTexts);
const isInsisted = ref(false);
const chosenFilter = ref<Filter>();
const search = ref('');

const audit = computed(() => {
  const shown = submissions.chosen?.model;
  return shown && auditModel(model.schemes, project.stored, shown);
});
const checks = computed(() => audit.value?.checks ?? []);
const isLatest = computed(() => submissions.chosen === submissions.all.at(-1));
const faults = computed(() => (isLatest.value ? unraisedFaults(project.stored, checks.value) : []));
const countOf = (grade: Grade) => hitsOf(checks.value).filter((hit) => hit.grade === grade).length;

/** Until a model is resubmitted, it goes without saying that an open finding's hit remains. */
const toFollowUp = computed(() => {
  const all = isLatest.value ? followUps(project.stored, checks.value) : [];
  return submissions.all.length > 1 ? all : all.filter(({ progress }) => progress !== 'remains');
});

const filter = computed(() => chosenFilter.value ?? (hitsOf(checks.value).length > 0 ? 'raised' : 'all'));
const filters = computed(() =>
  (['all', ...AUDIT_STATES] as const).map((value) => {
    const label = value === 'all' ? t('filter.all') : labelAuditState(value);
    const count = checks.value.filter(({ state }) => value === 'all' || state === value).length;
    return { value, label: t('filter.option', { label, count }) };
  }),
);

function narrowed(check: AuditCheck): AuditCheck | [] {
  if (filter.value === 'all' || filter.value === check.state) return check;
  const hits = check.hits.filter(({ grade }) => grade === filter.value);
  return hits.length > 0 ? { ...check, hits } : [];
}

function mentions({ title, clauseNumbers, hits }: AuditCheck, wanted: string): boolean {
  const parts = [title, ...clauseNumbers, ...hits.flatMap((hit) => [hit.title, hit.value])];
  return parts.some((part) => say(part).normalize().toLowerCase().includes(wanted));
}

const sections = computed(() => {
  const wanted = search.value.trim().normalize().toLowerCase();
  const shown = checks.value.flatMap(narrowed).filter((check) => !wanted || mentions(check, wanted));
  return [...Map.groupBy(shown, ({ section }) => say(section))];
});

function raiseFaults(): void {
  const hits = faults.value;
  writing.write((draft, moment) => hits.map((hit) => raiseHit(draft, hit, moment, say)));
}
</script>

<template>
  <div class="scroll">
    <EmptyState
      v-if="audit && !audit.isWanted && !isInsisted"
      :title="t('otherScheme', { scheme: audit.scheme.name })"
      :text="t('otherScheme.help')"
    >
      <button type="button" class="button" @click="isInsisted = true">{{ t('otherScheme.show') }}</button>
    </EmptyState>
    <div v-else-if="audit && submissions.chosen" class="page stack">
      <section class="card padded stack tight" :aria-label="words('audit')">
        <div class="row wrap">
          <button
            v-for="grade in GRADES"
            :key="grade"
            type="button"
            class="button count"
            :aria-pressed="filter === grade"
            @click="chosenFilter = filter === grade ? undefined : grade"
          >
            <OutcomeMark :outcome="countOf(grade) > 0 ? GRADE_OUTCOMES[grade] : 'not-applicable'" :size="18">
              {{ words(`count.${grade}`, { count: countOf(grade) }) }}
            </OutcomeMark>
          </button>
          <span class="grow" />
          <button v-if="faults.length > 0" type="button" class="button primary" @click="raiseFaults">
            <Flag :size="16" aria-hidden="true" />{{ t('raiseFaults', { count: faults.length }) }}
          </button>
        </div>
        <p class="muted small">{{ say(audit.basis) }} {{ words('grading') }}</p>
        <p v-if="!isLatest" class="callout" data-tone="incomplete">{{ t('earlier') }}</p>
      </section>
      <FollowUpCard v-if="toFollowUp.length > 0" :follow-ups="toFollowUp" :model-label="submissions.chosen.label" />
      <div class="row wrap">
        <SegmentedChoice
          :label="t('filter.label')"
          :options="filters"
          :chosen="filter"
          @choose="chosenFilter = $event"
          @clear="chosenFilter = 'all'"
        />
        <input
          v-model="search"
          type="search"
          class="control search"
          :aria-label="t('search')"
          :placeholder="t('search')"
        />
      </div>
      <section v-for="[title, own] in sections" :key="title" class="card" :aria-label="title">
        <h2 class="card-head">{{ title }}</h2>
        <ul class="ruled">
          <CheckRow v-for="check in own" :key="check.id" :check="check" :can-raise="isLatest" />
        </ul>
      </section>
      <EmptyState v-if="sections.length === 0" :title="t('noMatch')" />
    </div>
  </div>
</template>

<style scoped>
.count {
  font-size: var(--text-l);
}

.count[aria-pressed='true'] {
  border-color: var(--accent);
  background: var(--accent-soft);
}

.search {
  flex: 1 1 140px;
}
</style>
