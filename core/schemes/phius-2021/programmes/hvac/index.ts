import type { Topic } from '../../../../review/topic.ts';
import { designRoomsWorksheet } from './design/ducts.ts';
import { designReport } from './design/report.ts';
import { commonSupplement, dwellingsSupplement } from './design/supplements.ts';
import { HVAC_RULES } from './rules.ts';
import { functionalTesting, systemsWorksheet } from './testing/form.ts';
import { hvacTexts } from './texts.ts';

export const hvacFormsTopic: Topic = {
  texts: [hvacTexts],
  rules: HVAC_RULES,
  checklists: [designReport, dwellingsSupplement, commonSupplement, functionalTesting],
  worksheets: [designRoomsWorksheet, systemsWorksheet],
};
