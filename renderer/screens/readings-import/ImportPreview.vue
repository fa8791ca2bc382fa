<script setup lang="ts">
import { computed } from 'vue';
import { unitLabel } from '../../../core/formats/readings/questions.ts';
import { readingsTexts } from '../../../core/formats/readings/texts.ts';
import {
  ROLES,
  UNIT_IDS,
  type Answers,
  type Proposal,
  type Role,
  type ShownRow,
  type UnitId,
} from '../../../core/formats/readings/types.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import AnswerSelect from './AnswerSelect.vue';
import { importTexts } from './texts.ts';

const MOST_SHOWN = 200;

const { proposal, answers } = defineProps<{ proposal: Proposal; answers: Answers }>();
const emit = defineEmits<{ answer: [more: Answers] }>();
const say = useSay();
const t = useTexts(importTexts);
const roles = (Object.keys(ROLES) as Role[]).map((value) => ({ value, label: readingsTexts.say(`role.${value}`) }));
/** Past the first ones, only rows that are not read: none may go unseen. */
const rows = computed(() => proposal.rows.filter(({ why }, index) => index < MOST_SHOWN || why));
const isLeftOut = ({ line }: ShownRow) => answers.skipLines?.includes(line) ?? false;
const isOptional = (row: ShownRow) =>
  proposal.format !== 'hpxml' && (isLeftOut(row) || !['heading', 'skipped'].includes(row.use));
const fitsColumns = ({ cells }: ShownRow) => cells.slice(proposal.columns.length).every((cell) => cell === '');
const isTabular = (row: ShownRow) => fitsColumns(row) && row.cells.filter((cell) => cell !== '').length > 1;

function unitsFor(role: Role) {
  const dimension = ROLES[role];
  return dimension ? UNIT_IDS[dimension].map((value) => ({ value, label: unitLabel(value) })) : [];
}

function setRole(index: number, role: string | undefined): void {
  emit('answer', { columns: proposal.columns.map((column, at) => (at === index ? (role as Role) : column.role)) });
}

function setUnit(index: number, unit: string | undefined): void {
  emit('answer', { units: { ...answers.units, [index]: unit as UnitId } });
}

function toggle(row: ShownRow): void {
  const others = answers.skipLines?.filter((line) => line !== row.line) ?? [];
  emit('answer', { skipLines: isLeftOut(row) ? others : [...others, row.line] });
}
</script>

<template>
  <div class="preview card scroll" tabindex="0" role="region" :aria-label="t('preview')">
    <table>
      <thead>
        <tr>
          <th scope="col" class="line muted small">{{ t('line') }}</th>
          <th v-for="({ heading, role, unit }, index) in proposal.columns" :key="index" scope="col">
            <div v-if="proposal.format === 'table'" class="mapping">
              <AnswerSelect
                :aria-label="t('roleOf', { number: index + 1 })"
                :choices="roles"
                :chosen="role"
                :none="t('choose')"
                @choose="setRole(index, $event)"
              />
              <AnswerSelect
                v-if="ROLES[role]"
                :aria-label="t('unitOf', { number: index + 1 })"
                :choices="unitsFor(role)"
                :chosen="unit"
                :none="t('unit')"
                @choose="setUnit(index, $event)"
              />
            </div>
            <span v-else class="small">
              {{ role === 'ignore' ? heading : say(readingsTexts.say(`role.${role}`)) }}
              <span v-if="unit" class="muted">{{ say(unitLabel(unit)) }}</span>
            </span>
          </th>
        </tr>
      </thead>
      <tbody v-for="(row, at) in rows" :key="at" :class="row.use">
        <tr>
          <th scope="row" class="line muted small figure">
            <label class="row">
              <input
                v-if="isOptional(row)"
                type="checkbox"
                :checked="!isLeftOut(row)"
                :aria-label="t('use', { line: row.line })"
                @change="toggle(row)"
              />
              <span class="grow">{{ row.line }}</span>
            </label>
          </th>
          <template v-if="isTabular(row)">
            <td
              v-for="({ role }, index) in proposal.columns"
              :key="index"
              class="clip figure"
              :class="{ muted: role === 'ignore' }"
            >
              {{ row.cells[index] }}
            </td>
          </template>
          <td v-else class="prose" :colspan="proposal.columns.length">{{ row.cells.join('  ').trim() }}</td>
        </tr>
        <tr v-if="row.why">
          <td />
          <td class="why small prose" :colspan="proposal.columns.length">{{ say(row.why) }}</td>
        </tr>
      </tbody>
    </table>
    <p v-if="rows.length < proposal.rows.length" class="padded muted">
      {{ t('moreRows', { count: proposal.rows.length - rows.length }) }}
    </p>
  </div>
</template>

<style scoped>
.preview {
  flex: 1 1 0;
}

table {
  width: 100%;
  border-collapse: collapse;
}

th,
td {
  padding: var(--s1) var(--s2);
  font-weight: inherit;
  text-align: start;
}

td.clip {
  max-width: 0;
}

thead th {
  position: sticky;
  top: 0;
  padding-block: var(--s2);
  background: var(--sunken);
  vertical-align: top;
}

.line {
  width: 68px;
  min-width: 68px;
  text-align: end;
}

.mapping {
  display: grid;
  gap: var(--s1);
  min-width: 104px;
}

tbody {
  border-top: 1px solid var(--line);
}

.heading {
  font-weight: 600;
}

.skipped {
  color: var(--muted);
}

.why {
  padding-top: 0;
  font-style: italic;
}

.faulty {
  background: var(--fail-soft);
}

.faulty .why {
  color: var(--fail);
  font-style: normal;
}
</style>
