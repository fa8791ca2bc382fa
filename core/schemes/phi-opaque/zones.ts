import { meets } from '../../base/quantity.ts';

export const ZONES = ['1', '2', '3', '4', '5', '6', '7'] as const;
export type Zone = (typeof ZONES)[number];

export const TILTS = ['vertical', 'inclined', 'horizontal'] as const;
export type Tilt = (typeof TILTS)[number];

/** U-values are in W/(m²·K). A limit that is absent is one that the criteria do not give. */
export interface ZoneLimits {
  hygieneFrsi?: number;
  thresholdFrsi?: number;
  opaqueFrsi: number;
  opaqueU: number;
  /** fR, against the ground or an unheated basement. */
  groundFactor: number;
  installedU: Partial<Record<Tilt, number>> & { vertical: number };
  /** Of a vertical window before it is installed. */
  windowU: number;
  glazingU: number;
  /** From which the hygiene criterion was derived. */
  outdoorC?: number;
}

/** Table 1, and chapter 6 of the German text with its "horizontal" rows put back in their zones. */
export const LIMITS: Readonly<Record<Zone, ZoneLimits>> = {
  1: {
    hygieneFrsi: 0.8,
    thresholdFrsi: 0.74,
    opaqueFrsi: 0.9,
    opaqueU: 0.09,
    groundFactor: 0.6,
    installedU: { vertical: 0.45, inclined: 0.5, horizontal: 0.6 },
    windowU: 0.4,
    glazingU: 0.35,
    outdoorC: -34,
  },
  2: {
    hygieneFrsi: 0.75,
    thresholdFrsi: 0.66,
    opaqueFrsi: 0.88,
    opaqueU: 0.12,
    groundFactor: 0.6,
    installedU: { vertical: 0.65, inclined: 0.7, horizontal: 0.8 },
    windowU: 0.6,
    glazingU: 0.52,
    outdoorC: -16,
  },
  3: {
    hygieneFrsi: 0.7,
    thresholdFrsi: 0.57,
    opaqueFrsi: 0.86,
    opaqueU: 0.15,
    groundFactor: 0.6,
    installedU: { vertical: 0.85, inclined: 1, horizontal: 1.1 },
    windowU: 0.8,
    glazingU: 0.7,
    outdoorC: -5,
  },
  4: {
    hygieneFrsi: 0.65,
    thresholdFrsi: 0.45,
    opaqueFrsi: 0.82,
    opaqueU: 0.25,
    groundFactor: 0.6,
    installedU: { vertical: 1.05, inclined: 1.1, horizontal: 1.2 },
    windowU: 1,
    glazingU: 0.9,
    outdoorC: 3,
  },
  5: {
    hygieneFrsi: 0.55,
    thresholdFrsi: 0.43,
    opaqueFrsi: 0.74,
    opaqueU: 0.5,
    groundFactor: 1,
    installedU: { vertical: 1.25, inclined: 1.3 },
    windowU: 1.2,
    glazingU: 1.1,
    outdoorC: 10,
  },
  6: { opaqueFrsi: 0.74, opaqueU: 0.5, groundFactor: 1, installedU: { vertical: 1.25 }, windowU: 1.2, glazingU: 1.1 },
  7: { opaqueFrsi: 0.82, opaqueU: 0.25, groundFactor: 1, installedU: { vertical: 1.05 }, windowU: 1, glazingU: 0.9 },
};

export const MOST_PSI = 0.01;
export const MOST_CONDENSATE_GM2 = 200;
export const NOMINAL_FACTOR = { usual: 1.2, most: 1.25 };
export const ALONG_GRAIN_FACTOR = 2.2;

export const isIssuedFor = (zone: Zone) => Number(zone) <= 4;
export const isProvisional = (zone: Zone) => zone !== '3';

/** Larger is harder. */
function demandsOf(zone: Zone, touchesGround: boolean): (number | undefined)[] {
  const { hygieneFrsi, thresholdFrsi, opaqueFrsi, opaqueU, groundFactor, installedU } = LIMITS[zone];
  const uValues = [
    opaqueU,
    touchesGround ? opaqueU / groundFactor : undefined,
    ...TILTS.map((tilt) => installedU[tilt]),
  ];
  return [hygieneFrsi, thresholdFrsi, opaqueFrsi, ...uValues.map((u) => u && -u)];
}

/** The zone itself, and each in which no limit is stricter. Zone 7 has no fR, so the ground can rule it out. */
export function zonesCoveredBy(zone: Zone, touchesGround: boolean): Zone[] {
  const own = demandsOf(zone, touchesGround);
  return ZONES.filter((other) =>
    demandsOf(other, touchesGround).every((demand, at) => demand === undefined || meets(own[at] ?? NaN, '>=', demand)),
  );
}
