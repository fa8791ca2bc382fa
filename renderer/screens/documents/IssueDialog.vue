<script setup lang="ts">
import { computed, ref, shallowRef } from 'vue';
import { RouterLink } from 'vue-router';
import { model } from '../../../core/product.ts';
import { building } from '../../../core/review/building.ts';
import { labelCell } from '../../../core/review/describe-change.ts';
import type { Evaluation } from '../../../core/review/evaluate.ts';
import type { Target } from '../../../core/review/project.ts';
import { api, ApiError, ask } from '../../api/client.ts';
import BlockerList from '../../components/BlockerList.vue';
import ModalDialog from '../../components/ModalDialog.vue';
import { linkTo } from '../../links.ts';
import { useProject } from '../../stores/project.ts';
import { useRejected } from '../../stores/rejected.ts';
import { useSettings } from '../../stores/settings.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import { documentsTexts } from './texts.ts';

const { evaluation } = defineProps<{ evaluation: Evaluation; supersedes: string | undefined }>();
const emit = defineEmits<{ close: []; issued: [certificate: { id: string; number: string }] }>();
const project = useProject();
const settings = useSettings();
const rejected = useRejected();
const say = useSay();
const t = useTexts(documentsTexts);
const isBusy = ref(false);
const refusal = shallowRef<ApiError>();

const subject = computed(() => ({
  award: evaluation.award ?? evaluation.scheme.name,
  project: evaluation.facts.get(building.name) ?? '',
  reviewer: settings.values?.reviewerName ?? '',
  office: settings.values?.officeName ?? '',
}));

function labelOf({ thingId, key = '' }: Target): string {
  return say(labelCell(model, project.stored, { thingId, key, kind: project.stored.things.get(thingId)?.kind ?? '' }));
}

async function issue(): Promise<void> {
  isBusy.value = true;
  try {
    await project.drain();
    const json = { schemeId: evaluation.scheme.id };
    emit('issued', await ask(api.projects[':id'].certificates.$post({ param: project.param, json })));
  } catch (error) {
    if (!(error instanceof ApiError) || error.message === '') throw error;
    refusal.value = error;
  } finally {
    isBusy.value = false;
  }
}
</script>

<template>
  <ModalDialog
    v-if="!evaluation.certifiable"
    :title="t('refused')"
    :description="t('refusedBlockers')"
    @close="emit('close')"
  >
    <BlockerList class="reasons card scroll" :blockers="evaluation.blockers" />
  </ModalDialog>
  <ModalDialog
    v-else-if="rejected.inProject.length > 0"
    :title="t('refused')"
    :description="t('refusedRejected')"
    @close="emit('close')"
  >
    <ul class="reasons card scroll">
      <li v-for="({ target, text }, index) in rejected.inProject" :key="index" class="row">
        <RouterLink class="link-row grow" :to="linkTo(project.stored, target)">
          <span class="grow">{{ labelOf(target) }}</span>
          <span class="problem">{{ text }}</span>
        </RouterLink>
        <!-- The only way out for text in a field that no longer applies, and so is not on show. -->
        <button type="button" class="button quiet" @click="rejected.forget(target)">{{ t('discard') }}</button>
      </li>
    </ul>
  </ModalDialog>
  <ModalDialog v-else-if="refusal" :title="t('refused')" :description="refusal.message" @close="emit('close')">
    <ul class="reasons scroll">
      <li v-for="(detail, index) in refusal.details" :key="index">{{ detail }}</li>
    </ul>
  </ModalDialog>
  <ModalDialog
    v-else
    :title="t('issue')"
    :description="t('issueHelp')"
    :action="t('confirm')"
    :busy="isBusy"
    @close="emit('close')"
    @submit="issue"
  >
    <p class="prose">{{ t('issueFor', subject) }}</p>
    <p v-if="supersedes">{{ t('issueSupersedes', { number: supersedes }) }}</p>
  </ModalDialog>
</template>

<style scoped>
.reasons {
  max-height: 56vh;
}
</style>
