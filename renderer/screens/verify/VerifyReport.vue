<script setup lang="ts">
import { FlaskConical, OctagonX, ShieldCheck, TriangleAlert, UserRoundSearch } from '@lucide/vue';
import type { Report } from '../../../electron/signing/report.ts';
import OutcomeMark from '../../components/OutcomeMark.vue';
import { useTexts } from '../../use-texts.ts';
import { verifyTexts } from './texts.ts';

defineProps<{ report: Report; fileName: string }>();
const emit = defineEmits<{ trust: [] }>();
const t = useTexts(verifyTexts);
const ICONS = {
  pass: ShieldCheck,
  fail: OctagonX,
  incomplete: UserRoundSearch,
  'needs-decision': TriangleAlert,
  'not-applicable': FlaskConical,
};
</script>

<template>
  <section class="verdict row" :data-tone="report.tone">
    <component :is="ICONS[report.tone]" :size="40" aria-hidden="true" />
    <div class="grow">
      <h2 class="prose">{{ report.headline }}</h2>
      <p>{{ report.summary }}</p>
      <p v-if="report.sampleNote">
        <strong>{{ report.sampleNote }}</strong>
      </p>
    </div>
  </section>
  <div class="findings">
    <dl class="card checks">
      <div v-for="check in report.checks" :key="check.id" class="line">
        <dt>
          <OutcomeMark :outcome="check.tone">{{ check.label }}</OutcomeMark>
        </dt>
        <dd>
          <p>{{ check.text }}</p>
          <p v-for="(detail, index) in check.details" :key="index" class="muted small">{{ detail }}</p>
          <button v-if="check.id === 'key' && report.keyToTrust" type="button" class="button" @click="emit('trust')">
            {{ t('trust') }}
          </button>
        </dd>
      </div>
    </dl>
    <section class="card padded stack tight">
      <h2 v-if="report.facts.length > 0">{{ report.factsTitle }}</h2>
      <p class="muted small">{{ fileName }}</p>
      <dl class="stack tight">
        <div v-for="{ label, value } in report.facts" :key="label" class="line">
          <dt class="muted">{{ label }}</dt>
          <dd class="prose">{{ value }}</dd>
        </div>
      </dl>
    </section>
  </div>
</template>

<style scoped>
.verdict {
  gap: var(--s4);
  padding: var(--s4) var(--s5);
  border: 2px solid var(--tone);
  border-radius: var(--radius);
  background: var(--tone-soft);
}

.verdict :is(h2, svg) {
  color: var(--tone);
  font-size: var(--text-xl);
}

.findings {
  display: grid;
  grid-template-columns: minmax(0, 3fr) minmax(0, 2fr);
  align-items: start;
  gap: var(--s4);
}

.line {
  display: grid;
  grid-template-columns: 7.5rem minmax(0, 1fr);
  gap: var(--s3);
}

.checks .line {
  padding: var(--s3) var(--s4);
}

.checks .line + .line {
  border-top: 1px solid var(--line);
}

dd .button {
  margin-top: var(--s2);
}

@media (width < 860px) {
  .findings {
    grid-template-columns: minmax(0, 1fr);
  }
}
</style>
