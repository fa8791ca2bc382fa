import { describe, expect, test } from 'vitest';
import { allowsAnswer, blanksOf, itemGroups } from '../../../../../../core/review/checklist.ts';
import { Facts } from '../../../../../../core/review/facts.ts';
import { assessItem } from '../../../../../../core/review/item-state.ts';
import { judgeRule } from '../../../../../../core/review/rule.ts';
import { hvacFormsTopic } from '../../../../../../core/schemes/phius-2021/programmes/hvac/index.ts';
import { blockSample } from '../../../../../../core/schemes/phius-2021/samples/block.ts';
import { officeSample } from '../../../../../../core/schemes/phius-2021/samples/office.ts';
import { draftOf, si, us } from '../../../support.ts';
import { FORMS, project } from './support.ts';

const itemsOf = (id) => FORMS[id].sections.flatMap(({ items }) => items);
const numbered = (id) => itemsOf(id).filter(({ number }) => /^\d/.test(number));
const numbersWhere = (id, holds) =>
  numbered(id)
    .filter(holds)
    .map(({ number }) => number)
    .join(' ');
const upTo = (prefix, last) => Array.from({ length: last }, (_, index) => `${prefix}.${index + 1}`);
const ticks = (item) => allowsAnswer(item, { state: 'verified' });
const skips = (item) => allowsAnswer(item, { state: 'not-applicable' });

describe('the transcription', () => {
  // The supplement for common spaces has 62 numbered lines, and one more whose number, 4.38, is misprinted as "4.".
  test.each([
    ['hvac-design', 106, { 1: 4, 2: 24, 2.7: 2, 3: 20, 4: 44, 4.34: 1, 5: 2, 6: 8, 6.3: 1 }],
    ['hvac-dwellings', 31, { 1: 2, 2: 12, 3: 1, 4: 15, 5: 1 }],
    ['hvac-common', 63, { 1: 4, 2: 13, 3: 2, 4: 38, 5: 5, 5.3: 1 }],
    [
      'hvac-testing',
      103,
      {
        ...{ 1: 6, 2: 16, 3: 8, 4: 2, 5: 2, 5.1: 1, 5.2: 5, 6: 2, 6.1: 4, 6.2: 4, 7: 3, 7.1: 8, 7.2: 10, 7.3: 4 },
        ...{ 8: 3, 8.1: 4, 8.2: 4, 8.3: 1, 9: 3, 9.1: 4, 9.2: 5, 9.3: 4 },
      },
    ],
  ])('%s has its %i numbered lines, in order', (id, count, runs) => {
    const expected = Object.entries(runs).flatMap(([prefix, last]) => upTo(prefix, last));
    expected.sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));
    expect(expected).toHaveLength(count);
    expect(numbered(id).map(({ number }) => number)).toEqual(expected);
  });

  test.each([
    ['hvac-design', '2.1 2.2 2.3 2.16 2.17 2.18 2.19 2.20 2.21 2.22 2.23 2.24 3.3 4.1 4.2 4.3 4.33 4.38 5.1 6.1'],
    ['hvac-dwellings', `${upTo(2, 12).join(' ')} 3.1 4.1 4.2 4.10 4.15 5.1`],
    ['hvac-common', '2.1 2.10 2.11 2.12 2.13 4.1 4.2 4.28 4.32 5.1'],
  ])('%s has boxes where the form has', (id, expected) => {
    expect(numbersWhere(id, ticks)).toBe(expected);
  });

  test('the supplement for dwellings allows N/A where the form does', () => {
    expect(numbersWhere('hvac-dwellings', skips)).toBe('2.5 2.7 2.8 2.9 2.10 2.11 2.12 4.1 4.2 4.6 4.9 5.1');
  });

  test('functional testing keeps to its dashes and columns', () => {
    const id = 'hvac-testing';
    expect(numbersWhere(id, (item) => item.kind !== 'heading' && !skips(item))).toBe(
      [...upTo(1, 6), '2.1', ...upTo(3, 8), '7.2 8.2 9.2'].join(' '),
    );
    expect(numbersWhere(id, (item) => item.kind === 'data' && item.number >= '2')).toBe(
      `${upTo(2, 14).join(' ')} 3.3 3.4 3.5 3.6 3.7 6.1.1 6.1.2 6.1.4 7.1.6 7.1.7 7.1.8 7.2 7.2.1 7.3.1 8.1.3 8.2 9.1.2 9.2 9.3.1`,
    );
    expect(numbersWhere(id, (item) => allowsAnswer(item, { state: 'verified', column: 'rater' }))).toBe(
      `1.5 4.1 4.2 5.1.1 ${upTo('5.2', 5).join(' ')}`,
    );
    expect(numbersWhere(id, (item) => item.advice)).toBe('4.1 4.2');
  });

  test.each(Object.keys(FORMS))('%s has no must-correct box, and its blanks belong to their section', (id) => {
    expect(itemsOf(id).filter((item) => allowsAnswer(item, { state: 'must-correct' }))).toEqual([]);
    for (const { per, items } of FORMS[id].sections) {
      for (const blank of items.flatMap(blanksOf)) {
        expect(per ? [per.kind] : ['review', 'building']).toContain(blank.on);
        for (const label of [blank.label, ...Object.values(blank.optionLabels)]) expect(us.text(label)).not.toBe('');
      }
    }
  });

  test('a shared line has one text, unless a form words it differently', () => {
    const textOf = (id, name) => itemsOf(id).find((item) => item.id === name).text;
    expect(textOf('hvac-common', 'snowMelting')).toEqual(textOf('hvac-design', 'snowMelting'));
    expect(us.text(textOf('hvac-design', 'ventSound'))).toContain('2 sones');
    expect(us.text(textOf('hvac-dwellings', 'ventSound'))).toContain('1 sone');
  });
});

