import { describe, expect, test } from 'vitest';
import { dwellings } from '../../../../../core/review/building.ts';
import { setCell } from '../../../../../core/review/changes.ts';
import { confirmTable, takeTable } from '../../../../../core/review/office-tables/write.ts';
import { PLACE } from '../../../../../core/review/project.ts';
import { Trace } from '../../../../../core/review/trace.ts';
import { application } from '../../../../../core/schemes/japan/common/fields.ts';
import {
  addPrescriptiveEnvelope,
  addPrescriptiveEquipment,
} from '../../../../../core/schemes/japan/prescriptive/build.ts';
import { equipment, openings, part, parts } from '../../../../../core/schemes/japan/prescriptive/fields.ts';
import {
  prescriptiveConformityTopic,
  prescriptiveTable,
  prescriptiveTopic,
} from '../../../../../core/schemes/japan/prescriptive/index.ts';
import {
  needPrescriptiveEnvelope,
  needPrescriptiveEquipment,
} from '../../../../../core/schemes/japan/prescriptive/read.ts';
import { wordsOf } from '../../support.ts';
import { addDwelling, buildingOf, factsOf, gapsOf, resultsOf, words } from './support.ts';

const ROUTE = { compliance: 'prescriptive', induction: 'induction-prescriptive' };
const resultOf = (draft, id, topic = prescriptiveTopic) =>
  resultsOf(draft, topic).find((one) => one.id === `prescriptive-${id}`);
const kindsOfNotes = ({ notes }) => notes.map(({ kind }) => kind);

function withRow(list, row, facts = {}, level = 'compliance') {
  const { draft } = buildingOf(facts);
  takeTable(draft, prescriptiveTable);
  addDwelling(draft, ROUTE[level]);
  draft.add(list, row);
  return draft;
}

function wholeHouse(level, facts = {}) {
  const { draft, review } = buildingOf(facts);
  const dwelling = addDwelling(draft, ROUTE[level]);
  addPrescriptiveEnvelope(draft, level);
  addPrescriptiveEquipment(draft, level);
  return { draft, review, dwelling };
}

function read(need, draft, dwelling, level) {
  const trace = new Trace(factsOf(draft)).at(dwellings, draft.project.things.get(dwelling.id));
  return { isMet: need(trace, level), gaps: gapsOf(trace.record) };
}

test('nothing shows until a dwelling takes a route, and then only that route', () => {
  const { draft } = buildingOf();
  const shown = () => prescriptiveTopic.worksheets.filter((sheet) => factsOf(draft).shows(sheet)).map(({ id }) => id);
  addDwelling(draft, 'calculated');
  expect([shown(), resultsOf(draft, prescriptiveTopic)]).toEqual([[], []]);
  addDwelling(draft, 'calculated', 'prescriptive');
  expect(shown()).toEqual(['jp-prescriptive-equipment']);
});

