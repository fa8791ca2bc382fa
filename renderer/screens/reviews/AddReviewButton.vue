<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { ref } from 'vue';
import { useTexts } from '../../use-texts.ts';
import AddReviewDialog from './AddReviewDialog.vue';
import { reviewsTexts } from './texts.ts';
import { useReviews } from './use-reviews.ts';

const t = useTexts(reviewsTexts);
const { addable } = useReviews();
const isAdding = ref(false);
</script>

<template>
  <button v-if="addable.length > 0" type="button" class="button" @click="isAdding = true">
    <Plus :size="16" aria-hidden="true" />{{ t('add') }}
  </button>
  <AddReviewDialog v-if="isAdding" @close="isAdding = false" />
</template>
