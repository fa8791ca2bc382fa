import { expect, test } from 'vitest';
import * as old from '../../../../../core/schemes/klimahaus-2025/services/defaults/fields.ts';
import { si, wordsOf } from '../../support.ts';
import { DECIDE, F, NA, OPEN, outcomeOf, P, resultOf } from './support.ts';

const LISTS = {
  materials: old.materials,
  insulation: old.insulations,
  masonry: old.masonries,
  doors: old.doors,
  glazing: old.glazings,
  frames: old.frames,
};
const ON_S = { route: 'S', undocumented: true };
const judge = (table, row) => outcomeOf(`default-${table}`, ON_S, LISTS[table], row);

test.each([
  ['materials', { entry: 'mineral-wool' }, 0.045],
  ['materials', { entry: 'glass-wool' }, 0.04],
  ['materials', { entry: 'polyurethane' }, 0.03],
  ['materials', { entry: 'bound-fill' }, 0.12],
  ['materials', { entry: 'concrete' }, 2.3],
  ['masonry', { entry: 'rubble' }, 2.3],
  ['masonry', { entry: 'cavity', year: 1918 }, 0.97],
  ['masonry', { entry: 'cavity', year: 1919 }, 0.72],
  ['masonry', { entry: 'hollow-block', year: 1957 }, 0.68],
  ['masonry', { entry: 'hollow-block', year: 1968 }, 0.61],
  ['masonry', { entry: 'hollow-block', year: 1969 }, 0.57],
  ['masonry', { entry: 'perforated-brick', year: 1978 }, 0.44],
  ['masonry', { entry: 'perforated-brick', year: 1999 }, 0.37],
  ['masonry', { entry: 'perforated-brick', year: 2000 }, 0.18],
  ['doors', { entry: 'core-30' }, 1.1],
  ['doors', { entry: 'core-10' }, 1.6],
  ['doors', { entry: 'metal' }, 5.5],
  ['glazing', { entry: 'box', gap: 100, usedG: 0.75 }, 2.8],
  ['glazing', { entry: 'double-clear', gap: 6, usedG: 0.75 }, 3.3],
  ['glazing', { entry: 'double-clear', gap: 10, usedG: 0.75 }, 3.1],
  ['glazing', { entry: 'double-coated', gap: 10.5, year: 1995, usedG: 0.6 }, 2],
  ['glazing', { entry: 'double-argon', gap: 20, year: 2000, usedG: 0.6 }, 1.7],
  ['glazing', { entry: 'triple-argon', gap: 14, year: 2005, usedG: 0.5 }, 1],
  ['frames', { entry: 'aluminium' }, 7],
  ['frames', { entry: 'broken', size: 4 }, 4],
  ['frames', { entry: 'broken', size: 4.5 }, 3.6],
  ['frames', { entry: 'broken', size: 28 }, 2.6],
  ['frames', { entry: 'pvc-3' }, 2.5],
  ['frames', { entry: 'softwood', size: 70 }, 1.4],
  ['frames', { entry: 'hardwood', size: 110 }, 1.3],
])('%s %j: %d', (table, row, value) => {
  expect([value, value - 0.001, null].map((used) => judge(table, { ...row, used }))).toEqual([P, F, OPEN]);
});

test.each([
  ['masonry', { entry: 'sandstone', year: 1957 }],
  ['masonry', { entry: 'aerated', year: 1978 }],
  ['insulation', { entry: 'rafters', year: 1989 }],
  ['glazing', { entry: 'single', usedG: 0.85 }],
  ['glazing', { entry: 'box', gap: 20, usedG: 0.75 }],
  ['glazing', { entry: 'double-clear', gap: 5, usedG: 0.75 }],
  ['glazing', { entry: 'triple-clear', gap: 16, year: 2001, usedG: 0.65 }],
  ['frames', { entry: 'broken', size: 29 }],
  ['frames', { entry: 'softwood', size: 68 }],
])('%s has no row for %j, and none is made up', (table, row) => expect(judge(table, { ...row, used: 6 })).toBe(DECIDE));

test.each([
  ['insulation', { entry: 'wall-outside', year: 1992, used: 40 }, P],
  ['insulation', { entry: 'wall-outside', year: 1992, used: 41 }, F],
  ['insulation', { entry: 'wall-outside', year: 1997, used: 40 }, P],
  ['insulation', { entry: 'wall-outside', year: 1997, used: 60 }, DECIDE],
  ['insulation', { entry: 'wall-outside', year: 1997, used: 61 }, F],
  ['insulation', { entry: 'rafters', year: 2010, used: 120 }, P],
  ['insulation', { entry: 'rafters', year: 2010, used: 121 }, F],
  ['insulation', { entry: 'wall-inside', year: 2000, used: 20 }, P],
  ['masonry', { entry: 'perforated-brick', year: 1979, used: 0.37 }, DECIDE],
  ['masonry', { entry: 'perforated-brick', year: 1979, used: 0.44 }, P],
  ['glazing', { entry: 'double-argon', gap: 16, year: 1999, used: 1.7, usedG: 0.6 }, F],
  ['glazing', { entry: 'double-argon', gap: 16, used: 1.7, usedG: 0.6 }, OPEN],
  ['glazing', { entry: 'double-clear', gap: 12, used: 2.8, usedG: 0.7 }, F],
])('%s %j: %s', (table, row, outcome) => expect(judge(table, row)).toBe(outcome));

test('undocumented parts have to be listed in some table', () => {
  expect(outcomeOf('default-values', ON_S)).toBe(OPEN);
  expect(outcomeOf('default-values', { ...ON_S, undocumented: false })).toBe(NA);
  expect(outcomeOf('default-values', ON_S, old.doors, {})).toBeUndefined();
});

test('a year prints without a separator', () => {
  const result = resultOf('default-masonry', ON_S, old.masonries, { entry: 'cavity', year: 1972, used: 0.72 });
  expect(wordsOf(result, si)).toContain('\n1972\n');
});
