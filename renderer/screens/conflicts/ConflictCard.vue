<script setup lang="ts">
import { computed } from 'vue';
import { RouterLink } from 'vue-router';
import { model } from '../../../core/product.ts';
import type { Dispute, Version } from '../../../core/review/conflicts/fields.ts';
import { describeCellValue, labelCell } from '../../../core/review/describe-change.ts';
import { PLACE } from '../../../core/review/project.ts';
import { linkTo } from '../../links.ts';
import { useProject } from '../../stores/project.ts';
import { useSettings } from '../../stores/settings.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import { conflictsScreenTexts } from './texts.ts';

const { dispute } = defineProps<{ dispute: Dispute }>();
const emit = defineEmits<{ choose: [version: Version] }>();
const project = useProject();
const settings = useSettings();
const say = useSay();
const t = useTexts(conflictsScreenTexts);
const cell = computed(() => model.cell({ id: dispute.thingId, kind: dispute.kind }, dispute.key));
const label = computed(() => say(labelCell(model, project.stored, dispute)));
const target = computed(() => ({ thingId: dispute.thingId, key: dispute.key === PLACE ? undefined : dispute.key }));
const isDouble = computed(() => dispute.versions.some((version) => version.isDouble));

function describe({ value }: Version): string {
  if (dispute.key === PLACE) return t(value === null ? 'removed' : isDouble.value ? 'keptDouble' : 'kept');
  return value === null ? t('empty') : say(describeCellValue(project.stored, cell.value, value));
}
</script>

<template>
  <section class="card padded stack tight" :aria-label="label">
    <div>
      <h2>
        <RouterLink :to="linkTo(project.stored, target)">{{ label }}</RouterLink>
      </h2>
      <p v-if="cell && 'item' in cell" class="muted">{{ say(cell.item.text) }}</p>
      <p v-if="isDouble" class="muted">{{ t('doubled') }}</p>
    </div>
    <div class="versions">
      <button
        v-for="(version, index) in dispute.versions"
        :key="index"
        type="button"
        class="version card"
        @click="emit('choose', version)"
      >
        <strong class="prose">{{ describe(version) }}</strong>
        <span class="row wrap muted small">
          {{
            t(version.isDouble ? 'addedOwn' : 'madeBy', {
              by: version.by,
              when: settings.translator.dateTime(version.at),
            })
          }}
          <span v-if="index === 0" class="tag">{{ t('shown') }}</span>
        </span>
      </button>
    </div>
  </section>
</template>

<style scoped>
.versions {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(240px, 1fr));
  gap: var(--s3);
}

.version {
  display: grid;
  align-content: space-between;
  gap: var(--s1);
  padding: var(--s3);
  border-color: var(--line-strong);
}

.version:hover {
  background: var(--accent-soft);
}
</style>
