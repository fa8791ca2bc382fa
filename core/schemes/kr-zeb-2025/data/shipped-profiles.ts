import { DAYS, type Monthly } from '../common/months.ts';
import type { Corrections, Profile } from './profile.ts';

const OFFICE = [22, 19, 21, 22, 22, 20, 22, 21, 18, 21, 21, 21];
const HALL = [13, 11, 13, 13, 13, 12, 13, 13, 10, 13, 13, 13];
const SCHOOL = [0, 14, 23, 22, 21, 22, 15, 3, 22, 21, 22, 15];
const UNIVERSITY = [0, 0, 20, 20, 15, 20, 5, 0, 20, 20, 21, 9];
const SIX_DAYS = [26, 23, 25, 26, 26, 24, 26, 26, 22, 25, 26, 25];
const NURSERY = [19, 19, 21, 22, 22, 20, 22, 18, 18, 21, 21, 21];

type Times = readonly [useDays: Monthly, useHours: number, operatingHours: number, outdoorAirM3hM2: number];
type CourseRow = readonly [
  times: Times,
  hotWater: Profile['hotWaterWhM2d'],
  people: Profile['peopleWhM2d'],
  equipment: Profile['equipmentWhM2d'],
  absence: number,
  partialOperation: number,
  maintenance: number,
];

const COURSE = {
  dwelling: [[DAYS, 24, 24, 1.1], 'by-dwelling', 'by-dwelling', 'by-dwelling', 0, 0.1, 0.67],
  officetel: [[DAYS, 24, 24, 1.1], 'by-dwelling', 'by-dwelling', 'by-dwelling', 0, 0.1, 0.67],
  'small-office': [[OFFICE, 9, 11, 4], 6.9, 13.2, 28, 0.3, 0.7, 0.67],
  'large-office': [[OFFICE, 9, 11, 6], 19.8, 38, 84, 0, 1, 0.67],
  'meeting-room': [[OFFICE, 11, 11, 15], 30, 96, 8, 0.5, 1, 0.67],
  auditorium: [[HALL, 9, 11, 30], 30, 420, 24, 0.25, 0.7, 0.67],
  canteen: [[OFFICE, 7, 7, 18], 1250, 177, 10, 0, 1, 0.67],
  toilet: [[OFFICE, 11, 11, 15], 0, 0, 0, 0.9, 1, 0.6],
  'other-occupied': [[OFFICE, 11, 11, 7], 30, 96, 8, 0.5, 1, 0.6],
  circulation: [[OFFICE, 11, 11, 0.15], 0, 0, 0, 0.9, 1, 0.6],
  store: [[OFFICE, 11, 11, 0.15], 0, 0, 0, 0.98, 1, 0.6],
  'server-room': [[DAYS, 24, 24, 1.3], 30, 15, 'by-server-class', 0.5, 0.5, 0.67],
  kitchen: [[OFFICE, 7, 7, 90], 0, 56, 1800, 0, 1, 0.67],
  ward: [[DAYS, 24, 24, 4], 82, 108, 24, 0, 0.5, 0.8],
  'guest-room': [[DAYS, 11, 11, 3], 82, 70, 44, 0.6, 0.3, 0.67],
  classroom: [[SCHOOL, 7, 7, 10], 49.5, 57.4, 20, 0.25, 0.9, 0.67],
  'lecture-room': [[UNIVERSITY, 9, 9, 30], 30, 420, 24, 0.25, 0.7, 0.67],
  shop: [[SIX_DAYS, 12, 12, 4], 30, 84, 24, 0, 1, 0.67],
  exhibition: [[OFFICE, 8, 8, 2], 30, 28, 0, 0, 1, 0.67],
  'reading-room': [[SIX_DAYS, 12, 12, 8], 30, 168, 0, 0, 1, 0.67],
  sports: [[SIX_DAYS, 15, 15, 3], 220, 60, 0, 0.3, 1, 0.67],
  nursery: [[NURSERY, 7, 7, 10], 29.5, 80.2, 24, 0.25, 0.9, 0.67],
  'school-canteen': [[SCHOOL, 4, 4, 18], 1250, 177, 10, 0, 1, 0.67],
  'school-kitchen': [[SCHOOL, 7, 7, 90], 0, 56, 1800, 0, 1, 0.67],
  'school-sports': [[SIX_DAYS, 7, 7, 3], 220, 60, 0, 0.3, 1, 0.67],
  neighbourhood: [[SIX_DAYS, 11, 11, 9], 262, 108, 59, 0, 1, 0.67],
} satisfies Record<string, CourseRow>;

export type ProfileId = keyof typeof COURSE;
export const PROFILE_IDS = Object.keys(COURSE) as ProfileId[];

const factors = (conditioning: number, hotWater: number, lighting: number): Corrections => ({
  heating: conditioning,
  cooling: conditioning,
  'hot-water': hotWater,
  lighting,
  ventilation: conditioning,
});

const COURSE_CORRECTIONS: Partial<Record<ProfileId, Corrections>> = {
  'small-office': factors(1, 2.87, 2.041),
  'meeting-room': factors(1, 0.66, 1.636),
  classroom: factors(1.964, 0.5, 2.381),
};

