export const UNIT_TYPES = ['ducted', 'room-a', 'room-b', 'no-recovery'] as const;
export type UnitType = (typeof UNIT_TYPES)[number];

/** Annex B.2: what a unit without a test report may be credited with, in per cent. */
export const UNTESTED_RECOVERY: Readonly<Record<Exclude<UnitType, 'no-recovery'>, { heat: number; moisture: number }>> =
  {
    ducted: { heat: 70, moisture: 50 },
    'room-a': { heat: 50, moisture: 30 },
    'room-b': { heat: 20, moisture: 20 },
  };

/** Annex B.3. Other uses run for as long as the building is in use. */
export const DAILY_HOURS = { dwelling: 24, office: 12, industry: 8, sensors: 12 } as const;

/** Annex B.3: a unit of type B supplies air for half of the time. */
export const designFlowM3h = (type: UnitType, count: number, eachM3h: number) =>
  (count * eachM3h) / (type === 'room-b' ? 2 : 1);

export const LIMITS = {
  speeds: 3,
  retrofitPercent: { counterflow: 80, other: 60 },
  untestedFanWhPerM3: 0.4,
  builtInHeatPumpShare: 0.9,
  ownEvidenceFromM3h: 600,
  designShareOfMaximum: 0.7,
  airChangePerHour: { design: 0.4, setback: 0.2 },
  soundDba: 24,
} as const;
