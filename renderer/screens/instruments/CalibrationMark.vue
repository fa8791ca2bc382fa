<script setup lang="ts">
import type { CalibrationState } from '../../../core/review/instruments/calibration.ts';
import { instrumentTexts } from '../../../core/review/instruments/texts.ts';
import OutcomeMark from '../../components/OutcomeMark.vue';
import { useTexts } from '../../use-texts.ts';

defineProps<{ state: CalibrationState }>();
const t = useTexts(instrumentTexts);
const OUTCOMES = { 'in-date': 'pass', expired: 'fail', 'after-test': 'fail', unknown: 'incomplete' } as const;
</script>

<template>
  <OutcomeMark :outcome="OUTCOMES[state]" :size="14">{{ t(`state.${state}`) }}</OutcomeMark>
</template>
