import { defineChecklist, type SectionSpec } from '../../../../../review/checklist.ts';
import { defineFields, field } from '../../../../../review/fields.ts';
import { REVIEW } from '../../../../../review/project.ts';
import type { Trace } from '../../../../../review/trace.ts';
import { incomplete, pass } from '../../../../../review/verdicts.ts';
import { SCHEME_ID } from '../../../edition.ts';
import { mayBeResidential } from '../../../fields.ts';
import { judgeAllCooling } from '../../hvac/design/cooling.ts';
import { loadMethod } from '../../hvac/design/loads.ts';
import { mayNeedLoads } from '../../hvac/design/report.ts';
import { mayCool } from '../../hvac/design/scope.ts';
import { unitPlans } from '../../lists.ts';
import { mayBeOnPath, mayBeOnTrack, mayFollowMultifamily, programmeTexts } from '../../programme.ts';
import { judgeBlank, worstOf } from '../limits.ts';
import { allOf, blanks, box, heading, unnumbered, type Condition } from '../lines.ts';
import { mayHaveCommonSpaces } from '../scope.ts';
import { TRACK_A, TRACK_B, ventilationCap } from './loads.ts';
import { designReviewTexts as texts } from './review.texts.ts';

const ID = 'rater-design';
const outdoors = field.number('fahrenheit', { min: -90, max: 130 });
const needsModeller: Condition = (facts) => facts.get(design.inCalifornia) !== true;

export const design = defineFields(texts, REVIEW, {
  builder: field.text(),
  developer: field.text(),
  inCalifornia: field.yesNo(),
  modeller: field.text({ when: needsModeller }),
  coolingTemperatureLimit: outdoors,
  heatingTemperatureLimit: outdoors,
  raterName: field.text(),
  raterCompany: field.text(),
  reviewDate: field.date(),
});

function judgePartner(trace: Trace) {
  const name = trace.optional(design.developer) ?? trace.need(design.builder);
  return name === undefined ? incomplete() : pass();
}

const temperatures = box('4b.2.2', {
  fields: [
    loadMethod.outdoorCooling,
    design.coolingTemperatureLimit,
    loadMethod.outdoorHeating,
    design.heatingTemperatureLimit,
  ],
  judge: (trace) =>
    worstOf(
      judgeBlank(trace, loadMethod.outdoorCooling, '<=', design.coolingTemperatureLimit),
      judgeBlank(trace, loadMethod.outdoorHeating, '>=', design.heatingTemperatureLimit),
    ),
});

const onPrescriptive = mayBeOnPath('prescriptive');

/** Sections 2 and 3 are laid out alike. */
function envelope(id: string, number: number): SectionSpec {
  return {
    id,
    items: [
      heading(`${number}.1`, mayBeResidential),
      box(`${number}.1.1`, { when: allOf(mayBeResidential, onPrescriptive) }),
      box(`${number}.1.2`, { when: allOf(mayBeResidential, mayBeOnPath('eri', 'ashrae')) }),
      heading(`${number}.2`, mayHaveCommonSpaces),
      box(`${number}.2.1`, { when: allOf(mayHaveCommonSpaces, mayBeOnPath('eri', 'prescriptive')) }),
      box(`${number}.2.2`, { when: allOf(mayHaveCommonSpaces, mayBeOnPath('ashrae')) }),
    ],
  };
}

const eachPlan = (track: 'a' | 'b') => ({ per: unitPlans, when: allOf(mayBeOnTrack(track), mayBeResidential) });

export const designReview = defineChecklist(texts, SCHEME_ID, {
  id: ID,
  stage: 'design',
  family: programmeTexts.say('energyStar'),
  when: mayFollowMultifamily,
  columns: ['rater'],
  sections: [
    {
      id: 'partners',
      items: [
        box('1.1', { optionalFields: [design.builder, design.developer], judge: judgePartner }),
        box('1.2', { when: mayBeOnPath('ashrae'), fields: [design.modeller], optionalFields: [design.inCalifornia] }),
      ],
    },
    envelope('windows', 2),
    envelope('insulation', 3),
    { id: 'track-a', when: mayBeOnTrack('a'), items: [box('4a.1', { document: true }), box('4a.2')] },
    {
      id: 'track-a-plans',
      ...eachPlan('a'),
      items: [
        box('4a.3', { when: onPrescriptive, ...ventilationCap }),
        box('4a.4', TRACK_A.occupants),
        box('4a.5', TRACK_A.otherGains),
      ],
    },
    { id: 'track-a-sizing', when: mayBeOnTrack('a'), items: [box('4a.6', { when: mayCool, ...TRACK_A.sizing })] },
    { id: 'track-b', when: mayBeOnTrack('b'), items: [box('4b.1', { document: true }), heading('4b.2')] },
    {
      id: 'track-b-ventilation',
      ...eachPlan('b'),
      items: [box('4b.2.1', { when: onPrescriptive, ...ventilationCap })],
    },
    { id: 'track-b-climate', when: mayBeOnTrack('b'), items: [temperatures] },
    {
      id: 'track-b-plans',
      per: unitPlans,
      when: allOf(mayBeOnTrack('b'), mayNeedLoads),
      items: [
        box('4b.2.3', TRACK_B.occupants),
        box('4b.2.4', TRACK_B.floorArea),
        box('4b.2.5', TRACK_B.windowArea),
        box('4b.2.6', TRACK_B.shgc),
        box('4b.2.7', TRACK_B.ventilation),
        box('4b.2.8', TRACK_B.otherGains),
        box('4b.2.9'),
      ],
    },
    {
      id: 'track-b-sizing',
      when: mayBeOnTrack('b'),
      items: [box('4b.2.10', { when: mayCool, judge: judgeAllCooling })],
    },
    {
      id: 'sign-off',
      items: [unnumbered(blanks('rater-sign-off', [design.raterName, design.raterCompany, design.reviewDate]))],
    },
  ],
});
