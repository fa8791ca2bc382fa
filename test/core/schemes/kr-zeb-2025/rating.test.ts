import { describe, expect, test } from 'vitest';
import { airtightnessTests, testPoints, testSeries } from '../../../../core/review/airtightness/fields.ts';
import { building } from '../../../../core/review/building.ts';
import { testScope } from '../../../../core/review/dwelling-tests/fields.ts';
import { evaluate } from '../../../../core/review/evaluate.ts';
import { Trace } from '../../../../core/review/trace.ts';
import { zones } from '../../../../core/schemes/kr-zeb-2025/common/zones.ts';
import { krZeb2025 } from '../../../../core/schemes/kr-zeb-2025/index.ts';
import { BEMS_CHECKLISTS } from '../../../../core/schemes/kr-zeb-2025/rating/bems.ts';
import { fillRating } from '../../../../core/schemes/kr-zeb-2025/rating/build.ts';
import { setup } from '../../../../core/schemes/kr-zeb-2025/rating/fields.ts';
import { needN50 } from '../../../../core/schemes/kr-zeb-2025/rating/n50.ts';
import { describeValidity } from '../../../../core/schemes/kr-zeb-2025/rating/validity.ts';
import { typedSample } from '../../../../core/schemes/kr-zeb-2025/samples/typed.ts';
import { fillUse } from '../../../../core/schemes/kr-zeb-2025/use/build.ts';
import { draftOf, si, wordsOf } from '../support.ts';

function reviewed(figures = {}, edit = (_draft, _review) => {}) {
  const draft = draftOf();
  draft.set(draft.building, building, { name: 'House', address: 'Street' });
  const review = draft.addReview(krZeb2025.id);
  fillRating(draft, review, { use: 'non-residential', net: 89.3, onSite: 52.1, ...figures });
  edit(draft, review);
  const evaluation = evaluate(draft.project, krZeb2025);
  const result = (id) => evaluation.results.find((one) => one.id === id);
  return {
    ...evaluation,
    result,
    award: evaluation.award && si.text(evaluation.award),
    outcome: (id) => result(id)?.outcome,
    words: (id) => wordsOf(result(id), si),
  };
}

test('two typed figures make a certificate, and each result names the factor set', () => {
  const { certifiable, award, words } = reviewed();
  expect([certifiable, award]).toEqual([true, 'ZEB 4 · Preliminary certification']);
  expect(words('self-sufficiency')).toMatch(/ZEB 3 needs 32\.8 .* on site, or 54\.6 .*36\.85 %\nZEB 5/s);
  expect(words('grade-energy')).toMatch(/ZEB 3 needs 39\.4 /);
  expect(words('grade')).toContain('The grade rests on correction factors of 1');
  for (const id of ['primary-energy', 'self-sufficiency', 'grade-energy', 'grade', 'on-site-rate']) {
    expect(words(id)).toMatch(/Primary-energy factors: .*Operating rules/i);
  }
});

test('the sample is ZEB 4 by its rate, and its figures agree', () => {
  const { certifiable, award, results } = evaluate(draftOf(typedSample).project, krZeb2025);
  expect([certifiable, si.text(award)]).toEqual([true, 'ZEB 4 · Final certification']);
  const own = results.filter(({ code }) => /^Z\d/.test(code));
  expect(own.map(({ outcome }) => outcome)).toEqual(Array(11).fill('pass'));
});

test.each(['use', 'filedOn', 'net', 'onSite', 'offSite'])('without %s there is no certificate', (name) => {
  expect(reviewed({ [name]: null }).standing).toBe('open');
});

test.each([
  ['detached', 'ZEB 5'],
  ['multi-family', 'ZEB 5'],
  ['dormitory', 'ZEB 4'],
  ['non-residential', 'ZEB 4'],
])('%s is graded %s', (use, grade) => {
  expect(reviewed({ use, cooling: 'installed' }).award).toContain(grade);
});

