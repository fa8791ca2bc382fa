import { expect, test } from 'vitest';
import { readModelFile } from '../../../../core/formats/models/index.ts';
import { computeBalance } from '../../../../core/physics/balance/compute.ts';
import { assemblies, assemblyLayers } from '../../../../core/review/assemblies/fields.ts';
import { projectBalance } from '../../../../core/review/balances/balance.ts';
import { balanceMonths, monthly } from '../../../../core/review/balances/climate-fields.ts';
import * as hand from '../../../../core/review/balances/hand-fields.ts';
import { carryOverrides } from '../../../../core/review/balances/sheet.ts';
import { building } from '../../../../core/review/building.ts';
import { addSubmission } from '../../../../core/review/energy-models/build.ts';
import { submissionsOf } from '../../../../core/review/energy-models/read.ts';
import { listOf } from '../../../../core/review/project.ts';
import { hpxmlFile } from '../../../support/hpxml-file.ts';
import { wufiModel } from '../../../support/wufi-file.ts';
import { addClimate, CLIMATE, compared, enter, reviewDraft, say, typeHouse } from './support.ts';

const missingOf = (draft) => projectBalance(draft.project).missing.map(({ label }) => say(label));
const column = (at) => CLIMATE.slice(1, 13).map((row) => row[at]);
const faces = (read) => ({ north: read(3), east: read(4), south: read(5), west: read(6), global: read(7) });
const day = (row) => ({ airC: CLIMATE[row][1], radiationWM2: faces((at) => CLIMATE[row][at]) });

function house() {
  const { draft } = reviewDraft();
  return { draft, ...typeHouse(draft) };
}

test('a balance typed by hand is the method’s own result', () => {
  const outer = { boundary: 'air', absorptance: 0.6, emissivity: 0.9, shading: 0.7 };
  const south = { tiltDeg: 90, azimuthDeg: 180, shadingHeating: 0.7, shadingCooling: 0.5 };
  const edgeInsulation = { position: 'vertical', widthM: 0.6, thicknessM: 0.1, conductivity: 0.035 };
  const expected = computeBalance({
    floorAreaM2: 150,
    volumeM3: 380,
    heatCapacityWhM2K: 132,
    occupants: 4,
    climate: {
      airC: column(1),
      dewPointC: column(2),
      radiationKwhM2: faces(column),
      heatingDays: [day(13), day(14)],
      coolingDays: [day(15)],
    },
    surfaces: [
      { ...outer, areaM2: 190, uValue: 0.14, tiltDeg: 90, azimuthDeg: 200 },
      { ...outer, areaM2: 95, uValue: 0.1, tiltDeg: 0, azimuthDeg: 0 },
      { boundary: 'ground', areaM2: 95, uValue: 0.16, tiltDeg: 180, azimuthDeg: 0 },
    ],
    windows: [{ areaM2: 24, glassAreaM2: 18, uValue: 0.85, gValue: 0.5, ...south }],
    bridges: [{ kind: 'ambient', lengthM: 40, psi: 0.02 }],
    ground: { foundations: [{ kind: 'slab', areaM2: 95, perimeterM: 40, floorUValue: 0.16, edgeInsulation }] },
    infiltration: { n50: 0.6, windE: 0.07, windF: 15 },
    ventilation: {
      flowM3h: 130,
      heatRecovery: 0.82,
      moistureRecovery: 0.4,
      summerRecovery: 'temperature',
      fanWhM3: 0.4,
    },
    internalGains: { kind: 'default' },
    systems: { heating: [{ carrier: 'electricity', coverage: 1, efficiency: 3 }] },
  });
  const { result, assumed } = projectBalance(house().draft.project);
  expect(expected.figures.heatingDemandKwhM2).toBeGreaterThan(5);
  expect(result).toEqual(expected);
  expect(assumed.map(({ name }) => say(name))).toContain('Set point for heating');
});

test('the terms add up to the demands, with the sky folded in', () => {
  const { row } = compared(house().draft);
  const ours = (id) => row(id).ours;
  const losses = (season) => ours(`${season}.transmission`) + ours(`${season}.ventilation`);
  const gains = (season) => ours(`${season}.solar`) + ours(`${season}.internal`);
  expect(ours('heating.sky')).toBeGreaterThan(50);
  const heating = losses('heating') - (gains('heating') * ours('heating.utilisation')) / 100;
  // Months outside the heating period hold at most 0.1 % each.
  expect(heating / ours('heatingDemand')).toBeCloseTo(1, 2);
  const cooling = gains('cooling') - (losses('cooling') * ours('cooling.utilisation')) / 100;
  expect(cooling).toBeCloseTo(ours('cooling.sensible'), 6);
  expect(row('siteEnergy').isLowerBound).toBe(true);
});

