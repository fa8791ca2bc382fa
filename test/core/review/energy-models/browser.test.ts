import { expect, test } from 'vitest';
import { createTranslator } from '../../../../core/base/translator.ts';
import { CORE_TEXTS } from '../../../../core/product.ts';
import {
  assembliesTable,
  surfacesTable,
  windowTypesTable,
} from '../../../../core/review/energy-models/browser/envelope.ts';
import { inputsTable, linkedInputs } from '../../../../core/review/energy-models/browser/inputs.ts';
import { facingOf } from '../../../../core/review/energy-models/browser/orientation.ts';
import { columnsOf, searchOf, sortedBy } from '../../../../core/review/energy-models/browser/table.ts';
import { house } from '../../charts/model/house.ts';

const words = createTranslator(CORE_TEXTS);
const linesOf = (table) =>
  table.rows.map((row) =>
    columnsOf(table, words)
      .map(({ text }) => text(row))
      .join('|'),
  );

test.each([
  [90, 22.4, 'n'],
  [90, 22.6, 'ne'],
  [90, 359, 'n'],
  [90, 270, 'w'],
  [59, 180, 'up'],
  [60, 180, 's'],
  [120, 180, 's'],
  [121, 180, 'down'],
  [90, undefined, 'unknown'],
])('a tilt of %d° at an azimuth of %s faces %s', (tiltDeg, azimuthDeg, facing) => {
  expect(facingOf({ tiltDeg, azimuthDeg })).toBe(facing);
});

test('an assembly that lacks a conductivity has no U', () => {
  const model = house();
  model.assemblies[0].layers.push({ id: '2', name: 'Board', thicknessM: 0.01 });
  expect(linesOf(assembliesTable(model))).toEqual(['Panel|210.0||266.0', 'Wool|200.0|0.040|', 'Board|10.0|–|']);
});

test('a window type’s sides share a row where they are alike', () => {
  const model = house();
  model.windowTypes[0].bottom = { ...model.windowTypes[0].left, widthM: 0.15 };
  expect(linesOf(windowTypesTable(model)).slice(1)).toEqual([
    'Left, Right, and Top||||100.0|1.000|0.000|0.000',
    'Bottom||||150.0|1.000|0.000|0.000',
  ]);
});

test('rows are found by every word, and sorted by value with blanks last', () => {
  expect(searchOf(inputsTable(house()).rows, words)('EAVES length').map(({ id }) => id)).toEqual(['bridges/1/lengthM']);
  const table = surfacesTable(house());
  const [area, u] = columnsOf(table, words).slice(-2);
  expect(sortedBy(table.rows, area, 1, 'en').slice(0, 2).map(area.text)).toEqual(['4.0', '15.0']);
  for (const direction of [1, -1] as const) expect(sortedBy(table.rows, u, direction, 'en').at(-1).id).toBe('5/screen');
});

test('a link marks its inputs among those of the same item, and no item whose id only begins alike', () => {
  const model = house();
  model.bridges.push({ ...model.bridges[0], id: '12' });
  const { rows, marked } = linkedInputs(model, ['bridges/1/psi']);
  expect([...marked]).toEqual(['bridges/1/psi']);
  expect(rows.map(({ id }) => id)).toEqual(['name', 'kind', 'lengthM', 'psi'].map((member) => `bridges/1/${member}`));
  expect(linkedInputs(model, ['bridges']).marked.size).toBe(8);
  expect(linkedInputs(model, ['components/4/revealDepthM'])).toMatchObject({ marked: new Set(), componentIds: ['4'] });
});
