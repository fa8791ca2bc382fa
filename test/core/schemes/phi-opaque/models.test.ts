import { expect, test } from 'vitest';
import { bridge, insulation } from '../../../../core/review/assemblies/build.ts';
import { readField } from '../../../../core/review/fields.ts';
import { addFromTemplate, addJunction } from '../../../../core/review/junctions/build.ts';
import { box, flank, junctionBoxes, junctionFlanks } from '../../../../core/review/junctions/fields.ts';
import { listOf } from '../../../../core/review/project.ts';
import { drawings, glazed } from '../../../../core/schemes/phi-opaque/fields.ts';
import { junctionRows } from '../../../../core/schemes/phi-opaque/matrix/fields.ts';
import { addConcreteWall } from '../../../fixtures/junctions.ts';
import { systemOf, words } from './support.ts';

function modelled(code, template, entries = {}, ofWall = {}) {
  const system = systemOf();
  const wall = addConcreteWall(system.draft, ofWall).id;
  const made = addFromTemplate(system.draft, template, { wall, legMm: 1200, ...entries });
  system.draft.add(junctionRows, { code, junction: made.id }, system.review);
  return { ...system, partsOf: ({ kind }) => listOf(system.draft.project, kind, made.id) };
}

test.each([
  ['unheated', 1, 'pass'],
  ['unheated', 0.5, 'incomplete'],
  ['basement', 0.5, 'pass'],
])('ψ beside a space that is %s, with the factor %d: %s', (fill, factor, outcome) => {
  const system = modelled('EW1_EW1_ec1', 'outer-corner', {}, { outside: 'unheated' });
  const spaces = system.partsOf(junctionBoxes).filter((one) => readField(one, box.fill) === 'unheated');
  for (const one of spaces) system.draft.set(one, box, { fill, factor });
  for (const one of system.partsOf(junctionFlanks)) system.draft.set(one, flank, { factor });
  expect(system.outcome('psi')).toBe(outcome);
});

test('a flanking length that is too long does not pass a balcony', () => {
  const system = modelled('EW1_EW1_CE1_BC1', 'balcony');
  expect(system.outcome('psi')).toBe('fail');
  system.draft.set(system.partsOf(junctionFlanks)[0], flank, { lengthMm: 9000 });
  expect(system.outcome('psi')).toBe('incomplete');
});

test.each([
  [0.7, 'pass'],
  [0.6, 'fail'],
])('a jamb modelled with Ug %d, where 0.70 is declared: %s', (glazingU, outcome) => {
  const system = modelled('EW1_OJ1_1a', 'window', { glazingU });
  system.set(glazed, { frame: 'Frame', glazingU: 0.7 });
  expect(system.outcome('reference-glazing')).toBe(outcome);
});

test.each([
  ['eaves', 'pass'],
  ['other', 'pass'],
  ['outer-corner', 'needs-decision'],
])('a junction of the kind %s in the row of the eaves: %s', (kind, outcome) => {
  expect(systemOf().junction('EW1_RO1_ea1', { kind }).outcome('junctions-row')).toBe(outcome);
});

test('one junction answers two rows only by decision', () => {
  const { draft, review, results } = systemOf();
  const { id } = addJunction(draft, { name: 'Jamb', kind: 'window' });
  for (const code of ['EW1_OJ1_1a', 'EW1_OB1_1']) draft.add(junctionRows, { code, junction: id }, review);
  expect(results('junctions-row').map(({ outcome }) => outcome)).toEqual(['needs-decision', 'needs-decision']);
});

test('studs contradict the answer that nothing is interrupted', () => {
  const system = systemOf().set(drawings, { interrupted: false });
  expect(system.outcome('drawn-repeats')).toBe('not-applicable');
  system.element('EW1', {}, {}, [insulation('Wool', 300, 0.04, bridge('Studs', 10, 0.13))]);
  expect(system.outcome('drawn-repeats')).toBe('needs-decision');
  expect(words(system.result('drawn-repeats'))).toContain('“EW1” has a bridged layer');
});
