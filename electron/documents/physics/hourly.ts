import { quantity } from '../../../core/base/quantity.ts';
import { loadPlot, temperaturePlot, wastePlots } from '../../../core/charts/hourly/charts.ts';
import { drawHourlyPlot, type HourlyPlot } from '../../../core/charts/hourly/plot.ts';
import { extremeWeek, WHOLE_YEAR, type Span } from '../../../core/charts/hourly/span.ts';
import { STEP_SECONDS, type HourlyInput } from '../../../core/physics/hourly/input.ts';
import type { Evaluation } from '../../../core/review/evaluate.ts';
import { airFlowTable, inputTable } from '../../../core/review/hourly/results/inputs.ts';
import { outcomesOf, type Outcome } from '../../../core/review/hourly/results/outcome.ts';
import type { NamedRun } from '../../../core/review/hourly/results/run.ts';
import { resultTables, unmetWarnings } from '../../../core/review/hourly/results/tables.ts';
import { hourlyResultTexts as texts } from '../../../core/review/hourly/results/texts.ts';
import { reviewTexts } from '../../../core/review/texts.ts';
import type { Block, Blocks } from '../kit/box.ts';
import { chart } from '../kit/chart.ts';
import { factGrid } from '../kit/fact-grid.ts';
import { gap, keepWithNext, rule, spaced, stack } from '../kit/layout.ts';
import { heading, labelled, paragraph, subheading } from '../kit/text.ts';
import { COLOUR, coloured, SPACE, TYPE } from '../kit/theme.ts';
import type { Wording } from '../wording.ts';
import { continued } from './continued.ts';
import { tableBlock, titled } from './hourly-tables.ts';

const MOST_REASONS = 12;
const CHART_HEIGHT = 112;
/** At worst two entries of a legend share a row. */
const HEIGHT_PER_LINE = 6;

function settingBlock({ weatherName }: Outcome, input: HourlyInput, words: Wording): Block {
  const { latitudeDeg, longitudeDeg } = input.weather;
  const facts = [
    ['weather', weatherName ?? '–'],
    ['site', [latitudeDeg, longitudeDeg].map((one) => words.text(quantity(one, 'degrees', 2))).join(' / ')],
    ['reflectance', quantity(input.groundReflectance, 'none', 2)],
    ['step', quantity(input.stepSeconds ?? STEP_SECONDS, 'seconds')],
  ] as const;
  return factGrid(
    facts.map(([key, value]) => ({ label: words.text(texts.say(key)), value: words.text(value) })),
    { perRow: 4 },
  );
}

function chartBlocks(run: NamedRun, words: Wording): Blocks {
  const draw = (plot: HourlyPlot, span: Span, period: 'year' | 'hottest' | 'coldest') =>
    titled(
      texts.say('during', { name: plot.title, period: texts.say(period) }),
      chart(CHART_HEIGHT + HEIGHT_PER_LINE * plot.lines.length, (size) => drawHourlyPlot(plot, span, words, size)),
      words,
    );
  const { heatingKWh, coolingKWh } = run.result.building.summary;
  const [curve, parts] = wastePlots(run, words);
  const plots = [temperaturePlot(run, words), heatingKWh + coolingKWh > 0 ? loadPlot(run, words) : undefined, curve];
  const week = (which: 'hottest' | 'coldest') =>
    [...plots, parts].map((plot) => plot && draw(plot, extremeWeek(run.result.outdoorC, which), which));
  return [...plots.map((plot) => plot && draw(plot, WHOLE_YEAR, 'year')), ...week('hottest'), ...week('coldest')];
}

function modelBlocks(outcome: Outcome, words: Wording): Blocks {
  const { name, run, input, reasons, remarks } = outcome;
  const warnings = (run ? unmetWarnings(run) : []).map((text) => ({ kind: 'warning', text }) as const);
  const notes = [...warnings, ...remarks].map(({ kind, text }) => {
    const style = kind === 'warning' ? coloured(TYPE.small, COLOUR.incomplete) : TYPE.small;
    return labelled(words.label(reviewTexts.say(`note.${kind}`)), words.text(text), style);
  });
  const tables =
    run && input ? [inputTable(run, input), airFlowTable(run, input), ...resultTables(run, words.locale)] : [];
  const why = reasons.slice(0, MOST_REASONS + 1).map((one, at) => (at < MOST_REASONS ? words.text(one) : '…'));
  const body = spaced(SPACE.l, [
    input && settingBlock(outcome, input, words),
    !run && labelled(words.label(texts.say('noResult')), why.join(' ')),
    ...tables.map((one) => tableBlock(one, words)),
    notes.length > 0 && stack(notes),
    ...(run ? chartBlocks(run, words) : []),
  ]);
  return [
    ...subheading(words.text(name)),
    keepWithNext(rule(COLOUR.accent)),
    gap(SPACE.s),
    continued(name, body, words),
  ];
}

/** Nothing where the project has no hourly model. */
export function hourlyAnnex({ facts }: Evaluation, words: Wording): Blocks {
  const outcomes = outcomesOf(facts.project);
  if (outcomes.length === 0) return [];
  return [
    ...heading(words.text(texts.say('title'))),
    keepWithNext(paragraph(words.text(texts.say('scope')), TYPE.small)),
    ...outcomes.flatMap((outcome) => modelBlocks(outcome, words)),
  ];
}
