import { describe, expect, test } from 'vitest';
import { mayNeedPvReadiness } from '../../../../../core/schemes/phius-2021/readiness/conditions.ts';
import * as fields from '../../../../../core/schemes/phius-2021/readiness/fields.ts';
import { readinessTopic } from '../../../../../core/schemes/phius-2021/readiness/index.ts';
import { missingKeys } from '../support.ts';
import { factsOf, figures, judged, noteKinds, plain, reviewsWith, unmetIn } from './support.ts';

const review = reviewsWith(...Object.values(fields));
const outcome = (id, entries) => judged(review(entries), id)?.outcome;

test.each(['house', 'block', 'office', 'cottage'])('the %s sample is ready', (id) => {
  expect(unmetIn(id, readinessTopic)).toEqual([]);
});

describe('EV1', () => {
  const block = { housing: 'apartments', dwellings: 3 };

  test('X16: 51 spaces need 2 ready and 11 capable', () => {
    expect(figures(review({ ...block, parkingSpaces: 51 }), 'phius-charging')).toEqual({
      'EV-Ready spaces required': '2',
      'EV-Capable spaces required': '11',
    });
  });

  test.each([
    [1, 1, 0],
    [2, 2, 0],
    [10, 2, 0],
    [11, 2, 3],
    [15, 2, 3],
    [16, 2, 4],
    [20, 2, 4],
    [21, 2, 5],
    [25, 2, 5],
    [26, 2, 6],
    [35, 2, 7],
  ])('%i spaces need %i ready and %i capable', (parkingSpaces, evReady, evCapable) => {
    const enough = { ...block, parkingSpaces, evReady, evCapable };
    expect(outcome('ev-ready', enough)).toBe('pass');
    expect(outcome('ev-ready', { ...enough, evReady: evReady - 1 })).toBe('fail');
    expect(outcome('ev-capable', enough)).toBe(evCapable ? 'pass' : 'not-applicable');
    if (evCapable) expect(outcome('ev-capable', { ...enough, evCapable: evCapable - 1 })).toBe('fail');
    expect(noteKinds(judged(review(enough), 'ev-ready'))).toEqual(parkingSpaces === 20 ? ['own-reading'] : []);
  });

  test.each([
    ['ev-ready', { housing: 'townhome', dwellings: 5, parkingSpaces: 8, evReady: 5 }, 'pass'],
    ['ev-ready', { housing: 'townhome', dwellings: 5, parkingSpaces: 8, evReady: 4 }, 'fail'],
    ['ev-ready', { housing: 'townhome', dwellings: 5, parkingSpaces: 4, evReady: 4 }, 'needs-decision'],
    ['ev-ready', { housing: 'townhome', parkingSpaces: 4, evReady: 4 }, 'incomplete'],
    ['ev-ready', { housing: 'duplex', dwellings: 1, parkingSpaces: 2, evReady: 1 }, 'fail'],
    ['ev-ready', { housing: 'dormitory', parkingSpaces: 9, evReady: 2 }, 'pass'],
    ['ev-ready', { housing: 'apartments', parkingSpaces: 9, evReady: 2 }, 'incomplete'],
    ['ev-ready', { ...block, evReady: 2 }, 'incomplete'],
    ['ev-ready', { ...block, parkingSpaces: 2, evReady: 3 }, 'incomplete'],
    ['ev-ready', { parkingSpaces: 0 }, 'not-applicable'],
    ['ev-ready', { use: 'non-residential' }, undefined],
    ['ev-capable', { ...block, parkingSpaces: 12, evReady: 9, evCapable: 0 }, 'fail'],
    ['ev-capable', { ...block, parkingSpaces: 12, evReady: 10, evCapable: 3 }, 'incomplete'],
    ['ev-capable', { ...block, dwellings: 2, parkingSpaces: 12 }, undefined],
    ['ev-capable', { housing: 'detached', parkingSpaces: 0, campusSpaces: 30, evCapable: 6 }, 'pass'],
    ['ev-capable', { ...block, parkingSpaces: 0, campusSpaces: 30, evCapable: 5 }, 'fail'],
    ['ev-capable', { ...block, parkingSpaces: 4, campusSpaces: 30, evCapable: 6 }, 'needs-decision'],
    ['ev-circuit', { housing: 'detached', dwellings: 1, parkingSpaces: 1, evCircuit: 9.6 }, 'pass'],
    ['ev-circuit', { housing: 'detached', dwellings: 1, parkingSpaces: 1, evCircuit: 9.59 }, 'fail'],
    ['ev-circuit', { housing: 'detached', dwellings: 1, parkingSpaces: 1 }, 'incomplete'],
  ])('%s with %j: %s', (id, entries, expected) => expect(outcome(id, entries)).toBe(expected));

  test('spare EV-Ready spaces do not count as capable', () => {
    expect(outcome('ev-capable', { ...block, parkingSpaces: 12, evReady: 12, evCapable: 0 })).toBe('fail');
  });
});