describe('openings', () => {
  test.each([
    ['house', 'compliance', [2.3, 2.3, 2.3, 3.5, 4.7, 4.7, 4.7]],
    ['house', 'induction', [1.9, 1.9, 1.9, 2.3, 2.3, 2.3, 2.3]],
    ['block', 'compliance', [2.3, 2.3, 2.3, 3.5, 4.7, 4.7, 4.7]],
    ['mixed', 'induction', [1.9, 1.9, 2.3, 2.9, 2.9, 2.9, 2.9]],
  ])('%s at %s: U is rounded half up before it is compared', (kind, level, limits) => {
    const judge = (region, u) =>
      resultOf(withRow(openings, { kind: 'window', u }, { kind, region }, level), 'opening-window').outcome;
    limits.forEach((limit, at) => {
      expect([judge(`${at + 1}`, Number(`${limit}49`)), judge(`${at + 1}`, Number(`${limit}5`))]).toEqual([
        'pass',
        'fail',
      ]);
    });
    expect(judge('8', 6.51)).toBe('pass');
  });

  test('the rounding is a step', () => {
    const result = resultOf(withRow(openings, { kind: 'door', u: 2.33 }, { region: '1' }), 'opening-door');
    expect(wordsOf(result, words)).toMatch(/unrounded\n2\.33.*\n.*rounded half up\n2\.3 /);
  });

  test.each([
    ['house', '5', { eta: 0.59 }, 'pass'],
    ['house', '7', { eta: 0.591, glassEta: 0.731, shade: 'none' }, 'fail'],
    ['house', '7', { eta: 0.6, glassEta: 0.73 }, 'pass'],
    ['house', '6', { eta: 0.9, shade: 'attachment' }, 'pass'],
    ['house', '6', { shade: 'eaves' }, 'pass'],
    ['house', '6', { eta: 0.6 }, 'incomplete'],
    ['house', '6', { shade: 'none' }, 'incomplete'],
    ['house', '8', { eta: 0.53 }, 'pass'],
    ['house', '8', { glassEta: 0.66 }, 'pass'],
    ['house', '8', { eta: 0.54, glassEta: 0.67, shade: 'none', facesNorth: true }, 'fail'],
    ['block', '8', { eta: 0.52 }, 'pass'],
    ['block', '8', { glassEta: 0.65 }, 'pass'],
    ['block', '8', { eta: 0.53, glassEta: 0.66, shade: 'none' }, 'fail'],
    ['block', '8', { facesNorth: true }, 'pass'],
    ['house', '4', {}, undefined],
    ['block', '7', {}, undefined],
  ])('sun control of a %s in region %s with %o: %s', (kind, region, row, outcome) => {
    const draft = withRow(openings, { kind: 'window', ...row }, { kind, region });
    draft.add(openings, { kind: 'door', isAbsent: true });
    expect(resultOf(draft, 'sun-control')?.outcome).toBe(outcome);
  });
});

describe('insulation', () => {
  const KINDS = part.kind.options;
  const judge = (row, facts, level?) => resultOf(withRow(parts, row, facts, level), `insulation-${row.kind}`);

  test.each([
    ['compliance', 'post-and-beam', 'cavity', '12', [6.6, 5.7, 3.3, 5.2, 3.3, 3.5, 1.2]],
    ['compliance', 'post-and-beam', 'cavity', '3', [4.6, 4.0, 2.2, 5.2, 3.3, 3.5, 1.2]],
    ['compliance', 'post-and-beam', 'cavity', '4567', [4.6, 4.0, 2.2, 3.3, 2.2, 1.7, 0.5]],
    ['compliance', 'post-and-beam', 'cavity', '8', [0.96, 0.78]],
    ['compliance', 'two-by-four', 'cavity', '12', [6.6, 5.7, 3.6, 4.2, 3.1, 3.5, 1.2]],
    ['compliance', 'two-by-four', 'cavity', '3', [4.6, 4.0, 2.3, 4.2, 3.1, 3.5, 1.2]],
    ['compliance', 'two-by-four', 'cavity', '4567', [4.6, 4.0, 2.3, 3.1, 2.0, 1.7, 0.5]],
    ['compliance', 'two-by-four', 'cavity', '8', [0.96, 0.89]],
    ['compliance', 'two-by-four', 'exterior', '12', [5.7, 5.7, 2.9, 3.8, null, 3.5, 1.2]],
    ['compliance', 'post-and-beam', 'exterior', '3', [4.0, 4.0, 1.7, 3.8, null, 3.5, 1.2]],
    ['compliance', 'post-and-beam', 'exterior', '4567', [4.0, 4.0, 1.7, 2.5, null, 1.7, 0.5]],
    ['compliance', 'post-and-beam', 'exterior', '8', [0.78, 0.78]],
    ['induction', 'post-and-beam', 'cavity', '4567', [5.7, 4.4, 2.7, 3.4, 2.2, 1.7, 0.7]],
    ['induction', 'two-by-four', 'exterior', '4567', [4.8, 4.8, 2.3, 3.1, null, 1.7, 0.7]],
  ])('%s, %s, %s, regions %s: both sides of each limit', (level, structure, method, regions, limits) => {
    for (const region of regions) {
      limits.forEach((limit, at) => {
        const outcomes = [limit ?? 9, (limit ?? 9) - 0.01].map(
          (r) => judge({ kind: KINDS[at], method, r }, { structure, region }, level).outcome,
        );
        expect(outcomes).toEqual(limit ? ['pass', 'fail'] : ['incomplete', 'incomplete']);
      });
    }
  });

  test('region 8 asks nothing of a wall', () => {
    expect(judge({ kind: 'wall', method: 'cavity' }, { region: '8' }).outcome).toBe('pass');
  });

  test.each([
    [{ structure: 'concrete' }, 'compliance', 'minR'],
    [{ kind: 'block' }, 'compliance', 'minR'],
    [{ region: '3' }, 'induction', 'minRInduction'],
  ])('%o at %s takes a typed limit', (facts, level, name) => {
    const row = { kind: 'wall', method: 'cavity', r: 3 };
    expect(gapsOf(judge(row, facts, level))).toEqual([`Part 1, Least R, ${level}`]);
    expect([3, 3.01].map((limit) => judge({ ...row, [name]: limit }, facts, level).outcome)).toEqual(['pass', 'fail']);
  });

  test('a typed limit cannot loosen a listed one', () => {
    expect(judge({ kind: 'wall', method: 'cavity', r: 2, minR: 1 }, {}).outcome).toBe('fail');
  });

  test('a part may be shown by its U-value', () => {
    const outcomes = [0.53, 0.52, undefined].map(
      (maxU) => judge({ kind: 'wall', method: 'u-value', u: 0.53, maxU }, {}).outcome,
    );
    expect(outcomes).toEqual(['pass', 'fail', 'incomplete']);
  });

  test('results say how far their limits can be trusted', () => {
    const row = { kind: 'wall', method: 'cavity', r: 3 };
    expect(kindsOfNotes(judge(row, {}))).toEqual(['second-hand']);
    expect(kindsOfNotes(judge(row, {}, 'induction'))).toEqual(['unconfirmed', 'second-hand']);
    const draft = withRow(parts, row, { region: '5' }, 'induction');
    expect(kindsOfNotes(resultOf(draft, 'insulation-wall'))).toEqual(['unconfirmed', 'general-knowledge']);
    confirmTable(draft, prescriptiveTable, {
      by: 'A',
      at: '2026-01-05T09:00:00.000Z',
      document: 'Notice',
      version: '2022',
    });
    expect(kindsOfNotes(resultOf(draft, 'insulation-wall'))).toEqual(['information']);
  });
});

