import type { Message } from '../../../base/messages.ts';
import { quantity } from '../../../base/quantity.ts';
import { dwelling, dwellings } from '../../../review/building.ts';
import type { Facts } from '../../../review/facts.ts';
import type { Derived, ListUse } from '../../../review/scheme.ts';
import { Trace } from '../../../review/trace.ts';
import { site } from '../common/fields.ts';
import { hasBoth, needComparison } from './comparison.ts';
import { dwellingEnvelope, envelope, envelopes } from './fields.ts';
import {
  describeGrade,
  dwellingsWith,
  envelopeOf,
  figuresOf,
  INDICES,
  showIndex,
  unitOfIndex,
  type Figures,
} from './figures.ts';
import { needGrade } from './limits.ts';
import type { Index } from './method/indices.ts';
import { envelopeReading } from './read.ts';
import { takeOffOf } from './take-off/read.ts';
import { envelopeTexts as texts } from './texts.ts';

/** From the take-off of the envelope, or of the dwelling, that `facts` is at. */
function ourFigures(facts: Facts): Figures | undefined {
  const thing = facts.holder(envelopes.kind) ?? envelopeOf(facts);
  const totals = thing && takeOffOf(facts, thing).value;
  return totals && figuresOf(totals);
}

const indexColumn = (index: Index, label: Message): Derived => ({
  label,
  unit: unitOfIndex(index),
  value(facts) {
    const figure = ourFigures(facts)?.[index];
    return figure === undefined ? undefined : showIndex(index, figure);
  },
});

function ourGrade(facts: Facts): Message | undefined {
  const [region, figures] = [facts.get(site.region), ourFigures(facts)];
  const grade = region && figures && needGrade(Trace.quiet(facts), region, figures);
  return grade === undefined ? undefined : describeGrade(grade);
}

export const envelopeGrid: ListUse = {
  list: envelopes,
  fields: [envelope.name],
  derived: [
    {
      label: texts.say('column.dwellings'),
      unit: 'count',
      value: (facts) => quantity(dwellingsWith(facts, facts.thing).length, 'count'),
    },
    {
      label: texts.say('area'),
      unit: 'm2',
      value(facts) {
        const areaM2 = ourFigures(facts)?.areaM2;
        return areaM2 === undefined ? undefined : quantity(areaM2, 'm2', 2);
      },
    },
    ...INDICES.map((index) => indexColumn(index, texts.say(index))),
    { label: texts.say('column.grade'), value: ourGrade },
  ],
};

const governing = (facts: Facts) => facts.thing && envelopeReading(facts, facts.thing).value;

function governingGrade(facts: Facts): Message | undefined {
  const found = governing(facts);
  if (!found) return undefined;
  return found.grade === null && found.etaAc === undefined ? texts.say('grade.none') : describeGrade(found.grade);
}

function describeAgreement(facts: Facts): Message | undefined {
  const comparison = hasBoth(facts) ? needComparison(Trace.quiet(facts)) : undefined;
  return comparison && texts.say(comparison.differences.length > 0 ? 'compare.disagree' : 'compare.agree');
}

export const dwellingGrid: ListUse = {
  list: dwellings,
  title: texts.say('grid.dwellings'),
  help: texts.say('grid.dwellings.help'),
  fields: [dwelling.name, ...Object.values(dwellingEnvelope)],
  carried: [dwellingEnvelope.route],
  derived: [
    { label: texts.say('column.grade'), value: governingGrade },
    { label: texts.say('column.comparison'), value: describeAgreement },
    ...INDICES.map((index) => indexColumn(index, texts.say(`ours.${index}`))),
  ],
};
