import { building } from '../../../review/building.ts';
import type { Draft } from '../../../review/draft.ts';
import { addBox, addFromTemplate, addJunction, keepAsDrawn } from '../../../review/junctions/build.ts';
import { junction, type JunctionKind } from '../../../review/junctions/fields.ts';
import type { ThingRef } from '../../../review/project.ts';
import { answerChecklists } from '../../../review/sample-answers.ts';
import type { Sample } from '../../../review/scheme.ts';
import { CHECKLISTS } from '../checklists.ts';
import { SCHEME_ID } from '../edition.ts';
import { drawings, glazed, materials, system } from '../fields.ts';
import { elementRows, junctionRows } from '../matrix/fields.ts';
import { schemeTexts as texts } from '../texts.ts';
import { addElements, addSampleClimate, BLOCK, MADE_UP } from './elements.ts';

function addSubmitted(draft: Draft, name: string, kind: JunctionKind, submittedPsi: number, submittedFrsi: number) {
  const made = addJunction(draft, { name, kind });
  draft.set(made, junction, { submittedPsi, submittedFrsi }, MADE_UP);
  return made;
}

function addJunctions(draft: Draft, { EW1, RO1, FS1 }: ReturnType<typeof addElements>): Record<string, ThingRef> {
  const wall = EW1.id;
  const frame = { frameU: 0.78, frameWidthMm: 120, frameDepthMm: 100, glazingU: 0.7, setBackMm: 208, overlapMm: 60 };
  const ofRoof = { wall, roof: RO1.id };
  return {
    EW1_EW1_ec1: addFromTemplate(draft, 'outer-corner', { name: 'Outer corner', wall }),
    EW1_EW1_ic1: addFromTemplate(draft, 'inner-corner', { name: 'Inner corner', wall }),
    EW1_IW1: addPartition(draft, wall),
    EW1_EW1_CE1: addFromTemplate(draft, 'intermediate-floor', { name: 'Floor bearing', wall }),
    FS1_EW1: addFromTemplate(draft, 'floor-slab', { name: 'Plinth', wall, floor: FS1.id }),
    EW1_RO1_ea1: addFromTemplate(draft, 'eaves', { name: 'Eaves', ...ofRoof }),
    EW1_RO1_ve1: addVerge(draft, ofRoof),
    EW1_OB1_1: addSubmitted(draft, 'Sill', 'window', 0.027, 0.74),
    FS1_OT1_1: addSubmitted(draft, 'Terrace door', 'threshold', 0.048, 0.71),
    EW1_OJ1_1a: addFromTemplate(draft, 'window', { name: 'Jamb', wall, ...frame }),
    EW1_OH1_2a: addSubmitted(draft, 'Head', 'window', 0.009, 0.77),
  };
}

/** In plan, a partition meets the wall as a floor does in section. */
function addPartition(draft: Draft, wall: string): ThingRef {
  const entries = { name: 'Partition at wall', wall, slabMm: 115, slabConductivity: BLOCK.conductivity };
  const made = addFromTemplate(draft, 'intermediate-floor', { ...entries, kind: 'other' }, () => 'Partition');
  keepAsDrawn(draft, made);
  draft.set(made, junction, { view: 'plan' });
  return made;
}

/** The eaves' corner, with a concrete ring beam on top of the gable. */
function addVerge(draft: Draft, elements: { wall: string; roof: string }): ThingRef {
  const made = addFromTemplate(draft, 'eaves', { name: 'Verge', ...elements });
  keepAsDrawn(draft, made);
  addBox(draft, made, { name: 'Ring beam', fill: 'material', conductivity: 2.3, minMm: [-190, -200], maxMm: [-15, 0] });
  return made;
}

export const wallSample: Sample = {
  id: 'phi-opaque-wall',
  title: texts.say('sample'),
  description: texts.say('sample.description'),
  build(draft) {
    const maker = 'Example Systems (fictional)';
    draft.set(draft.building, building, {
      name: 'Example Wall 300',
      address: '4 Example Works, Sampletown',
      client: maker,
    });
    const review = draft.addReview(SCHEME_ID);
    const description = 'Lightweight blockwork with 300 mm of rendered insulation, on an insulated raft.';
    draft.set(review, system, { stage: 'issue', category: 'wall', zone: '3', maker, description });
    draft.set(review, glazed, { frame: 'Example frame 100', glazingU: 0.7, windowU: 0.79 }, MADE_UP);
    draft.set(review, drawings, { shortestLeg: 2, interrupted: true, fewestRepeats: 3 });
    draft.add(materials, { name: 'Ring beam', given: 2.3, basis: 'design', alongGrain: false, used: 2.3 }, review);
    addSampleClimate(draft);
    const elements = addElements(draft);
    const simulated = { proof: 'simulation', simulationSafe: true, evidence: 'Raft study (fictional)' } as const;
    for (const [code, { id }] of Object.entries(elements)) {
      draft.add(elementRows, { code, assembly: id, ...(code === 'FS1' && simulated) }, review);
    }
    for (const [code, { id }] of Object.entries(addJunctions(draft, elements))) {
      draft.add(junctionRows, { code, junction: id }, review);
    }
    const notApplicable = ['application.penetrations', 'documents.extreme', 'calculation.variants', 'issue.earlier'];
    answerChecklists(draft, review, CHECKLISTS, { notApplicable });
  },
};