test('dwellings without cooling are charged the typed standard cooling, once', () => {
  const house = { use: 'detached', net: 65, onSite: 5 };
  expect(reviewed(house).outcome('grade')).toBe('incomplete');
  expect(reviewed({ ...house, cooling: 'added' }).outcome('grade')).toBe('incomplete');
  expect(reviewed({ ...house, cooling: 'included', standardCooling: 5 }).award).toContain('ZEB 4');
  const added = reviewed({ ...house, total: 70, cooling: 'added', standardCooling: 5 });
  expect([added.award, added.certifiable]).toEqual([expect.stringContaining('ZEB 5'), true]);
});

test('ECO2’s energy for grading overrides the net figure on route 2 alone', () => {
  expect(reviewed({ gradeEnergy: 130 }).award).toContain('ZEB 5');
  expect(reviewed({ net: 300, gradeEnergy: 130 })).toMatchObject({ standing: 'failing', award: undefined });
});

test('relaxations count production on site only', () => {
  const { result } = reviewed({ net: null, total: 250, onSite: 40, offSite: 100 });
  expect([result('self-sufficiency').figure.value, result('on-site-rate').figure.value]).toEqual([52, 16]);
});

test('a net figure that fits no weight asks for the total, and one that leaves no total is named', () => {
  const atStep = { net: 82.1, onSite: 10, offSite: 10 };
  expect(reviewed(atStep).words('grade')).toContain('leaves the off-site weight open');
  expect(reviewed({ ...atStep, total: 100 }).certifiable).toBe(true);
  expect(reviewed({ net: -52.1 }).words('grade')).toContain('more than zero');
});

test.each([
  ['3', 'fail'],
  ['4', 'pass'],
  ['5', 'pass'],
])('a claim of grade %s stands beside ours as a %s, and does not block', (claimedGrade, expected) => {
  const { outcome, words, certifiable } = reviewed({ claimedGrade });
  expect([outcome('claimed-grade'), certifiable]).toEqual([expected, true]);
  expect(words('claimed-grade')).toContain(`Applied for: ZEB ${claimedGrade}. Found: ZEB 4.`);
});

