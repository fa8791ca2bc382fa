import { expect, test } from 'vitest';
import { Refusal } from '../../../../../core/base/refusal.ts';
import { contract } from '../../../../../core/schemes/phius-2021/process/contract.ts';
import { feeCalculation } from '../../../../../core/schemes/phius-2021/process/fees.calculation.ts';
import { baseFee, extraFees, itemise } from '../../../../../core/schemes/phius-2021/process/fees.method.ts';
import { certification, extras, feeWorksheet, payment } from '../../../../../core/schemes/phius-2021/process/fees.ts';
import { figures, reviewsWith, sampleOf } from '../readiness/support.ts';

const review = reviewsWith(certification, extras, payment, contract);
const lines = (draft) =>
  Object.assign({}, ...feeWorksheet.parts.map((part) => 'id' in part && figures(draft, part.id)));
const calc = (input) => feeCalculation.run(feeCalculation.input.parse(input));

test('X5: an expedited single-family house costs 3,000', () => {
  const house = review({ use: 'residential', housing: 'detached', expedited: true });
  expect(lines(house)['Estimated total']).toBe('3,000 USD');
  expect(calc({ feeClass: 'single-family', expedited: true })).toMatchObject({ lowUsd: { total: 3000 } });
});

test('the real project’s fee lies between 9,575 and 14,100', () => {
  expect(lines(sampleOf('apartments'))).toMatchObject({
    Basis: 'Between the schedule’s columns for 25,000 ft² and 50,000 ft²',
    'Estimated total': '9,575 USD to 14,100 USD',
  });
});

test.each([
  [1000, [2200, 2200], [2000, 2000]],
  [4500, [2200, 2200], [2000, 2000]],
  [4501, [2200, 4600], [2000, 4200]],
  [25000, [9575, 9575], [8750, 8750]],
  [50001, [14100, 19425], [12875, 17675]],
  [499999, [29200, 40525], [26625, 36925]],
  [500001, [40525, undefined], [36925, undefined]],
])('%i ft²: multifamily %j, non-residential %j', (icfaFt2, ...expected) => {
  const spans = (['multifamily', 'non-residential'] as const).map((feeClass) => baseFee({ feeClass, icfaFt2 }));
  expect(spans.map(({ low, high }) => [low, high])).toEqual(expected);
});

test.each([
  [2000, { member: true }, 300],
  [4001, { member: true }, 600],
  [2000, { nonProfit: true }, 500],
  [4001, { nonProfit: true }, 1000],
  [2000, { member: true, nonProfit: true, expedited: true }, 500],
])('the discount on %i with %j is %i', (base, given, discount) => expect(itemise(base, given).discount).toBe(discount));

test.each([
  [9999, 1500, 2000],
  [10000, undefined, 3500],
  [50000, undefined, 3500],
  [50001, 3000, 4000],
  [100000, 3000, 4000],
  [100001, 3500, 4500],
  [150001, 4000, 5000],
])('a feasibility study of %i ft² costs %s or %s', (icfaFt2, ...expected) => {
  const classes = ['multifamily', 'non-residential'] as const;
  expect(classes.map((feeClass) => extraFees({ feeClass, icfaFt2, study: true }).study)).toEqual(expected);
});

const block = { use: 'residential', housing: 'apartments', icfa: 20000 };
const townhomes = { ...block, housing: 'townhome', tier: 'prescriptive' };
const everything = {
  expedited: true,
  member: true,
  card: true,
  extraPlaques: 2,
  customClimates: 1,
  consultingHours: 3,
};

test.each([
  [{ ...block, ...everything, quote: 8000, study: true, studyQuote: 2250 }, '14,754.75 USD'],
  [{ ...block, quote: 8000, consultingHours: 2 }, '8,350 USD'],
  [{ ...block, study: true }, undefined],
  [{ ...block, icfa: 600000, nonProfit: true }, '39,525 USD or more'],
  [{ ...block, use: 'mixed-use' }, undefined],
  [{ ...townhomes, uniqueUnits: 2, duplicateUnits: 4 }, '5,000 USD'],
  [{ ...townhomes, uniqueUnits: 2 }, undefined],
  [{ ...townhomes, housing: 'detached' }, '1,000 USD'],
  [{}, undefined],
])('%j comes to %s', (entries, total) => expect(lines(review(entries))['Estimated total']).toBe(total));

test('a contract older than the schedule is pointed out', () => {
  expect(lines(review({ ...block, contractDate: '2022-08-31' })).Basis).toContain('older');
  expect(lines(review({ ...block, contractDate: '2022-09-01' })).Basis).not.toContain('older');
});

test.each([{ feeClass: 'multifamily' }, { feeClass: 'multifamily', icfaFt2: 20000, study: true }])(
  'the command line refuses %j',
  (input) => expect(() => calc(input)).toThrow(Refusal),
);
