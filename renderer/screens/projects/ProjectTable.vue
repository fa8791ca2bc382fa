<script setup lang="ts">
import { Archive, ArchiveRestore, Trash2 } from '@lucide/vue';
import { RouterLink } from 'vue-router';
import StandingMark from '../../components/StandingMark.vue';
import { shellTexts } from '../../shell/texts.ts';
import { useSettings } from '../../stores/settings.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import { projectsTexts } from './texts.ts';
import type { ProjectRow } from './use-project-list.ts';

defineProps<{ rows: readonly ProjectRow[]; areDeleted: boolean }>();
type Named = [row: ProjectRow, name: string];
const emit = defineEmits<{ shelve: Named; delete: Named; bringBack: Named }>();
const settings = useSettings();
const say = useSay();
const t = useTexts(projectsTexts);
const shell = useTexts(shellTexts);
const nameOf = (row: ProjectRow) => row.name || shell('unnamed');
const detailsOf = (row: ProjectRow) =>
  [row.reference, row.address.replace(/\s*\n\s*/g, ', '), row.client].filter(Boolean).join(' · ');
</script>

<template>
  <table>
    <thead class="small muted">
      <tr>
        <th>{{ t('project') }}</th>
        <th class="review">{{ t('review') }}</th>
        <th class="status">{{ t('status') }}</th>
        <th class="changed">{{ t('changed') }}</th>
        <th class="actions">
          <span class="unseen">{{ t('actions') }}</span>
        </th>
      </tr>
    </thead>
    <tbody class="ruled">
      <tr v-for="row in rows" :key="row.id">
        <td>
          <div class="row">
            <strong v-if="areDeleted" class="clip">{{ nameOf(row) }}</strong>
            <RouterLink v-else class="name clip" :to="{ name: 'overview', params: { projectId: row.id } }">{{
              nameOf(row)
            }}</RouterLink>
            <span v-if="row.sample" class="tag">{{ shell('sample') }}</span>
          </div>
          <p class="muted small clip">{{ detailsOf(row) }}</p>
        </td>
        <td colspan="2">
          <div v-for="review in row.reviews" :key="review.schemeId" class="pair">
            <div class="review">
              {{ say(review.title) }}
              <p class="muted small">{{ say(review.stage) }}</p>
            </div>
            <div class="grow">
              <StandingMark :review="review" :is-solving="row.isSolving" />
              <p v-if="review.blockerCount > 0 && !row.isSolving" class="muted small">
                {{ t('blockers', { count: review.blockerCount }) }}
              </p>
            </div>
          </div>
          <div v-if="row.certificateNumber" class="pair">
            <span class="review" />
            <p class="grow muted small">{{ t('issued', { number: row.certificateNumber }) }}</p>
          </div>
        </td>
        <td class="muted figure">{{ settings.translator.dateTime(row.updatedAt) }}</td>
        <td v-if="areDeleted" class="actions">
          <button
            type="button"
            class="button"
            :aria-label="t('bringBackNamed', { name: nameOf(row) })"
            @click="emit('bringBack', row, nameOf(row))"
          >
            {{ t('bringBack') }}
          </button>
        </td>
        <td v-else class="actions">
          <button
            type="button"
            class="button quiet icon"
            :aria-label="t(row.archived ? 'restore' : 'archive', { name: nameOf(row) })"
            :title="t(row.archived ? 'restore' : 'archive', { name: nameOf(row) })"
            @click="emit('shelve', row, nameOf(row))"
          >
            <component :is="row.archived ? ArchiveRestore : Archive" :size="18" class="muted" aria-hidden="true" />
          </button>
          <button
            type="button"
            class="button quiet icon"
            :aria-label="t('delete', { name: nameOf(row) })"
            :title="t('delete', { name: nameOf(row) })"
            @click="emit('delete', row, nameOf(row))"
          >
            <Trash2 :size="18" class="muted" aria-hidden="true" />
          </button>
        </td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
table {
  width: 100%;
  border-collapse: collapse;
  table-layout: fixed;
}

th,
td {
  padding: var(--s3) var(--s4);
  text-align: start;
}

th {
  font-weight: 600;
}

.review {
  width: 260px;
}

.changed {
  width: 200px;
}

.pair {
  display: flex;
  align-items: center;
}

.pair > .review {
  flex: none;
  padding-inline-end: calc(2 * var(--s4));
}

.pair + .pair:has(div) {
  margin-top: var(--s2);
}

.status {
  width: 240px;
}

.actions {
  width: 116px;
  padding: 0 var(--s3) 0 0;
  text-align: end;
  white-space: nowrap;
}

@media (width < 1200px) {
  .review {
    width: 160px;
  }

  .status {
    width: 200px;
  }
}

tbody tr,
.actions > button {
  position: relative;
}

tbody tr:hover {
  background: var(--sunken);
}

.name {
  color: inherit;
  font-weight: 600;
}

/* The whole row is the link's target. */
.name::after {
  position: absolute;
  inset: 0;
  content: '';
}
</style>
