import { describe, expect, test } from 'vitest';
import { Refusal } from '../../../../core/base/refusal.ts';
import { readModelFile } from '../../../../core/formats/models/index.ts';
import { energyModel } from '../../../../core/review/energy-models/model/index.ts';
import { takeOff } from '../../../../core/review/energy-models/take-off/index.ts';
import { describeRefusal, translatorFor } from '../../../../electron/services/texts.ts';
import {
  hpxmlBuilding,
  hpxmlText,
  leakage,
  SLAB,
  surface,
  WINDOW,
  type HouseChanges,
  type Members,
} from '../../../support/hpxml-file.ts';

const M2_PER_FT2 = 0.09290304;
const R_SI_PER_US = 0.1761;
const translator = translatorFor();

const casesOf = (text: string) => readModelFile(new TextEncoder().encode(text), 'house.xml');
const textOf = (changes: HouseChanges) => hpxmlText([hpxmlBuilding(changes)]);
const withWall = (wall: Members) => ({ enclosure: { Walls: { Wall: [surface('Wall', 'outside', 1300, 40), wall] } } });
const withLeakage = (...all: Members[]) => ({ enclosure: { AirInfiltration: { AirInfiltrationMeasurement: all } } });
const withFans = (...all: Members[]) => ({
  systems: { MechanicalVentilation: { VentilationFans: { VentilationFan: all } } },
});

async function read(changes: HouseChanges = {}) {
  const [model] = await casesOf(textOf(changes));
  return {
    model,
    taken: takeOff(model),
    parts: Object.fromEntries(model.components.map((one) => [one.id, one])),
    warnings: model.warnings.map((warning) => translator.text(warning)).join('\n'),
  };
}

describe('an HPXML envelope', () => {
  test('is read in SI, with openings as part of their wall', async () => {
    const { model, taken, parts } = await read();
    expect(taken.areas.envelopeM2).toBeCloseTo(3300 * M2_PER_FT2, 6);
    expect(taken.areas.windowsM2).toBeCloseTo(100 * M2_PER_FT2, 6);
    expect(taken.netVolumeM3).toBeCloseTo(283.168, 3);
    expect(parts.Wall.uValue).toBeCloseTo(0.142, 3);
    expect(parts.Door.uValue).toBeCloseTo(1.136, 3);
    expect(parts.Window).toMatchObject({ azimuthDeg: 180, tiltDeg: 90, gValue: 0.4, parentId: 'Wall' });
    expect(parts.Window.uValue).toBeCloseTo(0.852, 3);
    expect(parts.Slab.uValue).toBeCloseTo(1 / (0.17 + 20 * R_SI_PER_US), 4);
    expect(energyModel.parse(JSON.parse(JSON.stringify(model)))).toEqual(model);
  });

  test.each([
    ['conditioned space', 'garage', 100],
    ['garage', 'living space', 100],
    ['conditioned space', 'other heated space', 100],
    ['basement - conditioned', 'outside', 100],
    ['conditioned space', 'other housing unit', 0],
    ['conditioned space', 'crawlspace - conditioned', 0],
    ['attic - vented', 'outside', 0],
    ['garage', 'garage', 0],
  ])('gains from a wall between %s and %s %d ft²', async (InteriorAdjacentTo, beyond, addedFt2) => {
    const { taken } = await read(withWall({ ...surface('Other', beyond, 100, 10), InteriorAdjacentTo }));
    expect(taken.areas.envelopeM2 / M2_PER_FT2).toBeCloseTo(3300 + addedFt2, 6);
  });

  test('has a basement wall split at grade, with insulation that stops halfway down', async () => {
    const inBasement = { InteriorAdjacentTo: 'basement - conditioned', Area: undefined };
    const Insulation = { Layer: { NominalRValue: 10, DistanceToBottomOfInsulation: 5 } };
    const wall = {
      ...surface('Cellar', 'ground', 0),
      ...inBasement,
      Length: 100,
      Height: 8,
      DepthBelowGrade: 6,
      Insulation,
    };
    const Slabs = { Slab: { ...SLAB, InteriorAdjacentTo: 'basement - conditioned' } };
    const { model, parts, warnings } = await read({ enclosure: { FoundationWalls: { FoundationWall: wall }, Slabs } });
    const uBelow = (1 / (0.13 + 10 * R_SI_PER_US) + 1 / 0.13) / 2;
    expect(parts.Cellar.outer).toBe('outside');
    expect(parts.Cellar.areaM2).toBeCloseTo(200 * M2_PER_FT2, 6);
    expect(parts.Cellar.uValue).toBeCloseTo(1 / (0.17 + 10 * R_SI_PER_US), 3);
    expect(parts['Cellar (below grade)'].areaM2).toBeCloseTo(600 * M2_PER_FT2, 6);
    expect(model.foundations[0].kind).toBe('heated-basement');
    expect(model.foundations[0].depthM).toBeCloseTo(1.8288, 6);
    expect(model.foundations[0].uWallBelowGrade).toBeCloseTo(uBelow, 3);
    expect(warnings).toMatch(/Only the insulation.*Cellar and Slab/);
  });

  test('keeps the R-value and depth of a slab’s edge insulation', async () => {
    const Slab = { ...SLAB, PerimeterInsulation: { Layer: { NominalRValue: 10, InsulationDepth: 2 } } };
    const [{ edgeInsulation, edgeWidthM, edgeThicknessM = 0, edgeConductivity = 1 }] = (
      await read({ enclosure: { Slabs: { Slab } } })
    ).model.foundations;
    expect([edgeInsulation, edgeWidthM]).toEqual(['vertical', 0.6096]);
    expect(edgeThicknessM / edgeConductivity).toBeCloseTo(10 * R_SI_PER_US, 3);
  });

  test('counts a skylight over an attic where its shaft opens', async () => {
    const { taken, parts } = await read({
      enclosure: {
        Roofs: { Roof: { ...surface('Roof', undefined, 1400, 2), InteriorAdjacentTo: 'attic - vented', Pitch: 12 } },
        Floors: { Floor: surface('Ceiling', 'attic - vented', 1000, 60) },
        Skylights: {
          Skylight: {
            ...WINDOW,
            id: 'Sky',
            AttachedToRoof: { '@idref': 'Roof' },
            AttachedToFloor: { '@idref': 'Ceiling' },
          },
        },
      },
    });
    expect(parts.Sky).toMatchObject({ tiltDeg: 45, outer: 'outside', parentId: 'Ceiling' });
    expect(parts.Ceiling).toMatchObject({ role: 'ceiling', tiltDeg: 0 });
    expect(taken.areas.envelopeM2 / M2_PER_FT2).toBeCloseTo(3300, 6);
  });

  test('does not count a window twice that names no wall', async () => {
    const { taken, warnings } = await read({
      enclosure: { Windows: { Window: { ...WINDOW, AttachedToWall: undefined } } },
    });
    expect(taken.areas.envelopeM2 / M2_PER_FT2).toBeCloseTo(3300, 6);
    expect(warnings).toMatch(/Attached to no surface.*Window/);
  });

  test('leaves a U-value blank that the file does not give', async () => {
    const { parts, warnings } = await read(withWall(surface('Bare', 'outside', 100)));
    expect(parts.Bare.uValue).toBeUndefined();
    expect(warnings).toMatch(/no U-value: Bare/);
  });
});

