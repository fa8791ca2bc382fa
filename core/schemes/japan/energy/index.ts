import type { Facts } from '../../../review/facts.ts';
import type { Topic } from '../../../review/topic.ts';
import { fieldTexts } from './fields.texts.ts';
import { PRINTOUT_RULES, standardRules, type StandardOf } from './rules.ts';
import { tableTexts } from './tables.ts';
import { energyTexts } from './texts.ts';
import { editionForm, energyWorksheets } from './worksheets.ts';

const shared = { texts: [fieldTexts, energyTexts, tableTexts], forms: [editionForm] };

/** The printouts and their checks, with no verdict on a standard. Its scheme lists `energyTable`. */
export const energyTopic: Topic = { ...shared, rules: PRINTOUT_RULES, worksheets: energyWorksheets() };

/** In place of `energyTopic`: the same, with the verdicts on energy and PAL* under one standard. */
export function energyTopicUnder(standardOf: StandardOf, mayAskPal: (facts: Facts) => boolean = () => true): Topic {
  const verdicts = standardRules(standardOf, mayAskPal);
  return {
    ...shared,
    rules: [...PRINTOUT_RULES, ...verdicts],
    worksheets: energyWorksheets({ standardOf, mayAskPal }),
  };
}
