import { describe, expect, test } from 'vitest';
import { addUse } from '../../../../../core/schemes/japan/energy/build.ts';
import { needEdition, needEnvelopeLevel } from '../../../../../core/schemes/japan/energy/case.ts';
import { editionChoice, energy, partModel } from '../../../../../core/schemes/japan/energy/fields.ts';
import { judgeHalf } from '../../../../../core/schemes/japan/energy/judge.ts';
import { judgePal } from '../../../../../core/schemes/japan/energy/pal.ts';
import { energyTable, LARGE_FROM_REIWA } from '../../../../../core/schemes/japan/energy/tables.ts';
import { energyOf, house, judged, REVIEW, start, totals, traceOf } from './support.ts';

function oneUse(category, floorArea, design, day?, works?) {
  const draft = start('non-residential', day, works);
  addUse(draft, { category, floorArea }, totals(100000, design, 20000));
  return draft;
}

/** At the limit, and one MJ over it. */
const bothSides = (make, standard, designMj) => [0, 1].map((over) => energyOf(make(designMj + over), standard).outcome);

describe('editions', () => {
  test.each([
    ['2022-09-30', '2016'],
    ['2022-10-01', '2022'],
    ['2024-03-31', '2022'],
    ['2024-04-01', '2024'],
    ['2025-03-31', '2024'],
    ['2025-04-01', '2025'],
    ['2026-03-31', '2025'],
    ['2026-04-01', '2026'],
  ])('%s is under that of %s', (day, edition) => {
    expect(needEdition(traceOf(start('house', day)))).toBe(edition);
  });

  test('the reviewer’s choice overrides the date, and without either nothing passes', () => {
    const draft = house(totals(100000, 85000), null);
    expect(energyOf(draft, 'compliance')).toMatchObject({ outcome: 'incomplete', missing: ['Date of application'] });
    draft.set(REVIEW, editionChoice, { edition: '2016' });
    expect(energyOf(draft, 'induction').brief).toEqual(['pass', 85, 90]);
  });

  test('the first year of the large factors is the office’s, and unconfirmed', () => {
    const draft = oneUse('office', 2000, 90000, '2023-06-01');
    expect(energyOf(draft, 'compliance')).toMatchObject({
      outcome: 'pass',
      notes: ['unconfirmed', 'general-knowledge'],
    });
    draft.set(draft.project.things.get(energyTable.id), { year: LARGE_FROM_REIWA.field }, { year: 5 });
    expect(energyOf(draft, 'compliance').outcome).toBe('fail');
    expect(energyOf(oneUse('office', 2000, 70000), 'compliance').notes).toEqual([]);
  });
});

describe('factors', () => {
  test.each([
    ['office', 80000, 60000],
    ['school', 80000, 60000],
    ['factory', 75000, 60000],
    ['hotel', 80000, 70000],
    ['store', 80000, 70000],
    ['hospital', 85000, 70000],
    ['restaurant', 85000, 70000],
    ['assembly', 85000, 70000],
  ])('%s', (category, large, induction) => {
    const make = (design) => oneUse(category, 2000, design);
    expect(bothSides(make, 'compliance', large)).toEqual(['pass', 'fail']);
    expect(bothSides(make, 'large', large)).toEqual(['pass', 'fail']);
    expect(bothSides(make, 'base', 100000)).toEqual(['pass', 'fail']);
    expect(bothSides(make, 'induction', induction)).toEqual(['pass', 'fail']);
    expect(bothSides(make, 'low-carbon', induction)).toEqual(['pass', 'fail']);
  });

  test.each([
    ['2024-03-31', 2000, 120],
    ['2024-04-01', 2000, 100],
    ['2024-04-01', 1999.99, 120],
    ['2026-03-31', 300, 120],
    ['2026-04-01', 300, 100],
    ['2026-04-01', 299.99, 120],
  ])('on %s, an office of %d m² may use %d GJ', (day, area, limit) => {
    expect(energyOf(oneUse('office', area, 1, day), 'compliance').brief[2]).toBe(limit);
  });

  test.each([
    ['compliance', '2026-06-01', 110000],
    ['induction', '2022-10-01', 80000],
    ['low-carbon', '2022-10-01', 80000],
    ['induction', '2022-09-30', 100000],
    ['low-carbon', '2022-09-30', 100000],
  ])('a house with 10 GJ of PV, under %s on %s', (standard, day, most) => {
    const make = (design) => house(totals(100000, design, 20000, { pvOwnUse: 10000, pvGenerated: 30000 }), day);
    expect(bothSides(make, standard, most)).toEqual(['pass', 'fail']);
  });

  test('cogeneration counts under every standard, and all PV in the half test', () => {
    const more = { cgsOwnUse: 3000, cgsSold: 2000, pvOwnUse: 10000, pvGenerated: 30000 };
    const make = (design) => house(totals(100000, design, 20000, more));
    expect(bothSides(make, 'induction', 85000)).toEqual(['pass', 'fail']);
    expect([85000, 85001].map((design) => judged(make(design), judgeHalf).outcome)).toEqual(['pass', 'fail']);
  });
});

