import type { Message } from '../../../base/messages.ts';
import type { Facts } from '../../../review/facts.ts';
import type { Scheme } from '../../../review/scheme.ts';
import { joinTopics } from '../../../review/topic.ts';
import { Trace } from '../../../review/trace.ts';
import { application, site, siteTopic } from '../common/fields.ts';
import { crossChecksTopic, JIS_TESTING } from '../cross-checks/index.ts';
import { renewablesRule } from '../cross-checks/renewables.ts';
import { energyTable } from '../energy/tables.ts';
import { envelopeTopic } from '../envelope/index.ts';
import { gradeTable } from '../envelope/limits.ts';
import { feesTable, feesTopic } from '../fees/index.ts';
import { prescriptiveTable, prescriptiveTopic } from '../prescriptive/index.ts';
import { evidenceTexts } from './checklist.texts.ts';
import { evidenceChecklist } from './checklist.ts';
import { needTerms, SCHEME_ID } from './edition.ts';
import { PARTS } from './measures/fields.ts';
import { rulesOf } from './measures/rules.ts';
import { measureTexts } from './measures/texts.ts';
import { measuresSheet } from './measures/worksheet.ts';
import { envelopeRule } from './rules/envelope.ts';
import { halfRule } from './rules/half.ts';
import { lowCarbonEnergyTopic, routesRule, termsRule } from './rules/part-one.ts';
import { houseSample, mixedSample } from './samples.ts';
import { lowCarbonTexts as texts } from './texts.ts';

const PART_TWO = [halfRule, ...PARTS.flatMap(rulesOf)].toSorted((a, b) => a.code.localeCompare(b.code));

function awardOf(facts: Facts): Message {
  const terms = needTerms(Trace.quiet(facts)) ?? 'current';
  return texts.say(terms === 'current' ? 'award' : `award.${terms}`);
}

export const jpLowCarbon: Scheme = {
  id: SCHEME_ID,
  name: texts.say('name'),
  source: texts.say('source'),
  disclaimer: texts.say('disclaimer'),
  units: 'si',
  paper: 'a4',
  stage: application.stage,
  issues: { review: 'certificate' },
  setup: [],
  ...joinTopics([
    { texts: [texts, measureTexts, evidenceTexts], rules: [termsRule, routesRule, envelopeRule] },
    siteTopic,
    envelopeTopic,
    prescriptiveTopic,
    lowCarbonEnergyTopic,
    { rules: PART_TWO, checklists: [evidenceChecklist], worksheets: [measuresSheet(PART_TWO.map(({ id }) => id))] },
    crossChecksTopic,
    { rules: [renewablesRule] },
    feesTopic,
  ]),
  officeTables: [gradeTable, prescriptiveTable, energyTable, feesTable],
  ...JIS_TESTING,
  award: awardOf,
  certificateFields: [site.kind, site.region, site.floorArea, application.appliedOn],
  samples: [houseSample, mixedSample],
};
