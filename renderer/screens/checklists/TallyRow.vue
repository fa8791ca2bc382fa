<script setup lang="ts">
import { ChevronDown, ChevronRight, ListChecks } from '@lucide/vue';
import { computed } from 'vue';
import type { Checklist } from '../../../core/review/checklist.ts';
import { assessItem } from '../../../core/review/item-state.ts';
import { isSameBox, nameState, STATE_OUTCOMES, tickedBox, type Box } from '../../../core/review/items/boxes.ts';
import { traceItem } from '../../../core/review/items/explain.ts';
import { nameThings } from '../../../core/review/items/names.ts';
import { reviewTexts } from '../../../core/review/texts.ts';
import OutcomeMark from '../../components/OutcomeMark.vue';
import { useSay, useTexts } from '../../use-texts.ts';
import BoxButtons from './BoxButtons.vue';
import ItemWords from './ItemWords.vue';
import type { Head } from './keys.ts';
import type { TallyLine } from './lines.ts';
import RuleResults from './RuleResults.vue';
import { worstState } from './tally.ts';
import { checklistTexts } from './texts.ts';

const MOST_NAMED = 8;

const { checklist, line } = defineProps<{
  checklist: Checklist;
  line: TallyLine;
  heads: readonly Head[];
  unfolded: boolean;
}>();
const emit = defineEmits<{ tick: [box: Box | undefined]; toggle: []; many: [] }>();
const say = useSay();
const t = useTexts(checklistTexts);
const cases = computed(() => line.groups.map((group) => ({ ...group, ...assessItem(group, line.item) })));
const counts = computed(() =>
  [...Map.groupBy(cases.value, ({ holder, state }) => say(nameState(checklist, holder, line.item, state)))]
    .map(([word, own]) => ({ word, count: own.length, outcome: STATE_OUTCOMES[own[0]?.state ?? 'open'] }))
    .sort((a, b) => b.count - a.count),
);
const ticked = computed(() => {
  const boxes = line.groups.map(({ holder }) => tickedBox(holder, line.item));
  return boxes.every((box) => isSameBox(box, boxes[0])) ? boxes[0] : undefined;
});
const wrong = computed(() => {
  const own = cases.value.filter(({ state }) => state === 'must-correct');
  const [list, project] = [line.section.per, own[0]?.facts.project];
  const names =
    list && project
      ? nameThings(
          project,
          list,
          own.map(({ holder }) => holder),
        )
      : [];
  const rest = names.length > MOST_NAMED ? [reviewTexts.say('rows.more', { count: names.length - MOST_NAMED })] : [];
  return [...names.slice(0, MOST_NAMED), ...rest];
});
const notes = computed(() => (line.groups[0] ? traceItem(line.groups[0].facts, line.item).notes : []));
</script>

<template>
  <div class="tally form-line" :data-state="worstState(line.groups, [line.item])">
    <ItemWords :item="line.item" />
    <BoxButtons
      :heads="heads"
      :item="line.item"
      :ticked="ticked"
      :overruled="cases.some(({ state }) => state !== ticked?.state)"
      @tick="emit('tick', $event)"
    >
      <button
        type="button"
        class="button quiet icon"
        tabindex="-1"
        :aria-label="t('bulk.open')"
        :title="t('bulk.open')"
        @click="emit('many')"
      >
        <ListChecks :size="18" class="muted" aria-hidden="true" />
      </button>
    </BoxButtons>
    <div class="detail">
      <p class="row wrap small counts">
        <button
          type="button"
          class="row each"
          tabindex="-1"
          :aria-expanded="unfolded"
          @mousedown.prevent
          @click.stop="emit('toggle')"
        >
          <component :is="unfolded ? ChevronDown : ChevronRight" :size="16" aria-hidden="true" />
          {{ t('tally.each', { count: line.groups.length }) }}
        </button>
        <OutcomeMark
          v-for="{ word, count, outcome } in counts"
          :key="word"
          class="figure"
          :outcome="outcome"
          :size="14"
        >
          {{ t('tally.count', { state: word, count }) }}
        </OutcomeMark>
      </p>
      <p v-if="wrong.length > 0" class="problem">{{ t('tally.wrong', { names: wrong }) }}</p>
      <p v-for="(note, index) in notes" :key="index" class="muted small">
        <span class="tag">{{ say(reviewTexts.say(`note.${note.kind}`)) }}</span> {{ say(note.text) }}
      </p>
      <RuleResults v-if="line.item.ruleIds" :rule-ids="line.item.ruleIds" />
    </div>
  </div>
</template>

<style scoped>
.counts {
  gap: 0 var(--s4);
}

.each {
  gap: var(--s1);
  min-height: 28px;
  color: var(--accent);
  font-weight: 550;
}
</style>
