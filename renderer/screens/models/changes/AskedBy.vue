<script setup lang="ts">
import { computed } from 'vue';
import type { ReviewedChange } from '../../../../core/review/energy-models/changes/review.ts';
import { modelChangeTexts } from '../../../../core/review/energy-models/changes/texts.ts';
import { findings } from '../../../../core/review/findings/fields.ts';
import { labelFinding } from '../../../../core/review/findings/thread.ts';
import { listOf } from '../../../../core/review/project.ts';
import { useProject } from '../../../stores/project.ts';
import { useSay, useTexts } from '../../../use-texts.ts';
import FindingLink from '../audit/FindingLink.vue';

const { changes } = defineProps<{ changes: readonly ReviewedChange[]; name: string }>();
const emit = defineEmits<{ link: [changes: readonly ReviewedChange[], findingId: string | undefined] }>();
const project = useProject();
const say = useSay();
const t = useTexts(modelChangeTexts);
const named = computed(() => new Set(changes.flatMap(({ askedBy, isLinked }) => (isLinked ? [] : askedBy))));
const others = computed(() => changes.filter(({ isLinked, isUnasked }) => isLinked || isUnasked));
const offered = computed(() => listOf(project.stored, findings.kind));
const linkedId = computed({
  get: () => (others.value.every(({ isLinked }) => isLinked) ? others.value[0]?.askedBy[0]?.id : '') ?? '',
  set: (id) => {
    emit('link', others.value, id || undefined);
  },
});
</script>

<template>
  <FindingLink v-for="finding in named" :key="finding.id" :finding="finding" />
  <template v-if="others.length > 0">
    <select
      v-if="offered.length > 0"
      v-model="linkedId"
      class="control"
      :class="{ unasked: linkedId === '' }"
      :aria-label="t('linkLabel', { item: name })"
    >
      <option value="">{{ t('unasked') }}</option>
      <option v-for="finding in offered" :key="finding.id" :value="finding.id">{{ say(labelFinding(finding)) }}</option>
    </select>
    <span v-else class="tag unasked">{{ t('unasked') }}</span>
  </template>
</template>

<style scoped>
select {
  width: 100%;
  text-overflow: ellipsis;
}

.unasked {
  background-color: var(--open-soft);
  color: var(--open);
}
</style>
