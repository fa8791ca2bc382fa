import { describe, expect, test } from 'vitest';
import { measure } from '../../../../../core/base/quantity.ts';
import { removeThing, setCell } from '../../../../../core/review/changes.ts';
import { decisionKey } from '../../../../../core/review/result.ts';
import { Trace } from '../../../../../core/review/trace.ts';
import { application } from '../../../../../core/schemes/japan/common/fields.ts';
import { addTimberHouseEnvelope, setEnvelope } from '../../../../../core/schemes/japan/envelope/build.ts';
import { envelopeOptions } from '../../../../../core/schemes/japan/envelope/fields.ts';
import { ENVELOPE_LIMITS, gradeTable } from '../../../../../core/schemes/japan/envelope/limits.ts';
import { needWorstEnvelope } from '../../../../../core/schemes/japan/envelope/read.ts';
import { si } from '../../support.ts';
import { caseIn, gapsOf } from './support.ts';

function typedAlone(region, entries) {
  const one = caseIn(region);
  return one.read(one.addDwelling(entries));
}
const gradeOf = (region, entries) => typedAlone(region, entries).found.grade;

describe('both sides of each limit', () => {
  test.each([
    [1, [0.2, 0.28, 0.4, 0.46, 0.54, 0.72]],
    [2, [0.2, 0.28, 0.4, 0.46, 0.54, 0.72]],
    [3, [0.2, 0.28, 0.5, 0.56, 1.04, 1.21]],
    [4, [0.23, 0.34, 0.6, 0.75, 1.25, 1.47]],
    [5, [0.26, 0.46, 0.6, 0.87, 1.54, 1.67]],
    [6, [0.26, 0.46, 0.6, 0.87, 1.54, 1.67]],
    [7, [0.26, 0.46, 0.6, 0.87, 1.81, 2.35]],
  ])('UA in region %i', (region, limits) => {
    expect(limits.map((ua) => gradeOf(region, { ua, etaAc: 1 }))).toEqual([7, 6, 5, 4, 3, 2]);
    expect(limits.map((ua) => gradeOf(region, { ua: ua + 0.001, etaAc: 1 }))).toEqual([6, 5, 4, 3, 2, 1]);
  });

  test.each([
    [4, 9, 7, 7],
    [5, 3, 7, 3],
    [6, 2.8, 7, 3],
    [7, 2.7, 7, 3],
    [5, 4, 3, 2],
    [6, 3.8, 3, 2],
    [7, 4, 3, 2],
    [8, 5.1, 6, 5],
    [8, 6.7, 5, null],
  ])('ηAC in region %i at %f', (region, limit, at, above) => {
    expect([limit, limit + 0.01].map((etaAc) => gradeOf(region, { ua: 0.2, etaAc }))).toEqual([at, above]);
  });

  test.each([
    [0.6, true, true],
    [0.61, true, false],
    [0.87, true, false],
    [0.88, false, false],
  ])('the two standards at UA %f', (ua, meetsCompliance, meetsInduction) => {
    expect(typedAlone(6, { ua, etaAc: 2 }).found).toMatchObject({ meetsCompliance, meetsInduction });
  });
});

test('figures that have a limit are needed, and no others', () => {
  expect(gapsOf(typedAlone(6, {}))).toEqual(['Dwelling 1, A take-off, or the applicant’s figures']);
  expect(gapsOf(typedAlone(6, { ua: 0.5 }))).toEqual(['Applicant’s ηAC']);
  expect(gradeOf(4, { ua: 0.5 })).toBe(5);
  expect(typedAlone(8, { etaAc: 7, chosenGrade: '3' }).found).toMatchObject({ grade: 3, meetsCompliance: false });
  expect(typedAlone(6, { route: 'prescriptive', ua: 0.2, etaAc: 1 }).found).toBeUndefined();
});

