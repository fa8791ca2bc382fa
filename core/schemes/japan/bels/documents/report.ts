// The evaluation report (評価書), in its ten parts.
import type { Translator } from '../../../../base/translator.ts';
import { building, dwellings } from '../../../../review/building.ts';
import type { Signer } from '../../../../review/certificate.ts';
import type { Facts } from '../../../../review/facts.ts';
import type { Copy, PagePart } from '../../../../review/scheme-document.ts';
import { site } from '../../common/fields.ts';
import { beiOf, describeGrade, describeStars, describeUnit, percent } from '../describe.ts';
import { evaluation, issued, property, renewables } from '../fields.ts';
import type { Rating } from '../rating.ts';
import { drawLabel } from './label.ts';
import { fact, facts as factList, filled, heading, typed, word } from './parts.ts';
import { referencePart } from './reference.ts';
import { reportTexts as texts } from './texts.ts';
import { verdictParts } from './verdicts.ts';

const MOST_XML_IDS = 3;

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
    factList(commonParts ? 3 : 4, [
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
      envelope && fact('grade', describeGrade(envelope)),
    ]),
  ];
}

function issuePart(facts: Facts, { unit }: Rating, signer: Signer): PagePart[] {
  const isOneOfMany = unit === 'dwelling' && facts.get(evaluation.unit) !== 'dwelling';
  return [
    heading(4, 'issue'),
    factList(4, [
      typed(facts, evaluation.evaluatedOn),
      fact('issueNumber', facts.get(isOneOfMany ? issued.dwellingNumber : evaluation.issueNumber)),
      fact('body', signer.officeName || undefined),
      fact('evaluator', signer.reviewerName || undefined),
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
    heading(5, 'renewables'),
    factList(4, [
      fact('presence', texts.say(hasRenewables ? 'present' : 'absent')),
      hasRenewables && kinds.length > 0 && fact('kinds', kinds),
      // A capacity is the whole building's.
      ...(hasRenewables && (unit === 'house' || unit === 'block' || unit === 'building') ? sizes : []),
      other !== undefined && fact('otherRenewables', other),
    ]),
  ];
}

/** `facts` stand at the dwelling, where one is rated. */
export function composeReport(facts: Facts, rating: Rating, signer: Signer, words: Translator): Omit<Copy, 'name'> {
  return {
    face: [
      { kind: 'drawing', drawing: drawLabel(facts, rating, words, signer.officeName) },
      ...propertyPart(facts, rating),
      ...scopePart(rating),
      ...performancePart(rating),
      ...issuePart(facts, rating, signer),
    ],
    annex: [...renewablesPart(facts, rating), ...verdictParts(facts, rating, words), ...referencePart(facts, rating)],
  };
}
