<script setup lang="ts">
import { describeState, type TableState } from '../../../core/review/office-tables/state.ts';
import type { OfficeTable } from '../../../core/review/office-tables/table.ts';
import { reviewTexts } from '../../../core/review/texts.ts';
import OutcomeMark from '../../components/OutcomeMark.vue';
import { useSay, useTexts } from '../../use-texts.ts';
import { officeTablesScreenTexts } from './texts.ts';

defineProps<{ table: OfficeTable; state: TableState }>();
const say = useSay();
const t = useTexts(officeTablesScreenTexts);
</script>

<template>
  <section class="card padded row">
    <div class="grow" role="status">
      <OutcomeMark v-if="state.state === 'confirmed'" outcome="pass">{{ t('confirmed') }}</OutcomeMark>
      <OutcomeMark v-else outcome="incomplete">{{ say(reviewTexts.say('note.unconfirmed')) }}</OutcomeMark>
      <p class="prose">{{ say(describeState(state)) }}</p>
      <p v-if="state.state !== 'confirmed'" class="muted small">{{ t('marked', { caveat: table.caveat }) }}</p>
    </div>
    <slot />
  </section>
</template>
