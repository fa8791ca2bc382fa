import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { yearOf } from '../../../../../core/schemes/kr-zeb-2025/common/months.ts';
import { zones } from '../../../../../core/schemes/kr-zeb-2025/common/zones.ts';
import { chosen, zoneProfile } from '../../../../../core/schemes/kr-zeb-2025/data/fields.ts';
import { SHIPPED_PROFILES, shippedProfile } from '../../../../../core/schemes/kr-zeb-2025/data/shipped-profiles.ts';
import { use } from '../../../../../core/schemes/kr-zeb-2025/use/fields.ts';
import { useOf } from '../../../../../core/schemes/kr-zeb-2025/use/method.ts';
import { needOccupancy, needZoneUse } from '../../../../../core/schemes/kr-zeb-2025/use/read.ts';
import { calculate, newDraft, read, refusalOf } from './support.ts';

const usage = (profile, more = {}) => calculate('kr-usage', { profile, areaM2: 100, ...more });

test('E9: the use days of a year', () => {
  expect(SHIPPED_PROFILES.course.map(({ useDays }) => yearOf(useDays))).toEqual([
    365, 365, 250, 250, 250, 150, 250, 250, 250, 250, 250, 365, 250, 365, 365, 200, 150, 300, 250, 300, 300, 244, 200,
    200, 300, 300,
  ]);
});

test.each([
  [1, 20, 2333.2, 1528.8, 3741.9],
  [20.01, 40, 3051.2, 1999.2, 4893.2],
  [40.01, 60, 4307.5, 2822.4, 6908.1],
  [60.01, 100, 5025.4, 3292.8, 8059.5],
  [100.01, 130, 5743.4, 3763.2, 9210.8],
  [130.01, 165, 6281.8, 4116, 10074.3],
  [165.01, 500, 8794.5, 5762.4, 14104.1],
])('E10: a dwelling of %d to %d m²', (from, to, hotWater, people, equipment) => {
  for (const areaM2 of [from, to]) {
    const result = usage('course/dwelling', { dwellings: { count: 1, areaM2 } });
    expect((1000 * result.hotWaterKwh[0]) / 31).toBeCloseTo(hotWater, 1);
    expect(result.peopleWhPerDay).toBeCloseTo(people, 1);
    expect(result.equipmentWhPerDay).toBeCloseTo(equipment, 1);
  }
});

test('dwellings share a zone’s area', () => {
  expect(usage('course/dwelling', { dwellings: { count: 2 } }).peopleWhPerDay).toBeCloseTo(2 * 2822.4, 6);
});

test.each([
  ['low', 1800],
  ['medium', 6000],
  ['high', 12000],
])('E11: a server room of %s load', (serverClass, whM2) => {
  expect(usage('course/server-room', { serverClass }).equipmentWhPerDay).toBe(100 * whM2);
});

describe('lighting', () => {
  const daily = (profile, more = {}) =>
    calculate('kr-lighting', { profile, areaM2: 1, lightingWm2: 1, ...more }).lightingWhPerDay;

  test.each([
    [false, false, '0.875'],
    [true, false, '0.763'],
    [false, true, '0.731'],
    [true, true, '0.637'],
  ])('E12: sensors %s, dimming %s', (hasPresenceSensors, hasDimming, printed) => {
    const factor = daily('course/classroom', { hasPresenceSensors, hasDimming }) / (7 * 0.9);
    expect((Math.round(Number(factor.toFixed(9)) * 1000) / 1000).toFixed(3)).toBe(printed);
  });

  test('from an absence of 0.9, a room counts as having sensors', () => {
    const toilet = shippedProfile('toilet', 'course');
    expect(daily(toilet)).toBeCloseTo(11 * (1 - 0.9 * 0.95), 9);
    expect(daily({ ...toilet, lighting: { ...toilet.lighting, absence: 0.89 } })).toBeCloseTo(11 * (1 - 0.445), 9);
  });

  test('the operating rules give no credit for controls', () => {
    expect(daily('operating-rules/small-office', { hasPresenceSensors: true, hasDimming: true })).toBe(6);
  });
});

