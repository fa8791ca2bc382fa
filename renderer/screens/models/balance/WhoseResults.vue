<script setup lang="ts">
import type { Compared } from '../../../../core/review/balances/compare.ts';
import { ofReview } from '../../../../core/review/balances/fields.ts';
import { REVIEW } from '../../../../core/review/project.ts';
import { useProject } from '../../../stores/project.ts';
import { useReview } from '../../../stores/review.ts';
import { useSay, useTexts } from '../../../use-texts.ts';
import { balanceScreenTexts } from './texts.ts';

const { compared } = defineProps<{ compared: Compared }>();
const project = useProject();
const review = useReview();
const say = useSay();
const t = useTexts(balanceScreenTexts);

function attach(): void {
  const [id, resultsFor] = [review.scheme?.id, compared.submission?.id];
  if (id) project.build((draft) => draft.set({ id, kind: REVIEW }, ofReview, { resultsFor }));
}
</script>

<template>
  <div v-if="compared.isDetached" class="callout row" data-tone="incomplete">
    <p class="grow">{{ say(compared.remarks[0]) }}</p>
    <button type="button" class="button" @click="attach">{{ t('attach') }}</button>
  </div>
</template>
