import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { applyChanges, setCell } from '../../../../core/review/changes.ts';
import { evaluate } from '../../../../core/review/evaluate.ts';
import { decisionKey } from '../../../../core/review/result.ts';
import { klimahausClass } from '../../../../core/schemes/klimahaus-2025/class/calculation.ts';
import { overrides } from '../../../../core/schemes/klimahaus-2025/class/fields.ts';
import { classify, INDICATORS, isWorse, otherClasses } from '../../../../core/schemes/klimahaus-2025/class/method.ts';
import { klimahaus2025 } from '../../../../core/schemes/klimahaus-2025/index.ts';
import { si } from '../support.ts';
import { reviewOf, words } from './review.ts';

const PLAIN = {
  use: 'residential',
  netFloorAreaM2: 200,
  netVolumeM3: 540,
  surfaceToVolume: 0.5,
  siteHgt: 2800,
  capitalHgt: 2800,
  ...{ egh: 0, gpe: 0, ge: 0, co2Local: 0 },
};
const NAMES = ['Gold', 'A0', 'A', 'B', 'C', 'D', 'E', 'F', 'G'];
const TABLE_3 = {
  egh: [10, 27, 30, 50, 70, 90, 120, 160],
  gpe: [100, 135, 150, 200, 250, 300, 340, 400],
  ge: [15, 27, 30, 50, 70, 90, 120, 160],
  co2Local: [0, 0, 30, 50, 70, 90, 120, 160],
};
const SMALL_AND_COLD = { netFloorArea: 110, surfaceToVolume: 0.77, siteHgt: 3360, zone: 'F' };

test.each(Object.entries(TABLE_3))('%s changes class just above each limit', (name, limits) => {
  for (const limit of limits) {
    expect(classify({ ...PLAIN, [name]: limit }).class).toBe(NAMES[limits.indexOf(limit)]);
    expect(classify({ ...PLAIN, [name]: limit + 0.001 }).class).toBe(NAMES[limits.lastIndexOf(limit) + 1]);
  }
});

test.each([
  ['small and cold', { netFloorAreaM2: 110, surfaceToVolume: 0.77, siteHgt: 3360 }, [33, 198, 39.6, 39.6]],
  ['130 m² is small', { netFloorAreaM2: 130, surfaceToVolume: 0.84 }, [36, 180, 36, 36]],
  ['more is not', { netFloorAreaM2: 130.1, surfaceToVolume: 0.84 }, [30, 150, 30, 30]],
  ['compact', { netFloorAreaM2: 100, surfaceToVolume: 0.6 }, [30, 150, 30, 30]],
  ['mild', { siteHgt: 1400 }, [30, 75, 15, 15]],
  ['high rooms', { use: 'non-residential', netVolumeM3: 900 }, [30, 225, 45, 45]],
  ['low rooms', { use: 'non-residential', netVolumeM3: 500 }, [30, 150, 30, 30]],
  ['hotel', { use: 'hotel', netVolumeM3: 900 }, [30, 225, 60, 45]],
  ['a dwelling’s high rooms', { netVolumeM3: 900 }, [30, 150, 30, 30]],
])('limits of class A: %s', (_name, setting, limits) => {
  const { indicators } = classify({ ...PLAIN, ...setting });
  expect(INDICATORS.map((name) => indicators[name].limits.A)).toEqual(limits.map((limit) => expect.closeTo(limit, 9)));
  expect(indicators.co2Local.limits.A0).toBe(0);
});

test.each([
  ['climateOnGeOnly', { siteHgt: 3360, gpe: 170 }, 'A', 'B'],
  ['envelopeByVolume', { use: 'non-residential', netVolumeM3: 900, egh: 45 }, 'B', 'A'],
  ['hotelUnscaled', { use: 'hotel', netVolumeM3: 900, gpe: 225 }, 'A', 'C'],
  ['largestFactor', { use: 'non-residential', netVolumeM3: 900, siteHgt: 3360, ge: 54 }, 'A', 'B'],
])('the other reading %s gives another class', (reading, given, ours, other) => {
  expect(classify({ ...PLAIN, ...given }).class).toBe(ours);
  expect(otherClasses({ ...PLAIN, ...given })).toEqual([{ reading, class: other }]);
  expect(klimahausClass.run({ ...PLAIN, ...given })).toMatchObject({ class: ours, needsDecision: true });
});

test('a mild climate, as the only factor, is also the largest', () => {
  expect(classify({ ...PLAIN, siteHgt: 1400, ge: 15 }, 'largestFactor').class).toBe('A');
});

