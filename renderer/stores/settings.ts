import { defineStore } from 'pinia';
import { computed, shallowRef, watchEffect } from 'vue';
import type { Catalogue } from '../../core/base/messages.ts';
import { createTranslator } from '../../core/base/translator.ts';
import { CORE_TEXTS } from '../../core/product.ts';
import type { Settings } from '../../electron/services/settings.ts';
import { api, ask } from '../api/client.ts';

const textModules = import.meta.glob<Record<string, Catalogue>>('../**/texts.ts', { eager: true });
const catalogues = [...CORE_TEXTS, ...Object.values(textModules).flatMap((module) => Object.values(module))];

export const useSettings = defineStore('settings', () => {
  const values = shallowRef<Settings>();
  const language = computed(() => values.value?.language);
  const units = computed(() => values.value?.units);
  const translator = computed(() => createTranslator(catalogues, { language: language.value, units: units.value }));

  watchEffect(() => {
    document.documentElement.dataset.theme = values.value?.theme;
    document.documentElement.lang = translator.value.language;
  });

  async function load(): Promise<void> {
    values.value = await ask(api.settings.$get());
  }

  async function change(part: Partial<Settings>): Promise<void> {
    values.value = await ask(api.settings.$patch({ json: part }));
  }

  return { values, translator, load, change };
});
