import { describe, expect, test } from 'vitest';
import { building, dwellings } from '../../../../../core/review/building.ts';
import { setCell } from '../../../../../core/review/changes.ts';
import { evaluate } from '../../../../../core/review/evaluate.ts';
import { confirmTable } from '../../../../../core/review/office-tables/write.ts';
import { listOf, PLACE } from '../../../../../core/review/project.ts';
import { energyCalculation } from '../../../../../core/schemes/japan/bels/calculation.ts';
import { gasKind, property, renewables, secondary } from '../../../../../core/schemes/japan/bels/fields.ts';
import { jpBels } from '../../../../../core/schemes/japan/bels/index.ts';
import { CALORIFIC_VALUES, pricesTable } from '../../../../../core/schemes/japan/bels/prices.ts';
import { blockSample, houseSample } from '../../../../../core/schemes/japan/bels/samples.ts';
import { site } from '../../../../../core/schemes/japan/common/fields.ts';
import { fillBlockEnergy, fillCommonEnergy, PUBLISHED_HOUSE } from '../../../../../core/schemes/japan/energy/build.ts';
import { dwellingEnergy, energy, partModel, use, useModel } from '../../../../../core/schemes/japan/energy/fields.ts';
import {
  addPrescriptiveEnvelope,
  addPrescriptiveEquipment,
} from '../../../../../core/schemes/japan/prescriptive/build.ts';
import { equipment } from '../../../../../core/schemes/japan/prescriptive/fields.ts';
import { draftOf, si, wordsOf } from '../../support.ts';
import { caseOf, inShort, printout } from './support.ts';

const calc = (given) => energyCalculation.run(energyCalculation.input.parse(given));
const calcOf = (unit, { standard, design, other, pvOwnUse, pvGenerated }, more = {}) =>
  calc({
    unit,
    envelopeGrade: 5,
    standardMj: standard,
    designMj: design,
    otherMj: other,
    pvOwnUseMj: pvOwnUse,
    pvGeneratedMj: pvGenerated,
    ...more,
  });

function house(typed, envelope?) {
  const one = caseOf('house', 'house');
  return { ...one, row: one.home(typed, envelope) };
}

describe('the worked examples', () => {
  test('P1, in a project and on the command line', () => {
    const rating = house(PUBLISHED_HOUSE, { ua: 0.58, etaAc: 1.8 }).rating();
    expect(inShort(rating)).toEqual([[25, 51, 97], 3, 3, true, 'Nearly ZEH']);
    expect(rating.energy).toEqual([
      { standard: 'compliance', designGj: 49.5, limitGj: 79.9, isMet: true },
      { standard: 'induction', designGj: 65.1, limitGj: 68.1, isMet: true },
    ]);
    expect(calcOf('house', { ...PUBLISHED_HOUSE, standard: 58740, design: 43972 })).toEqual({
      designGj: 49.5,
      limitGj: 79.9,
      bei: 0.49,
      meetsCompliance: true,
      inductionDesignGj: 65.1,
      inductionLimitGj: 68.1,
      inductionBei: 0.75,
      meetsInduction: true,
      ratesPercent: rating.rates,
      stars: rating.stars,
      meetsZehLevel: true,
      mark: 'Nearly ZEH',
    });
  });

  test.each([
    [[54, 43.2], [20, 20, 20], 3, 0, true, undefined],
    [[60, 48.1], [19, 19, 19], 2, 0, false, undefined],
    [[60, 60], [0, 0, 0], 1, 0, false, undefined],
    [[60, 60.1], [-1, -1, -1], 0, 0, false, undefined],
    [[60, 27], [55, 55, 55], 4, 0, true, undefined],
    [[60, 48, 33, 0.1], [20, 45, 99], 3, 2, true, 'Nearly ZEH'],
    [[60, 48, 33, 0], [20, 45, 100], 3, 2, true, 'ZEH'],
    [[60, 42, 30.1, 15.1], [30, 49, 74], 4, 1, true, undefined],
  ])('table B, a house with %j', (figures, ...expected) => {
    const one = house(printout(...figures));
    expect(inShort(one.rating())).toEqual(expected);
    expect(one.evaluated().certifiable).toBe(true);
    const { ratesPercent, stars, meetsZehLevel, mark } = calcOf('house', printout(...figures));
    expect([Object.values(ratesPercent), stars.plain, stars.highlighted, meetsZehLevel, mark ?? undefined]).toEqual(
      expected,
    );
  });

  test('table B, a snow site, a flat and offices', () => {
    const snowy = house(printout(54, 43.2));
    snowy.set({ eligibleSite: 'snow' });
    expect(snowy.result('mark')).toMatch(/ZEH Oriented.*heavy-snow site.*declared, not verified/s);
    expect(calcOf('dwelling', printout(60, 42, 30.1, 15.1)).mark).toBe('ZEH Ready');

    const solar = caseOf('non-residential', 'building');
    solar.use('office', printout(1000, 500, 480, 250));
    expect(inShort(solar.rating())).toEqual([[50, 52, 75], 6, 0, true, 'Nearly ZEB']);
    const large = caseOf('non-residential', 'building');
    large.use('office', printout(1000, 500.1), 12_000);
    expect(large.rating().mark).toBeUndefined();
    large.set({ isLarge: true, technologies: 'Natural ventilation' });
    expect(inShort(large.rating())).toEqual([[49, 49, 49], 5, 0, true, 'ZEB Oriented']);
    expect(large.evaluated().certifiable).toBe(true);
  });

  test('P3: a block, and the block with an office', () => {
    const build = (kind, unit) => {
      const one = caseOf(kind, unit);
      for (let at = 0; at < 6; at += 1)
        one.home({
          ...(at < 4 ? { standard: 40010, design: 31020 } : { standard: 44050, design: 37010 }),
          other: 16480,
        });
      fillCommonEnergy(one.draft, { standard: 30000, design: 21000, other: 0 });
      one.use('office', { standard: 100_000, design: 62_000, other: 20_000 }, 250);
      return one;
    };
    expect(inShort(build('block', 'block').rating())).toEqual([[21, 21, 21], 3, 0, true, 'ZEH-M Oriented']);
    expect(build('mixed', 'residential-part').rating().mark.name).toBe('ZEH-M Oriented');
    expect(si.text(build('block', 'dwellings').evaluated().award)).toBe('BELS: 6 dwellings, 2 to 3 stars');
    const whole = build('mixed', 'building').rating();
    expect(inShort(whole)).toEqual([[25, 25, 25], 3, 0, undefined, undefined]);
    expect(whole.energy.at(-1)).toEqual({ standard: 'induction', designGj: 400, limitGj: 401.6, isMet: true });
    expect(whole.overall).toEqual({ compliance: true, induction: undefined });
  });
});

