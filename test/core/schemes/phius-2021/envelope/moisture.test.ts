import { describe, expect, test } from 'vitest';
import { measure } from '../../../../../core/base/quantity.ts';
import { floors, roofs, walls } from '../../../../../core/schemes/phius-2021/envelope/moisture/fields.ts';
import { CLIMATE_ZONES } from '../../../../../core/schemes/phius-2021/method/climate-zones.ts';
import { climate, systems } from '../../../../../core/schemes/phius-2021/site-facts.ts';
import { us, wordsOf } from '../../support.ts';
import { expectNear, gaps, hasNote, reviewOf } from './support.ts';

const JUST = 0.001;
const WALL_RULES = { cavity: 'cavity-walls', hybrid: 'hybrid-walls' };
const ROOF_RULES = { hybrid: 'hybrid-roofs', compact: 'vented-roofs', attic: 'vented-roofs' };

const withRow = (list, climateZone, row) =>
  reviewOf()
    .set(climate, { climateZone })
    .rows(list, { name: 'A', route: 'appendix-b', ...row });
const wall = (zone, row) => withRow(walls, zone, row).result(WALL_RULES[row.kind] ?? 'other-walls');
const roof = (zone, row) => withRow(roofs, zone, row).result(ROOF_RULES[row.kind] ?? 'other-roofs');
const floor = (zone, row) => withRow(floors, zone, row).result('floors');

/** True for a pass and false for a miss, which has to ask for another route and for nothing else. */
function meetsAppendix(result) {
  if (result.outcome === 'pass') return true;
  expect(result.outcome).toBe('incomplete');
  expect(gaps(result)).toEqual(['route']);
  expect(us.text(result.summary)).toMatch(/A\. Another route is needed/);
  return false;
}

const TABLE = [
  { zones: '0A 0B 1A 1B 2A 2B 3A 3B', percent: 15 },
  { zones: '3C', percent: 25, class3: true },
  { zones: '4A 4B', percent: 35, compact: 3 },
  { zones: '4C', perm: 1, ratio: 0.2, studs: [2.5, 3.75], strict: true, percent: 25, class3: true, compact: 3 },
  { zones: '5A 5B 5C', perm: 1, ratio: 0.35, studs: [5, 7.5], percent: 35, class3: true, compact: 3, attic: 3 },
  { zones: '6A 6B', perm: 10, ratio: 0.5, studs: [7.5, 11.25], percent: 50, class3: true, compact: 3, attic: 3 },
  { zones: '7 8', ratio: 0.7, studs: [10, 15], percent: 65, class3: true, compact: 2, attic: 2 },
].flatMap(({ zones, ...limits }) => zones.split(' ').map((zone) => ({ zone, ...limits })));

const RETARDERS = ['none', 'class-3', 'class-2', 'class-1'];
const fromClass = (least) => [least === undefined, least !== 2, true, true];

test('the table below covers every zone', () => {
  expect(TABLE.map(({ zone }) => zone).toSorted()).toEqual([...CLIMATE_ZONES].toSorted());
});

