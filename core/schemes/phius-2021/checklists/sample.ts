import { answerChecklists, type SampleAnswers } from '../../../review/sample-answers.ts';
import type { SampleFillers } from '../samples/kinds.ts';
import { CHECKLISTS } from './index.ts';

const of = (checklistId: string, ...itemIds: string[]) => itemIds.map((id) => `${checklistId}.${id}`);
/** A line that is not in the design is not in the building either. */
const neverIn = (checklistId: string, ...itemIds: string[]) => [
  ...of(checklistId, ...itemIds),
  ...of('designed', ...itemIds),
];

/** Each sample stands on a slab, has no garage or fireplace, and is ventilated by an ERV with ducts of its own. */
const IN_NONE = [
  ...of('drawings', 'other-systems'),
  ...of('basis', 'shared-renewables', 'make-up-air'),
  ...of('foundation', 'radon'),
  ...of('pre-drywall', 'early-test'),
  ...of('water', 'basement', 'basement-retarder', 'sump', 'drain-tile', 'gutters', 'wall-pipes'),
  ...of('set-up', 'garage', 'crawl-space', 'basement', 'solid-fuel', 'plain-dampers', 'intermittent-exhaust'),
  ...of('set-up', 'intermittent-ventilation', 'continuous-exhaust', 'other-openings', 'louvres', 'coolers'),
  ...of('set-up', 'trickle-vents'),
  ...of('verification', 'radon', 'process-loads'),
  ...neverIn('ventilation', 'kitchen-hood'),
  ...of('ventilation', 'net-pressure'),
  ...of('attest', 'shared-ducts'),
  ...of('documents', 'watersense'),
];
const ALL_ELECTRIC = of('set-up', 'flues', 'burners');
const FLAT_ROOF = of('set-up', 'attic');

const HOUSE: SampleAnswers = {
  notApplicable: [...IN_NONE, ...ALL_ELECTRIC, ...of('documents', 'photo-other-plant')],
  notes: {
    'foundation.insulation': '6 in of EPS under the slab and 4 in at its edge, as drawn.',
    'pre-drywall.air-barrier': 'A gap at the service entry was sealed during the visit.',
    'pre-drywall.grade': 'Dense-packed cellulose, grade I throughout.',
    'set-up.attic': 'Hatch shut. Soffit and ridge vents open, as found.',
    'set-up.continuous-ventilation': 'Both ERV hoods taped outside.',
    'verification.renewables': 'Twelve 400 W modules on the south roof.',
    'electrical.ready-spaces': 'One ready space on the drive.',
  },
};

const BLOCK: SampleAnswers = {
  notApplicable: [
    ...IN_NONE,
    ...FLAT_ROOF,
    ...neverIn('heating', 'firebox-air'),
    ...of('verification', 'renewables'),
    ...of('attest', 'hydronic'),
  ],
  notes: {
    'electrification.water-circuit': 'Ends beside the central water heater, in the plant room.',
    'set-up.burners': 'The central water heater was off.',
  },
};

const OFFICE: SampleAnswers = {
  notApplicable: [
    ...IN_NONE,
    ...ALL_ELECTRIC,
    ...FLAT_ROOF,
    ...neverIn('ventilation', 'kitchen-grille'),
    ...neverIn('off-site', 'buildings', 'allocation'),
    ...of('water', 'backing'),
  ],
  notes: { 'commissioning.credentials': 'The provider holds BCxP certification.' },
};

const BEFORE_BUILDING = CHECKLISTS.filter(({ stage }) => stage === 'registration' || stage === 'design');

export const guidebookChecklistsSamples: SampleFillers = {
  house: (draft, review) => answerChecklists(draft, review, CHECKLISTS, HOUSE),
  block: (draft, review) => answerChecklists(draft, review, CHECKLISTS, BLOCK),
  office: (draft, review) => answerChecklists(draft, review, CHECKLISTS, OFFICE),
  cottage: (draft, review) => answerChecklists(draft, review, BEFORE_BUILDING, { notApplicable: IN_NONE }),
};
