<script setup lang="ts">
import { RELATION_SIGNS } from '../../core/base/quantity.ts';
import type { Result } from '../../core/review/result.ts';
import { useSettings } from '../stores/settings.ts';
import { useSay } from '../use-texts.ts';

defineProps<{ result: Result }>();
const settings = useSettings();
const say = useSay();
/** The sign that is true of a figure that misses its limit. */
const OPPOSITES = { '<=': '>', '<': '>=', '>=': '<', '>': '<=', '=': '=' } as const;

function sign({ relation, margin }: NonNullable<Result['comparison']>): string {
  const holds = margin.value > 0 || (margin.value === 0 && relation.includes('='));
  return RELATION_SIGNS[holds ? relation : OPPOSITES[relation]];
}
</script>

<template>
  <span v-if="result.comparison" class="figure">
    <strong>{{ settings.translator.show(result.comparison.value).number }}</strong>
    {{ sign(result.comparison) }} {{ say(result.comparison.limit) }}
  </span>
  <strong v-else class="figure">{{ say(result.rating ?? result.figure) }}</strong>
</template>
