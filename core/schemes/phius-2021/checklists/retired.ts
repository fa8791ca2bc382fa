import { defineTexts } from '../../../base/messages.ts';
import { dwellings } from '../../../review/building.ts';
import { defineChecklist } from '../../../review/checklist.ts';
import { retired } from '../conditions.ts';
import { SCHEME_ID } from '../edition.ts';

// Items that rules or other lists have taken over. They never show, but projects that answered them still have to open.

type Lines = Record<string, [number: string, subject: string]>;

const OF_REVIEW: Lines = {
  edition: ['§1.6', 'Edition'],
  type: ['P2', 'Class of building'],
  retrofit: ['P5a', 'Retrofit allowance'],
  seasonal: ['P5b', 'Seasonal use'],
  inspector: ['P6a', 'Inspector’s credential'],
  independence: ['P6b', 'Inspector’s independence'],
  'mixed-use': ['M1–4', 'Mixed use'],
  campus: ['M5', 'Campus'],
  'co-generation': ['§J', 'Co-generation'],
  'off-grid': ['E6', 'Off-grid water'],
  zones: ['A4', 'Testing zone by zone'],
  programmes: ['§3.6', 'Co-requisite programmes'],
  sampling: ['N2', 'Approved sampling plan'],
  'design-flow': ['V1', 'Mechanical ventilation'],
  balancer: ['N1', 'Measuring again after a balancer'],
  'wall-moisture': ['B1–2', 'Moisture in walls'],
  'roof-moisture': ['B3–4', 'Moisture in roofs'],
  'floor-moisture': ['B5', 'Moisture in floors'],
  'window-comfort': ['W1–2', 'Window comfort'],
  'window-condensation': ['W3a', 'Condensation on windows'],
  'bridge-mould': ['W3b', 'Mould at thermal bridges'],
  defrost: ['V8', 'Frost protection'],
  'duct-leakage': ['D2', 'Duct leakage'],
  'central-exhaust': ['D3', 'Central exhaust leakage'],
  'ready-all': ['EL1f', 'Every combustion appliance'],
};

const OF_DWELLING: Lines = {
  compartment: ['A3', 'Compartmentalisation'],
  'exhaust-flows': ['V2', 'Bathroom and kitchen exhaust'],
  'room-flows': ['V5', 'Room flows'],
  'bedroom-pressures': ['V6', 'Bedroom pressures'],
};

export const retiredTexts = defineTexts('phius-retired', {
  retired: 'Items that are now rules',
  'retired.citation': 'Phius 2021 Guidebook v3.1',
  ...Object.fromEntries(
    Object.entries({ ...OF_REVIEW, ...OF_DWELLING }).map(([id, [, subject]]) => [`retired.${id}`, subject]),
  ),
});

const storedIn = (checklistId: string, lines: Lines) =>
  Object.entries(lines).map(([id, [number]]) => ({ id, number, storedAs: `${checklistId}/${id}`, mayNotApply: true }));

export const retiredItems = defineChecklist(retiredTexts, SCHEME_ID, {
  id: 'retired',
  stage: 'final',
  when: retired,
  sections: [
    { id: 'review', items: storedIn('attest', OF_REVIEW) },
    { id: 'dwelling', per: dwellings, items: storedIn('tests', OF_DWELLING) },
  ],
});
