import type { Param } from '../../core/base/messages.ts';
import { leakagePlot } from '../../core/charts/leakage-plot.ts';
import type { TestAnalysis } from '../../core/physics/airtightness/types.ts';
import { model } from '../../core/product.ts';
import { assessTest, type TestAssessment } from '../../core/review/airtightness/assess.ts';
import { compareMethods } from '../../core/review/airtightness/compare.ts';
import { INSTRUMENT_FIELDS, test, TEST_FORMS } from '../../core/review/airtightness/fields.ts';
import { furtherFigures, seriesFigures, testFigures, type Figure } from '../../core/review/airtightness/figures.ts';
import { recomputeReported } from '../../core/review/airtightness/opinion.ts';
import { judgementsOf, remarksOn, type Judgement } from '../../core/review/airtightness/remarks.ts';
import { airtightnessTexts } from '../../core/review/airtightness/texts.ts';
import { anchorOf } from '../../core/review/anchor.ts';
import { SCOPE_FORMS } from '../../core/review/dwelling-tests/fields.ts';
import { attachments } from '../../core/review/evidence/fields.ts';
import { Facts } from '../../core/review/facts.ts';
import type { Field } from '../../core/review/fields.ts';
import { findings } from '../../core/review/findings/fields.ts';
import type { List } from '../../core/review/lists.ts';
import { listOf, type Project, type Thing } from '../../core/review/project.ts';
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
import { findingsSection } from './parts/findings.ts';
import { closing, factsOf, opening, projectFrame } from './parts/letterhead.ts';
import { photoAnnex } from './parts/photos.ts';
import { seriesSection } from './parts/readings.ts';
import { resultsTable } from './parts/results.ts';
import { methodsSection, secondOpinionSection } from './parts/second-opinion.ts';
import { instrumentsTable, ownRingsSection } from './parts/test-instruments.ts';
import { checksSection, validityPanel } from './parts/validity.ts';
import { createWording, type Wording } from './wording.ts';

const PLOT_HEIGHT = 270;
const SERIES_PER_TABLE = 2;
/** These open the report, so the test's details leave them out. */
const OPENING_FIELDS: readonly Field[] = [test.date, test.purpose, test.tester, test.method];
const NAMED_ELSEWHERE: readonly Field[] = [...OPENING_FIELDS, test.name, test.fit, ...INSTRUMENT_FIELDS];
/** Forms that are not missed when they are empty. */
const OPTIONAL_FORMS = ['reported', 'target', ...SCOPE_FORMS.map(({ id }) => id)];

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
    // Under chapter 8, a single point may stand beside a fitted series.
    const labels = new Map(own.flatMap(({ figures }) => figures.map(({ id, label }) => [id, label] as const)));
    const rows = [...labels].map(([id, label]) => [
      words.text(label),
      ...own.flatMap(({ figures }) => figureCells(figures.find((one) => one.id === id)?.value ?? '', words)),
    ]);
    const columns = own.flatMap(({ label }) => [
      { title: words.text(label) },
      { title: hasIntervals ? words.say('test.interval') : '' },
    ]);
    return together(table([{ title: words.say('column.figure'), share: 1 }, ...columns], rows));
  });
  return spaced(SPACE.m, tables);
}

function asFacts(figures: readonly Figure[], words: Wording) {
  return figures.map(({ label, value }) => ({ label: words.text(label), value: words.text(value) }));
}

function resultsSection(assessment: TestAssessment, analysis: TestAnalysis, words: Wording): Blocks {
  const figures = asFacts(testFigures(analysis), words);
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
    ...subheading(words.text(airtightnessTexts.say('report.moreFigures'))),
    factGrid(asFacts(furtherFigures(analysis), words), { perRow: 3 }),
  ];
}

/** What each of the project's schemes makes of this test. A rule that read another test is left out. */
function judge(project: Project, testThing: Thing): Judgement[] {
  return model.schemesOf(project).flatMap((scheme) => {
    const results = scheme.rules
      .filter(({ id }) => scheme.airtightnessRuleIds.includes(id))
      .flatMap((rule) => judgeRule(rule, new Facts(project, scheme.id)));
    return judgementsOf(project, testThing.id, scheme, results);
  });
}

function schemesSection(judgements: readonly Judgement[], words: Wording): Blocks {
  const blocks = [...Map.groupBy(judgements, ({ scheme }) => scheme)].flatMap(([scheme, own]) => {
    const results = own.map(({ result }) => result);
    return [
      ...subheading(words.text(scheme.name)),
      resultsTable(results, words, { hasVerdict: true, isDetailed: true }),
      gap(SPACE.s),
      paragraph(words.text(scheme.disclaimer), TYPE.small),
    ];
  });
  return blocks.length > 0 ? [...heading(words.say('test.schemes')), ...blocks] : [];
}

function detailsSection(facts: Facts, testThing: Thing, words: Wording): Blocks {
  const forms = [...TEST_FORMS, ...SCOPE_FORMS]
    .filter((form) => facts.shows(form))
    .flatMap(({ id, title, fields }) => {
      const own = fields.filter((field) => !NAMED_ELSEWHERE.includes(field));
      if (own.length === 0) return [];
      const entered = factsOf(own, facts, words);
      if (entered.length === 0 && OPTIONAL_FORMS.includes(id)) return [];
      const named = id === 'instruments' ? instrumentsTable(facts.project, testThing, words) : [];
      if (entered.length === 0 && named.length > 0) return [...subheading(words.text(title)), ...named];
      const isProse = own.every((field) => field.type === 'text' && field.multiline);
      const content =
        entered.length > 0
          ? factGrid(entered, { perRow: isProse ? 1 : 3 })
          : paragraph(words.say('notEntered'), muted(TYPE.body));
      return [...subheading(words.text(title)), ...named, content];
    });
  return [...heading(words.say('test.details')), ...forms, ...ownRingsSection(facts.project, testThing, words)];
}

/** The things of a list that are about a thing, or about anything in it. */
function anchoredWithin(project: Project, list: List, whole: Thing): Thing[] {
  return listOf(project, list.kind).filter((one) => {
    const about = project.things.get(anchorOf(one).thingId);
    return new Facts(project, undefined, about).holder(whole.kind)?.id === whole.id;
  });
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
  const judgements = judge(project, testThing);
  const reported = recomputeReported(model, project, testThing, assessment);
  const raised = anchoredWithin(project, findings, testThing);
  const attached = [testThing, ...raised].flatMap((one) => anchoredWithin(project, attachments, one));
  const body = [
    ...opening(project, title, ownFacts, words, context),
    validityPanel(assessment, method, words),
    ...(analysis ? resultsSection(assessment, analysis, words) : []),
    ...schemesSection(judgements, words),
    ...secondOpinionSection(reported, remarksOn(project, testThing, assessment, judgements), words),
    ...(readings.length > 0 ? [...heading(words.say('test.readings')), ...readings] : []),
    ...(analysis ? checksSection(assessment, words) : []),
    ...(analysis ? methodsSection(compareMethods(project, testThing), words) : []),
    ...detailsSection(facts, testThing, words),
    ...findingsSection(project, raised, words),
    ...closing(words, context, [words.say('test.notCertified')]),
    ...photoAnnex(project, attached, words, context),
  ];
  // A page that is passed on alone must still say that the test does not count.
  const runningTitle = analysis?.valid === false ? words.say('test.invalidTitle') : title;
  return writePdf({ frame: projectFrame(project, runningTitle, words, context), body }, context);
}