describe('the submitted figures', () => {
  const uses = [
    { service: 'heating', area: 500, fuel: 10_000, districtHeat: 25_000 },
    { service: 'cooling', area: 250, districtCooling: 5000 },
    { service: 'hot-water', fuel: 0 },
    { service: 'lighting', area: 1000, electricity: 20_000 },
    { service: 'ventilation', area: 550, electricity: 1852 },
  ];
  const byUse = { net: null, uses, usesAre: 'gross' };
  const withRow = (at, row) => reviewed({ ...byUse, uses: uses.with(at, row) });

  test('by use are each divided by their own area', () => {
    expect(reviewed(byUse).result('primary-energy').figure.value).toBe(89.3);
    expect(reviewed({ ...byUse, usesAre: 'net' }).result('primary-energy').figure.value).toBe(141.4);
  });

  test('are corrected by the zones’ profiles only when the reviewer asks for it', () => {
    const withZones = (figures) =>
      reviewed({ ...byUse, ...figures }, (draft) => {
        fillUse(draft, draft.add(zones, { area: 500 }), 'classroom', 8);
        fillUse(draft, draft.add(zones, { area: 500 }), 'toilet', 0);
      }).result('grade-energy').figure.value;
    expect(withZones({})).toBe(89.3);
    // The toilet halves the factor's excess for heating, cooling and ventilation, and has no lighting to count.
    expect(withZones({ correctsByZones: true })).toBeCloseTo(86.4 * 1.482 + 55 * 1.875 - 52.1, 9);
    expect(withZones({ correctsByZones: true, gradeEnergy: 70 })).toBe(70);
    expect(reviewed(byUse, (draft) => draft.add(zones)).certifiable).toBe(true);
  });

  test.each([
    ['a use without a row', () => reviewed({ ...byUse, uses: uses.slice(1) }), 'for: Heating'],
    ['a use twice', () => reviewed({ ...byUse, uses: [...uses, uses[0]] }), 'no other row'],
    ['an empty row', () => withRow(2, { service: 'hot-water' }), 'Row 3, Delivered energy, or 0'],
    ['energy without an area', () => withRow(2, { service: 'hot-water', area: 0, fuel: 1 }), 'area above zero'],
    ['a negative total', () => withRow(2, { service: 'hot-water', area: 1, fuel: -1 }), 'not negative'],
    ['no word on production', () => reviewed({ ...byUse, usesAre: null }), 'The results by use are'],
  ])('with %s give no grade', (_name, review, gap) => {
    expect(review().outcome('grade')).toBe('incomplete');
    expect(review().words('grade')).toContain(gap);
  });

  test.each([
    [{}, 'not-applicable'],
    [{ total: 141.9 }, 'pass'],
    [{ total: 141.91 }, 'fail'],
    [{ total: 140.89 }, 'fail'],
    [{ ...byUse, net: 89.3, total: 141.4 }, 'pass'],
    [{ ...byUse, net: 88.7 }, 'fail'],
    [{ ...byUse, net: 89.3, evaluatedArea: 999 }, 'fail'],
    [{ statedRate: 36.85 }, 'pass'],
    [{ statedRate: 58.34 }, 'fail'],
    [{ net: 89.9, total: 142.1 }, 'needs-decision'],
    [{ net: 120, onSite: 80, statedRate: 39.98 }, 'needs-decision'],
  ])('case %# agrees, or does not', (figures, expected) => {
    const { outcome, certifiable, award } = reviewed(figures);
    const isSound = expected === 'pass' || expected === 'not-applicable';
    expect([outcome('agreement'), certifiable, award !== undefined]).toEqual([expected, isSound, isSound]);
  });
});

describe('BEMS', () => {
  const { items } = BEMS_CHECKLISTS[0].sections[0];
  const installationLast = (a, b) => Number(a.id === 'installation') - Number(b.id === 'installation');
  const marked = (count, state) =>
    reviewed({}, (draft, review) =>
      items
        .toSorted(installationLast)
        .slice(0, count)
        .forEach((item) => draft.answer(review, item, state)),
    );

  test.each([
    [12, 'not-applicable', 'pass'],
    [13, 'not-applicable', 'fail'],
    [1, 'must-correct', 'fail'],
  ])('with %d items %s is a %s', (count, state, expected) => {
    const { outcome, certifiable } = marked(count, state);
    expect([outcome('bems'), outcome('grade'), certifiable]).toEqual([expected, expected, expected === 'pass']);
  });

  test('as planned does not count as installed', () => {
    const { outcome, award } = reviewed({}, (draft, review) => draft.set(review, setup, { stage: 'final' }));
    expect([outcome('bems'), outcome('grade'), award]).toEqual(['incomplete', 'incomplete', undefined]);
  });
});

test.each([
  [{ filedOn: '2025-01-01', edition: 'earlier' }, 'certifiable'],
  [{ filedOn: '2024-12-31' }, 'open'],
  [{ filedOn: '2024-12-31', edition: 'current' }, 'certifiable'],
  [{ filedOn: '2024-12-31', edition: 'earlier' }, 'failing'],
  [{ approvedOn: '2026-05-01' }, 'failing'],
  [{ approvedOn: '2026-05-01', stage: 'final' }, 'certifiable'],
])('an application with %j is %s', (figures, standing) => {
  expect(reviewed(figures).standing).toBe(standing);
});

test.each([
  ['2026-03-05', '2036-03-04'],
  ['2026-01-01', '2035-12-31'],
  ['2028-02-29', '2038-02-28'],
])('a final certificate of %s lasts until %s', (issuedOn, day) => {
  expect(describeValidity(reviewed({ stage: 'final' }).facts, issuedOn).params.day).toEqual({ day });
});

