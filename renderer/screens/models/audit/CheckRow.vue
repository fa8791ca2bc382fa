<script setup lang="ts">
import { RouterLink } from 'vue-router';
import { labelAuditState, outcomeOf, type AuditCheck } from '../../../../core/review/energy-models/hits/hit.ts';
import { reviewTexts } from '../../../../core/review/texts.ts';
import OutcomeMark from '../../../components/OutcomeMark.vue';
import { linkTo } from '../../../links.ts';
import { useProject } from '../../../stores/project.ts';
import { useSay, useTexts } from '../../../use-texts.ts';
import HitCard from './HitCard.vue';
import { auditScreenTexts } from './texts.ts';

defineProps<{ check: AuditCheck; canRaise: boolean }>();
const project = useProject();
const say = useSay();
const t = useTexts(auditScreenTexts);
</script>

<template>
  <li class="check" :data-rule="check.number">
    <span class="muted figure">{{ check.number }}</span>
    <p>
      {{ say(check.title) }}
      <span class="muted small figure" :title="say(check.clause)">{{ `§ ${check.clauseNumbers.join(', ')}` }}</span>
    </p>
    <OutcomeMark :outcome="outcomeOf(check)">{{ say(labelAuditState(check.state)) }}</OutcomeMark>
    <div class="detail">
      <HitCard v-for="hit in check.hits" :key="hit.id" :hit="hit" :can-raise="canRaise" />
      <p v-for="({ label, target }, index) in check.gaps" :key="index" class="gap small prose">
        {{ say(label) }}
        <RouterLink v-if="target" :to="linkTo(project.stored, target)">{{ t('enter') }}</RouterLink>
      </p>
      <p v-if="check.remarks.length > 0" class="muted small prose">{{ check.remarks.map(say).join(' ') }}</p>
      <p v-for="{ kind, text } in check.notes" :key="text.id" class="muted small">
        <span class="tag">{{ say(reviewTexts.say(`note.${kind}`)) }}</span> {{ say(text) }}
      </p>
    </div>
  </li>
</template>

<style scoped>
.check {
  display: grid;
  grid-template-columns: 20px minmax(0, 1fr) auto;
  align-items: start;
  column-gap: var(--s3);
  padding: var(--s2) var(--s4);
}

.check > p > span {
  margin-inline-start: var(--s1);
}

.detail {
  display: grid;
  grid-column: 2 / -1;
  grid-template-columns: minmax(0, 1fr);
  gap: var(--s1);
}

.detail:has(.hit) {
  padding-block: var(--s2) var(--s1);
}

.gap {
  color: var(--open);
}
</style>
