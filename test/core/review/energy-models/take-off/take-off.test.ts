import { describe, expect, test } from 'vitest';
import { buildUp } from '../../../../../core/physics/assembly/build-up.ts';
import { transmittanceOf } from '../../../../../core/physics/assembly/transmittance.ts';
import { assemblyResistance, takeOff } from '../../../../../core/review/energy-models/take-off/index.ts';
import { component, part, polygon, shed } from './shed.ts';

describe('surfaces', () => {
  test('are net of their openings, and sum to the envelope', () => {
    const { surfaces, areas } = takeOff(shed());
    expect(part(surfaces, 'walls/south')).toMatchObject({ grossAreaM2: 30, areaM2: 28, azimuthDeg: 180, tiltDeg: 90 });
    expect(areas).toMatchObject({ envelopeM2: 216, opaqueToAirM2: 154, windowsM2: 2, groundM2: 60, leakageM2: 216 });
  });

  test('turn with the building; a level one has no bearing', () => {
    const { surfaces } = takeOff(shed((model) => (model.building.rotationDeg = -31)));
    expect(surfaces.map(({ azimuthDeg }) => azimuthDeg)).toEqual([149, 59, 239, 329, undefined, undefined]);
  });

  test('face the way of the stated normal, however their corners run', () => {
    const { surfaces } = takeOff(shed((model) => part(model.polygons, 'east').points.reverse()));
    expect(part(surfaces, 'walls/east').azimuthDeg).toBe(90);
  });

  test('face outward when the zone is on the component’s outer side', () => {
    const model = shed(({ components, polygons }) => {
      Object.assign(part(components, 'back'), { inner: 'outside', outer: 'zone', outerZoneId: 'in' });
      part(polygons, 'north').normal = [0, -1, 0];
    });
    expect(part(takeOff(model).surfaces, 'back/north')).toMatchObject({ boundary: 'air', azimuthDeg: 0 });
  });

  test.each([
    ['walls/east', 0.17],
    ['roof/roof', 0.14],
    ['floor/floor', 0.17],
  ])('%s has films of %f', (id, films) => {
    expect(part(takeOff(shed()).surfaces, id).u).toBeCloseTo(1 / (5 + films), 10);
  });

  test('take the component’s own films first', () => {
    const model = shed(({ components }) => Object.assign(part(components, 'roof'), { rsi: 0.3, rse: 0 }));
    expect(part(takeOff(model).surfaces, 'roof/roof').u).toBeCloseTo(1 / 5.3, 10);
  });

  test('to an unheated zone carry its factor, and that zone’s own surfaces and bridges count for nothing', () => {
    const { surfaces, areas, airWK } = takeOff(
      shed((model) => {
        model.zones.push({ id: 'garage', kind: 'attached', floorAreaM2: 20, reductionFactor: 0.5 });
        Object.assign(part(model.components, 'back'), { outer: 'zone', outerZoneId: 'garage' });
        model.polygons.push(polygon('far', '10 9 0, 0 9 0, 0 9 3, 10 9 3', [0, 1, 0]));
        model.components.push(component('garage', ['far'], { innerZoneId: 'garage', assemblyId: 'plain' }));
        model.bridges.push({ id: 'b', zoneId: 'garage', kind: 'ambient', lengthM: 10, psi: 1 });
      }),
    );
    expect(part(surfaces, 'garage/far').boundary).toBe('outside');
    expect(areas).toMatchObject({ envelopeM2: 216, attachedM2: 30 });
    expect(airWK).toBeCloseTo(takeOff(shed()).airWK - 30 / 5.17 + (0.5 * 30) / 5.26, 8);
  });

  test('given by area lose the area of their windows', () => {
    const { surfaces, windows, areas } = takeOff(
      shed((model) => {
        model.polygons = [];
        model.components = [
          component('wall', [], { role: 'wall', areaM2: 40, uValue: 0.3 }),
          component('glass', [], { kind: 'transparent', areaM2: 6, parentId: 'wall', uValue: 1.2, gValue: 0.4 }),
        ];
      }),
    );
    expect(surfaces).toMatchObject([{ areaM2: 34, u: 0.3, tiltDeg: 90 }]);
    expect(windows).toMatchObject([{ areaM2: 6, u: 1.2, g: 0.4, glassAreaM2: 6 }]);
    expect(areas.envelopeM2).toBe(40);
  });
});

describe('framed layers', () => {
  const framed = (widthsM: number[], cellConductivities: number[]) => ({
    id: 'studs',
    thicknessM: 0.1,
    conductivity: 0.04,
    framing: { widthsM, heightsM: [1], cellConductivities },
  });
  const films = { rsi: 0.13, rse: 0.04 };
  const studs = framed([0.54, 0.06], [0.04, 0.13]);

  test.each([
    ['in line', studs, true],
    ['crossing', framed([0.06, 0.54], [0.13, 0.04]), false],
  ])('%s give the U of ISO 6946', (_, second, aligned) => {
    const layer = { thicknessMm: 100, conductivity: 0.04, bridge: { fraction: 0.1, conductivity: 0.13, aligned } };
    const { totalResistance } = transmittanceOf(buildUp({ ...films, layers: [layer, layer] }));
    expect(assemblyResistance({ id: 'a', layers: [studs, second] }, films)?.resistance).toBeCloseTo(
      totalResistance,
      10,
    );
  });

  test('of steel are calculated, but called unreliable', () => {
    const model = shed(({ assemblies }) => assemblies[0].layers.push(framed([0.598, 0.002], [0.04, 50])));
    model.assemblies[0].layers.shift();
    expect(takeOff(model).surfaces[0].u).toBeGreaterThan(0.5);
    expect(takeOff(model).faults.map(({ kind }) => kind)).toContain('beyond-method');
  });
});

