<script setup lang="ts">
import { computed } from 'vue';
import type { Facts } from '../../core/review/facts.ts';
import type { MissingInput } from '../../core/review/result.ts';
import type { Form, ListUse } from '../../core/review/scheme.ts';
import { isListUse } from '../../core/review/topic.ts';
import FormCard from './FormCard.vue';
import ListCard from './ListCard.vue';
import { idsOf } from './use-missing.ts';

const { missing } = defineProps<{ part: Form | ListUse; facts: Facts; missing: readonly MissingInput[] }>();
const missingIds = computed(() => idsOf(missing));
</script>

<template>
  <ListCard v-if="isListUse(part)" :use="part" :facts="facts" :missing="missing" />
  <FormCard v-else :form="part" :facts="facts" :missing="missingIds" />
</template>
