import { describe, expect, test } from 'vitest';
import { airtightnessTests } from '../../../../../core/review/airtightness/fields.ts';
import { dwellings } from '../../../../../core/review/building.ts';
import { mayBeMultifamily } from '../../../../../core/schemes/phius-2021/conditions.ts';
import { appliances } from '../../../../../core/schemes/phius-2021/lists.ts';
import { apartmentsSample } from '../../../../../core/schemes/phius-2021/samples/apartments.ts';
import { blockSample } from '../../../../../core/schemes/phius-2021/samples/block.ts';
import { cottageSample } from '../../../../../core/schemes/phius-2021/samples/cottage.ts';
import { officeSample } from '../../../../../core/schemes/phius-2021/samples/office.ts';
import { addMultipoint } from '../../../../fixtures/large-building.ts';
import { us, wordsOf } from '../../support.ts';
import { evaluated, missingKeys, replaceList, resultOf } from '../support.ts';
import { expectNear, sample, unmet } from './support.ts';

const cottage = (entries = {}) => sample(entries, cottageSample);
const outcomeOf = (draft, id) => resultOf(draft, id)?.outcome;

test.each([blockSample, officeSample, cottageSample])(
  '$id meets every rule on scope, energy and airtightness',
  (one) => {
    expect(unmet(sample({}, one))).toEqual([]);
  },
);

describe('CORE Prescriptive', () => {
  const atFinal = (entries = {}) =>
    cottage({ stage: 'final', envelopeArea: 10000, testPressure: '50', testEdition: '380-2019', ...entries });

  test('asks for no model, target, source energy or renewable', () => {
    const { results, scheme, facts } = evaluated(cottage());
    expect(results.filter(({ code }) => /^(S1|E\d|M\d|A2)$/.test(code))).toEqual([]);
    const shown = [...scheme.forms, ...scheme.lists]
      .filter((one) => facts.shows(one))
      .map((one) => one.id ?? one.list.kind);
    expect(shown.filter((id) => /^phius-(results|siteEnergy|supply|targets|calculator|renewable)$/.test(id))).toEqual(
      [],
    );
  });

  test.each([
    ['fossil', 'fail'],
    ['biomass', 'pass'],
  ])('a sealed stove that burns %s: %s', (fuel, outcome) => {
    const draft = replaceList(cottage({ burnsFuel: true }), appliances, [
      { kind: 'fireplace', fuel, venting: 'sealed' },
    ]);
    expect(outcomeOf(draft, 'combustion')).toBe(outcome);
  });

  test.each([
    [{ housing: 'duplex' }, 'pass'],
    [{ housing: 'townhome' }, 'pass'],
    [{ housing: 'apartments' }, 'fail'],
    [{ housing: 'dormitory' }, 'fail'],
    [{ use: 'non-residential' }, 'fail'],
    [{ use: 'mixed-use' }, 'fail'],
    [{ indoorPool: true }, 'fail'],
    [{ indoorPool: null }, 'incomplete'],
    [{ housing: null }, 'incomplete'],
  ])('eligibility with %o: %s', (entries, outcome) => {
    expect(outcomeOf(cottage(entries), 'prescriptive-eligibility')).toBe(outcome);
  });

  test.each([
    ['50', 400, 0.04],
    ['75', 530 / 1.5 ** 0.65, 0.053],
  ])('at %s Pa it allows %d cfm50 on 10,000 ft², however tall', (testPressure, cfm, limit) => {
    const at = (share) => {
      const draft = atFinal({ testPressure, storeys: 5, nonCombustible: true });
      addMultipoint(draft, share * cfm);
      return resultOf(draft, 'airtightness');
    };
    expect(at(0.999).comparison.margin.value).toBeGreaterThan(0);
    expect(at(0.999).missing).toEqual([]);
    expect([at(1.001).outcome, at(1.001).comparison.limit.value]).toEqual(['fail', limit]);
  });

  test.each([
    [{}, undefined, 'incomplete'],
    [{}, '2026-01-01', 'pass'],
    [{}, '2026-01-02', 'fail'],
    [{}, null, 'incomplete'],
    [{ housing: 'townhome' }, undefined, undefined],
    [{ tier: 'core' }, undefined, undefined],
  ])('the mid-construction test with %o, made on %s: %s', (entries, date, outcome) => {
    const draft = atFinal(entries);
    addMultipoint(draft, 300);
    if (date !== undefined) addMultipoint(draft, 900, {}, { purpose: 'interim', date });
    expect(outcomeOf(draft, 'mid-construction-test')).toBe(outcome);
  });
});