describe('n50', () => {
  const tested = (tests, figures = {}) =>
    reviewed({ stage: 'final', n50: 1.5, ...figures }, (draft) => {
      for (const one of tests) {
        const thing = draft.add(airtightnessTests, { purpose: 'final', date: '2026-06-01', ...one });
        draft.set(thing, testScope, one);
      }
    });
  const BY_READINGS = {
    purpose: 'final',
    method: 'iso-9972',
    fit: 'unweighted',
    readings: 'flow',
    pressures: 'raw',
    flows: 'nominal',
    volume: 500,
  };
  const later = '2026-06-02';

  test.each([
    [[], 'not-applicable', undefined],
    [[{ reportedN50: 1.5 }], 'pass', 1.5],
    [[{ reportedN50: 1.501 }], 'fail', 1.501],
    [[{ reportedN50: 3, purpose: 'interim' }], 'not-applicable', undefined],
    [[{ reportedN50: 3, purpose: null }], 'fail', 3],
    [[{ reportedN50: 3 }, { reportedN50: 1, date: later }], 'pass', 1],
    [[{ reportedN50: 3 }, { reportedN50: 1 }], 'fail', 3],
    [[{ reportedN50: 3 }, { date: later }], 'fail', 3],
    [[{ reportedN50: 1 }, { date: later }], 'needs-decision', 1],
    [[{ reportedN50: 1, taping: 'taped' }], 'needs-decision', 1],
    [
      [
        { reportedN50: 2, covers: 'dwelling' },
        { reportedN50: 1, covers: 'dwelling', date: later },
      ],
      'fail',
      2,
    ],
    [[{ reportedN50: 2, covers: 'dwelling' }, { reportedN50: 1 }], 'pass', 1],
  ])('of %j is a %s', (tests, expected, n50) => {
    const { outcome, facts } = tested(tests);
    expect([outcome('n50'), needN50(Trace.quiet(facts))]).toEqual([expected, n50]);
  });

  test('comes from a test’s readings, not from its report, and never from an invalid test', () => {
    const read = (pressures) =>
      reviewed({ stage: 'final', n50: 1.5 }, (draft) => {
        const thing = draft.add(airtightnessTests, { ...BY_READINGS, reportedN50: 1 });
        const conditions = { indoorC: 20, outdoorC: 20, baselineBeforePa: 0, baselineAfterPa: 0 };
        const run = draft.add(testSeries, { direction: 'depressurisation', ...conditions }, thing);
        for (const pa of pressures) draft.add(testPoints, { buildingPa: -pa, flow: 1000 * (pa / 50) ** 0.65 }, run);
      });
    const { outcome, facts } = read([70, 62, 54, 46, 38, 30, 22, 15, 10]);
    expect([outcome('n50'), needN50(Trace.quiet(facts))]).toEqual(['fail', expect.closeTo(2, 2)]);
    expect(read([12, 11, 10]).outcome('n50')).toBe('needs-decision');
  });

  test('blocks at the final stage only, and needs the model’s', () => {
    expect(tested([{ reportedN50: 2 }])).toMatchObject({ standing: 'failing', award: undefined });
    expect(tested([{ reportedN50: 2 }], { stage: 'preliminary' }).certifiable).toBe(true);
    expect(tested([{ reportedN50: 1 }], { n50: null }).standing).toBe('open');
  });
});

test.each([
  [true, 'pass'],
  [false, 'fail'],
  [null, 'incomplete'],
])('a final certificate whose results are as built: %s', (areAsBuilt, outcome) => {
  const { results, certifiable } = evaluate(reviewed({ stage: 'final', areAsBuilt }).facts.project, krZeb2025);
  expect([results.find(({ id }) => id === 'as-built').outcome, certifiable]).toEqual([outcome, areAsBuilt === true]);
});
