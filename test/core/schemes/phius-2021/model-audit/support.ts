import { expect } from 'vitest';
import { measure } from '../../../../../core/base/quantity.ts';
import { createTranslator } from '../../../../../core/base/translator.ts';
import { convert } from '../../../../../core/base/units.ts';
import { CORE_TEXTS, model as product } from '../../../../../core/product.ts';
import { building } from '../../../../../core/review/building.ts';
import { auditModel } from '../../../../../core/review/energy-models/hits/audit.ts';
import { wordHit } from '../../../../../core/review/energy-models/hits/wording.ts';
import { emptyModel, energyModel, listInputs } from '../../../../../core/review/energy-models/model/index.ts';
import { SCHEME_ID } from '../../../../../core/schemes/phius-2021/edition.ts';
import * as fields from '../../../../../core/schemes/phius-2021/fields.ts';
import { kindOfBuilding, systems } from '../../../../../core/schemes/phius-2021/site-facts.ts';
import { newDraft } from '../../../../electron/documents/fixtures.ts';

export const words = createTranslator(CORE_TEXTS, { units: 'us' });
export const say = (param) => words.text(param).replaceAll('\u00a0', ' ');
export const MOMENT = { by: 'Rita Example', at: '2026-03-04T12:00:00Z', day: '2026-03-04' };

export const degF = (value) => convert(value, 'fahrenheit', 'celsius');
export const psiIp = (value) => convert(value, 'Btu/h/ft/F', 'W/mK');

const side = () => ({ widthM: 0.1, uFrame: 0.9, psiSpacer: 0.03, psiInstall: psiIp(0.03) });
const inside = { inner: 'zone', innerZoneId: 'home', outer: 'outside', polygonIds: [] };
const opaque = { ...inside, kind: 'opaque', absorptance: 0.4, emissivity: 0.9, shadingFactor: 1 };
const sash = { ...inside, kind: 'transparent', areaM2: 10, windowTypeId: 'triple', revealDepthM: 0.1 };
const framing = () => ({ widthsM: [0.3683, 0.0381], heightsM: [2.4, 0.15], cellConductivities: [], share: 0.15 });

const envelope = () => ({
  components: [
    { ...opaque, id: 'wall', name: 'Wall', areaM2: 200, tiltDeg: 90, assemblyId: 'stud' },
    { ...opaque, id: 'roof', name: 'Roof', areaM2: 100, tiltDeg: 0, assemblyId: 'solid' },
    { ...inside, id: 'slab', kind: 'opaque', outer: 'ground', areaM2: 100, tiltDeg: 180, assemblyId: 'solid' },
    { ...sash, id: 'south', name: 'South windows', blindId: 'roller' },
    { ...sash, id: 'north', name: 'North windows' },
  ],
  assemblies: [
    {
      id: 'stud',
      name: 'Stud wall',
      layers: [
        { id: 'board', thicknessM: 0.1, conductivity: 0.04 },
        { id: 'cavity', thicknessM: 0.14, conductivity: 0.04, framing: framing() },
      ],
    },
    { id: 'solid', layers: [{ id: 'foam', thicknessM: 0.3, conductivity: 0.035 }] },
  ],
  windowTypes: [
    { id: 'triple', name: 'Triple', isDetailed: true, left: side(), right: side(), top: side(), bottom: side() },
    { id: 'unused', isDetailed: false, left: { psiInstall: 0 }, right: {}, top: {}, bottom: {} },
  ],
  blinds: [
    { id: 'roller', reductionFactor: 0.7 },
    { id: 'unused', reductionFactor: 0.1 },
  ],
  bridges: [{ id: 'sill', psi: 0.02, lengthM: 40 }],
  foundations: [{ id: 'slab', kind: 'slab', areaM2: 100 }],
});

const services = () => ({
  rooms: [{ id: 'all', zoneId: 'home', supplyM3h: 200, extractM3h: 200, deviceId: 'erv' }],
  exhausts: [
    { id: 'dryer', kind: 'dryer', flowM3h: 200 },
    { id: 'bath', kind: 'other', flowM3h: 80, minutesPerYear: 21_900 },
  ],
  appliances: [
    { id: 'dryer', kind: 'dryer', scalesWith: 'case-occupants', dryerKind: 'electric-exhaust' },
    { id: 'fridge', kind: 'fridge-freezer', scalesWith: 'units' },
    { id: 'hob', kind: 'cooking', scalesWith: 'case-occupants', cookingFuel: 'electricity', energyKwh: 0.2 },
    { id: 'lamps', kind: 'user-lighting' },
    { id: 'plugs', kind: 'user-plug-loads' },
  ],
  systems: [
    {
      id: 'main',
      name: 'Main',
      hotWaterFlowC: 55,
      circulationLengthM: 0,
      pipeMethod: 'unit',
      trunks: [{ id: 'riser', branches: [{ id: 'sink', twigs: [{ id: 'tap' }] }] }],
      dehumidifies: true,
      dehumidificationCop: 1.2,
    },
  ],
  devices: [
    {
      ...{ id: 'erv', name: 'ERV', kind: 'ventilation', forVentilation: true, quantity: 2, isInside: true },
      ...{ hasDefrost: true, defrostBelowC: -5, subsoilEfficiency: 0, moistureRecovery: 0.4 },
    },
    { id: 'pump', kind: 'heat-pump', forHeating: true, forCooling: true, heatingCoverage: 1, coolingCoverage: 1 },
    { id: 'heater', kind: 'heat-pump', forHotWater: true, hotWaterCoverage: 1 },
    { id: 'tank', kind: 'tank', forHotWater: true },
    { id: 'solar', kind: 'pv', location: 'off-site', offSiteKind: 'community', utilisation: 0.75 },
  ].map((device) => ({ ...device, systemId: 'main' })),
  ducts: [{ id: 'intake', quantity: 1, deviceIds: ['erv'] }],
});

