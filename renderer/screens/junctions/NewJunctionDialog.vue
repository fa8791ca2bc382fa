<script setup lang="ts">
import { computed, useId, useTemplateRef } from 'vue';
import { RouterLink } from 'vue-router';
import { drawJunction } from '../../../core/charts/junction/picture.ts';
import { planeThrough, sectionOf } from '../../../core/charts/junction/section.ts';
import { assemblies } from '../../../core/review/assemblies/fields.ts';
import { junction, junctions, TEMPLATE_IDS, VIEWS } from '../../../core/review/junctions/fields.ts';
import { junctionTexts } from '../../../core/review/junctions/texts.ts';
import { listOf } from '../../../core/review/project.ts';
import ChartView from '../../components/ChartView.vue';
import ModalDialog from '../../components/ModalDialog.vue';
import { useProject } from '../../stores/project.ts';
import { useSettings } from '../../stores/settings.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import DraftField from './DraftField.vue';
import { junctionScreenTexts } from './texts.ts';
import { useNewJunction } from './use-new-junction.ts';

const PREVIEW = { width: 340, height: 300 };

const emit = defineEmits<{ close: []; created: [id: string, isDrawn: boolean] }>();
const project = useProject();
const settings = useSettings();
const say = useSay();
const t = useTexts(junctionScreenTexts);
const startId = useId();
const inputs = useTemplateRef<HTMLElement>('inputs');
const { start, typed, template, fields, defaultName, status, isReady, textOf, problemOf, create } = useNewJunction();

const preview = computed(() => {
  const boxes = status.value?.sketch?.boxes;
  if (!boxes || !isReady.value) return undefined;
  const plane = template.value?.view === 'three-d' ? planeThrough(boxes) : undefined;
  return drawJunction({ boxes, plane, section: sectionOf(boxes, plane), isNamed: true }, PREVIEW, settings.translator);
});

function submit(): void {
  if (isReady.value) emit('created', create().id, start.value !== 'submitted');
  else inputs.value?.querySelector<HTMLElement>('[aria-invalid="true"]')?.focus();
}
</script>

<template>
  <ModalDialog
    :title="say(junctions.add)"
    :description="t('newHelp')"
    :action="t('create')"
    @close="emit('close')"
    @submit="submit"
  >
    <div class="new-junction">
      <div ref="inputs" class="inputs">
        <div class="labelled">
          <label :for="startId">{{ t('startFrom') }}</label>
          <select :id="startId" v-model="start" class="control">
            <optgroup :label="t('templates')">
              <option v-for="id in TEMPLATE_IDS" :key="id" :value="id">
                {{ say(junction.template.optionLabels[id]) }}
              </option>
            </optgroup>
            <optgroup :label="t('others')">
              <option v-for="view in VIEWS" :key="view" :value="view">
                {{ t('blank', { view: junctionTexts.say(`junction.view.${view}`) }) }}
              </option>
              <option value="submitted">{{ t('submittedOnly') }}</option>
            </optgroup>
          </select>
        </div>
        <DraftField
          v-for="field in fields"
          :key="field.key"
          :field="field"
          :model-value="textOf(field)"
          :problem="problemOf(field)"
          :placeholder="field === junction.name ? defaultName : undefined"
          @update:model-value="typed[field.key] = $event"
        />
      </div>
      <div v-if="template" class="stack tight small muted">
        <ChartView v-if="preview" :drawing="preview" />
        <p v-else-if="listOf(project.stored, assemblies.kind).length === 0" class="callout" data-tone="incomplete">
          {{ t('noAssemblies') }} <RouterLink :to="{ name: 'assemblies' }">{{ t('toAssemblies') }}</RouterLink>
        </p>
        <p v-else class="callout" data-tone="not-applicable">{{ t('noPreview') }}</p>
        <p v-if="template.starts">{{ t('examples') }}</p>
        <p v-for="(note, index) in status?.notes" :key="index">{{ say(note) }}</p>
      </div>
    </div>
  </ModalDialog>
</template>

<style scoped>
:global(.modal:has(.new-junction)) {
  width: min(1000px, 94vw);
}

.new-junction {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 340px;
  gap: var(--s5);
}

.inputs {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  align-content: start;
  gap: var(--s2) var(--s4);
}

a {
  text-decoration: underline;
}
</style>
