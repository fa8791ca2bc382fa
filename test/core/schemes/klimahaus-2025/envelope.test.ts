import { describe, expect, test } from 'vitest';
import { addAssembly, addClimate, insulation, solid } from '../../../../core/review/assemblies/build.ts';
import { addJunction } from '../../../../core/review/junctions/build.ts';
import { klimahaus2025 } from '../../../../core/schemes/klimahaus-2025/index.ts';
import { monitors } from '../../../../core/schemes/klimahaus-2025/moisture/fields.ts';
import { glazings } from '../../../../core/schemes/klimahaus-2025/summer/fields.ts';
import { si } from '../support.ts';
import { GOLD, reviewOf } from './review.ts';

const VENTILATED = { mechanical: true, maxAirChange: 0.4 };
const R = { route: 'R' };
const BLOCK = { ...R, ...VENTILATED, dwellingCount: 4 };
const WINTER = { outdoorC: [-2, 0, 5, 10, 15, 18, 20, 19, 15, 10, 4, -1], outdoorRh: 80, indoorC: 20, indoorRh: 55 };

describe('junctions', () => {
  function judge(id, setting, own, submitted = {}) {
    const { draft, set, result } = reviewOf({ coldestMonth: -2, ...setting });
    set(addJunction(draft, submitted), { proof: 'calculation', ...own });
    return result(id).outcome;
  }
  const door = { opening: 'door-bottom' };
  const touched = { work: 'touched', airOpening: false };

  test.each([
    ['surface', {}, {}, 17],
    ['surface', VENTILATED, {}, 12.6],
    ['surface', { ...VENTILATED, maxAirChange: 0.39 }, {}, 17],
    ['surface', { ...VENTILATED, ...GOLD }, {}, 17],
    ['surface', GOLD, { proof: 'catalogue' }, 17],
    ['surface', { zone: 'D' }, door, 12.6],
    ['surface', { zone: 'F' }, door, 12.6],
    ['surface', { zone: 'C' }, door, 17],
    ['surface-renovation', R, touched, 17],
    ['surface-renovation', { ...R, ...VENTILATED, ...GOLD }, { work: 'new' }, 12.6],
    ['surface-renovation', R, { ...touched, ...door }, 12.6],
    ['surface-renovation', { ...R, zone: 'F' }, { ...touched, ...door }, 17],
    ['surface-renovation', R, { ...touched, airOpening: true }, 9.5],
    ['surface-renovation', R, { work: 'new', airOpening: true }, 17],
    ['surface-renovation', { ...BLOCK, allVentilated: true }, touched, 12.6],
    ['surface-renovation', { ...BLOCK, allVentilated: false }, { ...touched, ventilated: true }, 12.6],
    ['surface-renovation', { ...BLOCK, allVentilated: false }, { ...touched, ventilated: false }, 17],
    ['surface', { ...BLOCK, route: 'N', allVentilated: false }, { ventilated: false }, 12.6],
  ])('%s with %o and %o needs %d °C', (id, setting, own, limit) => {
    const outcomes = [limit, limit - 0.01].map((submittedSurfaceC) => judge(id, setting, own, { submittedSurfaceC }));
    expect(outcomes).toEqual(['pass', 'fail']);
  });

  test.each([{}, { allVentilated: false }])('a block with %o gets no lower limit until it is known where', (given) => {
    for (const id of ['surface-renovation', 'bridge']) {
      expect(judge(id, { ...BLOCK, ...given }, touched, { submittedSurfaceC: 13 })).toBe('incomplete');
    }
  });

  test.each([undefined, 'calculation'])('a new junction proved by %s is not asked for ψ first', (proof) => {
    const { draft, set, result } = reviewOf({ coldestMonth: -2 });
    set(addJunction(draft, {}), { proof });
    const keys = result('bridge').missing.map(({ target }) => target.key);
    expect(keys).toEqual([expect.stringMatching(proof ? /submittedSurfaceC$/ : /proof$/)]);
  });

  test('a gap names its junction', () => {
    const { draft, result } = reviewOf();
    addJunction(draft, { name: 'Eaves' });
    expect(result('surface').missing.map(({ label }) => si.text(label))).toEqual(['Eaves, Proof']);
  });

  const by = (proof, more = {}) => ({ proof, proofReference: 'Sheet 4', ...more });
  const tape = { ...touched, proof: 'heating-tape', tapePower: 15, tapeSensor: true };
  test.each([
    [{}, by('catalogue'), undefined, 'pass'],
    [{}, { proof: 'catalogue' }, undefined, 'incomplete'],
    [{}, by('catalogue'), 16, 'needs-decision'],
    [GOLD, by('catalogue'), undefined, 'incomplete'],
    [GOLD, door, 13, 'needs-decision'],
    [GOLD, door, 17, 'pass'],
    [GOLD, by('quality-seal', { opening: 'window' }), undefined, 'needs-decision'],
    [{}, by('quality-seal', { opening: 'entrance-door' }), undefined, 'pass'],
    [{}, by('quality-seal'), undefined, 'fail'],
    [{ zone: 'F' }, by('waiver', { opening: 'window' }), undefined, 'pass'],
    [{ zone: 'F' }, by('waiver', { opening: 'entrance-door' }), undefined, 'fail'],
    [{}, by('waiver', { opening: 'window' }), undefined, 'fail'],
    [{}, by('water-fed'), undefined, 'fail'],
    [{ mechanical: null }, {}, 14, 'incomplete'],
    [{ egh: null }, by('catalogue'), undefined, 'incomplete'],
    [R, tape, undefined, 'pass'],
    [R, { ...tape, tapePower: 15.1 }, undefined, 'fail'],
    [R, { ...tape, tapeSensor: false }, undefined, 'fail'],
    [R, by('water-fed', touched), undefined, 'pass'],
    [R, by('quality-seal', { ...touched, opening: 'window' }), undefined, 'fail'],
    [R, { work: 'untouched' }, undefined, 'not-applicable'],
  ])('%o, proved by %o at %s °C: %s', (setting, own, submittedSurfaceC, outcome) => {
    expect(judge(setting === R ? 'surface-renovation' : 'surface', setting, own, { submittedSurfaceC })).toBe(outcome);
  });

  test.each([
    [{}, { submittedSurfaceC: 17 }, 'pass'],
    [{ airOpening: true }, { submittedSurfaceC: 16.9 }, 'incomplete'],
    [{ psiInBalance: 1 }, { submittedSurfaceC: 16.9 }, 'pass'],
    [{ psiInBalance: 0.99 }, { submittedSurfaceC: 16.9 }, 'fail'],
    [{ psiInBalance: 0.3 }, { submittedPsi: 0.304 }, 'pass'],
    [{ psiInBalance: 0.3 }, { submittedPsi: 0.305 }, 'fail'],
    [by('catalogue'), {}, 'pass'],
    [{ proof: 'catalogue' }, {}, 'incomplete'],
    [{ proof: 'catalogue', work: 'untouched' }, {}, 'incomplete'],
    [{}, { view: 'three-d', submittedSurfaceC: 10 }, 'needs-decision'],
  ])('a bridge with %o and %o: %s', (own, submitted, outcome) => {
    expect(judge('bridge', { route: 'S' }, { ...touched, ...own }, submitted)).toBe(outcome);
  });

  test('outdoors is the typed month, or else the climate’s coldest', () => {
    const { draft, review, set, facts } = reviewOf();
    expect(klimahaus2025.junctionConditions(facts())).toBeUndefined();
    addClimate(draft, WINTER);
    expect(klimahaus2025.junctionConditions(facts())).toMatchObject({
      ...{ indoorC: 20, outdoorC: -2, rse: 0.04 },
      rsi: { opaque: { down: 0.25 }, cupboard: { horizontal: 1 }, window: { up: 0.1, horizontal: 0.13, down: 0.17 } },
    });
    set(review, { coldestMonth: -4 });
    expect(klimahaus2025.junctionConditions(facts()).outdoorC).toBe(-4);
  });
});