describe('HPXML’s air leakage', () => {
  test.each([
    [[leakage(0.6, 'ACH', 50)], 0.6],
    [[leakage(100, 'CFM', 50)], 0.6],
    [[leakage(100, 'CFM', -50, { InfiltrationVolume: 12000 })], 0.5],
    [[leakage(0.1, 'ACHnatural'), leakage(2, 'ACH', 50), leakage(500, 'CFM', 50)], 3],
  ])('at 50 Pa gives n50: %#', async (measurements, n50) => {
    expect((await read(withLeakage(...measurements))).taken.n50).toBeCloseTo(n50, 9);
  });

  test.each([
    [leakage(2, 'ACH', 25), '2 ACH at 25 Pa'],
    [leakage(300, 'CFM', 75), '300 CFM at 75 Pa'],
    [leakage(2, 'ACH'), 'not stated'],
    [leakage(0.2, 'ACHnatural', 50), 'natural infiltration'],
    [{ id: 'Hole', EffectiveLeakageArea: 40 }, 'leakage area'],
  ])('otherwise gives none: %#', async (measurement, warning) => {
    const { taken, warnings } = await read(withLeakage(measurement));
    expect(taken.n50).toBeUndefined();
    expect(warnings).toContain(warning);
  });
});

describe('HPXML’s systems', () => {
  const fan = { id: 'Fan', UsedForWholeBuildingVentilation: true, RatedFlowRate: 100, HoursInOperation: 12 };

  test('give the tested flow before the rated, for the hours that it runs', async () => {
    const unit = {
      ...fan,
      FanType: 'heat recovery ventilator',
      TestedFlowRate: 80,
      FanPower: 40,
      SensibleRecoveryEfficiency: 0.8,
    };
    const hood = {
      id: 'Hood',
      UsedForLocalVentilation: true,
      FanLocation: 'kitchen',
      RatedFlowRate: 240,
      HoursInOperation: 1,
    };
    const { model, taken } = await read(withFans(unit, hood));
    expect(taken.flows.supplyM3h).toBeCloseTo(40 * 1.699011, 3);
    expect(taken.flows.exhaustM3h).toBeCloseTo(10 * 1.699011, 3);
    expect(model.devices[0]).toMatchObject({ heatRecovery: 0.8, moistureRecovery: 0 });
    expect(model.devices[0].fanWhM3).toBeCloseTo(0.5 * 0.588578, 5);
  });

  test('give a dwelling only its own outdoor air of a shared fan', async () => {
    const shared = { IsSharedSystem: true, FractionRecirculation: 0.5, extension: { InUnitFlowRate: 40 } };
    const { flows } = (await read(withFans({ ...fan, FanType: 'supply only', ...shared }))).taken;
    expect(flows.designSupplyM3h).toBeCloseTo(20 * 1.699011, 3);
    expect(flows.designExtractM3h).toBe(0);
  });

  test('turn label ratings into efficiencies, and say so', async () => {
    const rated = (Units: string, Value: number) => ({ Units, Value });
    const HeatPump = {
      id: 'Pump',
      HeatPumpFuel: 'electricity',
      FractionHeatLoadServed: 0.75,
      FractionCoolLoadServed: 1,
      AnnualHeatingEfficiency: rated('HSPF2', 10.236),
      AnnualCoolingEfficiency: [rated('EER2', 10), rated('SEER2', 17.06)],
    };
    const HeatingSystem = {
      id: 'Furnace',
      HeatingSystemFuel: 'propane',
      FractionHeatLoadServed: 0.25,
      AnnualHeatingEfficiency: rated('AFUE', 0.8),
    };
    const { model, warnings } = await read({ systems: { HVAC: { HVACPlant: { HeatPump, HeatingSystem } } } });
    expect(model.devices[0]).toMatchObject({
      kind: 'boiler',
      fuel: 'gas',
      performanceRatio: 1.25,
      heatingCoverage: 0.25,
    });
    expect(model.devices[1].annualCop).toBeCloseTo(3, 9);
    expect(model.systems[0].recirculationCoolingCop).toBeCloseTo(5, 9);
    expect(warnings).toMatch(/label rating.*: Pump\./);
  });
});

