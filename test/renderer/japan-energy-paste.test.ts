import { expect, test } from 'vitest';
import { dwelling } from '../../core/review/building.ts';
import { dwellingPrintout } from '../../core/schemes/japan/energy/fields.ts';
import { arrangeRows } from '../../renderer/editing/grid.ts';
import { si } from '../core/schemes/support.ts';

const { design, standard, fields } = dwellingPrintout;
const offered = [dwelling.name, ...design, ...standard, ...Object.values(fields)].map((field) => ({ field }));

test.each([
  ['暖房設計', design[0]],
  ['基準冷房', standard[1]],
  ['給湯（設計）', design[3]],
  ['照明（基準）[MJ]', standard[4]],
  ['換気設備 基準一次 [MJ/年]', standard[2]],
  ['設計一次（5設備計）', fields.designSum],
  ['基準一次（5設備計）', fields.standardSum],
  ['太陽光発電（PV）', fields.pvOwnUse],
  ['発電量（太陽光発電）', fields.pvGenerated],
  ['コージェネレーション設備（CGS）', fields.cgsOwnUse],
  ['発電量（コージェネレーション）', undefined],
  ['設計一次', undefined],
])('a dwellings’ sheet with the heading %s', (heading, field) => {
  const sheet = [
    ['住戸番号', 'その他の設備', heading],
    ['101', '16480', '12000'],
  ];
  const { rows, columns, skipped } = arrangeRows(sheet, offered, si);
  expect([columns[2]?.field.key, skipped]).toEqual(field ? [field.key, undefined] : [undefined, [heading]]);
  expect(rows).toEqual([sheet[1].slice(0, field ? 3 : 2)]);
});