describe.each(TABLE)('zone $zone', ({ zone, perm, ratio, studs, strict, percent, class3, compact, attic }) => {
  const isFree = ratio === undefined;

  test('B1', () => {
    const cavity = (row) => meetsAppendix(wall(zone, { kind: 'cavity', ...row }));
    expect(RETARDERS.map((retarder) => cavity({ retarder, cladding: 'unvented' }))).toEqual([
      isFree,
      isFree,
      true,
      true,
    ]);
    const vented = { retarder: 'class-3', cladding: 'vented', claddingGap: 0.75 };
    expect(cavity({ ...vented, sheathingPerm: perm ?? 50 })).toBe(isFree);
    expect(cavity({ ...vented, sheathingPerm: (perm ?? 50) + JUST })).toBe(isFree || perm !== undefined);
  });

  test('B2', () => {
    const hybrid = (row) => meetsAppendix(wall(zone, { kind: 'hybrid', retarder: 'class-3', ...row }));
    const byRatio = (exteriorR) => hybrid({ exteriorR, cavityR: 20, framing: 'other' });
    expect([0, JUST].map((more) => byRatio(20 * (ratio ?? 0) + more))).toEqual([isFree, true]);
    for (const [index, framing] of ['2x4', '2x6'].entries()) {
      const outcomes = [-JUST, 0, JUST].map((more) =>
        hybrid({ exteriorR: (studs?.[index] ?? 1) + more, cavityR: 40, framing }),
      );
      expect(outcomes).toEqual([isFree, !strict, true]);
    }
    expect(RETARDERS.map((retarder) => hybrid({ exteriorR: 30, cavityR: 20, retarder }))).toEqual([
      isFree,
      true,
      isFree,
      isFree,
    ]);
  });

  test('B3', () => {
    const hybrid = (exteriorR, retarder = 'class-3') =>
      meetsAppendix(roof(zone, { kind: 'hybrid', totalR: 100, exteriorR, retarder }));
    expect([hybrid(percent), hybrid(percent + JUST)]).toEqual([false, true]);
    expect(RETARDERS.map((retarder) => hybrid(70, retarder))).toEqual([!class3, true, !class3, !class3]);
  });

  test('B4', () => {
    const compacts = RETARDERS.map((retarder) => meetsAppendix(roof(zone, { kind: 'compact', ventGap: 2, retarder })));
    expect(compacts).toEqual(fromClass(compact));
    const attics = RETARDERS.map((retarder) =>
      withRow(roofs, zone, { kind: 'attic', ventGap: 2, meanHeight: 30, retarder }),
    );
    expect(attics.map((review) => review.outcome('vented-roofs'))).toEqual(['pass', 'pass', 'pass', 'pass']);
    expect(attics.map((review) => review.outcome('attic-retarder') !== 'fail')).toEqual(fromClass(attic));
    expect(attics[0].result('attic-retarder')?.binding ?? false).toBe(false);
  });
});

test('X15: a wall and a roof in zone 5', () => {
  const walled = wall('5A', { kind: 'hybrid', framing: '2x6', exteriorR: 10, cavityR: 21, retarder: 'class-3' });
  const roofed = roof('5A', { kind: 'hybrid', exteriorR: 20, totalR: 52, retarder: 'class-3' });
  expect([walled.outcome, roofed.outcome]).toEqual(['pass', 'pass']);
  expectNear(walled.comparison.value.value, 0.476, 0.0005);
  expectNear(roofed.comparison.value.value, 38.5, 0.05);
});

const VENTED = { kind: 'cavity', retarder: 'class-3', cladding: 'vented', sheathingPerm: 2 };
const OUTBOARD = { kind: 'outboard', exteriorR: 76, totalR: 100, retarder: 'none' };

test.each([
  [{ ...VENTED, claddingGap: measure(9.5, 'mm') }, true],
  [{ ...VENTED, claddingGap: measure(9.4, 'mm') }, false],
  [{ ...VENTED, cladding: 'masonry', claddingGap: 1 }, true],
  [{ ...VENTED, cladding: 'masonry', claddingGap: 0.99 }, false],
  [{ ...OUTBOARD, exteriorR: 75.01 }, true],
  [{ ...OUTBOARD, exteriorR: 75 }, false],
  [{ kind: 'impermeable' }, true],
  [{ kind: 'insensitive' }, true],
  [{ kind: 'below-grade', confirmed: true }, true],
  [{ kind: 'below-grade', confirmed: false }, false],
  [{ kind: 'masonry', confirmed: true }, true],
  [{ kind: 'masonry', confirmed: false }, false],
  [{ kind: 'double-stud' }, false],
  [{ kind: 'other' }, false],
])('a wall %j meets Appendix B: %s', (row, expected) => {
  expect(meetsAppendix(wall('5A', row))).toBe(expected);
});

