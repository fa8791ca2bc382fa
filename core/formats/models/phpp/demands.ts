import type { Message } from '../../../base/messages.ts';
import type { ModelResult } from '../../../review/energy-models/model/index.ts';
import { TERMS, type Layout, type Terms } from './layouts.ts';
import type { OpenSheet } from './open-workbook.ts';
import type { ResultCells } from './result-cells.ts';
import { cellAt } from './sheet-cells.ts';
import { phppTexts as texts } from './texts.ts';

type Demand = 'heating-demand' | 'cooling-sensible' | 'cooling-latent';
type Load = 'heating-load' | 'cooling-load' | 'cooling-latent-load';

const DAY_COLUMNS = ['P', 'R'];
/** Wide enough for our own conversion of units, and far too narrow for a wrong row. */
const AGREEMENT = 0.01;

const cellsOf = (results: readonly ModelResult[]) => results.flatMap(({ cell }) => cell ?? []);

/** The addresses are fixed, so a sum that does not add up is our only sign of a workbook whose rows have moved. */
function check(cells: ResultCells, result: ModelResult, others: ModelResult[], work: (values: number[]) => number) {
  const values = others.flatMap(({ value }) => value ?? []);
  if (result.value === undefined || values.length < others.length) return;
  const expected = Math.max(0, work(values));
  if (Math.abs(Math.max(0, result.value) - expected) <= AGREEMENT * Math.max(1, expected)) return;
  cells.warn(texts.say('disagree', { cell: result.cell ?? '', others: cellsOf(others) }));
}

function readTerms(cells: ResultCells, sheet: OpenSheet, season: 'heating' | 'cooling', rows: Terms): ModelResult[] {
  return TERMS.map((term) => {
    const label = texts.say(term, { of: texts.say(season) });
    return cells.read(sheet, `O${rows[term]}`, { id: `${season}-${term}`, label, unit: 'kWh-heat/yr' });
  });
}

function readDemand(cells: ResultCells, sheet: OpenSheet, id: Demand, at: [number, string], area?: ModelResult) {
  const label = texts.say(id);
  const specific = cells.read(sheet, at[1], { id, label, unit: 'kWh/m2/yr' });
  const wholeLabel = texts.say('total', { of: label });
  const whole = cells.read(sheet, `O${at[0]}`, { id: `${id}-total`, label: wholeLabel, unit: 'kWh-heat/yr' });
  if (area) check(cells, specific, [whole, area], ([kwh = 0, areaM2 = 1]) => kwh / areaM2);
  return { specific, whole };
}

export function readHeating(cells: ResultCells, sheet: OpenSheet, rows: Layout['heating'], area?: ModelResult): void {
  const { whole } = readDemand(cells, sheet, 'heating-demand', [rows.demand, `Q${rows.demand}`], area);
  const terms = readTerms(cells, sheet, 'heating', rows);
  const label = texts.say('utilisation', { of: texts.say('heating') });
  const used = cells.read(sheet, `O${rows.utilisation}`, { id: 'heating-utilisation', label, unit: 'none' });
  check(
    cells,
    whole,
    [...terms, used],
    ([transmission = 0, ventilation = 0, solar = 0, internal = 0, share = 0]) =>
      transmission + ventilation - share * (solar + internal),
  );
}

export function readCooling(cells: ResultCells, sheet: OpenSheet, rows: Layout['cooling'], area?: ModelResult): void {
  const sum = cells.add({ id: 'cooling-demand', label: texts.say('cooling-demand'), unit: 'kWh/m2/yr' });
  const hasLatentInRow = cellAt(sheet.cells, `Q${rows.latent}`)?.kind === 'number';
  const latentAt = hasLatentInRow ? `Q${rows.latent}` : rows.specificLatent;
  const sensible = readDemand(cells, sheet, 'cooling-sensible', [rows.sensible, `Q${rows.sensible}`], area).specific;
  const latent = readDemand(cells, sheet, 'cooling-latent', [rows.latent, latentAt], area).specific;
  readTerms(cells, sheet, 'cooling', rows);
  sum.cell = cellsOf([sensible, latent]).join(' + ');
  sum.name = [sensible.name ?? [], latent.name ?? []].flat().join(' + ') || undefined;
  if (sensible.value !== undefined && latent.value !== undefined) sum.value = sensible.value + latent.value;
}

function readDays(cells: ResultCells, sheet: OpenSheet, id: string, of: Message, row: number): ModelResult[] {
  return DAY_COLUMNS.map((column, index) => {
    const day = index + 1;
    return cells.read(sheet, `${column}${row}`, {
      id: `${id}-day-${day}`,
      label: texts.say('day', { of, day }),
      unit: 'W',
    });
  });
}

/** The larger of the two design days, for each m² of treated floor area. */
export function readLoad(cells: ResultCells, sheet: OpenSheet, id: Load, row: number, area?: ModelResult) {
  const load = cells.add({ id, label: texts.say(id), unit: 'W/m2' });
  const days = readDays(cells, sheet, id, texts.say(id), row);
  const watts = days.flatMap(({ value }) => value ?? []);
  load.name = days[0]?.name;
  load.cell = `max(${cellsOf(days).join(', ')}) / ${area?.cell ?? 'TFA'}`;
  if (watts.length === days.length && area?.value) load.value = Math.max(...watts) / area.value;
  return days;
}

/** A heating load is the losses less the gains. In a cooling load all four terms are gains. */
export function readLoadWithTerms(
  cells: ResultCells,
  sheet: OpenSheet,
  id: Load,
  rows: Layout['heatingLoad'],
  area?: ModelResult,
): void {
  const days = readLoad(cells, sheet, id, rows.load, area);
  const terms = TERMS.map((term) =>
    readDays(cells, sheet, `${id}-${term}`, texts.say(term, { of: texts.say(id) }), rows[term]),
  );
  const sign = id === 'heating-load' ? -1 : 1;
  days.forEach((day, at) => {
    const own = terms.flatMap((term) => term[at] ?? []);
    check(
      cells,
      day,
      own,
      ([transmission = 0, ventilation = 0, solar = 0, internal = 0]) =>
        transmission + ventilation + sign * (solar + internal),
    );
  });
}
