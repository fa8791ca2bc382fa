import { joinShown } from '../../../core/base/format-number.ts';
import type { Evaluation } from '../../../core/review/evaluate.ts';
import type { Result } from '../../../core/review/result.ts';
import type { Block, Blocks } from '../kit/box.ts';
import { factGrid, type Fact } from '../kit/fact-grid.ts';
import { columns, gap, indent, keepWithNext, rule, spaced, stack, together } from '../kit/layout.ts';
import { table } from '../kit/table.ts';
import { heading, paragraph, subheading } from '../kit/text.ts';
import { COLOUR, coloured, SPACE, strong, TYPE } from '../kit/theme.ts';
import type { Wording } from '../wording.ts';
import { entriesTable, sourceRemark } from './inputs.ts';
import { bySection, outcomeMark, remarksOn, showLimit } from './results.ts';

const CODE_WIDTH = 26;
const OUTCOME_WIDTH = 84;
const BODY_INDENT = CODE_WIDTH + SPACE.l;

function figuresOf({ comparison, figure, rating }: Result, words: Wording): Fact[] {
  const value = comparison?.value ?? figure;
  const facts: Fact[] = value ? [{ label: words.say('column.value'), value: words.text(value) }] : [];
  if (comparison) {
    const { margin, marginPercent: share } = comparison;
    facts.push(
      { label: words.say('column.limit'), value: joinShown(showLimit(comparison, words)) },
      {
        label: words.say('column.margin'),
        value: share ? words.say('result.marginWithShare', { margin, share }) : words.text(margin),
      },
    );
  }
  return rating ? [...facts, { label: words.say('result.rating'), value: words.text(rating) }] : facts;
}

function titleLine(result: Result, caption: string, words: Wording): Block {
  const code = paragraph(result.code, coloured(strong(TYPE.body), COLOUR.accent));
  const title = stack([paragraph(words.text(result.title), strong(TYPE.body)), paragraph(caption, TYPE.small)]);
  const cells = [code, title, outcomeMark(result.outcome, words, result.isFigureOnly)];
  return (width) => {
    const titleWidth = width - CODE_WIDTH - OUTCOME_WIDTH - 2 * SPACE.l;
    return columns(cells, [CODE_WIDTH, titleWidth, OUTCOME_WIDTH], SPACE.l)(width);
  };
}

function trace(result: Result, words: Wording): Block {
  const figures = figuresOf(result, words);
  const remarks = remarksOn(result, result.notes, words, TYPE.body).filter(Boolean);
  const inputs = result.inputs.map((input) => ({ ...input, remark: sourceRemark(input.source, words) }));
  const steps = result.steps.map((step) => ({
    ...step,
    remark: step.origin === 'table' ? words.say('result.fromTable') : undefined,
  }));
  const body = [
    figures.length > 0 && factGrid(figures, { style: strong(TYPE.body) }),
    remarks.length > 0 && spaced(SPACE.xs, remarks),
    inputs.length > 0 && entriesTable(inputs, words, words.say('result.inputs')),
    steps.length > 0 && entriesTable(steps, words, words.say('result.steps')),
  ].filter(Boolean);
  const head = stack([rule(COLOUR.accent), gap(SPACE.s), titleLine(result, words.text(result.citation), words)]);
  if (body.length === 0) return together(head);
  return together(stack([keepWithNext(head), gap(SPACE.s), indent(BODY_INDENT, spaced(SPACE.s, body))]));
}

function notApplicableLines(results: readonly Result[], words: Wording): Block {
  const rows = results.map(({ code, title, summary, outcome }) => [
    code,
    paragraph([`${words.text(title)} `, { text: words.text(summary ?? ''), style: TYPE.small }]),
    outcomeMark(outcome, words),
  ]);
  return table([{ width: CODE_WIDTH }, { share: 1 }, { width: OUTCOME_WIDTH }], rows);
}

export function rulesSection({ results }: Evaluation, words: Wording): Blocks {
  if (results.length === 0) return [];
  const sections = bySection(results, words).flatMap(([title, own]) => {
    const idle = own.filter(({ outcome }) => outcome === 'not-applicable');
    const traces = own.filter(({ outcome }) => outcome !== 'not-applicable').map((result) => trace(result, words));
    const lines = idle.length > 0 && notApplicableLines(idle, words);
    return [...subheading(title), gap(SPACE.xs), spaced(SPACE.l, [...traces, lines])];
  });
  return [...heading(words.say('review.rules')), ...sections];
}
