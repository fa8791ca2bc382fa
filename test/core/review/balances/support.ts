import { createTranslator } from '../../../../core/base/translator.ts';
import { readClimateText } from '../../../../core/formats/monthly-climate.ts';
import { CORE_TEXTS, model } from '../../../../core/product.ts';
import { setClimate } from '../../../../core/review/balances/climate.ts';
import { compareBalance } from '../../../../core/review/balances/compare.ts';
import { sheets } from '../../../../core/review/balances/fields.ts';
import * as hand from '../../../../core/review/balances/hand-fields.ts';
import { openSheet } from '../../../../core/review/balances/sheet.ts';
import { building } from '../../../../core/review/building.ts';
import { Draft } from '../../../../core/review/draft.ts';
import { currentSubmission } from '../../../../core/review/energy-models/read.ts';
import { Facts } from '../../../../core/review/facts.ts';
import { emptyProject } from '../../../../core/review/project.ts';
import { setup } from '../../../../core/schemes/phius-2021/fields.ts';
import { phius2021 } from '../../../../core/schemes/phius-2021/index.ts';

export const { text: say } = createTranslator(CORE_TEXTS);

/** Made up. */
export const CLIMATE = [
  ['Month', 'Air (°C)', 'Dew point (°C)', 'North (kWh/m²)', 'East', 'South', 'West', 'Global'],
  ['Jan', -2.5, -6.1, 12, 30, 75, 31, 48],
  ['Feb', -0.5, -5.2, 17, 42, 85, 43, 68],
  ['Mar', 4.1, -2.3, 26, 65, 98, 64, 110],
  ['Apr', 10.2, 2.4, 34, 78, 90, 77, 140],
  ['May', 16.3, 9.5, 46, 96, 85, 95, 175],
  ['Jun', 21.4, 15.6, 52, 99, 78, 98, 185],
  ['Jul', 24.5, 18.7, 51, 102, 84, 101, 190],
  ['Aug', 23.6, 18.1, 39, 91, 95, 90, 165],
  ['Sep', 19.2, 14.2, 28, 72, 102, 71, 125],
  ['Oct', 12.7, 7.3, 20, 52, 103, 53, 88],
  ['Nov', 6.8, 1.4, 13, 31, 72, 30, 52],
  ['Dec', 0.9, -3.5, 10, 24, 64, 25, 40],
  ['Heating 1', -12, '', 25, 55, 140, 56, 80],
  ['Heating 2', -4, '', 15, 20, 35, 21, 35],
  ['Cooling', 28, '', 85, 200, 160, 190, 330],
];

export const asText = (rows, separator = '\t') => rows.map((cells) => cells.join(separator)).join('\n');

export function reviewDraft(scheme = phius2021) {
  let count = 0;
  const stamp = { by: 'Test', at: '2026-03-01T10:00:00Z' };
  const draft = new Draft(emptyProject(crypto.randomUUID()), () => `thing-${++count}`, stamp);
  const review = draft.addReview(scheme.id);
  draft.set(draft.building, building, { name: 'Larch House' });
  if (scheme === phius2021) draft.set(review, setup, { tier: 'core', use: 'residential' });
  return { draft, review };
}

export const addClimate = (draft) => setClimate(draft, readClimateText(asText(CLIMATE)).table, 'Made-up station');

export function typeHouse(draft) {
  draft.set(draft.building, hand.handBuilding, { floorArea: 150, volume: 380, heatCapacity: 132, occupants: 4 });
  draft.set(draft.building, hand.handAir, {
    n50: 0.6,
    exposure: 'moderate',
    oneSide: false,
    flow: 130,
    heatRecovery: 82,
    moistureRecovery: 40,
    summerRecovery: 'temperature',
    fanPower: 0.4,
  });
  const outer = { boundary: 'air', absorptance: 0.6, emissivity: 0.9, shading: 0.7 } as const;
  const wall = draft.add(hand.surfaces, { name: 'Walls', ...outer, area: 190, u: 0.14, tilt: 90, azimuth: 200 });
  draft.add(hand.surfaces, { name: 'Roof', ...outer, area: 95, u: 0.1, tilt: 0 });
  draft.add(hand.surfaces, { name: 'Slab', boundary: 'ground', area: 95, u: 0.16 });
  const glass = { area: 24, glassArea: 18, u: 0.85, g: 0.5, tilt: 90, azimuth: 180, winter: 0.7, summer: 0.5 };
  const pane = draft.add(hand.panes, { name: 'South', ...glass });
  draft.add(hand.bridges, { name: 'Eaves', kind: 'ambient', length: 40, psi: 0.02 });
  const edge = { position: 'vertical', widthM: 0.6, thicknessMm: 100, conductivity: 0.035 } as const;
  draft.add(hand.foundations, { kind: 'slab', areaM2: 95, perimeterM: 40, floorUValue: 0.16, ...edge });
  draft.add(hand.generators, { use: 'heating', carrier: 'electricity', coverage: 100, efficiency: 3 });
  addClimate(draft);
  return { wall, pane };
}

/** Types into the latest submission's sheet. */
export const enter = (draft, entries) =>
  draft.set(openSheet(draft, currentSubmission(draft.project)), sheets.fields, entries);

export function compared(draft, submission = currentSubmission(draft.project)) {
  const [scheme] = model.schemesOf(draft.project);
  const facts = new Facts(draft.project, scheme.id);
  const all = compareBalance(facts, scheme.submitted(facts), submission);
  return { ...all, row: (id) => all.rows.find(({ term }) => term.id === id) };
}
