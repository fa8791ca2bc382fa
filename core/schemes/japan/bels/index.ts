import type { Message } from '../../../base/messages.ts';
import type { Facts } from '../../../review/facts.ts';
import type { Scheme } from '../../../review/scheme.ts';
import { joinTopics } from '../../../review/topic.ts';
import { Trace } from '../../../review/trace.ts';
import { application, siteTopic } from '../common/fields.ts';
import { crossChecksTopic, JIS_TESTING } from '../cross-checks/index.ts';
import { renewablesRule } from '../cross-checks/renewables.ts';
import { energyTopic } from '../energy/index.ts';
import { energyTable } from '../energy/tables.ts';
import { envelopeTopic, gradeTable } from '../envelope/index.ts';
import { prescriptiveTopic } from '../prescriptive/index.ts';
import { prescriptiveTable } from '../prescriptive/table.ts';
import { energyCalculation } from './calculation.ts';
import { belsChecklist } from './checklist.ts';
import { describeRange, describeRating, describeUnit } from './describe.ts';
import { DOCUMENTS, label } from './documents/index.ts';
import { labelTexts, reportTexts } from './documents/texts.ts';
import { fieldTexts } from './fields.texts.ts';
import { evaluation, isUnit, SCHEME_ID } from './fields.ts';
import { withinUnit } from './narrow.ts';
import { pricesTable, priceTexts } from './prices.ts';
import { isRefused } from './rating.ts';
import { leadingOf, needEveryDwelling } from './ratings.ts';
import { COST_RULES, DWELLING_RULES, PARTICULARS_RULES, RATING_RULES } from './rules.ts';
import { blockSample, houseSample } from './samples.ts';
import { belsTexts as texts } from './texts.ts';
import { WORKSHEETS } from './worksheets.ts';

function awardOf(facts: Facts): Message | undefined {
  if (isUnit('dwellings')(facts)) {
    const all = needEveryDwelling(Trace.quiet(facts));
    return all && !isRefused(all) ? texts.say('award', { rating: describeRange(all) }) : undefined;
  }
  const found = leadingOf(facts);
  const key = isUnit('house', 'block', 'building')(facts) ? 'award' : 'award.part';
  return found && texts.say(key, { rating: describeRating(found), unit: describeUnit(found) });
}

export const jpBels: Scheme = {
  id: SCHEME_ID,
  name: texts.say('name'),
  source: texts.say('source'),
  disclaimer: texts.say('disclaimer'),
  units: 'si',
  paper: 'a4',
  stage: application.stage,
  issues: { review: 'certificate' },
  setup: [evaluation.unit],
  ...joinTopics([
    siteTopic,
    {
      texts: [texts, fieldTexts, labelTexts, reportTexts, priceTexts],
      rules: [...PARTICULARS_RULES, ...RATING_RULES, ...DWELLING_RULES, ...COST_RULES],
      checklists: [belsChecklist],
      calculations: [energyCalculation],
    },
    ...[envelopeTopic, prescriptiveTopic, energyTopic].map(withinUnit),
    { worksheets: WORKSHEETS },
    withinUnit(crossChecksTopic),
    { rules: [renewablesRule] },
  ]),
  documents: DOCUMENTS,
  officeTables: [gradeTable, prescriptiveTable, energyTable, pricesTable],
  ...JIS_TESTING,
  award: awardOf,
  emblem: label,
  certificateFields: [],
  samples: [houseSample, blockSample],
};
