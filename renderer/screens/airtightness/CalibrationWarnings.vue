<script setup lang="ts">
import { Flag } from '@lucide/vue';
import { computed } from 'vue';
import type { Check } from '../../../core/physics/airtightness/types.ts';
import { anchoredAt } from '../../../core/review/anchor.ts';
import { LONGEST_LINE } from '../../../core/review/check-value.ts';
import { readField } from '../../../core/review/fields.ts';
import { finding, findings } from '../../../core/review/findings/fields.ts';
import { raiseFinding } from '../../../core/review/findings/write.ts';
import type { Thing } from '../../../core/review/project.ts';
import { useAside } from '../../stores/aside.ts';
import { useProject } from '../../stores/project.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import { useWriting } from '../findings/use-writing.ts';
import { airtightnessScreenTexts } from './texts.ts';

const { test, checks } = defineProps<{ test: Thing; checks: readonly Check[] }>();
const project = useProject();
const aside = useAside();
const writing = useWriting();
const say = useSay();
const t = useTexts(airtightnessScreenTexts);
const anchor = computed(() => ({ thingId: test.id }));

const warnings = computed(() => {
  const titles = anchoredAt(project.stored, findings, anchor.value).map((one) => readField(one, finding.title));
  return checks
    .filter(({ id, state }) => id === 'calibration' && state === 'not-met')
    .map(({ reason }) => {
      const title = say(reason).slice(0, LONGEST_LINE).toWellFormed().trim();
      return { reason, title, isRaised: titles.includes(title) };
    });
});

function openFinding(title: string, isRaised: boolean): void {
  const wanted = { anchor: anchor.value, title, text: '', blocking: true };
  if (!isRaised) writing.write((draft, moment) => raiseFinding(draft, wanted, moment));
  aside.open(anchor.value, 'finding');
}
</script>

<template>
  <ul v-if="warnings.length > 0" class="callout small stack tight" data-tone="incomplete">
    <li v-for="({ reason, title, isRaised }, index) in warnings" :key="index" class="row">
      <p class="grow">{{ say(reason) }}</p>
      <button type="button" class="button" @click="openFinding(title, isRaised)">
        <Flag :size="16" aria-hidden="true" />{{ t(isRaised ? 'showFinding' : 'raiseFinding') }}
      </button>
    </li>
  </ul>
</template>
