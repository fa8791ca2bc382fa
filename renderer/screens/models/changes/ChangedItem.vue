<script setup lang="ts">
import { computed } from 'vue';
import { linkChanges } from '../../../../core/review/energy-models/changes/asked.ts';
import type { ReviewedChange, ReviewedItem } from '../../../../core/review/energy-models/changes/review.ts';
import { modelChangeTexts } from '../../../../core/review/energy-models/changes/texts.ts';
import type { Thing } from '../../../../core/review/project.ts';
import { useProject } from '../../../stores/project.ts';
import { useSay, useTexts } from '../../../use-texts.ts';
import AskedBy from './AskedBy.vue';

const { item, resubmitted } = defineProps<{ item: ReviewedItem; resubmitted: Thing }>();
const project = useProject();
const say = useSay();
const t = useTexts(modelChangeTexts);
/** An item that came or went is one matter, however many inputs it has. */
const whole = computed(() => (item.fate ? item.changes : undefined));

function link(changes: readonly ReviewedChange[], findingId: string | undefined): void {
  const keys = changes.map(({ key }) => key);
  project.build((draft) => {
    linkChanges(draft, resubmitted, keys, findingId);
  });
}
</script>

<template>
  <tbody>
    <tr class="item">
      <th scope="rowgroup" colspan="3">
        {{ say(item.title) }} <span v-if="item.fate" class="tag">{{ t(item.fate) }}</span>
      </th>
      <td><AskedBy v-if="whole" :changes="whole" :name="say(item.title)" @link="link" /></td>
    </tr>
    <tr v-for="change in item.changes" :key="change.key">
      <th scope="row">{{ say(change.label) }}</th>
      <td class="muted">{{ say(change.from ?? '–') }}</td>
      <td>{{ say(change.to ?? '–') }}</td>
      <td>
        <AskedBy v-if="!whole" :changes="[change]" :name="`${say(item.title)}, ${say(change.label)}`" @link="link" />
      </td>
    </tr>
  </tbody>
</template>

<style scoped>
th,
td {
  padding: var(--s1) var(--s3);
  overflow-wrap: anywhere;
  font-weight: inherit;
  text-align: start;
}

.item > * {
  padding-block: var(--s2);
  border-top: 1px solid var(--line);
  background: var(--sunken);
}

.item th {
  font-weight: 600;
}
</style>