describe('equipment', () => {
  test.each([
    [{ finding: 'compliance' }, 'pass', 'fail'],
    [{ finding: 'induction' }, 'pass', 'pass'],
    [{ finding: 'misses' }, 'fail', 'fail'],
    [{ finding: 'unlisted' }, 'fail', 'fail'],
    [{ finding: 'undecided' }, 'pass', 'fail'],
    [{ finding: 'undecided', kind: 'cooling' }, 'pass', 'fail'],
    [{ finding: 'undecided', kind: 'hot-water' }, 'incomplete', 'incomplete'],
    [{ finding: 'exempt' }, 'incomplete', 'incomplete'],
    [{ finding: 'exempt', criterion: 'Region 8' }, 'pass', 'pass'],
    [{ finding: 'induction', value: 3.3, relation: 'at-least', limit: 3.3 }, 'pass', 'pass'],
    [{ finding: 'induction', value: 3.29, relation: 'at-least', limit: 3.3 }, 'fail', 'fail'],
    [{ finding: 'induction', value: 0.31, relation: 'at-most', limit: 0.3 }, 'fail', 'fail'],
    [{ finding: 'induction', value: 3.3 }, 'incomplete', 'incomplete'],
    [{}, 'incomplete', 'incomplete'],
  ])('%o: %s at compliance, %s at induction', (given, ...outcomes) => {
    const row = { kind: 'heating', ...given };
    const judge = (level) => resultOf(withRow(equipment, row, {}, level), `equipment-${row.kind}`).outcome;
    expect(['compliance', 'induction'].map(judge)).toEqual(outcomes);
  });
});