describe('homes', () => {
  test.each([
    [0.6, 2.8, true],
    [0.61, 2.8, false],
    [0.6, 2.9, false],
  ])('UA %d and ηAC %d', (ua, etaAc, isMet) => {
    const { level, mark, overall } = house(printout(60, 48, 33, 0), { ua, etaAc }).rating();
    expect([level.isMet, mark !== undefined, overall.induction]).toEqual([isMet, isMet, isMet]);
  });

  test('ZEH-M needs the common parts, and a block has its worst grade', () => {
    const one = caseOf('block', 'block');
    one.home(printout(60, 40), { ua: 0.26, etaAc: 2.5 });
    one.home(printout(60, 40), { ua: 0.46, etaAc: 1 });
    fillCommonEnergy(one.draft, 'not-rated');
    expect(one.rating()).toMatchObject({ mark: undefined, envelope: { grade: 6, ua: 0.46, etaAc: 2.5 } });
    fillCommonEnergy(one.draft, 'none');
    expect(one.rating().mark.name).toBe('ZEH-M Oriented');
  });

  test('a block typed as one earns its mark, and has no batch', () => {
    const one = caseOf('block', 'block');
    one.home();
    fillBlockEnergy(one.draft, printout(600, 400));
    const { facts } = one.evaluated();
    expect([one.rating().mark.name, jpBels.documents.filter((document) => facts.shows(document)).length]).toEqual([
      'ZEH-M Oriented',
      2,
    ]);
  });

  test('one dwelling waits for no other part, and a shop-house’s has a house’s marks', () => {
    const one = caseOf('mixed', 'dwelling');
    const home = one.home(printout(60, 42, 30.1, 15.1));
    const other = one.draft.add(dwellings);
    one.set({ dwelling: home.id });
    expect(one.rating()).toBeUndefined();
    one.draft.set(one.draft.building, property, { isShopHouse: false });
    expect(one.evaluated().blockers).toEqual([]);
    expect(si.text(one.evaluated().award)).toBe('BELS: 5 stars, ZEH Ready (Dwelling: Dwelling 1)');
    one.draft.set(one.draft.building, property, { isShopHouse: true });
    expect(one.result('stars')).toMatch(/^fail.*has one dwelling/s);
    one.draft.changes.push(setCell(other, PLACE, null));
    expect(inShort(one.rating()).slice(1)).toEqual([4, 1, true, undefined]);
    one.draft.changes.push(setCell(home, PLACE, null));
    expect(one.result('stars')).toMatch(/^incomplete.*Dwelling to rate/s);
  });

  function prescriptive(level, kind = 'house', unit = 'house') {
    const one = caseOf(kind, unit);
    const route = level === 'induction' ? 'induction-prescriptive' : 'prescriptive';
    one.draft.set(one.home(undefined, kind === 'house' ? { route } : undefined), dwellingEnergy, { route });
    one.draft.set(one.draft.building, site, { structure: 'post-and-beam' });
    one.draft.set(one.draft.building, renewables, { solarPower: 'surplus' });
    addPrescriptiveEnvelope(one.draft, level);
    addPrescriptiveEquipment(one.draft, level);
    one.set({ eligibleSite: 'narrow' });
    return one;
  }

  test.each([
    ['compliance', 4, [[0, 0, 0], 1, 0, false, undefined]],
    ['induction', 5, [[20, 20, 20], 3, 0, true, 'ZEH Oriented']],
  ])('the %s prescriptive standard', (level, grade, expected) => {
    const rating = prescriptive(level).rating();
    expect([rating.envelope.grade, inShort(rating), rating.energy[0].designGj]).toEqual([grade, expected, undefined]);
  });

  test('a prescriptive standard that is missed, or stands beside rated common parts, gives no rating', () => {
    const missed = prescriptive('induction');
    missed.draft.set(listOf(missed.draft.project, equipment.kind)[0], equipment.fields, { finding: 'compliance' });
    expect(missed.result('stars')).toMatch(/^fail.*equipment misses/s);
    const block = prescriptive('induction', 'block', 'block');
    block.home(printout(60, 30, 20));
    fillCommonEnergy(block.draft, 'none');
    expect(inShort(block.rating())).toEqual([[20, 20, 20], 3, 0, true, 'ZEH-M Oriented']);
    expect(block.result('stars')).toContain('the rates of the worst');
    fillCommonEnergy(block.draft, printout(30, 10));
    expect(block.result('stars')).toMatch(/^fail.*has to be calculated/s);
  });
});

