import { describe, expect, test } from 'vitest';
import { dwellings } from '../../../../../../core/review/building.ts';
import { ducts, risers } from '../../../../../../core/schemes/phius-2021/field-tests/ducts/fields.ts';
import { commonSpaces, unitPlans } from '../../../../../../core/schemes/phius-2021/programmes/lists.ts';
import { draftOf } from '../../../support.ts';
import { missingKeys, replaceList, REVIEW } from '../../support.ts';
import * as lists from './support.ts';

const { answer, block, fill, office, placesOf, progress, resultOf, shown, stateOf, ticked } = lists;
const FIELD = 'rater-field';

describe('which lines show', () => {
  test.each([
    ['rater-design', '1.2', 'path', 'ashrae', 'eri'],
    ['rater-design', '2.1.1', 'path', 'prescriptive', 'eri'],
    ['rater-design', '3.2.1', 'path', 'eri', 'ashrae'],
    ['rater-design', '2.2.1', 'commonSpaces', true, false],
    ['rater-design', '4a.4', 'track', 'a', 'b'],
    ['rater-design', '4b.2.10', 'mechanicalCooling', true, false],
    ['water-management', '1.3', 'climateZone', '5A', '5B'],
    ['water-management', '3.4', 'climateZone', '5A', '4A'],
    ['water-management', '4.3', 'climateZone', '3A', '3C'],
    ['air-plus', '2.1', 'radonZone', '1', '2'],
    ['air-plus', '4.1', 'climateZone', '2B', '3B'],
    [FIELD, '1.5.1', 'path', 'eri', 'ashrae'],
    [FIELD, '1.6.1', 'climateZone', '5A', '4C'],
    [FIELD, '3.4', 'climateZone', '4A', '3C'],
    [FIELD, '5a.1', 'track', 'a', 'b'],
    [FIELD, '5b.1', 'track', 'b', 'a'],
    [FIELD, '6.4', 'ductedConditioning', true, false],
    [FIELD, '6.5', 'housing', 'townhome', 'apartments'],
    [FIELD, '6.7', 'centralExhaust', true, false],
    [FIELD, '7.3', 'commonSpaces', true, false],
    [FIELD, '13.1', 'path', 'prescriptive', 'eri'],
  ])('%s %s shows where %s is %s or missing, and not where it is %s', (checklistId, id, fact, yes, no) => {
    expect(shown(block({ [fact]: yes }), checklistId)).toContain(id);
    expect(shown(block({ [fact]: null }), checklistId)).toContain(id);
    expect(shown(block({ [fact]: no }), checklistId)).not.toContain(id);
  });

  test.each([{ housing: 'detached' }, { housing: 'townhome', townhomeProgramme: 'single-family' }])(
    'with %o only Indoor airPLUS is left',
    (facts) => {
      const draft = block(facts);
      expect(lists.checklists.filter(({ id }) => shown(draft, id).length > 0).map(({ id }) => id)).toEqual([
        'air-plus',
      ]);
      expect(resultOf(draft, 'route')).toBeUndefined();
    },
  );

  test('an office has the lines that are not for dwellings alone', () => {
    const draft = office({ ductedConditioning: true, track: null });
    const forAll = ['5a.1', '5a.3', '5b.2', '6.1', '6.6', '7.1', '7.3', '7.4', '8.3', '11.5', '12.2.2'];
    expect(shown(draft, FIELD)).toEqual(expect.arrayContaining(forAll));
    expect(shown(draft, FIELD).filter((id) => ['4.10', '6.4', '7.2', '8.1'].includes(id))).toEqual([]);
    expect(shown(draft, 'rater-design')).toEqual(expect.arrayContaining(['2.2.2', '4a.6', '4b.2.2', '4b.2.10']));
    expect(shown(draft, 'air-plus')).toEqual(expect.arrayContaining(['1.14', '4.2', '6.1', '7.3']));
  });

  test('lines repeat for each dwelling, unit plan or space, and building-wide ones do not', () => {
    const draft = block();
    const times = (checklistId, id) => placesOf(draft, checklistId, id).length;
    expect(['4.10', '5b.2', '7.3', '3.4'].map((id) => times(FIELD, id))).toEqual([12, 13, 2, 1]);
    expect(times('rater-design', '4b.2.4')).toBe(2);
    expect(times('air-plus', '6.1')).toBe(1);
    fill(draft, 'air-plus', 'coverage', { coverage: 'dwellings' });
    expect([times('air-plus', '6.1'), times('air-plus', '1.2')]).toEqual([13, 1]);
    expect(progress(draft, 'air-plus').open).toBeGreaterThan(0);
  });

  test('nothing is settled in an empty review', () => {
    const draft = draftOf();
    draft.addReview(REVIEW.id);
    expect(lists.checklists.map(({ id }) => progress(draft, id).settled)).toEqual([0, 0, 0, 0, 0]);
  });
});

