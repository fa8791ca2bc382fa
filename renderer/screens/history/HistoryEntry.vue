<script setup lang="ts">
import { ArrowRight } from '@lucide/vue';
import { computed, ref } from 'vue';
import { RouterLink } from 'vue-router';
import { model } from '../../../core/product.ts';
import type { LoggedEdit } from '../../../core/review/changes.ts';
import { changesWorthShowing, describeChange } from '../../../core/review/describe-change.ts';
import { isPresent } from '../../../core/review/project.ts';
import { linkTo } from '../../links.ts';
import { useProject } from '../../stores/project.ts';
import { useSettings } from '../../stores/settings.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import { historyTexts } from './texts.ts';

const FIRST_CHANGES = 4;
const MORE_CHANGES = 200;

const { entry } = defineProps<{ entry: LoggedEdit }>();
const project = useProject();
const settings = useSettings();
const say = useSay();
const t = useTexts(historyTexts);
const shownCount = ref(FIRST_CHANGES);
const worthShowing = computed(() => changesWorthShowing(model, entry.changes));
const hiddenCount = computed(() => worthShowing.value.length - shownCount.value);

const changes = computed(() =>
  worthShowing.value.slice(0, shownCount.value).map((change) => {
    const isThere = isPresent(project.stored, project.stored.things.get(change.thingId));
    const link = isThere ? linkTo(project.stored, { thingId: change.thingId, key: change.key }) : undefined;
    return { ...describeChange(model, project.stored, change), link };
  }),
);
</script>

<template>
  <li class="entry">
    <div>
      <p class="figure">{{ settings.translator.dateTime(entry.at) }}</p>
      <p class="muted small">{{ entry.by }}</p>
    </div>
    <div class="stack tight">
      <p v-if="entry.action !== 'edit'">
        <span class="tag">{{ t(`action.${entry.action}`) }}</span>
      </p>
      <div v-for="(change, index) in changes" :key="index" class="change">
        <RouterLink v-if="change.link" :to="change.link">{{ say(change.label) }}</RouterLink>
        <span v-else>{{ say(change.label) }}</span>
        <span v-if="change.action !== 'set'" class="muted">{{ t(change.action) }}</span>
        <span v-else class="prose">
          <span class="muted">{{ change.from === undefined ? t('empty') : say(change.from) }}</span>
          <ArrowRight :size="14" class="muted arrow" role="img" :aria-label="t('to')" />
          <strong>{{ change.to === undefined ? t('empty') : say(change.to) }}</strong>
        </span>
      </div>
      <p v-if="hiddenCount > 0">
        <button type="button" class="button" @click="shownCount += MORE_CHANGES">
          {{ t('more', { count: Math.min(hiddenCount, MORE_CHANGES) }) }}
        </button>
      </p>
    </div>
  </li>
</template>

<style scoped>
.entry {
  display: grid;
  grid-template-columns: 184px minmax(0, 1fr);
  gap: var(--s4);
  padding: var(--s3) var(--s4);
}

.change {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: var(--s4);
}

.arrow {
  margin: 0 6px -2px;
}
</style>
