import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { measure } from '../../../../core/base/quantity.ts';
import { addClimate, airLayer, bridge, insulation, solid } from '../../../../core/review/assemblies/build.ts';
import { assessClimate, monthsOf } from '../../../../core/review/assemblies/climate.ts';
import { assembly, climate, climateMonth, layer } from '../../../../core/review/assemblies/fields.ts';
import { ASSEMBLY_FIGURES } from '../../../../core/review/assemblies/figures.ts';
import { ASSEMBLY_FORMS, LAYER_FORMS } from '../../../../core/review/assemblies/forms.ts';
import { building } from '../../../../core/review/building.ts';
import { removeThing } from '../../../../core/review/changes.ts';
import { checkValue } from '../../../../core/review/check-value.ts';
import { HUMID_CLIMATE, NORMAL_CLIMATE } from '../../../fixtures/assemblies.ts';
import { expectDigits, expectNear } from '../../physics/assembly/support.ts';
import { draftOf } from '../../schemes/support.ts';
import { CONCRETE, enter, G1, problemsOf, sheet, U1, words } from './support.ts';

const uOf = (entered) => entered.assess().transmittance.result?.u;
const roof = (year = NORMAL_CLIMATE, entries = {}) => {
  const entered = enter(G1, { kind: 'roof', ...entries });
  addClimate(entered.draft, year);
  return entered;
};

test('the forms offer every field once', () => {
  const keys = (fields) => fields.map(({ key }) => key).toSorted();
  const offered = (forms) => keys(Object.values(forms).flatMap(({ fields }) => fields));
  expect(offered(ASSEMBLY_FORMS)).toEqual(keys(Object.values(assembly)));
  expect(offered(LAYER_FORMS)).toEqual(keys(Object.values(layer)));
});

describe('the U-value', () => {
  test('U1, in whatever unit it is typed', () => {
    expectDigits(uOf(enter(U1)), '0.2085');
    expectDigits(uOf(enter(U1).setLayer(1, { thickness: measure('6.299213', 'in') })), '0.2085');
  });

  test('U2, whose fasteners count only while they show', () => {
    const layers = [solid('A', 15, 0.7), solid('B', 250, 0.5), insulation('C', 120, 0.035), solid('D', 10, 0.8)];
    const entered = enter(layers, {
      airVoids: 'gaps',
      fasteners: 'size',
      fastenersPerM2: 5,
      fastenerDiameter: 5,
      fastenerConductivity: 50,
      fastenerChi: 0.004,
    });
    expectDigits(uOf(entered), '0.2714');
    expectDigits(uOf(entered.set({ fasteners: 'chi' })), '0.2689');
    expectDigits(uOf(entered.set({ fasteners: 'none' })), '0.2489');
  });

  test.each([
    [{ kind: 'wall' }, 0.13, 0.04],
    [{ kind: 'roof' }, 0.1, 0.04],
    [{ kind: 'roof', heatFlow: 'horizontal' }, 0.13, 0.04],
    [{ kind: 'floor', outside: 'ground' }, 0.17, 0],
    [{ kind: 'floor', outside: 'unheated' }, 0.17, 0.17],
    [{ kind: 'ceiling', outside: 'room' }, 0.1, 0.1],
    [{ rsi: 0.25, rse: 0.08 }, 0.25, 0.08],
  ])('surfaces of %o', (entries, rsi, rse) => expectNear(uOf(enter([sheet(2)], entries)), 1 / (rsi + 2 + rse), 1e-12));

  test('factors multiply λ, and a nominal value without one is warned of', () => {
    const factored = enter([
      solid('Wool', 160, 0.04, { basis: 'nominal', factor: 1.2, ...bridge('Studs', 10, 0.13), bridgeFactor: 2.2 }),
    ]);
    expectNear(uOf(factored), uOf(enter([solid('Wool', 160, 0.048, bridge('Studs', 10, 0.286))])), 1e-12);
    const remarks = () => factored.assess().element.remarks.map(({ text }) => words(text));
    expect(remarks()).toContain('Studs: λ is multiplied by 2.20.');
    factored.setLayer(0, { factor: null });
    expect(remarks()).toContain('Wool: a nominal λ is used without a surcharge.');
  });

  test('nothing is asked of a cladding outside a well-ventilated layer', () => {
    const entered = enter([sheet(2), airLayer('Gap', 40, { openings: 1500 }), { name: 'Boards' }]);
    expectNear(uOf(entered), 1 / 2.26, 1e-12);
    expect(entered.setLayer(1, { openings: 1499 }).assess().transmittance.problems).toHaveLength(2);
  });

  test.each([
    [[], {}, ['Layers: This is needed.']],
    [[CONCRETE, {}], {}, ['Layer 2, Thickness: This is needed.', 'Layer 2, Conductivity λ: This is needed.']],
    [[{ ...CONCRETE, bridged: true, bridgeShare: 5 }], {}, ['Concrete, λ of the second material: This is needed.']],
    [U1, { outside: null }, ['Outside it: This is needed.']],
    [U1, { kind: 'roof', inverted: true }, ['Rain in the heating season: This is needed.']],
    [U1, { fasteners: 'chi', fastenerChi: 0.002 }, ['Fasteners per m²: This is needed.']],
    [[CONCRETE], { airVoids: 'gaps' }, ['Layers: The corrections need a layer of insulation to apply to.']],
    [[{ ...CONCRETE, mu: 80, sd: 16 }], {}, ['Concrete, Equivalent air thickness sd: Give μ or sd, not both.']],
    [
      [insulation('Wool', 100, 0.04, bridge('Steel', 1, 50))],
      {},
      [expect.stringMatching(/^Wool, λ of the second material: Metal/)],
    ],
  ])('is held up by name, case %#', (layers, entries, problems) => {
    const { transmittance } = enter(layers, entries).assess();
    expect([transmittance.result, problemsOf(transmittance)]).toEqual([undefined, problems]);
  });
});

