import type { Evaluation } from '../../core/review/evaluate.ts';
import { listChecklists } from '../../core/review/items/listing.ts';
import type { Project } from '../../core/review/project.ts';
import { blankChecklist } from './blank/checklists.ts';
import { pageEnd } from './blank/handwriting.ts';
import { dwellingSheet, multipointSheet } from './blank/test-sheet.ts';
import { withFormTexts } from './blank/texts.ts';
import type { DocumentContext } from './context.ts';
import { writePdf } from './kit/pdf.ts';
import { bookmarked, paragraph } from './kit/text.ts';
import { TYPE } from './kit/theme.ts';
import { projectFrame } from './parts/letterhead.ts';
import { createWording } from './wording.ts';

/** The checklists that apply to a review, without its answers, to fill in by hand. Each starts a page. */
export async function renderBlankChecklists(evaluation: Evaluation, context: DocumentContext): Promise<Uint8Array> {
  const { scheme, facts } = evaluation;
  const checklists = listChecklists(evaluation).filter(({ isLater }) => !isLater);
  const words = withFormTexts(createWording(context, scheme));
  const title = words.own('checklists', { scheme: words.text(scheme.name) });
  const pages = checklists.flatMap(({ checklist }, index) => [
    index > 0 && pageEnd,
    ...blankChecklist(checklist, facts, words),
  ]);
  const body = pages.length > 0 ? pages : [paragraph(words.own('noChecklists'))];
  return writePdf({ frame: projectFrame(facts.project, title, words, context), body }, context);
}

/** A sheet for one test in both directions, then one for single-point tests of many dwellings. */
export async function renderBlankTestSheet(project: Project, context: DocumentContext): Promise<Uint8Array> {
  const words = withFormTexts(createWording(context));
  const title = words.own('testSheet');
  const body = [
    bookmarked(title, 1, paragraph(title, TYPE.heading)),
    ...multipointSheet(words),
    pageEnd,
    ...dwellingSheet(project, words),
  ];
  return writePdf({ frame: projectFrame(project, title, words, context), body }, context);
}
