import { describe, expect, test } from 'vitest';
import { model } from '../../../../../core/product.ts';
import { removeThing } from '../../../../../core/review/changes.ts';
import { checkChanges } from '../../../../../core/review/check-changes.ts';
import { emptyProject, listOf } from '../../../../../core/review/project.ts';
import { zones } from '../../../../../core/schemes/kr-zeb-2025/common/zones.ts';
import {
  chooseDemonstrationClimate,
  copyClimate,
  copyFactors,
  copyProfiles,
} from '../../../../../core/schemes/kr-zeb-2025/data/build.ts';
import { climateMonth } from '../../../../../core/schemes/kr-zeb-2025/data/climate-fields.ts';
import { climate, SEOUL_DEMONSTRATION as SEOUL } from '../../../../../core/schemes/kr-zeb-2025/data/climate.ts';
import { CITIES, designDays, designDaysOf } from '../../../../../core/schemes/kr-zeb-2025/data/design-days.ts';
import { DEFAULT_FACTORS } from '../../../../../core/schemes/kr-zeb-2025/data/factors.ts';
import { chosen, ownFactors, zoneProfile } from '../../../../../core/schemes/kr-zeb-2025/data/fields.ts';
import {
  describeClimate,
  describeFactors,
  describeProfileSet,
} from '../../../../../core/schemes/kr-zeb-2025/data/names.ts';
import { ownProfile, ownProfiles } from '../../../../../core/schemes/kr-zeb-2025/data/profile-fields.ts';
import { profile } from '../../../../../core/schemes/kr-zeb-2025/data/profile.ts';
import {
  describeDataSets,
  needClimate,
  needDesignDays,
  needFactors,
  needProfile,
} from '../../../../../core/schemes/kr-zeb-2025/data/read.ts';
import { SHIPPED_PROFILES, shippedProfile } from '../../../../../core/schemes/kr-zeb-2025/data/shipped-profiles.ts';
import { factsOf, newDraft, read, say } from './support.ts';

const names = (draft) => describeDataSets(factsOf(draft)).map(({ name }) => say(name));

function profileOf(draft, id, otherProfile?) {
  const zone = draft.add(zones, { name: 'Hall' });
  draft.set(zone, zoneProfile, { profile: id, otherProfile });
  return read(draft, needProfile, zones, zone);
}

test('a new project has the operating rules, and no climate', () => {
  const draft = newDraft();
  expect(names(draft)).toEqual(['Operating rules, annex 3', 'Operating rules, annex 2 (2022-08-30)', 'Not chosen']);
  expect(read(draft, needFactors)).toMatchObject({
    value: { factors: { electricity: 2.75 } },
    notes: expect.stringContaining('second hand'),
  });
  expect(read(draft, needClimate)).toMatchObject({ value: undefined, gaps: ['Monthly climate'] });
  expect(read(draft, needDesignDays).gaps).toEqual(['City of the design days']);
});

describe('factors', () => {
  test('a copy has to be named, and then prints as the project’s own', () => {
    const draft = newDraft();
    const set = copyFactors(draft, DEFAULT_FACTORS);
    expect(read(draft, needFactors).gaps).toEqual(['Factor set 1, Name']);
    draft.set(set, ownFactors, { name: 'Operating rules, annex 3', electricity: 2.5 });
    expect(read(draft, needFactors).value.factors).toEqual({ ...DEFAULT_FACTORS.factors, electricity: 2.5 });
    expect(names(draft)[0]).toBe('“Operating rules, annex 3” (the project’s own)');
  });

  test('nothing stands in for a set that was removed', () => {
    const draft = newDraft();
    draft.changes.push(removeThing(copyFactors(draft, DEFAULT_FACTORS, 'Ours')));
    expect(read(draft, needFactors)).toMatchObject({ value: undefined, gaps: ['Own factor set'] });
  });
});

test('other figures under a shipped id do not get the shipped name', () => {
  const factors = { ...DEFAULT_FACTORS, factors: { ...DEFAULT_FACTORS.factors, fuel: 1 } };
  const outdoorC = SEOUL.outdoorC.with(0, -3);
  expect(say(describeFactors(factors).name)).toContain('own');
  expect(say(describeProfileSet({ ...shippedProfile('shop'), peopleWhM2d: 1 }).name)).toContain('own');
  expect(say(describeProfileSet(structuredClone(shippedProfile('shop'))).name)).toContain('annex 2');
  expect(say(describeClimate({ ...SEOUL, outdoorC }).name)).toContain('own, with demonstration figures');
});

