<script setup lang="ts">
import { ChevronRight } from '@lucide/vue';
import { computed } from 'vue';
import { RouterLink } from 'vue-router';
import { BLOCKER_OUTCOMES, type Blocker } from '../../core/review/blockers.ts';
import { reviewTexts } from '../../core/review/texts.ts';
import { linkToBlocker } from '../links.ts';
import { useProject } from '../stores/project.ts';
import { useSay, useTexts } from '../use-texts.ts';
import OutcomeMark from './OutcomeMark.vue';

const { blockers } = defineProps<{ blockers: readonly Blocker[] }>();
const project = useProject();
const say = useSay();
const t = useTexts(reviewTexts);
const groups = computed(() => Map.groupBy(blockers, ({ kind }) => kind));
</script>

<template>
  <div class="ruled">
    <section v-for="[kind, group] in groups" :key="kind">
      <h3>
        <OutcomeMark :outcome="BLOCKER_OUTCOMES[kind]">{{ t(`blocker.kind.${kind}`) }}</OutcomeMark>
      </h3>
      <ul>
        <li v-for="(blocker, index) in group" :key="index">
          <RouterLink class="link-row" :to="linkToBlocker(project.stored, blocker)">
            <span class="grow">{{ say(blocker.text) }}</span>
            <span v-for="code in blocker.codes" :key="code" class="tag">{{ code }}</span>
            <ChevronRight :size="16" class="muted" aria-hidden="true" />
          </RouterLink>
        </li>
      </ul>
    </section>
  </div>
</template>

<style scoped>
section {
  padding-bottom: var(--s1);
}

h3 {
  padding: var(--s3) var(--s4) 0;
}

.link-row {
  gap: var(--s1);
}
</style>
