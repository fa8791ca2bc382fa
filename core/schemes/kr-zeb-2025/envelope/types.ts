// What a zone's envelope hands to the balance.

import type { Monthly } from '../common/months.ts';
import type { Orientation } from '../data/climate.ts';

/** Heat transfer to one kind of other side. `transmissionW` of links.ts turns these into sinks and sources. */
export type Link = { hWK: number } & (
  | { to: 'outdoors' }
  | {
      to: 'ground' | 'unconditioned';
      /** θ_u = θ_i − F_x·(θ_i − θ_e) + lift. */
      fx: number;
      /** What sun and other gains add to a space whose balance is drawn. */
      liftK?: Monthly | undefined;
      /** Such a space with its summer airing, for the cooling balance once it is above 20 °C. */
      aired?: { fx: number; liftK: Monthly } | undefined;
      /** A fixed temperature, which replaces that formula in the cooling balance. */
      coolingC?: number | undefined;
    }
  | { to: 'neighbour'; heatingC: number; coolingC: number }
);

/** For the peak cooling load: under an irradiance I, a surface gains `summerM2`·I − `skyW`. */
export interface Aperture {
  orientation: Orientation;
  tiltDeg: number;
  isWindow: boolean;
  summerM2: number;
  skyW: number;
}

export interface Envelope {
  areaM2: number;
  heightM: number;
  volumeM3: number;
  /** All that faces outdoor air, the ground or an unconditioned space. */
  envelopeAreaM2: number;
  /** Any surface or window to outdoor air. */
  hasOutsideWalls: boolean;
  hasOutsideOpenings: boolean;
  /** The junctions' allowance is part of the link to outdoors. */
  links: Link[];
  /** ΣH_T for the time constant: all links but those to conditioned neighbours, without F_x. */
  transmissionWK: number;
  /** 24-hour means through windows and opaque surfaces. Each month has its season's factors, on both day types. */
  solarSourceW: Monthly;
  /** Of the opaque surfaces that lose more to the sky than they gain from the sun. */
  skySinkW: Monthly;
  apertures: Aperture[];
  /** C_wirk. */
  capacityWhK: number;
}