describe('non-residential units', () => {
  test.each([
    ['office', 600, true],
    ['office', 600.1, false],
    ['hotel', 700, true],
    ['hotel', 700.1, false],
  ])('the ZEB level of %s at %d of 1000', (category, z, isMet) => {
    const one = caseOf('non-residential', 'building');
    one.use(category, printout(1000, z));
    one.set({ isLarge: true, technologies: 'Some' });
    expect([one.rating().level.isMet, one.rating().mark !== undefined]).toEqual([isMet, isMet]);
  });

  test.each([
    [750, true],
    [750.1, false],
  ])('several uses reach the level by their sum, but not ZEB Oriented (%d)', (z, isMet) => {
    const one = caseOf('non-residential', 'building');
    one.use('office', printout(1000, 550));
    one.use('hotel', printout(1000, z));
    one.set({ isLarge: true, technologies: 'Some' });
    expect([one.rating().level.isMet, one.rating().mark]).toEqual([isMet, undefined]);
  });

  test.each([
    [1100, 'ZEB Ready'],
    [1100.1, undefined],
  ])('one use needs 20 %% over the whole part (%d)', (z, mark) => {
    const one = caseOf('non-residential', 'use');
    one.set({ ratedUse: one.use('office', printout(1000, 500)).id, isWholePartLarge: true });
    one.use('store', printout(1000, z));
    expect([one.rating().stars.plain, one.rating().mark?.name]).toEqual([6, mark]);
  });

  test('a tenant has stars and no mark, and waits for no dwelling', () => {
    const one = caseOf('mixed', 'tenant');
    one.use('store', printout(1000, 400));
    one.set({ partName: 'Shop A', isPartAlone: true });
    expect(one.evaluated().blockers).toEqual([]);
    expect(si.text(one.evaluated().award)).toBe('BELS: 6 stars (One tenant only: Shop A)');
    one.set({ isPartAlone: false });
    expect(one.result('stars')).toMatch(/^fail.*a calculation of its own/s);
  });

  test.each([
    [480, true],
    [481, false],
  ])('the induction verdict needs the BPI (%d of 480)', (designPal, isMet) => {
    const one = caseOf('non-residential', 'building');
    one.draft.set(one.use('office', printout(1000, 600)), use, { designPal, standardPal: 480 });
    expect(one.rating().overall).toEqual({ compliance: true, induction: isMet });
  });

  test('the model method gives rates from BEIm, and verdicts without GJ', () => {
    const one = caseOf('non-residential', 'building');
    const rows = [one.use('office'), one.use('store')];
    const set = (entries) => one.draft.set(one.draft.building, { ...partModel, ...energy, ...renewables }, entries);
    set({
      solarPower: 'surplus',
      beimWithoutPv: 0.57,
      beim: 0.5,
      meetsBase: true,
      meetsLarge: true,
      meetsInduction: true,
      bpim: 0.9,
    });
    expect(one.result('stars')).toMatch(/^incomplete.*BEIm with sold/s);
    set({ beimAllPv: 0.51 });
    expect(one.result('stars')).toMatch(/^incomplete.*do not rise/s);
    set({ beimAllPv: 0.45 });
    expect(inShort(one.rating())).toEqual([[43, 50, 55], 5, 1, true, undefined]);
    expect(one.rating().energy.map(({ designGj, isMet }) => [designGj, isMet])).toEqual(
      Array(3).fill([undefined, true]),
    );
    one.set({ isLarge: true, technologies: 'Some' });
    expect(one.rating()).toBeUndefined();
    for (const row of rows) one.draft.set(row, useModel, { beimWithoutPv: 0.57, beim: 0.5, beimAllPv: 0.45 });
    expect(one.rating().mark.name).toBe('ZEB Oriented');
  });
});

