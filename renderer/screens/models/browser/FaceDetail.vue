<script setup lang="ts">
import { computed } from 'vue';
import { RouterLink } from 'vue-router';
import { quantity } from '../../../../core/base/quantity.ts';
import { constructionOf, nameFace } from '../../../../core/review/energy-models/browser/envelope.ts';
import { inputKey, type EnergyModel } from '../../../../core/review/energy-models/model/index.ts';
import type { Face } from '../../../../core/review/energy-models/take-off/index.ts';
import { useSay, useTexts } from '../../../use-texts.ts';
import { browserScreenTexts } from './texts.ts';

const { model, face } = defineProps<{ model: EnergyModel; face: Face }>();
const say = useSay();
const t = useTexts(browserScreenTexts);
const facts = computed(() => {
  const isLevel = [0, 180].includes(Math.round(face.tiltDeg));
  return [
    say(constructionOf(model, face)),
    t('gross', { area: quantity(face.grossAreaM2, 'm2') }),
    face.azimuthDeg !== undefined && !isLevel && t('azimuth', { angle: quantity(face.azimuthDeg, 'degrees') }),
    t('tilt', { angle: quantity(face.tiltDeg, 'degrees') }),
  ].filter(Boolean);
});
</script>

<template>
  <div class="detail row small">
    <p class="grow">
      <strong>{{ say(nameFace(face)) }}</strong>
      {{ facts.join(' · ') }}
    </p>
    <RouterLink class="button" :to="{ query: { input: inputKey('components', face.componentId) } }">{{
      t('itsInputs')
    }}</RouterLink>
  </div>
</template>

<style scoped>
.detail {
  padding: var(--s2) var(--s4);
  border-top: 1px solid var(--line-strong);
  background: var(--sunken);
}

strong {
  display: block;
}
</style>
