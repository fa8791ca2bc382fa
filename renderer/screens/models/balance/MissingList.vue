<script setup lang="ts">
import { RouterLink } from 'vue-router';
import type { Lacking } from '../../../../core/review/balances/balance.ts';
import { sheetIdOf } from '../../../../core/review/balances/sheet.ts';
import { balanceTexts } from '../../../../core/review/balances/texts.ts';
import type { Target } from '../../../../core/review/project.ts';
import { focusTarget, linkTo } from '../../../links.ts';
import { useProject } from '../../../stores/project.ts';
import { useSay, useTexts } from '../../../use-texts.ts';
import { useSubmission } from '../use-submission.ts';
import { balanceScreenTexts } from './texts.ts';

const MOST_SHOWN = 12;

defineProps<{ missing: readonly Lacking[] }>();
const emit = defineEmits<{ follow: [target: Target] }>();
const project = useProject();
const submission = useSubmission();
const say = useSay();
const t = useTexts(balanceScreenTexts);

/** A sheet that holds nothing yet is not in the project, so no link could find its screen. */
const placeOf = (target: Target) =>
  target.thingId === sheetIdOf(submission.value)
    ? { query: { thing: target.thingId, key: target.key } }
    : linkTo(project.stored, target);

/** The same link may be followed twice, which changes no route. */
function follow(target: Target): void {
  emit('follow', target);
  focusTarget(target);
}
</script>

<template>
  <section v-if="missing.length > 0" class="callout stack tight" data-tone="incomplete">
    <h2>{{ say(balanceTexts.say('missing')) }}</h2>
    <ul :class="{ short: missing.every(({ why }) => !why) }">
      <li v-for="({ label, why, target }, at) in missing.slice(0, MOST_SHOWN)" :key="at">
        <RouterLink v-if="target" :to="placeOf(target)" @click="follow(target)">{{ say(label) }}</RouterLink>
        <strong v-else>{{ say(label) }}</strong>
        <p v-if="why" class="small">{{ say(why) }} {{ target ? '' : t('onlyModel') }}</p>
      </li>
      <li v-if="missing.length > MOST_SHOWN">{{ t('more', { count: missing.length - MOST_SHOWN }) }}</li>
    </ul>
  </section>
</template>

<style scoped>
section {
  padding: var(--s3) var(--s4);
}

ul {
  display: grid;
  gap: var(--s1) var(--s4);
  overflow-wrap: anywhere;
}

.short {
  grid-template-columns: repeat(auto-fill, minmax(280px, 1fr));
}

a {
  display: inline-block;
  min-height: 24px;
  text-decoration: underline;
}
</style>
