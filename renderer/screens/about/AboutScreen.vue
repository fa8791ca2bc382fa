<script setup lang="ts">
import { ArrowLeft } from '@lucide/vue';
import { useFetch } from '@vueuse/core';
import { computed, ref } from 'vue';
import { RouterLink } from 'vue-router';
import { version } from '../../../package.json';
import BrandMark from '../../shell/BrandMark.vue';
import { useTexts } from '../../use-texts.ts';
import NoticeRow from './NoticeRow.vue';
import { NOTICES_FILE, type Notice } from './notices.ts';
import { aboutTexts } from './texts.ts';

const NOTES: Partial<Record<string, keyof typeof aboutTexts.patterns.en>> = {
  '@expo-google-fonts/noto-sans': 'documentFont',
  '@expo-google-fonts/noto-sans-jp': 'documentFont',
  '@expo-google-fonts/noto-sans-kr': 'documentFont',
  '@fontsource-variable/inter': 'screenFont',
  'better-sqlite3': 'sqlite',
  electron: 'electron',
  'libheif-js': 'libheif',
  'node-forge': 'forge',
};

const t = useTexts(aboutTexts);
const { data: notices, error } = useFetch(`/${NOTICES_FILE}`).json<Notice[]>();
const search = ref('');

function noteOn({ name }: Notice): string | undefined {
  const key = NOTES[name];
  return key && t(key);
}

const shown = computed(() => {
  const words = search.value.toLowerCase().split(/\s+/);
  return (notices.value ?? []).filter((notice) => {
    const line = [notice.name, notice.licence, noteOn(notice)].join(' ').toLowerCase();
    return words.every((word) => line.includes(word));
  });
});
</script>

<template>
  <main class="scroll">
    <div class="page stack">
      <div class="row">
        <RouterLink :to="{ name: 'settings' }" class="button quiet icon" :aria-label="t('back')">
          <ArrowLeft :size="18" aria-hidden="true" />
        </RouterLink>
        <h1>{{ t('title') }}</h1>
      </div>
      <section class="card padded stack">
        <div class="stack tight">
          <div class="row">
            <BrandMark />
            <span class="tag">{{ t('version', { version }) }}</span>
          </div>
          <p class="muted">{{ t('purpose') }}</p>
        </div>
        <div>
          <h2>{{ t('data') }}</h2>
          <p class="muted">{{ t('dataHelp') }}</p>
        </div>
      </section>
      <section class="card">
        <div class="padded stack tight">
          <div class="row">
            <h2 class="grow">{{ t('licences') }}</h2>
            <span v-if="notices" class="muted small" role="status">
              {{ t('shown', { shown: shown.length, total: notices.length }) }}
            </span>
          </div>
          <p v-if="error" class="problem" role="alert">{{ t('cannotLoad') }}</p>
          <input
            v-else
            v-model="search"
            type="search"
            class="control"
            :placeholder="t('search')"
            :aria-label="t('search')"
          />
        </div>
        <ul class="ruled">
          <li v-for="notice in shown" :key="`${notice.name} ${notice.version}`">
            <NoticeRow :notice="notice" :note="noteOn(notice)" />
          </li>
        </ul>
      </section>
    </div>
  </main>
</template>

<style scoped>
.page {
  max-width: 760px;
}
</style>
