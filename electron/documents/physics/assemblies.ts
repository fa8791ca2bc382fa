import { glaserDiagram, tellingMonth, waterChart } from '../../../core/charts/assembly/glaser.ts';
import { assemblySection } from '../../../core/charts/assembly/section.ts';
import type { Remark } from '../../../core/physics/assembly/remarks.ts';
import type { Condensation } from '../../../core/physics/assembly/types.ts';
import { assessAssembly } from '../../../core/review/assemblies/assess.ts';
import { chaptersOf, showFigure, type Chapter } from '../../../core/review/assemblies/chapters.ts';
import { assessClimate } from '../../../core/review/assemblies/climate.ts';
import { compareFigures } from '../../../core/review/assemblies/comparison.ts';
import { assemblies, assembly } from '../../../core/review/assemblies/fields.ts';
import { ASSEMBLY_FIGURES } from '../../../core/review/assemblies/figures.ts';
import { ASSEMBLY_FORMS, CLIMATE_FORM } from '../../../core/review/assemblies/forms.ts';
import { monthName } from '../../../core/review/assemblies/problems.ts';
import { assemblyReportTexts as texts } from '../../../core/review/assemblies/report.texts.ts';
import * as tables from '../../../core/review/assemblies/tables.ts';
import type { Evaluation } from '../../../core/review/evaluate.ts';
import type { Facts } from '../../../core/review/facts.ts';
import { labelThing, within } from '../../../core/review/lists.ts';
import type { Thing } from '../../../core/review/project.ts';
import { reviewTexts } from '../../../core/review/texts.ts';
import type { Block, Blocks } from '../kit/box.ts';
import { chart } from '../kit/chart.ts';
import { factGrid } from '../kit/fact-grid.ts';
import { columns, gap, keepWithNext, rule, spaced, stack, together } from '../kit/layout.ts';
import { table } from '../kit/table.ts';
import { heading, labelled, paragraph, subheading } from '../kit/text.ts';
import { COLOUR, coloured, SPACE, strong, TYPE } from '../kit/theme.ts';
import { entryOf } from '../parts/inputs.ts';
import type { Wording } from '../wording.ts';
import { layersBlock, tableBlock, typedEntries } from './assemblies-layers.ts';

const SECTION_HEIGHT = 120;
const DIAGRAM_HEIGHT = 165;
/** Up to about half a page, a part moves whole to the next one. */
const TALLEST_WHOLE = 360;
const MOST_PROBLEMS = 6;

const title = (text: string) => keepWithNext(paragraph(text, coloured(strong(TYPE.body), COLOUR.accent)));
const figureOrDash = (value: Parameters<Wording['cell']>[0] | undefined, words: Wording) =>
  value === undefined ? { number: '–', unit: '' } : words.cell(value);

function remarkLine({ kind, text }: Remark, words: Wording): Block {
  const style = kind === 'warning' ? coloured(TYPE.small, COLOUR.incomplete) : TYPE.small;
  return labelled(words.label(reviewTexts.say(`note.${kind}`)), words.text(text), style);
}

function chapterBlock(chapter: Chapter, words: Wording, more: Blocks = []): Block {
  const { finding, lines, problems, remarks } = chapter;
  const gaps = problems.slice(0, MOST_PROBLEMS).map(({ text }) => words.text(text));
  if (problems.length > gaps.length) gaps.push('…');
  const rows = lines.map(({ label, value }) => {
    const cell = words.cell(value);
    return [words.text(label), typeof cell === 'string' ? paragraph(cell, TYPE.body, { align: 'right' }) : cell];
  });
  const content = spaced(SPACE.s, [
    title(words.text(chapter.title)),
    finding &&
      paragraph(words.text(finding.text), coloured(strong(TYPE.body), finding.isHarmful ? COLOUR.fail : COLOUR.ink)),
    rows.length > 0 && table([{ share: 1 }, {}], rows),
    gaps.length > 0 && labelled(words.label(texts.say('notCalculated')), gaps.join(' '), TYPE.small),
    ...more,
    remarks.length > 0 && stack(remarks.map((remark) => remarkLine(remark, words))),
  ]);
  return together(content, TALLEST_WHOLE);
}

/** Of the worst path, in its most telling month. */
function glaserBlocks({ sections, worstSection }: Condensation, words: Wording): Blocks {
  const section = sections[worstSection];
  const month = section?.months[tellingMonth(section) - 1];
  if (!section || !month) return [];
  const isWet = section.planes.length > 0;
  const caption = texts.say('diagram', { month: monthName(month.month) });
  const profile = tables.profileTable(month);
  const diagram = chart(DIAGRAM_HEIGHT, (size) => glaserDiagram(month, 'sd', words, size));
  const bars = chart(DIAGRAM_HEIGHT, (size) => waterChart(section, month.month, words, size));
  const boundaries = stack([title(words.text(profile.title)), tableBlock(profile, words)]);
  const planes = tables.planesTable(section);
  const left = spaced(SPACE.m, [boundaries, stack([title(words.text(planes.title)), tableBlock(planes, words)])]);
  const byMonth = tables.waterTable(section);
  return [
    together(
      stack([
        title(words.text(sections.length > 1 ? within(caption, tables.labelSection(section)) : caption)),
        gap(SPACE.s),
        isWet ? columns([diagram, bars], [3, 2]) : columns([diagram, tableBlock(profile, words)], [4, 5], SPACE.l),
      ]),
    ),
    isWet &&
      together(
        columns([left, stack([title(words.text(byMonth.title)), tableBlock(byMonth, words)])], [7, 4]),
        TALLEST_WHOLE,
      ),
  ];
}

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
  const name = subheading(words.text(labelThing(project, assemblies, thing)));
  const opening = [gap(SPACE.m), ...name, keepWithNext(rule(COLOUR.accent)), gap(SPACE.s)];
  const beside = besideBlock(facts, thing, words);
  if (assessment.layers.length === 0) {
    return [...opening, spaced(SPACE.m, [inputs, paragraph(words.text(texts.say('noLayers')), TYPE.small), beside])];
  }
  const chapters = chaptersOf(assessment);
  const paths = assessment.transmittance.result;
  const pathTable = paths && paths.sections.length > 1 && tableBlock(tables.sectionsTable(paths), words);
  // While the layers themselves are at fault, every method would repeat it.
  const others = assessment.element.result
    ? [chapters.ground, chapters.periodic, chapters.surface, chapters.condensation]
    : [];
  const blocks = [
    chapterBlock(chapters.u, words, [pathTable]),
    ...others.flatMap((one) => (one ? chapterBlock(one, words) : [])),
  ];
  const pairs = blocks.flatMap((block, at) =>
    at % 2 ? [] : together(columns([block, blocks[at + 1]]), TALLEST_WHOLE),
  );
  const section = chart(SECTION_HEIGHT, (size) => assemblySection(project, thing, words, size));
  const condensation = assessment.condensation.result;
  return [
    ...opening,
    spaced(SPACE.l, [
      together(spaced(SPACE.m, [inputs, section, layersBlock(facts, thing, words)]), TALLEST_WHOLE),
      ...pairs,
      ...(condensation ? glaserBlocks(condensation, words) : []),
      beside,
    ]),
  ];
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
