import { quantity } from '../../../base/quantity.ts';
import type { Zone } from '../../../review/energy-models/model/types.ts';
import type { Fields } from './fields.ts';
import { numbered } from './ids.ts';

const MASS_CLASSES = { 1: 'light', 2: 'mixed', 3: 'massive', 6: 'user' } as const;
const USUAL_WH_M2K = { light: 60, mixed: 132, massive: 204, user: undefined };
/** WUFI's own light class is 60 or 62.47, which is 11 Btu/(ft²·°F). */
const CLASS_TOLERANCE = 0.05;

function readHeatCapacity(zone: Fields, id: string): Partial<Zone> {
  const heatCapacityClass = zone.choice('SpecificHeatCapacity_Selection', MASS_CLASSES);
  const stored = zone.size('SpecificHeatCapacity', 'Wh/m²K');
  const usual = heatCapacityClass && USUAL_WH_M2K[heatCapacityClass];
  if (stored !== undefined && usual !== undefined && Math.abs(stored / usual - 1) > CLASS_TOLERANCE) {
    zone.warn('warn.heatCapacity', {
      zone: zone.text('Name') ?? id,
      stored: quantity(stored, 'Wh/m2K'),
      usual: quantity(usual, 'Wh/m2K'),
    });
  }
  return { heatCapacityClass, heatCapacityWhM2K: stored };
}

export function readZones(variant: Fields): Zone[] {
  return numbered('zones', variant.items('Building/Zones'), (zone, id) => {
    const kind = zone.knownChoice('KindZone', { 1: 'conditioned', 2: 'attached' }) ?? 'conditioned';
    if (kind === 'attached') return { kind, reductionFactor: zone.number('TemperatureReductionFactorUserDefined') };
    return {
      kind,
      floorAreaM2: zone.size('FloorArea', 'm²'),
      netVolumeM3: zone.size('NetVolume', 'm³'),
      netVolumeSource: zone.choice('NetVolume_Selection', { 4: 'estimated', 6: 'user' }, 'other'),
      grossVolumeM3: zone.size('GrossVolume', 'm³'),
      occupants: zone.size('OccupantQuantityUserDef'),
      bedrooms: zone.size('NumberBedrooms'),
      ...readHeatCapacity(zone, id),
      moistureGM2h: zone.size('HumiditySources', 'g/m²h'),
      summerDayAch: zone.size('SummerNaturalVentilationDay', '1/h'),
      summerNightAch: zone.size('SummerNaturalVentilationNight', '1/h'),
    };
  });
}
