import { describe, expect, test } from 'vitest';
import { measure } from '../../../../core/base/quantity.ts';
import { dwellings } from '../../../../core/review/building.ts';
import { renewables } from '../../../../core/schemes/phius-2021/lists.ts';
import { wordsOf } from '../support.ts';
import { evaluated, house, missingKeys, replaceList, resultOf, warnings } from './support.ts';

const ICFA = 2040;
const supplied = (entries, rows = []) => replaceList(house(entries), renewables, rows);
const expectNear = (value, expected, relative = 1e-9) => expect(Math.abs(value / expected - 1)).toBeLessThan(relative);

describe('S1', () => {
  test.each([
    ['heating-demand', 'heatingDemand', 7.4],
    ['cooling-demand', 'coolingDemand', 5.9],
    ['heating-load', 'heatingLoad', 5.3],
    ['cooling-load', 'coolingLoad', 2.8],
  ])('%s passes at its target, fails just above, and has no default', (id, name, target) => {
    expect(resultOf(house({ [name]: target * ICFA }), id).outcome).toBe('pass');
    expect(resultOf(house({ [name]: target * ICFA + 0.01 }), id).outcome).toBe('fail');
    expect(resultOf(house({ [`${name}Target`]: null }), id).outcome).toBe('incomplete');
  });

  test('SI entry gives what US entry gives', () => {
    const metric = house({
      icfa: measure('189.5222016', 'm2'),
      envelopeArea: measure('509.10866', 'm2'),
      heatingDemand: measure('3707.503', 'kWh-heat/yr'),
      heatingDemandTarget: measure('23.34497', 'kWh/m2/yr'),
      coolingLoad: measure('1453.693', 'W'),
      coolingLoadTarget: measure('8.833221', 'W/m2'),
    });
    expect(evaluated(metric).blockers).toEqual([]);
    for (const id of ['heating-demand', 'cooling-load', 'airtightness']) {
      const [ours, theirs] = [metric, house()].map((draft) => resultOf(draft, id).comparison);
      expectNear(ours.value.value, theirs.value.value, 1e-5);
      expectNear(ours.limit.value, theirs.limit.value, 1e-5);
    }
  });
});

describe('stale targets', () => {
  const DEPENDENT = ['heating-demand', 'cooling-demand', 'heating-load', 'cooling-load', 'source-energy-per-person'];

  test.each([
    [{ icfa: 2043 }, 'phius.calculatorIcfa'],
    [{ envelopeArea: 5490 }, 'phius.calculatorEnvelopeArea'],
    [{ envelopeAreaForTargets: 6000 }, 'phius.calculatorEnvelopeArea'],
    [{ climateStation: 'Elsewhere' }, 'phius.calculatorStation'],
    [{ calculatorUnits: 2 }, 'phius.calculatorUnits'],
    [{ calculatorBedrooms: 4, heatingDemand: 99999 }, 'phius.calculatorBedrooms'],
  ])('%o holds up every rule with a typed target', (entries, key) => {
    const { results, blockers } = evaluated(house(entries));
    const held = results.filter(({ outcome }) => outcome === 'incomplete').map(({ id }) => id);
    expect(held.sort()).toEqual([...DEPENDENT, 'target-basis'].sort());
    expect(blockers.map(({ target }) => target.key)).toEqual([key]);
  });

  test.each([
    { icfa: 2042 },
    { climateStation: 'SAMPLE-TOWN' },
    { envelopeAreaForTargets: 6000, calculatorEnvelopeArea: 6000 },
  ])('%o is current', (entries) => {
    expect(evaluated(house(entries)).blockers).toEqual([]);
  });

  test.each([
    [30, 'pass'],
    [31, 'incomplete'],
  ])('a non-residential building for %i, with targets for 30: %s', (peakOccupancy, outcome) => {
    const draft = house({ use: 'non-residential', calculatorOccupancy: 30, peakOccupancy });
    expect(resultOf(draft, 'target-basis').outcome).toBe(outcome);
  });
});