describe('moisture', () => {
  const glaser = { moistureCase: 'inside', moistureMethod: 'iso-13788', admissibleCondensate: 500 };
  const simulated = {
    ...glaser,
    moistureMethod: 'en-15026',
    startsInOctober: true,
    simulatedYears: 3,
    keepsGaining: false,
  };

  test.each([
    ['condensate', {}, glaser, { submittedPeak: 499 }, 'pass'],
    ['condensate', {}, glaser, { submittedPeak: 500 }, 'fail'],
    ['condensate', {}, { ...glaser, admissibleCondensate: null }, { submittedPeak: 0 }, 'incomplete'],
    ['condensate', {}, {}, {}, 'incomplete'],
    ['condensate', {}, { moistureCase: 'none' }, {}, 'not-applicable'],
    ['condensate', R, { ...glaser, renovated: false }, {}, 'not-applicable'],
    ['condensate', {}, { ...glaser, renovated: false }, { submittedPeak: 600 }, 'fail'],
    ['drying', {}, glaser, { submittedRemainder: 0 }, 'pass'],
    ['drying', {}, glaser, { submittedRemainder: 0.1 }, 'fail'],
  ])('%s on %o with %o and %o: %s', (id, setting, own, submitted, outcome) => {
    const { draft, set, result } = reviewOf(setting);
    set(addAssembly(draft, submitted), own);
    expect(result(id).outcome).toBe(outcome);
  });

  test('open inside insulation on concrete fails on our own calculation', () => {
    const { draft, set, result } = reviewOf();
    addClimate(draft, WINTER);
    set(
      addAssembly(draft, {}, [insulation('Wool', 100, 0.04, { mu: 1 }), solid('Concrete', 200, 2.3, { mu: 100 })]),
      glaser,
    );
    expect(result('condensate').outcome).toBe('fail');
  });

  function simulate(own, point) {
    const { draft, review, set, result } = reviewOf();
    const wall = set(addAssembly(draft, {}), { ...simulated, ...own });
    if (point) draft.add(monitors, { assembly: wall.id, ...point }, review);
    return result;
  }

  test.each([
    [{}, 'pass'],
    [{ simulatedYears: 2 }, 'incomplete'],
    [{ simulatedYears: 2, yearlyChange: 0.99 }, 'pass'],
    [{ simulatedYears: 2, yearlyChange: 1 }, 'fail'],
    [{ simulatedYears: 2, yearlyChange: -1 }, 'fail'],
    [{ startsInOctober: false }, 'fail'],
    [{ keepsGaining: true }, 'fail'],
  ])('a simulation with %o: %s', (own, outcome) => {
    expect(simulate(own, {})('simulation').outcome).toBe(outcome);
  });

  test('a simulation needs a critical point', () => {
    expect(simulate({})('simulation').outcome).toBe('incomplete');
  });

  test.each([
    ['content', { material: 'solid-wood' }, 0.2],
    ['content', { material: 'plant-based' }, 0.18],
    ['content', { material: 'mineral', makerContent: 0.05 }, 0.05],
    ['humidity', { material: 'solid-wood' }, 90],
    ['humidity', { material: 'biodegradable' }, 90],
    ['humidity', { material: 'mineral' }, 95],
    ['humidity', { material: 'mineral', makerHumidity: 99 }, 99],
  ])('%s of %o stays below %d', (name, point, limit) => {
    const outcomes = [limit - 0.001, limit].map(
      (value) => simulate({}, { ...point, [name]: value })(`simulated-${name}`).outcome,
    );
    expect(outcomes).toEqual(['pass', 'fail']);
  });
});

