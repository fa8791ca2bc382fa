import type { Message } from '../../base/messages.ts';
import { conditionsIn } from './conditions.ts';
import { countFigures, readFigure, readLabel } from './figures.ts';
import { filled, isFullHeading, looksLikeReading } from './headings.ts';
import type { Layout } from './layout.ts';
import { readingsTexts as texts } from './texts.ts';
import type { Answers, Row, Separator, ShownRow } from './types.ts';
import { isSummary } from './words.ts';

/** Whether a later row of headings puts other things, or other units, in the columns that are read. */
function changesMeaning({ cells }: Row, { proposed, lanes }: Layout): boolean {
  return lanes
    .flatMap(({ pressure, reading }) => [pressure, reading])
    .some((index) => {
      const { role, unit } = readLabel(cells[index]);
      const first = proposed[index];
      return (unit !== undefined && unit !== first?.unit) || (role !== 'ignore' && role !== first?.role);
    });
}

/** A decimal comma between commas, or a space between thousands, shifts every cell after it. */
function isShifted({ cells }: Row, { width, proposed, headings }: Layout, separator: Separator | undefined): boolean {
  if (separator === 'spaces') return cells.length !== width;
  if (separator !== 'comma') return false;
  const named = headings.length > 0 ? proposed.findLastIndex(({ heading }) => heading !== '') + 1 : width;
  const room = Math.max(width, named);
  return (
    countFigures(cells.slice(named)) > 0 ||
    (cells.length > room && readFigure(cells[room - 1]) !== undefined && proposed[room - 1]?.role === 'ignore')
  );
}

/** Gives every row a use, and a reason if it is not read. A `reading` may yet prove faulty. */
export function sortRows(rows: Row[], layout: Layout, separator: Separator | undefined, answers: Answers) {
  const headingLine = layout.headings.at(-1)?.line ?? 0;
  const lastReadingAt = rows.findLastIndex(looksLikeReading);
  const footerLine = rows.find(({ line }, at) => at > lastReadingAt && line > (rows[at - 1]?.line ?? 0) + 1)?.line;
  const read = layout.lanes.flatMap(({ pressure, reading }) => [pressure, reading]);
  const skipped = new Set(answers.skipLines);
  const changedHeadings: number[] = [];
  const readings = rows.filter((row) => row.line > headingLine && looksLikeReading(row));
  const isNumbered =
    layout.columns[0]?.role === 'ignore' &&
    countFigures(readings.map(({ cells }) => cells[0] ?? '')) * 2 > readings.length;

  function sort(row: Row): Omit<ShownRow, keyof Row> {
    const skip = (why: Message) => ({ use: 'skipped', why }) as const;
    const fault = (why: Message) => ({ use: 'faulty', why }) as const;
    const figures = countFigures(row.cells);
    if (layout.headings.includes(row)) return { use: 'heading' };
    if (row.line > headingLine && isFullHeading(row)) {
      if (changesMeaning(row, layout)) changedHeadings.push(row.line);
      return { use: 'heading' };
    }
    if (skipped.has(row.line)) return skip(texts.say('skip.chosen'));
    const holdsReadings =
      read.length > 0 && read.every((index) => /[1-9]/.test(readFigure(row.cells[index])?.written ?? ''));
    if (conditionsIn(row).length > 0 && !(holdsReadings && row.line > headingLine)) return { use: 'condition' };
    if (row.line < headingLine) return skip(texts.say('skip.above'));
    if (isSummary(filled(row)[0])) return skip(texts.say('skip.summary'));
    const isFooter = row.line >= (footerLine ?? Infinity) && !holdsReadings && !readFigure(filled(row)[0]);
    if (isFooter) return skip(texts.say('skip.footer'));
    const isProse =
      separator === 'spaces' && !readFigure(row.cells[0]) && row.cells.length !== layout.width && figures < 2;
    if (figures === 0 || isProse) return skip(texts.say('skip.text'));
    if (isShifted(row, layout, separator)) return fault(texts.say('fault.shifted', { count: row.cells.length }));
    // A word in place of the point's number may be a kind of total that we do not know.
    const label = String(row.cells[0]);
    if (isNumbered && /^\p{L}{2}/u.test(label)) return fault(texts.say('fault.labelled', { label }));
    return { use: 'reading' };
  }

  return { shown: rows.map((row): ShownRow => ({ ...row, ...sort(row) })), changedHeadings };
}