/** A made-up pair of homes that meets every rule that applies to it. */
const cleanModel = () => ({
  ...emptyModel({ kind: 'wufi', programVersion: '3.5.0.1', caseId: '1' }),
  building: {
    ...{ category: 'residential', units: 2, storeys: 2, isNonCombustible: false, dimensions: 'outer' },
    ...{ usesMonthlyShading: true, heatingSetPointC: 20, coolingSetPointC: 25, humidityLimitGKg: 12 },
    ...{ mechanicalRoomC: 20, internalGains: 'calculated', freshAirPerPersonM3h: 30, summerRecovery: 'always' },
    q50M3hM2: 1,
  },
  targets: {
    criteria: 'phius-2021-zero',
    ...{ heatingDemandKwhM2: 15.77, coolingDemandKwhM2: 15.77, heatingLoadWM2: 12.62, coolingLoadWM2: 12.62 },
  },
  climate: { siteAltitudeM: 0, stationAltitudeM: 0, utcOffsetH: 0, soilConductivity: 2, airC: Array(12).fill(10) },
  sourceFactors: { selection: 'user', electricity: 1.8 },
  zones: [
    {
      ...{ id: 'home', name: 'Home', kind: 'conditioned', floorAreaM2: 180, occupants: 6, bedrooms: 4 },
      ...{ netVolumeM3: 500, netVolumeSource: 'user', heatCapacityWhM2K: 84, moistureGM2h: 2 },
      ...{ summerDayAch: 0, summerNightAch: 0 },
    },
    { id: 'garage', kind: 'attached', reductionFactor: 0.95 },
  ],
  ...envelope(),
  ...services(),
});

/** The clean model with changes by input key. A key that ends in a new id adds an item, and undefined removes one. */
export function modelWith(changes = {}) {
  const made = cleanModel();
  for (const [key, value] of Object.entries(changes)) {
    const steps = key.split('/');
    const last = steps.pop();
    const holder = steps.reduce((at, step) => (Array.isArray(at) ? at.find(({ id }) => id === step) : at[step]), made);
    if (!Array.isArray(holder)) holder[last] = value;
    else if (value) holder.push({ id: last, ...value });
    else holder.splice(0, Infinity, ...holder.filter(({ id }) => id !== last));
  }
  return energyModel.parse(made);
}

const TARGETS = {
  heatingDemandTarget: measure('5.0', 'kBtu/ft2/yr'),
  coolingDemandTarget: 5,
  heatingLoadTarget: 4,
  coolingLoadTarget: 4,
};

/** A project with a Phius review, which holds the model's targets unless told otherwise. */
export function reviewDraft(entries = {}) {
  const draft = newDraft();
  const review = draft.addReview(SCHEME_ID);
  const all = { name: 'Example Pair', ...TARGETS, ...entries };
  for (const own of [fields.setup, fields.targets, fields.siteEnergy]) draft.set(review, own, all);
  for (const own of [building, fields.scope, fields.occupancy, fields.construction, kindOfBuilding, systems]) {
    draft.set(draft.building, own, all);
  }
  return draft;
}

export const checksOf = (model, project = reviewDraft().project) => auditModel(product.schemes, project, model).checks;

/** A row is a rule's number, what it must give (its state, or its hits as "F key"), the model's changes and the review's. */
export function expectRow(number, wanted, changes, entries) {
  const check = checksOf(modelWith(changes), reviewDraft(entries).project)[number - 1];
  const hits = check.hits.map(({ id, grade }) => `${grade} ${id.split('/')[1]}`);
  expect(hits.join(', ') || check.state).toBe(wanted);
  const said = [
    ...check.hits.flatMap((hit) => Object.values(wordHit(hit, say))),
    ...[...check.remarks, ...check.gaps.map(({ label }) => label), ...check.notes.map(({ text }) => text)].map(say),
  ];
  expect(said.join(' ')).not.toMatch(/[{}]|undefined|NaN/);
  // A hit leads to an input that the model has, or to one that was emptied.
  const keys = [...listInputs(modelWith(changes)).map(({ key }) => key), ...Object.keys(changes)];
  const isKnown = (input) => keys.some((key) => `${key}/`.startsWith(`${input}/`));
  expect(check.hits.filter(({ inputs }) => !isKnown(inputs[0].replace(/\/framing$/, '')))).toEqual([]);
  if (check.state === 'not-applicable') expect(check.remarks).not.toEqual([]);
}