describe('PV1', () => {
  test.each([
    [2000, 110],
    [2001, 220],
    [4000, 220],
    [4001, 330],
    [6000, 330],
    [6001, 440],
  ])('%i ft² of iCFA calls for readiness from %i ft² of roof', (icfa, southRoof) => {
    const enough = review({ photovoltaics: false, roofShaded: false, icfa, southRoof });
    const small = review({ photovoltaics: false, icfa, southRoof: southRoof - 0.1 });
    expect([judged(enough, 'pv-roof').outcome, mayNeedPvReadiness(factsOf(enough))]).toEqual(['pass', true]);
    expect([judged(small, 'pv-roof').outcome, mayNeedPvReadiness(factsOf(small))]).toEqual(['not-applicable', false]);
  });

  test.each([
    [{ photovoltaics: true }, 'not-applicable', false],
    [{ photovoltaics: false, roofShaded: true }, 'not-applicable', false],
    [{ photovoltaics: false, icfa: 1000, southRoof: 500 }, 'incomplete', true],
    [{ photovoltaics: false, roofShaded: false, southRoof: 0 }, 'incomplete', true],
    [{}, 'incomplete', true],
  ])('%j: %s', (entries, expected, needed) => {
    expect(outcome('pv-roof', entries)).toBe(expected);
    expect(mayNeedPvReadiness(factsOf(review(entries)))).toBe(needed);
  });
});

describe('L1', () => {
  const lights = { lightingBasis: 'lamps', lights: 1000 };
  const slab = { climateZone: '4A', slab: 'edge', slabR: 5, slabCovered: 100 };
  const top = { ...slab, slab: 'top', slabR: 3, slabCovered: 90, retrofit: true };

  test.each([
    ['lighting-share', { ...lights, qualifiedLights: 800 }, 'pass'],
    ['lighting-share', { ...lights, qualifiedLights: 799 }, 'fail'],
    ['lighting-share', { ...lights, qualifiedLights: 1001 }, 'incomplete'],
    ['lighting-share', lights, 'incomplete'],
    ['slab-edge', slab, 'pass'],
    ['slab-edge', { ...slab, slabR: 4.99 }, 'fail'],
    ['slab-edge', { ...slab, slabCovered: 99.9 }, 'fail'],
    ['slab-edge', { ...slab, slabCovered: null }, 'incomplete'],
    ['slab-edge', { ...slab, slabR: 0, climateZone: null }, 'incomplete'],
    ['slab-edge', { ...slab, climateZone: '3C' }, undefined],
    ['slab-edge', { slab: 'none' }, 'not-applicable'],
    ['slab-edge', top, 'pass'],
    ['slab-edge', { ...top, slabR: 2.9 }, 'fail'],
    ['slab-edge', { ...top, slabCovered: 89.9 }, 'fail'],
    ['slab-edge', { ...top, retrofit: false }, 'needs-decision'],
    ['attic-edge', { ventedAttic: true, climateZone: '5C', atticEdgeR: 21 }, 'pass'],
    ['attic-edge', { ventedAttic: true, climateZone: '5C', atticEdgeR: 20.9 }, 'fail'],
    ['attic-edge', { ventedAttic: true, climateZone: '6A', atticEdgeR: 30 }, 'pass'],
    ['attic-edge', { ventedAttic: true, climateZone: '6A', atticEdgeR: 29.9 }, 'fail'],
    ['attic-edge', { ventedAttic: false }, 'not-applicable'],
  ])('%s with %j: %s', (id, entries, expected) => expect(outcome(id, entries)).toBe(expected));

  test('an attic names all that it lacks, and zone 0 is our reading', () => {
    const bare = judged(review({ ventedAttic: true }), 'attic-edge');
    expect(missingKeys(bare)).toEqual(['phius-site.climateZone', 'phius-readiness.atticEdgeR']);
    const hot = judged(review({ ventedAttic: true, climateZone: '0A', atticEdgeR: 21 }), 'attic-edge');
    expect([hot.outcome, plain(hot.notes[0].text)]).toEqual(['pass', expect.stringContaining('zone 1')]);
  });
});
