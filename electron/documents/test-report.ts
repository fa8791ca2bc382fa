import type { Param } from '../../core/base/messages.ts';
import { leakagePlot } from '../../core/charts/leakage-plot.ts';
import type { TestAnalysis } from '../../core/physics/airtightness/types.ts';
import { model } from '../../core/product.ts';
import { assessTest, type TestAssessment } from '../../core/review/airtightness/assess.ts';
import { test, TEST_FORMS } from '../../core/review/airtightness/fields.ts';
import { seriesFigures, testFigures } from '../../core/review/airtightness/figures.ts';
import { Facts } from '../../core/review/facts.ts';
import type { Field } from '../../core/review/fields.ts';
import type { Project, Thing } from '../../core/review/project.ts';
import { judgeRule } from '../../core/review/rule.ts';
import type { DocumentContext } from './context.ts';
import type { Block, Blocks } from './kit/box.ts';
import { chart } from './kit/chart.ts';
import { factGrid } from './kit/fact-grid.ts';
import { gap, spaced, together } from './kit/layout.ts';
import { writePdf } from './kit/pdf.ts';
import { table, type Cell } from './kit/table.ts';
import { heading, paragraph, subheading } from './kit/text.ts';
import { muted, SPACE, strong, TYPE } from './kit/theme.ts';
import { closing, factsOf, opening, projectFrame } from './parts/letterhead.ts';
import { seriesSection } from './parts/readings.ts';
import { resultsTable } from './parts/results.ts';
import { checksSection, validityPanel } from './parts/validity.ts';
import { createWording, type Wording } from './wording.ts';

const PLOT_HEIGHT = 270;
const SERIES_PER_TABLE = 2;
/** These open the report, so the test's details leave them out. */
const OPENING_FIELDS: readonly Field[] = [test.date, test.purpose, test.tester, test.method];
const NAMED_ELSEWHERE: readonly Field[] = [...OPENING_FIELDS, test.name, test.fit];

/** A figure and its interval in columns of their own, so that both line up. */
function figureCells(figure: Param, words: Wording): Cell[] {
  const { value, low, high } = (typeof figure === 'object' && 'params' in figure && figure.params) || {};
  if (!value || !low || !high) return [words.cell(figure), undefined];
  const number = (bound: Param) => {
    const cell = words.cell(bound);
    return typeof cell === 'string' ? cell : cell.number;
  };
  return [
    words.cell(value),
    paragraph(words.say('test.range', { low: number(low), high: number(high) }), muted(TYPE.body)),
  ];
}

function seriesTable({ series }: TestAssessment, hasIntervals: boolean, words: Wording): Block {
  const fitted = series.flatMap(({ label, analysis }) =>
    analysis ? [{ label, figures: seriesFigures(analysis) }] : [],
  );
  const tables = Array.from({ length: Math.ceil(fitted.length / SERIES_PER_TABLE) }, (_, index) => {
    const own = fitted.slice(index * SERIES_PER_TABLE, (index + 1) * SERIES_PER_TABLE);
    const rows = (own[0]?.figures ?? []).map(({ label }, row) => [
      words.text(label),
      ...own.flatMap(({ figures }) => figureCells(figures[row]?.value ?? '', words)),
    ]);
    const columns = own.flatMap(({ label }) => [
      { title: words.text(label) },
      { title: hasIntervals ? words.say('test.interval') : '' },
    ]);
    return together(table([{ title: words.say('column.figure'), share: 1 }, ...columns], rows));
  });
  return spaced(SPACE.m, tables);
}

function resultsSection(assessment: TestAssessment, analysis: TestAnalysis, words: Wording): Blocks {
  const figures = testFigures(analysis).map(({ label, value }) => ({
    label: words.text(label),
    value: words.text(value),
  }));
  const hasIntervals = analysis.series.some(({ scatter }) => scatter);
  return [
    ...heading(words.say(analysis.valid ? 'test.results' : 'test.invalidResults')),
    factGrid(figures, { perRow: figures.length === 4 ? 4 : 3, style: strong(TYPE.lead) }),
    gap(SPACE.l),
    chart(PLOT_HEIGHT, (size) => leakagePlot(assessment, words, size)),
    gap(SPACE.m),
    seriesTable(assessment, hasIntervals, words),
    gap(SPACE.s),
    paragraph(words.say(hasIntervals ? 'test.intervals' : 'test.noIntervals'), TYPE.small),
  ];
}