describe('moisture', () => {
  test('G1, with and without the 2 K', () => {
    expectDigits(roof().assess().condensation.result.peakGm2, '0.567');
    expectDigits(roof(NORMAL_CLIMATE, { roofCooling: true }).assess().condensation.result.remainderGm2, '0.543');
    expectDigits(roof(HUMID_CLIMATE).assess().surface.result.requiredFrsi, '0.634');
  });

  test('the continental model ignores the entered indoor months', () => {
    const entered = roof(HUMID_CLIMATE);
    entered.draft.set(entered.draft.building, climate, { indoorModel: 'continental' });
    expect(assessClimate(entered.draft.project).result[0]).toMatchObject({ indoorC: 20, indoorRh: 44 });
  });

  test('a gap in the climate is named by its month', () => {
    const { draft, assess } = roof();
    draft.set(monthsOf(draft.project)[2], climateMonth, { outdoorHumidity: null });
    draft.set(draft.building, climate, { indoorModel: 'humidity-class' });
    expect(problemsOf(assess().condensation)).toEqual([
      'March, Outdoor humidity: This is needed.',
      'Humidity class: This is needed.',
    ]);
    draft.changes.push(removeThing(monthsOf(draft.project)[2]));
    expect(problemsOf(assess().condensation)).toEqual(['Monthly climate: This is needed.']);
  });

  test.each([
    ['ground', false],
    ['room', false],
    ['unheated', true],
  ])('against %s', (outside, isCalculated) => {
    const { condensation, surface } = roof(NORMAL_CLIMATE, { outside }).assess();
    expect([condensation, surface].map(({ result }) => result !== undefined)).toEqual([isCalculated, isCalculated]);
  });
});

