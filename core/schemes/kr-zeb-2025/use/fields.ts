import type { Facts } from '../../../review/facts.ts';
import { defineFields, field } from '../../../review/fields.ts';
import { Trace } from '../../../review/trace.ts';
import { ZONE } from '../common/zones.ts';
import { MOST_CORRECTION, type Profile } from '../data/profile.ts';
import { needProfile } from '../data/read.ts';
import { goesByDwelling } from './occupancy.ts';
import { useTexts as texts } from './texts.ts';
import { SERVER_CLASSES } from './types.ts';

const ifProfile = (holds: (profile: Profile) => boolean) => (facts: Facts) => {
  const profile = facts.holder(ZONE) && needProfile(Trace.quiet(facts));
  return profile !== undefined && holds(profile);
};
const byDwelling = ifProfile(goesByDwelling);
const withControls = ifProfile(({ lighting }) => lighting.method === 'controls');
const factor = () => field.number('none', { min: 0, max: MOST_CORRECTION });

const { litres } = defineFields(texts, ZONE, { litres: field.number('L/d', { min: 0, max: 10_000_000 }) });
const isDrawn = (facts: Facts) => facts.get(litres) !== undefined;

export const use = {
  litres,
  ...defineFields(texts, ZONE, {
    dwellings: field.number('count', { min: 1, max: 10_000, integer: true, when: byDwelling }),
    dwellingArea: field.number('m2', { above: 0, max: 1_000_000, when: byDwelling }),
    serverClass: field.choice(SERVER_CLASSES, {
      when: ifProfile(({ equipmentWhM2d }) => equipmentWhM2d === 'by-server-class'),
    }),
    hotC: field.number('celsius', { min: 20, max: 95, when: isDrawn }),
    coldC: field.number('celsius', { min: 0, max: 40, when: isDrawn }),
    heating: factor(),
    cooling: factor(),
    'hot-water': factor(),
    lighting: factor(),
    ventilation: factor(),
    lightingDensity: field.number('W-electric/m2', {
      min: 0,
      max: 200,
      pastedAs: { headings: ['Lighting power density'] },
    }),
    hasPresenceSensors: field.yesNo({ when: withControls }),
    hasDimming: field.yesNo({ when: withControls }),
  }),
};