describe('what shows', () => {
  const shown = (entries) => Object.keys(FORMS).filter((id) => project(entries).facts().shows(FORMS[id]));

  test.each([
    [{}, ['hvac-design', 'hvac-testing']],
    [{ track: 'a' }, ['hvac-dwellings', 'hvac-common', 'hvac-testing']],
    [{ track: null }, Object.keys(FORMS)],
    [{ housing: 'detached' }, []],
    [{ track: 'a', use: 'non-residential' }, ['hvac-common', 'hvac-testing']],
    [
      { track: 'a', use: 'non-residential', commonSpacesGraded: true },
      ['hvac-dwellings', 'hvac-common', 'hvac-testing'],
    ],
  ])('%o: %o', (entries, expected) => {
    expect(shown(entries)).toEqual(expected);
  });

  test.each([
    ['eri', ['4.3']],
    ['ashrae', []],
    ['prescriptive', ['4.2', '4.34.1', '6.3.1']],
    [null, ['4.2', '4.3', '4.34.1', '6.3.1']],
  ])('path %s', (path, expected) => {
    const numbers = project({ path }).numbers('hvac-design');
    expect(numbers.filter((number) => ['4.2', '4.3', '4.34.1', '6.3.1'].includes(number))).toEqual(expected);
  });

  test('graded common spaces drop the lines that footnote 7 names', () => {
    const graded = project({ track: 'a', commonSpacesGraded: true, hasHydronics: false });
    for (const kind of ['space', 'ventilation', 'cooling', 'heating']) graded.add(kind);
    expect(
      graded
        .numbers('hvac-common')
        .filter((number) => /^\d/.test(number))
        .join(' '),
    ).toBe('1.1 1.2 1.3 1.4 2.1 4.28 4.29 4.30 4.31 5.5');
  });

  test.each([
    [true, false, 'commonExhaust janitorRate refuseRate commonKitchen commonToilet'],
    [false, true, 'commonExhaust garageStandbyRate garageFullRate garageSensors'],
    [false, false, ''],
  ])('exhaust, with common spaces %s and a garage %s', (commonSpaces, hasGarage, expected) => {
    const lines = project({ commonSpaces, hasGarage }).lines('hvac-design');
    expect(lines.flatMap(({ item }) => (item.number === '(2c)' ? item.id : [])).join(' ')).toBe(expected);
  });

  test('the address is the project’s', () => {
    expect(project().line('hvac-design', '1.4').state).toBe('open');
    const { state, verdict } = project({ address: '1 High Street\nTown' }).line('hvac-testing', '1.4');
    expect([state, us.text(verdict.summary)]).toEqual(['verified', '1 High Street, Town']);
  });
});

