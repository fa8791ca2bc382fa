<script setup lang="ts">
import { computed } from 'vue';
import { quantity } from '../../../../core/base/quantity.ts';
import type { Compared } from '../../../../core/review/balances/compare.ts';
import { describeOrigin, specificFigures } from '../../../../core/review/balances/figures.ts';
import { balanceTexts } from '../../../../core/review/balances/texts.ts';
import { useSay, useTexts } from '../../../use-texts.ts';

const { compared } = defineProps<{ compared: Compared }>();
const say = useSay();
const t = useTexts(balanceTexts);
const figures = computed(() => specificFigures(compared.balance));
const area = computed(() => quantity(compared.balance.input?.floorAreaM2 ?? 0, 'm2'));
</script>

<template>
  <section class="card padded stack tight">
    <h2>{{ t('perArea', { area }) }}</h2>
    <dl>
      <div v-for="{ label, ours, bound } in figures" :key="label.id">
        <dt class="muted">{{ say(label) }}</dt>
        <dd class="figure ours">{{ say(ours ?? '–') }}</dd>
        <dd v-if="bound" class="muted small">{{ t('unshaded', { bound }) }}</dd>
      </div>
    </dl>
    <p class="muted small">
      {{ say(describeOrigin(compared)) }} {{ t('scope') }} {{ figures.some(({ bound }) => bound) ? t('bound') : '' }}
    </p>
  </section>
</template>

<style scoped>
dl {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(190px, 1fr));
  gap: var(--s3);
  margin: 0;
}

dd {
  margin: 0;
}

.ours {
  font-size: 1.25em;
  font-weight: 650;
}
</style>
