import { monthName } from '../../assemblies/problems.ts';
import type { EnergyModel } from '../model/index.ts';
import { inputsUnder } from './inputs.ts';
import { figure, tableOf, type ModelTable } from './table.ts';
import { browserTexts as texts } from './texts.ts';

const TEMPERATURES = ['airC', 'dewPointC', 'skyC', 'groundC'] as const;
const SIDES = ['north', 'east', 'south', 'west', 'global'] as const;
const DAYS = ['heating1', 'heating2', 'cooling1', 'cooling2'] as const;

export function siteTable(model: EnergyModel): ModelTable {
  const isSingle = (key: string) =>
    ['string', 'number'].includes(typeof Reflect.get(model.climate, key.replace('climate/', '')));
  const own = inputsUnder(model, 'climate').filter(({ key }) => isSingle(key));
  return tableOf(
    'site',
    ['input', 'value'],
    own.map(({ key, label, value }) => ({ id: key, cells: [label, value] })),
  );
}

const withFigures = <Row extends { cells: unknown[] }>(rows: Row[]) =>
  rows.filter(({ cells }) => cells.slice(1).some(Boolean));

export function monthsTable({ climate }: EnergyModel): ModelTable {
  const rows = Array.from({ length: 12 }, (_, at) => ({
    id: String(at),
    cells: [
      monthName(at + 1),
      ...TEMPERATURES.map((name) => figure(climate[name]?.[at], 'celsius')),
      ...SIDES.map((side) => figure(climate[`${side}KwhM2`]?.[at], 'kWh-solar/m2')),
    ],
  }));
  return tableOf('months', ['month', ...TEMPERATURES, ...SIDES], withFigures(rows), 'months.help');
}

export function designDaysTable({ climate }: EnergyModel): ModelTable {
  const rows = DAYS.map((day) => ({
    id: day,
    cells: [
      texts.say(day),
      ...TEMPERATURES.map((name) => figure(climate[day]?.[name], 'celsius')),
      ...SIDES.map((side) => figure(climate[day]?.[`${side}WM2`], 'W/m2', 0)),
    ],
  }));
  return tableOf('designDays', ['day', ...TEMPERATURES, ...SIDES], withFigures(rows));
}
