import type { Message } from '../../../base/messages.ts';
import type { Facts } from '../../../review/facts.ts';
import { describeDataSets } from '../data/read.ts';
import { ruleTexts as texts } from './rules.texts.ts';

export const nameFactors = (facts: Facts): Message => texts.say('factors', { name: describeDataSets(facts)[0].name });
