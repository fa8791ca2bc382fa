<script setup lang="ts">
import { useAsyncState } from '@vueuse/core';
import { computed, reactive, ref, shallowRef } from 'vue';
import { Draft } from '../../../core/review/draft.ts';
import ModalDialog from '../../components/ModalDialog.vue';
import { useProject } from '../../stores/project.ts';
import { useReview } from '../../stores/review.ts';
import { useTexts } from '../../use-texts.ts';
import { fetchLibrary } from '../office-tables/use-library.ts';
import { setUpReview, takeOfficeTables, type Choices } from '../projects/review-setup.ts';
import SchemeQuestions from '../projects/SchemeQuestions.vue';
import { reviewsTexts } from './texts.ts';
import { useReviews } from './use-reviews.ts';

const emit = defineEmits<{ close: [] }>();
const project = useProject();
const review = useReview();
const t = useTexts(reviewsTexts);
const { addable, fetchCertificates } = useReviews();
const { state: certificates } = useAsyncState(fetchCertificates, []);

/** The schemes of one country share their stage, and one of them is the likeliest to be wanted. */
const scheme = shallowRef(addable.value.find(({ stage }) => stage === review.scheme?.stage) ?? addable.value[0]);
const choices = reactive<Choices>({});
const isBusy = ref(false);
const questions = computed(() => {
  const trial = new Draft(project.stored, () => crypto.randomUUID(), project.stamp());
  return scheme.value ? setUpReview(trial, scheme.value, choices) : [];
});

async function add(): Promise<void> {
  const chosen = scheme.value;
  if (!chosen) return;
  isBusy.value = true;
  const library = await fetchLibrary().finally(() => (isBusy.value = false));
  project.build((draft) => {
    setUpReview(draft, chosen, choices);
    takeOfficeTables(draft, chosen, library);
  });
  review.chosenId = chosen.id;
  emit('close');
}
</script>

<template>
  <ModalDialog
    :title="t('add')"
    :description="t('addHelp')"
    :action="t('addAction')"
    :busy="isBusy"
    @close="emit('close')"
    @submit="add"
  >
    <SchemeQuestions
      v-model="scheme"
      :schemes="addable"
      :questions="questions"
      @answer="(key, option) => (choices[key] = option)"
    />
    <p v-if="certificates.length > 0" class="callout" data-tone="incomplete">{{ t('alreadyIssued') }}</p>
  </ModalDialog>
</template>