describe('the design stage', () => {
  test('waits for no test', () => {
    expect(unmet(replaceList(sample({ stage: 'design' }, blockSample), airtightnessTests, []))).toEqual([]);
  });

  test.each([
    [{ modelLeakage: 0.06 }, 'pass'],
    [{ modelLeakage: 0.0601 }, 'fail'],
    [{ modelLeakage: 0.08, storeys: 5, nonCombustible: true }, 'pass'],
    [{ modelLeakage: 0.0601, allowsForTaping: true }, 'needs-decision'],
    [{ modelLeakage: null }, 'incomplete'],
    [{ modelLeakage: 0.0601, stage: 'final' }, undefined],
  ])('holds the model’s leakage to the limit: %o gives %s', (entries, outcome) => {
    expect(outcomeOf(sample({ stage: 'design', ...entries }), 'model-leakage')).toBe(outcome);
  });
});

describe('P2', () => {
  const COMMERCIAL = { use: 'non-residential', lodging: 'dormitory' };

  test.each([
    [{ housing: 'dormitory', stayDays: 31 }, 'pass'],
    [{ housing: 'dormitory', stayDays: 30 }, 'needs-decision'],
    [{ housing: 'dormitory', stayDays: 29 }, 'fail'],
    [{ housing: 'dormitory' }, 'incomplete'],
    [{ ...COMMERCIAL, stayDays: 31 }, 'fail'],
    [{ ...COMMERCIAL, stayDays: 30 }, 'needs-decision'],
    [{ ...COMMERCIAL, stayDays: 29 }, 'pass'],
    [{ ...COMMERCIAL, lodging: 'hotel', stayDays: 60 }, 'pass'],
    [{ use: 'non-residential' }, 'incomplete'],
    [{ housing: null }, 'incomplete'],
    [{ housing: null, detached: true }, 'pass'],
  ])('%o: %s', (entries, outcome) => {
    expect(outcomeOf(sample(entries), 'project-type')).toBe(outcome);
  });

  test.each([
    ['detached', 2, 'fail'],
    ['duplex', 2, 'pass'],
    ['duplex', 3, 'fail'],
  ])('%s with %i dwellings: %s', (housing, count, outcome) => {
    expect(outcomeOf(replaceList(sample({ housing }), dwellings, Array(count).fill({})), 'project-type')).toBe(outcome);
  });

  test.each([
    [{ housing: 'duplex' }, true],
    [{ housing: null, detached: true }, false],
    [{ housing: null, detached: false }, true],
  ])('%o is multifamily: %s', (entries, expected) => {
    expect(mayBeMultifamily(evaluated(sample(entries)).facts)).toBe(expected);
  });

  test.each([
    [4, 'pass'],
    [3, 'incomplete'],
    [null, 'incomplete'],
  ])('a dormitory of 4 beds whose targets were worked out for %s: %s', (calculatorBeds, outcome) => {
    const draft = sample({ housing: 'dormitory', dormitoryBeds: 4, calculatorBeds });
    expect(outcomeOf(draft, 'target-basis')).toBe(outcome);
    expect(outcomeOf(draft, 'source-energy-per-person')).toBe(calculatorBeds === 3 ? 'incomplete' : 'pass');
  });

  test('a dormitory has to give its beds, and no other building counts them', () => {
    expect(missingKeys(resultOf(sample({ housing: 'dormitory' }), 'occupants'))).toEqual(['phius.dormitoryBeds']);
    expect(resultOf(sample({ dormitoryBeds: 40 }), 'occupants').figure.value).toBe(4);
  });
});

