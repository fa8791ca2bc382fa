import { dwellings } from '../../../review/building.ts';
import { defineChecklist } from '../../../review/checklist.ts';
import type { Facts } from '../../../review/facts.ts';
import { mayHaveDwellings, mayHaveNonResidential } from '../common/fields.ts';
import { ratesCommonParts } from '../energy/fields.ts';
import { envelopes, mayBeCalculated } from '../envelope/fields.ts';
import { slabEdge, slabEdges } from '../envelope/take-off/fields.ts';
import { ENVELOPE_FIELDS, ROOMS } from './compare.ts';
import { mayHaveHomePrintouts, otherPrintouts, printed } from './fields.ts';
import { isLeftToEye } from './rules.ts';
import { crossCheckTexts as texts } from './texts.ts';

const hasOtherPrintout = (facts: Facts) => mayHaveNonResidential(facts) || ratesCommonParts(facts);

const hasUntypedRegion = (facts: Facts) =>
  isLeftToEye(facts, [printed.region]) ||
  Object.values(otherPrintouts).some((one) => facts.shows(one) && facts.get(one) === undefined);

function mayHaveEnvelopeSheet(facts: Facts): boolean {
  const all = facts.list(dwellings);
  return mayHaveDwellings(facts) && (all.length === 0 || all.some((thing) => mayBeCalculated(facts.at(thing))));
}

function hasTabulatedEdge(facts: Facts): boolean {
  const edges = facts.list(envelopes).flatMap((one) => facts.at(one).list(slabEdges));
  return mayHaveDwellings(facts) && edges.some((edge) => facts.at(edge).get(slabEdge.method) === 'tabulated');
}

/** Answered once for the whole building, however many dwellings it has. */
export const crossChecklist = defineChecklist(texts, 'jp', {
  id: 'cross',
  stage: 'review',
  sections: [
    {
      id: 'application',
      items: [{ id: 'site' }, { id: 'method' }, { id: 'declared', mayNotApply: true }],
    },
    {
      id: 'printout',
      when: (facts) => mayHaveHomePrintouts(facts) || hasOtherPrintout(facts),
      items: [
        { id: 'filed', document: true },
        { id: 'region', when: hasUntypedRegion },
        { id: 'areas', when: (facts) => isLeftToEye(facts, [...ROOMS, printed.floorArea]) },
        { id: 'indices', when: (facts) => isLeftToEye(facts, ENVELOPE_FIELDS) },
        { id: 'rooms', when: mayHaveHomePrintouts },
        { id: 'otherAreas', when: hasOtherPrintout },
        { id: 'equipment' },
        { id: 'generation', mayNotApply: true },
      ],
    },
    {
      id: 'envelope',
      items: [
        { id: 'takeOff', when: mayHaveEnvelopeSheet },
        { id: 'products', document: true },
        { id: 'shades', when: mayHaveEnvelopeSheet, mayNotApply: true },
      ],
    },
    {
      id: 'foundations',
      when: hasTabulatedEdge,
      items: [{ id: 'footing' }, { id: 'wallWidth' }, { id: 'slabLevel' }, { id: 'wallInsulation' }, { id: 'cell' }],
    },
  ],
});
