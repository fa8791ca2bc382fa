import type { Draft } from '../../../review/draft.ts';
import type { ThingRef } from '../../../review/project.ts';
import type { SampleFillers } from '../samples/kinds.ts';
import * as fields from './fields.ts';

function enterCottage(draft: Draft, review: ThingRef): void {
  draft.set(
    review,
    { ...fields.choices, ...fields.shape, ...fields.orientation, ...fields.gain },
    {
      levels: 2,
      mostAreaPerBedroom: 850,
      summerMethod: 'glazing',
      glazedArea: 195,
      winterScore: 18,
      limitsShgc: true,
      shgc: 0.35,
      mostShgc: 0.4,
      needsOverhangs: false,
      enclosureRoute: 'each',
      equipmentRoute: 'each',
      heaterPlace: 'conditioned',
    },
    'Made up for this sample',
  );
  draft.add(fields.glazingRatios, { name: 'Windows to walls', share: 8.1, mostShare: 17 }, review);
  for (const component of [
    { name: 'Outside wall', area: 2384, resistance: 39, leastResistance: 38 },
    { name: 'Main roof', area: 850, resistance: 76, leastResistance: 70 },
    { name: 'Ground slab', area: 850, resistance: 22, leastResistance: 19 },
  ]) {
    draft.add(fields.components, component, review);
  }
  draft.add(fields.ventilators, { name: 'ERV', sensible: 85, fanPower: 0.6, ductLength: 6, airflow: 68 }, review);
  draft.add(fields.heatPumps, { name: 'Mini-split', source: 'air', copAt5F: 2.1, seer: 21 }, review);
  draft.add(fields.fixtures, { name: 'Downlights', count: 18, watts: 9, lumens: 850, hours: 2 }, review);
  draft.add(fields.fixtures, { name: 'Pendants', count: 3, watts: 10, lumens: 780, hours: 3 }, review);
  for (const item of [
    { name: 'Heat pump tank', kind: 'water-heater', rating: 3.4 },
    { name: 'Front loader', kind: 'washer', rating: 110 },
    { name: 'Heat pump dryer', kind: 'dryer', rating: 5.2 },
    { name: 'Kitchen fridge', kind: 'refrigerator', rating: 300 },
  ] as const) {
    draft.add(fields.equipment, { ...item, count: 1 }, review);
  }
}

export const prescriptiveSamples: SampleFillers = { cottage: enterCottage };