test('whatever is missing or contradictory is named, and there is no result', () => {
  const { draft, wall, pane } = house();
  const [january, february] = listOf(draft.project, balanceMonths.kind);
  draft.set(wall, hand.surface, { azimuth: null });
  draft.set(pane, hand.pane, { glassArea: 30 });
  draft.set(january, monthly, { dew: null });
  draft.add(hand.generators, { use: 'heating', carrier: 'gas', coverage: 10, efficiency: 0.9 });
  expect(missingOf(draft)).toEqual([
    'Walls, Azimuth',
    'South, A glass area no larger than the window',
    'Coverages that add up to no more than 100 %',
    'Month 1, Dew point',
  ]);
  expect(projectBalance(draft.project).result).toBeUndefined();
  draft.set(february, monthly, { month: '1' });
  expect(missingOf(draft).slice(-2)).toEqual(['January only once in the climate', 'Monthly climate: February']);
});

test('a surface takes its U-value from an assembly, and waits while that has none', () => {
  const { draft, wall } = house();
  const assembly = draft.add(assemblies, { name: 'Timber wall', kind: 'wall', outside: 'air' });
  draft.set(wall, hand.surface, { assembly: assembly.id });
  expect(missingOf(draft)).toEqual(['Walls, A U-value of Timber wall']);
  draft.add(assemblyLayers, { thickness: 200, conductivity: 0.04 }, assembly);
  expect(projectBalance(draft.project).input.surfaces[0].uValue).toBeCloseTo(1 / 5.17, 9);
});

test.each(['hand', 'model'])('the three terms can be overridden, from %s', (from) => {
  const { draft } = reviewDraft();
  if (from === 'hand') typeHouse(draft);
  else addSubmission(draft, wufiModel(), { fileName: 'house.xml' });
  enter(draft, { shadingWinter: 0.4, shadingSummer: 0.3, internalGainsWM2: 3, groundHeating: 30, groundCooling: 90 });
  const { input, result, ...rest } = projectBalance(draft.project);
  expect(rest.from).toBe(from);
  expect(result.heating.meanShading).toBeCloseTo(0.4, 9);
  expect(result.heating.internalGainsW / input.floorAreaM2).toBeCloseTo(3, 9);
  expect(result.heating.groundDegreeHoursKKh).toBeCloseTo(30, 6);
  expect(result.cooling.groundDegreeHoursKKh).toBeCloseTo(90, 6);
  expect(result.unshaded.heatingDemandKwhM2).toBeLessThan(result.figures.heatingDemandKwhM2);
});

test('an edit that is no input of the balance does not calculate it again', () => {
  const { draft } = reviewDraft();
  addSubmission(draft, wufiModel(), { fileName: 'house.xml' });
  const before = projectBalance(draft.project);
  draft.set(draft.building, building, { name: 'Another' });
  enter(draft, { 'heating.solar': 1000 });
  addClimate(draft);
  expect(projectBalance(draft.project)).toBe(before);
  expect(before.usesTypedClimate).toBe(false);
});

test('the typed climate serves an HPXML model', async () => {
  const { draft } = reviewDraft();
  addSubmission(draft, (await readModelFile(hpxmlFile(), 'house.xml'))[0], { fileName: 'house.xml' });
  expect(missingOf(draft)).toContain('Monthly climate');
  addClimate(draft);
  const { missing } = projectBalance(draft.project);
  expect(missing.filter(({ target }) => !target)).toEqual([]);
  enter(draft, { heatCapacityWhM2K: 60, internalGainsWM2: 2.1, shadingWinter: 0.75, shadingSummer: 0.75 });
  enter(draft, { reductionFactor: 1 });
  expect(missingOf(draft)).toEqual([]);
  expect(projectBalance(draft.project).input.climate.airC).toEqual(column(1));
});

test('overrides reach the next submission only when asked, and the applicant’s terms never', () => {
  const { draft } = reviewDraft();
  addSubmission(draft, wufiModel(), { fileName: 'first.xml' });
  enter(draft, { shadingWinter: 0.123, 'heating.solar': 1000 });
  addSubmission(draft, wufiModel(), { fileName: 'second.xml' });
  const [first, second] = submissionsOf(draft.project);
  expect(projectBalance(draft.project).result.heating.meanShading).not.toBeCloseTo(0.123);
  carryOverrides(draft, first, second);
  expect(projectBalance(draft.project).result.heating.meanShading).toBeCloseTo(0.123);
  expect(compared(draft).row('heating.solar').theirs).toBeUndefined();
  expect(compared(draft, first).row('heating.solar').theirs).toBe(1000);
});
