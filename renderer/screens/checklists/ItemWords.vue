<script setup lang="ts">
import type { ChecklistItem } from '../../../core/review/checklist.ts';
import { isTitle } from '../../../core/review/items/help.ts';
import { reviewTexts } from '../../../core/review/texts.ts';
import { useSay } from '../../use-texts.ts';
import FoldedHelp from './FoldedHelp.vue';

defineProps<{ item: ChecklistItem }>();
const say = useSay();
</script>

<template>
  <span class="item-number muted">{{ item.number }}</span>
  <div class="words">
    <p>
      <strong v-if="isTitle(item, say(item.text))">{{ say(item.text) }}</strong>
      <template v-else>{{ say(item.text) }}</template>
      {{ ' ' }}
      <span v-if="item.advice && item.kind !== 'heading'" class="tag">{{ say(reviewTexts.say('item.advice')) }}</span>
    </p>
    <FoldedHelp v-if="item.help" :text="say(item.help)" />
  </div>
</template>
