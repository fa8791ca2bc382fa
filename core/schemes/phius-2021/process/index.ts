import type { Topic } from '../../../review/topic.ts';
import { contractTexts } from './contract.texts.ts';
import { CONTRACT_RULES, contractWorksheet } from './contract.ts';
import { feeCalculation } from './fees.calculation.ts';
import { feeTexts } from './fees.texts.ts';
import { feeReport, feeWorksheet } from './fees.ts';
import { inspectorTexts } from './inspector.texts.ts';
import { INSPECTOR_RULES, inspectorWorksheet } from './inspector.ts';
import { submissionTexts } from './submissions.texts.ts';
import { submissionsWorksheet, timelineRule } from './submissions.ts';

export const processTopic: Topic = {
  texts: [contractTexts, inspectorTexts, submissionTexts, feeTexts],
  rules: [...CONTRACT_RULES, ...INSPECTOR_RULES, timelineRule],
  worksheets: [contractWorksheet, inspectorWorksheet, submissionsWorksheet, feeWorksheet],
  reports: [feeReport],
  calculations: [feeCalculation],
};
