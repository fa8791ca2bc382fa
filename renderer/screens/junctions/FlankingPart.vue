<script setup lang="ts">
import { quantity } from '../../../core/base/quantity.ts';
import type { Facts } from '../../../core/review/facts.ts';
import type { JunctionAssessment } from '../../../core/review/junctions/assess.ts';
import { flank, junctionFlanks, junctionLines, line } from '../../../core/review/junctions/fields.ts';
import type { ListUse } from '../../../core/review/scheme.ts';
import ListCard from '../../editing/ListCard.vue';
import { junctionScreenTexts as texts } from './texts.ts';

const props = defineProps<{ facts: Facts; assessment: JunctionAssessment }>();

function countedU({ thing }: Facts) {
  const counted = props.assessment.flanking.flanks.find(({ thingId }) => thingId === thing?.id);
  return counted && quantity(counted.u, 'W/m2K', 4);
}

const FLANKS: ListUse = {
  list: junctionFlanks,
  fields: Object.values(flank),
  derived: [{ label: texts.say('countedU'), unit: 'W/m2K', value: countedU }],
};
const LINES: ListUse = { list: junctionLines, fields: Object.values(line) };
</script>

<template>
  <ListCard :use="FLANKS" :facts="facts" :missing="[]" />
  <ListCard v-if="assessment.dimensions === 3" :use="LINES" :facts="facts" :missing="[]" />
</template>
