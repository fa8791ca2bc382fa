import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createTranslator } from '../../../../core/base/translator.ts';
import { readModelFile } from '../../../../core/formats/models/index.ts';
import { uniqueNames } from '../../../../core/formats/models/wufi/ids.ts';
import { convertTo } from '../../../../core/formats/models/wufi/units.ts';
import { CORE_TEXTS } from '../../../../core/product.ts';
import { energyModel } from '../../../../core/review/energy-models/model/index.ts';
import { inUnit, wufiFile, wufiModel, wufiXml } from '../../../support/wufi-file.ts';
import { HOUSE_CASE } from '../../../support/wufi-house.ts';

const words = createTranslator(CORE_TEXTS);
const warningsOf = (overrides) => wufiModel(overrides).warnings.map((one) => words.text(one));
const house = wufiModel();

describe('the test house', () => {
  test('is a valid model that survives storing, without warnings', () => {
    expect(energyModel.parse(JSON.parse(JSON.stringify(house)))).toStrictEqual(house);
    expect(house.warnings).toEqual([]);
  });

  test('has its settings, geometry and services', () => {
    expect(house).toMatchObject({
      source: { kind: 'wufi', programVersion: '3.5.0.1', units: 'si', caseName: 'Design', buildingName: 'Test house' },
      building: { category: 'residential', q50M3hM2: 0.9, rotationDeg: 0, windExposure: 'several-moderate' },
      targets: { criteria: 'phius-2021-core', heatingDemandKwhM2: 22, coolingLoadWM2: 10 },
      sourceFactors: { selection: 'user', electricity: 1.8, gas: 1.1, wood: 0.2 },
      climate: { heating1: { airC: -11, southWM2: 160 }, cooling1: { globalWM2: 250 } },
      zones: [{ id: '1', kind: 'conditioned', floorAreaM2: 140, netVolumeM3: 360, occupants: 4 }],
      foundations: [{ kind: 'slab', areaM2: 80, perimeterM: 36 }],
      bridges: [{ id: 'Eaves', zoneId: '1', kind: 'ambient', lengthM: 36, psi: 0.02 }],
      systems: [{ pipeMethod: 'unit', trunks: [{ branches: [{ twigs: [{ id: 'Shower', lengthM: 2 }] }] }] }],
    });
    expect(house.polygons[0]).toEqual({
      id: '1',
      points: [
        [0, 0, 0],
        [10, 0, 0],
        [10, 0, 6],
        [0, 0, 6],
      ],
      normal: [0, -1, 0],
      innerIds: ['7'],
    });
    expect(house.components[2]).toMatchObject({
      inner: 'zone',
      innerZoneId: '1',
      outer: 'ground',
      assemblyId: '3',
      rse: 0,
    });
  });
});

