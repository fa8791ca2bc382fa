import { hasModelReport } from '../../../core/review/energy-models/browser/report.ts';
import { modelReportTexts as texts } from '../../../core/review/energy-models/browser/report.texts.ts';
import { currentSubmission } from '../../../core/review/energy-models/read.ts';
import type { Evaluation } from '../../../core/review/evaluate.ts';
import type { DocumentContext } from '../context.ts';
import type { Blocks } from '../kit/box.ts';
import { gap, panel, stack } from '../kit/layout.ts';
import { writePdf } from '../kit/pdf.ts';
import { paragraph } from '../kit/text.ts';
import { COLOUR, SPACE, strong, TYPE } from '../kit/theme.ts';
import { closing, opening, projectFrame } from '../parts/letterhead.ts';
import { createWording, type Wording } from '../wording.ts';
import { auditPart } from './audit.ts';
import { balancePart } from './balance.ts';
import { modelPart } from './model.ts';
import { changesPart } from './changes.ts';
import { sourceBlock } from './source.ts';
import { whatIfPart } from './what-if.ts';

/** It begins with a `heading`, and gives nothing where it has nothing to tell. */
type Part = (evaluation: Evaluation, words: Wording) => Blocks;

/** What we found comes first (audit, changes, balance, what-if), and the model's own tables last. */
const PARTS: readonly Part[] = [auditPart, changesPart, balancePart, whatIfPart, modelPart];

/** About the latest model, or the balance that was typed. */
export async function renderModelReport(evaluation: Evaluation, context: DocumentContext): Promise<Uint8Array> {
  const { project } = evaluation.facts;
  const words = createWording(context, evaluation.scheme);
  const title = words.text(texts.say('title'));
  const submission = currentSubmission(project);
  const standing = stack([
    paragraph(words.text(texts.say('crossCheck')), strong(TYPE.lead)),
    paragraph(words.text(texts.say('crossCheckHelp'))),
  ]);
  const body = [
    ...opening(project, title, [{ label: words.say('date'), value: words.date(context.now) }], words, context),
    panel(COLOUR.accent, standing),
    gap(SPACE.l),
    submission
      ? sourceBlock(submission, words)
      : paragraph(words.text(texts.say(hasModelReport(project) ? 'typed' : 'none'))),
    ...PARTS.flatMap((part) => part(evaluation, words)),
    ...closing(words, context, [words.say('worksheet.notCertificate')]),
  ];
  return writePdf({ frame: projectFrame(project, title, words, context), body }, context);
}
