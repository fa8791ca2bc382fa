import { nameProgram } from '../../../core/review/energy-models/browser/report.ts';
import { modelReportTexts as texts } from '../../../core/review/energy-models/browser/report.texts.ts';
import { submission as fields } from '../../../core/review/energy-models/fields.ts';
import type { Submission } from '../../../core/review/energy-models/read.ts';
import { wordWarning } from '../../../core/review/energy-models/warnings.ts';
import { readField } from '../../../core/review/fields.ts';
import type { Block } from '../kit/box.ts';
import { factGrid } from '../kit/fact-grid.ts';
import { spaced, stack } from '../kit/layout.ts';
import { paragraph } from '../kit/text.ts';
import { COLOUR, coloured, SPACE, TYPE } from '../kit/theme.ts';
import type { Wording } from '../wording.ts';

/** Which file was reviewed, so that a reader can tell it from any other. */
export function sourceBlock({ thing, number, fileName, model, problem }: Submission, words: Wording): Block {
  const [day, by] = [readField(thing, fields.importedAt), readField(thing, fields.importedBy)];
  const facts = (
    [
      ['file', fileName],
      ['case', readField(thing, fields.caseName) ?? model?.source.caseName],
      ['program', model && nameProgram(model.source)],
      ['submission', texts.say('submissionNumber', { number })],
      ['imported', day && (by ? texts.say('importedBy', { day: { day }, by }) : { day })],
    ] as const
  ).flatMap(([key, value]) => (value ? { label: words.text(texts.say(key)), value: words.text(value) } : []));
  const hash = readField(thing, fields.original) ?? words.text(texts.say('notKept'));
  const warnings = model?.warnings.map((warning) => paragraph(wordWarning((one) => words.text(one), warning))) ?? [];
  return spaced(SPACE.m, [
    factGrid(facts),
    factGrid([{ label: words.text(texts.say('hash')), value: hash }], { perRow: 1 }),
    problem && paragraph(words.text(problem), coloured(TYPE.body, COLOUR.fail)),
    warnings.length > 0 && stack([paragraph(words.text(texts.say('warnings')), TYPE.small), ...warnings]),
  ]);
}