/** What each of the project's schemes makes of this test. A rule that read another test is left out. */
function schemesSection(project: Project, testThing: Thing, words: Wording): Blocks {
  const blocks = model.schemesOf(project).flatMap((scheme) => {
    const facts = new Facts(project, scheme.id);
    const isOfThisTest = (thingId: string) => {
      const thing = project.things.get(thingId);
      return thing !== undefined && facts.at(thing).holder(testThing.kind)?.id === testThing.id;
    };
    const results = scheme.rules
      .filter(({ id }) => scheme.airtightnessRuleIds.includes(id))
      .flatMap((rule) => judgeRule(rule, facts))
      .filter(({ inputs }) => inputs.some(({ target }) => isOfThisTest(target.thingId)));
    if (results.length === 0) return [];
    return [
      ...subheading(words.text(scheme.name)),
      resultsTable(results, words, { hasVerdict: true, isDetailed: true }),
      gap(SPACE.s),
      paragraph(words.text(scheme.disclaimer), TYPE.small),
    ];
  });
  return blocks.length > 0 ? [...heading(words.say('test.schemes')), ...blocks] : [];
}

function detailsSection(facts: Facts, words: Wording): Blocks {
  const forms = TEST_FORMS.filter((form) => facts.shows(form)).flatMap(({ title, fields }) => {
    const own = fields.filter((field) => !NAMED_ELSEWHERE.includes(field));
    if (own.length === 0) return [];
    const entered = factsOf(own, facts, words);
    const isProse = own.every((field) => field.type === 'text' && field.multiline);
    const content =
      entered.length > 0
        ? factGrid(entered, { perRow: isProse ? 1 : 3 })
        : paragraph(words.say('notEntered'), muted(TYPE.body));
    return [...subheading(words.text(title)), content];
  });
  return [...heading(words.say('test.details')), ...forms];
}

export async function renderTestReport(
  project: Project,
  testThing: Thing,
  context: DocumentContext,
): Promise<Uint8Array> {
  const words = createWording(context);
  const facts = new Facts(project, undefined, testThing);
  const assessment = assessTest(project, testThing);
  const { analysis } = assessment;
  const title = words.say('test.title');
  const method = words.text(test.method.optionLabels[facts.get(test.method) ?? ''] ?? '');
  // A method may dictate its fit, whatever was chosen.
  const fit = analysis && test.fit.optionLabels[analysis.fit];
  const ownFacts = [
    { label: words.say('test.name'), value: words.text(model.label(project, testThing) ?? '') },
    ...factsOf(OPENING_FIELDS, facts, words),
    ...(fit ? [{ label: words.text(test.fit.label), value: words.text(fit) }] : factsOf([test.fit], facts, words)),
  ];
  const readings = assessment.series.flatMap((one) => seriesSection(one, analysis !== undefined, facts, words));
  const body = [
    ...opening(project, title, ownFacts, words, context),
    validityPanel(assessment, method, words),
    ...(analysis ? resultsSection(assessment, analysis, words) : []),
    ...schemesSection(project, testThing, words),
    ...(readings.length > 0 ? [...heading(words.say('test.readings')), ...readings] : []),
    ...(analysis ? checksSection(assessment, words) : []),
    ...detailsSection(facts, words),
    ...closing(words, context, [words.say('test.notCertified')]),
  ];
  // A page that is passed on alone must still say that the test does not count.
  const runningTitle = analysis?.valid === false ? words.say('test.invalidTitle') : title;
  return writePdf({ frame: projectFrame(project, runningTitle, words, context), body }, context);
}
