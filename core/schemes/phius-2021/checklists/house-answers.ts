import { itemGroups } from '../../../review/checklist.ts';
import type { Draft } from '../../../review/draft.ts';
import { Facts } from '../../../review/facts.ts';
import { CHECKLISTS } from './index.ts';
import { SCHEME_ID } from '../edition.ts';

/** By checklist and item, what a small all-electric house on a slab has no use for. */
const NOT_APPLICABLE: Readonly<Record<string, readonly string[]>> = {
  drawings: ['other-systems'],
  'pre-drywall': ['early-test'],
  'set-up': [
    'garage',
    'crawl-space',
    'basement',
    'solid-fuel',
    'flues',
    'plain-dampers',
    'intermittent-exhaust',
    'intermittent-ventilation',
    'continuous-exhaust',
    'other-openings',
    'louvres',
    'coolers',
    'trickle-vents',
    'burners',
  ],
  verification: ['process-loads'],
  tests: ['ducts', 'air-flows'],
  documents: ['photo-other-plant'],
  attest: [
    'retrofit',
    'seasonal',
    'mixed-use',
    'campus',
    'off-grid',
    'shared-renewables',
    'return-filter',
    'humidity',
    'duct-leakage',
    'basement',
    'basement-retarder',
    'sump',
    'drain-tile',
    'gutters',
    'wall-pipes',
    'humid-retarder',
  ],
};

const NOTES: Readonly<Record<string, string>> = {
  'foundation.insulation': '6 in of EPS under the slab and 4 in at its edge, as drawn.',
  'pre-drywall.air-barrier': 'A gap at the service entry was sealed during the visit.',
  'pre-drywall.grade': 'Dense-packed cellulose, grade I throughout.',
  'set-up.attic': 'Hatch shut. Soffit and ridge vents open, as found.',
  'set-up.continuous-ventilation': 'Both ERV hoods taped outside.',
  'verification.renewables': 'Twelve 400 W modules on the south roof.',
  'tests.ducts': 'The heat pump is ductless.',
  'tests.ventilation': 'Supply 88 cfm and exhaust 86 cfm against a design of 85; 47 W.',
  'tests.hot-water': '0.45 gal at the upstairs shower.',
  'tests.bedroom-pressures': '+0.4, +0.6 and +0.7 Pa.',
  'attest.wall-moisture': 'Zone 5: R-16 outside an R-21 cavity, a ratio of 0.76, with a class III interior.',
  'attest.ev': 'One ready space on the drive.',
};

export function answerChecklists(draft: Draft): void {
  const facts = new Facts(draft.project, SCHEME_ID);
  for (const checklist of CHECKLISTS) {
    for (const { holder, items } of itemGroups(checklist, facts)) {
      for (const item of items) {
        const state = NOT_APPLICABLE[checklist.id]?.includes(item.id) ? 'not-applicable' : 'verified';
        draft.answer(holder, item, state, NOTES[`${checklist.id}.${item.id}`]);
      }
    }
  }
}
