import type { EnergyModel, Foundation, ModelBuilding } from '../../../review/energy-models/model/index.ts';
import type { Fields } from './fields.ts';
import { readRotationDeg } from './geometry.ts';
import { byIdentNr, follow, named } from './ids.ts';

const CRITERIA = {
  2: 'phius-2015',
  3: 'phius-2018',
  5: 'phius-2018-core',
  6: 'phius-2018-zero',
  7: 'phius-2021-core',
  8: 'phius-2021-zero',
} as const;
const WIND_EXPOSURES = {
  1: 'several-none',
  2: 'several-moderate',
  3: 'several-high',
  4: 'one-none',
  5: 'one-moderate',
  6: 'user',
  7: 'one-high',
} as const;
const FOUNDATIONS = { 1: 'heated-basement', 2: 'unheated-basement', 3: 'slab', 4: 'crawl-space', 5: 'none' } as const;
/** From before WUFI had a list of foundations. It still saves them, and does not use them. */
const FOUNDATION_LEFTOVER = /FloorSlab|FloorCeiling|PerimeterInsulation|Basement|Crawlspace|^U_Value/;

/** The passive house settings that the case's zones refer to. */
export function findSettings(variant: Fields): Fields {
  const all = variant.items('PassivehouseData/PH_Buildings');
  const buildings = { element: 'PH_Building', byId: byIdentNr(all) };
  const linked = variant.items('Building/Zones').filter((zone) => zone.at('KindZone').code !== 2);
  const used = new Set(linked.flatMap((zone) => follow(zone.at('IdentNrPH_Building'), buildings) ?? []));
  if (used.size > 1) {
    variant.warn('warn.buildings', { count: used.size });
    for (const zone of linked) zone.reading.taken.delete(zone.at('IdentNrPH_Building').element);
  }
  const [settings = variant.at('PassivehouseData/PH_Buildings/PH_Building')] = used.size > 0 ? used : all;
  for (const child of settings.element.children) {
    if (FOUNDATION_LEFTOVER.test(child.name)) settings.reading.taken.add(child);
  }
  return settings.keyed('building');
}

export function readBuilding(root: Fields, variant: Fields, settings: Fields): ModelBuilding {
  const leakageInput = settings.choice('InfiltrationData', { 1: 'n50', 2: 'q50' });
  const n50 = settings.size('InfiltrationACH50', '1/h');
  const q50M3hM2 = settings.size('EnvelopeAirtightnessCoefficient', 'm³/m²h');
  if (leakageInput === 'n50' && n50 === undefined && q50M3hM2 !== undefined) settings.warn('warn.blankN50');
  return {
    category: settings.choice('BuildingCategory', { 1: 'residential', 2: 'non-residential' }),
    units: settings.size('NumberUnits'),
    storeys: settings.size('CountStories'),
    isNonCombustible: settings.flag('NonCombustibleMaterials'),
    dimensions: root.choice('DimensionsVisualizedGeometry', { 2: 'outer' }, 'other'),
    rotationDeg: readRotationDeg(variant.at('Building/BuildingGenerator')),
    usesMonthlyShading: variant.flag('PassivehouseData/UseWUFIMeanMonthShading'),
    heatingSetPointC: settings.number('IndoorTemperature', '°C'),
    coolingSetPointC: settings.number('OverheatingTemperatureThreshold', '°C'),
    humidityLimitGKg: settings.size('MaxHumidityRatioDehumidification', 'g/kg'),
    mechanicalRoomC: settings.number('MechanicalRoomTemperature', '°C'),
    internalGains: settings.choice('InternalGainsSetting', { 1: 'default', 2: 'calculated' }, 'user'),
    internalGainsWM2: settings.size('InternalHeatGains', 'W/m²'),
    freshAirPerPersonM3h: settings.size('FreshAirPerPerson', 'm³/h'),
    hotWaterLPersonDay: settings.size('DHWConsumption60PersonDay', 'Ltr/Person/day'),
    coldWaterC: settings.number('AverageColdWaterTemperatureSupply', '°C'),
    summerRecovery: settings.choice('SummerHRVHumidityRecovery', {
      1: 'none',
      2: 'temperature',
      3: 'enthalpy',
      4: 'always',
    }),
    leakageInput,
    n50,
    q50M3hM2,
    testVolumeM3: settings.size('NetAirVolumePressTest', 'm³'),
    windExposure: settings.choice('BuildingWindExposure', WIND_EXPOSURES),
  };
}

export function readTargets(data: Fields): EnergyModel['targets'] {
  return {
    criteria: data.choice('PH_CertificateCriteria', CRITERIA),
    heatingDemandKwhM2: data.size('AnnualHeatingDemand', 'kWh/m²a'),
    coolingDemandKwhM2: data.size('AnnualCoolingDemand', 'kWh/m²a'),
    heatingLoadWM2: data.size('PeakHeatingLoad', 'W/m²'),
    coolingLoadWM2: data.size('PeakCoolingLoad', 'W/m²'),
  };
}

export function readFoundations(settings: Fields): Foundation[] {
  return named('foundations', settings.items('FoundationInterfaces'), (one) => ({
    kind: one.choice('FloorSlabType', FOUNDATIONS),
    areaM2: one.size('FloorSlabArea', 'm²'),
    perimeterM: one.size('FloorSlabPerimeter', 'm'),
    uSlab: one.size('U_ValueBasementSlab', 'W/m²K'),
    edgeInsulation: one.choice('PositionPerimeterInsulation', { 1: 'undefined', 2: 'horizontal', 3: 'vertical' }),
    edgeWidthM: one.size('PerimeterInsulationWidthDepth', 'm'),
    edgeThicknessM: one.size('ThicknessPerimeterInsulation', 'm'),
    edgeConductivity: one.size('ConductivityPerimeterInsulation', 'W/mK'),
    depthM: one.size('DepthBasementBelowGroundSurface', 'm'),
    uWallBelowGrade: one.size('U_ValueBasementWall', 'W/m²K'),
    heightAboveGradeM: one.size('HeightBasementWallAboveGrade', 'm'),
    uWallAboveGrade: one.size('U_ValueWallAboveGround', 'W/m²K'),
    ceilingAreaM2: one.size('FloorCeilingArea', 'm²'),
    uCeiling: one.size('U_ValueCeilingToUnheatedCellar', 'W/m²K'),
    uCrawlSpaceFloor: one.size('U_ValueCrawlspaceFloor', 'W/m²K'),
    ventOpeningsM2: one.size('CrawlspaceVentOpenings', 'm²'),
    basementVolumeM3: one.size('BasementVolume', 'm³'),
    basementAch: one.size('BasementVentilationACH', '1/h'),
  }));
}
