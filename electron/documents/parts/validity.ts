import type { Check } from '../../../core/physics/airtightness/types.ts';
import type { TestAssessment } from '../../../core/review/airtightness/assess.ts';
import { describeCheck } from '../../../core/review/airtightness/figures.ts';
import type { Block, Blocks } from '../kit/box.ts';
import { keepWithNext, panel, spaced, stack } from '../kit/layout.ts';
import { mark, markColour, type MarkKind } from '../kit/mark.ts';
import { table, type Row } from '../kit/table.ts';
import { heading, labelled, paragraph } from '../kit/text.ts';
import { SPACE, strong, TYPE } from '../kit/theme.ts';
import type { Wording } from '../wording.ts';
import { showLimit } from './results.ts';

function seriesLabel({ seriesIndex }: Check, { series }: TestAssessment, words: Wording): string {
  const label = seriesIndex === undefined ? undefined : series[seriesIndex]?.label;
  return label ? words.text(label) : words.say('test.whole');
}

/** Valid, invalid or not calculated, with every reason. */
export function validityPanel(assessment: TestAssessment, method: string, words: Wording): Block {
  const { analysis, checks, problems } = assessment;
  const box = (kind: MarkKind, verdict: string, lines: Blocks) =>
    panel(markColour(kind), spaced(SPACE.xs, [keepWithNext(mark(kind, verdict, TYPE.heading)), ...lines]));
  if (!analysis) {
    const lines = problems.map(({ text }) => paragraph(words.text(text)));
    return box('incomplete', words.say('test.notCalculated'), [paragraph(words.say('test.problems')), ...lines]);
  }
  const unmet = checks.filter(({ state }) => state !== 'met');
  if (analysis.valid) {
    const uncalibrated = unmet.filter(({ id, state }) => id === 'calibration' && state === 'not-met');
    return box('pass', words.say('test.valid', { method }), [
      paragraph(words.say('test.validBecause', { count: unmet.length })),
      ...uncalibrated.map(({ reason }) => paragraph(words.text(reason), strong(TYPE.body))),
    ]);
  }
  const reasons = unmet
    .filter(({ severity }) => severity === 'invalid')
    .map((check) => labelled(words.label(seriesLabel(check, assessment, words)), words.text(check.reason)));
  return box('fail', words.say('test.invalid', { method }), reasons);
}

function checkRow(check: Check, words: Wording): Row {
  const { title, value, relation, limit, state, severity, reason } = check;
  const described = describeCheck(check);
  const kind = state === 'met' ? 'pass' : state === 'not-met' && severity === 'invalid' ? 'fail' : 'incomplete';
  const needsReason = state !== 'met' && !(value && limit);
  return {
    cells: [
      stack([paragraph(words.text(title)), needsReason && paragraph(words.text(reason), TYPE.small)]),
      value && words.show(value),
      relation && limit && showLimit({ relation, limit }, words),
      paragraph(words.say('test.standing', { severity: described.severity, trust: described.trust }), TYPE.small),
      mark(kind, words.text(described.state)),
    ],
  };
}

export function checksSection(assessment: TestAssessment, words: Wording): Blocks {
  const groups = Map.groupBy(assessment.checks, ({ seriesIndex }) => seriesIndex);
  const rows = [...groups.values()].flatMap((checks) => [
    ...checks.slice(0, 1).map((first) => ({ cells: [seriesLabel(first, assessment, words)], isHeading: true })),
    ...checks.map((check) => checkRow(check, words)),
  ]);
  const columns = [
    { title: words.say('column.check'), share: 1 },
    { title: words.say('column.value') },
    { title: words.say('column.limit') },
    { title: words.say('column.basis') },
    { title: words.say('column.state') },
  ];
  return [...heading(words.say('test.checks')), table(columns, rows)];
}