describe('an HPXML file', () => {
  test('has a case for each building, and a party wall in both', async () => {
    const left = hpxmlBuilding({ id: 'Left', ...withWall(surface('Party', undefined, 250, 4)) });
    const right = hpxmlBuilding({ id: 'Right', ...withWall({ id: { '@id': 'Party2', '@sameas': 'Party' } }) });
    const cases = await casesOf(hpxmlText([left, right], '5.0'));
    expect(cases.map(({ source }) => source.caseId)).toEqual(['Left', 'Right']);
    for (const one of cases) expect(takeOff(one).areas.adiabaticM2).toBeCloseTo(250 * M2_PER_FT2, 6);
  });

  test('keeps what the model has no member for', async () => {
    const { otherInputs } = (await read(withWall({ ...surface('Other', 'outside', 100, 10), Siding: 'stucco' }))).model;
    expect(otherInputs['Enclosure/Walls/Wall[Other]/Siding']).toBe('stucco');
    expect(otherInputs).not.toHaveProperty(['Enclosure/Walls/Wall[Other]/Area']);
  });

  test.each([
    [hpxmlText(undefined, '3.0'), /schema version “3\.0”/],
    [hpxmlText(undefined, '5.1'), /schema version “5\.1”/],
    [hpxmlText([]), /no walls, roofs or floors/],
    [hpxmlText().slice(0, 900), /cut short at line \d+/],
    [textOf(withWall(surface('Other', 'conservatory', 100))), /Line \d+, ExteriorAdjacentTo: “conservatory”/],
    [textOf(withWall(surface('Other', undefined, 100))), /“Other” has no ExteriorAdjacentTo/],
    [textOf(withWall(surface('Other', 'outside', -5))), /Area: -5 must be above 0/],
    [textOf(withWall(surface('Wall', 'outside', 5))), /“Wall” is used twice/],
    [textOf({ construction: { ConditionedFloorArea: '1,000' } }), /ConditionedFloorArea: “1,000” is not a number/],
    [textOf(withLeakage(leakage(2, 'L/s', 50))), /UnitofMeasure: “L\/s”/],
    [textOf({ enclosure: { Windows: { Window: { ...WINDOW, SHGC: 40 } } } }), /SHGC: 40 must be from 0 to 1/],
    [textOf({ enclosure: { Walls: undefined } }), /“Window” is attached to “Wall”/],
  ])('is refused with the reason: %#', async (text, message) => {
    const error: unknown = await casesOf(text).catch((thrown: unknown) => thrown);
    expect(error instanceof Refusal ? describeRefusal(error).message : error).toMatch(message);
  });
});

test('the site and the simulation’s settings are inputs, and the street is not', async () => {
  const Site = { Address: { Address1: '1 Example Lane', ZipCode: 80206 }, Elevation: 5300 };
  const settings =
    '<SoftwareInfo><extension><SimulationControl><Timestep>30</Timestep></SimulationControl></extension></SoftwareInfo>';
  const [{ otherInputs }] = await casesOf(
    hpxmlText([{ ...hpxmlBuilding(), Site }]).replace('</HPXML>', `${settings}</HPXML>`),
  );
  expect(otherInputs).toMatchObject({
    'Site/Address/ZipCode': '80206',
    'Site/Elevation': '5300',
    'SoftwareInfo/extension/SimulationControl/Timestep': '30',
  });
  expect(JSON.stringify(otherInputs)).not.toContain('Example Lane');
});