describe('a whole dwelling', () => {
  test.each(['compliance', 'induction'])('meets %s, and needs no separate review', (level) => {
    const { draft, dwelling } = wholeHouse(level);
    expect(new Set(resultsOf(draft, prescriptiveTopic).map(({ outcome }) => outcome))).toEqual(
      new Set(['pass', 'not-applicable']),
    );
    for (const need of [needPrescriptiveEnvelope, needPrescriptiveEquipment]) {
      expect(read(need, draft, dwelling, 'compliance')).toEqual({ isMet: true, gaps: [] });
      expect(read(need, draft, dwelling, 'induction').isMet).toBe(level === 'induction');
    }
    expect(resultOf(draft, 'no-review', prescriptiveConformityTopic)).toMatchObject({
      outcome: 'pass',
      binding: false,
    });
  });

  test('the worst product decides', () => {
    const { draft, dwelling } = wholeHouse('compliance');
    draft.add(parts, { name: 'Thin', kind: 'wall', method: 'cavity', r: 2.1 });
    expect(resultOf(draft, 'insulation-wall')).toMatchObject({
      outcome: 'fail',
      comparison: { value: { value: 2.1 } },
    });
    expect(read(needPrescriptiveEnvelope, draft, dwelling, 'compliance').isMet).toBe(false);
    expect(resultOf(draft, 'no-review', prescriptiveConformityTopic).outcome).toBe('incomplete');
  });

  test('no kind may go unsaid, and no cell that counts may be empty', () => {
    const whole = wholeHouse('compliance').draft;
    const cells = whole.changes.filter(
      ({ kind, key }) => kind.startsWith('jp-rx') && (key === PLACE || !key.endsWith('.name')),
    );
    const secondWindow = ({ thingId, key }) =>
      key === PLACE && whole.project.things.get(thingId).values['jp-rx.kind'] === 'window';
    expect(cells.length).toBeGreaterThan(40);
    for (const cell of cells.filter((one) => !secondWindow(one))) {
      const { draft, dwelling } = wholeHouse('compliance');
      draft.changes.push({ ...cell, to: null });
      const need = cell.kind === equipment.kind ? needPrescriptiveEquipment : needPrescriptiveEnvelope;
      const { isMet, gaps } = read(need, draft, dwelling, 'compliance');
      expect([isMet, gaps.length > 0], cell.key).toEqual([undefined, true]);
      expect(resultsOf(draft, prescriptiveTopic).map(({ outcome }) => outcome)).toContain('incomplete');
    }
  });

  test('a house of absent parts does not pass', () => {
    const { draft, dwelling } = wholeHouse('compliance');
    for (const row of factsOf(draft).list(parts)) draft.set(row, part, { method: 'absent' });
    expect(read(needPrescriptiveEnvelope, draft, dwelling, 'compliance').isMet).toBeUndefined();
    expect(gapsOf(resultOf(draft, 'insulation-wall'))).toEqual(['Insulated parts: a wall, which every dwelling has']);
  });

  test('in a block, a row holds for its own dwelling, or for all once that is gone', () => {
    const { draft } = buildingOf({ kind: 'block' });
    const [first, second] = [addDwelling(draft, 'prescriptive'), addDwelling(draft, 'prescriptive')];
    addPrescriptiveEquipment(draft, 'compliance', first);
    expect(gapsOf(resultOf(draft, 'equipment-lighting'))[0]).toMatch(/Heating, .* Lighting in Dwelling 2$/);
    addPrescriptiveEquipment(draft, 'compliance');
    draft.add(equipment, { dwelling: second.id, kind: 'heating', finding: 'unlisted' });
    const isMet = (dwelling) => read(needPrescriptiveEquipment, draft, dwelling, 'compliance').isMet;
    expect([first, second].map(isMet)).toEqual([true, false]);
    draft.changes.push(setCell(second, PLACE, null));
    expect(isMet(first)).toBe(false);
  });
});

test.each([
  ['prescriptive', '2025-04-01', 'pass'],
  ['calculated', '2025-04-01', 'fail'],
  ['calculated', '2025-03-31', 'needs-decision'],
  ['calculated', undefined, 'incomplete'],
])('an extension with a %s envelope, applied for on %s: %s', (route, appliedOn, outcome) => {
  const { draft, review } = buildingOf({ works: 'extension' });
  draft.set(review, application, { appliedOn });
  addDwelling(draft, route, 'calculated');
  expect(resultsOf(draft, prescriptiveConformityTopic).map((result) => result.outcome)).toEqual([outcome]);
});
