// Parts 6 to 9 of the evaluation report.
import type { Param } from '../../../../base/messages.ts';
import { quantity } from '../../../../base/quantity.ts';
import type { Translator } from '../../../../base/translator.ts';
import type { Unit } from '../../../../base/units.ts';
import type { Facts } from '../../../../review/facts.ts';
import type { PageCell, PagePart } from '../../../../review/scheme-document.ts';
import { site } from '../../common/fields.ts';
import { COMPLIANCE_GRADE, INDUCTION_GRADE, shippedLimits } from '../../envelope/method/grade.ts';
import { describeCondition, percent } from '../describe.ts';
import { spell } from '../method/marks.ts';
import type { EnvelopeRating, Rating } from '../rating.ts';
import { fact, facts as factList, heading, NONE, note, word } from './parts.ts';
import { reportTexts as texts } from './texts.ts';

const verdict = (isMet: boolean | undefined): PageCell => (isMet === undefined ? NONE : { isMet, word: word(isMet) });
const figure = (value: number | undefined, unit: Unit, digits: number): Param =>
  value === undefined ? NONE : quantity(value, unit, digits);

function energyPart({ energy }: Rating): PagePart[] {
  const rows = energy.map(({ standard, designGj, limitGj, isMet }) => [
    texts.say(`standard.${standard}`),
    figure(designGj, 'GJ/yr', 1),
    figure(limitGj, 'GJ/yr', 1),
    verdict(isMet),
  ]);
  const hasLarge = energy.some(({ standard }) => standard === 'large');
  return [
    heading(6, 'energy'),
    { kind: 'table', head: ['', texts.say('design'), texts.say('limit'), texts.say('verdict')], rows },
    note(texts.say(hasLarge ? 'energy.noteLarge' : 'energy.note')),
  ];
}

function homesTable(facts: Facts, envelope: EnvelopeRating): PagePart {
  const region = facts.get(site.region);
  const row = (title: Param, figures: { ua?: number; etaAc?: number } | undefined, last: PageCell) => [
    title,
    figure(figures?.ua, 'W/m2K', 2),
    figure(figures?.etaAc, 'none', 1),
    last,
  ];
  return {
    kind: 'table',
    head: ['', texts.say('ua'), texts.say('etaAc'), texts.say('verdict')],
    rows: [
      row(texts.say(facts.thing ? 'design' : 'design.highest'), envelope, ''),
      row(
        texts.say('standard.compliance'),
        region && shippedLimits(region, COMPLIANCE_GRADE),
        verdict(envelope.meetsCompliance),
      ),
      row(
        texts.say('standard.induction'),
        region && shippedLimits(region, INDUCTION_GRADE),
        verdict(envelope.meetsInduction),
      ),
    ],
  };
}

function premisesTable({ bpi, isMet }: NonNullable<Rating['perimeter']>, isByModel: boolean): PagePart {
  const limit = bpi === undefined ? undefined : 1;
  return {
    kind: 'table',
    head: ['', isByModel ? 'BPIm' : 'BPI', texts.say('limit'), texts.say('verdict')],
    rows: [[texts.say('standard.induction'), figure(bpi, 'none', 2), figure(limit, 'none', 2), verdict(isMet)]],
  };
}

function overallPart({ overall }: Rating): PagePart[] {
  const outcome = (isMet: boolean | undefined) => (isMet === undefined ? NONE : word(isMet));
  return [
    heading(8, 'overall'),
    factList(3, [
      fact('standard.compliance', outcome(overall.compliance)),
      fact('standard.induction', outcome(overall.induction)),
    ]),
  ];
}

function specialPart({ rates, mark }: Rating, words: Translator): PagePart[] {
  const conditions = mark?.conditions.map((one) => `• ${words.text(describeCondition(one))}`) ?? [];
  return [
    heading(9, 'special'),
    factList(3, [
      fact('rate.without', percent(rates.withoutRenewables)),
      fact('rate.with', percent(rates.withSales)),
      fact('mark', mark && spell(mark)),
    ]),
    ...(mark ? [factList(1, [fact('requirements', conditions.join('\n'))])] : []),
  ];
}

export function verdictParts(facts: Facts, rating: Rating, words: Translator): PagePart[] {
  const { envelope, perimeter, isByModel } = rating;
  return [
    ...energyPart(rating),
    heading(7, 'envelope'),
    ...(envelope ? [homesTable(facts, envelope)] : []),
    ...(envelope?.isExempt ? [note(texts.say('exempt'))] : []),
    ...(perimeter ? [premisesTable(perimeter, isByModel)] : []),
    ...overallPart(rating),
    ...specialPart(rating, words),
  ];
}
