<script setup lang="ts">
import { useAsyncState } from '@vueuse/core';
import { computed, ref } from 'vue';
import { model } from '../../../core/product.ts';
import { checkPattern, formatNumber } from '../../../core/review/register/numbering.ts';
import { api, ask } from '../../api/client.ts';
import { useNotices } from '../../stores/notices.ts';
import { useSettings } from '../../stores/settings.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import { registerScreenTexts } from './texts.ts';

const PLACEHOLDERS = (['year', 'scheme', 'series', 'serial'] as const).map((name) => ({ name, code: `{${name}}` }));

const settings = useSettings();
const notices = useNotices();
const say = useSay();
const t = useTexts(registerScreenTexts);
const fetchSeries = async () => (await ask(api.register.series.$get())).series;
const { state: series } = useAsyncState(fetchSeries, '…', { onError: notices.report });
const typed = ref<string>();
const pattern = computed(() => (typed.value ?? settings.values?.numberPattern ?? '').trim());
const problem = computed(() => checkPattern(pattern.value));
const example = computed(() => {
  const schemeId = model.schemes[0]?.id ?? '';
  const request = { pattern: pattern.value, year: new Date().getFullYear(), schemeId, sample: false };
  return formatNumber(request, series.value, 1);
});

async function storePattern(): Promise<void> {
  if (!problem.value) await settings.change({ numberPattern: pattern.value });
}
</script>

<template>
  <section class="card padded stack">
    <h2>{{ t('settings') }}</h2>
    <label class="labelled">
      <span>{{ t('pattern') }}</span>
      <input
        class="control"
        spellcheck="false"
        :value="typed ?? pattern"
        :aria-invalid="problem !== undefined"
        @input="typed = ($event.target as HTMLInputElement).value"
        @change="storePattern"
      />
      <span v-if="problem" class="problem" role="alert">{{ say(problem) }}</span>
      <span v-else class="small prose">{{ t('example', { number: example }) }}</span>
    </label>
    <dl class="small">
      <template v-for="{ name, code } in PLACEHOLDERS" :key="name">
        <dt>
          <kbd>{{ code }}</kbd>
        </dt>
        <dd class="muted">{{ t(`placeholder.${name}`, { series }) }}</dd>
      </template>
    </dl>
    <label class="row">
      <input
        type="checkbox"
        :checked="settings.values?.requireSignOff"
        @change="settings.change({ requireSignOff: ($event.target as HTMLInputElement).checked })"
      />
      {{ t('requireSignOff') }}
    </label>
  </section>
</template>

<style scoped>
dl {
  display: grid;
  grid-template-columns: auto 1fr;
  gap: var(--s1) var(--s3);
}
</style>
