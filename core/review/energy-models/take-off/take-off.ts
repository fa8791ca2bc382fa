import type { EnergyModel, Zone } from '../model/index.ts';
import { allFaces } from './faces.ts';
import { faultsOf } from './faults.ts';
import { flowsOf } from './flows.ts';
import { carriesHeat, isConditioned } from './links.ts';
import { memoise } from './memoise.ts';
import type { Areas, Boundary, Face, Fault, TakeOff } from './types.ts';
import { total } from './vectors.ts';

function areasOf(opaque: readonly Face[], windows: readonly Face[]): Areas {
  const all = [...opaque, ...windows];
  const to = (boundary: Boundary, faces: readonly Face[] = all) =>
    total(faces, (face) => (face.boundary === boundary ? face.areaM2 : 0));
  const envelopeM2 = to('air') + to('ground') + to('attached');
  return {
    envelopeM2,
    opaqueToAirM2: to('air', opaque),
    windowsM2: to('air', windows),
    groundM2: to('ground'),
    attachedM2: to('attached'),
    adiabaticM2: to('adiabatic'),
    leakageM2: envelopeM2 + to('adiabatic'),
    shadeM2: to('shade'),
  };
}

/** The leakage at 50 Pa in both its forms, from whichever the model gives. */
export function leakageOf(
  { building }: EnergyModel,
  areaM2: number,
  volumeM3?: number,
): Pick<TakeOff, 'n50' | 'q50M3hM2'> {
  const { leakageInput, n50, q50M3hM2, leakageFlow50M3h } = building;
  const from = (flowM3h: number | undefined) => ({
    n50: flowM3h !== undefined && volumeM3 ? flowM3h / volumeM3 : undefined,
    q50M3hM2: flowM3h !== undefined && areaM2 > 0 ? flowM3h / areaM2 : undefined,
  });
  if (leakageInput === 'flow') return from(leakageFlow50M3h);
  if (n50 !== undefined && (leakageInput === 'n50' || (leakageInput === undefined && q50M3hM2 === undefined))) {
    return { ...from(volumeM3 && n50 * volumeM3), n50 };
  }
  return { ...from(q50M3hM2 === undefined || areaM2 === 0 ? undefined : q50M3hM2 * areaM2), q50M3hM2 };
}

function conductances(model: EnergyModel, faces: readonly Face[]): Pick<TakeOff, 'airWK' | 'groundWK'> {
  const bridges = model.bridges.filter(({ zoneId }) => isConditioned(model, zoneId));
  const towards = (isGround: boolean) =>
    total(faces, ({ boundary, u = 0, areaM2, reductionFactor = 1 }) =>
      (boundary === 'ground') === isGround ? u * areaM2 * reductionFactor : 0,
    ) +
    total(bridges, ({ kind, psi = 0, lengthM = 0 }) => (kind && (kind !== 'ambient') === isGround ? psi * lengthM : 0));
  return { airWK: towards(false), groundWK: towards(true) };
}

/** What a model measures: its surfaces, areas, volumes and air flows. */
export const takeOff = memoise((model: EnergyModel): TakeOff => {
  const { surfaces, windows } = allFaces(model);
  const closed = surfaces.filter(({ isOpening }) => !isOpening);
  const areas = areasOf(closed, windows);
  const zones = model.zones.filter(({ kind }) => kind === 'conditioned');
  const ofZones = (figure: (zone: Zone) => number | undefined, quantifier: 'every' | 'some' = 'every') =>
    zones.length > 0 && zones[quantifier]((zone) => figure(zone) !== undefined) ? total(zones, figure) : undefined;
  const netVolumeM3 = ofZones((zone) => zone.netVolumeM3);
  // A test volume of 0 is a blank that another program filled.
  const { testVolumeM3: givenM3 = 0, rotationDeg = 0 } = model.building;
  const testVolumeM3 = givenM3 > 0 ? givenM3 : netVolumeM3;
  const occupants = ofZones((zone) => zone.occupants, 'some');
  let faults: Fault[] | undefined;
  return {
    surfaces,
    windows,
    areas,
    rotationDeg,
    floorAreaM2: ofZones((zone) => zone.floorAreaM2),
    netVolumeM3,
    grossVolumeM3: ofZones((zone) => zone.grossVolumeM3),
    testVolumeM3,
    occupants,
    bedrooms: ofZones((zone) => zone.bedrooms, 'some'),
    ...leakageOf(model, areas.leakageM2, testVolumeM3),
    flows: flowsOf(model, occupants),
    ...conductances(model, [...closed, ...windows].filter(carriesHeat)),
    get faults() {
      return (faults ??= faultsOf(model, surfaces, windows));
    },
  };
});