test.each([
  [{ kind: 'compact', retarder: 'class-3', ventGap: 1.5 }, true],
  [{ kind: 'compact', retarder: 'class-3', ventGap: 1.49 }, false],
  [{ kind: 'attic', ventGap: 1.5, meanHeight: 12 }, true],
  [{ kind: 'attic', ventGap: 1.49, meanHeight: 12 }, false],
  [{ kind: 'attic', ventGap: 1.5, meanHeight: 11.9 }, false],
  [{ ...OUTBOARD, foam: 'xps', foamThickness: 2.01 }, true],
  [{ ...OUTBOARD, foam: 'xps', foamThickness: 2 }, false],
  [{ ...OUTBOARD, foam: 'polyiso', foamThickness: 2.01 }, true],
  [{ ...OUTBOARD, foam: 'polyiso', foamThickness: 2 }, false],
  [{ ...OUTBOARD, foam: 'eps', foamThickness: 3.01 }, true],
  [{ ...OUTBOARD, foam: 'eps', foamThickness: 3 }, false],
  [{ ...OUTBOARD, foam: 'eps', foamThickness: 9, exteriorR: 75 }, false],
  [{ ...OUTBOARD, foam: 'other', retarder: 'class-2' }, true],
  [{ ...OUTBOARD, foam: 'other', retarder: 'class-3' }, false],
  [{ kind: 'impermeable' }, true],
  [{ kind: 'permeable' }, false],
  [{ kind: 'other' }, false],
])('a roof %j meets Appendix B: %s', (row, expected) => {
  expect(meetsAppendix(roof('5A', row))).toBe(expected);
});

test.each([
  [{ kind: 'slab', confirmed: true }, true],
  [{ kind: 'slab', confirmed: false }, false],
  [{ kind: 'impermeable' }, true],
  [{ kind: 'cavity', exposure: 'plumbing', permeableThickness: 2.5, waterLayer: true }, true],
  [{ kind: 'cavity', exposure: 'plumbing', permeableThickness: 2.51, waterLayer: true }, false],
  [{ kind: 'cavity', exposure: 'plumbing', permeableThickness: 1, waterLayer: false }, false],
  [{ kind: 'hybrid', exposure: 'closed', permeableThickness: 2.5 }, true],
  [{ kind: 'hybrid', exposure: 'closed', permeableThickness: 2.51 }, false],
  [{ kind: 'cavity', exposure: 'reachable', retarder: 'class-2' }, true],
  [{ kind: 'cavity', exposure: 'reachable', retarder: 'none' }, false],
  [{ kind: 'hybrid', exposure: 'reachable', retarder: 'class-3', exteriorR: 14.1, cavityR: 40 }, true],
  [{ kind: 'hybrid', exposure: 'reachable', retarder: 'class-3', exteriorR: 14, cavityR: 40 }, false],
  [{ kind: 'other' }, false],
])('a floor %j meets Appendix B: %s', (row, expected) => {
  expect(meetsAppendix(floor('5A', row))).toBe(expected);
});

test.each(['simulation', 'engineer'])('a wall outside Appendix B can pass by %s, on a named report', (route) => {
  const proved = (row) => wall('6A', { kind: 'double-stud', route, ...row });
  expect(proved({ report: 'R-1', reportPasses: true }).outcome).toBe('pass');
  expect(proved({ report: 'R-1', reportPasses: false }).outcome).toBe('fail');
  expect(gaps(proved({}))).toEqual(['report', 'reportPasses']);
  expect(proved({ reportPasses: true }).outcome).toBe('incomplete');
});

