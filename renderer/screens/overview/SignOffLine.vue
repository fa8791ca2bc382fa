<script setup lang="ts">
import { describeSignOff, type SignOffState } from '../../../core/review/sign-off/state.ts';
import OutcomeMark from '../../components/OutcomeMark.vue';
import { useSay, useTexts } from '../../use-texts.ts';
import { overviewTexts } from './texts.ts';

const OUTCOMES = { none: 'incomplete', voided: 'incomplete', own: 'needs-decision', valid: 'pass' } as const;

defineProps<{ found: SignOffState }>();
const say = useSay();
const t = useTexts(overviewTexts);
</script>

<template>
  <div>
    <OutcomeMark :outcome="OUTCOMES[found.state]">{{ t(`signOff.${found.state}`) }}</OutcomeMark>
    <p>{{ say(describeSignOff(found)) }}</p>
    <p v-if="found.state !== 'none' && found.signOff.remark" class="muted prose">{{ found.signOff.remark }}</p>
  </div>
</template>