test('the office’s table decides the grades that rest on it', () => {
  const edited = (region, { field }, to, entries) => {
    const one = caseIn(region);
    one.draft.changes.push(setCell({ id: gradeTable.id, kind: field.on }, field.key, to && measure(to, field.unit)));
    return one.read(one.addDwelling(entries)).found?.grade;
  };
  expect(edited(4, ENVELOPE_LIMITS.ua3.entries[4], '1.00', { ua: 1.1 })).toBe(2);
  expect(edited(4, ENVELOPE_LIMITS.ua3.entries[4], null, { ua: 1.1 })).toBeUndefined();
  expect(edited(8, ENVELOPE_LIMITS.eta7.entries[8], '4', { etaAc: 4 })).toBe(7);
  expect(typedAlone(4, { ua: 0.7 }).notes.map(({ kind }) => kind)).not.toContain('unconfirmed');
});

test('a climate-adapted house is exempt from compliance alone', () => {
  const one = caseIn(6);
  one.draft.set(one.draft.building, envelopeOptions, { climateAdapted: true });
  for (const entries of [{}, { ua: 2, etaAc: 5 }]) {
    expect(one.read(one.addDwelling(entries)).found).toMatchObject({ meetsCompliance: true, meetsInduction: false });
  }
});

test('a block has its worst dwelling’s grade, and none while one is open', () => {
  const one = caseIn(6, 'block');
  const envelope = addTimberHouseEnvelope(one.draft);
  one.addDwelling({ envelope: envelope.id });
  one.addDwelling({ ua: 0.7, etaAc: 1 });
  const worst = () => needWorstEnvelope(new Trace(one.facts()));
  expect(worst()).toMatchObject({ grade: 4, ua: 0.7, highestEtaAc: 1.9, meetsInduction: false });
  one.draft.changes.push(removeThing(envelope));
  expect(worst()).toBeUndefined();
  expect(one.result('envelope-grade').outcome).toBe('incomplete');
});

describe('the applicant’s figures beside ours', () => {
  function house(entries) {
    const one = caseIn(6);
    addTimberHouseEnvelope(one.draft);
    const home = one.addDwelling(entries);
    const outcomes = () => ['envelope-same-figures', 'envelope-same-grade'].map((id) => one.result(id).outcome);
    return { ...one, home, outcomes };
  }

  test.each([
    [{ ua: 0.58, etaAc: 1.9, etaAh: 2.9, area: 307.51 }, ['pass', 'pass'], 5],
    [{ area: 307.52 }, ['fail', 'pass'], 5],
    [{ ua: 0.6 }, ['fail', 'pass'], 5],
    [{ ua: 0.61 }, ['fail', 'needs-decision'], 4],
    [{ ua: 0.46 }, ['fail', 'needs-decision'], 6],
  ])('%j', (entries, outcomes, grade) => {
    const one = house(entries);
    expect(one.outcomes()).toEqual(outcomes);
    expect(one.read(one.home).found.grade).toBe(grade);
  });

  test('a decision names both figures, and lapses with them', () => {
    const one = house({ ua: 0.46 });
    const { id, decisionBasis: basis, steps } = one.result('envelope-same-grade');
    expect(si.text(steps[0].value)).toMatch(/^UA: the applicant has 0\.46.*the take-off 0\.58/);
    one.draft.changes.push(
      setCell(one.review, decisionKey(id), { outcome: 'pass', reason: 'Checked', basis, by: 'R', at: '' }),
    );
    expect(one.outcomes()[1]).toBe('pass');
    setEnvelope(one.draft, one.home, { ua: 0.45 });
    expect(one.outcomes()[1]).toBe('needs-decision');
  });
});

test.each([
  ['2026-10-31', 'pass'],
  ['2026-11-01', 'needs-decision'],
  [null, 'incomplete'],
])('the legacy formula in an application of %s', (appliedOn, outcome) => {
  const one = caseIn(6);
  one.addRows({ slabEdges: [{ length: 5, method: 'legacy', h1: 400, h2: 50 }] });
  one.draft.set(one.review, application, { appliedOn });
  expect(one.result('envelope-legacy-foundation').outcome).toBe(outcome);
});
