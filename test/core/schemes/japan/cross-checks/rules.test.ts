import { describe, expect, test } from 'vitest';
import { SCHEMES } from '../../../../../core/schemes/index.ts';
import {
  airtightnessTests,
  point,
  test as testFields,
  testPoints,
} from '../../../../../core/review/airtightness/fields.ts';
import { dwellings } from '../../../../../core/review/building.ts';
import { itemGroups } from '../../../../../core/review/checklist.ts';
import { site } from '../../../../../core/schemes/japan/common/fields.ts';
import { crossChecklist } from '../../../../../core/schemes/japan/cross-checks/checklist.ts';
import {
  declarations,
  drawnArea,
  otherPrintouts,
  printed,
} from '../../../../../core/schemes/japan/cross-checks/fields.ts';
import { PRODUCTS } from '../../../../../core/schemes/japan/cross-checks/products.ts';
import { dwellingEnergy } from '../../../../../core/schemes/japan/energy/fields.ts';
import { dwellingEnvelope } from '../../../../../core/schemes/japan/envelope/fields.ts';
import { windowTypes } from '../../../../../core/schemes/japan/envelope/products/fields.ts';
import {
  blank,
  decide,
  evaluated,
  house,
  listed,
  mixed,
  outcomeOf,
  resultOf,
  set,
  textOf,
} from '../low-carbon/support.ts';

const itemsOf = (draft) =>
  itemGroups(crossChecklist, evaluated(draft).facts).flatMap(({ items }) => items.map(({ id }) => id));

test.each([
  [{ region: '5' }, 'region', 'fail'],
  [{ nonLiving: 41.4 }, 'rooms', 'fail'],
  [{ nonLiving: 41.42 }, 'rooms', 'fail'],
  [{ mainRooms: 0.1, otherRooms: 0.2, nonLiving: 0, floorArea: 0.3 }, 'rooms', 'pass'],
  [{ nonLiving: null }, 'rooms', 'incomplete'],
  [{ floorArea: 116.78 }, 'floor', 'needs-decision'],
  [{ ua: 0.57 }, 'envelope', 'fail'],
  [{ ua: 0.59 }, 'envelope', 'needs-decision'],
  [{ etaAc: 1.7 }, 'envelope', 'fail'],
  [{ etaAc: 1.9 }, 'envelope', 'needs-decision'],
  [{ etaAh: 3 }, 'envelope', 'fail'],
  [{ etaAh: 2.8 }, 'envelope', 'needs-decision'],
  [{ area: 301.19 }, 'envelope', 'needs-decision'],
  [{ area: 301.21, ua: 0.57 }, 'envelope', 'fail'],
])('a printout with %j: %s is %s', (entries, check, outcome) => {
  expect(outcomeOf(house(), `jp-cross-${check}`)).toBe('pass');
  expect(outcomeOf(set(house(), printed, entries), `jp-cross-${check}`)).toBe(outcome);
});

test('a house’s own floor area replaces the building’s', () => {
  const draft = set(house(), site, { floorArea: 131 });
  expect(textOf(draft, 'jp-cross-floor')).toContain('116.77 m² and the drawings 131.00 m²');
  expect(outcomeOf(set(draft, { drawnArea }, { drawnArea: 116.77 }), 'jp-cross-floor')).toBe('pass');
});

test('a figure that the sheet lacks is asked for', () => {
  expect(outcomeOf(set(house(), dwellingEnvelope, { etaAh: null }), 'jp-cross-envelope')).toBe('incomplete');
});

test('whatever is not typed has to be ticked', () => {
  expect(itemsOf(house())).not.toEqual(expect.arrayContaining([expect.stringMatching(/^(region|areas|indices)$/)]));
  for (const name of Object.keys(printed)) {
    expect(evaluated(set(house(), printed, { [name]: null })).certifiable).toBe(false);
  }
  const draft = set(house(), printed, blank(printed));
  expect(itemsOf(draft)).toEqual(expect.arrayContaining(['region', 'areas', 'indices']));
  expect(evaluated(draft).results.filter(({ code }) => code.startsWith('X'))).toEqual([]);
});

test('a wholly prescriptive house has no printout to check', () => {
  const draft = set(set(house(), printed, { region: '1' }), dwellingEnergy, { route: 'induction-prescriptive' });
  set(draft, dwellingEnvelope, { route: 'induction-prescriptive' });
  expect(itemsOf(draft)).toEqual(['site', 'method', 'declared', 'products']);
  expect(outcomeOf(draft, 'jp-cross-region')).toBeUndefined();
});

