import type { Message } from '../../../base/messages.ts';

/** Metres. Z is up. */
export type Point3 = readonly [x: number, y: number, z: number];

/** What lies beyond a surface, seen from the conditioned space. `shade` and `outside` bound no such space. */
export type Boundary = 'air' | 'ground' | 'attached' | 'adiabatic' | 'internal' | 'shade' | 'outside';

/** One polygon of a component, or the whole of a component that is given by its area. */
export interface Face {
  /** Unique in the model. */
  id: string;
  componentId: string;
  polygonId?: string;
  /** The component's. */
  name: string;
  boundary: Boundary;
  grossAreaM2: number;
  /** Net of its openings. */
  areaM2: number;
  /** True bearing after the building's rotation: 0 north, 90 east. Undefined where the file gives no direction. */
  azimuthDeg?: number;
  /** 0 faces up, 90 is a wall, 180 faces down. */
  tiltDeg: number;
  /** W/m²K. Undefined where it cannot be worked out, and for what only casts shade. */
  u?: number;
  /** The share of the difference to outdoors that acts across it: 1, unless an unheated space lies beyond. */
  reductionFactor?: number;
}

export interface Surface extends Face {
  assemblyId?: string;
  /** A hole in the envelope, which is no part of the leakage area. */
  isOpening?: boolean;
}

export interface Window extends Face {
  windowTypeId?: string;
  /** Of the rectangle with the same area and perimeter, where the polygon is none. */
  widthM?: number;
  heightM?: number;
  isRectangle?: boolean;
  glassAreaM2?: number;
  g?: number;
}

export interface Areas {
  /** From conditioned space to air, ground or an unheated space: the four that follow. */
  envelopeM2: number;
  /** Net of openings. */
  opaqueToAirM2: number;
  windowsM2: number;
  groundM2: number;
  attachedM2: number;
  adiabaticM2: number;
  /** The envelope and the adiabatic surfaces. */
  leakageM2: number;
  shadeM2: number;
}

export interface Flow {
  designSupplyM3h: number;
  designExtractM3h: number;
  /** Averaged over the year. */
  supplyM3h: number;
  extractM3h: number;
}

export interface RoomFlow extends Flow {
  id: string;
  name: string;
  unitId?: string;
}

export interface UnitFlow extends Flow {
  /** Undefined for the rooms that no unit serves. */
  unitId?: string;
  /** The larger of supply and extract. */
  flowM3h: number;
}

export interface ExhaustFlow {
  id: string;
  name: string;
  /** Averaged over the year. Undefined where its flow or its run time is not known. */
  flowM3h?: number;
  minutesPerYear?: number;
  isRunTimeAssumed: boolean;
}

export interface Flows extends Flow {
  rooms: RoomFlow[];
  units: UnitFlow[];
  exhausts: ExhaustFlow[];
  /** Of the exhaust appliances together. */
  exhaustM3h: number;
  /** The units' and the exhaust appliances' together. */
  totalM3h: number;
}

export type FaultKind =
  | 'open-edge'
  | 'no-component'
  | 'several-components'
  | 'no-area'
  | 'not-flat'
  | 'duplicate'
  | 'openings-exceed'
  | 'opening-astray'
  | 'faces-inward'
  | 'ground-faces-up'
  | 'no-assembly'
  | 'no-window-type'
  | 'no-u'
  | 'beyond-method'
  | 'no-polygons';

/** Something in the geometry that a reviewer should look at. */
export interface Fault {
  kind: FaultKind;
  message: Message;
  componentId?: string;
  polygonIds: string[];
  /** Lines to draw, in the file's own coordinates. */
  edges?: [Point3, Point3][];
}

export interface TakeOff {
  surfaces: Surface[];
  windows: Window[];
  areas: Areas;
  /** Added to a bearing in the file's coordinates, it gives the true one. */
  rotationDeg: number;
  /** Of the conditioned zones together. An area or a volume is undefined where one of them lacks it. */
  floorAreaM2?: number;
  netVolumeM3?: number;
  grossVolumeM3?: number;
  /** The pressure test's own volume, or else the net volume. */
  testVolumeM3?: number;
  occupants?: number;
  bedrooms?: number;
  n50?: number;
  /** m³/h for each m² of the leakage area. */
  q50M3hM2?: number;
  flows: Flows;
  /** Σ U·A and Σ ψ·l in W/K, of those whose U is known: to the air and to unheated spaces, and to the ground. */
  airWK: number;
  groundWK: number;
  /** Found when first read. */
  readonly faults: Fault[];
}
