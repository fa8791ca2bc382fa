import { emptyModel, type EnergyModel } from '../../../../../core/review/energy-models/model/index.ts';
import type { Component, Point, Polygon } from '../../../../../core/review/energy-models/model/index.ts';

const twelve = (value: number) => Array.from({ length: 12 }, () => value);
const side = { widthM: 0.1, uFrame: 1, psiSpacer: 0.04, psiInstall: 0.02 };
const sun = { northWM2: 10, eastWM2: 30, southWM2: 90, westWM2: 30, globalWM2: 50 };

/** Corners as "x y z, x y z, …". */
export function polygon(id: string, corners: string, normal: Point, innerIds: string[] = []): Polygon {
  return { id, points: corners.split(',').map((one) => one.trim().split(' ').map(Number) as Point), normal, innerIds };
}

export function component(id: string, polygonIds: string[], more: Partial<Component> = {}): Component {
  return { id, name: id, kind: 'opaque', inner: 'zone', innerZoneId: 'in', outer: 'outside', polygonIds, ...more };
}

export const part = <Item extends { id: string }>(items: Item[], id: string) => items.find((one) => one.id === id)!;

export function addShade(model: EnergyModel, corners: string): void {
  const id = `shade-${model.polygons.length}`;
  model.polygons.push(polygon(id, corners, [0, 0, 1]));
  model.components.push(component(id, [id], { inner: 'outside', innerZoneId: undefined }));
}

/** 10 m from west to east, 6 m deep and 3 m high, with a window of 2 × 1 m in the south wall. */
export function shed(change: (model: EnergyModel) => unknown = () => undefined): EnergyModel {
  const opaque = { assemblyId: 'plain', absorptance: 0.4, emissivity: 0.9, shadingFactor: 1 };
  const model: EnergyModel = {
    ...emptyModel({ kind: 'wufi', caseId: '1' }),
    building: { category: 'residential', units: 1, q50M3hM2: 1, windExposure: 'several-moderate' },
    climate: {
      latitudeDeg: 45,
      stationAltitudeM: 300,
      siteAltitudeM: 500,
      airC: [-2, 0, 4, 9, 14, 18, 20, 19, 15, 10, 4, 0],
      dewPointC: [-5, -4, -1, 3, 8, 12, 14, 13, 10, 6, 1, -3],
      northKwhM2: twelve(20),
      eastKwhM2: twelve(50),
      southKwhM2: twelve(80),
      westKwhM2: twelve(50),
      globalKwhM2: [45, 65, 105, 135, 170, 185, 195, 165, 120, 80, 45, 35],
      heating1: { airC: -10, ...sun },
      cooling1: { airC: 26, ...sun },
    },
    zones: [
      { id: 'in', kind: 'conditioned', floorAreaM2: 50, netVolumeM3: 120, occupants: 2, heatCapacityClass: 'mixed' },
    ],
    polygons: [
      polygon('south', '0 0 0, 10 0 0, 10 0 3, 0 0 3', [0, -1, 0], ['pane']),
      polygon('east', '10 0 0, 10 6 0, 10 6 3, 10 0 3', [1, 0, 0]),
      polygon('north', '10 6 0, 0 6 0, 0 6 3, 10 6 3', [0, 1, 0]),
      polygon('west', '0 6 0, 0 0 0, 0 0 3, 0 6 3', [-1, 0, 0]),
      polygon('roof', '0 0 3, 10 0 3, 10 6 3, 0 6 3', [0, 0, 1]),
      polygon('floor', '0 0 0, 0 6 0, 10 6 0, 10 0 0', [0, 0, -1]),
      polygon('pane', '4 0 1, 6 0 1, 6 0 2, 4 0 2', [0, -1, 0]),
    ],
    components: [
      component('walls', ['south', 'east', 'west'], opaque),
      component('back', ['north'], opaque),
      component('roof', ['roof'], opaque),
      component('floor', ['floor'], { assemblyId: 'plain', outer: 'ground' }),
      component('window', ['pane'], { kind: 'transparent', windowTypeId: 'triple', revealDepthM: 0 }),
    ],
    assemblies: [{ id: 'plain', layers: [{ id: '1', thicknessM: 0.2, conductivity: 0.04 }] }],
    windowTypes: [
      { id: 'triple', isDetailed: true, uGlass: 0.6, gValue: 0.5, left: side, right: side, top: side, bottom: side },
    ],
    foundations: [{ id: 'slab', kind: 'slab', areaM2: 60, perimeterM: 32, uSlab: 0.19 }],
    rooms: [{ id: 'all', zoneId: 'in', supplyM3h: 60, extractM3h: 60, deviceId: 'unit' }],
    devices: [{ id: 'unit', kind: 'ventilation', forVentilation: true, heatRecovery: 0.8, fanWhM3: 0.4 }],
  };
  change(model);
  return model;
}
