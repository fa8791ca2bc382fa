<script setup lang="ts">
import { MessageSquareText } from '@lucide/vue';
import { computed } from 'vue';
import { anchoredAt } from '../../../core/review/anchor.ts';
import { answerOf, noteOf, type Checklist } from '../../../core/review/checklist.ts';
import { attachments } from '../../../core/review/evidence/fields.ts';
import { assessItem } from '../../../core/review/item-state.ts';
import { nameState, STATE_OUTCOMES, tickedBox, type Box } from '../../../core/review/items/boxes.ts';
import { spreadBlanks } from '../../../core/review/items/bulk.ts';
import { shownBlanks } from '../../../core/review/items/explain.ts';
import { labelThing } from '../../../core/review/lists.ts';
import type { Thing } from '../../../core/review/project.ts';
import AnchorButton from '../../aside/AnchorButton.vue';
import CellInput from '../../editing/CellInput.vue';
import { sideField } from '../../editing/side-field.ts';
import PhotoGrid from '../../evidence/PhotoGrid.vue';
import { useFileDrop } from '../../evidence/use-file-drop.ts';
import { useAside } from '../../stores/aside.ts';
import { useProject } from '../../stores/project.ts';
import { useSettings } from '../../stores/settings.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import BoxButtons from './BoxButtons.vue';
import ItemBlanks from './ItemBlanks.vue';
import ItemVerdict from './ItemVerdict.vue';
import ItemWords from './ItemWords.vue';
import type { Head } from './keys.ts';
import type { ItemLine } from './lines.ts';
import RuleResults from './RuleResults.vue';
import { checklistTexts } from './texts.ts';

const { line, isCurrent } = defineProps<{
  isCurrent: boolean;
  checklist: Checklist;
  line: ItemLine;
  heads: readonly Head[];
  noting: boolean;
}>();
/** `left`: the keys go back to the list. `filled`: the last blank is done with. */
const emit = defineEmits<{ tick: [box: Box | undefined]; note: []; left: []; filled: [] }>();
const project = useProject();
const aside = useAside();
const settings = useSettings();
const say = useSay();
const t = useTexts(checklistTexts);
const holder = computed(() => line.group.holder);
const item = computed(() => line.item);
const assessment = computed(() => assessItem(line.group, item.value));
const answer = computed(() => answerOf(holder.value, item.value));
const note = computed(() => noteOf(holder.value, item.value));
const blanks = computed(() => shownBlanks(line.group.facts, item.value));
const copies = computed(() => (line.isPart && isCurrent ? spreadBlanks(line.group, item.value, line.peers) : []));
const copied = computed(() => ({
  count: new Set(copies.value.map(({ thingId }) => thingId)).size,
  blanks: blanks.value.flatMap(({ field }) => (copies.value.some(({ key }) => key === field.key) ? field.label : [])),
}));
const name = computed(() => line.section.per && labelThing(line.group.facts.project, line.section.per, holder.value));
const noteField = computed(() =>
  sideField(holder.value.kind, item.value.noteKey, checklistTexts.say('noteOn', { number: item.value.number }), true),
);
const anchor = computed(() => ({ thingId: holder.value.id, key: item.value.answerKey }));
const drop = useFileDrop(() => anchor.value);
/** The same array until this item's own attachments change, so that an answer elsewhere repaints no thumbnail. */
const attached = computed<readonly Thing[]>((before) => {
  const now = anchoredAt(project.stored, attachments, anchor.value);
  return before?.length === now.length && now.every((one, index) => one === before[index]) ? before : now;
});

function copyBlanks(): void {
  const changes = copies.value;
  emit('left');
  project.commit(changes);
}

/** Enter ends the note; Shift+Enter starts a new line in it. */
function onNoteKey(event: KeyboardEvent): void {
  if (event.isComposing || !(event.key === 'Escape' || (event.key === 'Enter' && !event.shiftKey))) return;
  event.preventDefault();
  emit('left');
}
</script>

<template>
  <div
    class="item form-line"
    :class="{ part: line.isPart, active: isCurrent }"
    :data-state="assessment.state"
    data-takes-files
    v-on="drop"
  >
    <template v-if="line.isPart">
      <span class="item-number muted small">{{ item.number }}</span>
      <strong class="words">{{ say(name) }}</strong>
    </template>
    <ItemWords v-else :item="item" />
    <div class="ticks">
      <BoxButtons
        :heads="heads"
        :item="item"
        :ticked="tickedBox(holder, item)"
        :overruled="answer?.state !== assessment.state"
        @tick="emit('tick', $event)"
      >
        <button
          type="button"
          class="button quiet icon"
          tabindex="-1"
          :aria-label="say(noteField.label)"
          :title="t('note')"
          @click="emit('note')"
        >
          <MessageSquareText :size="18" class="muted" aria-hidden="true" />
        </button>
        <AnchorButton tabindex="-1" :anchor="anchor" :what="item.text" />
      </BoxButtons>
      <p class="state standing small" :data-tone="assessment.state === 'open' ? '' : STATE_OUTCOMES[assessment.state]">
        <strong>{{ say(nameState(checklist, holder, item, assessment.state)) }}</strong>
        <span
          v-if="answer?.state === assessment.state"
          class="muted"
          :title="t('answeredBy', { by: answer.by, when: settings.translator.dateTime(answer.at) })"
        >
          {{ say({ day: answer.at }) }}
        </span>
      </p>
    </div>
    <div class="detail">
      <ItemBlanks
        v-if="blanks.length > 0"
        :blanks="blanks"
        :wording="line.isPart ? undefined : say(item.text)"
        @done="emit('filled')"
        @left="emit('left')"
      />
      <p v-if="copies.length > 0">
        <button type="button" class="copy small" @click="copyBlanks">
          {{ t('tally.copy', copied) }}
        </button>
      </p>
      <ItemVerdict
        :facts="line.group.facts"
        :item="item"
        :assessment="assessment"
        :is-ticked="answer !== undefined"
        :brief="line.isPart"
        @attach="aside.open(anchor, 'evidence')"
        @note="emit('note')"
      />
      <RuleResults
        v-if="item.ruleIds && !line.isPart"
        :rule-ids="item.ruleIds"
        :thing-id="line.section.per && holder.id"
      />
      <CellInput
        v-if="noting"
        class="noting"
        :thing="holder"
        :field="noteField"
        :aria-label="say(noteField.label)"
        :placeholder="t('note')"
        @keydown="onNoteKey"
      />
      <p v-else-if="note" class="note prose" @dblclick="emit('note')">{{ note }}</p>
      <PhotoGrid v-if="attached.length > 0" strip :attached="attached" @mousedown.prevent />
    </div>
  </div>
</template>

<style scoped>
.copy {
  min-height: 28px;
  color: var(--accent);
  font-weight: 550;
}

.note {
  padding-inline-start: var(--s2);
  border-left: 2px solid var(--accent);
  color: var(--accent);
}
</style>
