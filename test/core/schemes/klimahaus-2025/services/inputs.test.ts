import { expect, test } from 'vitest';
import {
  borders,
  members,
  shades,
  spaces,
  stairwells,
} from '../../../../../core/schemes/klimahaus-2025/services/inputs/fields.ts';
import { DECIDE, F, OPEN, outcomeOf, P } from './support.ts';

test('K29 counts each kind of space as annex A does', () => {
  const kinds = ['heated', 'stairs', 'attic', 'low-attic', 'void', 'unheated', 'conservatory', 'vented'];
  const rows = kinds.map((kind, index) => ({ kind, area: 2 ** index, volume: 10 * 2 ** index }));
  const at = (id, entries, ...more) => outcomeOf(id, { recounted: true, ...entries }, spaces, ...rows, ...more);
  expect([7, 7.5, 8, 6].map((usedArea) => at('gross-area', { usedArea }))).toEqual([P, P, F, F]);
  expect([630, 631].map((usedVolume) => at('gross-volume', { usedVolume }))).toEqual([P, F]);
  expect(at('gross-area', { usedArea: 7 }, { kind: 'stairs' })).toBe(OPEN);
});

test('K29 weights a complex by net floor area', () => {
  const rows = [
    { area: 300, egh: 20, gpe: 100, ge: 10, co2Local: 0 },
    { area: 100, egh: 40, gpe: 140, ge: 30, co2Local: 0.01 },
  ];
  const means = { weighted: true, egh: 25, gpe: 110, ge: 15, co2Local: 0.0025 };
  const at = (change) => outcomeOf('complex-mean', { ...means, ...change }, members, ...rows);
  expect([{}, { egh: 24.9 }, { gpe: 109 }, { ge: 14.9 }, { co2Local: 0 }].map(at)).toEqual([P, F, F, F, F]);
});

test.each([
  [{}, { type: '1', wallU: 0.8 }, P],
  [{}, { type: '1', wallU: 0.81 }, F],
  [{ isHouse: true }, { type: '2' }, P],
  [{ isHouse: false }, { type: '2' }, F],
  [{}, { type: '2' }, OPEN],
  [{ route: 'S' }, { type: '2' }, P],
  [{}, { type: '3', usedU: 2, usedFactor: 1 }, F],
  [{ route: 'S' }, { type: '3', usedU: 2, usedFactor: 1 }, P],
  [{ route: 'S' }, { type: '3', usedU: 1.9, usedFactor: 1 }, F],
  [{ route: 'S' }, { type: '3', usedU: 2, usedFactor: 0.9 }, F],
])('K30 %j %j: %s', (entries, row, outcome) => {
  expect(outcomeOf('stairwell', { hasStairwells: true, ...entries }, stairwells, row)).toBe(outcome);
});

const judgeFactor = (route, row) => outcomeOf('temperature-factor', { route, hasBorders: true }, borders, row);

test.each(
  Object.entries({
    heated: 0,
    'boiler-room': 0,
    'cool-plant-room': 0.5,
    'other-use': 0.2,
    ventilated: 1,
    leaky: 0.8,
    tight: 0.5,
    open: 1,
    occasional: 0.5,
    calculated: 0.43,
  }),
)('K31: %s has fi %d', (kind, factor) => {
  const at = (usedFactor) => judgeFactor('S', { kind, beyond: 7, outside: -10, usedFactor });
  expect([factor, factor - 0.01].map(at)).toEqual([P, F]);
});

test('K31: a new building leaves out no occasionally heated zone', () => {
  expect(judgeFactor('N', { kind: 'occasional', usedFactor: 0.5 })).toBe(F);
});

test.each([
  [{}, P],
  [{ zone: 'D' }, F],
  [{ zone: null }, OPEN],
  [{ dormerU: 0.151 }, F],
  [{ dormerSolved: false }, F],
  [{ dormerShaded: false }, F],
  [{ dormerShaded: false, zone: 'F' }, P],
  [{ dormersAlike: false }, F],
])('K32 %j: %s', (change, outcome) => {
  const dormers = { dormerU: 0.15, roofU: 0.15, dormerSolved: true, dormerShaded: true, dormersAlike: true };
  expect(outcomeOf('dormers', { omitsDormers: true, ...dormers, ...change })).toBe(outcome);
});

test.each([
  [{ depth: 2.4 }, P],
  [{ depth: 2.41 }, F],
  [{ depth: 2.41, usedShaded: true }, P],
  [{ depth: 2.4, usedShaded: true }, DECIDE],
  ...['NW', 'N', 'NE'].map((facing) => [{ depth: 9, facing }, P]),
  [{ kind: 'fixed', facing: 'N' }, F],
  [{}, OPEN],
])('K33 %j: %s', (change, outcome) => {
  const row = { kind: 'projection', facing: 'E', distance: 1.2, usedShaded: false, ...change };
  expect(outcomeOf('winter-shading', { hasShading: true }, shades, row)).toBe(outcome);
});