describe('units', () => {
  test.each([
    ['Btu/hr ft² °F', 'W/m²K', 5.678263],
    ['Btu/hr ft °F', 'W/mK', 1.730735],
    ['hr ft² °F/Btu', 'm²K/W', 0.17611],
    ['Btu/ft²F', 'Wh/m²K', 5.678263],
    ['kBtu/ft²Month', 'kWh/m²Month', 3.154591],
    ['kBtu/ft²yr', 'kWh/m²a', 3.154591],
    ['Btu/hr ft²', 'W/m²', 3.154591],
    ['cfm', 'm³/h', 1.699011],
    ['cfm/ft²', 'm³/m²h', 18.288],
    ['W/cfm', 'Wh/m³', 0.588578],
    ['Btu/hr F', 'W/K', 0.527528],
    ['lbw/lba', 'g/kg', 1000],
    ['lb/(ft²hr)', 'g/m²h', 4882.43],
    ['Btu/lb°F', 'J/kgK', 4186.8],
    ['lb/ft³', 'kg/m³', 16.01846],
    ['in', 'mm', 25.4],
    ['in', 'm', 0.0254],
    ['ft', 'm', 0.3048],
    ['%', '-', 0.01],
  ])('1 %s in %s is %d', (unit, wanted, factor) => {
    expect(convertTo(wanted, { value: 1, unit }, 'Any') / factor).toBeCloseTo(1, 5);
  });

  test('each element is converted by its own unit, whatever UnitSystem says', () => {
    const model = wufiModel({
      UnitSystem: 48,
      IndoorTemperature: inUnit(68, '°F'),
      DailyTemperatureSwingSummer: inUnit(14.4, '°F'),
      HumiditySources: inUnit('4.096E-4', 'lb/(ft²hr)'),
      DuctDiameter: inUnit(6, 'in'),
      TemperatureMonthly: inUnit([...Array(12).fill(41), 0, 0, null, null], '°F'),
    });
    expect(model.building.heatingSetPointC).toBe(20);
    expect(model.climate).toMatchObject({ summerSwingK: 8, airC: Array(12).fill(5) });
    expect(model.zones[0].moistureGM2h).toBeCloseTo(2, 3);
    expect(model.ducts[0]).toMatchObject({ diameterMm: 152.4, insulationMm: 50 });
  });

  test('vertices are metres in an IP file', () => {
    expect(wufiModel({ UnitSystem: 2 })).toMatchObject({ source: { units: 'ip' }, polygons: house.polygons });
  });
});

describe('blanks', () => {
  test('are absent, and a zero is a zero', () => {
    const [zone] = wufiModel({ FloorArea: null, NetVolume: undefined }).zones;
    expect(zone).not.toHaveProperty('floorAreaM2');
    expect(zone).not.toHaveProperty('netVolumeM3');
    expect(zone.summerDayAch).toBe(0);
    expect(house.climate).not.toHaveProperty('cooling2');
  });

  test('a blank frame side takes the left one, figure by figure', () => {
    const [type] = wufiModel({ 'WindowType/Frame_Width_Bottom': 0.2, 'WindowType/Frame_Psi_Top': 0 }).windowTypes;
    expect(type).toMatchObject({
      right: type.left,
      bottom: { ...type.left, widthM: 0.2 },
      top: { ...type.left, psiInstall: 0 },
    });
  });

  test('a blank month of the shading correction takes the default', () => {
    const { components } = wufiModel({
      DefaultCorrectionShadingMonth: 0.9,
      'Component[4]/CorrectionShadingMonth2': 0.5,
    });
    expect(components[3].monthlyShadingCorrections).toEqual([0.9, 0.5, ...Array(10).fill(0.9)]);
    expect(components[4].monthlyShadingCorrections).toBeUndefined();
  });

  test('a field that is written again blank keeps its figure', () => {
    expect(wufiModel({ DehumdificationCOP: [2, null] }).systems[0].dehumidificationCop).toBe(2);
  });

  test('the standard source factors are not assumed', () => {
    expect(wufiModel({ SelectionPECO2Factor: 1 }).sourceFactors).toEqual({ selection: 'standard-usa' });
  });
});

