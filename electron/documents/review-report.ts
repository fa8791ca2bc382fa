import { describeStanding, type Evaluation, type Standing } from '../../core/review/evaluate.ts';
import { attachments } from '../../core/review/evidence/fields.ts';
import { findings } from '../../core/review/findings/fields.ts';
import { listOf } from '../../core/review/project.ts';
import type { DocumentContext } from './context.ts';
import type { Block } from './kit/box.ts';
import { panel, stack } from './kit/layout.ts';
import { mark, markColour, type MarkKind } from './kit/mark.ts';
import { writePdf } from './kit/pdf.ts';
import { heading, paragraph } from './kit/text.ts';
import { TYPE } from './kit/theme.ts';
import { blockersSection } from './parts/blockers.ts';
import { checklistsSection } from './parts/checklists.ts';
import { dwellingTestsSection } from './parts/dwelling-tests.ts';
import { findingsSection } from './parts/findings.ts';
import { illustrationBlock } from './parts/illustration.ts';
import { photoAnnex } from './parts/photos.ts';
import { inputsSection } from './parts/forms.ts';
import { closing, opening, projectFrame } from './parts/letterhead.ts';
import { headlinesOf, resultsTable } from './parts/results.ts';
import { rulesSection } from './parts/traces.ts';
import { physicsAnnex } from './physics/index.ts';
import { createWording, type Wording } from './wording.ts';

const MARKS: Record<Standing, MarkKind> = { certifiable: 'pass', failing: 'fail', open: 'incomplete' };

function verdictPanel({ standing, certifiable, issues, blockers }: Evaluation, words: Wording): Block {
  const isStatement = issues === 'statement';
  const verdict = words.text(describeStanding({ standing, issues }));
  const reason = certifiable
    ? words.say(isStatement ? 'review.complete' : 'review.settled')
    : words.say(`review.blocked.${issues}`, { count: blockers.length });
  const kind = MARKS[standing];
  return panel(markColour(kind), stack([mark(kind, verdict, TYPE.heading), paragraph(reason)]));
}

export async function renderReviewReport(evaluation: Evaluation, context: DocumentContext): Promise<Uint8Array> {
  const { scheme, stage, award, issues } = evaluation;
  const { project } = evaluation.facts;
  const words = createWording(context, scheme);
  const title = words.say('review.title');
  const facts = [
    { label: words.say('scheme'), value: words.text(scheme.name) },
    ...(award ? [{ label: words.say('review.reviewedFor'), value: words.text(award) }] : []),
    { label: words.say('stage'), value: words.text(stage) },
    { label: words.say('date'), value: words.date(context.now) },
  ];
  const headlines = headlinesOf(evaluation);
  const headlineTable = resultsTable(headlines, words, { hasVerdict: issues !== 'statement' });
  const body = [
    ...opening(project, title, facts, words, context),
    verdictPanel(evaluation, words),
    scheme.emblem && illustrationBlock(scheme.emblem, evaluation, words),
    ...blockersSection(evaluation, words),
    ...(headlines.length > 0 ? [...heading(words.say('review.headlines')), headlineTable] : []),
    ...inputsSection(evaluation, words),
    ...rulesSection(evaluation, words),
    ...dwellingTestsSection(evaluation, words),
    ...checklistsSection(evaluation, words),
    ...findingsSection(project, listOf(project, findings.kind), words),
    ...closing(words, context, [words.say('follows', { source: scheme.source }), words.text(scheme.disclaimer)]),
    ...physicsAnnex(evaluation, words),
    ...photoAnnex(project, listOf(project, attachments.kind), words, context),
  ];
  return writePdf({ frame: projectFrame(project, title, words, context), body }, context);
}