describe('existing buildings', () => {
  function old(part, design, existedIn, day, renovatedPartComplies = true) {
    const draft =
      part === 'residential'
        ? house(totals(100000, design), day, 'existing')
        : oneUse('office', 100, design, day, 'existing');
    draft.set(draft.building, energy, { existedIn, renovatedPartComplies });
    return draft;
  }

  test.each([
    ['compliance', 'residential', '2016', '2025-03-31', 110000, 'none'],
    ['compliance', 'residential', '2016', '2025-04-01', 100000, 'compliance'],
    ['compliance', 'residential', '2022', '2025-03-31', 100000, 'compliance'],
    ['compliance', 'non-residential', '2016', '2025-03-31', 110000, 'none'],
    ['induction', 'residential', '2022', '2026-06-01', 99900, 'induction'],
    ['induction', 'non-residential', '2016', '2026-06-01', 99900, 'induction'],
    ['induction', 'residential', '2016', '2022-09-30', 100000, 'compliance'],
    ['induction', 'non-residential', 'no', '2022-09-30', 80000, 'induction'],
    ['low-carbon', 'residential', '2022', '2026-06-01', 90000, 'compliance'],
    ['low-carbon', 'non-residential', '2022', '2026-06-01', 99900, 'none'],
  ])('%s, %s, standing in %s, on %s', (standard, part, existedIn, day, most, envelope) => {
    expect(bothSides((design) => old(part, design, existedIn, day), standard, most)).toEqual(['pass', 'fail']);
    expect(needEnvelopeLevel(traceOf(old(part, 1, existedIn, day)), standard, part)).toBe(envelope);
  });

  test('the relief waits for the renovated part, and is not for new buildings', () => {
    const outcome = (complies) => energyOf(old('residential', 90000, '2022', undefined, complies), 'induction').outcome;
    expect([true, false, null].map(outcome)).toEqual(['pass', 'fail', 'incomplete']);
    const fresh = house(totals(100000, 90000));
    fresh.set(fresh.building, energy, { existedIn: '2022', renovatedPartComplies: true });
    expect(energyOf(fresh, 'induction').outcome).toBe('fail');
  });
});

describe('the model-building method', () => {
  function model(categories, results) {
    const draft = start('non-residential');
    for (const category of categories) addUse(draft, { category, floorArea: 500 });
    draft.set(draft.building, partModel, results);
    return draft;
  }

  test.each([
    [['office'], { beim: 0.8, meetsLarge: true }, 'pass'],
    [['office'], { beim: 0.81, meetsLarge: true }, 'fail'],
    [['office'], { beim: 0.8, meetsLarge: false }, 'fail'],
    [['office'], { beim: 0.8, meetsBase: true }, 'incomplete'],
    [['office', 'hospital'], { beim: 0.85, meetsLarge: true }, 'pass'],
    [['office', 'hospital'], { beim: 0.86, meetsLarge: true }, 'fail'],
  ])('%j with %j: %s', (categories, results, outcome) => {
    expect(energyOf(model(categories, results), 'compliance').outcome).toBe(outcome);
  });

  test('induction takes BEIm without PV, and BPIm', () => {
    const draft = model(['office'], { beim: 0.5, beimWithoutPv: 0.61, meetsInduction: true });
    expect(energyOf(draft, 'induction').brief).toEqual(['fail', 0.61, 0.6]);
    draft.set(draft.building, energy, { bpim: 1.01 });
    expect(judged(draft, (trace) => judgePal(trace, 'induction')).brief).toEqual(['fail', 1.01, 1]);
  });
});

describe('PAL*', () => {
  function pal(rows, standard = 'induction', printedBpi?) {
    const draft = start('non-residential');
    for (const [category, designPal, standardPal, perimeterArea] of rows) {
      addUse(draft, { category, designPal, standardPal, perimeterArea }, totals(1, 1));
    }
    draft.set(draft.building, energy, { printedBpi });
    return judged(draft, (trace) => judgePal(trace, standard));
  }

  test('one use, on both sides', () => {
    expect(pal([['office', 470, 470]])).toMatchObject({ brief: ['pass', 1, 1], notes: [] });
    expect(pal([['office', 471, 470]]).brief).toEqual(['fail', 1.01, 1]);
    expect(pal([['office', 470, 470]], 'induction', 1.01).outcome).toBe('fail');
  });

  test('several are weighted by perimeter area, and factories are left out', () => {
    const rows = (area) => [['office', 500, 470, area], ['store', 690, 720, 100], ['factory']];
    expect([100, 101, undefined].map((area) => pal(rows(area)).outcome)).toEqual(['pass', 'fail', 'incomplete']);
    expect(pal([['factory']]).outcome).toBe('not-applicable');
    expect(pal([['office', 900, 470]], 'compliance').outcome).toBe('not-applicable');
  });

  test('a standard value that the table lacks is flagged', () => {
    expect(pal([['office', 470, 480]]).notes).toEqual(['warning', 'second-hand']);
  });
});
