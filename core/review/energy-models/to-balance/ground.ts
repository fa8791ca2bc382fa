import { quantity } from '../../../base/quantity.ts';
import { foundationInput, type Foundation, type GroundInput } from '../../../physics/balance/ground-input.ts';
import type { Foundation as Given } from '../model/index.ts';
import type { Notes } from './notes.ts';

/** The wind's share that reaches a crawl space's openings: open, moderately and well screened (ISO 13370). */
const WIND_SHIELD = { none: 0.1, moderate: 0.05, high: 0.02 };

function windShieldOf(notes: Notes): number {
  const exposure = notes.model.building.windExposure ?? '';
  const shield = WIND_SHIELD[exposure.endsWith('none') ? 'none' : exposure.endsWith('high') ? 'high' : 'moderate'];
  return notes.orDefault(undefined, 'windShield', quantity(shield, 'none', 2), 'general-knowledge');
}

/** In the balance's names, with whatever blanks the model has. */
function draftOf(notes: Notes, given: Given): object {
  const { kind, areaM2, perimeterM, uSlab: floorUValue, edgeInsulation: position } = given;
  const footprint = { kind, areaM2: areaM2 ?? given.ceilingAreaM2, perimeterM, floorUValue };
  const basement = { ...footprint, depthM: given.depthM, wallUValue: given.uWallBelowGrade };
  const above = {
    ceilingUValue: given.uCeiling,
    wallAboveHeightM: given.heightAboveGradeM,
    // A wall of no height needs no U-value.
    wallAboveUValue: given.uWallAboveGrade ?? (given.heightAboveGradeM === 0 ? 1 : undefined),
  };
  if (kind === 'heated-basement') return basement;
  if (kind === 'unheated-basement') {
    return { ...basement, ...above, volumeM3: given.basementVolumeM3, airChange: given.basementAch };
  }
  if (kind === 'crawl-space') {
    const wind = { windSpeedMS: notes.model.climate.windSpeedMS, windShield: windShieldOf(notes) };
    return {
      ...footprint,
      ...above,
      ...wind,
      floorUValue: given.uCrawlSpaceFloor,
      openingAreaM2: given.ventOpeningsM2,
    };
  }
  const { edgeWidthM: widthM, edgeThicknessM: thicknessM, edgeConductivity: conductivity } = given;
  const hasEdge = (position === 'horizontal' || position === 'vertical') && widthM !== 0 && thicknessM !== 0;
  return hasEdge ? { ...footprint, edgeInsulation: { position, widthM, thicknessM, conductivity } } : footprint;
}

function foundationsOf(notes: Notes): Foundation[] {
  const { groundC, groundHeating, groundCooling, missingU } = notes.overrides;
  const isOverridden = groundC !== undefined || (groundHeating !== undefined && groundCooling !== undefined);
  return notes.model.foundations.flatMap((given) => {
    if (given.kind === 'none') return [];
    const { data } = foundationInput.safeParse(draftOf(notes, { ...given, uSlab: given.uSlab ?? missingU }));
    if (data && data.kind !== 'crawl-space' && given.uSlab === undefined) {
      notes.assume('u', 'why.reviewer', 'reviewer', quantity(data.floorUValue, 'W/m2K'), given);
    }
    if (!data && isOverridden) notes.assume('foundation', 'why.leftOut', 'default', undefined, given);
    else if (!data) notes.lack('foundation', 'why.foundation', 'groundHeating', given);
    return data ?? [];
  });
}

export function groundOf(notes: Notes): GroundInput {
  const { soilConductivity, soilSpecificHeatJKgK, soilDensityKgM3 } = notes.model.climate;
  const { groundC, groundHeating, groundCooling } = notes.overrides;
  if ((groundC ?? groundHeating ?? groundCooling) !== undefined) notes.assume('ground', 'why.reviewer', 'reviewer');
  const foundations = foundationsOf(notes);
  const capacity = soilSpecificHeatJKgK && soilDensityKgM3 && (soilSpecificHeatJKgK * soilDensityKgM3) / 1e6;
  const soil = foundations.length > 0 && {
    conductivity: notes.orDefault(soilConductivity, 'soil', quantity(2, 'W/mK', 1)),
    heatCapacityMJM3K: notes.orDefault(capacity, 'soilCapacity', quantity(2, 'none', 1)),
  };
  return {
    ...soil,
    foundations,
    temperatureC: groundC,
    heatingDegreeHoursKKh: groundHeating,
    coolingDegreeHoursKKh: groundCooling,
  };
}
