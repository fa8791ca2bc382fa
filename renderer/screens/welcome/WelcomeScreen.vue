<script setup lang="ts">
import { computed, onMounted, reactive, ref, useTemplateRef } from 'vue';
import type { Language } from '../../../core/base/messages.ts';
import { TRANSLATIONS } from '../../../core/base/translations/index.ts';
import type { UnitSystem } from '../../../core/base/units.ts';
import { model } from '../../../core/product.ts';
import { api, ask } from '../../api/client.ts';
import SegmentedChoice from '../../components/SegmentedChoice.vue';
import BrandMark from '../../shell/BrandMark.vue';
import { shellTexts } from '../../shell/texts.ts';
import { useSettings } from '../../stores/settings.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import RestoreDialog from '../backups/RestoreDialog.vue';
import LanguageChoice from '../settings/LanguageChoice.vue';
import { settingsTexts } from '../settings/texts.ts';
import { welcomeTexts } from './texts.ts';

const NAMES = ['reviewerName', 'officeName'] as const;

const settings = useSettings();
const say = useSay();
const t = useTexts(welcomeTexts);
const setting = useTexts(settingsTexts);
const form = useTemplateRef<HTMLFormElement>('form');
const { language, region } = new Intl.Locale(navigator.language);
const names = reactive({ reviewerName: '', officeName: '' });
const units = ref<UnitSystem>(region === 'US' ? 'us' : 'si');
const wantsSamples = ref(true);
const wasSubmitted = ref(false);
const isRestoring = ref(false);
const isBusy = ref(false);
const sampleCount = model.schemes.flatMap((scheme) => scheme.samples).length;
const unitOptions = computed(() =>
  (['si', 'us'] as const).map((value) => ({ value, label: say(shellTexts.say(value)) })),
);
const lacks = (name: keyof typeof names) => names[name].trim() === '';

async function start(): Promise<void> {
  wasSubmitted.value = true;
  if (NAMES.some(lacks)) return;
  isBusy.value = true;
  try {
    const paper = region === 'US' || region === 'CA' ? 'letter' : 'a4';
    // The name goes first, since the samples are logged under it. The screen changes once both are in.
    await ask(api.settings.$patch({ json: { ...names, units: units.value, paper } }));
    if (wantsSamples.value) await ask(api.samples.$post({ json: {} }));
    await settings.load();
  } finally {
    isBusy.value = false;
  }
}

onMounted(() => {
  form.value?.querySelector('input')?.focus();
  if (settings.values?.language === 'en' && language in TRANSLATIONS)
    void settings.change({ language: language as Language });
});
</script>

<template>
  <main class="scroll welcome">
    <form ref="form" class="card stack" novalidate @submit.prevent="start">
      <BrandMark />
      <div class="stack tight">
        <h1>{{ t('title') }}</h1>
        <p class="muted">{{ t('why') }}</p>
      </div>
      <LanguageChoice />
      <label v-for="name in NAMES" :key="name" class="labelled">
        <span>{{ setting(name) }}</span>
        <input v-model="names[name]" class="control" required :aria-invalid="wasSubmitted && lacks(name)" />
        <span v-if="wasSubmitted && lacks(name)" class="problem" role="alert">{{ setting('required') }}</span>
      </label>
      <div class="labelled">
        <span>{{ setting('units') }}</span>
        <SegmentedChoice :label="setting('units')" :options="unitOptions" :chosen="units" @choose="units = $event" />
      </div>
      <label class="samples">
        <input v-model="wantsSamples" type="checkbox" />
        <span>
          <strong>{{ t('samples') }}</strong>
          <span class="muted small">{{ t('samplesHelp', { count: sampleCount }) }}</span>
        </span>
      </label>
      <button type="submit" class="button primary" :disabled="isBusy">{{ t('start') }}</button>
      <button type="button" class="button quiet" @click="isRestoring = true">{{ t('restore') }}</button>
    </form>
    <RestoreDialog v-if="isRestoring" @close="isRestoring = false" />
  </main>
</template>

<style scoped>
.welcome {
  display: grid;
  place-items: center;
  padding: var(--s4);
}

form {
  width: min(460px, 100%);
  padding: var(--s5);
}

.samples {
  display: flex;
  gap: var(--s3);
}

.samples .small {
  display: block;
}
</style>
