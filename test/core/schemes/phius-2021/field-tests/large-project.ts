import fc from 'fast-check';
import { dwellings } from '../../../../../core/review/building.ts';
import { bedrooms } from '../../../../../core/schemes/phius-2021/field-tests/bedrooms/fields.ts';
import { ducts } from '../../../../../core/schemes/phius-2021/field-tests/ducts/fields.ts';
import { draws, hotWater } from '../../../../../core/schemes/phius-2021/field-tests/hot-water/fields.ts';
import * as air from '../../../../../core/schemes/phius-2021/field-tests/ventilation/fields.ts';
import { systems } from '../../../../../core/schemes/phius-2021/site-facts.ts';
import { block, homes, remove, rowsOf, set } from './support.ts';

const ROOMS = [
  ['Kitchen', 'kitchen', 30],
  ['Bathroom', 'bathroom', 20],
  ['Shower room', 'bathroom', 20],
  ['Bedroom 1', 'bedroom', 25],
  ['Bedroom 2', 'bedroom', 20],
  ['Living room', 'supply', 25],
];

/** Enters every test of one dwelling, with flows this many percent above design. */
export function testDwelling(draft, { id: dwelling }, above = 4) {
  const read = (design) => (design * (100 + above)) / 100;
  for (const [name, kind, design] of ROOMS)
    draft.add(air.rooms, { dwelling, name, kind, design, measured: read(design) });
  for (const name of ['Bedroom 1', 'Bedroom 2']) {
    draft.add(bedrooms, { dwelling, name, onVentilation: above / 10, onConditioning: 2 });
  }
  draft.add(ducts, { dwelling, test: 'final', floorArea: 900, returns: 1, leakage: 50 + above });
  draft.add(draws, { dwelling, idle: 3, volume: 0.6, start: 68, end: 80 + above, hottest: 120 });
}

/** 200 two-bedroom dwellings on ten storeys, each with a ventilator. The first `tested` have all their readings. */
export function largeProject(tested = 200) {
  const draft = block();
  const lists = [air.rooms, air.ventilators, bedrooms, ducts, draws];
  remove(draft, [...homes(draft), ...lists.flatMap((list) => rowsOf(draft, list))]);
  set(draft, { ...systems, ...hotWater }, { centralExhaust: false, centralHotWater: false });
  set(draft, hotWater, { recirculation: 'none', option: 'standard' });
  set(draft, air.asBuilt, { modelAirflow: 14_400, modelFanPower: 0.5 });
  const type = rowsOf(draft, air.ventilatorTypes)[0].id;
  for (const [index, above] of fc.sample(fc.integer({ min: 0, max: 10 }), { seed: 2021, numRuns: 200 }).entries()) {
    const home = draft.add(dwellings, {
      name: `Flat ${index + 1}`,
      storey: String(Math.floor(index / 20)),
      bedrooms: 2,
    });
    draft.set(home, air.energyStarRate, { floorArea: 900 });
    const measured = index < tested ? { supply: 72, exhaust: 71, power: 36 } : {};
    draft.add(air.ventilators, { dwelling: home.id, type, designSupply: 70, designExhaust: 70, ...measured });
    if (index < tested) testDwelling(draft, home, above);
  }
  return draft;
}
