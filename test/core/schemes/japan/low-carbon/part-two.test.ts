import { expect, test } from 'vitest';
import { site } from '../../../../../core/schemes/japan/common/fields.ts';
import {
  heatIsland,
  nonResidential,
  residential,
} from '../../../../../core/schemes/japan/low-carbon/measures/fields.ts';
import { appliedOn, blank, decide, evaluated, house, mixed, outcomeOf, resultOf, set, textOf } from './support.ts';

const HOMES = 'measures-residential';
const OTHERS = 'measures-non-residential';
const NONE = {
  ...{ water: 'none', management: 'none', durability: 'none' },
  ...{ reuse: false, battery: false, heatIsland: false, timber: false, cement: false, v2h: false },
};
const only = (draft, claims, part = residential) => set(draft, part.claims, { ...NONE, ...claims });

test.each([
  [{}, 'fail'],
  [{ water: 'toilets', toilets: 2, savingToilets: 1 }, 'pass'],
  [{ water: 'toilets', toilets: 3, savingToilets: 1 }, 'fail'],
  [{ water: 'toilets', toilets: null }, 'incomplete'],
  [{ water: 'taps', taps: 5, savingTaps: 3 }, 'pass'],
  [{ water: 'taps', taps: 5, savingTaps: 2 }, 'fail'],
  [{ water: 'dishwasher' }, 'pass'],
  [{ reuse: true }, 'pass'],
  [{ management: 'hems' }, 'pass'],
  [{ management: 'bems' }, 'fail'],
  [{ battery: true }, 'pass'],
  [{ battery: true, renewables: 'solar-thermal' }, 'fail'],
  [{ durability: '3' }, 'pass'],
  [{ durability: '2' }, 'fail'],
  [{ timber: true }, 'pass'],
  [{ cement: true }, 'pass'],
  [{ v2h: true }, 'pass'],
  [{ v2h: null }, 'incomplete'],
])('a house with %j: %s', (claims, outcome) => {
  expect(outcomeOf(only(house(), claims), HOMES)).toBe(outcome);
});

test.each([
  ['water', 'dishwasher', 'dishwasherDwellings'],
  ['management', 'hems', 'hemsDwellings'],
  ['battery', true, 'batteryDwellings'],
])('in six flats, %s has to serve three', (claim, answer, served) => {
  const outcomes = [3, 2, 7, null].map((count) =>
    outcomeOf(only(mixed(), { [claim]: answer, [served]: count }), HOMES),
  );
  expect(outcomes).toEqual(['pass', 'fail', 'incomplete', 'incomplete']);
});

test('a count above its total is named', () => {
  const draft = only(house(), { water: 'toilets', toilets: 2, savingToilets: 3 });
  expect(textOf(draft, HOMES)).toContain('Water-saving toilets, no more than the total of 2');
});

test.each([
  ['two-by-four', 'pass'],
  ['steel', 'fail'],
  ['other', 'needs-decision'],
  [null, 'incomplete'],
])('timber is claimed for a structure of %s: %s', (structure, outcome) => {
  expect(outcomeOf(set(only(house(), { timber: true }), site, { structure }), HOMES)).toBe(outcome);
});

test.each([
  [{ greenArea: 30 }, 'pass'],
  [{ greenArea: 29.99 }, 'fail'],
  [{ pavingArea: 30 }, 'pass'],
  [{ pavingArea: 29.99 }, 'fail'],
  [{ treatedRoofArea: 18 }, 'pass'],
  [{ treatedRoofArea: 17.99 }, 'fail'],
  [{ greenWallArea: 21 }, 'pass'],
  [{ greenWallArea: 20.99 }, 'fail'],
  [{ greenArea: 10, pavingArea: 10, treatedRoofArea: 3, greenWallArea: 3.5 }, 'pass'],
  [{ greenArea: 10, pavingArea: 10, treatedRoofArea: 3, greenWallArea: 3.49 }, 'fail'],
  [{ greenArea: 30, pavingArea: null, roofArea: null, treatedRoofArea: null }, 'pass'],
  [{ greenArea: 29, pavingArea: null }, 'incomplete'],
  [{ greenArea: 301 }, 'incomplete'],
])('heat island on a site of 300 m², with %j: %s', (areas, outcome) => {
  const bare = { greenArea: 0, pavingArea: 0, treatedRoofArea: 0, greenWallArea: 0 };
  const draft = only(house(), { heatIsland: true });
  set(draft, heatIsland, { siteArea: 300, roofArea: 90, wallArea: 210, ...bare, ...areas });
  expect(outcomeOf(draft, HOMES)).toBe(outcome);
});

test('a measure that is not needed holds nothing up', () => {
  const draft = only(house(), { timber: true, water: 'taps' });
  expect(outcomeOf(draft, HOMES)).toBe('pass');
  expect(textOf(draft, HOMES)).toContain('Claimed, but not counted: Water saving.');
});

test('renewables are needed from October 2022; before it, two measures without V2H', () => {
  const at = (day, claims) => only(appliedOn(house(), day), { renewables: 'none', ...claims });
  expect(outcomeOf(at('2022-10-01', {}), 'renewables-residential')).toBe('fail');
  expect(outcomeOf(at('2022-09-30', {}), 'renewables-residential')).toBeUndefined();
  expect(outcomeOf(at('2022-10-01', { timber: true }), HOMES)).toBe('pass');
  expect(outcomeOf(at('2022-09-30', { timber: true, v2h: true }), HOMES)).toBe('fail');
  expect(outcomeOf(at('2022-09-30', { timber: true, reuse: true }), HOMES)).toBe('pass');
});

test('each part of a mixed building needs its own measure', () => {
  const draft = only(mixed(), { durability: '3' }, nonResidential);
  expect([outcomeOf(draft, HOMES), outcomeOf(draft, OTHERS)]).toEqual(['pass', 'fail']);
  expect(outcomeOf(only(draft, { management: 'bems' }, nonResidential), OTHERS)).toBe('pass');
});

test('where the notice is silent the reviewer decides, until the claim changes', () => {
  const draft = only(mixed(), { battery: true }, nonResidential);
  expect(outcomeOf(draft, OTHERS)).toBe('needs-decision');
  decide(draft, OTHERS);
  expect(outcomeOf(draft, OTHERS)).toBe('pass');
  expect(outcomeOf(only(draft, { water: 'dishwasher' }, nonResidential), OTHERS)).toBe('needs-decision');
});

test('a measure that is newly claimed waits for its evidence', () => {
  expect(evaluated(house()).certifiable).toBe(true);
  expect(evaluated(set(house(), residential.claims, { v2h: true })).certifiable).toBe(false);
});

test('the authority’s recognition replaces all the rest of Part II, once it is on file', () => {
  const draft = set(set(house(), residential.claims, blank(residential.claims)), residential.route, {
    route: 'recognition',
  });
  const partTwo = evaluated(draft).results.filter(({ code }) => /^L[4-7]/.test(code));
  expect(partTwo.map(({ id, outcome }) => [id, outcome])).toEqual([['recognition-residential', 'incomplete']]);
  set(draft, residential.route, { authority: '見本市', assessment: 'Rank A', recognition: 'No. 12' });
  expect(resultOf(draft, 'recognition-residential').outcome).toBe('pass');
  expect(evaluated(draft).checklists.map(({ open }) => open)).toEqual([1, 0]);
});
