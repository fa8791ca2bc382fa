import { describe, expect, test } from 'vitest';
import { readModelFile } from '../../core/formats/models/index.ts';
import { energyModel, listInputs } from '../../core/review/energy-models/model/index.ts';
import { takeOff } from '../../core/review/energy-models/take-off/index.ts';
import { sampleBytes } from './sample-path.ts';

async function read(name) {
  const cases = await readModelFile(sampleBytes(`models/wufi-${name}.xml`), name);
  expect(cases).toHaveLength(1);
  return cases[0];
}

const isWithinPermille = (found, wanted) => Math.abs(found - wanted) <= 1e-3 * Math.abs(wanted);

// The figures are an independent script's.
const APARTMENT = {
  figures: {
    envelope: 768,
    opaque: 276.48,
    windows: 371.52,
    ground: 120,
    shade: 24,
    floor: 480,
    net: 1200,
    gross: 1440,
    q50: 1.1496,
    n50: 0.736,
    designSupply: 566.6,
    supply: 425.5,
    heatCapacity: 204,
    january: 1.2,
    targets: [15, 15, 10, 10],
  },
  counts: { components: [3, 2, 3], polygons: [35, 26], libraries: [6, 1], lists: [1, 8, 14, 6], people: [4, 11, 15] },
  facts: { criteria: 'phius-2021-core', rotationDeg: 0, warnings: ['modelWufi:warn.blankN50'] },
};
const SCHOOL = {
  figures: {
    envelope: 866.19,
    opaque: 586.97,
    windows: 49.9,
    ground: 229.32,
    shade: 4175.55,
    floor: 268.77,
    net: 1353.79,
    gross: 1781.3,
    q50: 2.193,
    n50: 1.403,
    designSupply: 917.5,
    supply: 514.9,
    heatCapacity: 62.47,
    january: -3.25,
    targets: [78.86, 78.86, 78.86, 78.86],
  },
  counts: { components: [5, 5, 5], polygons: [152, 50], libraries: [11, 7], lists: [0, 2, 0, 4], people: [1, 4, 6] },
  facts: { criteria: 'phius-2018', rotationDeg: -31, warnings: [] },
};
const BOX = {
  figures: {
    envelope: 1600,
    opaque: 1200,
    windows: 0,
    ground: 400,
    shade: 0,
    floor: 400,
    net: 1000,
    gross: 4000,
    q50: 4.2126,
    n50: 6.74,
    designSupply: 521.7,
    supply: 500,
    heatCapacity: 60,
    january: 1.2,
    targets: [15, 15, 10, 10],
  },
  counts: { components: [3, 0, 0], polygons: [16, 0], libraries: [4, 0], lists: [0, 4, 0, 1], people: [1, 6, 7] },
  facts: { criteria: 'phius-2021-core', rotationDeg: undefined, warnings: [] },
};

describe.each([
  ['apartment-si', APARTMENT],
  ['apartment-ip', APARTMENT],
  ['school-si', SCHOOL],
  ['box-thirdparty', BOX],
])('%s', (name, expected) => {
  test('gives the published figures within 0.1 %', async () => {
    const model = await read(name);
    const { areas, flows, ...whole } = takeOff(model);
    const { climate, targets } = model;
    const found = {
      envelope: areas.envelopeM2,
      opaque: areas.opaqueToAirM2,
      windows: areas.windowsM2,
      ground: areas.groundM2,
      shade: areas.shadeM2,
      floor: whole.floorAreaM2,
      net: whole.netVolumeM3,
      gross: whole.grossVolumeM3,
      q50: model.building.q50M3hM2,
      n50: whole.n50,
      designSupply: flows.designSupplyM3h,
      supply: flows.supplyM3h,
      heatCapacity: model.zones[0].heatCapacityWhM2K,
      january: climate.airC[0] + 0.006 * (climate.stationAltitudeM - climate.siteAltitudeM),
      targets: [targets.heatingDemandKwhM2, targets.coolingDemandKwhM2, targets.heatingLoadWM2, targets.coolingLoadWM2],
    };
    const isOff = ([key, wanted]) => [wanted].flat().some((one, at) => !isWithinPermille([found[key]].flat()[at], one));
    expect(
      Object.entries(expected.figures)
        .filter(isOff)
        .map(([key]) => [key, found[key]]),
    ).toEqual([]);
  });

  test('has the published counts and settings', async () => {
    const model = await read(name);
    const ofZone = (kind) => model.components.filter((one) => one.inner === 'zone' && one.kind === kind);
    const lengths = (...lists) => lists.map((list) => list.length);
    expect({
      components: lengths(
        ofZone('opaque'),
        ofZone('transparent'),
        model.components.filter(({ inner }) => inner === 'outside'),
      ),
      polygons: lengths(
        model.polygons,
        ofZone('transparent').flatMap(({ polygonIds }) => polygonIds),
      ),
      libraries: lengths(model.assemblies, model.windowTypes),
      lists: lengths(model.bridges, model.rooms, model.appliances, model.devices),
      people: [model.building.units, model.zones[0].bedrooms, model.zones[0].occupants],
    }).toEqual(expected.counts);
    const warnings = model.warnings.map(({ id }) => id);
    expect({ criteria: model.targets.criteria, rotationDeg: model.building.rotationDeg, warnings }).toEqual(
      expected.facts,
    );
  });

  test('is valid, small, has unique keys, and holds no contact details or notes', async () => {
    const model = await read(name);
    const json = JSON.stringify(model);
    const keys = listInputs(model).map(({ key }) => key);
    expect(energyModel.parse(model)).toEqual(model);
    expect(json.length).toBeLessThan(250_000);
    expect(new Set(keys).size).toBe(keys.length);
    expect(json).not.toMatch(/555-555|My Street|hello@|Microwave\?/);
  });
});

test('the SI and the IP save of the apartment have the same inputs within 0.1 %, but for WUFI’s own rounding', async () => {
  const [si, ip] = [listInputs(await read('apartment-si')), listInputs(await read('apartment-ip'))];
  expect(ip.map(({ key }) => key)).toEqual(si.map(({ key }) => key));
  const split = (value) => {
    if (typeof value !== 'string') return 'unit' in value ? [value.value, value.unit] : [0, JSON.stringify(value)];
    const [, digits = '0', rest = value] = /^(-?\d+(?:\.\d+)?(?:e[-+]\d+)?)( .*|)$/.exec(value) ?? [];
    return [Number(digits), rest];
  };
  const differing = si.filter(({ value }, at) => {
    const [[first, firstUnit], [second, secondUnit]] = [split(value), split(ip[at].value)];
    return firstUnit !== secondUnit || !isWithinPermille(second, first);
  });
  // 0.03 W/mK is 0.017334 Btu/(h·ft·°F), which the IP file holds as 0.0173.
  expect(differing.map(({ key, value }) => [key.split('/').at(-1), value.value])).toEqual([
    ['units', undefined],
    ...Array(3).fill(['conductivity', 0.03]),
  ]);
});
