import { showMeasure } from '../../../core/base/format-number.ts';
import { quantity, type Measure } from '../../../core/base/quantity.ts';
import type { Unit } from '../../../core/base/units.ts';
import type { AssessedPoint, SeriesAssessment } from '../../../core/review/airtightness/assess.ts';
import { point, SERIES_CONDITIONS, testPoints, ZERO_FLOW_DETAILS } from '../../../core/review/airtightness/fields.ts';
import { slotsInUse } from '../../../core/review/airtightness/read-fans.ts';
import { typedPoints } from '../../../core/review/airtightness/read-test.ts';
import type { Facts } from '../../../core/review/facts.ts';
import { readField, type Field } from '../../../core/review/fields.ts';
import type { Thing } from '../../../core/review/project.ts';
import type { Block, Blocks } from '../kit/box.ts';
import { factGrid } from '../kit/fact-grid.ts';
import { gap, keepWithNext, stack, together } from '../kit/layout.ts';
import { table, type Cell } from '../kit/table.ts';
import { labelled, subheading } from '../kit/text.ts';
import { COLOUR, coloured, SPACE, TYPE } from '../kit/theme.ts';
import type { Wording } from '../wording.ts';
import { factsOf } from './letterhead.ts';

const TALLEST_WHOLE_SERIES = 330;
const CONDITIONS_PER_ROW = 5;
const MOST_COLUMNS = 7;
const CALCULATED = {
  inducedPa: 'Pa',
  nominalFlowM3h: 'm3/h',
  correctedFlowM3h: 'm3/h',
  deviationPercent: 'percent',
} satisfies Partial<Record<keyof AssessedPoint, Unit>>;
type Calculated = keyof typeof CALCULATED;

function typedFields(here: Facts): Field[] {
  const perFan = slotsInUse(here).flatMap(({ fanPa, ring }) => [fanPa, ring]);
  return [point.buildingPa, point.flow, ...perFan].filter((field) => here.shows(field));
}

/** In the unit and with the digits that it was typed in, whatever the document's units. */
function typedCell(thing: Thing, field: Field, words: Wording): Cell {
  const stored = thing.values[field.key] as string | Measure | undefined;
  if (stored === undefined) return '–';
  return typeof stored === 'string' ? stored : showMeasure(words, stored, stored.unit);
}

interface ReadingColumn {
  title: string;
  cell(thing: Thing): Cell;
}

function calculatedColumns(here: Facts, points: readonly AssessedPoint[], words: Wording): ReadingColumn[] {
  return (Object.keys(CALCULATED) as Calculated[])
    .filter((name) => points.length > 0 && (name !== 'nominalFlowM3h' || !here.shows(point.flow)))
    .map((name) => ({
      title: words.say(`test.${name}`),
      cell({ id }) {
        const value = points.find(({ thingId }) => thingId === id)?.[name];
        return value === undefined ? '–' : words.show(quantity(value, CALCULATED[name]));
      },
    }));
}

function pointsTable(here: Facts, seriesThing: Thing, columns: readonly ReadingColumn[], words: Wording): Block {
  // Empty rows count too, so that the numbers are those of the screen and of the problems.
  const all = here.list(testPoints);
  const rows = typedPoints(here.project, seriesThing).map((thing) => {
    const reason = readField(thing, point.exclusionReason);
    const excluded = coloured(TYPE.small, COLOUR.incomplete);
    return {
      cells: [String(all.indexOf(thing) + 1), ...columns.map((column) => column.cell(thing))],
      detail: reason ? { from: 1, block: labelled(words.say('test.excluded'), reason, excluded) } : undefined,
    };
  });
  const heads = columns.map(({ title }) => ({ title, share: 1, align: 'right' as const }));
  return table([{ title: words.text(testPoints.one) }, ...heads], rows);
}

/** With several fans, what is typed fills the page's width, and what is calculated follows in a table of its own. */
function readingsTables(here: Facts, seriesThing: Thing, points: readonly AssessedPoint[], words: Wording): Blocks {
  const typed = typedFields(here).map((field): ReadingColumn => ({
    title: words.text(field.label),
    cell: (thing) => typedCell(thing, field, words),
  }));
  const calculated = calculatedColumns(here, points, words);
  const all = [...typed, ...calculated];
  const groups = all.length > MOST_COLUMNS && calculated.length > 0 ? [typed, calculated] : [all];
  return groups.flatMap((columns) => [gap(SPACE.s), pointsTable(here, seriesThing, columns, words)]);
}

/** One series. While the test has problems its figures are only a preview, so none is printed. */
export function seriesSection(assessed: SeriesAssessment, isCalculated: boolean, facts: Facts, words: Wording): Blocks {
  const thing = facts.project.things.get(assessed.thingId);
  if (!thing || !assessed.hasReadings) return [];
  const here = facts.at(thing);
  const columns = typedFields(here).map(({ label }) => label);
  const conditions = factsOf([...SERIES_CONDITIONS, ...ZERO_FLOW_DETAILS], here, words);
  if (isCalculated && assessed.analysis) {
    const value = words.text(quantity(assessed.analysis.baselinePa, 'Pa', 2));
    conditions.push({ label: words.say('test.baseline'), value });
  }
  return [
    ...subheading(words.text(assessed.label), words.say('test.asTyped', { columns })),
    together(
      stack([
        keepWithNext(factGrid(conditions, { perRow: CONDITIONS_PER_ROW })),
        ...readingsTables(here, thing, isCalculated ? assessed.points : [], words),
      ]),
      TALLEST_WHOLE_SERIES,
    ),
  ];
}
