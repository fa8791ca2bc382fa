import { describe, expect, test } from 'vitest';
import { takeTable } from '../../../../../core/review/office-tables/write.ts';
import { fee } from '../../../../../core/schemes/japan/fees/fields.ts';
import { feesTable, feesTopic } from '../../../../../core/schemes/japan/fees/index.ts';
import { entryFor, RATES } from '../../../../../core/schemes/japan/fees/schedule.ts';
import { addDwelling, buildingOf, factsOf, gapsOf, resultsOf } from '../prescriptive/support.ts';

function draftFor({ kind = 'block', floorArea, ...entries }) {
  const { draft, review } = buildingOf({ kind, floorArea });
  takeTable(draft, feesTable);
  const usual = { item: 'low-carbon', evidence: 'none', hasPermit: false, isDatesOnly: false, commonArea: 0 };
  draft.set(review, fee, { isWanted: true, ...usual, ...entries });
  return draft;
}

/** The total, or else what is asked for, all of which must show. */
function priceOf(draft) {
  const [result] = resultsOf(draft, feesTopic);
  expect(result.binding).toBe(false);
  const shown = Object.values(fee)
    .filter((field) => factsOf(draft).shows(field))
    .map(({ key }) => key);
  for (const { target } of result.missing) if (target.key.startsWith('jp-fees.')) expect(shown).toContain(target.key);
  return result.figure?.value ?? gapsOf(result);
}

const price = (entries) => priceOf(draftFor(entries));
const thirty = { dwellings: 30, commonArea: 450, method: 'calculated' };
const offices = { kind: 'non-residential', item: 'plan', otherArea: 5000 };
const house = { kind: 'house', floorArea: 120, method: 'calculated' };

test.each([
  [{ evidence: 'certificate', ...thirty }, 62_000],
  [{ kind: 'mixed', ...thirty, otherArea: 1000, otherMethod: 'other' }, 500_000],
  [{ item: 'plan', ...thirty, isCommonCalculated: false }, 217_000],
  [{ item: 'low-carbon-change', ...thirty, addedOtherArea: 299.99, otherMethod: 'standard' }, 410_000],
  [{ ...offices, otherMethod: 'standard' }, 650_000],
  [{ ...offices, otherMethod: 'other' }, ['Full fee for the non-residential part']],
])('worked example %#', (entries, expected) => {
  expect(price(entries)).toEqual(expected);
});

test.each([
  ['low-carbon', 200, 'prescriptive', 'calculated', 38_000],
  ['low-carbon', 200, 'prescriptive', 'prescriptive', 19_000],
  ['low-carbon', 199.99, 'calculated', 'prescriptive', 34_000],
  ['plan', 199.99, 'induction-prescriptive', 'induction-prescriptive', 17_000],
  ['existing', 200, 'calculated', 'prescriptive', 19_000],
  ['low-carbon', 200, 'prescriptive', null, ['Method for the dwellings']],
])('%s, a house of %d m², %s envelope and %s energy', (item, floorArea, envelope, energy, expected) => {
  const draft = draftFor({ kind: 'house', item, floorArea });
  addDwelling(draft, envelope, energy);
  expect(priceOf(draft)).toEqual(expected);
});

describe('both sides of each tier', () => {
  const thousands = (amounts) => amounts.map((amount) => Math.round(amount * 1000));
  const COUNTS = [
    [1, 1],
    [2, 5],
    [6, 10],
    [11, 25],
    [26, 50],
    [51, 100],
    [101, 200],
    [201, 300],
    [301, 9999],
  ];
  const AREAS = [
    [0.01, 299.99],
    [300, 999.99],
    [1000, 1999.99],
    [2000, 4999.99],
    [5000, 9999.99],
    [10_000, 24_999.99],
    [25_000, 1e6],
  ];
  const U1 = [4.9, 9.6, 16, 27, 45, 81, 130, 160, 170];
  const U3 = [34, 69, 97, 140, 200, 280, 380, 500, 590];
  const U4 = [17, 33, 47, 68, 102, 155, 221, 285, 325];
  const A1 = [9.6, 17, 27, 81, 130, 160, 200];
  const A2 = [110, 140, 180, 280, 360, 430, 500];
  const A5 = [230, 290, 370, 530, 650, 770, 870];
  const other = { kind: 'non-residential' };

  test.each([
    ['dwellings', { evidence: 'certificate' }, U1],
    ['dwellings', { evidence: 'evaluation' }, [8.8, 23, 30, 43, 64, 100, 150, 190, 200]],
    ['dwellings', { evidence: 'evaluation', item: 'plan' }, U1],
    ['dwellings', { method: 'calculated' }, U3],
    ['dwellings', { method: 'calculated', item: 'existing' }, U3],
    ['dwellings', { method: 'prescriptive' }, U4],
    ['dwellings', { method: 'prescriptive', item: 'plan' }, U4],
    ['dwellings', { method: 'prescriptive', item: 'existing' }, [17, 33, 48, 71, 110, 160, 230, 290, 340]],
    ['commonArea', { evidence: 'certificate' }, A1],
    ['commonArea', { evidence: 'evaluation', isCommonCalculated: false }, A2],
    ['commonArea', { item: 'plan', isCommonCalculated: true }, A2],
    ['commonArea', { item: 'existing', isCommonCalculated: false }, A1],
    ['otherArea', { ...other, evidence: 'certificate', item: 'plan' }, A1],
    ['otherArea', { ...other, otherMethod: 'standard' }, [240, 300, 380, 550, 670, 790, 900]],
    ['otherArea', { ...other, otherMethod: 'other' }, [97, 120, 160, 260, 330, 390, 470]],
    ['otherArea', { ...other, otherMethod: 'standard', item: 'plan', evidence: 'evaluation' }, A5],
    ['extensionArea', { item: 'inspection', baseAmount: 0, isExtensionAlone: true }, [19, 27, 38, 95, 140, 180, 220]],
  ])('%s with %o', (name, entries, amounts) => {
    const tiers = name === 'dwellings' ? COUNTS : AREAS;
    const prices = tiers.map((sizes) => sizes.map((size) => price({ dwellings: 0, ...entries, [name]: size })));
    expect(prices).toEqual(thousands(amounts).map((amount) => [amount, amount]));
  });
});

