<script setup lang="ts">
import { computed } from 'vue';
import type { Message } from '../../../../core/base/messages.ts';
import { closeMended, reopenHit, type FollowUp } from '../../../../core/review/energy-models/hits/audit.ts';
import type { Hit } from '../../../../core/review/energy-models/hits/hit.ts';
import { numberOf, titleOf } from '../../../../core/review/findings/thread.ts';
import type { Thing } from '../../../../core/review/project.ts';
import OutcomeMark from '../../../components/OutcomeMark.vue';
import { useSay, useTexts } from '../../../use-texts.ts';
import { useWriting } from '../../findings/use-writing.ts';
import FindingLink from './FindingLink.vue';
import { auditScreenTexts } from './texts.ts';

const OUTCOMES = { gone: 'pass', unconfirmed: 'incomplete', remains: 'fail', 'closed-early': 'fail' } as const;

const { followUps, modelLabel } = defineProps<{ followUps: readonly FollowUp[]; modelLabel: Message }>();
const writing = useWriting();
const say = useSay();
const t = useTexts(auditScreenTexts);
const mended = computed(() => followUps.filter(({ progress }) => progress === 'gone').map(({ finding }) => finding));

function close(findings: readonly Thing[]): void {
  writing.write((draft, moment) => {
    for (const finding of findings) closeMended(draft, finding, modelLabel, moment, say);
  });
}

function reopen(finding: Thing, hit: Hit): void {
  writing.write((draft, moment) => reopenHit(draft, finding, hit, moment, say));
}
</script>

<template>
  <section class="card" :aria-label="t('followUp')">
    <header class="card-head">
      <h2 class="grow">{{ t('followUp') }}</h2>
      <button v-if="mended.length > 1" type="button" class="button" @click="close(mended)">
        {{ t('closeAll', { count: mended.length }) }}
      </button>
    </header>
    <ul class="ruled">
      <li v-for="{ finding, progress, hit } in followUps" :key="finding.id">
        <FindingLink :finding="finding" />
        <div>
          <p class="prose">{{ say(titleOf(finding)) }}</p>
          <OutcomeMark :outcome="OUTCOMES[progress]" :size="14" class="small">
            {{ t(`progress.${progress}`) }}
          </OutcomeMark>
        </div>
        <button
          v-if="progress === 'gone'"
          type="button"
          class="button"
          :aria-label="t('close.label', { number: numberOf(finding) })"
          @click="close([finding])"
        >
          {{ t('close') }}
        </button>
        <button
          v-else-if="progress === 'closed-early' && hit"
          type="button"
          class="button"
          :aria-label="t('reopen.label', { number: numberOf(finding) })"
          @click="reopen(finding, hit)"
        >
          {{ t('reopen') }}
        </button>
      </li>
    </ul>
  </section>
</template>

<style scoped>
li {
  display: grid;
  grid-template-columns: minmax(168px, max-content) minmax(0, 1fr) auto;
  align-items: center;
  gap: var(--s3);
  padding: var(--s2) var(--s4);
}
</style>
