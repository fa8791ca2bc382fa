<script setup lang="ts">
import { computed, ref } from 'vue';
import { baseTexts } from '../../core/base/texts.ts';
import { Facts } from '../../core/review/facts.ts';
import { labelThing } from '../../core/review/lists.ts';
import { PLACE, placeOf, type Place } from '../../core/review/project.ts';
import { targetId } from '../../core/review/trace.ts';
import SegmentedChoice from '../components/SegmentedChoice.vue';
import { useProject } from '../stores/project.ts';
import { useSay, useTexts } from '../use-texts.ts';
import { editingTexts } from './texts.ts';
import { useCell, type CellProps } from './use-cell.ts';

/** A choice, a yes/no or another thing. `words` turns a text field into a choice among them. */
const props = defineProps<CellProps & { inGrid?: boolean; words?: readonly string[] }>();
defineOptions({ inheritAttrs: false });
const { target, value, rejected, store } = useCell(props);
const project = useProject();
const say = useSay();
const t = useTexts(editingTexts);

/** A grid of rooms would otherwise hold every dwelling once for each row. */
const MOST_IDLE_OPTIONS = 30;
const isUsed = ref(false);

const chosen = computed(() => {
  if (typeof value.value === 'boolean') return value.value ? 'yes' : 'no';
  return typeof value.value === 'string' ? value.value : undefined;
});

const options = computed(() => {
  const { field, words = [] } = props;
  if (field.type === 'choice') return field.options.map((one) => ({ value: one, label: say(field.optionLabels[one]) }));
  if (field.type === 'reference') {
    const list = field.list();
    // A grid's empty last row has no place yet, but its birth names one.
    const place = placeOf(props.thing) ?? (props.birth?.find(({ key }) => key === PLACE)?.to as Place | undefined);
    const things = new Facts(project.stored, undefined, project.stored.things.get(place?.parentId ?? '')).list(list);
    const isAll = isUsed.value || things.length <= MOST_IDLE_OPTIONS;
    return (isAll ? things : things.filter(({ id }) => id === chosen.value)).map((one) => ({
      value: one.id,
      label: say(labelThing(project.stored, list, one)),
    }));
  }
  if (field.type === 'yes-no')
    return (['yes', 'no'] as const).map((one) => ({ value: one, label: say(baseTexts.say(one)) }));
  return [...new Set([...words, ...(chosen.value ? [chosen.value] : [])])].map((one) => ({ value: one, label: one }));
});

function pick(option: string): void {
  store(option === '' ? null : props.field.type === 'yes-no' ? option === 'yes' : option);
}
</script>

<template>
  <div>
    <SegmentedChoice
      v-if="field.type === 'yes-no' && !inGrid"
      :data-target="targetId(target)"
      :label="say(field.label)"
      :options="options"
      :chosen="chosen"
      @choose="pick"
      @clear="pick('')"
    />
    <select
      v-else
      v-bind="$attrs"
      class="control"
      :data-target="targetId(target)"
      :value="chosen ?? ''"
      :aria-invalid="rejected !== undefined"
      @focus="isUsed = true"
      @pointerenter="isUsed = true"
      @change="pick(($event.target as HTMLSelectElement).value)"
    >
      <option value="">{{ inGrid ? '' : t('choose') }}</option>
      <option v-for="option in options" :key="option.value" :value="option.value">{{ option.label }}</option>
    </select>
    <p v-if="rejected?.why.kind === 'problem'" class="problem" role="alert">
      {{ say(baseTexts.say('at', { place: rejected.text, problem: rejected.why.problem })) }}
    </p>
  </div>
</template>
