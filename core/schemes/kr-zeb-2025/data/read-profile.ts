import { verbatim } from '../../../base/texts.ts';
import { readField } from '../../../review/fields.ts';
import { labelThing, within } from '../../../review/lists.ts';
import { Trace } from '../../../review/trace.ts';
import { USES } from '../common/types.ts';
import { ZONE, zones } from '../common/zones.ts';
import { chosen, zoneProfile } from './fields.ts';
import { describeShippedProfiles, ownName, profileName } from './names.ts';
import { ownProfile as own, ownProfiles, ownProfileSet, useDayFields, type ProfileChoice } from './profile-fields.ts';
import type { Profile } from './profile.ts';
import { needOwnSet, traceDataSet } from './read-own.ts';
import { PROFILES_BY_PATH } from './shipped-profiles.ts';
import { dataTexts as texts } from './texts.ts';

function needLighting(row: Trace, method: Profile['lighting']['method']): Profile['lighting'] | undefined {
  if (method === 'hours') {
    const hoursPerDay = row.need(own.lightingHours);
    return hoursPerDay === undefined ? undefined : { method, hoursPerDay };
  }
  const factors = row.needAll({
    absence: own.absence,
    partialOperation: own.partialOperation,
    maintenance: own.maintenance,
  });
  return factors && { method, ...factors };
}

function needLoads(row: Trace): Pick<Profile, 'hotWaterWhM2d' | 'peopleWhM2d' | 'equipmentWhM2d'> | undefined {
  const basis = row.optional(own.basis);
  if (basis === 'by-dwelling') return { hotWaterWhM2d: basis, peopleWhM2d: basis, equipmentWhM2d: basis };
  const loads = row.needAll({ hotWaterWhM2d: own.hotWater, peopleWhM2d: own.people });
  const equipmentWhM2d = basis === 'by-server-class' ? basis : row.need(own.equipment);
  return loads && equipmentWhM2d !== undefined ? { ...loads, equipmentWhM2d } : undefined;
}

function kindOf(id: ProfileChoice, row: Trace, method: Profile['lighting']['method']): Profile['kind'] {
  if (id === 'dwelling' || id === 'officetel' || row.facts.get(own.basis) === 'by-dwelling') return 'dwelling';
  return id === 'shop' && method === 'hours' ? 'shop' : 'other';
}

function needRow(
  row: Trace,
  id: ProfileChoice,
  method: Profile['lighting']['method'],
): Omit<Profile, 'name' | 'setName'> | undefined {
  const times = row.needAll({
    useHoursPerDay: own.useHours,
    operatingHoursPerDay: own.operatingHours,
    outdoorAirM3hM2: own.outdoorAir,
    heatingSetPointC: own.heatingC,
    coolingSetPointC: own.coolingC,
  });
  const useDays = useDayFields.flatMap((days) => row.need(days) ?? []);
  const [loads, lighting] = [needLoads(row), needLighting(row, method)];
  if (!times || !loads || !lighting || useDays.length < useDayFields.length) return undefined;
  const factors = USES.map((use) => [use, row.optional(own[use])] as const);
  const correction = Object.fromEntries(factors.filter(([, factor]) => factor !== undefined));
  const heatingHoursPerDay = row.optional(own.heatingHours);
  const heating = heatingHoursPerDay === undefined ? {} : { heatingHoursPerDay };
  return { kind: kindOf(id, row, method), useDays, ...times, ...heating, ...loads, lighting, correction };
}

function lackInSet(trace: Trace, name: string): void {
  const zone = trace.facts.holder(ZONE);
  if (!zone) return;
  const label = texts.say('notInSet', {
    zone: labelThing(trace.facts.project, zones, zone),
    profile: profileName(name),
  });
  trace.lack(label, { thingId: zone.id, key: zoneProfile.profile.key });
}

function needOwnProfile(trace: Trace, id: ProfileChoice, name: string): Profile | undefined {
  const set = needOwnSet(trace, chosen.ownProfiles);
  const head = set?.needAll(ownProfileSet);
  if (!set || !head) return undefined;
  traceDataSet(trace, { label: texts.say('profiles'), name: ownName(head.name) });
  const [row, again] = set.facts
    .list(ownProfiles)
    .filter((one) => readField(one, own.profile) === id && (id !== 'other' || readField(one, own.otherName) === name));
  if (!row) {
    lackInSet(trace, name);
    return undefined;
  }
  if (again) {
    trace.lack(texts.say('profileTwice', { profile: profileName(name) }), { thingId: again.id, key: own.profile.key });
    return undefined;
  }
  const label = within(verbatim(head.name), profileName(name));
  const figures = needRow(new Trace(set.facts.at(row), ownProfiles, trace.record, label), id, head.lightingMethod);
  return figures && { setName: head.name, name, ...figures };
}

/** The zone's profile in the one set that is in use. A profile that the set lacks is never taken from another. */
export function needProfile(trace: Trace): Profile | undefined {
  const id = trace.need(zoneProfile.profile);
  const name = id === 'other' ? trace.need(zoneProfile.otherProfile) : id;
  if (id === undefined || name === undefined) return undefined;
  const set = trace.optional(chosen.profileSet) ?? 'operating-rules';
  if (set === 'own') return needOwnProfile(trace, id, name);
  traceDataSet(trace, describeShippedProfiles(set));
  const profile = PROFILES_BY_PATH[`${set}/${id}`];
  if (!profile) lackInSet(trace, name);
  return profile;
}
