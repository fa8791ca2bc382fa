import { defineChecklist, type SectionSpec } from '../../../../../review/checklist.ts';
import { defineFields, field } from '../../../../../review/fields.ts';
import { REVIEW } from '../../../../../review/project.ts';
import type { Trace } from '../../../../../review/trace.ts';
import { incomplete, pass } from '../../../../../review/verdicts.ts';
import { SCHEME_ID } from '../../../edition.ts';
import { mayBeResidential } from '../../../fields.ts';
import { systems } from '../../../site-facts.ts';
import { mayBeOnPath, mayBeOnTrack, mayFollowMultifamily, programmeTexts } from '../../programme.ts';
import { judgeBlank, worstOf } from '../limits.ts';
import { allOf, blanks, box, forTheRest, heading, unnumbered, type Condition } from '../lines.ts';
import { mayHaveCommonSpaces, unitPlans } from '../scope.ts';
import * as loads from './loads.ts';
import { designReviewTexts as texts } from './review.texts.ts';
import { defineSizing } from './sizing.ts';

const ID = 'rater-design';
const outdoors = field.number('fahrenheit', { min: -90, max: 130 });
const needsModeller: Condition = (facts) => facts.get(design.inCalifornia) !== true;

export const design = defineFields(texts, REVIEW, {
  builder: field.text(),
  developer: field.text(),
  inCalifornia: field.yesNo(),
  modeller: field.text({ when: needsModeller }),
  coolingTemperature: outdoors,
  coolingTemperatureLimit: outdoors,
  heatingTemperature: outdoors,
  heatingTemperatureLimit: outdoors,
  raterName: field.text(),
  raterCompany: field.text(),
  reviewDate: field.date(),
});

export const planSizing = defineSizing(unitPlans.kind);
export const commonSizing = defineSizing(REVIEW);

function judgePartner(trace: Trace) {
  const name = trace.optional(design.developer) ?? trace.need(design.builder);
  return name === undefined ? incomplete() : pass();
}

const temperatures = box('4b.2.2', {
  fields: [
    design.coolingTemperature,
    design.coolingTemperatureLimit,
    design.heatingTemperature,
    design.heatingTemperatureLimit,
  ],
  judge: (trace) =>
    worstOf(
      judgeBlank(trace, design.coolingTemperature, '<=', design.coolingTemperatureLimit),
      judgeBlank(trace, design.heatingTemperature, '>=', design.heatingTemperatureLimit),
    ),
});

const onPrescriptive = mayBeOnPath('prescriptive');
const mayCool: Condition = (facts) => facts.get(systems.mechanicalCooling) !== false;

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

function sizingOfCommonSpaces(track: 'a' | 'b', number: string): SectionSpec {
  const when = allOf(mayBeOnTrack(track), mayHaveCommonSpaces, mayCool);
  return forTheRest(ID, { id: `track-${track}-common`, when, items: [box(number, commonSizing.figures)] });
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
        box('4a.3', { when: onPrescriptive, ...loads.ventilationCap }),
        box('4a.4', loads.occupants),
        box('4a.5', loads.otherGains),
        box('4a.6', { when: mayCool, ...planSizing.figures }),
      ],
    },
    sizingOfCommonSpaces('a', '4a.6'),
    { id: 'track-b', when: mayBeOnTrack('b'), items: [box('4b.1', { document: true }), heading('4b.2')] },
    {
      id: 'track-b-ventilation',
      ...eachPlan('b'),
      items: [box('4b.2.1', { when: onPrescriptive, ...loads.ventilationCap })],
    },
    { id: 'track-b-climate', when: mayBeOnTrack('b'), items: [temperatures] },
    {
      id: 'track-b-plans',
      ...eachPlan('b'),
      items: [
        box('4b.2.3', loads.occupants),
        box('4b.2.4', loads.loadFloorArea),
        box('4b.2.5', loads.loadWindowArea),
        box('4b.2.6', loads.loadShgc),
        box('4b.2.7', loads.sameVentilation),
        box('4b.2.8', loads.otherGains),
        box('4b.2.9'),
        box('4b.2.10', { when: mayCool, ...planSizing.figures }),
      ],
    },
    sizingOfCommonSpaces('b', '4b.2.10'),
    {
      id: 'sign-off',
      items: [unnumbered(blanks('rater-sign-off', [design.raterName, design.raterCompany, design.reviewDate]))],
    },
  ],
});
