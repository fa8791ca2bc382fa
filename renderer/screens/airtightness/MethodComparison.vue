<script setup lang="ts">
import { computed } from 'vue';
import { COMPARED_FIGURES, compareMethods, METHOD_OUTCOMES } from '../../../core/review/airtightness/compare.ts';
import { test as testFields } from '../../../core/review/airtightness/fields.ts';
import { airtightnessTexts } from '../../../core/review/airtightness/texts.ts';
import type { Thing } from '../../../core/review/project.ts';
import OutcomeMark from '../../components/OutcomeMark.vue';
import { useProject } from '../../stores/project.ts';
import { useSay, useTexts } from '../../use-texts.ts';

const { test } = defineProps<{ test: Thing }>();
const project = useProject();
const say = useSay();
const t = useTexts(airtightnessTexts);
const rows = computed(() => compareMethods(project.stored, test));
</script>

<template>
  <section class="scroll pane" tabindex="0" :aria-label="t('compare.title')">
    <div class="card">
      <header class="padded">
        <h2>{{ t('compare.title') }}</h2>
        <p class="muted">{{ t('compare.help') }}</p>
      </header>
      <table class="small">
        <thead>
          <tr class="muted">
            <th scope="col">{{ say(testFields.method.label) }}</th>
            <th v-for="head in COMPARED_FIGURES" :key="head.id" scope="col" class="figure">{{ say(head) }}</th>
            <th scope="colgroup" colspan="2">{{ t('compare.state') }}</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="(row, index) in rows" :key="index" :class="{ own: row.isOwn }" :aria-current="row.isOwn">
            <th scope="row">
              {{ say(row.label) }}
              <p v-if="row.variant" class="muted">{{ say(row.variant) }}</p>
            </th>
            <td v-for="(figure, at) in row.figures" :key="at" class="figure">{{ figure ? say(figure) : '–' }}</td>
            <td>
              <OutcomeMark :outcome="METHOD_OUTCOMES[row.state]" :size="14">{{
                t(`compare.${row.state}`)
              }}</OutcomeMark>
            </td>
            <td class="muted">
              <p v-for="(reason, at) in row.reasons" :key="at">{{ say(reason) }}</p>
            </td>
          </tr>
        </tbody>
      </table>
    </div>
  </section>
</template>

<style scoped>
.pane {
  padding: var(--s3) var(--s4) var(--s5);
}

table {
  width: 100%;
  border-collapse: collapse;
}

th,
td {
  padding: var(--s2) var(--s2) var(--s2) var(--s4);
  border-top: 1px solid var(--line);
  font-weight: 400;
  text-align: start;
  vertical-align: top;
}

th,
.figure {
  white-space: nowrap;
}

.figure {
  text-align: end;
}

.own {
  background: var(--sunken);
}

.own :is(th, .figure) {
  font-weight: 650;
}
</style>
