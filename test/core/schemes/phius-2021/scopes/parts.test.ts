import { describe, expect, test } from 'vitest';
import { measure } from '../../../../../core/base/quantity.ts';
import { model } from '../../../../../core/product.ts';
import { test as testFields } from '../../../../../core/review/airtightness/fields.ts';
import { dwellings } from '../../../../../core/review/building.ts';
import { removeThing } from '../../../../../core/review/changes.ts';
import { checkChanges } from '../../../../../core/review/check-changes.ts';
import { emptyProject } from '../../../../../core/review/project.ts';
import { renewables } from '../../../../../core/schemes/phius-2021/lists.ts';
import { part } from '../../../../../core/schemes/phius-2021/scopes/part-fields.ts';
import { renewableTerms } from '../../../../../core/schemes/phius-2021/scopes/renewable-fields.ts';
import { addMultipoint } from '../../../../fixtures/large-building.ts';
import { si, us, wordsOf } from '../../support.ts';
import { evaluated, replaceList, resultOf, REVIEW } from '../support.ts';
import { campus, expectNear, FLATS, mixed, partOf, unmet } from './support.ts';

const PARTIAL = { wholeFloorArea: 32800, certifiedPart: 'All but the garage' };
const ROUTES = ['whole-combined', 'whole-separate', 'partial-combined', 'partial-separate'];
const SEPARATE = { route: 'whole-separate' };
const electricityFor = (sourceKbtu) => sourceKbtu / 3.412 / 1.8;