test.each([
  [{ unit: 'block' }, {}, /only these evaluation units: House/],
  [{ eligibleSite: 'narrow' }, { storeys: 1 }, /one storey/],
  [{}, { solarPower: 'none' }, /said to have none/],
  [{}, { solarPower: 'all' }, /said to be sold/],
])('%j with %j is refused', (ofReview, ofBuilding, why) => {
  const one = house(PUBLISHED_HOUSE);
  one.set(ofReview);
  one.draft.set(one.draft.building, { ...building, ...renewables }, ofBuilding);
  expect(one.result('stars')).toMatch(why);
  expect(one.evaluated()).toMatchObject({ standing: 'failing', award: undefined });
});

test('the utility cost is unverified until the office confirms its prices', () => {
  const { draft, row, set, result } = house(PUBLISHED_HOUSE);
  set({ showsCost: true });
  draft.set(row, secondary, { electricity: 2933, gas: 20702, kerosene: 0 });
  expect(result('cost')).toMatch(/^incomplete.*Kind of gas/s);
  draft.set(draft.building, { gasKind }, { gasKind: 'city-gas' });
  expect(result('cost')).toMatch(/^pass.*About ¥151,000 a year.*150,958.*Unit prices unverified/s);
  confirmTable(draft, pricesTable, {
    by: 'Ada',
    at: '2026-04-01T09:00:00.000Z',
    document: 'Guideline',
    version: '2024',
  });
  draft.set(draft.building, { gasKind }, { gasKind: 'lpg' });
  draft.set(row, secondary, { kerosene: 3700 });
  expect(result('cost')).toMatch(/¥235,000.*Confirmed by Ada/s);
  expect(result('cost')).not.toContain('unverified');
  draft.set(
    { id: pricesTable.id, kind: 'office-table' },
    { heat: CALORIFIC_VALUES.lpg.entries.value.field },
    { heat: 0 },
  );
  expect(result('cost')).toMatch(/^incomplete.*above zero/s);
});

test('the command line refuses what cannot be', () => {
  expect(() => calcOf('house', { ...printout(60, 40), pvOwnUse: 2, pvGenerated: 1 })).toThrow('ownUse');
  expect(() => calcOf('house', printout(0, 40))).toThrow('standardMj');
  expect(calcOf('house', printout(60, 48), { envelopeGrade: 4 })).toMatchObject({
    meetsCompliance: true,
    meetsInduction: false,
  });
});

test('both samples are certifiable, and the block counts its dwellings’ ratings', () => {
  const [first, second] = [houseSample, blockSample].map((sample) => evaluate(draftOf(sample).project, jpBels));
  expect([first, second].map(({ certifiable, award }) => certifiable && si.text(award))).toEqual([
    'BELS: 6 stars, Nearly ZEH',
    'BELS: 4 stars, ZEH-M Oriented',
  ]);
  expect(
    wordsOf(
      second.results.find(({ id }) => id === 'jp-bels-dwellings'),
      si,
    ),
  ).toMatch(/12 dwellings, 3 to 6 stars.*ZEH Oriented\n8\n/s);
});
