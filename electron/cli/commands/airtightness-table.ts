import type { Param } from '../../../core/base/messages.ts';
import { baseTexts } from '../../../core/base/texts.ts';
import type { Translator } from '../../../core/base/translator.ts';
import type { ImportedTest } from '../../../core/formats/readings/types.ts';
import type { TestAnalysis } from '../../../core/physics/airtightness/types.ts';
import { series, test } from '../../../core/review/airtightness/fields.ts';
import { describeCheck, seriesFigures, testFigures } from '../../../core/review/airtightness/figures.ts';
import { bullets, tableLines } from './output.ts';
import { commandTexts as texts } from './texts.ts';

/** The result, each series beside the others, and the checks that were not met. */
export function analysisLines(analysis: TestAnalysis, imported: ImportedTest, translator: Translator): string[] {
  const say = (param: Param | undefined) => translator.text(param ?? '');
  const reported = (['reportedQ50', 'reportedN50'] as const).flatMap((name) =>
    imported[name] ? [[test[name].label, imported[name]]] : [],
  );
  const results = [
    [test.method.label, test.method.optionLabels[analysis.method]],
    [test.fit.label, test.fit.optionLabels[analysis.fit]],
    ...testFigures(analysis).map(({ label, value }) => [label, value]),
    ...reported,
  ];
  const figures = analysis.series.map(seriesFigures);
  const directions = analysis.series.map(({ direction }) => series.direction.optionLabels[direction]);
  const bySeries = (figures[0] ?? []).map(({ label }, row) => [label, ...figures.map((own) => own[row]?.value)]);
  const findings = analysis.checks
    .filter(({ state, severity }) => state === 'not-met' || (state === 'not-checked' && severity === 'invalid'))
    .map((check) => texts.say('airtightness.finding', { ...describeCheck(check), reason: check.reason }));
  return [
    ...results.map(([place = '', problem = '']) => say(baseTexts.say('at', { place, problem }))),
    '',
    ...tableLines(
      ['', ...directions].map(say),
      bySeries.map((row) => row.map(say)),
    ),
    '',
    say(texts.say(analysis.valid ? 'airtightness.valid' : 'airtightness.invalid')),
    ...bullets(findings.map(say)),
  ];
}