describe('what is missing', () => {
  const IDS = ['cavity-walls', 'hybrid-walls', 'hybrid-roofs', 'vented-roofs', 'other-walls', 'other-roofs', 'floors'];

  test.each(IDS)('%s waits for an empty list, and for a row without a build-up', (id) => {
    expect(reviewOf().outcome(id)).toBe('incomplete');
    const row = { route: 'simulation', report: 'R-1', reportPasses: true };
    expect(gaps(reviewOf().rows(walls, row).rows(roofs, row).rows(floors, row).result(id))).toEqual(['kind']);
  });

  test.each([
    [wall, { ...VENTED, claddingGap: 1 }],
    [wall, { kind: 'hybrid', exteriorR: 7.5, framing: '2x6', retarder: 'class-3' }],
    [wall, { kind: 'hybrid', exteriorR: 10, cavityR: 21, retarder: 'class-3' }],
    [wall, { kind: 'masonry', confirmed: true }],
    [roof, { kind: 'hybrid', exteriorR: 20, totalR: 52, retarder: 'class-3' }],
    [roof, { kind: 'attic', ventGap: 2, meanHeight: 20 }],
    [roof, { kind: 'compact', ventGap: 2, retarder: 'class-3' }],
    [roof, { kind: 'outboard', exteriorR: 50, totalR: 52, foam: 'eps', foamThickness: 12 }],
    [floor, { kind: 'cavity', exposure: 'plumbing', permeableThickness: 2, waterLayer: true }],
  ])('case %# passes, but not without any one input', (judge, row) => {
    expect(judge('5A', row).outcome).toBe('pass');
    for (const name of ['route', ...Object.keys(row).filter((key) => key !== 'kind')]) {
      const result = judge('5A', { ...row, [name]: null });
      expect([result.outcome, gaps(result)]).toEqual(['incomplete', expect.arrayContaining([name])]);
    }
  });

  test('the zone', () => {
    expect(gaps(wall(null, { kind: 'cavity', retarder: 'class-2' }))).toEqual(['climateZone']);
  });

  test('an outer R-value above the total is no pass', () => {
    const result = roof('5A', { kind: 'hybrid', exteriorR: 60, totalR: 52, retarder: 'class-3' });
    expect(result.outcome).toBe('incomplete');
    expect(wordsOf(result)).toMatch(/more than the total/);
  });

  test('only an explicit row says that there is no roof', () => {
    expect(roof('5A', { kind: 'none' }).outcome).toBe('not-applicable');
  });
});

test.each([
  ['zone 0', () => wall('0A', { kind: 'cavity' }), true],
  ['zone 1', () => wall('1A', { kind: 'cavity' }), false],
  ['the cladding gap', () => wall('5A', { ...VENTED, claddingGap: 1 }), true],
  [
    'a tighter retarder under a vented roof',
    () => roof('5A', { kind: 'compact', ventGap: 2, retarder: 'class-2' }),
    true,
  ],
  [
    'a tighter one in a hybrid roof',
    () => roof('5A', { kind: 'hybrid', exteriorR: 30, totalR: 52, retarder: 'class-2' }),
    true,
  ],
  ['other boards', () => roof('5A', { ...OUTBOARD, foam: 'other' }), true],
])('%s is marked as our reading, or not', (_name, judge, isOurs) => {
  expect(hasNote(judge(), 'own-reading')).toBe(isOurs);
});

describe('barriers on both sides', () => {
  test.each([
    [walls, { kind: 'cavity', retarder: 'class-1', outerBarrier: true }, 'fail'],
    [walls, { kind: 'cavity', retarder: 'class-1', outerBarrier: false }, 'pass'],
    [walls, { kind: 'cavity', retarder: 'class-1' }, 'incomplete'],
    [walls, { kind: 'cavity', retarder: 'class-2', outerBarrier: true }, undefined],
    [roofs, { kind: 'hybrid', retarder: 'class-1' }, 'fail'],
    [roofs, { kind: 'compact', retarder: 'class-1' }, 'pass'],
    [roofs, { kind: 'outboard', retarder: 'class-1' }, undefined],
  ])('case %#', (list, row, outcome) => {
    const result = withRow(list, '5A', row).result('vapour-barriers');
    expect([result?.outcome, result?.binding ?? false]).toEqual([outcome, false]);
  });

  test.each([
    ['6A', true],
    ['6B', false],
    ['7', false],
  ])('class I inside a cooled building in %s warns: %s', (zone, warns) => {
    const review = withRow(walls, zone, { kind: 'cavity', retarder: 'class-1' }).set(systems, {
      mechanicalCooling: true,
    });
    expect(hasNote(review.result('vapour-barriers'), 'warning')).toBe(warns);
  });
});
