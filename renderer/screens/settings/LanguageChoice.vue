<script setup lang="ts">
import type { Language } from '../../../core/base/messages.ts';
import { TRANSLATIONS } from '../../../core/base/translations/index.ts';
import SegmentedChoice from '../../components/SegmentedChoice.vue';
import { useSettings } from '../../stores/settings.ts';
import { useTexts } from '../../use-texts.ts';
import { settingsTexts } from './texts.ts';

const settings = useSettings();
const t = useTexts(settingsTexts);

/** Each under its own name, for those who cannot read the one on show. */
const options = (['en', ...Object.keys(TRANSLATIONS)] as Language[]).map((value) => {
  const name = new Intl.DisplayNames(value, { type: 'language' }).of(value) ?? value;
  return { value, label: name.charAt(0).toUpperCase() + name.slice(1) };
});
</script>

<template>
  <div class="labelled">
    <span>{{ t('language') }}</span>
    <SegmentedChoice
      :label="t('language')"
      :options="options"
      :chosen="settings.values?.language"
      @choose="(language) => settings.change({ language })"
    />
    <p class="muted small">{{ t('languageHelp') }}</p>
  </div>
</template>