describe('profiles', () => {
  test.each([
    ['operating-rules', 23],
    ['course', 26],
  ] as const)('a copy of %s can be stored, and gives its %i profiles back', (set, count) => {
    const draft = newDraft();
    copyProfiles(draft, set, 'Ours');
    expect(checkChanges(model, emptyProject('project'), draft.changes)).toEqual(draft.project);
    expect(SHIPPED_PROFILES[set]).toHaveLength(count);
    for (const shipped of SHIPPED_PROFILES[set]) {
      expect(profile.parse(shipped)).toEqual(shipped);
      expect(profileOf(draft, shipped.name).value).toEqual({ ...shipped, setName: 'Ours' });
    }
  });

  test('sets are never mixed', () => {
    const draft = newDraft();
    expect(profileOf(draft, 'nursery')).toMatchObject({
      value: undefined,
      gaps: [expect.stringContaining('lacks “Nursery')],
    });
    draft.set(draft.building, chosen, { profileSet: 'course' });
    expect(profileOf(draft, 'nursery').value.peopleWhM2d).toBe(80.2);
  });

  test('an own set names its gaps and doubles, and takes profiles of its own', () => {
    const draft = newDraft();
    const set = copyProfiles(draft, 'operating-rules', 'Ours');
    const [dwelling, small] = listOf(draft.project, ownProfiles.kind, set.id);
    draft.set(dwelling!, ownProfile, { days2: null });
    draft.set(small!, ownProfile, { profile: 'other', otherName: 'Studio' });
    draft.add(ownProfiles, { profile: 'ward' }, set);
    expect(profileOf(draft, 'dwelling').gaps).toEqual(['Ours, Dwelling, February']);
    expect(profileOf(draft, 'ward').gaps).toEqual(['“Ward” only once in the set']);
    expect(profileOf(draft, 'other', 'Studio').value).toMatchObject({ name: 'Studio', equipmentWhM2d: 42 });
  });
});

describe('climate', () => {
  test('the demonstration is marked, and takes the design days of the chosen city', () => {
    const draft = newDraft();
    chooseDemonstrationClimate(draft);
    draft.set(draft.building, chosen, { designCity: 'busan' });
    const { value, steps, notes } = read(draft, needClimate);
    expect([value.design.heatingC, steps]).toEqual([-2.6, ['Seoul, demonstration data']]);
    expect(notes).toContain('not ECO2’s');
  });

  test('a copy stays marked until its figures are replaced', () => {
    const draft = newDraft();
    copyClimate(draft, SEOUL, 'Mine');
    expect(read(draft, needClimate).value).toMatchObject({
      outdoorC: SEOUL.outdoorC,
      irradianceWm2: SEOUL.irradianceWm2,
    });
    expect(read(draft, needClimate).notes).toContain('demonstration');
    const moved = (series) => series.map((figure) => figure + 1);
    const irradianceWm2 = Object.fromEntries(
      Object.entries(SEOUL.irradianceWm2).map(([key, one]) => [key, moved(one)]),
    );
    const suwon = climate.parse({ ...SEOUL, outdoorC: moved(SEOUL.outdoorC), irradianceWm2 });
    copyClimate(draft, suwon, 'Suwon');
    expect(read(draft, needClimate).notes).toContain('demonstration');
    copyClimate(draft, { ...suwon, humidityKgKg: undefined }, 'Suwon');
    expect(read(draft, needClimate)).toMatchObject({ notes: '', steps: ['“Suwon” (the project’s own)'] });
  });

  test('an empty cell and a doubled month are gaps, never zero', () => {
    const draft = newDraft();
    const set = copyClimate(draft, SEOUL, 'Mine');
    const rows = listOf(draft.project, 'kr-climate-month', set.id);
    draft.set(rows[0]!, climateMonth, { N: null });
    draft.set(rows[2]!, climateMonth, { month: '2' });
    expect(read(draft, needClimate)).toMatchObject({
      value: undefined,
      gaps: ['Mine: a row for March', 'Mine: only one row for February', 'Mine, January, North'],
    });
  });

  test('there are design days for 31 cities', () => {
    expect(CITIES.map((city) => designDays.parse(designDaysOf(city)))).toHaveLength(31);
    expect(designDaysOf('seoul')).toMatchObject({
      heatingC: -9.8,
      hottest: { outdoorC: 31.7 },
      sunniest: { globalWm2: 951 },
    });
    expect(designDaysOf('cheorwon').heatingDewPointC).toBeUndefined();
  });
});
