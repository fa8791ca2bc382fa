import { Refusal } from '../../base/refusal.ts';
import { applyConditions } from './apply-conditions.ts';
import { conditionsIn } from './conditions.ts';
import { readFigure, type Figure } from './figures.ts';
import { gatherSeries } from './gather-series.ts';
import { filled, looksLikeReading } from './headings.ts';
import { findLayout, type Layout } from './layout.ts';
import { Measurer } from './measurer.ts';
import { askForFan } from './questions.ts';
import { sortRows } from './sort-rows.ts';
import { MOST_COLUMNS, MOST_ROWS } from './split.ts';
import { readingsTexts as texts } from './texts.ts';
import {
  ROLES,
  type Answers,
  type ImportedSeries,
  type ImportedTest,
  type Proposal,
  type Row,
  type Separator,
  type ShownRow,
} from './types.ts';
import { directionIn, isCorrected } from './words.ts';

export interface Table {
  rows: Row[];
  /** Absent from a workbook. */
  separator?: Separator;
  sheet?: string;
}

/** Only these say which decimal mark the file uses: a date or a remark does not. */
function figuresRead(rows: ShownRow[], { columns }: Layout): Figure[] {
  return rows.flatMap((row) => {
    if (row.use === 'condition') return conditionsIn(row).flatMap(({ figures }) => figures);
    if (row.use !== 'reading') return [];
    return columns.flatMap(({ role }, index) => (ROLES[role] && readFigure(row.cells[index])) ?? []);
  });
}

function correctionsIn(
  { columns, lanes, byFan }: Layout,
  measurer: Measurer,
): Pick<ImportedTest, 'pressures' | 'flows'> {
  const says = (index: number | undefined) => isCorrected(columns[index ?? -1]?.heading ?? '');
  const pressures = says(lanes[0]?.pressure) ? 'corrected' : undefined;
  const flows = !byFan && says(lanes[0]?.reading) ? 'corrected' : undefined;
  if (pressures) measurer.notes.set('pressures', texts.say('note.correctedPressures'));
  if (flows) measurer.notes.set('flows', texts.say('note.correctedFlows'));
  return { pressures, flows };
}

function chooseTest(all: ImportedSeries[], answers: Answers, measurer: Measurer) {
  const tests = [...new Set(all.flatMap(({ test }) => test ?? []))];
  const chosen = all.filter(({ test }) => answers.test === undefined || test === answers.test);
  if (all.length > 0 && chosen.length === 0)
    throw new Refusal(texts.say('refuse.noSuchTest', { name: answers.test ?? '', count: tests.length, names: tests }));
  if (tests.length > 1 && answers.test === undefined)
    measurer.notes.set('tests', texts.say('note.severalTests', { names: tests }));
  return { series: chosen, tests: tests.length > 1 ? tests : undefined };
}

export function readTable({ rows: given, separator, sheet }: Table, answers: Answers): Proposal {
  const rows = given.filter((row) => filled(row).length > 0);
  if (rows.length > MOST_ROWS || rows.some(({ cells }) => cells.slice(MOST_COLUMNS).some((cell) => cell !== ''))) {
    throw new Refusal(texts.say('refuse.tooLarge', { rows: MOST_ROWS, columns: MOST_COLUMNS }));
  }
  if (!rows.some(looksLikeReading)) throw new Refusal(texts.say('refuse.noReadings'));
  const layout = findLayout(rows, separator, answers);
  const {
    shown,
    changedHeadings: [changedLine],
  } = sortRows(rows, layout, separator, answers);
  if (changedLine !== undefined) throw new Refusal(texts.say('refuse.headingsChange', { line: changedLine }));

  const measurer = new Measurer(figuresRead(shown, layout), answers);
  for (const { line, use, why } of shown) if (use === 'faulty' && why) measurer.fault(line, why);
  const gathering = { rows: shown, layout, measurer, answers, direction: directionIn(sheet) };
  const all = gatherSeries(gathering);
  const volume = applyConditions(all, gathering);
  const { series, tests } = chooseTest(all, answers, measurer);
  const corrections = correctionsIn(layout, measurer);
  if (layout.byFan && !answers.fan)
    measurer.ask(askForFan(texts.say('ask.fan', { line: layout.headings[0]?.line ?? 1 })));
  const [fault] = [...measurer.faults].sort(([a], [b]) => a - b);
  if (fault) {
    const text = texts.say('ask.faults', { line: fault[0], problem: fault[1], more: measurer.faults.size - 1 });
    measurer.ask({ answer: 'skipLines', text });
  }
  const questions = [...layout.questions, ...measurer.questions.values()];
  if (questions.length === 0 && series.length === 0) throw new Refusal(texts.say('refuse.noReadings'));
  const fan = layout.byFan && answers.fan !== 'other' ? answers.fan : undefined;
  return {
    format: 'table',
    separator,
    sheet,
    tests,
    decimal: measurer.mark,
    columns: layout.columns,
    rows: shown.map((row) => {
      const why = measurer.faults.get(row.line);
      return why ? { ...row, use: 'faulty', why } : row;
    }),
    questions,
    notes: [...measurer.notes.values()],
    test: questions.length > 0 ? undefined : { series, volume, fan, ...corrections },
  };
}