describe('windows', () => {
  // Glass of 1.8 × 0.8 m with an edge of 5.2 m, in an opening with an edge of 6 m.
  const conductance = 0.6 * 1.44 + 1 * 0.56 + 0.04 * 5.2;

  test('have the U of their own size', () => {
    const [window] = takeOff(shed()).windows;
    expect(window).toMatchObject({ widthM: 2, heightM: 1, isRectangle: true, g: 0.5 });
    expect(window.glassAreaM2).toBeCloseTo(1.44, 10);
    expect(window.u).toBeCloseTo((conductance + 0.02 * 6) / 2, 10);
  });

  test.each([
    [false, 0.1],
    [true, 0.02],
  ])('with usesTypePsiInstall %s are installed with ψ %f', (usesTypePsiInstall, psi) => {
    const model = shed(({ components }) =>
      Object.assign(part(components, 'window'), { usesTypePsiInstall, psiInstallLeft: 0.1 }),
    );
    expect(takeOff(model).windows[0].u).toBeCloseTo((conductance + psi * 6) / 2, 10);
  });

  test('that are not detailed take the type’s U and share of glass', () => {
    const model = shed(({ windowTypes }) =>
      Object.assign(windowTypes[0], { isDetailed: false, uWindow: 1.1, glassShare: 0.7 }),
    );
    expect(takeOff(model).windows).toMatchObject([{ u: 1.1, glassAreaM2: 1.4 }]);
  });

  test('of another shape keep their area and perimeter', () => {
    const model = shed(({ polygons }) =>
      Object.assign(part(polygons, 'pane'), polygon('pane', '4 0 1, 6 0 1, 4 0 2.5', [0, -1, 0])),
    );
    const [{ widthM = 0, heightM = 0, isRectangle }] = takeOff(model).windows;
    expect(isRectangle).toBe(false);
    expect(widthM * heightM).toBeCloseTo(1.5, 10);
    expect(2 * (widthM + heightM)).toBeCloseTo(6, 10);
  });
});

describe('leakage', () => {
  test('counts adiabatic surfaces, which the envelope does not', () => {
    const { areas, n50 } = takeOff(shed(({ components }) => (part(components, 'back').outer = 'adiabatic')));
    expect(areas).toMatchObject({ envelopeM2: 186, leakageM2: 216 });
    expect(n50).toBe(1.8);
  });

  test.each([
    [{ testVolumeM3: 144 }, 1.5, 1],
    [{ leakageInput: 'n50', n50: 0.9 }, 0.9, 0.5],
    [{ leakageInput: 'n50' }, 1.8, 1],
    [{ leakageInput: 'q50', n50: 0.9 }, 1.8, 1],
    [{ leakageInput: 'flow', leakageFlow50M3h: 432 }, 3.6, 2],
    [{ q50M3hM2: undefined }, undefined, undefined],
  ])('from %o', (given, n50, q50M3hM2) => {
    const measured = takeOff(shed(({ building }) => Object.assign(building, given)));
    expect([measured.n50, measured.q50M3hM2]).toEqual([n50, q50M3hM2]);
  });
});

describe('air flows', () => {
  test('follow each room’s pattern, and each unit moves the larger of supply and extract', () => {
    const { flows } = takeOff(
      shed((model) => {
        const [maximum, standard] = [
          { hours: 6, fraction: 1 },
          { hours: 12, fraction: 0.5 },
        ];
        model.ventilationPatterns = [
          { id: 'p', daysPerWeek: 3.5, weeksPerYear: 26, maximum, standard, basic: {}, minimum: {} },
        ];
        model.devices.push({ id: 'second', kind: 'ventilation' });
        model.rooms.push({
          id: 'hall',
          quantity: 2,
          supplyM3h: 40,
          extractM3h: 80,
          patternId: 'p',
          deviceId: 'second',
        });
      }),
    );
    expect(flows).toMatchObject({ designSupplyM3h: 140, supplyM3h: 70, extractM3h: 80, totalM3h: 80 });
  });

  test('of exhaust appliances are spread over the year; only a dryer has a run time by default', () => {
    const { flows } = takeOff(
      shed((model) => {
        model.exhausts = [
          { id: 'bath', kind: 'other', flowM3h: 48, minutesPerYear: 21_900 },
          { id: 'dryer', kind: 'dryer', flowM3h: 200 },
          { id: 'hood', kind: 'range-hood', flowM3h: 200 },
        ];
      }),
    );
    expect(flows.exhausts.map(({ flowM3h }) => flowM3h)).toEqual([2, (200 * 2 * 2257) / 525_600, undefined]);
  });
});

test('a model is measured once', () => {
  const model = shed();
  expect(takeOff(model)).toBe(takeOff(model));
});