describe('summer', () => {
  const HOT = { coolingNeed: 16 };
  function withGlazing(setting, own) {
    const { draft, review, result } = reviewOf(setting);
    draft.add(glazings, { facing: 'S', shading: 'none', ...own }, review);
    return result;
  }

  test.each([
    [{}, 15],
    [{ use: 'non-residential', isSchool: true }, 15],
    [{ use: 'non-residential', isSchool: false }, 20],
    [{ use: 'hotel' }, 20],
    [{ siteHgt: 4000 }, 15],
  ])('the cooling need of %o is at most %d', (setting, limit) => {
    const outcomes = [limit, limit + 0.01].map(
      (coolingNeed) => withGlazing({ ...setting, coolingNeed }, {})('cooling').outcome,
    );
    expect(outcomes).toEqual(['pass', 'fail']);
  });

  const sealed = { shading: 'sealed-in', gTotal: 0.2, slatReflectance: 80, tripleWarmEdge: true, coatings: '3-5' };
  test.each([
    [{ shading: 'movable' }, 0.1],
    [{ shading: 'built-in' }, 0.2],
    [sealed, 0.2],
    [{ shading: 'fixed', facing: 'NE' }, 0.22],
    [{ shading: 'overhang', facing: 'up' }, 0.22],
  ])('%o lets in at most %d, and then excuses the cooling need', (own, limit) => {
    for (const id of ['shading', 'cooling']) {
      expect([limit, limit + 0.001].map((gTotal) => withGlazing(HOT, { ...own, gTotal })(id).outcome)).toEqual([
        'pass',
        'fail',
      ]);
    }
  });

  test.each([
    [HOT, { ...sealed, slatReflectance: 79.9 }, 'fail', 'fail'],
    [HOT, { ...sealed, tripleWarmEdge: false }, 'fail', 'fail'],
    [HOT, { ...sealed, coatings: 'other' }, 'fail', 'fail'],
    [HOT, { ...sealed, coatings: '2-5', outerG: 0.4 }, 'pass', 'pass'],
    [HOT, { ...sealed, coatings: '2-5', outerG: 0.41 }, 'fail', 'fail'],
    [HOT, { ...sealed, coatings: '2-5' }, 'incomplete', 'incomplete'],
    [HOT, { facing: 'N' }, 'not-applicable', 'pass'],
    [{ coolingNeed: 15 }, {}, 'not-applicable', 'pass'],
    [{ ...HOT, siteHgt: 4001 }, {}, 'not-applicable', 'not-applicable'],
    [{ ...HOT, ...R }, { replaced: false }, 'not-applicable', 'fail'],
    [{ ...HOT, ...R }, { replaced: true, constraint: 'Listed front' }, 'not-applicable', 'fail'],
    [HOT, { replaced: false, constraint: 'Listed front' }, 'fail', 'fail'],
  ])('%o with %o: shading %s, cooling %s', (setting, own, ...outcomes) => {
    expect(['shading', 'cooling'].map((id) => withGlazing(setting, own)(id).outcome)).toEqual(outcomes);
  });

  test('no glazing at all does not excuse the cooling need', () => {
    expect(reviewOf(HOT).result('cooling').outcome).toBe('incomplete');
  });

  const D = { zone: 'D', fullCooling: false };
  test.each([
    ['time-shift', {}, { submittedShift: 9 }, 'pass'],
    ['time-shift', {}, { submittedShift: 8.99 }, 'fail'],
    ['time-shift', D, { submittedShift: 12 }, 'pass'],
    ['time-shift', { ...D, fullCooling: true }, { submittedShift: 11.99 }, 'fail'],
    ['time-shift', { siteHgt: 4001 }, {}, 'not-applicable'],
    ['time-shift', { zone: null }, { submittedShift: 10 }, 'incomplete'],
    ['time-shift', {}, { kind: 'floor' }, undefined],
    ['time-shift', {}, { kind: 'ceiling', submittedShift: 5 }, 'fail'],
    ['decrement', D, { submittedDecrement: 0.3 }, 'pass'],
    ['decrement', D, { submittedDecrement: 0.301 }, 'fail'],
    ['decrement', {}, { submittedDecrement: 0.9 }, undefined],
    ['admittance', D, { submittedY11: 2 }, 'pass'],
    ['admittance', D, { submittedY11: 1.99 }, 'fail'],
    ['admittance', { ...D, fullCooling: true }, { submittedY11: 1.99 }, 'pass'],
  ])('%s in %o of %o: %s', (id, setting, submitted, outcome) => {
    const { draft, set, result } = reviewOf(setting);
    set(addAssembly(draft, submitted), { sunlit: true });
    expect(result(id)?.outcome).toBe(outcome);
  });
});