describe('correction factors', () => {
  const yearly = ({ useDays, operatingHoursPerDay, useHoursPerDay, hotWaterWhM2d, lighting }) => {
    const lit = lighting.hoursPerDay ?? useHoursPerDay * lighting.partialOperation * (1 - lighting.absence);
    const [heating, hotWater, light] = [operatingHoursPerDay, hotWaterWhM2d, lit].map(
      (daily) => daily * yearOf(useDays),
    );
    return { heating, 'hot-water': hotWater, lighting: light };
  };
  const expectScaled = (profile, uses) => {
    const [office, own] = [yearly(shippedProfile('large-office', profile.setName)), yearly(profile)];
    for (const one of uses) expect(profile.correction[one]).toBeCloseTo(own[one] ? office[one] / own[one] : 0, 2);
  };

  test.each(['classroom', 'small-office', 'meeting-room'] as const)('E13: they scale %s to the large office', (id) => {
    expectScaled(shippedProfile(id, 'course'), ['heating', 'hot-water', 'lighting']);
  });

  test('so do the operating rules’, which checks their hours and days', () => {
    for (const profile of SHIPPED_PROFILES['operating-rules'].filter(({ kind }) => kind !== 'dwelling'))
      expectScaled(profile, ['hot-water', 'lighting', profile.name === 'server-room' ? [] : 'heating'].flat());
  });

  test.each([
    [0, 0.625],
    [10, 0.625],
    [20, 0.4375],
  ])('a shop at %d W/m²', (lightingWm2, factor) => {
    expect(usage('operating-rules/shop', { lightingWm2 }).correction.lighting).toBeCloseTo(factor, 9);
  });

  test('one that the course lacks is left out until it is typed', () => {
    expect(usage('course/ward', { correction: { heating: 0.3 } }).correction).toEqual({ heating: 0.3 });
  });
});

test('hot water from the area, and from a volume', () => {
  expect(yearOf(usage('operating-rules/large-office').hotWaterKwh)).toBeCloseTo(750, 9);
  const drawn = usage('operating-rules/large-office', { hotWater: { litresPerDay: 360, hotC: 60 } });
  expect(drawn.hotWaterKwh[0]).toBeCloseTo(22 * 20.92, 9);
});

test.each([
  ['course/dwelling', {}, 'number of dwellings'],
  ['course/server-room', {}, 'give its class'],
  ['operating-rules/shop', {}, 'lighting power density'],
  ['course/ward', { hotWater: { litresPerDay: 1, hotC: 20, coldC: 20 } }, 'warmer than the mains'],
])('%s with %j is refused', (profile, more, why) => {
  expect(refusalOf(() => usage(profile, more))).toContain(why);
});

test('gains are their three parts, and controls never add to them', () => {
  const zone = fc.record({
    profile: fc.constantFrom(...Object.values(SHIPPED_PROFILES).flat()),
    areaM2: fc.integer({ min: 1, max: 5000 }),
    lightingWm2: fc.integer({ min: 0, max: 40 }),
  });
  const property = fc.property(zone, (input) => {
    const whole = { ...input, dwellings: { count: 3 }, serverClass: 'low' as const };
    const plain = useOf(whole);
    expect(plain.gainsWhPerDay).toBe(plain.peopleWhPerDay + plain.equipmentWhPerDay + plain.lightingWhPerDay);
    expect(useOf({ ...whole, hasDimming: true, hasPresenceSensors: true }).gainsWhPerDay).toBeLessThanOrEqual(
      plain.gainsWhPerDay,
    );
  });
  fc.assert(property, { seed: 9 });
});

test('each chapter asks only for what it needs', () => {
  const draft = newDraft();
  const zone = draft.add(zones, { name: 'Flats', area: 170 });
  draft.set(draft.building, chosen, { profileSet: 'course' });
  draft.set(zone, zoneProfile, { profile: 'dwelling' });
  expect(read(draft, needOccupancy, zones, zone).gaps).toEqual(['Flats, Number of dwellings']);
  draft.set(zone, use, { dwellings: 2, litres: 100, hotC: 25, coldC: 30 });
  expect(read(draft, needZoneUse, zones, zone).gaps).toEqual([
    'Flats: a hot-water temperature above the mains’',
    'Flats, Lighting power density',
    'Flats, Presence sensors',
    'Flats, Dimming',
  ]);
});
