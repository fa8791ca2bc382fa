import type { Topic } from '../../../review/topic.ts';
import { CHARGING_RULES, chargingWorksheet } from './charging.ts';
import { ELECTRIFICATION_WORKSHEETS, electrificationRule } from './electrification.ts';
import { MINIMA_RULES, minimaWorksheet } from './minima.ts';
import { pvRule, pvWorksheet } from './photovoltaics.ts';
import { readinessTexts } from './texts.ts';

export const readinessTopic: Topic = {
  texts: [readinessTexts],
  rules: [...CHARGING_RULES, pvRule, electrificationRule, ...MINIMA_RULES],
  worksheets: [chargingWorksheet, pvWorksheet, ...ELECTRIFICATION_WORKSHEETS, minimaWorksheet],
};
