import type { Draft } from '../../../review/draft.ts';
import type { ThingRef } from '../../../review/project.ts';
import { MONTHS } from '../common/month-rows.ts';
import { at } from '../common/months.ts';
import { climateMonths, climates } from './climate-fields.ts';
import { ORIENTATIONS, type Climate } from './climate.ts';
import type { FactorSet } from './factors.ts';
import { chosen, factorSets } from './fields.ts';
import { ownProfiles, profileSets } from './profile-fields.ts';
import type { Profile } from './profile.ts';
import { PROFILE_IDS, SHIPPED_PROFILES, type ProfileSetId } from './shipped-profiles.ts';

export function chooseDemonstrationClimate(draft: Draft): void {
  draft.set(draft.building, chosen, { climate: 'seoul-demonstration', designCity: 'seoul' });
}

// A copy is put to use at once. Until it has a name, whatever needs it asks for one.

export function copyFactors(draft: Draft, { factors }: FactorSet, name?: string): ThingRef {
  const set = draft.add(factorSets, { name, ...factors });
  draft.set(draft.building, chosen, { factorSet: 'own', ownFactors: set.id });
  return set;
}

export function copyClimate(draft: Draft, climate: Climate, name?: string): ThingRef {
  const set = draft.add(climates, { name });
  MONTHS.forEach((month, index) => {
    const sun = Object.fromEntries(ORIENTATIONS.map((one) => [one, at(climate.irradianceWm2[one], index)]));
    const humidity = climate.humidityKgKg && 1000 * at(climate.humidityKgKg, index);
    draft.add(
      climateMonths,
      { month, outdoorC: at(climate.outdoorC, index), humidity, wind: climate.windMs?.[index], ...sun },
      set,
    );
  });
  draft.set(draft.building, chosen, { climate: 'own', ownClimate: set.id });
  return set;
}

const figureOf = (load: Profile['equipmentWhM2d']) => (typeof load === 'number' ? load : undefined);

function copyProfile(draft: Draft, set: ThingRef, profile: Profile): void {
  const { lighting, equipmentWhM2d } = profile;
  const entries = {
    profile: PROFILE_IDS.find((id) => id === profile.name),
    useHours: profile.useHoursPerDay,
    operatingHours: profile.operatingHoursPerDay,
    ...(profile.heatingHoursPerDay !== undefined && { heatingHours: profile.heatingHoursPerDay }),
    outdoorAir: profile.outdoorAirM3hM2,
    heatingC: profile.heatingSetPointC,
    coolingC: profile.coolingSetPointC,
    ...Object.fromEntries(MONTHS.map((month, index) => [`days${month}`, at(profile.useDays, index)])),
    basis: typeof equipmentWhM2d === 'number' ? ('by-area' as const) : equipmentWhM2d,
    hotWater: figureOf(profile.hotWaterWhM2d),
    people: figureOf(profile.peopleWhM2d),
    equipment: figureOf(equipmentWhM2d),
    ...(lighting.method === 'hours' ? { lightingHours: lighting.hoursPerDay } : lighting),
    ...profile.correction,
  };
  draft.add(ownProfiles, entries, set);
}

export function copyProfiles(draft: Draft, from: ProfileSetId, name?: string): ThingRef {
  const set = draft.add(profileSets, { name, lightingMethod: from === 'course' ? 'controls' : 'hours' });
  for (const profile of SHIPPED_PROFILES[from]) copyProfile(draft, set, profile);
  draft.set(draft.building, chosen, { profileSet: 'own', ownProfiles: set.id });
  return set;
}
