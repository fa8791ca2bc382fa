import { z } from 'zod';
import { quantity } from '../../../base/quantity.ts';
import { Refusal } from '../../../base/refusal.ts';
import type { Steps } from '../../../review/working.ts';
import type { ZoneAirFlows } from '../common/types.ts';
import { airTexts as texts } from './air.texts.ts';

export const MOST_M3H = 10_000_000;
export const flowM3h = z.number().min(0).max(MOST_M3H);
export const dailyHours = z.number().gt(0).max(24);
const percent = z.number().min(0).max(100);

/** f_ins, by the millimetres of the casing's insulation. */
const CASING_LOSS = { 40: 0, 30: 0.01, 20: 0.02, 10: 0.03 };
const USUAL_LEAKAGE_FACTOR = 1.02;

const recovery = z.strictObject({
  heatingPercent: percent,
  coolingPercent: percent,
  /** With it, the detailed form is used. */
  unit: z
    .strictObject({ casingMm: z.literal([40, 30, 20, 10]), leakageFactor: z.number().min(1).max(2).optional() })
    .optional(),
});

export const FAN_KINDS = ['supply-extract', 'supply', 'extract'] as const;

/** Flows and hours that are left out are the usage profile's. */
export const fans = z.strictObject({
  kind: z.enum(FAN_KINDS),
  supplyM3h: flowM3h.optional(),
  extractM3h: flowM3h.optional(),
  hoursPerDay: dailyHours.optional(),
  recovery: recovery.optional(),
});
export type Fans = z.infer<typeof fans>;

interface ProfileAir {
  outdoorAirM3h?: number | undefined;
  operatingHoursPerDay?: number | undefined;
}

function netRecovery({ heatingPercent, coolingPercent, unit }: z.infer<typeof recovery>, steps?: Steps) {
  const leakageFactor = unit?.leakageFactor ?? USUAL_LEAKAGE_FACTOR;
  const lost = unit ? leakageFactor - 1 + CASING_LOSS[unit.casingMm] : 0;
  const net = { heating: Math.max(0, heatingPercent / 100 - lost), cooling: Math.max(0, coolingPercent / 100 - lost) };
  if (steps && unit) {
    steps.add(
      texts.say('leakageFactor'),
      quantity(leakageFactor, 'none', 2),
      unit.leakageFactor ? 'computed' : 'table',
    );
    steps.add(texts.say('casingLoss'), quantity(CASING_LOSS[unit.casingMm], 'none', 2), 'table');
    steps.note('own-reading', texts.say('note.detailed'));
  }
  steps?.add(texts.say('recovery.heating'), quantity(100 * net.heating, 'percent'));
  steps?.add(texts.say('recovery.cooling'), quantity(100 * net.cooling, 'percent'));
  return net;
}

export function flowsOf(given: Fans, profile: ProfileAir, steps?: Steps): ZoneAirFlows {
  const settle = (key: 'supplyM3h' | 'extractM3h' | 'hoursPerDay', otherwise: number | undefined, isTable = true) => {
    const value = given[key] ?? otherwise;
    if (value === undefined) throw new Refusal(texts.say('refuse.noProfile'), { path: ['fans', key] });
    const origin = given[key] === undefined && isTable ? 'table' : 'computed';
    steps?.add(texts.say(key), key === 'hoursPerDay' ? quantity(value, 'h/d') : quantity(value, 'm3/h'), origin);
    return value;
  };
  const { kind } = given;
  const idle = kind === 'extract' ? 'supplyM3h' : kind === 'supply' ? 'extractM3h' : undefined;
  if (idle && given[idle]) throw new Refusal(texts.say('refuse.oneWay'), { path: ['fans', idle] });
  if (idle && given.recovery) throw new Refusal(texts.say('refuse.recovery'), { path: ['fans', 'recovery'] });

  const supplyM3h = kind === 'extract' ? 0 : settle('supplyM3h', profile.outdoorAirM3h);
  const extractM3h = kind === 'supply' ? 0 : settle('extractM3h', idle ? profile.outdoorAirM3h : supplyM3h, !!idle);
  const hoursPerDay = settle('hoursPerDay', profile.operatingHoursPerDay);
  return { supplyM3h, extractM3h, hoursPerDay, recovery: given.recovery && netRecovery(given.recovery, steps) };
}

/** After recovery, and before any coil. */
export const supplyAirC = (efficiency: number, roomC: number, outdoorC: number) =>
  outdoorC + efficiency * (roomC - outdoorC);
