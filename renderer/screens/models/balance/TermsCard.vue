<script setup lang="ts">
import { computed } from 'vue';
import { RouterLink } from 'vue-router';
import type { Compared } from '../../../../core/review/balances/compare.ts';
import { gapOf, groupHelp, groupTitle, oursOf, theirsOf } from '../../../../core/review/balances/figures.ts';
import { hitOf } from '../../../../core/review/balances/hits.ts';
import type { Group } from '../../../../core/review/balances/terms.ts';
import { balanceTexts } from '../../../../core/review/balances/texts.ts';
import OutcomeMark from '../../../components/OutcomeMark.vue';
import CellInput from '../../../editing/CellInput.vue';
import { linkTo } from '../../../links.ts';
import { useProject } from '../../../stores/project.ts';
import { useSay, useTexts } from '../../../use-texts.ts';
import HitButton from '../audit/HitButton.vue';
import { balanceScreenTexts } from './texts.ts';
import { useSheet } from './use-compared.ts';

const { group, compared } = defineProps<{ group: Group; compared: Compared }>();
const project = useProject();
const sheet = useSheet();
const say = useSay();
const t = useTexts(balanceScreenTexts);
const words = useTexts(balanceTexts);
const rows = computed(() =>
  compared.rows.flatMap((row) =>
    row.term.group === group ? { ...row, hit: hitOf(row, compared.tolerancePercent) } : [],
  ),
);
</script>

<template>
  <section class="card">
    <header class="padded">
      <h2>{{ say(groupTitle(group)) }}</h2>
      <p v-if="groupHelp(group)" class="muted small">{{ say(groupHelp(group)) }}</p>
    </header>
    <table :aria-label="say(groupTitle(group))">
      <thead class="small">
        <tr>
          <th scope="col">{{ words('head.term') }}</th>
          <th scope="col" class="end ours">{{ words('head.ours') }}</th>
          <th scope="col" class="theirs">{{ words('head.theirs') }}</th>
          <th scope="col" class="end gap">{{ words('head.gap') }}</th>
          <th scope="col" class="finding">
            <span class="unseen">{{ t('gapColumn') }}</span>
          </th>
        </tr>
      </thead>
      <tbody>
        <tr
          v-for="row in rows"
          :key="row.term.id"
          :data-term="row.term.id"
          :class="{ part: row.term.isPart, headline: row.term.headline }"
        >
          <th scope="row">{{ say(row.term.label) }}</th>
          <td class="end figure">{{ say(oursOf(row) ?? '–') }}</td>
          <td class="theirs">
            <CellInput
              v-if="row.origin === 'typed' && row.term.field"
              v-bind="sheet"
              :field="row.term.field"
              :aria-label="say(row.term.field.label)"
            />
            <template v-else-if="row.origin !== 'none'">
              <span v-if="row.theirs !== undefined" class="figure">{{ say(theirsOf(row)) }}&ensp;</span>
              <RouterLink v-if="row.target" class="small" :to="linkTo(project.stored, row.target)">
                {{ t(row.theirs === undefined ? 'toReview' : 'fromReview') }}
              </RouterLink>
              <span v-else class="muted small">{{ t('fromCell') }}</span>
            </template>
          </td>
          <td class="end figure">
            <OutcomeMark v-if="row.isBeyond" outcome="needs-decision">
              {{ say(gapOf(row, compared.tolerancePercent)) }}<span class="unseen"> {{ words('beyond') }}</span>
            </OutcomeMark>
            <template v-else>{{ say(gapOf(row, compared.tolerancePercent) ?? '') }}</template>
          </td>
          <td><HitButton v-if="row.hit" :hit="row.hit" /></td>
        </tr>
      </tbody>
    </table>
  </section>
</template>

<style scoped src="./table.css"></style>
<style scoped>
.ours {
  width: 170px;
}

.theirs {
  width: 270px;
  padding-inline-start: var(--s3);
}

.gap {
  width: 120px;
}

.finding {
  width: 180px;
}

td {
  height: calc(var(--control) + 2 * var(--s1) + 1px);
}

.part th {
  padding-inline-start: calc(2 * var(--s4));
  color: var(--muted);
}

.headline th,
.headline .figure {
  font-weight: 650;
}

a {
  color: var(--accent);
  white-space: nowrap;
}
</style>
