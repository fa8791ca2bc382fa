import type { Draft } from '../../../review/draft.ts';
import type { ThingRef } from '../../../review/project.ts';
import { answerChecklists } from '../../../review/sample-answers.ts';
import type { SampleKind } from '../samples/kinds.ts';
import { air, units } from './air/fields.ts';
import { doors, existing, frames, glazings, masonries, materials } from './defaults/fields.ts';
import { servicesTopic } from './index.ts';
import { borders, model, shades, stairwells } from './inputs/fields.ts';
import { boilers, heatPumps, plant, pumps, tanks } from './plant/fields.ts';

const HEAT_PUMP = { drive: 'electric', media: 'air-water', evidence: 'database' } as const;
const ALL_DAY = { operation: 'dwelling', usedHours: 24, speeds: 3 } as const;
const ABSENT = { electricOnly: false, hasBiomass: false };
const UNUSED = { recounted: false, weighted: false, omitsDormers: false };

function fillHouse(draft: Draft, review: ThingRef): void {
  draft.set(review, plant, { ...ABSENT, central: false, hasHeatPumps: true, hasTanks: true, hasPumps: true });
  draft.add(heatPumps, { ...HEAT_PUMP, name: 'Heat pump', flow: 35, hotWater: true, hotCop: 2.9 }, review);
  draft.add(tanks, { name: 'Hot water', kind: 'tank', place: 'heated', thickness: 60, conductivity: 0.028 }, review);
  draft.add(pumps, { name: 'Floor heating', duty: 'circuit', index: 0.2 }, review);

  draft.set(review, air, { everyDwelling: true });
  const flows = { count: 6, eachFlow: 30, usedFlow: 180, maxFlow: 300, volume: 380, setbackFlow: 90 };
  draft.add(
    units,
    { ...ALL_DAY, ...flows, name: 'Central unit', type: 'ducted', bypass: true, evidence: 'listed' },
    review,
  );

  draft.set(review, model, { ...UNUSED, hasStairwells: false, hasBorders: true, hasShading: true });
  draft.add(borders, { name: 'Wall to the garage', kind: 'leaky', usedFactor: 0.8 }, review);
  const porch = { name: 'Under the porch', kind: 'projection', facing: 'W', depth: 2.8, distance: 1.2 } as const;
  draft.add(shades, { ...porch, usedShaded: true }, review);
}

function fillRenovationPlant(draft: Draft, review: ThingRef): void {
  draft.set(review, plant, { ...ABSENT, central: true, singleFlat: false, newGenerator: true, firingPower: 34 });
  draft.set(review, plant, { hasHeatPumps: true, hasBoilers: true, hasTanks: true, hasPumps: true });
  const ratings = { power: 22, cop: 4.4, coldCop: 2.9, hotCop: 2.8, cools: false };
  draft.add(heatPumps, { ...HEAT_PUMP, ...ratings, name: 'Heat pump', flow: 45, hotWater: true }, review);
  const kept = { state: 'kept', kind: 'condensing-gas', power: 34, installed: '2012-09-14', measured: 97.2 } as const;
  draft.add(boilers, { ...kept, name: 'Peak boiler' }, review);
  const jacket = { kind: 'tank', place: 'unheated', conductivity: 0.04 } as const;
  draft.add(tanks, { ...jacket, name: 'Buffer', state: 'new', thickness: 100 }, review);
  draft.add(tanks, { ...jacket, name: 'Hot water', state: 'kept', thickness: 50 }, review);
  draft.add(pumps, { name: 'Main riser', state: 'new', duty: 'riser', index: 0.19 }, review);
}

function fillRenovation(draft: Draft, review: ThingRef): void {
  fillRenovationPlant(draft, review);
  const flows = { count: 24, eachFlow: 25, usedFlow: 600, maxFlow: 1080, volume: 1250, setbackFlow: 300, sound: 22 };
  draft.add(
    units,
    { ...ALL_DAY, ...flows, name: 'Room units', state: 'new', type: 'room-a', evidence: 'listed' },
    review,
  );

  draft.set(review, model, { ...UNUSED, hasStairwells: true, hasBorders: true, hasShading: false });
  draft.add(stairwells, { name: 'Stairwell', type: '1', wallU: 0.62 }, review);
  draft.add(borders, { name: 'Cellar ceiling', kind: 'tight', usedFactor: 0.5 }, review);

  draft.set(review, existing, { undocumented: true });
  draft.add(masonries, { name: 'Outside walls', entry: 'perforated-brick', year: 1972, used: 0.44 }, review);
  draft.add(materials, { name: 'Cellar ceiling', entry: 'concrete', used: 2.3 }, review);
  draft.add(doors, { name: 'Cellar door', entry: 'metal-insulated', used: 2.2 }, review);
  const stairWindow = { name: 'Stair window', entry: 'double-argon', gap: 16, year: 2004 } as const;
  draft.add(glazings, { ...stairWindow, used: 1.7, usedG: 0.6 }, review);
  draft.add(frames, { name: 'Stair window', entry: 'softwood', size: 70, used: 1.4 }, review);
}

const NOT_IN_SAMPLES = {
  model: ['party-wall', 'complex', 'ventilated-slab', 'foam-glass', 'unheated-inside', 'summer-g'],
  'services-new': ['air-heater-fans', 'humidity-sensors', 'zoning'],
  'services-renovation': [
    ...['air-heater-fans', 'humidity-sensors', 'zoning', 'disconnected', 'refrigerant', 'cooling-circuits'],
    ...['dual-radiators', 'multi-room-report'],
  ],
};

/** The route, use and zone have to be set beforehand, since they decide which items show. */
export function fillServices(kind: SampleKind, draft: Draft, review: ThingRef): void {
  (kind === 'house' ? fillHouse : fillRenovation)(draft, review);
  const notApplicable = Object.entries(NOT_IN_SAMPLES).flatMap(([list, items]) => items.map((id) => `${list}.${id}`));
  answerChecklists(draft, review, servicesTopic.checklists ?? [], { notApplicable });
}