describe('mixed use', () => {
  test.each(ROUTES)('%s is met on the parts’ figures alone, and says what it covers', (route) => {
    const { draft } = mixed({ ...PARTIAL, route });
    expect(unmet(draft)).toEqual([]);
    expect(us.text(resultOf(draft, 'mixed-use').summary)).toMatch(/^Route [A-D]: .*It covers Flats and Shop\.$/);
    expect(us.text(evaluated(draft).award).includes('part of the building')).toBe(route.startsWith('partial'));
    expect(checkChanges(model, emptyProject('project'), draft.changes)).toEqual(draft.project);
  });

  test('a separate route gives each part’s figure', () => {
    const { summary } = resultOf(mixed(SEPARATE).draft, 'mixed-source-energy');
    expect(us.text(summary)).toMatch(/^Met by Flats \(4,200\s.* 4,400\s.* and Shop \(18\.42\s.* 24\.50\s/);
  });

  test('passing figures for the building count for nothing', () => {
    const { draft } = mixed({ heatingDemand: 1, heatingDemandTarget: 9 }, { heatingDemand: null });
    expect(unmet(draft)).toEqual(['mixed-heating-demand incomplete']);
    expect(resultOf(draft, 'heating-demand')).toBeUndefined();
  });

  test('X12: combined passes, separate fails', () => {
    const judge = (route) => {
      const flats = { electricity: (60 * 4200) / 1.8, gas: 0, bedrooms: 48, calculatorBedrooms: 48 };
      const { draft } = mixed({ route }, flats, { electricity: electricityFor(30 * 5000) });
      return resultOf(replaceList(draft, dwellings, Array(12).fill({ bedrooms: 4 })), 'mixed-source-energy');
    };
    const { outcome, comparison } = judge('whole-combined');
    expectNear(comparison.value.value, 1009824, 0.5);
    expectNear(comparison.limit.value, 1023268, 0.5);
    expect([outcome, judge('whole-separate').outcome]).toEqual(['pass', 'fail']);
  });

  test.each([
    ['office-or-retail', 0, 'pass'],
    ['office-or-retail', 1, 'fail'],
    ['non-residential', 9000, 'pass'],
    ['non-residential', 9001, 'fail'],
  ])('M1: %s with an allowance of 9,000 kBtu, %i above the plain limit: %s', (kind, over, outcome) => {
    const shop = { kind, processAllowance: 9000, electricity: electricityFor(24.5 * 5000 + over - 0.001) };
    const { draft } = mixed({}, { electricity: (30 * 4400) / 1.8 - 0.001, gas: 0 }, shop);
    expect(resultOf(draft, 'mixed-source-energy').outcome).toBe(outcome);
  });

  // The flats are 11,400 below their target, and the shop's target is 25,000.
  test.each([
    ['whole-combined', 36400, []],
    ['whole-combined', 36401, ['mixed-cooling-load fail']],
    ['whole-separate', 25000, []],
    ['whole-separate', 25001, ['mixed-cooling-load fail']],
  ])('M2: %s with %i Btu/h for the shop: %j', (route, coolingLoad, expected) => {
    expect(unmet(mixed({ route }, {}, { coolingLoad }).draft)).toEqual(expected);
  });

  test.each([
    [{ wholeFloorArea: 32800 }, 'pass'],
    [{ wholeFloorArea: 32801 }, 'fail'],
    [{ wholeFloorArea: 16000 }, 'fail'],
    [{ wholeFloorArea: null }, 'incomplete'],
    [{ certifiedPart: null }, 'incomplete'],
    [{ route: null }, 'incomplete'],
  ])('16,400 ft² certified with %o: %s', (entries, outcome) => {
    const { draft } = mixed({ ...PARTIAL, route: 'partial-combined', ...entries });
    expect(resultOf(draft, 'mixed-use').outcome).toBe(outcome);
  });

  test('a whole building needs a model for each use', () => {
    const { draft, things } = mixed({ icfa: 11400, envelopeArea: 13000, modelLeakage: 0.06 });
    draft.changes.push(removeThing(things[1]));
    expect(unmet(draft)).toEqual(['mixed-use incomplete']);
  });

  test.each([
    [{ icfa: 17000 }, {}, 'the parts add up to 16,400 ft²'],
    [{ envelopeArea: 17000 }, {}, 'Leave out the partitions between them'],
    [{ envelopeArea: 19000 }, {}, 'the parts add up to 18,000 ft²'],
    [{}, { units: 11, calculatorUnits: 11 }, 'the parts add up to 11'],
  ])('M4: %o with flats of %o does not add up', (entries, flats, reason) => {
    const result = resultOf(mixed(entries, flats).draft, 'part-totals');
    expect([result.outcome, wordsOf(result)]).toEqual(['incomplete', expect.stringContaining(reason)]);
  });

  describe.each(['whole-combined', 'whole-separate'])('stale targets on %s', (route) => {
    test.each([
      [{}, { partitions: 500 }],
      [{}, { calculatorIcfa: 11000 }],
      [{}, { calculatorBedrooms: 17 }],
      [{}, { calculatorUnits: 11 }],
      [{ climateStation: 'Elsewhere' }, {}],
    ])('%o with flats of %o holds up all five', (entries, flats) => {
      const ids = ['heating-demand', 'cooling-demand', 'heating-load', 'cooling-load'].map((id) => `mixed-${id}`);
      const expected = [...ids, 'part-target-basis', 'mixed-source-energy'].map((id) => `${id} incomplete`);
      expect(unmet(mixed({ ...entries, route }, flats).draft)).toEqual(expected);
    });

    test('so does the shop’s occupancy, but for source energy', () => {
      expect(unmet(mixed({ route }, {}, { peakOccupancy: 41 }).draft)).toHaveLength(5);
    });
  });

  describe('M3', () => {
    const MODELLED = {
      shellGains: 1,
      shellVentilation: 0.3,
      shellRecovery: true,
      shellMetered: true,
      shellServed: true,
    };
    const SHELL = partOf({
      name: 'Unit 3',
      kind: 'shell',
      icfa: 2000,
      envelopeArea: 1000,
      peakOccupancy: 0,
      electricity: 9e6,
    });

    test('shell space has neither use nor allowance, but counts for heating and cooling', () => {
      const { draft } = mixed(MODELLED, {}, {}, { ...SHELL, heatingLoad: 30000 });
      expect(resultOf(draft, 'mixed-source-energy').comparison).toEqual(
        resultOf(mixed().draft, 'mixed-source-energy').comparison,
      );
      expect(unmet(draft)).toEqual(['mixed-heating-load fail']);
    });

    test.each([
      [{}, 'pass'],
      [SEPARATE, 'pass'],
      [{ shellGains: measure('3.15', 'W/m2') }, 'pass'],
      [{ shellGains: 0.9 }, 'fail'],
      [{ shellVentilation: 0.31 }, 'fail'],
      [{ shellMetered: false }, 'fail'],
      [{ shellServed: null }, 'incomplete'],
    ])('%o: %s', (entries, outcome) => {
      expect(resultOf(mixed({ ...MODELLED, ...entries }, {}, {}, SHELL).draft, 'shell-space').outcome).toBe(outcome);
    });

    test.each([
      ['whole-combined', 'pass'],
      ['whole-separate', 'fail'],
    ])('as the only non-residential part on %s: %s', (route, outcome) => {
      expect(resultOf(mixed({ ...MODELLED, route }, {}, { kind: 'shell' }).draft, 'shell-space').outcome).toBe(outcome);
    });
  });

  test.each([
    ['whole-combined', [], 'pass'],
    ['whole-separate', [0, 1], 'pass'],
    ['whole-separate', [0, 0], 'fail'],
    ['whole-separate', [0], 'fail'],
    ['whole-separate', [0, 1, undefined], 'incomplete'],
  ])('ZERO on %s, with its sources credited to %j: %s', (route, credited, outcome) => {
    const { draft, things } = mixed({ tier: 'zero', route }, { gas: 0 });
    for (const [index, production] of [59000, 15000, 1].slice(0, Math.max(2, credited.length)).entries()) {
      const source = draft.add(renewables, { kind: 'on-site', production }, REVIEW);
      draft.set(source, renewableTerms, { part: things[credited[index]]?.id });
    }
    expect(resultOf(draft, 'mixed-source-energy').outcome).toBe(outcome);
  });

  test('a part’s fossil fuel fails ZERO', () => {
    expect(wordsOf(resultOf(mixed({ tier: 'zero' }).draft, 'combustion'))).toContain('Flats, Natural gas');
  });

  test.each([
    [15, []],
    [16, ['part-totals incomplete']],
    [null, ['part-totals incomplete', 'mixed-source-energy incomplete']],
  ])('two residential parts share the occupants, 15 and %s: %j', (occupants, expected) => {
    const half = {
      ...FLATS,
      icfa: 5700,
      envelopeArea: 6500,
      units: 6,
      bedrooms: 9,
      electricity: 30000,
      sourceEnergyTarget: 4400,
    };
    const { draft } = mixed(SEPARATE, partOf({ ...half, occupants: 15, gas: 100 }), {}, partOf({ ...half, occupants }));
    expect(unmet(draft)).toEqual(expected);
  });
});

describe('M5, a campus', () => {
  const outcomes = (draft, id = 'enclosure-airtightness') =>
    evaluated(draft)
      .results.filter((result) => result.id.startsWith(`${id}@`))
      .map(({ outcome }) => outcome);

  test('is met, and says what it covers', () => {
    const { draft } = campus();
    expect(unmet(draft)).toEqual([]);
    expect(us.text(evaluated(draft).award)).toBe('Phius CORE 2021, campus');
    expect(wordsOf(resultOf(draft, 'campus'))).toContain('It covers West and East.');
  });

  test.each([
    [{ heatingDemand: 25000 }, []],
    [{ heatingDemand: 25001 }, ['campus-heating-demand fail']],
    [{ kind: 'shell', peakOccupancy: 0, calculatorOccupancy: 0 }, ['campus fail', 'part-totals incomplete']],
  ])('each enclosure stands alone: %o gives %j', (east, expected) => {
    expect(unmet(campus({}, undefined, east).draft)).toEqual(expected);
  });

  // The 30 occupants may have 147,000 kWh, of which all else takes 74,122.6.
  test.each([
    [40487, 'pass'],
    [40488, 'fail'],
  ])('has one test of source energy on the totals: %i kWh in the east gives %s', (electricity, outcome) => {
    expect(resultOf(campus({}, undefined, { electricity }).draft, 'source-energy-per-person').outcome).toBe(outcome);
  });

  test.each([
    [true, 'pass', 'not-applicable'],
    [false, 'not-applicable', 'fail'],
    [null, 'incomplete', 'incomplete'],
  ])('of mixed use, mainly residential %s: per person %s, per area %s', (mainlyResidential, ...expected) => {
    const { draft } = campus({ use: 'mixed-use', mainlyResidential });
    expect(['person', 'area'].map((by) => resultOf(draft, `source-energy-per-${by}`).outcome)).toEqual(expected);
  });

  test.each([
    [[599, 413], {}, ['pass', 'pass']],
    [[100, 415], {}, ['pass', 'fail']],
    [[601, 100], {}, ['fail', 'pass']],
    [[500], {}, ['pass', 'incomplete']],
    [[500, 550], { storeys: 5, nonCombustible: true, modelLeakage: 0.08 }, ['pass', 'pass']],
    [[500, 400], { modelLeakage: 0.05 }, ['pass', 'fail']],
  ])('tests of %j cfm, with %o in the east: %j', (flows, east, expected) => {
    expect(outcomes(campus({}, flows, east).draft)).toEqual(expected);
  });

  test.each([
    [
      'one test for both',
      ({ draft, things, tests }) => draft.set(things[0], part, { test: tests[1].id }),
      ['incomplete', 'incomplete'],
    ],
    ['a removed test', ({ draft, tests }) => draft.changes.push(removeThing(tests[1])), ['pass', 'incomplete']],
    [
      'an interim test',
      ({ draft, tests }) => draft.set(tests[1], testFields, { purpose: 'interim' }),
      ['pass', 'incomplete'],
    ],
    [
      'a later miss that is not named',
      ({ draft }) => addMultipoint(draft, 500, {}, { date: '2026-02-01' }),
      ['pass', 'needs-decision'],
    ],
    ['an earlier miss', ({ draft }) => addMultipoint(draft, 900, {}, { date: '2026-01-01' }), ['pass', 'pass']],
  ])('%s', (_name, spoil, expected) => {
    const built = campus();
    spoil(built);
    expect(outcomes(built.draft)).toEqual(expected);
  });

  test.each([
    [480, 'pass'],
    [490, 'fail'],
  ])('a taped enclosure holds its model to the untaped %i cfm: %s', (cfm, outcome) => {
    const { draft, things, tests } = campus({}, [500, cfm], { modelLeakage: 0.07 });
    const taped = addMultipoint(draft, 400, { taping: 'taped', tapedElements: 'Lift door', tapingApproval: 'Phius' });
    draft.set(things[1], part, { test: taped.id, untapedTest: tests[1].id });
    expect([outcomes(draft), outcomes(draft, 'enclosure-untaped-leakage')]).toEqual([['pass', 'pass'], [outcome]]);
  });

  test('at design, each enclosure’s model is held to its limit', () => {
    expect(unmet(campus({ stage: 'design' }, []).draft)).toEqual([]);
    expect(unmet(campus({ stage: 'design' }, [], { modelLeakage: 0.061 }).draft)).toEqual([
      'enclosure-model-leakage fail',
    ]);
  });
});

test.each([
  ['combined', () => mixed({ offGrid: 'water' }, {}, { waterUse: 30 })],
  ['separate', () => mixed(SEPARATE)],
  ['campus', () => campus()],
])('%s: a part can do without its name alone, and every gap prints', (_name, build) => {
  const keys = Object.keys(build().draft.project.things.get(build().things[1].id).values).filter(
    (key) => key !== '@place',
  );
  const spare = keys.filter((key) => {
    const { draft, things } = build();
    draft.changes.push({ thingId: things[1].id, kind: things[1].kind, key, to: null });
    const words = evaluated(draft).results.map((result) => wordsOf(result, si));
    expect(words.join('\n')).not.toMatch(/NaN|Infinity|undefined|[{}]|^–/m);
    return unmet(draft).length === 0;
  });
  expect(spare).toEqual([part.name.key]);
});
