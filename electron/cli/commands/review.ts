import type { Param } from '../../../core/base/messages.ts';
import { RELATION_SIGNS } from '../../../core/base/quantity.ts';
import type { Translator } from '../../../core/base/translator.ts';
import { describeBlocker } from '../../../core/review/blockers.ts';
import { describeStanding, type Evaluation } from '../../../core/review/evaluate.ts';
import { describeOutcome, type Result } from '../../../core/review/result.ts';
import { projectName } from '../../services/file-names.ts';
import type { ProjectSource } from '../../services/project-source.ts';
import { translatorFor } from '../../services/texts.ts';
import { prepareOutput } from './files.ts';
import { bullets, joinLines, printJson, tableLines } from './output.ts';
import { withReview, type ProjectOptions } from './project-input.ts';
import { commandTexts as texts } from './texts.ts';

export interface ReviewOptions extends ProjectOptions {
  pdf?: string;
}

const COLUMNS = ['code', 'title', 'value', 'limit', 'outcome'] as const;

function rowOf(result: Result, translator: Translator): string[] {
  const { code, title, comparison, figure, rating, binding } = result;
  const outcome = describeOutcome(result);
  const limit = comparison ? `${RELATION_SIGNS[comparison.relation]} ${translator.text(comparison.limit)}` : '';
  const value = comparison?.value ?? figure ?? rating ?? '';
  const cells: Param[] = [code, title, value, limit, binding ? outcome : texts.say('review.advice', { outcome })];
  return cells.map((cell) => translator.text(cell));
}

function linesFor(evaluation: Evaluation, translator: Translator): string[] {
  const { scheme, facts, award, stage, results, blockers } = evaluation;
  const name = projectName(facts.project, translator);
  const headings = COLUMNS.map((column) => translator.text(texts.say(`column.${column}`)));
  const rows = results.map((result) => rowOf(result, translator));
  const blocking = bullets(blockers.map((blocker) => translator.text(describeBlocker(blocker))));
  return [
    translator.text(texts.say('review.heading', { name, title: award ?? scheme.name, stage })),
    '',
    ...tableLines(headings, rows),
    '',
    translator.text(describeStanding(evaluation)),
    ...blocking,
  ];
}

function dataFor({ scheme, issues, certifiable, standing, results, blockers }: Evaluation, translator: Translator) {
  return {
    scheme: scheme.id,
    issues,
    certifiable,
    standing,
    results: results.map(({ id, outcome, code, title, binding, comparison, figure, missing }) => {
      const measured = comparison?.value ?? figure;
      return {
        id,
        outcome,
        code,
        title: translator.text(title),
        binding,
        value: measured?.value,
        relation: comparison?.relation,
        limit: comparison?.limit.value,
        unit: measured?.unit,
        missing: missing.map(({ label }) => translator.text(label)),
      };
    }),
    blockers: blockers.map((blocker) => translator.text(describeBlocker(blocker))),
  };
}

async function renderReport(
  evaluation: Evaluation,
  { readFile }: ProjectSource,
  options: ProjectOptions,
): Promise<Uint8Array> {
  const { withStore } = await import('./stored.ts');
  const { renderReviewReport } = await import('../../documents/index.ts');
  return withStore(evaluation, options, (context) => renderReviewReport(evaluation, { ...context, readFile }));
}

/** Takes nothing into the store, and opens it only for a report's letterhead. */
export async function review(file: string, options: ReviewOptions): Promise<void> {
  const evaluation = await withReview(file, options, async (evaluated, source) => {
    if (options.pdf !== undefined) {
      const write = prepareOutput(options.pdf, file);
      write(await renderReport(evaluated, source, options));
    }
    return evaluated;
  });
  const translator = translatorFor({ units: options.units ?? evaluation.scheme.units });
  if (options.json) {
    printJson(dataFor(evaluation, translator));
    return;
  }
  const written =
    options.pdf === undefined ? [] : ['', translator.text(texts.say('review.written', { file: options.pdf }))];
  console.log(joinLines([...linesFor(evaluation, translator), ...written]));
}
