<script setup lang="ts">
import { computed } from 'vue';
import SegmentedChoice from '../components/SegmentedChoice.vue';
import { useSettings } from '../stores/settings.ts';
import { useTexts } from '../use-texts.ts';
import { shellTexts } from './texts.ts';

const settings = useSettings();
const t = useTexts(shellTexts);
const options = computed(() => (['si', 'us'] as const).map((value) => ({ value, label: t(value) })));
</script>

<template>
  <SegmentedChoice
    :label="t('units')"
    :options="options"
    :chosen="settings.values?.units"
    @choose="(units) => settings.change({ units })"
  />
</template>
