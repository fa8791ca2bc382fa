<script setup lang="ts">
import { computed, ref, shallowRef, watch } from 'vue';
import { itemGroups, type Checklist } from '../../../core/review/checklist.ts';
import type { Facts } from '../../../core/review/facts.ts';
import { boxesOf, isSameBox, nameBox, resolveBox, type Box } from '../../../core/review/items/boxes.ts';
import { planBulk, type BulkAnswer } from '../../../core/review/items/bulk.ts';
import ModalDialog from '../../components/ModalDialog.vue';
import { useProject } from '../../stores/project.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import { checklistTexts } from './texts.ts';
import ThingPicker from './ThingPicker.vue';
import { useBulkRemarks, type BulkStart } from './use-answering.ts';

const { checklist, facts, start } = defineProps<{ checklist: Checklist; facts: Facts; start: BulkStart }>();
const emit = defineEmits<{ close: []; answer: [request: BulkAnswer] }>();
const project = useProject();
const say = useSay();
const t = useTexts(checklistTexts);
const remarksOn = useBulkRemarks();

const inSection = computed(() => itemGroups(checklist, facts).filter(({ section }) => section === start.section));
const offered = computed(() =>
  start.section.items.filter(
    (item) => item.kind !== 'heading' && inSection.value.some(({ items }) => items.includes(item)),
  ),
);
const itemId = ref(start.item?.id ?? '');
const items = computed(() => offered.value.filter(({ id }) => itemId.value === '' || id === itemId.value));
const groups = computed(() =>
  inSection.value.filter((group) => items.value.some((item) => group.items.includes(item))),
);
const picked = shallowRef<ReadonlySet<string>>(new Set(start.holderIds));

const options = computed(() => {
  const boxes = boxesOf(checklist, items.value).map((box) => ({ box, label: say(nameBox(checklist, box)) }));
  const isMixed =
    new Set(items.value.filter(({ kind }) => kind !== 'data').map(({ columns }) => columns?.[0])).size > 1;
  const usual: Box = { state: 'verified' };
  return [
    ...(isMixed ? [{ box: usual, label: t('bulk.usual') }] : []),
    ...boxes.filter(({ box }) => !isMixed || !isSameBox(box, usual)),
    { box: undefined, label: t('bulk.clear') },
  ];
});
const wanted = shallowRef(start.box);
/** The wanted box, or for "verified" the items' usual column. None is chosen where they have no such box. */
const chosenIndex = computed(() => {
  const usual = wanted.value ? items.value.map((item) => wanted.value && resolveBox(item, wanted.value)) : [];
  return (
    [wanted.value, ...usual]
      .map((one) => options.value.findIndex(({ box }) => isSameBox(box, one)))
      .find((index) => index >= 0) ?? -1
  );
});

const replacesSettled = ref(false);
const replacesWrong = ref(false);
/** Clearing is all about earlier answers, and a defect overrides a tick. Leave to replace a defect is never carried over. */
watch(wanted, (box) => (replacesSettled.value = !box || box.state === 'must-correct'), { immediate: true });
watch([wanted, itemId, picked], () => (replacesWrong.value = false));

const request = computed((): BulkAnswer => ({
  groups: groups.value.filter(({ holder }) => picked.value.has(holder.id)),
  items: items.value,
  box: wanted.value,
  replacesSettled: replacesSettled.value,
  replacesMustCorrect: replacesWrong.value,
}));
const plan = computed(() => planBulk(request.value, project.stamp()));

function submit(): void {
  if (plan.value.changes.length > 0) emit('answer', request.value);
}
</script>

<template>
  <ModalDialog
    :title="t('bulk.title')"
    :description="t('bulk.help')"
    :action="t('bulk.action', { count: plan.changes.length })"
    :busy="plan.changes.length === 0"
    @close="emit('close')"
    @submit="submit"
  >
    <div class="bulk">
      <label class="labelled">
        <span>{{ t('bulk.items') }}</span>
        <select v-model="itemId" class="control" :aria-label="t('bulk.items')">
          <option value="">{{ t('bulk.section', { count: offered.length }) }}</option>
          <option v-for="item in offered" :key="item.id" :value="item.id">
            {{ t('bulk.item', { number: item.number, text: item.text }) }}
          </option>
        </select>
      </label>
      <label class="labelled">
        <span>{{ t('bulk.answer') }}</span>
        <select
          class="control"
          :aria-label="t('bulk.answer')"
          :value="chosenIndex"
          @change="wanted = options[($event.target as HTMLSelectElement).selectedIndex]?.box"
        >
          <option v-for="({ label }, index) in options" :key="label" :value="index">{{ label }}</option>
        </select>
      </label>
    </div>
    <ThingPicker v-if="start.section.per" v-model="picked" :list="start.section.per" :groups="groups" :items="items" />
    <div class="stack tight effects">
      <label v-if="plan.settled > 0" class="row">
        <input v-model="replacesSettled" type="checkbox" />{{ t('bulk.replace', { count: plan.settled }) }}
      </label>
      <label v-if="plan.mustCorrect > 0" class="row wrong">
        <input v-model="replacesWrong" type="checkbox" />{{ t('bulk.replaceWrong', { count: plan.mustCorrect }) }}
      </label>
      <p class="muted" aria-live="polite">{{ remarksOn(plan, request).join(' ') }}</p>
    </div>
  </ModalDialog>
</template>

<style scoped>
.bulk {
  display: grid;
  grid-template-columns: minmax(0, 2fr) minmax(0, 1fr);
  gap: var(--s3);
}

/* Of a fixed height, so that the tiles stay under the pointer as the remarks come and go. */
.effects {
  min-height: 76px;
}

.wrong {
  color: var(--fail);
  font-weight: 550;
}

:global(.modal:has(.bulk)) {
  width: min(860px, 94vw);
}
</style>
