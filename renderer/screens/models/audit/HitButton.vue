<script setup lang="ts">
import { Flag } from '@lucide/vue';
import { computed } from 'vue';
import { findingOf, raiseHit } from '../../../../core/review/energy-models/hits/findings.ts';
import type { Hit } from '../../../../core/review/energy-models/hits/hit.ts';
import { useProject } from '../../../stores/project.ts';
import { useSay, useTexts } from '../../../use-texts.ts';
import { useWriting } from '../../findings/use-writing.ts';
import FindingLink from './FindingLink.vue';
import { auditScreenTexts } from './texts.ts';

const { hit } = defineProps<{ hit: Hit }>();
const project = useProject();
const writing = useWriting();
const say = useSay();
const t = useTexts(auditScreenTexts);
const finding = computed(() => findingOf(project.stored, hit));
</script>

<template>
  <FindingLink v-if="finding" :finding="finding" />
  <button
    v-else
    type="button"
    class="button"
    :aria-label="t('raise.label', { title: hit.title })"
    @click="writing.write((draft, moment) => raiseHit(draft, hit, moment, say))"
  >
    <Flag :size="16" aria-hidden="true" />{{ t('raise') }}
  </button>
</template>
