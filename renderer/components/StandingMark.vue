<script setup lang="ts">
import { baseTexts } from '../../core/base/texts.ts';
import { describeStanding, type Standing } from '../../core/review/evaluate.ts';
import type { Issue } from '../../core/review/scheme.ts';
import { useSay } from '../use-texts.ts';
import OutcomeMark from './OutcomeMark.vue';

const { size = 16 } = defineProps<{
  review: { standing: Standing; issues?: Issue };
  size?: number;
  /** The standing waits for a solver. */
  isSolving?: boolean;
}>();
const say = useSay();
const OUTCOMES = { certifiable: 'pass', failing: 'fail', open: 'incomplete' } as const;
</script>

<template>
  <OutcomeMark v-if="isSolving" outcome="incomplete" :size="size">{{ say(baseTexts.say('calculating')) }}</OutcomeMark>
  <OutcomeMark v-else :outcome="OUTCOMES[review.standing]" :size="size">{{
    say(describeStanding(review))
  }}</OutcomeMark>
</template>
