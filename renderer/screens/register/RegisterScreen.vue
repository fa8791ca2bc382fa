<script setup lang="ts">
import { ArrowLeft, ChevronLeft, ChevronRight, Sheet } from '@lucide/vue';
import { computed, ref } from 'vue';
import { RouterLink } from 'vue-router';
import { CERTIFICATE_STATES } from '../../../core/review/register/entries.ts';
import { registerTexts } from '../../../core/review/register/texts.ts';
import type { CertificateRow } from '../../../electron/services/register.ts';
import { api, ask } from '../../api/client.ts';
import { deliver } from '../../api/deliver.ts';
import EmptyState from '../../components/EmptyState.vue';
import SegmentedChoice from '../../components/SegmentedChoice.vue';
import { useNotices } from '../../stores/notices.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import CertificateMark from './CertificateMark.vue';
import CertificateSheet from './CertificateSheet.vue';
import { registerScreenTexts } from './texts.ts';
import { PAGE_SIZE, useRegister } from './use-register.ts';

const notices = useNotices();
const say = useSay();
const t = useTexts(registerScreenTexts);
const register = useTexts(registerTexts);
const { query, filter, page, refresh } = useRegister();
const chosenKey = ref<string>();
const keyOf = ({ projectId, id }: CertificateRow) => `${projectId} ${id}`;
const current = computed(() => page.value?.rows.find((row) => keyOf(row) === chosenKey.value) ?? page.value?.rows[0]);
const states = computed(() => [
  { value: 'all' as const, label: t('all') },
  ...CERTIFICATE_STATES.map((value) => ({ value, label: register(`state.${value}`) })),
]);

async function exportSheet(): Promise<void> {
  const delivery = await ask(api.register.export.$post({ json: filter.value }));
  deliver(delivery);
  if (delivery.kind === 'done') notices.tell(t('exported'));
}

/** One stop for Tab, and the arrow keys within it. */
function step({ target }: KeyboardEvent, towards: 'previousElementSibling' | 'nextElementSibling'): void {
  const neighbour = target instanceof HTMLElement ? target[towards] : null;
  if (!(neighbour instanceof HTMLElement)) return;
  neighbour.focus();
  neighbour.click();
}
</script>

<template>
  <main class="register">
    <header class="row">
      <RouterLink class="button quiet icon" :to="{ name: 'projects' }" :aria-label="t('back')">
        <ArrowLeft :size="18" aria-hidden="true" />
      </RouterLink>
      <h1 class="grow">{{ register('title') }}</h1>
      <SegmentedChoice :label="t('show')" :options="states" :chosen="query.state" @choose="query.state = $event" />
      <button type="button" class="button" :disabled="!current" @click="exportSheet">
        <Sheet :size="16" aria-hidden="true" />{{ t('export') }}
      </button>
    </header>
    <div class="index">
      <input
        v-model="query.search"
        type="search"
        class="control"
        maxlength="200"
        :placeholder="t('search')"
        :aria-label="t('search')"
      />
      <div
        class="scroll"
        role="group"
        :aria-label="t('list')"
        @keydown.up.prevent="step($event, 'previousElementSibling')"
        @keydown.down.prevent="step($event, 'nextElementSibling')"
      >
        <button
          v-for="row in page?.rows"
          :key="keyOf(row)"
          type="button"
          class="nav-item"
          :aria-current="row === current"
          :tabindex="row === current ? 0 : -1"
          @click="chosenKey = keyOf(row)"
        >
          <span class="row wrap title">
            <span class="figure number">{{ row.number }}</span>
            <CertificateMark class="small" :certificate="row" />
          </span>
          <span class="row muted small detail">
            <span class="grow clip">{{ row.projectName }}</span>
            <span class="figure">{{ say({ day: row.issuedAt }) }}</span>
          </span>
        </button>
      </div>
      <div v-if="page && page.total > PAGE_SIZE" class="row">
        <span class="grow muted figure">
          {{ t('range', { first: query.offset + 1, last: query.offset + page.rows.length, total: page.total }) }}
        </span>
        <button
          type="button"
          class="button icon"
          :aria-label="t('previous')"
          :disabled="query.offset === 0"
          @click="query.offset -= PAGE_SIZE"
        >
          <ChevronLeft :size="18" aria-hidden="true" />
        </button>
        <button
          type="button"
          class="button icon"
          :aria-label="t('next')"
          :disabled="query.offset + PAGE_SIZE >= page.total"
          @click="query.offset += PAGE_SIZE"
        >
          <ChevronRight :size="18" aria-hidden="true" />
        </button>
      </div>
    </div>
    <CertificateSheet v-if="current" :key="keyOf(current)" :certificate="current" @revoked="refresh" />
    <EmptyState v-else-if="page && (query.search || filter.state)" :title="t('noMatch')" />
    <EmptyState v-else-if="page" :title="t('none')" :text="t('noneHelp')" />
  </main>
</template>

<style scoped>
.register {
  display: grid;
  grid-template: 56px minmax(0, 1fr) / minmax(280px, 420px) minmax(0, 1fr);
  height: 100%;
  min-height: 0;
}

header {
  grid-column: 1 / -1;
  padding: 0 var(--s4) 0 var(--s2);
  border-bottom: 1px solid var(--line);
  background: var(--surface);
}

.index {
  display: flex;
  flex-direction: column;
  gap: var(--s2);
  padding: var(--s2);
  border-right: 1px solid var(--line);
  background: var(--surface);
}

.index > .scroll {
  flex: 1;
}

.nav-item {
  display: block;
  width: 100%;
  padding-block: var(--s2);
}

.title {
  justify-content: space-between;
  row-gap: 0;
}

/* Never clipped: numbers differ in their last digits. */
.number {
  overflow-wrap: anywhere;
  font-weight: 600;
}

.detail {
  font-weight: 400;
}
</style>
