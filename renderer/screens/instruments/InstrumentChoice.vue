<script setup lang="ts">
import { computed } from 'vue';
import { readField } from '../../../core/review/fields.ts';
import { calibrationCheck } from '../../../core/review/instruments/calibration.ts';
import { instrument, labelInstrument } from '../../../core/review/instruments/fields.ts';
import type { Thing } from '../../../core/review/project.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import CalibrationMark from './CalibrationMark.vue';
import { instrumentsScreenTexts } from './texts.ts';

const { thing } = defineProps<{ thing: Thing; testDate: string | undefined }>();
const say = useSay();
const t = useTexts(instrumentsScreenTexts);
const until = computed(() => readField(thing, instrument.validUntil));
</script>

<template>
  <button type="button" class="link-row grow">
    <span class="grow">
      <strong class="prose">{{ say(labelInstrument(thing)) }}</strong>
      <br />
      <span class="muted small">{{ until ? t('validUntil', { until: { day: until } }) : t('noValidity') }}</span>
    </span>
    <CalibrationMark v-if="testDate" class="small" :state="calibrationCheck(thing, testDate).state" />
  </button>
</template>
