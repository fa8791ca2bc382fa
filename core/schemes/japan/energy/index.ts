import type { Facts } from '../../../review/facts.ts';
import type { Rule } from '../../../review/rule.ts';
import type { Worksheet } from '../../../review/scheme.ts';
import type { Topic } from '../../../review/topic.ts';
import { fieldTexts } from './fields.texts.ts';
import { PRINTOUT_RULES, standardRules, type StandardOf } from './rules.ts';
import { tableTexts } from './tables.ts';
import { energyTexts } from './texts.ts';
import { editionForm, energyWorksheets } from './worksheets.ts';

function topicOf(verdicts: readonly Rule[], worksheets: Worksheet[]): Topic {
  return {
    texts: [fieldTexts, energyTexts, tableTexts],
    forms: [editionForm],
    rules: [...PRINTOUT_RULES, ...verdicts],
    worksheets,
    reports: [{ id: 'jp-energy', title: energyTexts.say('report'), worksheets, resultsLast: true }],
  };
}

/** The printouts and their checks, with no verdict on a standard. Its scheme lists `energyTable`. */
export const energyTopic = topicOf([], energyWorksheets());

/** In place of `energyTopic`: the same, with the verdicts on energy and PAL* under one standard. */
export function energyTopicUnder(standardOf: StandardOf, mayAskPal: (facts: Facts) => boolean = () => true): Topic {
  return topicOf(standardRules(standardOf, mayAskPal), energyWorksheets({ standardOf, mayAskPal }));
}
