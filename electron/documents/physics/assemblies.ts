import { assemblySection } from '../../../core/charts/assembly/section.ts';
import { assessAssembly } from '../../../core/review/assemblies/assess.ts';
import { chaptersOf, showFigure, type Chapter } from '../../../core/review/assemblies/chapters.ts';
import { assessClimate } from '../../../core/review/assemblies/climate.ts';
import { compareFigures } from '../../../core/review/assemblies/comparison.ts';
import { assemblies, assembly } from '../../../core/review/assemblies/fields.ts';
import { ASSEMBLY_FIGURES } from '../../../core/review/assemblies/figures.ts';
import { ASSEMBLY_FORMS, CLIMATE_FORM } from '../../../core/review/assemblies/forms.ts';
import { assemblyReportTexts as texts } from '../../../core/review/assemblies/report.texts.ts';
import * as tables from '../../../core/review/assemblies/tables.ts';
import type { Evaluation } from '../../../core/review/evaluate.ts';
import type { Facts } from '../../../core/review/facts.ts';
import { labelThing } from '../../../core/review/lists.ts';
import type { Thing } from '../../../core/review/project.ts';
import { type Block, type Blocks } from '../kit/box.ts';
import { chart } from '../kit/chart.ts';
import { factGrid } from '../kit/fact-grid.ts';
import { columns, gap, keepWithNext, rule, spaced, stack, together } from '../kit/layout.ts';
import { table } from '../kit/table.ts';
import { heading, paragraph, subheading } from '../kit/text.ts';
import { COLOUR, SPACE, TYPE } from '../kit/theme.ts';
import { entryOf } from '../parts/inputs.ts';
import type { Wording } from '../wording.ts';
import { layersBlock, tableBlock, typedEntries } from './assemblies-layers.ts';
import { chapterBlock, glaserBlocks, TALLEST_WHOLE, title } from './assemblies-results.ts';
import { continued } from './continued.ts';

const SECTION_HEIGHT = 120;
const figureOrDash = (value: Parameters<Wording['cell']>[0] | undefined, words: Wording) =>
  value === undefined ? { number: '–', unit: '' } : words.cell(value);

function besideBlock(facts: Facts, thing: Thing, words: Wording): Block | undefined {
  const pairs = compareFigures(facts.project, thing).filter(({ submitted }) => submitted);
  if (pairs.length === 0) return undefined;
  const rows = pairs.map(({ figure, ours, submitted, difference }) => {
    const { remark } = entryOf(figure.submitted, facts, words);
    return {
      cells: [words.text(figure.label), ...[ours, submitted, difference].map((one) => figureOrDash(one, words))],
      detail: remark === undefined ? undefined : { from: 0, block: paragraph(remark, TYPE.small) },
    };
  });
  const heads = (['figure', 'ours', 'submitted', 'difference'] as const).map((id, index) => ({
    title: words.text(tables.head(id).label),
    share: index === 0 ? 1 : undefined,
  }));
  return together(stack([title(words.text(texts.say('beside'))), table(heads, rows)]));
}

function assemblyBlocks(facts: Facts, thing: Thing, words: Wording): Blocks {
  const { project } = facts;
  const assessment = assessAssembly(project, thing);
  const { element, corrections, ground } = ASSEMBLY_FORMS;
  const fields = [...element.fields, ...corrections.fields, ...ground.fields].filter((one) => one !== assembly.name);
  const inputs = factGrid(typedEntries(fields, facts, words), { perRow: 4 });
  const name = labelThing(project, assemblies, thing);
  const opening = [gap(SPACE.m), ...subheading(words.text(name)), keepWithNext(rule(COLOUR.accent)), gap(SPACE.s)];
  const beside = besideBlock(facts, thing, words);
  if (assessment.layers.length === 0) {
    return [...opening, spaced(SPACE.m, [inputs, paragraph(words.text(texts.say('noLayers')), TYPE.small), beside])];
  }
  const chapters = chaptersOf(assessment);
  const paths = assessment.transmittance.result;
  const pathTable = paths && paths.sections.length > 1 && tableBlock(tables.sectionsTable(paths), words);
  const block = (one: Chapter | undefined, more?: Blocks) => one && chapterBlock(one, words, more);
  const soil = chapters.ground?.isBegun && block(chapters.ground);
  // While the layers themselves are at fault, every method would repeat it.
  const pairs = assessment.element.result
    ? [
        columns([block(chapters.u, [pathTable]), spaced(SPACE.l, [soil, block(chapters.periodic)])]),
        columns([block(chapters.surface), block(chapters.condensation)]),
      ].map((pair) => together(pair, TALLEST_WHOLE))
    : [block(chapters.u)];
  const section = chart(SECTION_HEIGHT, (size) => assemblySection(project, thing, words, size));
  const condensation = assessment.condensation.result;
  const body = spaced(SPACE.l, [
    together(spaced(SPACE.m, [inputs, section, layersBlock(facts, thing, words)]), TALLEST_WHOLE),
    ...pairs,
    ...(condensation ? glaserBlocks(condensation, words) : []),
    beside,
  ]);
  return [...opening, continued(name, body, words)];
}

function overview({ project }: Facts, things: readonly Thing[], words: Wording): Block {
  const { u, frsi, shift, peak } = ASSEMBLY_FIGURES;
  const figures = [u, frsi, shift, peak];
  const heads = [
    { label: assemblies.one },
    ...figures.map(({ label, submitted }) => ({ label, unit: submitted.unit })),
  ];
  const rows = things.map((thing) => [
    labelThing(project, assemblies, thing),
    ...figures.map((figure) => showFigure(figure, assessAssembly(project, thing))),
  ]);
  return tableBlock({ title: assemblies.title, heads, rows }, words);
}

function climateBlocks(facts: Facts, words: Wording): Blocks {
  const year = assessClimate(facts.project).result;
  if (!year) return [];
  const months = tables.climateTable(year);
  const inputs = factGrid(typedEntries(CLIMATE_FORM.fields, facts, words));
  return [
    ...subheading(words.text(months.title)),
    together(spaced(SPACE.s, [inputs, tableBlock(months, words)]), TALLEST_WHOLE),
  ];
}

/** Nothing where the project has none. */
export function assembliesAnnex({ facts }: Evaluation, words: Wording): Blocks {
  const things = facts.list(assemblies);
  if (things.length === 0) return [];
  return [
    ...heading(words.text(assemblies.title)),
    spaced(SPACE.s, [overview(facts, things, words), paragraph(words.text(texts.say('limits')), TYPE.small)]),
    ...things.flatMap((thing) => assemblyBlocks(facts.at(thing), thing, words)),
    ...climateBlocks(facts, words),
  ];
}
