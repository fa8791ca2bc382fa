import { expect, test } from 'vitest';
import { evaluate } from '../../../../core/review/evaluate.ts';
import { readField } from '../../../../core/review/fields.ts';
import { addJunction } from '../../../../core/review/junctions/build.ts';
import { zonesHeld } from '../../../../core/schemes/phi-opaque/emblem.ts';
import { system } from '../../../../core/schemes/phi-opaque/fields.ts';
import { phiOpaque } from '../../../../core/schemes/phi-opaque/index.ts';
import { junctionRow, junctionRows } from '../../../../core/schemes/phi-opaque/matrix/fields.ts';
import { addAbsentRows, elementMatrix, junctionMatrix } from '../../../../core/schemes/phi-opaque/matrix/matrix.ts';
import { zonesCoveredBy } from '../../../../core/schemes/phi-opaque/zones.ts';
import { solved } from '../../../support/solve.ts';
import { draftOf, si } from '../support.ts';
import { systemOf, words } from './support.ts';

const WALL =
  'EW1_EW1_ec1 EW1_EW1_ic1 EW1_IW1 EW1_EW1_CE1 FS1_EW1 EW1_RO1_ea1 EW1_RO1_ve1 EW1_OB1_1 FS1_OT1_1 EW1_OJ1_1a EW1_OH1_2a';

test.each([
  ['wall', WALL, 'EW1 IW1 RO1 FS1 CE1'],
  ['construction', `${WALL} RO1_RO1 FS1_IW1`, 'EW1 IW1 RO1 FS1 CE1'],
  ['roof', 'RO1_RO1 EW1_RO1_ea1 EW1_RO1_ve1 RO1_RWB1_1 RO1_RWH1_1 RO1_RWJ1_1', 'RO1'],
  ['floor-slab', 'FS1_IW1 FS1_OT1_1', 'EW1 EW2 FS1'],
])('the rows that a %s system needs are added once, and block while empty', (category, ...wanted) => {
  const one = systemOf({ category });
  for (const [at, matrix] of [junctionMatrix, elementMatrix].entries()) {
    expect(one.outcome(`${matrix.id}-required`)).toBe('incomplete');
    addAbsentRows(one.draft, matrix, one.facts(), 'required');
    addAbsentRows(one.draft, matrix, one.facts(), 'required');
    const codes = one
      .facts()
      .list(matrix.rows)
      .map((row) => readField(row, matrix.rows.fields.code));
    expect(codes.sort()).toEqual(wanted[at].split(' ').sort());
    expect(one.outcome(`${matrix.id}-required`)).toBe('incomplete');
  }
});

const slab = () => systemOf({ category: 'floor-slab' });

test('an alias counts, a German-only row says so, and a waiver needs a reason', () => {
  const one = slab().junction(' fs1-ob1 1', {});
  expect(words(one.result('junctions-required'))).toMatch(
    /A row for FS1_IW1\n[^]*Only the German text asks for FS1_IW1/,
  );
  const row = one.draft.add(junctionRows, { code: 'FS1_IW1', waiver: ' ' }, one.review);
  expect(one.outcome('junctions-required')).toBe('incomplete');
  one.draft.set(row, junctionRow, { waiver: 'No inner walls' });
  expect(one.outcome('junctions-required')).toBe('pass');
  expect(words(one.results('junctions-row')[1])).toContain('Waived: No inner walls');
});

test('a waiver hides no failing junction, and cannot cover everything', () => {
  expect(slab().junction('FS1_IW1', { submittedPsi: 0.2 }, { waiver: 'Agreed' }).outcome('psi')).toBe('fail');
  const one = slab();
  for (const code of ['FS1_IW1', 'FS1_OT1_1']) one.draft.add(junctionRows, { code, waiver: 'Agreed' }, one.review);
  expect(one.outcome('junctions-required')).toBe('fail');
});

test.each([
  ['FS1_EW1', undefined, 'incomplete'],
  ['FS1_EW1', true, 'incomplete'],
  ['FS1_EW1', false, 'not-applicable'],
  ['FS1_IW1', false, 'incomplete'],
])('only an (X) row can be marked as not in the system: %s, %s', (code, inSystem, outcome) => {
  const one = slab();
  one.draft.add(junctionRows, { code, inSystem }, one.review);
  expect(one.outcome('junctions-row')).toBe(outcome);
});

test('an unlisted junction needs its kind, and a listed one keeps its own', () => {
  expect(systemOf().junction('Bay', { submittedPsi: 0 }).outcome('junctions-row')).toBe('incomplete');
  expect(systemOf().junction('Bay', { submittedPsi: 0.1 }, { role: 'opaque' }).outcome('psi')).toBe('fail');
  expect(systemOf().junction('EW1_IW1', { submittedPsi: 0.1 }, { role: 'sill' }).outcome('psi')).toBe('fail');
});

test('what is in no row, or in a row of another kind, is left to the reviewer', () => {
  const one = systemOf().junction('EW1_EW1_ic1', { kind: 'balcony' }).element('EW1', { outside: 'room' });
  addJunction(one.draft, { name: 'Stray' });
  expect(['junctions-row', 'elements-row', 'junctions-outside'].map(one.outcome)).toEqual(
    Array(3).fill('needs-decision'),
  );
  expect(systemOf().element('RO1', { kind: 'floor', outside: 'ground' }).outcome('elements-row')).toBe(
    'needs-decision',
  );
});

test.each([
  ['1', true, '1234567'],
  ['2', true, '234567'],
  ['3', true, '34567'],
  ['4', true, '456'],
  ['4', false, '4567'],
  ['5', true, '56'],
  ['7', true, '67'],
])('zone %s, touching the ground: %s, covers %s', (zone, touchesGround, zones) => {
  expect(zonesCoveredBy(zone, touchesGround).join('')).toBe(zones);
});

test.each([
  ['3', 'pass', 'PHI criteria: Wall system, climate zone 3'],
  ['4', 'pass', 'PHI criteria: Wall system, climate zone 4 (provisional criteria)'],
  ['5', 'fail', ''],
])('P10 in zone %s', (zone, outcome, award) => {
  const one = systemOf({ zone });
  expect([one.outcome('zone'), si.text(phiOpaque.award(one.facts(), []) ?? '')]).toEqual([outcome, award]);
});

test('the sample holds for zones 3 to 7 on our own solutions, and for none if submitted for zone 2', () => {
  const draft = draftOf(phiOpaque.samples[0]);
  const { facts, results, certifiable } = evaluate(draft.project, phiOpaque);
  expect([certifiable, zonesHeld(facts, results).join('')]).toEqual([true, '34567']);
  expect(results.filter((one) => one.code === 'P6' && words(one).includes('cells'))).toHaveLength(8);
  const { rsi, unheated } = phiOpaque.junctionConditions(facts);
  expect([new Set(Object.values(rsi).flatMap(Object.values)), unheated]).toEqual([new Set([0.25]), 'as-outdoors']);

  draft.set({ id: phiOpaque.id, kind: 'review' }, system, { zone: '2' });
  const colder = evaluate(solved(draft.project), phiOpaque);
  expect([colder.standing, zonesHeld(colder.facts, colder.results)]).toEqual(['failing', []]);
});