describe('the ground', () => {
  const SLAB = {
    kind: 'floor',
    outside: 'ground',
    groundModel: 'slab',
    floorArea: 80,
    perimeter: 36,
    wallThickness: 300,
  };
  const soilU = (entered) => entered.assess().ground.result?.u;

  test('a slab, whose plain U-value stays without the soil', () => {
    const slab = enter([sheet(3)], SLAB);
    expectDigits(soilU(slab), '0.2285');
    expectNear(uOf(slab), 1 / 3.17, 1e-12);
  });

  test('edge insulation, half typed and whole', () => {
    const slab = enter([sheet(0)], { ...SLAB, verticalEdgeDepth: 1, verticalEdgeResistance: 2 });
    expect(problemsOf(slab.assess().ground)).toEqual(['Vertical edge insulation: thickness: This is needed.']);
    expectDigits(soilU(slab.set({ verticalEdgeThickness: 80 })), '0.5433');
    expect(slab.set({ verticalEdgeResistance: 0.01 }).assess().ground.problems).toMatchObject([
      { kind: 'refused', target: { key: assembly.verticalEdgeResistance.key } },
    ]);
  });

  test('a basement’s floor and wall follow each other', () => {
    const wall = enter([sheet(2.5)], { outside: 'ground' });
    expect(soilU(wall)).toBeUndefined();
    const floor = enter(
      [sheet(2)],
      { ...SLAB, groundModel: 'basement', depth: 2.5, basementWall: wall.id },
      wall.draft,
    );
    expectDigits(soilU(floor), '0.2500');
    expectDigits(soilU(wall), '0.2595');
    wall.setLayer(0, { resistance: 0.2 });
    expectDigits(floor.assess().ground.result.heatTransfer, '95.41');
    wall.draft.changes.push(removeThing(wall.thing()));
    expect(problemsOf(floor.assess().ground)).toEqual(['Basement wall: This is needed.']);
    expect(problemsOf(floor.set({ basementWall: floor.id }).assess().ground)).toEqual([
      'Basement wall: Choose a wall that has the ground outside it.',
    ]);
  });
});

test('an assessment is kept until something that it read changes', () => {
  const entered = roof();
  const first = entered.assess();
  entered.draft.set(entered.draft.building, building, { name: 'Renamed' });
  enter(U1, {}, entered.draft);
  expect(entered.assess()).toBe(first);
  entered.draft.set(monthsOf(entered.draft.project)[0], climateMonth, { indoorHumidity: 60 });
  expect(entered.assess().condensation.result.peakGm2).toBeGreaterThan(first.condensation.result.peakGm2);
});

test('whatever the fields accept gives finite figures or named problems', () => {
  const NUMBERS = [0, 1e-12, 0.001, 0.04, 0.5, 1, 2, 30, 100, 1000, 10_000, 1e7];
  const valuesOf = (field) => {
    if (field.type === 'number') return NUMBERS.filter((one) => !checkValue(field, measure(one, field.unit)));
    return field.options ?? (field.type === 'yes-no' ? [true, false] : ['text']);
  };
  const entriesOf = (fields) =>
    fc.record(
      Object.fromEntries(
        Object.entries(fields).map(([name, field]) => [
          name,
          fc.option(fc.constantFrom(...valuesOf(field)), { freq: name === 'sd' ? 1 : 12 }),
        ]),
      ),
    );
  let calculated = 0;
  const property = fc.property(entriesOf(assembly), fc.array(entriesOf(layer), { maxLength: 2 }), (entries, layers) => {
    const draft = draftOf();
    addClimate(draft, HUMID_CLIMATE);
    const assessment = enter(layers, entries, draft).assess();
    for (const figure of Object.values(ASSEMBLY_FIGURES)) {
      const part = figure.part(assessment);
      if (part) expect(Number.isFinite(figure.ours(assessment))).toBe(part.problems.length === 0);
      if (part) expect(problemsOf(part).join()).not.toMatch(/NaN|undefined|[{}]/);
      if (part?.result !== undefined) calculated += 1;
    }
  });
  fc.assert(property, { seed: 13788, numRuns: 400 });
  expect(calculated).toBeGreaterThan(100);
});
