<script setup lang="ts">
import { computed } from 'vue';
import { quantity } from '../../../../core/base/quantity.ts';
import { sheet as fields } from '../../../../core/review/balances/fields.ts';
import { cellsToConfirm } from '../../../../core/review/balances/phpp-cells.ts';
import { openSheet } from '../../../../core/review/balances/sheet.ts';
import { balanceTexts } from '../../../../core/review/balances/texts.ts';
import { readField } from '../../../../core/review/fields.ts';
import { useProject } from '../../../stores/project.ts';
import { useSay, useTexts } from '../../../use-texts.ts';
import { useSubmission } from '../use-submission.ts';
import { balanceScreenTexts } from './texts.ts';
import { useSheet } from './use-compared.ts';

const project = useProject();
const submission = useSubmission();
const sheet = useSheet();
const say = useSay();
const t = useTexts(balanceScreenTexts);
const cells = computed(() => cellsToConfirm(submission.value?.model));
const isConfirmed = computed({
  get: () => readField(sheet.value.thing, fields.cellsConfirmed) === true,
  set: (cellsConfirmed) =>
    project.build((draft) => draft.set(openSheet(draft, submission.value), fields, { cellsConfirmed })),
});
</script>

<template>
  <section v-if="cells.length > 0" class="card">
    <header class="padded stack tight">
      <h2>{{ t('cells.title') }}</h2>
      <p class="muted">{{ t('cells.help') }}</p>
      <label class="row"><input v-model="isConfirmed" type="checkbox" />{{ say(fields.cellsConfirmed.label) }}</label>
    </header>
    <table v-if="!isConfirmed" :aria-label="t('cells.title')">
      <thead class="small">
        <tr>
          <th scope="col">{{ say(balanceTexts.say('head.term')) }}</th>
          <th scope="col">{{ t('cells.label') }}</th>
          <th scope="col">{{ t('cells.cell') }}</th>
          <th scope="col" class="end">{{ t('cells.value') }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ id, label, name, cell, value, unit } in cells" :key="id">
          <th scope="row">{{ say(label ?? id) }}</th>
          <td>{{ name ?? '–' }}</td>
          <td>{{ cell }}</td>
          <td class="end figure">{{ say(value === undefined ? '–' : quantity(value, unit)) }}</td>
        </tr>
      </tbody>
    </table>
  </section>
</template>

<style scoped src="./table.css"></style>