describe('links', () => {
  test('go by number and not by position', () => {
    const { assemblies, polygons } = wufiModel({
      Assembly: (all) => all.toReversed(),
      Vertix: (all) => all.toReversed(),
    });
    expect(assemblies.toReversed()).toEqual(house.assemblies);
    expect(polygons).toEqual(house.polygons);
  });

  test('find the ventilator among devices that share its number', () => {
    const { devices, rooms, ducts } = wufiModel({ 'Devices/Device': (all) => all.toReversed() });
    expect(devices.map(({ id }) => id)).toEqual(['pv-1', 'heat-pump-2', 'heat-pump-1', 'ventilation-1']);
    expect([rooms[0].deviceId, ...ducts[0].deviceIds]).toEqual(['ventilation-1', 'ventilation-1']);
  });

  test('−1 is none, and a library may be absent', () => {
    const model = wufiModel({ IdentNrWindowType: -1, WindowTypes: undefined });
    expect([model.windowTypes, model.components[3].windowTypeId]).toEqual([[], undefined]);
  });

  test('an attached zone has a reduction factor and no floor area', () => {
    const garage = {
      IdentNr: 2,
      Name: 'Garage',
      KindZone: 2,
      FloorArea: 20,
      TemperatureReductionFactorUserDefined: 0.8,
    };
    const model = wufiModel({ Zone: (all) => [...all, garage], 'Component[Roof]/OuterAttachment': 2 });
    expect(model.zones[1]).toEqual({ id: '2', name: 'Garage', kind: 'attached', reductionFactor: 0.8 });
    expect(model.components[1]).toMatchObject({ outer: 'zone', outerZoneId: '2' });
  });

  test('a name is the same id however its accents are stored', () => {
    expect(wufiModel({ 'Room[1]/Name': 'Ku\u0308che' }).rooms[0].id).toBe('K\u00fcche');
  });

  test('names become ids that never collide', () => {
    const names = fc.array(fc.constantFrom('Bath', 'Bath (2)', 'Bath (3)', 'Bath (2) (2)', 'Hall'));
    fc.assert(
      fc.property(names, (all) => new Set(all.map(uniqueNames())).size === all.length),
      { seed: 8 },
    );
  });
});

describe('assemblies', () => {
  test('a framed layer has each cell’s conductivity and the framing’s share', () => {
    const { framing } = house.assemblies[0].layers[1];
    expect(framing).toMatchObject({
      widthsM: [0.5, 0.1],
      cellConductivities: [0.04, 0.13, 0.13, 0.13],
      materials: 'Timber',
    });
    expect(framing.share).toBeCloseTo(0.25, 12);
  });

  test('layers that are saved from the inside are turned round', () => {
    expect(wufiModel({ Order_Layers: 1 }).assemblies[2].layers.map(({ name }) => name)).toEqual(['Concrete', 'EPS']);
  });

  const grid = (cells) => ({
    MaterialIDNr: cells.map((IdentNr_Object) => ({ IdentNr_Object })),
  });
  test('the order of the cells is questioned only where it matters', () => {
    expect(warningsOf(grid([-1, 1, 1, 1]))).toEqual([]);
    expect(warningsOf(grid([-1, 1, -1, 1]))[0]).toMatch(/“Cellulose” in “Timber wall” is read row by row/);
  });
});