type RulesRow = readonly [hotWater: number, lightingHours: number, people: number, equipment: number, Corrections];

// Annex 2 of the operating rules, amended 2022-08-30, at second hand. Hours, days and air are the course's.
const RULES: Partial<Record<ProfileId, RulesRow>> = {
  dwelling: [84, 5, 53, 52, factors(1, 1, 1)],
  'small-office': [30, 6, 30, 42, factors(1, 1, 1.5)],
  'large-office': [30, 9, 55.8, 126, factors(1, 1, 1)],
  'meeting-room': [30, 11, 96, 8, factors(1, 1, 0.818)],
  auditorium: [30, 11, 36, 24, factors(1, 1, 0.818)],
  canteen: [1250, 7, 177, 10, factors(1.571, 0.024, 1.286)],
  toilet: [0, 11, 0, 0, factors(1, 0, 0.818)],
  'other-occupied': [30, 11, 96, 8, factors(1, 1, 0.818)],
  circulation: [0, 11, 0, 0, factors(1, 0, 0.818)],
  store: [0, 11, 0, 0, factors(1, 0, 0.818)],
  'server-room': [30, 12, 15, 1800, { ...factors(0.503, 0.685, 0.514), cooling: 0.196, ventilation: 0.314 }],
  kitchen: [0, 7, 56, 1800, factors(1.571, 0, 1.286)],
  ward: [82, 12, 108, 24, factors(0.314, 0.251, 0.514)],
  'guest-room': [82, 4, 70, 44, factors(0.685, 0.251, 1.541)],
  classroom: [30, 6, 100, 20, factors(1.964, 1.25, 1.875)],
  'lecture-room': [30, 6, 420, 24, factors(2.037, 1.667, 2.5)],
  shop: [30, 12, 84, 24, factors(0.764, 0.833, 0.625)],
  exhibition: [30, 8, 28, 0, factors(1.375, 1, 1.125)],
  'reading-room': [30, 12, 168, 0, factors(0.764, 0.833, 0.625)],
  sports: [220, 15, 60, 0, factors(0.611, 0.114, 0.5)],
  'school-canteen': [1250, 4, 177, 10, factors(3.438, 0.03, 2.813)],
  'school-kitchen': [0, 7, 56, 1800, factors(1.964, 0, 1.607)],
  'school-sports': [220, 7, 60, 0, factors(1.31, 0.114, 1.071)],
};
const RULES_AUDITORIUM: Times = [OFFICE, 11, 11, 2];

function baseOf(name: ProfileId, [useDays, useHoursPerDay, operatingHoursPerDay, outdoorAirM3hM2]: Times) {
  const kind: Profile['kind'] = name === 'dwelling' || name === 'officetel' ? 'dwelling' : 'other';
  const setPoints = { heatingSetPointC: 20, coolingSetPointC: 26 };
  return { name, kind, useDays, useHoursPerDay, operatingHoursPerDay, outdoorAirM3hM2, ...setPoints };
}

/** The course's t_h,op,d for the profiles that operate all day. The operating rules have no such figure. */
const ROUND_THE_CLOCK_HEATING_H = 17;

function courseProfile(id: ProfileId): Profile {
  const [times, hotWaterWhM2d, peopleWhM2d, equipmentWhM2d, absence, partialOperation, maintenance] = COURSE[id];
  return {
    setName: 'course',
    ...baseOf(id, times),
    ...(times[2] === 24 && { heatingHoursPerDay: ROUND_THE_CLOCK_HEATING_H }),
    hotWaterWhM2d,
    peopleWhM2d,
    equipmentWhM2d,
    lighting: { method: 'controls', absence, partialOperation, maintenance },
    correction: COURSE_CORRECTIONS[id] ?? {},
  };
}

function rulesProfile(id: ProfileId): Profile | [] {
  const row = RULES[id];
  if (!row) return [];
  const [hotWaterWhM2d, hoursPerDay, peopleWhM2d, equipmentWhM2d, correction] = row;
  return {
    setName: 'operating-rules',
    ...baseOf(id, id === 'auditorium' ? RULES_AUDITORIUM : COURSE[id][0]),
    ...(id === 'shop' && { kind: 'shop' }),
    hotWaterWhM2d,
    peopleWhM2d,
    equipmentWhM2d,
    lighting: { method: 'hours', hoursPerDay },
    correction,
  };
}

export const SHIPPED_PROFILES = {
  'operating-rules': PROFILE_IDS.flatMap(rulesProfile),
  course: PROFILE_IDS.map(courseProfile),
};
export type ProfileSetId = keyof typeof SHIPPED_PROFILES;

export const PROFILES_BY_PATH: Readonly<Record<string, Profile>> = Object.fromEntries(
  Object.values(SHIPPED_PROFILES)
    .flat()
    .map((one) => [`${one.setName}/${one.name}`, one]),
);

/** For a profile that the set is known to have. */
export function shippedProfile(id: ProfileId, set: ProfileSetId = 'operating-rules'): Profile {
  const found = PROFILES_BY_PATH[`${set}/${id}`];
  if (!found) throw new Error(`No profile ${id} in ${set}`);
  return found;
}
