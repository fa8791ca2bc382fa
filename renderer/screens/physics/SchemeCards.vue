<script setup lang="ts">
import { computed } from 'vue';
import type { Facts } from '../../../core/review/facts.ts';
import type { Field } from '../../../core/review/fields.ts';
import type { List } from '../../../core/review/lists.ts';
import type { Result } from '../../../core/review/result.ts';
import FormCard from '../../editing/FormCard.vue';
import { idsOf } from '../../editing/use-missing.ts';
import { useReview } from '../../stores/review.ts';
import { useTexts } from '../../use-texts.ts';
import { assembliesScreenTexts as texts } from '../assemblies/texts.ts';
import ResultRow from '../criteria/ResultRow.vue';

/** The fields that the scheme adds to the thing that `facts` stands at, and its verdicts on it. */
const { list, facts, results } = defineProps<{ list: List; facts: Facts; results: readonly Result[]; none: string }>();
const review = useReview();
const t = useTexts(texts);
const missing = computed(() => idsOf(results.flatMap((result) => result.missing)));

/** One form, apart from grids with a help of their own, whose fields would make no sense without it. */
const forms = computed(() => {
  const { scheme } = review;
  if (!scheme) return [];
  const uses = scheme.lists.filter((use) => use.list === list && facts.shows(use));
  const added = [...new Set(uses.flatMap((use) => use.fields))].filter(
    (field) => !Object.values(list.fields).includes(field),
  );
  const homeOf = (field: Field) => uses.find((use) => use.fields.includes(field));
  const grouped = Map.groupBy(added, (field) => (homeOf(field)?.help ? homeOf(field) : undefined));
  const title = texts.say('schemeFields', { scheme: scheme.name });
  return [...grouped].map(([use, fields], index) => ({
    id: `scheme-${index}`,
    title: use?.title ?? title,
    help: use?.help,
    fields,
  }));
});
</script>

<template>
  <template v-if="review.scheme">
    <FormCard v-for="form in forms" :key="form.id" :form="form" :facts="facts" :missing="missing" />
    <section class="card">
      <h2 class="card-head">{{ t('verdicts', { scheme: review.scheme.name }) }}</h2>
      <ul class="ruled">
        <ResultRow
          v-for="result in results"
          :key="result.id"
          :result="result"
          :scheme-id="review.scheme.id"
          :linked="false"
        />
        <li v-if="results.length === 0" class="card-head muted">{{ none }}</li>
      </ul>
    </section>
  </template>
</template>