test.each([
  [{ ...house, evidence: 'certificate' }, 4900],
  [{ ...house, evidence: 'evaluation' }, 8800],
  [{ ...house, evidence: 'evaluation', item: 'plan' }, 4900],
  [{ ...house, item: 'low-carbon-change', evidence: 'certificate' }, 2450],
  [{ ...house, item: 'low-carbon-change', evidence: 'evaluation' }, 4400],
  [{ ...house, item: 'low-carbon-change', method: 'prescriptive' }, 8500],
  [{ ...house, item: 'plan-change', isAddedHouse: false }, 17_000],
  [{ ...house, item: 'plan-change', isAddedHouse: true }, 34_000],
  [{ ...house, item: 'plan-change', isDatesOnly: true }, 0],
  [{ ...house, hasPermit: true, permitAmount: 30_000, liftAmount: 9000 }, 73_000],
  [{ ...house, hasPermit: true }, ['Building-permit fee (item 194)', 'Lift fee (item 199)']],
  [{ ...house, item: 'existing', hasPermit: true, permitAmount: 30_000 }, 34_000],
  [{ ...house, floorArea: undefined }, ['Total floor area']],
  [{ ...thirty, item: 'low-carbon-change', addedDwellings: 2, addedCommonArea: 10 }, 170_000 + 69_000 + 110_000],
  [{ ...offices, otherMethod: 'other', otherAmount: 300_000 }, 300_000],
  [
    {
      ...offices,
      item: 'plan-change',
      otherMethod: 'other',
      otherAmount: 300_000,
      addedOtherArea: 9,
      addedOtherAmount: 1,
    },
    150_001,
  ],
  [{ ...offices, otherArea: 0 }, ['A number of dwellings or a floor area above zero']],
  [{ item: 'inspection', baseAmount: 50_000, isExtensionAlone: true, extensionArea: 300 }, 77_000],
  [{ item: 'inspection', baseAmount: 50_000, isExtensionAlone: false }, ['Addition for energy conformity (item 197)']],
  [{ item: 'conformity' }, ['Fee for the review']],
  [{ item: 'other', reviewAmount: 33_000 }, 33_000],
  [{ item: null }, ['Application']],
])('%o', (entries, expected) => {
  expect(price(entries)).toEqual(expected);
});

test('the dwellings are counted from the list, but not for a change', () => {
  const prices = ['low-carbon', 'low-carbon-change'].map((item) => {
    const draft = draftFor({ item });
    addDwelling(draft, 'prescriptive');
    addDwelling(draft, 'calculated');
    return priceOf(draft);
  });
  expect(prices).toEqual([69_000, ['Number of dwellings']]);
});

test('an amount that the office enters takes the place of a typed one', () => {
  const draft = draftFor({ ...offices, otherMethod: 'other', otherAmount: 1 });
  draft.set(draft.project.things.get(feesTable.id), { cell: entryFor(RATES.planOther, 5000).field }, { cell: 310_000 });
  expect(priceOf(draft)).toBe(310_000);
});

test('nothing is estimated until the reviewer asks', () => {
  const draft = draftFor({ ...house, isWanted: false });
  expect(resultsOf(draft, feesTopic)).toEqual([]);
  expect(Object.values(fee).filter((field) => factsOf(draft).shows(field))).toEqual([fee.isWanted]);
});
