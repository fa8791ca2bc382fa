<script setup lang="ts">
import { computed, reactive } from 'vue';
import { joinShown, showQuantity } from '../../../core/base/format-number.ts';
import { parseNumber } from '../../../core/base/parse-number.ts';
import { quantity } from '../../../core/base/quantity.ts';
import { convert } from '../../../core/base/units.ts';
import { ringFlowM3h } from '../../../core/physics/airtightness/fans.ts';
import { readField } from '../../../core/review/fields.ts';
import { instrument, ring } from '../../../core/review/instruments/fields.ts';
import { ringsOf, type FanRing } from '../../../core/review/instruments/rings.ts';
import type { Thing } from '../../../core/review/project.ts';
import { useProject } from '../../stores/project.ts';
import { useSettings } from '../../stores/settings.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import { instrumentsScreenTexts } from './texts.ts';

/** Each ring's flow at one fan pressure, so that a mistyped coefficient or unit shows before a test rests on it. */
const { fan } = defineProps<{ fan: Thing }>();
const project = useProject();
const settings = useSettings();
const say = useSay();
const t = useTexts(instrumentsScreenTexts);
const typed = reactive({ fanPressure: '100', buildingPressure: '50' });
const rings = computed(() => ringsOf(project.live, fan));

const pressures = computed(() => {
  const [fanPa, buildingPa] = [typed.fanPressure, typed.buildingPressure]
    .map(parseNumber)
    .map((parsed) => (parsed.kind === 'number' ? Number(parsed.decimal) : undefined));
  return fanPa !== undefined && fanPa > 0 && buildingPa !== undefined ? { fanPa, buildingPa } : undefined;
});

/** In the certificate's unit where one is given, whatever units are on show. */
function describeFlow(one: FanRing): string {
  if (!pressures.value) return '';
  const { fanPa, buildingPa } = pressures.value;
  if (fanPa < (one.minFanPa ?? 0)) return t('tooLow');
  const flowM3h = ringFlowM3h(one, fanPa, buildingPa);
  if (!(flowM3h > 0)) return t('outOfRange');
  const unit = readField(fan, instrument.flowUnit);
  if (!unit) return say(quantity(flowM3h, 'm3/h'));
  const style = { locale: settings.translator.locale, units: unit === 'cfm' ? 'us' : 'si' } as const;
  return joinShown(showQuantity(style, quantity(convert(flowM3h, 'm3/h', unit), unit)));
}
</script>

<template>
  <section class="card check padded">
    <div class="stack tight">
      <h2>{{ t('checkTitle') }}</h2>
      <p class="muted small">{{ t('checkHelp') }}</p>
      <div class="row">
        <label v-for="name in ['fanPressure', 'buildingPressure'] as const" :key="name" class="labelled grow">
          <span>{{ t(name) }}</span>
          <input v-model="typed[name]" class="control figure" inputmode="decimal" maxlength="8" />
        </label>
      </div>
      <p v-if="!pressures" class="problem" role="alert">{{ t('notAPressure') }}</p>
    </div>
    <table v-if="rings.length > 0" :aria-label="t('checkTitle')">
      <thead class="muted small">
        <tr>
          <th scope="col">{{ say(ring.name.label) }}</th>
          <th scope="col">{{ t('origin') }}</th>
          <th scope="col">{{ t('flow') }}</th>
        </tr>
      </thead>
      <tbody class="ruled">
        <tr v-for="one in rings" :key="one.name">
          <th scope="row" class="prose">{{ one.name }}</th>
          <td :class="{ muted: !one.own }">{{ t(one.own ? 'own' : 'builtIn') }}</td>
          <td class="figure">{{ describeFlow(one) }}</td>
        </tr>
      </tbody>
    </table>
    <p v-else class="muted">{{ t('noRings') }}</p>
  </section>
</template>

<style scoped>
.check {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  align-items: start;
  gap: var(--s5);
}

table {
  border-collapse: collapse;
}

:is(th, td) {
  padding: var(--s1) var(--s2);
  text-align: start;
}

:is(th, td):last-child {
  text-align: end;
}
</style>
