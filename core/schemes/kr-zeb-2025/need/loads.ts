// C.1: peak loads and running hours, together.

import { z } from 'zod';
import { quantity } from '../../../base/quantity.ts';
import { Refusal } from '../../../base/refusal.ts';
import type { Steps } from '../../../review/working.ts';
import type { Chapter } from '../common/chapter.ts';
import { at, byMonth, DAYS, monthly, type Monthly } from '../common/months.ts';
import { AIR_WH_M3K } from '../common/types.ts';
import { amount, useDays } from './balance-input.ts';
import type { Mode } from './day.ts';
import { dailyHours, flowM3h } from './fans.ts';
import { FULL_TIME_FROM, runningHoursOf, type Demand, type RunningHours } from './hours.ts';
import { peakTexts as texts } from './peak.texts.ts';
import { coolingDesign, coolingPeakW, heatingDesign, heatingPeakW } from './peaks.ts';
import { celsius } from './ventilation.ts';

export const typedPeakW = z.number().gt(0).max(1e9);

const cooledAir = z.strictObject({ flowM3h, temperatureC: celsius, roomC: celsius });
export type CooledAir = z.infer<typeof cooledAir>;

/** Without it, only the peak load is given. */
const need = z.strictObject({ useDays, useDaysKwh: monthly(amount), nonUseDaysKwh: monthly(amount) });

export const loadsInput = z.strictObject({
  heating: z.strictObject({ peak: z.union([typedPeakW, heatingDesign]), need: need.optional() }).optional(),
  cooling: z
    .strictObject({
      peak: z.union([typedPeakW, coolingDesign]),
      cooledAir: cooledAir.optional(),
      need: need.extend({ hoursPerDay: dailyHours }).optional(),
    })
    .optional(),
});
export type LoadsInput = z.infer<typeof loadsInput>;

/** `residualW` is what is left for the room's own units, and is what the hours go by. */
export interface Peak {
  peakW: number;
  residualW: number;
}

export function peakOfHeating({ peak }: NonNullable<LoadsInput['heating']>, steps?: Steps): Peak {
  const peakW = typeof peak === 'number' ? peak : heatingPeakW(peak, steps);
  steps?.add(texts.say('peak.heating'), quantity(peakW, 'W'));
  return { peakW, residualW: peakW };
}

export function peakOfCooling({ peak, cooledAir: air }: NonNullable<LoadsInput['cooling']>, steps?: Steps): Peak {
  const peakW = typeof peak === 'number' ? peak : coolingPeakW(peak, steps);
  steps?.add(texts.say('peak.cooling'), quantity(peakW, 'W'));
  if (!air) return { peakW, residualW: peakW };
  const airW = AIR_WH_M3K * air.flowM3h * (air.roomC - air.temperatureC);
  const residualW = Math.max(0, peakW - airW);
  steps?.add(texts.say('cooling.air'), quantity(airW, 'W'));
  steps?.add(texts.say('cooling.residual'), quantity(residualW, 'W'));
  return { peakW, residualW };
}

export function hoursOf(mode: Mode, demand: Demand, steps?: Steps): RunningHours {
  const running = runningHoursOf(demand, FULL_TIME_FROM[mode]);
  if (!steps) return running;
  steps.add(texts.say('fullTimeFrom'), quantity(FULL_TIME_FROM[mode], 'none', 2), 'table');
  steps.sums(texts.say(`need.${mode}`), 'kWh-heat', demand.kwh);
  for (const type of ['useDays', 'nonUseDays'] as const) {
    steps.levels(texts.say(`ratio.${type}`), 'none', running[type].loadRatio, 2);
    steps.sums(texts.say(`hours.${type}`), 'hours', running[type].hours);
  }
  steps.sums(texts.say(`hours.${mode}`), 'hours', running.hours);
  steps.note('own-reading', texts.say('note.days'));
  if (mode === 'cooling') steps.note('own-reading', texts.say('note.coolingLimit'));
  if (demand.peakW === 0) steps.note('own-reading', texts.say('note.noPeak'));
  return running;
}

export function typedHours(mode: Mode, typed: z.infer<typeof need>, peak: Peak, hoursPerDay: number, steps?: Steps) {
  const refuseWithoutDays = (key: string, kwh: Monthly, days: Monthly) => {
    const month = kwh.findIndex((value, index) => value > 0 && at(days, index) === 0);
    if (month < 0) return;
    throw new Refusal(texts.say('refuse.noDays', { month: month + 1 }), { path: [mode, 'need', key, month] });
  };
  const otherDays = byMonth((month) => at(DAYS, month) - at(typed.useDays, month));
  refuseWithoutDays('useDaysKwh', typed.useDaysKwh, typed.useDays);
  refuseWithoutDays('nonUseDaysKwh', typed.nonUseDaysKwh, otherDays);
  const kwh = byMonth((month) => at(typed.useDaysKwh, month) + at(typed.nonUseDaysKwh, month));
  return hoursOf(mode, { ...typed, kwh, peakW: peak.residualW, hoursPerDay }, steps);
}

export const loadsChapter = {
  code: 'C.1',
  name: 'kr-peak-loads',
  title: texts.say('loads'),
  input: loadsInput,
  compute({ heating, cooling }, steps?: Steps) {
    if (!heating && !cooling) throw new Refusal(texts.say('refuse.noService'), { path: ['heating'] });
    const result: Partial<Record<Mode, Peak & Partial<RunningHours>>> = {};
    if (heating) {
      const peak = peakOfHeating(heating, steps);
      result.heating = { ...peak, ...(heating.need && typedHours('heating', heating.need, peak, 24, steps)) };
    }
    if (cooling) {
      const [peak, typed] = [peakOfCooling(cooling, steps), cooling.need];
      result.cooling = { ...peak, ...(typed && typedHours('cooling', typed, peak, typed.hoursPerDay, steps)) };
    }
    return result;
  },
} satisfies Chapter<LoadsInput>;
