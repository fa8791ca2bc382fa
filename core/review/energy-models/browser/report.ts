import type { Message } from '../../../base/messages.ts';
import { isBegunByHand } from '../../balances/sheet.ts';
import { listOf, type Project } from '../../project.ts';
import { submissions } from '../fields.ts';
import type { ModelSource } from '../model/index.ts';
import { modelReportTexts as texts } from './report.texts.ts';

/** Whether the model review report has anything to tell. */
export function hasModelReport(project: Project): boolean {
  return listOf(project, submissions.kind).length > 0 || isBegunByHand(project);
}

export function nameProgram({ kind, programVersion = '' }: ModelSource): Message {
  return texts.say(`program.${kind}`, { version: programVersion });
}
