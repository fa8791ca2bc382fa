<script setup lang="ts">
import { ref } from 'vue';
import { RouterLink } from 'vue-router';
import OutcomeMark from '../../components/OutcomeMark.vue';
import { linkTo } from '../../links.ts';
import { useProject } from '../../stores/project.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import type { RecordRow } from './record-rows.ts';
import { visitsScreenTexts } from './texts.ts';

const FIRST_ROWS = 12;

defineProps<{ title: string; rows: readonly RecordRow[] }>();
const project = useProject();
const say = useSay();
const t = useTexts(visitsScreenTexts);
const showsAll = ref(false);
</script>

<template>
  <section v-if="rows.length > 0" class="card" :aria-label="title">
    <h2 class="card-head">
      {{ title }}<span class="tag figure">{{ say(rows.length) }}</span>
    </h2>
    <ul class="ruled">
      <li v-for="(row, index) in showsAll ? rows : rows.slice(0, FIRST_ROWS)" :key="index">
        <RouterLink class="link-row" :to="linkTo(project.stored, row.target)">
          <span class="grow">
            {{ say(row.text) }}
            <span class="details muted small prose">{{ row.details.filter(Boolean).map(say).join(' · ') }}</span>
          </span>
          <strong class="figure">{{ say(row.figure) }}</strong>
          <OutcomeMark v-if="row.mark" class="small" :outcome="row.mark.outcome">{{ say(row.mark.word) }}</OutcomeMark>
        </RouterLink>
      </li>
      <li v-if="!showsAll && rows.length > FIRST_ROWS">
        <button type="button" class="link-row muted" @click="showsAll = true">
          {{ t('showAll', { count: rows.length }) }}
        </button>
      </li>
    </ul>
  </section>
</template>

<style scoped>
.details {
  display: block;
}
</style>
