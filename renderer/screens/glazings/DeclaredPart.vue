<script setup lang="ts">
import { computed } from 'vue';
import type { Facts } from '../../../core/review/facts.ts';
import { glazingDeclared } from '../../../core/review/glazings/fields.ts';
import { compareDeclared } from '../../../core/review/glazings/tables.ts';
import type { Thing } from '../../../core/review/project.ts';
import PartCard from '../../editing/PartCard.vue';
import { useProject } from '../../stores/project.ts';
import DeclaredBeside from './DeclaredBeside.vue';

const { figure, set, scope, u, gain, width, height } = glazingDeclared.fields;
const GRID = { list: glazingDeclared.list, fields: [figure, set, scope, u, gain, width, height] };

const { thing } = defineProps<{ thing: Thing; facts: Facts }>();
const project = useProject();
const pairs = computed(() => compareDeclared(project.live, thing));
</script>

<template>
  <PartCard :part="GRID" :facts="facts" :missing="[]" />
  <DeclaredBeside :pairs="pairs" />
</template>
