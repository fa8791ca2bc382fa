import { convert } from '../../../../base/units.ts';
import { ofReview } from '../../../../review/balances/fields.ts';
import type { Draft } from '../../../../review/draft.ts';
import { addSubmission } from '../../../../review/energy-models/build.ts';
import { emptyModel, type EnergyModel, type ModelClimate } from '../../../../review/energy-models/model/index.ts';
import type { ThingRef } from '../../../../review/project.ts';
import { blockEnvelope } from './envelope.ts';
import { blockServices } from './services.ts';

const CLIMATE: ModelClimate = {
  station: 'Sampletown',
  latitudeDeg: 42,
  longitudeDeg: -80,
  utcOffsetH: -5,
  stationAltitudeM: 128,
  siteAltitudeM: 128,
  summerSwingK: 10,
  soilConductivity: 2,
  soilSpecificHeatJKgK: 1000,
  soilDensityKgM3: 2000,
  airC: [-2.8, -1.5, 3, 9.2, 15, 20.2, 22.8, 22, 17.8, 11.4, 5.6, -0.2],
  dewPointC: [-8, -7, -3.5, 1.5, 8, 14, 16.5, 16, 12, 5.5, 0, -5],
  skyC: [-20, -19, -14, -7, 1, 8, 12, 11, 6, -2, -10, -16],
  northKwhM2: [14, 19, 28, 35, 47, 53, 52, 42, 30, 22, 14, 12],
  eastKwhM2: [35, 47, 70, 85, 100, 106, 110, 98, 77, 56, 34, 28],
  southKwhM2: [85, 94, 103, 90, 81, 75, 81, 92, 102, 105, 76, 72],
  westKwhM2: [35, 47, 70, 85, 100, 106, 110, 98, 77, 56, 34, 28],
  globalKwhM2: [52, 72, 113, 142, 173, 184, 190, 165, 125, 88, 52, 42],
  heating1: { airC: -12, northWM2: 20, eastWM2: 45, southWM2: 110, westWM2: 45, globalWM2: 70 },
  heating2: { airC: -4, northWM2: 12, eastWM2: 18, southWM2: 30, westWM2: 18, globalWM2: 32 },
  cooling1: { airC: 27, northWM2: 80, eastWM2: 180, southWM2: 130, westWM2: 180, globalWM2: 310 },
};

const DESIGN = {
  caseName: 'Design',
  leakageCfmFt2: 0.06,
  airflowCfm: 690,
  fanWCfm: 0.6,
  window: { revealDepthM: undefined as number | undefined, psiInstall: 0.02, gValue: 0.42 },
};

/** It has the figures that the review holds. */
const AS_BUILT: typeof DESIGN = {
  caseName: 'As built',
  leakageCfmFt2: 0.042,
  airflowCfm: 724,
  fanWCfm: 0.65,
  window: { revealDepthM: 0.15, psiInstall: 0.04, gValue: 0.38 },
};

function blockModel({ caseName, leakageCfmFt2, airflowCfm, fanWCfm, window }: typeof DESIGN): EnergyModel {
  const source = { kind: 'wufi', programVersion: '3.5.0.1', units: 'ip', caseId: '1' } as const;
  return {
    ...emptyModel({ ...source, caseName, buildingName: 'Example Court' }),
    ...blockEnvelope(window),
    ...blockServices({ flowM3h: convert(airflowCfm, 'cfm', 'm3/h'), fanWhM3: convert(fanWCfm, 'W/cfm', 'Wh/m3') }),
    climate: CLIMATE,
    sourceFactors: { selection: 'user', electricity: 1.8, gas: 1.1 },
    targets: {
      criteria: 'phius-2021-core',
      heatingDemandKwhM2: convert(5.4, 'kBtu/ft2/yr', 'kWh/m2/yr'),
      coolingDemandKwhM2: convert(6.1, 'kBtu/ft2/yr', 'kWh/m2/yr'),
      heatingLoadWM2: convert(4.5, 'Btu/h/ft2', 'W/m2'),
      coolingLoadWM2: convert(2.9, 'Btu/h/ft2', 'W/m2'),
    },
    building: {
      category: 'residential',
      units: 12,
      storeys: 3,
      isNonCombustible: false,
      dimensions: 'outer',
      rotationDeg: 0,
      usesMonthlyShading: true,
      heatingSetPointC: 20,
      coolingSetPointC: 25,
      humidityLimitGKg: 12,
      mechanicalRoomC: 20,
      internalGains: 'calculated',
      freshAirPerPersonM3h: 30.6,
      summerRecovery: 'always',
      leakageInput: 'q50',
      q50M3hM2: convert(leakageCfmFt2, 'cfm/ft2', 'm3/h/m2'),
      windExposure: 'several-moderate',
    },
    zones: [
      {
        id: 'homes',
        name: 'Apartments',
        kind: 'conditioned',
        floorAreaM2: convert(11400, 'ft2', 'm2'),
        netVolumeM3: convert(96900, 'ft3', 'm3'),
        netVolumeSource: 'user',
        occupants: 30,
        bedrooms: 18,
        heatCapacityClass: 'light',
        heatCapacityWhM2K: 60,
        moistureGM2h: 2,
        summerDayAch: 0,
        summerNightAch: 0,
      },
    ],
  };
}

/** Two made-up models, as if imported. No program wrote them, so there is no original file. */
export function addBlockModels(draft: Draft, review: ThingRef): void {
  const submitted = [
    { stage: DESIGN, fileName: 'example-court-design.xml', at: '2023-06-12T15:00:00.000Z' },
    { stage: AS_BUILT, fileName: 'example-court-as-built.xml', at: '2025-10-20T15:00:00.000Z' },
  ];
  const added = submitted.map(({ stage, ...from }) =>
    addSubmission(draft, blockModel(stage), { ...from, caseName: stage.caseName }),
  );
  draft.set(review, ofReview, { resultsFor: added.at(-1)?.id });
}
