import type { Message } from '../../../core/base/messages.ts';
import { historyPlot, profilePlot, totalPlot } from '../../../core/charts/simulation/charts.ts';
import { drawPlot, type Plot } from '../../../core/charts/simulation/plot.ts';
import { hygrothermalTexts } from '../../../core/physics/hygrothermal/texts.ts';
import type { Evaluation } from '../../../core/review/evaluate.ts';
import type { Facts } from '../../../core/review/facts.ts';
import { labelThing } from '../../../core/review/lists.ts';
import type { Thing } from '../../../core/review/project.ts';
import { assessSimulation, type Run } from '../../../core/review/simulations/assess.ts';
import { simulations } from '../../../core/review/simulations/fields.ts';
import * as tables from '../../../core/review/simulations/tables.ts';
import { simulationTexts as texts } from '../../../core/review/simulations/texts.ts';
import { reviewTexts } from '../../../core/review/texts.ts';
import type { Block, Blocks } from '../kit/box.ts';
import { chart } from '../kit/chart.ts';
import { columns, gap, keepWithNext, rule, spaced, stack, together } from '../kit/layout.ts';
import { table } from '../kit/table.ts';
import { heading, labelled, paragraph, subheading } from '../kit/text.ts';
import { COLOUR, coloured, SPACE, strong, TYPE } from '../kit/theme.ts';
import { entryOf } from '../parts/inputs.ts';
import type { Wording } from '../wording.ts';
import { continued } from './continued.ts';
import { curveBlocks, inputsBlock } from './simulations-inputs.ts';

const HISTORY_HEIGHT = 150;
const PROFILE_HEIGHT = 130;
const TALLEST_WHOLE = 360;

const titled = (title: Message, block: Block, words: Wording) =>
  together(
    spaced(SPACE.xs, [keepWithNext(paragraph(words.text(title), coloured(strong(TYPE.body), COLOUR.accent))), block]),
    TALLEST_WHOLE,
  );

/** A column in which nothing stands is left out, and so is a table of such columns. */
function gridBlock({ title, help, heads, rows }: tables.FigureGrid, facts: Facts, words: Wording): Block | undefined {
  const entry = ({ field, thing }: tables.Submitted) => entryOf(field, facts.at(thing), words);
  const values = rows.map((row) => row.map((cell) => (tables.isSubmitted(cell) ? entry(cell).value : cell)));
  const isUsed = (_: unknown, column: number) => values.some((row) => row[column] !== undefined);
  const used = heads.filter(isUsed);
  if (used.length < 2) return undefined;
  const body = values.map((row, at) => {
    const sources = (rows[at] ?? []).flatMap((cell) => (tables.isSubmitted(cell) && entry(cell).remark) || []);
    return {
      cells: row.filter(isUsed).map((value) => (value === undefined ? { number: '–', unit: '' } : words.cell(value))),
      detail: sources.length > 0 ? { from: 0, block: paragraph(sources.join(' '), TYPE.small) } : undefined,
    };
  });
  const figures = table(
    used.map((head, at) => ({ title: words.text(head), share: at === 0 ? 1 : undefined })),
    body,
  );
  return titled(title, spaced(SPACE.xs, [figures, help && paragraph(words.text(help), TYPE.small)]), words);
}

function chartBlocks(run: Run, names: Message[], words: Wording): Blocks {
  const day = tables.wettestDay(run);
  const draw = (height: number, plot: Plot) => chart(height, (size) => drawPlot(plot, words, size));
  const history = (figure: Parameters<typeof historyPlot>[1]) =>
    draw(HISTORY_HEIGHT, historyPlot(run, figure, { names }, words));
  const profiles = (['temperatureC', 'rh', 'waterKgM3'] as const).map((figure) =>
    draw(PROFILE_HEIGHT, profilePlot(run, figure, day, words)),
  );
  return [
    titled(
      texts.say('report.history'),
      columns([draw(HISTORY_HEIGHT, totalPlot(run, words, day)), history('waterKgM2')]),
      words,
    ),
    together(columns([history('rh'), history('content')])),
    titled(
      texts.say('report.profiles', { date: tables.dateOf(run.problem.startMonth, day) }),
      columns(profiles, [], SPACE.s),
      words,
    ),
  ];
}

function simulationBlocks(facts: Facts, thing: Thing, words: Wording): Blocks {
  const { project } = facts;
  const assessment = assessSimulation(project, thing);
  const { run, problems, failure, remarks, layers } = assessment;
  const [totals, peaks, lastYear, years] = tables
    .resultGrids(project, thing, assessment)
    .map((grid) => gridBlock(grid, facts, words));
  const reasons = problems.length > 0 ? problems.map(({ text }) => text) : [failure ?? texts.say('report.unsolved')];
  const notes = remarks.map(({ kind, text }) => {
    const style = kind === 'warning' ? coloured(TYPE.small, COLOUR.incomplete) : TYPE.small;
    return labelled(words.label(reviewTexts.say(`note.${kind}`)), words.text(text), style);
  });
  const [firstCurves, ...otherCurves] = curveBlocks(facts, assessment, words);
  const body = spaced(SPACE.l, [
    inputsBlock(facts, assessment, words),
    !run && labelled(words.label(texts.say('report.noResult')), reasons.map((one) => words.text(one)).join(' ')),
    totals && together(columns([totals, years], [3, 2]), TALLEST_WHOLE),
    peaks,
    lastYear,
    (run ?? notes[0]) && stack([...notes, run && paragraph(words.text(tables.describeGrid(run)), TYPE.small)]),
    ...(run ? chartBlocks(run, tables.layerNames(project, layers), words) : []),
    firstCurves && titled(texts.say('report.curves'), firstCurves, words),
    ...otherCurves,
  ]);
  const name = labelThing(project, simulations, thing);
  return [
    ...subheading(words.text(name)),
    keepWithNext(rule(COLOUR.accent)),
    gap(SPACE.s),
    continued(name, body, words),
  ];
}

/** Nothing where the project has none. */
export function simulationsAnnex({ facts }: Evaluation, words: Wording): Blocks {
  const things = facts.list(simulations);
  if (things.length === 0) return [];
  return [
    ...heading(words.text(texts.say('report.title'))),
    keepWithNext(paragraph(words.text(hygrothermalTexts.say('scope')), TYPE.small)),
    ...things.flatMap((thing) => simulationBlocks(facts.at(thing), thing, words)),
  ];
}
