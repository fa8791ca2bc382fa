import { firstHourOf, layOut, type Calendar } from './calendar.ts';
import type { Exposure, HourlyInput } from './input.ts';
import { STEFAN_BOLTZMANN, type Chain, type Network } from './network.ts';
import type { Operation } from './operation.ts';
import { Optics } from './optics.ts';
import { refuse, when } from './refuse.ts';
import type { HourlyResult } from './result.ts';
import { Plane, skyOf, type Sky } from './sky.ts';

interface OuterFace {
  node: number;
  plane: Plane;
  boundaryWK: number;
  absorbingM2: number;
  emittingM2: number;
}

interface Glass {
  chain: Chain;
  plane: Plane;
  optics: Optics;
  areaM2: number;
  shaded: Float64Array;
}

/** The right-hand side of an hour: what weather, ground and gains bring to each node. */
export class Sources {
  readonly watts: Float64Array;
  /** For each room. */
  readonly transmittedSunW: Float64Array;
  private readonly radiantW: Float64Array;
  private readonly input: HourlyInput;
  private readonly network: Network;
  private readonly sky: Sky;
  private readonly planes: Plane[] = [];
  private readonly planesByName = new Map<string, Plane>();
  private readonly outerFaces: OuterFace[] = [];
  private readonly glass: Glass[] = [];
  private readonly grounded: { chain: Chain; temperatureC: Float64Array }[] = [];

  constructor(input: HourlyInput, network: Network, calendar: Calendar) {
    this.input = input;
    this.network = network;
    this.watts = new Float64Array(network.capacityJK.length);
    this.transmittedSunW = new Float64Array(network.rooms);
    this.radiantW = new Float64Array(network.rooms);
    this.sky = skyOf(input.weather, input.groundReflectance);
    for (const [index, chain] of network.chains.entries()) {
      const surface = input.surfaces[index];
      const window = input.windows?.[index - input.surfaces.length];
      if (window) {
        const { areaM2, outside, shaded } = window;
        const plane = this.expose(chain, areaM2, outside, 0);
        this.glass.push({ chain, plane, optics: new Optics(window), areaM2, shaded: layOut(calendar, shaded) });
      } else if (surface?.beyond.kind === 'outdoors') {
        this.expose(chain, surface.areaM2, surface.beyond, surface.beyond.absorptance);
      } else if (surface?.beyond.kind === 'ground') {
        const temperatureC = layOut(calendar, surface.beyond.temperatureC, NaN);
        const gap = temperatureC.findIndex(Number.isNaN);
        if (gap >= 0)
          refuse(input, ['surfaces', index, 'beyond'], 'noGround', { when: when(firstHourOf(calendar, gap)) });
        this.grounded.push({ chain, temperatureC });
      }
    }
  }

  private planeOf({ tiltDeg, azimuthDeg }: Exposure): Plane {
    const name = `${tiltDeg} ${azimuthDeg}`;
    const known = this.planesByName.get(name);
    if (known) return known;
    const plane = new Plane(tiltDeg, azimuthDeg);
    this.planesByName.set(name, plane);
    this.planes.push(plane);
    return plane;
  }

  private expose({ first, boundaryWK }: Chain, areaM2: number, exposure: Exposure, absorptance: number): Plane {
    const plane = this.planeOf(exposure);
    const emittingM2 = areaM2 * exposure.emittance * plane.skyView;
    this.outerFaces.push({ node: first, plane, boundaryWK, absorbingM2: areaM2 * absorptance, emittingM2 });
    return plane;
  }

  fill(hour: number, slot: number, { rooms }: Operation): void {
    const { watts, transmittedSunW, radiantW } = this;
    const outdoorC = this.input.weather.airC[hour] ?? 0;
    const squareK = (outdoorC + 273.15) * (outdoorC + 273.15);
    const toSkyWM2 = STEFAN_BOLTZMANN * squareK * squareK - (this.input.weather.skyInfraredWM2[hour] ?? 0);
    watts.fill(0);
    transmittedSunW.fill(0);
    for (const plane of this.planes) plane.light(this.sky, hour);
    for (const { node, plane, boundaryWK, absorbingM2, emittingM2 } of this.outerFaces) {
      watts[node] = boundaryWK * outdoorC + absorbingM2 * (plane.beamWM2 + plane.diffuseWM2) - emittingM2 * toSkyWM2;
    }
    for (const { chain, temperatureC } of this.grounded)
      watts[chain.first] = chain.boundaryWK * (temperatureC[slot] ?? 0);
    for (const glass of this.glass) if (glass.plane.beamWM2 + glass.plane.diffuseWM2 > 0) this.admitSun(glass, slot);
    let index = 0;
    for (const use of rooms) {
      watts[index] = (use.convectiveW[slot] ?? 0) + (use.outdoorAirWK[slot] ?? 0) * outdoorC;
      radiantW[index++] = use.radiantW[slot] ?? 0;
    }
    for (const { node, room, areaShare, sunShare } of this.network.faces) {
      watts[node] = (watts[node] ?? 0) + areaShare * (radiantW[room] ?? 0) + sunShare * (transmittedSunW[room] ?? 0);
    }
  }

  private admitSun({ chain, plane, optics, areaM2, shaded }: Glass, slot: number): void {
    const { watts, transmittedSunW } = this;
    const { first, near } = chain;
    const litM2 = areaM2 * (1 - (shaded[slot] ?? 0));
    optics.split(plane);
    transmittedSunW[near.room] = (transmittedSunW[near.room] ?? 0) + litM2 * (optics.partsWM2[0] ?? 0);
    for (let node = first; node <= near.node; node++) {
      watts[node] = (watts[node] ?? 0) + litM2 * (optics.partsWM2[node - first + 1] ?? 0);
    }
  }

  incidentSunKWhM2(hours: number): HourlyResult['incidentSunKWhM2'] {
    const totals = new Map(this.planes.map((plane) => [plane, plane.totalKWhM2(this.sky, hours)]));
    const on = (exposure: Exposure) => totals.get(this.planeOf(exposure)) ?? 0;
    return {
      surfaces: this.input.surfaces.map(({ beyond }) => (beyond.kind === 'outdoors' ? on(beyond) : 0)),
      windows: (this.input.windows ?? []).map(({ outside }) => on(outside)),
    };
  }
}