describe('P5', () => {
  const CLAIM = {
    retrofit: true,
    claimsAllowance: true,
    allowanceReason: 'slab',
    allowanceApproval: 'Phius',
    damageFree: true,
  };
  // The house may have 7.4 × 2,040 = 15,096 kBtu.
  const OVER = { ...CLAIM, heatingDemand: 16096, heatingDemandAllowance: 1000 };

  test.each([
    [{}, []],
    [{ heatingDemand: 16097 }, ['heating-demand fail']],
    [{ allowanceApproval: null }, ['retrofit incomplete', 'heating-demand incomplete']],
    [{ damageFree: false }, ['retrofit fail', 'heating-demand fail']],
    [{ claimsAllowance: false }, ['heating-demand fail']],
    [{ retrofit: false }, ['heating-demand fail']],
    [{ retrofit: null }, ['retrofit incomplete', 'heating-demand fail']],
  ])('an allowance that just suffices, with %o: %j', (entries, expected) => {
    expect(unmet(sample({ ...OVER, ...entries }))).toEqual(expected);
  });

  test('raises the limit on source energy under CORE alone', () => {
    const claimed = { ...CLAIM, sourceAllowance: 400 };
    expect(resultOf(sample(claimed), 'source-energy-per-person').comparison.limit.value).toBe(4200);
    expect(resultOf(sample({ ...claimed, tier: 'zero' }), 'source-energy-zero').comparison.limit.value).toBe(0);
  });

  test.each([
    ['core', 'Phius CORE REVIVE 2021'],
    ['zero', 'Phius ZERO REVIVE 2021'],
    ['prescriptive', 'Phius CORE REVIVE Prescriptive 2021'],
  ])('a retrofit under %s is awarded %s', (tier, award) => {
    expect(us.text(evaluated(sample({ tier, retrofit: true })).award)).toBe(award);
  });

  test.each([
    [{ seasonal: null }, 'incomplete'],
    [{ seasonal: true }, 'incomplete'],
    [{ seasonal: true, seasonMonths: 5 }, 'fail'],
    [{ seasonal: true, seasonMonths: 6 }, 'needs-decision'],
  ])('%o: %s', (entries, outcome) => {
    expect(outcomeOf(sample(entries), 'seasonal-use')).toBe(outcome);
  });
});

describe('the area behind the real project’s leakage', () => {
  const judge = (entries = {}) => resultOf(sample(entries, apartmentsSample), 'test-area');

  test('is asked for: 0.395 against the printed 0.43, and 0.431 with the partitions', () => {
    expect(judge().outcome).toBe('needs-decision');
    expect(us.text(judge().summary)).toMatch(/prints 0\.43\s.*give 0\.395\s.*gives 0\.431\s.*Which area governs/);
  });

  test.each([
    [{ testArea: 'with-partitions' }, 'pass'],
    [{ testArea: 'envelope' }, 'pass'],
    [{ printedAch50: 0.39 }, 'pass'],
    [{ printedAch50: 0.39, testArea: 'with-partitions' }, 'needs-decision'],
    [{ printedAch50: 0.45, testArea: 'envelope' }, 'needs-decision'],
    [{ partitions: null }, 'needs-decision'],
    [{ printedAch50: null }, 'needs-decision'],
    [{ netVolume: null }, 'incomplete'],
  ])('%o: %s', (entries, outcome) => {
    expect(judge(entries).outcome).toBe(outcome);
  });

  test.each([
    [null, 53585.4],
    ['envelope', 53585.4],
    ['with-partitions', 58447.6],
  ])('with %s chosen, the test is divided by %d ft² and the targets rest on both', (testArea, areaFt2) => {
    const draft = sample({ testArea, testPressure: '50' }, apartmentsSample);
    addMultipoint(draft, 3000, { covers: 'building' });
    expectNear(resultOf(draft, 'airtightness').comparison.value.value, 3000 / areaFt2, 5e-5);
    expect(wordsOf(resultOf(draft, 'target-basis'))).toContain('58,448 ft²');
  });
});
