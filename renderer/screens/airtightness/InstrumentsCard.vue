<script setup lang="ts">
import { X } from '@lucide/vue';
import { computed } from 'vue';
import { FAN_SLOTS, GAUGE_FIELDS, test as testFields } from '../../../core/review/airtightness/fields.ts';
import { instrumentIn } from '../../../core/review/airtightness/read-fans.ts';
import { setCell } from '../../../core/review/changes.ts';
import type { Facts } from '../../../core/review/facts.ts';
import type { Field } from '../../../core/review/fields.ts';
import { calibrationCheck } from '../../../core/review/instruments/calibration.ts';
import { labelInstrument, type InstrumentKind } from '../../../core/review/instruments/fields.ts';
import type { Thing } from '../../../core/review/project.ts';
import type { Form } from '../../../core/review/scheme.ts';
import { targetId } from '../../../core/review/trace.ts';
import OutcomeMark from '../../components/OutcomeMark.vue';
import FieldRow from '../../editing/FieldRow.vue';
import { useProject } from '../../stores/project.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import InstrumentPicker from '../instruments/InstrumentPicker.vue';
import { airtightnessScreenTexts } from './texts.ts';

const OUTCOMES = { 'in-date': 'pass', expired: 'fail', 'after-test': 'fail', unknown: 'incomplete' } as const;

const { test, form, facts } = defineProps<{ test: Thing; form: Form; facts: Facts }>();
const project = useProject();
const say = useSay();
const t = useTexts(airtightnessScreenTexts);
const testDate = computed(() => facts.get(testFields.date));

/** The places that are taken, and the first free one. */
function rowsOf(kind: InstrumentKind, fields: readonly Field[]) {
  const free = fields.find(({ key }) => !(key in test.values));
  return fields
    .filter((field) => field.key in test.values || field === free)
    .map((field) => {
      const instrument = instrumentIn(project.stored, test, field);
      const calibration = instrument && calibrationCheck(instrument, testDate.value);
      return { kind, field, instrument, calibration, isFree: field === free };
    });
}

const rows = computed(() => [
  ...rowsOf(
    'fan',
    FAN_SLOTS.map(({ fan }) => fan),
  ),
  ...rowsOf('gauge', GAUGE_FIELDS),
]);
const otherFields = computed(() => {
  const unused = FAN_SLOTS.slice(1).flatMap(({ fan, roomPressure }): Field[] =>
    fan.key in test.values ? [] : [roomPressure],
  );
  return form.fields.filter((field) => field.type !== 'reference' && !unused.includes(field) && facts.shows(field));
});
const set = (field: Field, id: string | null) => project.commit([setCell(test, field.key, id)]);
</script>

<template>
  <section class="card">
    <header class="padded">
      <h2>{{ say(form.title) }}</h2>
    </header>
    <div class="ruled">
      <div
        v-for="{ kind, field, instrument, calibration, isFree } in rows"
        :key="field.key"
        class="row slot"
        role="group"
        :aria-label="say(field.label)"
        :data-target="targetId({ thingId: test.id, key: field.key })"
      >
        <span class="name" :class="{ muted: isFree }">{{ say(field.label) }}</span>
        <div class="grow">
          <strong v-if="instrument">{{ say(labelInstrument(instrument)) }}</strong>
          <p v-if="calibration" class="small">
            <OutcomeMark class="state" :outcome="OUTCOMES[calibration.state]" :size="14">{{
              say(calibration.text)
            }}</OutcomeMark>
          </p>
        </div>
        <InstrumentPicker :kind="kind" :test-date="testDate" @picked="set(field, $event)">
          {{ t(isFree ? `add.${kind}` : 'change') }}
        </InstrumentPicker>
        <button
          v-if="!isFree"
          type="button"
          class="button quiet icon"
          :aria-label="t('removeSeries', { name: field.label })"
          :title="t('removeSeries', { name: field.label })"
          @click="set(field, null)"
        >
          <X :size="16" aria-hidden="true" />
        </button>
      </div>
      <FieldRow v-for="field in otherFields" :key="field.key" :thing="test" :field="field" />
    </div>
  </section>
</template>

<style scoped>
.slot {
  padding: var(--s2) var(--s4);
}

.name {
  flex: 0 0 64px;
}

.slot .state {
  font-weight: 400;
  white-space: normal;
}
</style>