describe('one of the following', () => {
  test('3.7 needs a choice, and the chosen line verified', () => {
    const [id, choice, chosen, other] = ['3.7', 'wallOption', '3.7.1', '3.7.2'];
    expect(shown(block(), FIELD)).not.toContain(other);
    expect(stateOf(block(), FIELD, id)).toBe('verified');
    expect(stateOf(fill(block(), FIELD, id, { [choice]: null }), FIELD, id)).toBe('open');
    expect(stateOf(answer(block(), FIELD, chosen, 'not-applicable'), FIELD, id)).toBe('must-correct');
    expect(stateOf(fill(block(), FIELD, id, { [choice]: 'several' }), FIELD, other)).toBe('open');
  });

  test('the duct tests on site decide each dwelling’s option of 6.4', () => {
    const draft = block();
    const homes = lists.factsOf(draft).list(dwellings);
    const counts = () => ['6.4.1', '6.4.2'].map((id) => placesOf(draft, FIELD, id).length);
    const addRow = (at, stage) => draft.add(ducts, { dwelling: homes[at].id, test: stage });
    expect(counts()).toEqual([12, 12]);
    addRow(0, 'shared');
    expect(counts()).toEqual([11, 11]);
    addRow(1, 'final');
    expect(counts()).toEqual([0, 11]);
    addRow(2, 'rough-in');
    expect(counts()).toEqual([10, 10]);
  });

  test.each([
    [[], '6.7.1 6.7.2'],
    [[{ name: 'No stage yet' }], '6.7.1 6.7.2'],
    [[{ stage: 'final' }], '6.7.2'],
    [[{ stage: 'rough-in' }], '6.7.1'],
  ])('central exhaust tests %j show %s', (rows, options) => {
    const ids = shown(replaceList(block(), risers, rows), FIELD);
    expect(ids.filter((id) => id.startsWith('6.7.')).join(' ')).toBe(options);
  });

  test('a crawl space’s sheet needs one of its three ways', () => {
    expect(ticked(block(), 'water-management', '1.4', {})).toBe('open');
    expect(ticked(block(), 'water-management', '1.4', { crawlSpaceSheet: 'staked' })).toBe('verified');
  });

  test('the N/A box of 7.10 stands for the lines under it', () => {
    expect(shown(block(), FIELD)).toContain('7.10.2');
    expect(shown(answer(block(), FIELD, '7.10', 'not-applicable'), FIELD)).not.toContain('7.10.2');
  });

  test('either partner may be named, and California needs no modeller', () => {
    expect(ticked(block(), 'rater-design', '1.1', { builder: null })).toBe('open');
    expect(ticked(block(), 'rater-design', '1.1', { builder: null, developer: 'Example' })).toBe('verified');
    expect(ticked(office(), 'rater-design', '1.2', { modeller: null })).toBe('open');
    expect(ticked(office(), 'rater-design', '1.2', { modeller: null, inCalifornia: true })).toBe('verified');
  });
});

test.each([
  ['1.2', { slabException: 'dry' }, '5B', '5A'],
  ['1.4', { basementException: 'marine' }, '4C', '4B'],
  ['1.11', { pipeException: 'dry-and-warm' }, '3B', '4B'],
  ['4.1', { humidityException: 'not-humid' }, '3A', '2A'],
])('Indoor airPLUS %s allows %o in zone %s, but not in %s', (id, exception, open, closed) => {
  expect(ticked(block({ climateZone: open }), 'air-plus', id, exception)).toBe('verified');
  expect(ticked(block({ climateZone: closed }), 'air-plus', id, exception)).toBe('must-correct');
  expect(ticked(block({ climateZone: null }), 'air-plus', id, exception)).toBe('open');
});

