import { sceneOf } from '../../../core/charts/model/scene.ts';
import { modelChartTexts } from '../../../core/charts/model/texts.ts';
import { modelReportTexts as texts } from '../../../core/review/energy-models/browser/report.texts.ts';
import { SECTIONS, tablesOf } from '../../../core/review/energy-models/browser/sections.ts';
import { columnsOf, type ModelTable } from '../../../core/review/energy-models/browser/table.ts';
import { browserTexts } from '../../../core/review/energy-models/browser/texts.ts';
import type { EnergyModel } from '../../../core/review/energy-models/model/index.ts';
import { currentModel } from '../../../core/review/energy-models/read.ts';
import { takeOff } from '../../../core/review/energy-models/take-off/index.ts';
import type { Evaluation } from '../../../core/review/evaluate.ts';
import type { Block, Blocks } from '../kit/box.ts';
import { factGrid } from '../kit/fact-grid.ts';
import { gap, keepWithNext, together } from '../kit/layout.ts';
import { table } from '../kit/table.ts';
import { heading, paragraph, subheading } from '../kit/text.ts';
import { SPACE, strong, TYPE } from '../kit/theme.ts';
import type { Wording } from '../wording.ts';
import { viewsBlock } from './views.ts';

/** Thousands of windows would bury the findings. */
const MOST_ROWS = 300;
/** From here on a second column of names wraps, so that the figures' heads need not. */
const CROWDED_COLUMNS = 8;

function moreRows(all: number, words: Wording): Block | false {
  return all > MOST_ROWS && paragraph(words.text(texts.say('moreRows', { count: all - MOST_ROWS })), TYPE.small);
}

function figuresBlock(source: ModelTable, words: Wording): Block {
  const columns = columnsOf(source, words);
  const rows = source.rows.slice(0, MOST_ROWS);
  const [first, second, third] = columns;
  if (first && second && !third && !rows.some(({ isStrong }) => isStrong)) {
    return factGrid(
      rows.map((row) => ({ label: first.text(row), value: `${second.text(row)} ${second.unit}` })),
      { perRow: 4 },
    );
  }
  const alignOf = (isFigures: boolean) => (isFigures ? 'right' : 'left');
  return table(
    columns.map(({ head, unit, isFigures }, at) => ({
      title: unit ? `${head}\n${unit}` : head,
      share: at === 0 || !third || (at === 1 && !isFigures && columns.length >= CROWDED_COLUMNS) ? 1 : undefined,
      align: alignOf(isFigures),
    })),
    rows.map((row, at) => ({
      cells: columns.map((column) =>
        paragraph(column.text(row), row.isStrong ? strong(TYPE.body) : TYPE.body, { align: alignOf(column.isFigures) }),
      ),
      keepWithNext: row.isStrong && at < rows.length - 1,
    })),
  );
}

function geometryBlocks(model: EnergyModel, words: Wording): Blocks {
  const { faults } = takeOff(model);
  const listed = [
    ...subheading(words.text(browserTexts.say('faults', { count: faults.length }))),
    table(
      [{ share: 1 }],
      faults.slice(0, MOST_ROWS).map(({ message }) => [words.text(message)]),
    ),
    moreRows(faults.length, words),
  ];
  if (model.polygons.length === 0) {
    const none = paragraph(words.text(browserTexts.say('noGeometry', { kind: model.source.kind })));
    return [none, ...(faults.length > 0 ? listed : [])];
  }
  const scene = sceneOf(model);
  return [
    keepWithNext(paragraph(words.text(modelChartTexts.say('reading')), TYPE.small)),
    faults.length === 0 && keepWithNext(paragraph(words.text(browserTexts.say('faults', { count: 0 })))),
    gap(SPACE.m),
    viewsBlock(scene, 'boundary', true, words),
    gap(SPACE.l),
    viewsBlock(scene, 'u', false, words),
    ...(faults.length > 0 ? listed : []),
  ];
}

/** The geometry, and the browser's tables. */
export function modelPart({ facts }: Evaluation, words: Wording): Blocks {
  const model = currentModel(facts.project);
  if (!model) return [];
  const tables = SECTIONS.flatMap((section) => tablesOf(model, section)).flatMap((one) => [
    ...subheading(words.text(one.title), one.help && words.text(one.help)),
    together(figuresBlock(one, words)),
    moreRows(one.rows.length, words),
  ]);
  return [
    ...(model.source.kind === 'phpp'
      ? []
      : [...heading(words.text(texts.say('geometry'))), ...geometryBlocks(model, words)]),
    ...heading(words.text(texts.say('tables'))),
    ...tables,
  ];
}