test('a declaration is recorded, and never passes', () => {
  const draft = set(house(), { declarations }, { declarations: 'Snow lies 1.2 m deep' });
  expect(outcomeOf(draft, 'jp-declared')).toBe('not-applicable');
  expect(textOf(draft, 'jp-declared')).toContain('not verified: Snow lies 1.2 m deep');
});

describe('a mixed building', () => {
  test('is compared with its take-off', () => {
    expect(outcomeOf(set(mixed(), printed, { area: 241, ua: 0.58 }), 'jp-cross-envelope')).toBe('pass');
    expect(outcomeOf(set(mixed(), printed, { ua: 0.41 }), 'jp-cross-envelope')).toBe('fail');
  });

  test('has the region of its other printouts checked', () => {
    const draft = set(mixed(), otherPrintouts, { useRegion: '7' });
    expect([outcomeOf(draft, 'jp-cross-common-region'), outcomeOf(draft, 'jp-cross-use-region')]).toEqual([
      'pass',
      'fail',
    ]);
  });

  test('cannot be smaller than its parts', () => {
    const outcomes = [670, 669.99].map((floorArea) => outcomeOf(set(mixed(), site, { floorArea }), 'jp-cross-total'));
    expect(outcomes).toEqual(['pass', 'needs-decision']);
  });

  test('needs evidence for each window type', () => {
    const draft = mixed();
    set(draft, { evidence: PRODUCTS[0].evidence }, { evidence: null }, listed(draft, windowTypes)[1]);
    expect(outcomeOf(draft, 'jp-cross-windows')).toBe('incomplete');
    expect(textOf(draft, 'jp-cross-windows')).toContain('妻側住戸 内窓, Evidence');
  });

  test('with 300 flats has as many results and items, and a decision covers each flat as it was', () => {
    const draft = mixed();
    const before = [evaluated(draft).results.length + 1, itemsOf(draft).length];
    const flats = Array.from({ length: 294 }, (_, at) => draft.add(dwellings, { name: `F${at}` }));
    for (const flat of flats) {
      draft.set(flat, printed, { region: '6', mainRooms: 20, otherRooms: 30, nonLiving: 20, floorArea: 70, ua: 0.6 });
      draft.set(flat, dwellingEnvelope, { route: 'calculated', ua: 0.58, etaAc: 1.5 });
    }
    expect([evaluated(draft).results.length, itemsOf(draft).length]).toEqual(before);
    expect(resultOf(draft, 'jp-cross-envelope').steps.length).toBeLessThan(10);
    decide(draft, 'jp-cross-envelope');
    expect(outcomeOf(draft, 'jp-cross-envelope')).toBe('pass');
    draft.set(flats[200], printed, { ua: 0.61 });
    expect(outcomeOf(draft, 'jp-cross-envelope')).toBe('needs-decision');
  });
});

describe('the C value', () => {
  const tested = (entries) => {
    const draft = house();
    return set(draft, testFields, entries, listed(draft, airtightnessTests)[0]);
  };

  test.each([
    [{ wind: 3 }, 'C = 0.6 cm²/m², from a valid test'],
    [{ wind: 3.1 }, 'Wind speed is 3.1 m/s'],
    [{ floorArea: 10 }, 'C = 7.0 cm²/m²'],
    [{ floorArea: null }, 'Floor area'],
    [{ method: 'iso-9972' }, 'recalculated to JIS A 2201'],
  ])('with %j it reads “%s”, and decides nothing', (entries, words) => {
    const draft = tested(entries);
    expect(textOf(draft, 'jp-c-value')).toContain(words);
    expect(['pass', 'fail']).not.toContain(outcomeOf(draft, 'jp-c-value'));
    expect(evaluated(draft).certifiable).toBe(true);
  });

  test('says so when the test is not valid', () => {
    const draft = house();
    const reading = [...draft.project.things.values()].find(({ kind }) => kind === testPoints.kind);
    set(draft, point, { flow: 220 }, reading);
    expect(textOf(draft, 'jp-c-value')).toContain('from a test that is not valid');
    expect(evaluated(draft).certifiable).toBe(true);
  });

  test('is left out where there is no test', () => {
    expect(resultOf(mixed(), 'jp-c-value')).toBeUndefined();
  });
});

test.each(['jp-compliance', 'jp-bels', 'jp-low-carbon'])('%s has the cross-checks, and tests to JIS A 2201', (id) => {
  const scheme = SCHEMES.find((one) => one.id === id);
  expect(scheme.checklists.map((one) => one.id)).toContain(crossChecklist.id);
  expect([scheme.testMethod, ...scheme.airtightnessRuleIds]).toEqual(['jis-a-2201', 'jp-c-value']);
});