describe('the lists that a form needs', () => {
  const lacking = (one, id) =>
    one.rule(id).missing.map(({ target }) => (target.list ?? target.key).replace(/^phius-(hvac|epa)-/, ''));
  const NONE = { commonSpaces: false, hasSizedEquipment: false, hasSharedSystems: false, hasHeating: false };
  const NO_PLANT = { hasSharedVrf: false, hasBoilers: false, hasTowers: false, hasChillers: false };

  test.each([
    [{ track: null }, ['phius-epa.track']],
    [{}, ['plan', 'space', 'ventilation', 'loads', 'shared', 'cooling', 'heating']],
    [{ ...NONE, mechanicalCooling: false }, ['plan', 'ventilation']],
    [{ ...NONE, use: 'non-residential' }, ['space', 'ventilation', 'cooling']],
    [{ track: 'a' }, ['unit-cooling', 'furnace', 'space', 'ventilation', 'shared', 'cooling', 'heating']],
  ])('design, %o', (entries, expected) => {
    expect(project(entries).rule('hvac-design-lists').outcome).toBe('incomplete');
    expect(lacking(project(entries), 'hvac-design-lists')).toEqual(expected);
  });

  test('testing asks for all that is not ruled out, and for a chiller that was designed', () => {
    const id = 'hvac-tested-equipment';
    expect(lacking(project(), id)).toEqual(['agent', 'system', 'vrf', 'boilers', 'tower', 'chillers']);
    const plain = project(NO_PLANT);
    plain.add('agent');
    plain.add('system');
    expect(plain.rule(id).outcome).toBe('pass');
    plain.add('cooling', { coolingType: 'chiller' });
    expect(lacking(plain, id)).toEqual(['chillers']);
  });

  test('a “no” hides neither listed equipment nor the loads that its size rests on', () => {
    const one = project({ ...NONE, ...NO_PLANT });
    one.add('boilers');
    expect(one.numbers('hvac-testing')).toContain('7.1.1');
    one.add('cooling', { coolingType: 'ashp', serves: 'dwelling', ducted: true });
    expect(lacking(one, 'hvac-design-lists')).toContain('loads');
  });
});

test.each([blockSample, officeSample])('$id settles every line and rule', (sample) => {
  const facts = new Facts(draftOf(sample).project, 'phius-2021');
  const lines = Object.values(FORMS)
    .flatMap((form) => itemGroups(form, facts))
    .flatMap((group) => group.items.map((item) => ({ item, ...assessItem(group, item) })))
    .filter(({ item }) => item.kind !== 'heading');
  expect(lines.length).toBeGreaterThan(80);
  expect(lines.filter(({ state }) => state === 'open' || state === 'must-correct').map(({ item }) => item.id)).toEqual(
    [],
  );
  for (const { verdict } of lines) if (verdict?.summary) expect(si.text(verdict.summary)).not.toMatch(/[{}]|undefined/);
  expect(hvacFormsTopic.rules.flatMap((rule) => judgeRule(rule, facts)).map(({ outcome }) => outcome)).toEqual([
    'pass',
    'pass',
  ]);
});
