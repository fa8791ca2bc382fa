<script setup lang="ts">
import { computed } from 'vue';
import { instrumentIn } from '../../../core/review/airtightness/read-fans.ts';
import { setCell } from '../../../core/review/changes.ts';
import { day } from '../../../core/review/dwelling-tests/fields.ts';
import { readField, type Field } from '../../../core/review/fields.ts';
import { calibrationCheck } from '../../../core/review/instruments/calibration.ts';
import { labelInstrument, type InstrumentKind } from '../../../core/review/instruments/fields.ts';
import { buildingOf } from '../../../core/review/project.ts';
import OutcomeMark from '../../components/OutcomeMark.vue';
import { editingTexts } from '../../editing/texts.ts';
import { useProject } from '../../stores/project.ts';
import { useSay } from '../../use-texts.ts';
import InstrumentPicker from '../instruments/InstrumentPicker.vue';

const { field } = defineProps<{ kind: InstrumentKind; field: Field }>();
const project = useProject();
const say = useSay();
const building = computed(() => buildingOf(project.stored));
const date = computed(() => readField(building.value, day.dayDate));
const chosen = computed(() => instrumentIn(project.stored, building.value, field));
const name = computed(() => say(chosen.value ? labelInstrument(chosen.value) : editingTexts.say('choose')));
const calibration = computed(() => chosen.value && calibrationCheck(chosen.value, date.value));
const hasLapsed = computed(() => calibration.value?.state === 'expired' || calibration.value?.state === 'after-test');
</script>

<template>
  <div class="instrument" role="group" :aria-label="say(field.label)">
    <span class="small muted">{{ say(field.label) }}</span>
    <InstrumentPicker
      :kind="kind"
      :test-date="date"
      :title="[name, say(calibration?.text)].filter(Boolean).join('. ')"
      @picked="project.commit([setCell(building, field.key, $event)])"
    >
      <OutcomeMark v-if="hasLapsed" outcome="fail" icon-only>{{ say(calibration?.text) }}</OutcomeMark>
      <span class="clip">{{ name }}</span>
    </InstrumentPicker>
  </div>
</template>

<style scoped>
.instrument > :deep(.button) {
  display: flex;
  width: 100%;
  padding: 0 var(--s2);
}
</style>
