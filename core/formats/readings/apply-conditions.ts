import { measure, measureIn, type Measure } from '../../base/quantity.ts';
import { mean } from '../../physics/airtightness/statistics.ts';
import { series as seriesFields, test as testFields } from '../../review/airtightness/fields.ts';
import { CONDITION_ROLES, conditionsIn, type ConditionRole, type StatedCondition } from './conditions.ts';
import { readFigure, type Figure } from './figures.ts';
import type { Gathering } from './gather-series.ts';
import { indexesOf } from './headings.ts';
import { readingsTexts as texts } from './texts.ts';
import { ROLES, type ImportedSeries, type SeriesCondition, type UnitId } from './types.ts';

const TARGETS: Record<Exclude<ConditionRole, 'volume'>, [SeriesCondition, ...SeriesCondition[]]> = {
  indoor: ['indoorC'],
  outdoor: ['outdoorC'],
  baseline: ['baselineBeforePa', 'baselineAfterPa'],
  'baseline-before': ['baselineBeforePa'],
  'baseline-after': ['baselineAfterPa'],
};

const firstLine = (one: ImportedSeries | undefined) => one?.points[0]?.line ?? Infinity;
const lastLine = (one: ImportedSeries | undefined) => one?.points.at(-1)?.line ?? 0;

function meanOf(values: Measure[]): Measure | undefined {
  const [first] = values;
  if (!first || values.every(({ decimal, unit }) => decimal === first.decimal && unit === first.unit)) return first;
  return measure(Number(mean(values.map((value) => measureIn(first.unit, value))).toFixed(3)), first.unit);
}

/** The statements that belong to each series, if that is plain. `most` is how many a series can have. */
function share(stated: StatedCondition[], all: ImportedSeries[], most: number): StatedCondition[][] | undefined {
  if (stated.some(({ figures }) => figures.slice(1).some(({ written }) => /[1-9]/.test(written)))) return undefined;
  if (stated.every(({ direction }) => direction)) {
    const named = all.map((one) => stated.filter(({ direction }) => direction === one.direction));
    if (named.every(({ length }) => length <= most)) return named;
  }
  const each = stated.length / all.length;
  if (Number.isInteger(each) && each <= most) {
    const shares = all.map((_, at) => stated.slice(at * each, (at + 1) * each));
    const adjoins =
      (at: number) =>
      ({ line }: StatedCondition) =>
        line > lastLine(all[at - 1]) && line < firstLine(all[at + 1]);
    if (shares.every((own, at) => own.every(adjoins(at)))) return shares;
  }
  const isOutside = ({ line }: StatedCondition) => line < firstLine(all[0]) || line > lastLine(all.at(-1));
  const isGeneral = stated.length <= most && stated.every((one) => isOutside(one) && !one.direction);
  return isGeneral ? all.map(() => stated) : undefined;
}

/** Gives each series the temperatures and baselines that the table states for it. Returns the volume. */
export function applyConditions(all: ImportedSeries[], { rows, layout, measurer }: Gathering): Measure | undefined {
  const byLine = new Map(rows.map((row) => [row.line, row]));
  const statements = rows.filter(({ use }) => use === 'condition').flatMap(conditionsIn);
  let volume: Measure | undefined;

  for (const role of CONDITION_ROLES) {
    const field = role === 'volume' ? testFields.volume : seriesFields[TARGETS[role][0]];
    const [index] = indexesOf(layout.columns, role);
    const what = texts.say(`role.${role}`);
    const read = (figure: Figure | undefined, line: number, unit?: UnitId) =>
      (figure && measurer.measure(figure, { line, field, dimension: ROLES[role], unit })) ?? [];
    const inColumn = (one: ImportedSeries, column: number) =>
      one.points.flatMap(({ line }) => {
        const cell = byLine.get(line)?.cells[column] ?? '';
        const figure = readFigure(cell);
        if (cell !== '' && !figure) measurer.fault(line, texts.say('fault.notNumber', { what, written: String(cell) }));
        return read(figure, line, layout.columns[column]?.unit);
      });
    const stated = statements.filter((one) => one.role === role);
    const shares = share(stated, all, role === 'baseline' ? 2 : 1);
    const ofBaseline = role === 'baseline' ? layout.columns[layout.lanes[0]?.pressure ?? 0]?.unit : undefined;
    const inRows = (at: number) =>
      (shares?.[at] ?? []).flatMap(({ figures, line }) => read(figures[0], line, ofBaseline));
    const values = all.map((one, at) =>
      index === undefined ? inRows(at) : [meanOf(inColumn(one, index)) ?? []].flat(),
    );
    const volumes = role === 'volume' ? new Set(values.flat().map(({ decimal }) => decimal)) : undefined;
    if ((stated.length > 0 && (!shares || index !== undefined)) || (volumes?.size ?? 0) > 1) {
      measurer.notes.set(role, texts.say('note.conditionUnused', { what }));
    }
    if (role === 'volume') {
      if (volumes?.size === 1) volume = values.flat()[0];
      continue;
    }
    all.forEach((one, at) => {
      TARGETS[role].forEach((name, place) => (one[name] = values[at]?.[place] ?? values[at]?.[0] ?? one[name]));
    });
  }
  return volume;
}
