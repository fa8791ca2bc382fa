<script setup lang="ts">
import { computed, ref } from 'vue';
import { RouterLink } from 'vue-router';
import { findingOf } from '../../../../core/review/energy-models/hits/findings.ts';
import { GRADE_OUTCOMES, labelGrade, type Hit } from '../../../../core/review/energy-models/hits/hit.ts';
import { hitTexts } from '../../../../core/review/energy-models/hits/texts.ts';
import { useProject } from '../../../stores/project.ts';
import { useSay, useTexts } from '../../../use-texts.ts';
import HitButton from './HitButton.vue';
import { auditScreenTexts } from './texts.ts';

const FIRST_ITEMS = 5;

const { hit } = defineProps<{ hit: Hit; canRaise: boolean }>();
const project = useProject();
const say = useSay();
const t = useTexts(auditScreenTexts);
const words = useTexts(hitTexts);
const showsAll = ref(false);
const items = computed(() => hit.items ?? []);
const shownItems = computed(() => (showsAll.value ? items.value : items.value.slice(0, FIRST_ITEMS)));
const linkToInput = ([input]: readonly string[]) => ({ name: 'model-browser', query: { input } });
</script>

<template>
  <div class="hit" :data-tone="GRADE_OUTCOMES[hit.grade]" :data-hit="hit.id">
    <div class="grow stack tight">
      <p class="row">
        <span class="tag">{{ say(labelGrade(hit.grade)) }}</span>
        <strong>{{ say(hit.title) }}</strong>
      </p>
      <dl>
        <dt class="muted">{{ words('label.found') }}</dt>
        <dd v-if="items.length === 0" class="prose">
          <RouterLink :to="linkToInput(hit.inputs)" :title="t('showInput')">{{ say(hit.value) }}</RouterLink>
        </dd>
        <dd v-else class="prose">
          <p v-for="({ name, value, inputs }, index) in shownItems" :key="index">
            <RouterLink :to="linkToInput(inputs)" :title="t('showInput')">{{
              words('item', { name, value })
            }}</RouterLink>
          </p>
          <button v-if="shownItems.length < items.length" type="button" class="more" @click="showsAll = true">
            {{ t('showAll', { count: items.length }) }}
          </button>
        </dd>
        <dt class="muted">{{ words('label.expected') }}</dt>
        <dd>{{ say(hit.expected) }}</dd>
      </dl>
    </div>
    <HitButton v-if="canRaise || findingOf(project.stored, hit)" :hit="hit" />
  </div>
</template>

<style scoped>
.hit {
  display: flex;
  align-items: start;
  gap: var(--s4);
  padding: var(--s2) var(--s3);
  border-left: 3px solid var(--tone);
  background: var(--sunken);
}

.tag {
  background: var(--tone-soft);
  color: var(--tone);
}

dl {
  display: grid;
  grid-template-columns: max-content minmax(0, 1fr);
  gap: 2px var(--s3);
}

.more {
  font-weight: 550;
  text-decoration: underline;
}
</style>
