// The evaluation report (評価書), in its ten parts.
import type { Message, Param } from '../../../../base/messages.ts';
import { quantity } from '../../../../base/quantity.ts';
import type { Translator } from '../../../../base/translator.ts';
import { building, dwellings } from '../../../../review/building.ts';
import type { Signer } from '../../../../review/certificate.ts';
import type { Facts } from '../../../../review/facts.ts';
import type { Copy, PageCell, PagePart } from '../../../../review/scheme-document.ts';
import { site } from '../../common/fields.ts';
import { beiOf, describeCondition, describeGrade, describeStars, describeUnit, percent } from '../describe.ts';
import { evaluation, issued, property, renewables } from '../fields.ts';
import { spell } from '../method/marks.ts';
import type { Rating } from '../rating.ts';
import { drawLabel } from './label.ts';
import { fact, facts as factList, filled, heading, NONE, note, typed } from './parts.ts';
import { referencePart } from './reference.ts';
import { reportTexts as texts } from './texts.ts';

const MOST_XML_IDS = 3;

const verdict = (isMet: boolean | undefined): PageCell =>
  isMet === undefined ? NONE : { isMet, word: texts.say(isMet ? 'met' : 'notMet') };
const word = (isMet: boolean): Message => texts.say(isMet ? 'met' : 'notMet');
const gj = (value: number | undefined): Param => (value === undefined ? NONE : quantity(value, 'GJ/yr', 1));
const figure = (value: number | undefined, digits: number): Param =>
  value === undefined ? NONE : quantity(value, 'none', digits);
const uaOf = (ua: number | undefined): Param => (ua === undefined ? NONE : quantity(ua, 'W/m2K', 2));

function propertyPart(facts: Facts, { uses, commonParts }: Rating): PagePart[] {
  const countsDwellings = commonParts !== undefined || facts.get(site.kind) === 'mixed';
  return [
    heading(1, 'property'),
    factList(2, [
      fact('name', facts.get(building.name)),
      typed(facts, building.address),
      typed(facts, building.client),
      typed(facts, property.applicantAddress),
    ]),
    factList(countsDwellings || uses ? 3 : 4, [
      typed(facts, site.region),
      typed(facts, site.structure),
      typed(facts, building.storeys),
      typed(facts, site.floorArea),
      countsDwellings && fact('dwellings', facts.list(dwellings).length),
      uses && fact('uses', uses),
    ]),
  ];
}

function scopePart(rating: Rating): PagePart[] {
  const { commonParts, energyMethods, envelope, xmlIds } = rating;
  const ids = xmlIds.length > MOST_XML_IDS ? texts.say('xmlIds.many', { count: xmlIds.length }) : xmlIds.join('\n');
  return [
    heading(2, 'scope'),
    factList(2, [
      fact('unit', describeUnit(rating)),
      commonParts && fact('commonParts', texts.say(`commonParts.${commonParts}`)),
      fact('energyMethod', energyMethods),
      envelope && fact('envelopeMethod', envelope.methods),
      xmlIds.length > 0 && fact('xmlId', ids),
    ]),
  ];
}

function performancePart(rating: Rating): PagePart[] {
  const { rates, isByModel, envelope, level, mark } = rating;
  const three = [rates.withoutRenewables, rates.withOwnUse, rates.withSales];
  return [
    heading(3, 'performance'),
    {
      kind: 'table',
      head: ['', texts.say('withoutRenewables'), texts.say('withOwnUse'), texts.say('withSales')],
      rows: [
        [isByModel ? 'BEIm' : 'BEI', ...three.map(beiOf)],
        [texts.say('rate'), ...three.map(percent)],
      ],
    },
    factList(envelope ? 4 : 3, [
      fact('stars', describeStars(rating)),
      level && fact(`level.${level.kind}`, word(level.isMet)),
      fact('netZero', word(mark !== undefined)),
      envelope && fact('grade', describeGrade(envelope.grade)),
    ]),
  ];
}

