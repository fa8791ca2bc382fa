import type { Evaluation } from '../../core/review/evaluate.ts';
import { labelThing, within, type List } from '../../core/review/lists.ts';
import type { Result } from '../../core/review/result.ts';
import type { Form, ListUse, Worksheet, WorksheetReport } from '../../core/review/scheme.ts';
import { isListUse } from '../../core/review/topic.ts';
import { resultsOn, splitParts } from '../../core/review/worksheets.ts';
import type { DocumentContext } from './context.ts';
import type { Blocks } from './kit/box.ts';
import { writePdf } from './kit/pdf.ts';
import { heading, paragraph, subheading } from './kit/text.ts';
import { TYPE } from './kit/theme.ts';
import { partSection } from './parts/forms.ts';
import { illustrationBlock } from './parts/illustration.ts';
import { entriesTable } from './parts/inputs.ts';
import { closing, factsOf, opening, projectFrame } from './parts/letterhead.ts';
import { resultsTable } from './parts/results.ts';
import { workingSection } from './parts/working.ts';
import { physicsAnnex } from './physics/index.ts';
import { documentTexts } from './texts.ts';
import { createWording, type Wording } from './wording.ts';

function sheetPerThing(sheet: Worksheet, per: List, evaluation: Evaluation, words: Wording): Blocks {
  const { facts } = evaluation;
  const { before, own: parts, after } = splitParts(sheet);
  const things = facts.list(per);
  if (things.length === 0) return [];
  const own = things.flatMap((thing) => {
    const here = facts.at(thing);
    const name = labelThing(facts.project, per, thing);
    const used = parts.filter((part) => !isListUse(part) || here.list(part.list).length > 0);
    const workings = sheet.workings?.(here) ?? [];
    // Short ones follow each other under the worksheet's one heading.
    if (before.length > 0) {
      const titleOf = (part: Form | ListUse) => (isListUse(part) ? (part.title ?? part.list.title) : part.title);
      return [
        ...used.flatMap((part) => partSection({ ...part, title: within(name, titleOf(part)) }, here, words)),
        ...workings.flatMap((one) => workingSection({ ...one, title: within(name, one.title) }, words)),
      ];
    }
    return [
      ...heading(words.text(within(sheet.title, name))),
      sheet.illustration && illustrationBlock(sheet.illustration, { ...evaluation, facts: here }, words),
      ...used.flatMap((part) => partSection(part, here, words)),
      ...workings.flatMap((one) => workingSection(one, words)),
    ];
  });
  return [
    ...(before.length > 0 ? heading(words.text(sheet.title)) : []),
    ...before.flatMap((part) => partSection(part, facts, words)),
    ...own,
    ...after.flatMap((part) => partSection(part, facts, words)),
  ];
}

function stepsSection({ title, steps, notes }: Result, words: Wording): Blocks {
  if (steps.length === 0) return [];
  // The table of results has the other notes.
  const remarks = notes.filter(({ kind }) => kind === 'information');
  return [
    ...subheading(words.text(within(title, documentTexts.say('result.steps')))),
    ...remarks.map(({ text }) => paragraph(words.text(text), TYPE.small)),
    entriesTable(steps, words),
  ];
}

/** Some of a scheme's worksheets: their results, and what those rest on. */
export async function renderWorksheetReport(
  evaluation: Evaluation,
  report: WorksheetReport,
  context: DocumentContext,
): Promise<Uint8Array> {
  const { scheme, facts, results } = evaluation;
  const words = createWording(context, scheme);
  const title = words.text(report.title);
  const sheets = report.worksheets.filter((sheet) => facts.shows(sheet));
  const judged = [...new Set(sheets.flatMap((sheet) => resultsOn(sheet, results)))];
  const particulars = [
    ...(scheme.subject === 'product' ? factsOf(scheme.certificateFields, facts, words) : []),
    { label: words.say('scheme'), value: words.text(scheme.name) },
    { label: words.say('date'), value: words.date(context.now) },
  ];
  const remarks = [
    words.say('follows', { source: scheme.source }),
    words.say('worksheet.notCertificate'),
    words.text(scheme.disclaimer),
  ];
  const verdicts =
    judged.length > 0
      ? [
          ...heading(words.say('worksheet.results')),
          resultsTable(judged, words, { hasVerdict: true, isDetailed: true }),
        ]
      : [];
  const body = [
    ...opening(facts.project, title, particulars, words, context),
    ...(report.resultsLast ? [] : verdicts),
    ...sheets.flatMap((sheet) =>
      sheet.per
        ? sheetPerThing(sheet, sheet.per, evaluation, words)
        : [
            ...(sheets.length > 1 || judged.length > 0 ? heading(words.text(sheet.title)) : []),
            sheet.illustration && illustrationBlock(sheet.illustration, evaluation, words),
            ...sheet.parts.flatMap((part) => partSection(part, facts, words)),
            ...(sheet.workings?.(facts) ?? []).flatMap((one) => workingSection(one, words)),
            ...(report.withSteps ? resultsOn(sheet, results).flatMap((result) => stepsSection(result, words)) : []),
          ],
    ),
    ...(report.resultsLast ? verdicts : []),
    ...closing(words, context, remarks),
    ...(report.withPhysics ? physicsAnnex(evaluation, words) : []),
  ];
  return writePdf({ frame: projectFrame(facts.project, title, words, context), body }, context);
}
