import { measureIn } from '../../base/quantity.ts';
import type { Direction } from '../../physics/airtightness/types.ts';
import { point } from '../../review/airtightness/fields.ts';
import { checkValue } from '../../review/check-value.ts';
import type { NumberField } from '../../review/fields.ts';
import { readFigure } from './figures.ts';
import { filled, indexesOf } from './headings.ts';
import type { Lane, Layout } from './layout.ts';
import type { Measurer } from './measurer.ts';
import { readingsTexts as texts } from './texts.ts';
import type { Answers, ImportedPoint, ImportedSeries, Role, Row, ShownRow } from './types.ts';
import { directionIn, directionOf, labelledDirection, runIn } from './words.ts';

const FEWEST_POINTS = 3;

interface Reading {
  point: ImportedPoint;
  pressurePa: number;
  /** From the direction column. */
  stated?: Direction;
  /** From the nearest title or heading above, with that line. */
  title: { line: number; direction?: Direction };
  series?: string;
  test?: string;
}

export interface Gathering {
  rows: ShownRow[];
  layout: Layout;
  measurer: Measurer;
  answers: Answers;
  /** What the sheet's name says. */
  direction?: Direction;
}

function readPoint({ line, cells }: Row, lane: Lane, { layout, measurer }: Gathering): ImportedPoint | undefined {
  function read(index: number, field: NumberField, unsigned: boolean) {
    const figure = readFigure(cells[index]);
    const dimension = field === point.flow ? 'flow' : 'pressure';
    if (figure)
      return measurer.measure(figure, { line, field, dimension, unit: layout.columns[index]?.unit, unsigned });
    const written = String(cells[index] ?? '');
    measurer.fault(line, texts.say(written ? 'fault.notNumber' : 'fault.empty', { what: field.label, written }));
    return undefined;
  }
  const buildingPa = read(lane.pressure, point.buildingPa, false);
  const isUnder = buildingPa?.decimal.startsWith('-') ?? true;
  const reading = read(lane.reading, layout.byFan ? point.fanPa : point.flow, layout.byFan || isUnder);
  if (!buildingPa || !reading) return undefined;
  return layout.byFan ? { line, buildingPa, fanPa: reading } : { line, buildingPa, flow: reading };
}

/** What a row that holds no reading says of the readings below it. */
function directionOfTitle(row: ShownRow, before: Direction | undefined): Direction | undefined {
  const cells = filled(row);
  const title = cells.join(' ');
  if (cells.length > 2 && row.use !== 'heading') return labelledDirection(cells);
  // "Pressione" alone is also the word for pressure, so it is a direction only after the other one.
  const mayBeShort = before === 'depressurisation' && row.use === 'skipped' && /\p{L}/u.test(title);
  return mayBeShort ? directionOf(title) : directionIn(title);
}

function readLane(lane: Lane, gathering: Gathering): Reading[] {
  const { rows, layout, measurer, answers } = gathering;
  const readings: Reading[] = [];
  // An empty cell continues the one above it, as a merged cell does.
  const carried = new Map<number | undefined, string>();
  const carriedAs = (role: Role) => carried.get(indexesOf(layout.columns, role)[0]);
  let title: Reading['title'] = { line: 0, direction: gathering.direction };
  let run: string | undefined;
  for (const row of rows) {
    const { line, cells, use } = row;
    if (use !== 'reading') {
      if (answers.skipLines?.includes(line)) continue;
      const isHeading = layout.headings.some((one) => one.line === line);
      const direction = isHeading ? lane.direction : directionOfTitle(row, title.direction);
      if (direction && use !== 'condition') title = { line, direction };
      if (use === 'skipped' && filled(row).length <= 2) run = runIn(filled(row).join(' ')) ?? run;
      continue;
    }
    cells.forEach((cell, index) => cell !== '' && carried.set(index, String(cell)));
    if (layout.lanes.length > 1 && !cells[lane.pressure] && !cells[lane.reading]) continue;
    const read = readPoint(row, lane, gathering);
    const word = carriedAs('direction');
    const stated = directionOf(word);
    if (word !== undefined && !stated) measurer.fault(line, texts.say('fault.direction', { written: word }));
    const ring = carried.get(lane.ring);
    if (layout.byFan && checkValue(point.ring, ring))
      measurer.fault(line, texts.say('fault.empty', { what: point.ring.label }));
    if (!read) continue;
    const pressurePa = measureIn('Pa', read.buildingPa);
    const labels = { series: carriedAs('series') ?? run, test: carriedAs('test') };
    readings.push({ point: ring ? { ...read, ring } : read, pressurePa, stated, title, ...labels });
  }
  return readings;
}

/** Whether the pressures, having only risen or only fallen, go back to where they began and do so again. */
function startsAgain(before: Reading[], after: Reading[]): boolean {
  if (before.length < FEWEST_POINTS || after.length < FEWEST_POINTS) return false;
  const sizes = (some: Reading[]) => some.map(({ pressurePa }) => Math.abs(pressurePa));
  const [[first = 0], [last = 0], [next = 0]] = [sizes(before.slice(0, 1)), sizes(before.slice(-1)), sizes(after)];
  const keepsOn = (all: number[]) => all.slice(1).every((size, at) => (size - (all[at] ?? 0)) * (last - first) > 0);
  return Math.abs(next - first) < Math.abs(next - last) && keepsOn(sizes(after)) && keepsOn(sizes(before));
}

function splitLane(readings: Reading[], { measurer, answers }: Gathering): ImportedSeries[] {
  const signedSections = new Set(readings.filter(({ pressurePa }) => pressurePa < 0).map(({ title }) => title.line));
  function directionFor({ stated, pressurePa, title, point: { line } }: Reading): Direction {
    if (stated) return stated;
    if (pressurePa < 0) return 'depressurisation';
    if (signedSections.has(title.line)) return 'pressurisation';
    const named = title.direction ?? answers.direction;
    if (!named && signedSections.size === 0 && !measurer.notes.has('direction')) {
      measurer.notes.set('direction', texts.say('note.unsigned', { line }));
    }
    return named ?? 'pressurisation';
  }

  const all: ImportedSeries[] = [];
  let run: Reading[] = [];
  for (const [at, reading] of readings.entries()) {
    const { point: one, series, test } = reading;
    const [last, direction] = [run.at(-1), directionFor(reading)];
    let isNew = !last || direction !== all.at(-1)?.direction || series !== last.series || test !== last.test;
    if (last && !isNew && startsAgain(run, readings.slice(at, at + FEWEST_POINTS))) {
      isNew = one.line > last.point.line + 1;
      if (!isNew) measurer.notes.set('restart', texts.say('note.startsAgain', { line: one.line }));
    }
    if (isNew) {
      all.push({ direction, test, points: [] });
      run = [];
    }
    run.push(reading);
    all.at(-1)?.points.push(one);
  }
  return all;
}

/** The series in the file's order. One ends where the direction or a label changes, or starts again after a gap. */
export function gatherSeries(gathering: Gathering): ImportedSeries[] {
  return gathering.layout.lanes.flatMap((lane) => splitLane(readLane(lane, gathering), gathering));
}