test('more of anything never gives a better class', () => {
  const amount = fc.integer({ min: 0, max: 450 });
  const values = fc.record({ egh: amount, gpe: amount, ge: amount, co2Local: amount });
  const property = fc.property(values, fc.constantFrom(...INDICATORS), amount, (given, name, more) => {
    const raised = classify({ ...PLAIN, ...given, [name]: given[name] + more });
    return !isWorse(classify({ ...PLAIN, ...given }).class, raised.class);
  });
  fc.assert(property, { seed: 2025 });
});

describe('in a review', () => {
  const awardOf = (project) => {
    const { award } = evaluate(project, klimahaus2025);
    return award && si.text(award);
  };
  const scaleOf = ({ draft }) =>
    klimahaus2025.emblem.draw(evaluate(draft.project, klimahaus2025), { width: 720, height: 214 }, si);

  test('the scale names the class and what decides it', () => {
    const { description, shapes } = scaleOf(reviewOf({ ge: 71 }));
    expect(description).toContain('Class D. Decided by GE.');
    expect(shapes.filter(({ text }) => text?.includes('decides'))).toMatchObject([
      { text: expect.stringMatching(/^71/) },
    ]);
    expect(shapes.filter(({ role }) => role === 'area')).toHaveLength(5);
    expect(scaleOf(reviewOf({ ge: null })).shapes.filter(({ role }) => role === 'area')).toEqual([]);
  });

  test.each([
    [{ use: 'hotel' }, 'Heated net volume'],
    [{ netFloorArea: 130 }, 'Ratio S/V'],
    [{ co2Local: null }, 'Fossil CO₂ on site'],
  ])('%o lacks %s', (given, label) => {
    const { outcome, missing } = reviewOf(given).result('class');
    expect([outcome, ...missing.map((gap) => si.text(gap.label))]).toEqual(['incomplete', label]);
  });

  test('a class in doubt is awarded only once the reviewer accepts it', () => {
    const { draft, review, result } = reviewOf({ ...SMALL_AND_COLD, egh: 33, gpe: 198 });
    const { outcome, decisionBasis: basis } = result('class');
    expect(outcome).toBe('needs-decision');
    expect(words(result('class'))).toMatch(/GE alone\. Then: class B.*largest factor may apply\. Then: class B/);
    const decided = (to) =>
      applyChanges(draft.project, [
        setCell(review, decisionKey('class'), { outcome: to, basis, by: 'R', reason: 'Ruling' }),
      ]);
    expect([draft.project, decided('fail'), decided('pass')].map(awardOf)).toEqual([
      undefined,
      undefined,
      'KlimaHaus class A',
    ]);
  });

  test('an override needs a reason, holds under every reading, and is printed', () => {
    const { draft, review, set, result } = reviewOf({ ...SMALL_AND_COLD, gpe: 198 });
    const row = draft.add(overrides, { indicator: 'gpe', class: 'A', limit: 180 }, review);
    expect(result('class').outcome).toBe('incomplete');
    set(row, { reason: 'Letter of 3 May' });
    expect(result('class').outcome).toBe('pass');
    expect(words(result('class'))).toMatch(/Class B[^]*limit of GPE for class A to 180.*Letter of 3 May/);
    draft.add(overrides, { indicator: 'gpe', class: 'A', limit: 200, reason: 'Other' }, review);
    expect(words(result('class'))).toContain('overridden twice');
    expect(result('class').outcome).toBe('incomplete');
  });

  test.each([
    [3000, 'pass'],
    [3001, 'fail'],
    [2101, 'pass'],
    [2100, 'fail'],
  ])('%d degree days in zone E: %s, as advice', (siteHgt, outcome) => {
    expect(reviewOf({ siteHgt }).result('climate-zone')).toMatchObject({ outcome, binding: false });
  });

  const heritage = { constraint: 'heritage', constraintEvidence: 'Decree', eghBefore: 160 };
  test.each([
    [{ egh: 50 }, 'pass'],
    [{ egh: 50.1 }, 'incomplete'],
    [{ egh: 50.1, constraint: 'none' }, 'fail'],
    [{ ...heritage, egh: 80 }, 'pass'],
    [{ ...heritage, egh: 80.1 }, 'fail'],
    [{ ...heritage, egh: 80, constraintEvidence: null }, 'incomplete'],
    [{ ...heritage, egh: 80, constraint: 'owners', dwellingCount: 6 }, 'pass'],
    [{ ...heritage, egh: 80, constraint: 'owners', dwellingCount: 5 }, 'fail'],
  ])('the R seal with %o: %s', (given, outcome) => {
    expect(reviewOf({ route: 'R', ...given }).result('seal-class').outcome).toBe(outcome);
  });

  test('route S asks for no class', () => {
    const { result } = reviewOf({ route: 'S', egh: 200 });
    expect([result('class').outcome, result('seal-class')]).toEqual(['pass', undefined]);
  });
});
