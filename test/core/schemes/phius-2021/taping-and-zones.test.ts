import { describe, expect, test } from 'vitest';
import { airtightnessTests } from '../../../../core/review/airtightness/fields.ts';
import { removeThing } from '../../../../core/review/changes.ts';
import { zones, zoning } from '../../../../core/review/dwelling-tests/fields.ts';
import { addMultipoint } from '../../../fixtures/large-building.ts';
import { us, wordsOf } from '../support.ts';
import { evaluated, house, replaceList, resultOf } from './support.ts';

const TAPED = { taping: 'taped', tapedElements: 'Lift doors', tapingApproval: 'Phius, 3 May' };
const LATER = { date: '2026-02-01' };

/** The limit is 600 cfm, and the model claims 800. */
const untested = () => replaceList(house({ envelopeArea: 10000, modelLeakage: 0.08 }), airtightnessTests, []);
const outcomes = (draft, ...ids) => ids.map((id) => resultOf(draft, id).outcome);
const openItems = (draft, id = 'large') =>
  evaluated(draft).checklists.find(({ checklist }) => checklist.id === id)?.open;

describe('taping', () => {
  test.each([
    ['taped within the limit', [[700], [599, TAPED]], 'pass', 'pass'],
    ['taped over the limit', [[700], [601, TAPED]], 'fail', 'pass'],
    ['untaped within the model', [[799], [500, TAPED]], 'pass', 'pass'],
    ['untaped over the model', [[801], [500, TAPED]], 'pass', 'fail'],
    ['no approval', [[700], [500, { ...TAPED, tapingApproval: null }]], 'incomplete', 'pass'],
    ['no word of what was taped', [[700], [500, { ...TAPED, tapedElements: null }]], 'incomplete', 'pass'],
    ['no untaped test', [[500, TAPED]], 'incomplete', 'incomplete'],
    [
      'only an interim untaped test',
      [
        [700, {}, { purpose: 'interim' }],
        [500, TAPED],
      ],
      'incomplete',
      'incomplete',
    ],
    ['passing without tape', [[590], [500, { taping: 'taped' }]], 'pass', 'not-applicable'],
    ['a later taped miss', [[590], [610, TAPED, LATER]], 'fail', 'pass'],
    [
      'a later untaped miss',
      [
        [700, {}, LATER],
        [500, TAPED],
      ],
      'needs-decision',
      'pass',
    ],
  ])('%s', (_name, tests, a1, a2) => {
    const draft = untested();
    for (const one of tests) addMultipoint(draft, ...one);
    expect(outcomes(draft, 'airtightness', 'untaped-leakage')).toEqual([a1, a2]);
  });

  test('a taped test brings the lists of what may be taped', () => {
    const draft = untested();
    addMultipoint(draft, 900);
    expect(openItems(draft, 'taping')).toBeUndefined();
    addMultipoint(draft, 500, TAPED);
    expect(openItems(draft, 'taping')).toBe(17);
    expect(us.text(resultOf(draft, 'untaped-leakage').summary)).toMatch(/leaks 0\.090.*claims 0\.080/);
  });
});

describe('zones', () => {
  const UNGUARDED = { method: 'unguarded', coefficient: 0.8 };
  const GUARDED = { method: 'guarded', sharedAttic: false };
  const LINKED = { method: 'linked', approval: 'Phius, 3 May', linkedPa: 5 };

  function zoned(first, second, cfm = 250) {
    const draft = untested();
    draft.set(draft.building, zoning, { zonesComplete: true });
    const things = [first, second].map((entries) => draft.add(zones, entries));
    const add = (at, flow, scope = {}, entries = {}) =>
      addMultipoint(draft, flow, { covers: 'zone', zone: things[at].id, ...scope }, entries);
    const tests = [add(0, cfm), add(1, cfm)];
    return { draft, things, tests, add };
  }

  test.each([
    [UNGUARDED, 375],
    [GUARDED, 300],
    [LINKED, 300],
  ])('two zones %o may each leak %i cfm', (entries, cfm) => {
    const at = (share) => resultOf(zoned(entries, entries, share * cfm).draft, 'airtightness');
    expect([at(0.999).outcome, at(1.001).outcome]).toEqual(['pass', 'fail']);
    expect(wordsOf(at(1))).toMatch(/Sum of the zones at 50 Pa\n600\.0 cfm/);
  });

  test.each([
    [{ ...GUARDED, sharedAttic: true, atticPa: 49 }, GUARDED, 'pass', 'pass'],
    [{ ...GUARDED, sharedAttic: true, atticPa: 48.9 }, GUARDED, 'fail', 'incomplete'],
    [{ ...GUARDED, sharedAttic: true }, GUARDED, 'incomplete', 'incomplete'],
    [{ method: 'guarded' }, GUARDED, 'incomplete', 'incomplete'],
    [LINKED, UNGUARDED, 'pass', 'pass'],
    [{ ...LINKED, linkedPa: 5.1 }, LINKED, 'fail', 'incomplete'],
    [{ ...LINKED, approval: null }, LINKED, 'incomplete', 'incomplete'],
    [{ method: 'unguarded' }, UNGUARDED, 'incomplete', 'incomplete'],
    [GUARDED, UNGUARDED, 'needs-decision', 'pass'],
  ])('%o beside %o: A4 %s, A1 %s', (first, second, a4, a1) => {
    expect(outcomes(zoned(first, second).draft, 'test-zones', 'airtightness')).toEqual([a4, a1]);
  });

  test.each([
    ['an untested zone', ({ draft, tests }) => draft.changes.push(removeThing(tests[0])), 'incomplete'],
    ['a tested zone removed', ({ draft, things }) => draft.changes.push(removeThing(things[0])), 'incomplete'],
    ['a gap in the zones', ({ draft }) => draft.set(draft.building, zoning, { zonesComplete: false }), 'incomplete'],
    ['a leakier retest', ({ add }) => add(0, 400, {}, LATER), 'fail'],
    ['a failed test of the whole', ({ draft }) => addMultipoint(draft, 700), 'fail'],
    ['an unapproved taped zone', ({ add }) => add(0, 200, { taping: 'taped' }), 'incomplete'],
  ])('the sum does not pass with %s', (_name, spoil, outcome) => {
    const built = zoned(GUARDED, GUARDED);
    spoil(built);
    expect(resultOf(built.draft, 'airtightness').outcome).toBe(outcome);
  });

  test('a later sum that misses the limit puts the whole building’s pass in doubt', () => {
    const { draft } = zoned(GUARDED, GUARDED, 400);
    addMultipoint(draft, 500, {}, { date: '2026-01-01' });
    expect(outcomes(draft, 'airtightness', 'test-zones')).toEqual(['needs-decision', 'not-applicable']);
  });

  test('taped zones decide, and the model is held to the untaped sum', () => {
    const { draft, add } = zoned(GUARDED, GUARDED, 410);
    add(0, 180, TAPED);
    expect(outcomes(draft, 'airtightness', 'untaped-leakage')).toEqual(['pass', 'fail']);
  });

  test('guarded zones each bring their preconditions', () => {
    expect([UNGUARDED, GUARDED].map((entries) => openItems(zoned(entries, entries).draft))).toEqual([1, 14]);
  });
});
