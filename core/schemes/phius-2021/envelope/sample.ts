import type { Draft } from '../../../review/draft.ts';
import type { ThingRef } from '../../../review/project.ts';
import type { SampleFillers } from '../samples/kinds.ts';
import { supplyAir } from './cooling/badge.ts';
import { floors, roofs, walls } from './moisture/fields.ts';
import { bridges, glazings, surfaces, windowTypes } from './windows/fields.ts';

const route = 'appendix-b';
const retarder = 'class-3';
const exemption = 'none';
const product = 'Triple glazing';

/** What the made-up buildings have in common. */
function enterCommon(draft: Draft, review: ThingRef): void {
  const layers = { exteriorR: 18, cavityR: 21, framing: '2x6', retarder } as const;
  draft.add(walls, { name: 'Outside wall', kind: 'hybrid', route, ...layers }, review);
  draft.add(floors, { name: 'Ground slab', kind: 'slab', route, confirmed: true }, review);
  draft.set(review, surfaces, { windowFrsi: 0.61, hasBridges: true, bridgeFrsi: 0.73 }, 'Made up for this sample');
  draft.add(glazings, { name: product, kind: 'window', method: 'frsi', frsi: 0.74 }, review);
  const door = { kind: 'rated-door', method: 'whole-door', rating: 'U 0.16', calculatorPasses: true } as const;
  draft.add(glazings, { name: 'Entrance door', ...door }, review);
  draft.add(bridges, { name: 'Wall to slab', sealed: false, frsi: 0.86 }, review);
}

function enterHouse(draft: Draft, review: ThingRef): void {
  enterCommon(draft, review);
  draft.add(roofs, { name: 'Main roof', kind: 'attic', route, retarder, ventGap: 2, meanHeight: 40 }, review);
  draft.add(windowTypes, { name: 'Casements', uValue: 0.15, height: 5, exemption, area: 195, product }, review);
  draft.add(windowTypes, { name: 'Entrance door', uValue: 0.16, height: 7, exemption, area: 21 }, review);
}

function enterLargeBuilding(draft: Draft, review: ThingRef): void {
  enterCommon(draft, review);
  draft.add(roofs, { name: 'Flat roof', kind: 'hybrid', route, retarder, exteriorR: 30, totalR: 68 }, review);
  draft.add(windowTypes, { name: 'Typical window', uValue: 0.17, height: 5.5, exemption, product }, review);
  draft.add(windowTypes, { name: 'Entrance door', uValue: 0.16, height: 8, exemption: 'ada-door' }, review);
}

/** The report gives no layer R-values and no heights, and leaves the roof undecided but for its kind and total. */
function enterReport(draft: Draft, review: ThingRef): void {
  for (const name of ['Wood-framed walls', 'Steel-framed walls']) {
    draft.add(walls, { name, kind: 'hybrid', framing: '2x6' }, review);
  }
  draft.add(roofs, { name: 'Main roofs', kind: 'hybrid', totalR: 52 }, review);
  draft.add(floors, { name: 'Concrete floors', kind: 'slab' }, review);
  for (const name of ['Garage ceiling', 'Balcony overhang']) draft.add(floors, { name }, review);
  draft.add(windowTypes, { name: 'Windows (highest U)', uValue: 0.279, product: 'Triple-pane windows' }, review);
  draft.add(windowTypes, { name: 'Balcony doors (highest U)', uValue: 0.196 }, review);
  draft.add(windowTypes, { name: 'Main entrance doors', uValue: 0.195 }, review);
  draft.add(glazings, { name: 'Triple-pane windows', kind: 'window' }, review);
  const carried = { heatingCarried: 1.4, coolingCarried: 0.88, meanAirChange: 0.37 };
  draft.set(review, supplyAir, carried, 'Design report, WUFI Passive 3.2.0.1 results: ventilation');
}

export const envelopeSamples: SampleFillers = {
  apartments: enterReport,
  house: enterHouse,
  cottage: enterHouse,
  block: enterLargeBuilding,
  office: enterLargeBuilding,
};
