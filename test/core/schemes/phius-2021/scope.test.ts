import { describe, expect, test } from 'vitest';
import { dwellings } from '../../../../core/review/building.ts';
import { listOf } from '../../../../core/review/project.ts';
import { appliances, dwellingSize } from '../../../../core/schemes/phius-2021/lists.ts';
import { wordsOf } from '../support.ts';
import { house, missingKeys, replaceList, resultOf, warnings } from './support.ts';

describe('P1, combustion', () => {
  const judge = (entries, rows = []) => resultOf(replaceList(house(entries), appliances, rows), 'combustion');

  test.each([
    ['core', 'heater', 'fossil', 'sealed', 'pass'],
    ['core', 'heater', 'fossil', 'natural-draught', 'fail'],
    ['core', 'heater', 'fossil', undefined, 'incomplete'],
    ['core', 'fireplace', 'fossil', 'sealed', 'pass'],
    ['core', 'fireplace', 'fossil', 'open', 'fail'],
    ['core', 'fireplace', 'ethanol', 'sealed', 'fail'],
    ['core', 'fireplace', 'biomass', 'natural-draught', 'fail'],
    ['core', 'other', 'fossil', 'open', 'needs-decision'],
    ['zero', 'fireplace', 'biomass', 'sealed', 'pass'],
    ['zero', 'fireplace', 'biomass', 'open', 'fail'],
    ['zero', 'fireplace', 'fossil', 'sealed', 'fail'],
    ['zero', 'other', 'fossil', undefined, 'fail'],
  ])('%s: %s burning %s, %s, gives %s', (tier, kind, fuel, venting, outcome) => {
    const result = judge({ tier, burnsFuel: true, gas: fuel === 'fossil' ? 100 : 0 }, [
      { name: 'Unit 1', kind, fuel, venting },
    ]);
    expect(result.outcome).toBe(outcome);
    expect(wordsOf(result)).toContain('Unit 1');
  });

  test.each([{ gas: 1 }, { otherFossil: 1 }])('ZERO fails on %o in the model alone', (fuel) => {
    expect(judge({ tier: 'zero', ...fuel }).outcome).toBe('fail');
  });

  const stove = { kind: 'fireplace', fuel: 'biomass', venting: 'sealed' };
  test.each([
    [{ burnsFuel: null }, [], 'phius.burnsFuel'],
    [{ burnsFuel: true }, [], 'phius-appliance'],
    [{ burnsFuel: false, gas: 100 }, [], 'phius.burnsFuel'],
    [{ burnsFuel: false }, [stove], 'phius.burnsFuel'],
    [{ burnsFuel: true, gas: 100 }, [stove], 'phius-appliance'],
  ])('%o with %j does not pass by silence', (entries, rows, missing) => {
    const result = judge(entries, rows);
    expect([result.outcome, missingKeys(result)]).toEqual(['incomplete', [missing]]);
  });

  test('asks about a gas heater that the model lacks', () => {
    const heater = { kind: 'heater', fuel: 'fossil', venting: 'sealed' };
    expect(judge({ burnsFuel: true }, [heater]).outcome).toBe('needs-decision');
  });

  test('warns of a gas appliance that the model lacks', () => {
    expect(warnings(judge({ burnsFuel: true }, [{ ...stove, fuel: 'fossil' }]))).toHaveLength(1);
  });
});

describe('P3, occupants', () => {
  const judge = (entries, bedrooms) => {
    const rows = bedrooms.map((count) => ({ bedrooms: count }));
    return resultOf(replaceList(house(entries), dwellings, rows), 'occupants');
  };

  test.each([
    ['X1: four two-bedroom units', {}, [2, 2, 2, 2], 12],
    ['X1: with three staff for 8 hours', { staffHours: 24 }, [2, 2, 2, 2], 13],
    ['part-time staff', { staffHours: 6 }, [2], 3.25],
    ['a studio', {}, [0], 1],
    ['a dormitory', { housing: 'dormitory', dormitoryBeds: 40 }, [10], 40],
  ])('%s', (_name, entries, bedrooms, occupants) => {
    expect(judge(entries, bedrooms).figure.value).toBe(occupants);
  });

  test.each([[[]], [[2, undefined]]])('%j cannot be counted', (bedrooms) => {
    expect(judge({}, bedrooms).outcome).toBe('incomplete');
  });

  test.each([
    [{ staffHours: 12 }, 'pass'],
    [{ staffHours: 13 }, 'needs-decision'],
    [{ housing: 'dormitory', dormitoryBeds: 40 }, 'needs-decision'],
    [{ modelOccupants: 5 }, 'pass'],
  ])('%o against a model of three bedrooms: %s', (entries, outcome) => {
    expect(judge(entries, [3]).outcome).toBe(outcome);
  });

  test('says when the model has another figure', () => {
    expect(wordsOf(judge({ modelOccupants: 5 }, [3]))).toContain('The model has 5 occupants, but the count is 4.');
  });

  test('does not apply to a non-residential building', () => {
    expect(judge({ use: 'non-residential' }, []).outcome).toBe('not-applicable');
  });
});

describe('P4, areas', () => {
  test.each([{ icfaOnBasis: false }, { envelopeOnBasis: false }])('%o fails', (entries) => {
    expect(resultOf(house(entries), 'areas').outcome).toBe('fail');
  });

  test.each([
    [1020, 'pass'],
    [1020.01, 'fail'],
  ])('two dwellings of %d ft² in 2,040 ft²: %s', (icfa, outcome) => {
    const draft = replaceList(house(), dwellings, [{}, {}]);
    for (const thing of listOf(draft.project, dwellings.kind)) draft.set(thing, dwellingSize, { icfa });
    expect(resultOf(draft, 'areas').outcome).toBe(outcome);
  });
});