describe('E1 and E2', () => {
  test.each([
    [{ country: 'US' }, 1800],
    [{ country: 'CA' }, 1960],
    [{ country: 'JP' }, 2770],
    [{ country: 'other', gridFactor: 2.5 }, 2500],
    [{ gas: 3412 }, 2900],
    [{ otherFossil: 3412 }, 2900],
    [{ biomass: 3412 }, 2000],
  ])('1,000 kWh of electricity with %o is %i kWh', (entries, kwh) => {
    expectNear(resultOf(house({ electricity: 1000, ...entries }), 'gross-source-energy').figure.value, kwh);
  });

  test('another country has no default factor, and that of oil is marked second-hand', () => {
    expect(missingKeys(resultOf(house({ country: 'other' }), 'gross-source-energy'))).toEqual(['phius.gridFactor']);
    expect(resultOf(house({ otherFossil: 1 }), 'gross-source-energy').notes[0].kind).toBe('second-hand');
  });

  test.each([
    ['core', 'on-site', 0.4],
    ['core', 'community', 0],
    ['core', 'rec', 0],
    ['zero', 'on-site', 1],
    ['zero', 'owned-off-site', 0.75],
    ['zero', 'community', 0.75],
    ['zero', 'virtual-ppa', 0.75],
    ['zero', 'rec', 0.2],
  ])('%s credits %s at %d', (tier, kind, share) => {
    const draft = supplied({ tier, electricity: 2000 }, [{ kind, production: 1000, utilisation: 40 }]);
    expectNear(resultOf(draft, 'net-source-energy').figure.value, (2000 - 1000 * share) * 1.8);
  });

  test('an on-site source needs its utilisation under CORE alone', () => {
    const judge = (tier) => resultOf(supplied({ tier }, [{ kind: 'on-site', production: 1 }]), 'net-source-energy');
    expect(missingKeys(judge('core'))).toEqual(['phius.utilisation']);
    expect(judge('zero').outcome).toBe('pass');
  });

  test.each([
    [13000, 'Check the model’s source energy factors'],
    [16956, 'the figure before renewables'],
  ])('a printed total of %i kWh is queried', (modelSourceEnergy, cause) => {
    const result = resultOf(house({ modelSourceEnergy }), 'net-source-energy');
    expect(warnings(result)).toHaveLength(1);
    expect(wordsOf(result)).toContain(cause);
  });
});

describe('E3 to E5', () => {
  test.each([
    ['core', 'residential', 'E3'],
    ['core', 'non-residential', 'E4'],
    ['zero', 'residential', 'E5'],
    ['zero', 'non-residential', 'E5'],
  ])('%s, %s is judged by %s alone', (tier, use, code) => {
    const limits = evaluated(house({ tier, use })).results.filter((result) => /^E[345]$/.test(result.code));
    expect(limits.filter(({ outcome }) => outcome !== 'not-applicable').map((result) => result.code)).toEqual([code]);
  });

  test.each([
    [10000, 'pass'],
    [10000.01, 'fail'],
  ])('E3: %d kWh for four counted people at 4,500: %s', (electricity, outcome) => {
    const draft = supplied({ electricity, sourceEnergyTarget: 4500, modelOccupants: 9 });
    expect(resultOf(draft, 'source-energy-per-person').outcome).toBe(outcome);
  });

  test('E3 falls back on the model’s occupants, while P3 blocks', () => {
    const draft = replaceList(supplied({ electricity: 10000, modelOccupants: 9 }), dwellings, [{}]);
    const result = resultOf(draft, 'source-energy-per-person');
    expectNear(result.comparison.value.value, 2000);
    expect(wordsOf(result)).toContain('the model’s figure is used');
    expect(resultOf(draft, 'occupants').outcome).toBe('incomplete');
  });

  // With a factor of 1.1 and 2,200 ft², 49,000 kBtu of gas is 24.5 kBtu/ft².
  test.each([
    [{ gas: 49000 }, 'pass'],
    [{ gas: 49001 }, 'fail'],
    [{ gas: 50000, processAllowance: 1100, business: 'other' }, 'pass'],
    [{ gas: 50001, processAllowance: 1100, business: 'other' }, 'fail'],
    [{ gas: 50000, processAllowance: 1100, business: 'office-or-retail' }, 'fail'],
    [{ gas: 50000, processAllowance: 1100 }, 'incomplete'],
  ])('E4: %o gives %s', (entries, outcome) => {
    const draft = supplied({ use: 'non-residential', icfa: 2200, electricity: 0, ...entries });
    expect(resultOf(draft, 'source-energy-per-area').outcome).toBe(outcome);
  });

  test.each([
    [12000, [7000, 4000, 10000], 'pass'],
    [12000.01, [7000, 4000, 10000], 'fail'],
    [0.9, [0.3, 0.4, 1.5], 'pass'],
  ])('E5: %d kWh against %j gives %s', (electricity, production, outcome) => {
    const rows = ['on-site', 'community', 'rec'].map((kind, at) => ({ kind, production: production[at] }));
    const draft = supplied({ tier: 'zero', electricity, processAllowance: 5000 }, rows);
    expect(resultOf(draft, 'source-energy-zero').outcome).toBe(outcome);
  });
});