describe('cases and encodings', () => {
  test('each case is a model of its own', async () => {
    const Variant = [HOUSE_CASE, { ...HOUSE_CASE, IdentNr: 4, Name: 'As built' }];
    const file = wufiFile({ Variant, 'Variant[As built]/Building/Zones/Zone/ClearanceHeight': 3 });
    const cases = await readModelFile(file, 'house.xml');
    expect(
      cases.map(({ source, otherInputs }) => [source.caseId, source.caseName, otherInputs['zones/1/ClearanceHeight']]),
    ).toEqual([
      ['1', 'Design', '2.5'],
      ['4', 'As built', '3'],
    ]);
  });

  const changes = { 'Zone/Name': 'Küche & 居間', FloorArea: inUnit(140, 'm²') };
  const text = wufiXml(changes);
  test.each([
    [
      'a declaration and CRLF',
      Buffer.from(`<?xml version="1.0" encoding="UTF-8"?>\r\n${text.replaceAll('\n', '\r\n')}`),
    ],
    ['UTF-8 with a mark', Buffer.from(`\ufeff${text}`)],
    ['UTF-16 LE', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['UTF-16 BE', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
    ['UTF-16 without a mark', Buffer.from(text, 'utf16le')],
  ])('%s, under any name', async (_, bytes) => {
    expect(await readModelFile(bytes, 'house.mwp')).toEqual([wufiModel(changes)]);
  });
});

describe('warnings', () => {
  const named = (label, code) => ({ '@choice': label, '#text': code });
  const facing = (OrientationMainFacade) => ({ BuildingGenerator: { TypeDefAzimuth: 1, OrientationMainFacade } });
  const secondBuilding = {
    PH_Building: (all) => [...all, { IdentNr: 2 }],
    Zone: (all) => [...all, { IdentNr: 2, IdentNrPH_Building: 2 }],
  };

  test.each([
    [{ InfiltrationData: 1 }, /air changes at 50 Pa, but that figure is blank/],
    [{ DataVersion: 50 }, /version 50 .* 48 and 49/],
    [{ SpecificHeatCapacity: 204 }, /“House” is 204\s.* stands for 60/],
    [{ BuildingCategory: named('Mixed', 9) }, /BuildingCategory at line \d+ is “Mixed \(9\)”/],
    [{ TemperatureMonthly: { Item: [1, 2, 3] } }, /TemperatureMonthly .* only 3 of the twelve months/],
    [{ RoomsVentilation: (rooms) => ({ ...rooms, '@count': 3 }) }, /announces 3 items and holds 2/],
    [facing(named('South-West', 8)), /faces “South-West”.* turned by 45/],
    [facing(8), /could not be read/],
    [secondBuilding, /2 passive house buildings/],
  ])('%o', (overrides, warning) => {
    expect(warningsOf(overrides)).toEqual([expect.stringMatching(warning)]);
  });

  test('the building turns with its main façade', () => {
    const rotations = [{ AzimuthMainFacade_N: 149 }, facing(1), facing(named('East', 3))];
    expect(rotations.map((one) => wufiModel(one).building.rotationDeg)).toEqual([-31, 0, -90]);
  });

  test('WUFI’s own light class is no disagreement', () => {
    expect(warningsOf({ SpecificHeatCapacity: 62.47 })).toEqual([]);
  });
});

describe('other inputs', () => {
  const others = (overrides) => wufiModel(overrides).otherInputs;

  test('are in SI, under the item that they belong to', () => {
    const office = { Name: 'Office 1/2', NumberOccupants: 2, Choice: { '@choice': 'Sitting', '#text': 2 } };
    expect(
      others({
        ClearanceHeight: inUnit(10, 'ft'),
        'Zone/LoadsPersonsPH': { LoadPerson: [office] },
        'Room[Living rooms]/Novelty': inUnit(3, 'furlong'),
      }),
    ).toMatchObject({
      'zones/1/ClearanceHeight': '3.048 m',
      'zones/1/LoadsPersonsPH/Office 1%2F2/NumberOccupants': '2',
      'zones/1/LoadsPersonsPH/Office 1%2F2/Choice': 'Sitting (2)',
      'rooms/Living rooms/Novelty': '3 furlong',
    });
  });

  test('keep a code that its option does not tell', () => {
    expect(others({ NetVolume_Selection: 2 })).toHaveProperty(['zones/1/NetVolume_Selection'], '2');
  });

  test('leave out blanks, colours, results and unused library items', () => {
    const noise = {
      'Zone/Blank': null,
      'Component/ColorExternUserDef': { Red: 255 },
      'Component/Visual': true,
      'Variant/MainResults': { Sum: 3 },
      WindowType: (all) => [...all, { IdentNr: 9, MeanEmissivity: 0.8 }],
    };
    expect(others(noise)).toEqual(house.otherInputs);
  });

  test('people stay out of the model', () => {
    const model = wufiModel({
      ProjectData: {
        Customer_Name: 'Secret',
        Owner_Street: 'Secret',
        Responsible_Tel: 'Secret',
        Building_Street: 'Secret',
      },
      'Variant/Remarks': 'Ring Secret',
      'ClimateLocation/FileName': 'C:\\Users\\Secret\\station.wac',
    });
    expect(JSON.stringify(model)).not.toContain('Secret');
    expect(model.otherInputs['ClimateLocation/FileName']).toBe('station.wac');
  });
});