describe('who verifies', () => {
  test.each([
    ['air-plus', '6.1', 'builder'],
    [FIELD, '4.9', 'builder'],
    [FIELD, '12.4', 'professional'],
  ])('%s asks for a sign-off once %s is verified by the %s', (checklistId, id, column) => {
    const draft = block();
    expect(shown(draft, checklistId)).not.toContain(`${column}-sign-off`);
    answer(draft, checklistId, id, 'verified', column);
    expect(stateOf(draft, checklistId, `${column}-sign-off`)).toBe('open');
  });

  test('the builder may verify eight items, however many dwellings one of them has', () => {
    const draft = block();
    expect(resultOf(draft, 'builder-items')).toBeUndefined();
    for (const id of '1.1 1.2 1.3 2.1 2.2 2.3 4.1 4.9'.split(' ')) answer(draft, FIELD, id, 'verified', 'builder');
    expect(resultOf(draft, 'builder-items').outcome).toBe('pass');
    answer(draft, FIELD, '3.4', 'verified', 'builder');
    expect(resultOf(draft, 'builder-items').outcome).toBe('fail');
    lists.setFacts(draft, { climateZone: '3A' });
    expect(resultOf(draft, 'builder-items').outcome).toBe('pass');
  });

  test.each([
    ['5.8', 'professional'],
    ['4.10', 'builder'],
  ])('item %s cannot be verified by the %s', (id, column) => {
    expect(() => lists.store(block())).not.toThrow();
    const draft = answer(block(), FIELD, id, 'verified', column);
    expect(() => lists.store(draft)).toThrow();
    expect(stateOf(draft, FIELD, id)).toBe('open');
  });
});

describe('what the lists need', () => {
  test.each([
    ['route', { path: null }, 'phius-epa.path'],
    ['route', { track: null }, 'phius-epa.track'],
    ['common-spaces', { commonSpaces: null }, 'phius-rater.commonSpaces'],
  ])('%s is incomplete with %o', (id, facts, key) => {
    const result = resultOf(block(facts), id);
    expect([result.outcome, missingKeys(result)]).toEqual(['incomplete', [key]]);
  });

  test.each([
    ['unit-plans', block, unitPlans],
    ['dwellings', block, dwellings],
    ['common-spaces', block, commonSpaces],
    ['common-spaces', office, commonSpaces],
  ])('%s asks for its list', (id, start, list) => {
    const result = resultOf(replaceList(start(), list, []), id);
    expect([result.outcome, missingKeys(result)]).toEqual(['incomplete', [list.kind]]);
  });

  test('a building may say that it has no common spaces', () => {
    expect(resultOf(block({ commonSpaces: false }), 'common-spaces').outcome).toBe('not-applicable');
  });
});

describe('sampling', () => {
  const PLAN = {
    samplingPlan: 'one-in-seven',
    samplingApproval: 'Approved by the provider',
    hasGarage: false,
    coversSiteTests: true,
    rate: 15,
  };

  function sparing(count, facts) {
    const draft = block(facts);
    for (const { group, item } of placesOf(draft, FIELD, '5b.2').slice(0, count)) {
      const [bySample] = item.optionalFields;
      const [pressure] = item.fields;
      draft.set(group.holder, { bySample, pressure }, { bySample: true, pressure: null });
    }
    return draft;
  }

  test('only a plan spares a dwelling its measurements', () => {
    expect(stateOf(sparing(1, PLAN), FIELD, '5b.2')).toBe('verified');
    expect(stateOf(sparing(1, { ...PLAN, samplingPlan: 'none' }), FIELD, '5b.2')).toBe('open');
    expect(stateOf(sparing(1, { ...PLAN, coversSiteTests: false }), FIELD, '5b.2')).toBe('open');
  });

  test('of twelve dwellings, seven and then one in seven are measured', () => {
    expect(resultOf(sparing(0, PLAN), 'sample')).toBeUndefined();
    expect(resultOf(sparing(4, PLAN), 'sample').outcome).toBe('pass');
    expect(resultOf(sparing(5, PLAN), 'sample').outcome).toBe('fail');
    expect(resultOf(sparing(4, { ...PLAN, samplingApproval: null }), 'sample').outcome).toBe('incomplete');
  });
});
