<script setup lang="ts">
import { useBase64, useFileDialog } from '@vueuse/core';
import { useNotices } from '../../stores/notices.ts';
import { useSettings } from '../../stores/settings.ts';
import { useTexts } from '../../use-texts.ts';
import { settingsTexts } from './texts.ts';

const settings = useSettings();
const notices = useNotices();
const t = useTexts(settingsTexts);
const picker = useFileDialog({ accept: 'image/png,image/jpeg', multiple: false, reset: true });

async function setLogo(file: File): Promise<void> {
  await settings.change({ logo: await useBase64(file).execute() });
}

picker.onChange((files) => {
  if (files?.[0]) setLogo(files[0]).catch(notices.report);
});
</script>

<template>
  <div class="labelled" role="group" :aria-label="t('logo')">
    <span>{{ t('logo') }}</span>
    <div class="row">
      <img v-if="settings.values?.logo" :src="settings.values.logo" :alt="t('logo')" />
      <button type="button" class="button" @click="picker.open()">{{ t('chooseLogo') }}</button>
      <button v-if="settings.values?.logo" type="button" class="button" @click="settings.change({ logo: null })">
        {{ t('removeLogo') }}
      </button>
      <span class="muted small">{{ t('logoHelp') }}</span>
    </div>
  </div>
</template>

<style scoped>
img {
  max-width: 160px;
  max-height: 56px;
  padding: var(--s1);
  border-radius: 4px;
  background: white;
}
</style>
