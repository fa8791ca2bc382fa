import type { Topic } from '../../../review/topic.ts';
import { auditAdviceRule } from './advice.ts';
import { SECTIONS } from './run.ts';
import { auditTexts, inputTexts } from './texts.ts';

export { modelAudit } from './run.ts';

export const modelAuditTopic: Topic = {
  texts: [auditTexts, inputTexts, ...SECTIONS.map(({ texts }) => texts)],
  rules: [auditAdviceRule],
};
