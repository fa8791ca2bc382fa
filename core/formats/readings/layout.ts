import { verbatim } from '../../base/texts.ts';
import type { Direction } from '../../physics/airtightness/types.ts';
import { countFigures, readFigure } from './figures.ts';
import {
  correctColumns,
  directionOver,
  filled,
  findHeadings,
  headingAt,
  indexesOf,
  looksLikeReading,
  proposeColumns,
} from './headings.ts';
import { readingsTexts as texts } from './texts.ts';
import { ROLES, type Answers, type Column, type Question, type Role, type Row, type Separator } from './types.ts';

/** The columns of one series of points. A table has two lanes where the directions stand side by side. */
export interface Lane {
  pressure: number;
  /** The flow, or the fan pressure. */
  reading: number;
  ring?: number;
  direction?: Direction;
}

export interface Layout {
  headings: Row[];
  /** As the file has them, before any correction. */
  proposed: Column[];
  columns: Column[];
  /** How many cells a row of readings usually has. */
  width: number;
  byFan: boolean;
  /** Empty while a question is open. */
  lanes: Lane[];
  questions: Question[];
}

function usualWidth(readings: Row[]): number {
  const groups = [...Map.groupBy(readings, ({ cells }) => cells.length)];
  return groups.sort(([, a], [, b]) => b.length - a.length)[0]?.[0] ?? 0;
}

export const nameColumn = (columns: Column[], index: number) =>
  texts.say(columns[index]?.heading ? 'column.named' : 'column.numbered', {
    number: index + 1,
    heading: verbatim(columns[index]?.heading ?? ''),
  });

function findLanes(columns: Column[], headings: Row[], readings: Row[], byFan: boolean): Lane[] {
  const pressures = indexesOf(columns, 'pressure');
  const beside = indexesOf(columns, byFan ? 'fan-pressure' : 'flow');
  const rings = indexesOf(columns, 'ring');
  if (beside.length !== pressures.length || (byFan && rings.length !== pressures.length)) return [];
  const lanes = pressures.map((pressure, at) => ({
    pressure,
    reading: beside[at] ?? 0,
    ring: byFan ? rings[at] : undefined,
    direction: directionOver(headings, pressure),
  }));
  const [left, right, third] = lanes;
  if (!left || !right) return lanes;
  const isNegative = ({ pressure }: Lane) => /^[-−–]/.test(readFigure(readings[0]?.cells[pressure])?.written ?? '');
  const areOpposed = (left.direction && right.direction && left.direction !== right.direction) ?? false;
  const areApart = Math.max(left.pressure, left.reading) < Math.min(right.pressure, right.reading);
  return !third && areApart && (areOpposed || isNegative(left) !== isNegative(right)) ? lanes : [];
}

function askForColumns(columns: Column[], line: number, byFan: boolean, hasLanes: boolean): Question[] {
  const needed: Role[] = byFan ? ['pressure', 'fan-pressure', 'ring'] : ['pressure', 'flow'];
  return (Object.keys(ROLES) as Role[]).flatMap((role): Question[] => {
    const found = indexesOf(columns, role);
    const what = texts.say(`role.${role}`);
    if (role === 'ignore' || (hasLanes && needed.includes(role))) return [];
    if (found.length === 0 && needed.includes(role))
      return [{ answer: 'columns', text: texts.say('ask.noColumn', { line, what }) }];
    if (found.length < 2) return [];
    const names = found.map((index) => nameColumn(columns, index));
    return [{ answer: 'columns', text: texts.say('ask.twoColumns', { line, what, names }) }];
  });
}

/** Finds the headings and what each column holds. `rows` are not empty, and at least one looks like a reading. */
export function findLayout(rows: Row[], separator: Separator | undefined, answers: Answers): Layout {
  const { own, above } = findHeadings(rows);
  const headingLine = own.at(-1)?.line ?? 0;
  const readings = rows.filter((row) => row.line > headingLine && looksLikeReading(row));
  const width = usualWidth(readings);
  // Spaces leave no trace of an empty cell, so only a heading of the same width lines up with the readings.
  const aligned = (some: Row[]) => (separator === 'spaces' ? some.filter(({ cells }) => cells.length === width) : some);
  const lastFilled = ({ cells }: Row) => cells.findLastIndex((cell) => cell !== '') + 1;
  const count = separator === 'spaces' ? width : Math.max(...[...own, ...readings].map(lastFilled));
  const withGroups = aligned(above ? [above, ...own] : own);

  function layoutBy(headings: Row[]): Layout {
    const proposed = proposeColumns(aligned(headings), readings, count);
    const columns = correctColumns(proposed, answers);
    const byFan = indexesOf(columns, 'flow').length === 0 && indexesOf(columns, 'fan-pressure').length > 0;
    const lanes = findLanes(columns, withGroups, readings, byFan);
    const line = (own[0] ?? readings[0])?.line ?? 1;
    const questions = askForColumns(columns, line, byFan, lanes.length > 0);
    return { headings, proposed, columns, width, byFan, lanes: questions.length > 0 ? [] : lanes, questions };
  }

  const plain = layoutBy(own);
  if (!above || countFigures(above.cells) > 0) return plain;
  const isGroupRow = plain.lanes.length > 1 && plain.lanes.every(({ pressure }) => headingAt([above], pressure) !== '');
  if (isGroupRow) return { ...plain, headings: [above, ...own] };
  const grouped = plain.lanes.length === 0 && filled(above).length > 1 ? layoutBy([above, ...own]) : plain;
  return grouped.lanes.length > 0 ? grouped : plain;
}