function renewablesPart(facts: Facts, { hasRenewables, unit }: Rating): PagePart[] {
  const hasPower = facts.get(renewables.solarPower) !== 'none';
  const hasHeat = facts.get(renewables.solarHeat) === true;
  const other = facts.get(renewables.otherRenewables);
  const kinds = [hasPower && texts.say('solarPower'), hasHeat && texts.say('solarHeat')].filter((one) => one !== false);
  const sizes = filled(facts, [renewables.solarPowerKw, renewables.collectorArea]);
  return [
    heading(4, 'renewables'),
    factList(4, [
      fact('presence', texts.say(hasRenewables ? 'present' : 'absent')),
      hasRenewables && kinds.length > 0 && fact('kinds', kinds),
      // A capacity is the whole building's.
      ...(hasRenewables && (unit === 'house' || unit === 'block' || unit === 'building') ? sizes : []),
      other !== undefined && fact('otherRenewables', other),
    ]),
  ];
}

function issuePart(facts: Facts, { unit }: Rating, signer: Signer): PagePart[] {
  const isOneOfMany = unit === 'dwelling' && facts.get(evaluation.unit) !== 'dwelling';
  return [
    heading(5, 'issue'),
    factList(4, [
      typed(facts, evaluation.evaluatedOn),
      fact('issueNumber', facts.get(isOneOfMany ? issued.dwellingNumber : evaluation.issueNumber)),
      fact('body', signer.officeName || undefined),
      fact('evaluator', signer.reviewerName || undefined),
    ]),
  ];
}

function energyPart({ energy }: Rating): PagePart[] {
  const rows = energy.map((one) => [
    texts.say(`standard.${one.standard}`),
    gj(one.designGj),
    gj(one.limitGj),
    verdict(one.isMet),
  ]);
  const hasLarge = energy.some(({ standard }) => standard === 'large');
  return [
    heading(6, 'energy'),
    { kind: 'table', head: ['', texts.say('design'), texts.say('limit'), texts.say('verdict')], rows },
    note(texts.say(hasLarge ? 'energy.noteLarge' : 'energy.note')),
  ];
}

function envelopePart({ envelope, perimeter, isByModel }: Rating): PagePart[] {
  const homes = envelope && [
    [texts.say('standard.compliance'), uaOf(envelope.ua), figure(envelope.etaAc, 1), verdict(envelope.meetsCompliance)],
    [texts.say('standard.induction'), uaOf(envelope.ua), figure(envelope.etaAc, 1), verdict(envelope.meetsInduction)],
  ];
  const premises = perimeter && [
    [
      texts.say('standard.induction'),
      figure(perimeter.bpi, 2),
      figure(perimeter.bpi === undefined ? undefined : 1, 2),
      verdict(perimeter.isMet),
    ],
  ];
  const tables = [
    homes && { head: ['', texts.say('ua'), texts.say('etaAc'), texts.say('verdict')], rows: homes },
    premises && { head: ['', isByModel ? 'BPIm' : 'BPI', texts.say('bpiLimit'), texts.say('verdict')], rows: premises },
  ];
  return [heading(7, 'envelope'), ...tables.flatMap((one): PagePart[] => (one ? [{ kind: 'table', ...one }] : []))];
}

function overallPart({ overall }: Rating): PagePart[] {
  const outcome = (isMet: boolean | undefined) => (isMet === undefined ? undefined : word(isMet));
  return [
    heading(8, 'overall'),
    factList(4, [
      fact('standard.compliance', outcome(overall.compliance)),
      fact('standard.induction', outcome(overall.induction)),
    ]),
  ];
}

function specialPart({ rates, mark }: Rating, words: Translator): PagePart[] {
  const conditions = mark?.conditions.map((one) => words.text(describeCondition(one))) ?? [];
  return [
    heading(9, 'special'),
    factList(3, [
      fact('rate.without', percent(rates.withoutRenewables)),
      fact('rate.with', percent(rates.withSales)),
      fact('mark', mark && spell(mark)),
    ]),
    ...(mark ? [factList(1, [fact('requirements', conditions.map((text) => `• ${text}`).join('\n'))])] : []),
  ];
}

/** `facts` stand at the dwelling, where one is rated. */
export function composeReport(facts: Facts, rating: Rating, signer: Signer, words: Translator): Omit<Copy, 'name'> {
  return {
    face: [
      { kind: 'drawing', drawing: drawLabel(facts, rating, words, signer.officeName) },
      ...propertyPart(facts, rating),
      ...scopePart(rating),
    ],
    annex: [
      ...performancePart(rating),
      ...renewablesPart(facts, rating),
      ...issuePart(facts, rating, signer),
      ...energyPart(rating),
      ...envelopePart(rating),
      ...overallPart(rating),
      ...specialPart(rating, words),
      ...referencePart(facts, rating),
    ],
  };
}
