// A.5: window airing and air between zones.

import { z } from 'zod';
import { meets, quantity } from '../../../base/quantity.ts';
import { Refusal } from '../../../base/refusal.ts';
import type { Steps } from '../../../review/working.ts';
import type { Chapter } from '../common/chapter.ts';
import { monthly, type Monthly } from '../common/months.ts';
import { AIR_WH_M3K } from '../common/types.ts';
import { airTexts as texts } from './air.texts.ts';
import { dailyHours, flowM3h } from './fans.ts';
import { celsius, ventilationInput, ventilationOf, type Ventilation } from './ventilation.ts';

export const LEAST_AIRING_PER_H = 0.1;
const ALL_INFILTRATION_COUNTS_FROM_PER_H = 1.2;

export const airingInput = ventilationInput.omit({ temperatures: true }).extend({
  outdoorAirM3h: flowM3h,
  useHoursPerDay: dailyHours,
  hasOutsideOpenings: z.boolean(),
  /** A dwelling is aired by the season, and so needs the outdoor temperatures. */
  isDwelling: z.boolean().optional(),
  outdoorC: monthly(celsius).optional(),
});
export type AiringInput = z.infer<typeof airingInput>;

export interface Airing {
  requiredPerH: number;
  /** Δn and Δn_mech: with the fans off, and on. */
  extraPerH: number;
  extraRunningPerH: number;
  airingPerH: number;
  airingWK: number;
  /** On non-use days. */
  leastAiringWK: number;
  /** A dwelling's monthly factors on both. */
  seasonFactors: Monthly | undefined;
  transferWK: number;
  /** ΣH_V on a use day, before a dwelling's factors. */
  totalWK: number;
}

function seasonFactorsOf({ isDwelling, outdoorC }: AiringInput): Monthly | undefined {
  if (!isDwelling) return undefined;
  if (!outdoorC) throw new Refusal(texts.say('refuse.season'), { path: ['outdoorC'] });
  return outdoorC.map((meanC) => Math.max(0, 0.04 * meanC + 0.8));
}

export function airingOf(input: AiringInput, ventilation: Ventilation, steps?: Steps): Airing {
  const { volumeM3, useHoursPerDay } = input;
  const { supplyPerH, extractPerH, infiltrationPerH, runningHoursPerDay } = ventilation;
  const requiredPerH = input.outdoorAirM3h / volumeM3;
  const counted = meets(requiredPerH, '<', ALL_INFILTRATION_COUNTS_FROM_PER_H) ? requiredPerH - 0.2 : 1;
  const lacking = (leaksPerH: number) => Math.max(0, requiredPerH - counted * leaksPerH - LEAST_AIRING_PER_H);

  const extraPerH = lacking(infiltrationPerH);
  const lackingRunningPerH = lacking(ventilation.stillInfiltrationPerH * ventilation.imbalanceFactor) - supplyPerH;
  const extraRunningPerH =
    runningHoursPerDay > 0 ? Math.max(0, lackingRunningPerH, extractPerH - supplyPerH - infiltrationPerH) : 0;
  const leastPerH = input.hasOutsideOpenings ? LEAST_AIRING_PER_H : 0;
  const stillHours = Math.max(0, useHoursPerDay - runningHoursPerDay);
  const airingPerH = leastPerH + (extraPerH * stillHours + extraRunningPerH * runningHoursPerDay) / 24;

  const airingWK = AIR_WH_M3K * airingPerH * volumeM3;
  const leastAiringWK = AIR_WH_M3K * leastPerH * volumeM3;
  const transferWK = (AIR_WH_M3K * ventilation.transferInM3h * runningHoursPerDay) / 24;
  const totalWK = ventilation.infiltrationWK + ventilation.mechanicalWK + airingWK + transferWK;
  const seasonFactors = seasonFactorsOf(input);

  if (steps) {
    const rate = (value: number) => quantity(value, '1/h');
    const conductance = (value: number) => quantity(value, 'W/K', 2);
    steps.add(texts.say('outdoorAir'), quantity(input.outdoorAirM3h, 'm3/h'));
    steps.add(texts.say('requiredRate'), rate(requiredPerH));
    steps.add(texts.say('infiltrationRate'), rate(infiltrationPerH));
    steps.add(texts.say('leastRate'), rate(leastPerH), 'table');
    steps.add(texts.say('extraRate'), rate(extraPerH));
    steps.add(texts.say('stillHours'), quantity(stillHours, 'hours', 1));
    if (runningHoursPerDay > 0) steps.add(texts.say('extraRunningRate'), rate(extraRunningPerH));
    steps.add(texts.say('airingRate'), rate(airingPerH));
    steps.add(texts.say('airingWK'), conductance(airingWK));
    steps.add(texts.say('transferWK'), conductance(transferWK));
    steps.add(texts.say('infiltrationWK'), conductance(ventilation.infiltrationWK));
    steps.add(texts.say('mechanicalWK'), conductance(ventilation.mechanicalWK));
    steps.add(texts.say('totalWK'), conductance(totalWK));
    if (seasonFactors) {
      const monthlyWK = seasonFactors.map((factor) => factor * airingWK);
      steps.levels(texts.say('seasonFactor'), 'none', seasonFactors, 2);
      steps.levels(texts.say('airingWK'), 'W/K', monthlyWK, 1);
    }
    steps.note('own-reading', texts.say('note.nonUse'));
    if (transferWK > 0 && !input.neighbourC) steps.note('information', texts.say('note.alike'));
    if (!input.hasOutsideOpenings && airingPerH > 0) steps.note('warning', texts.say('note.noOpenings'));
  }
  return {
    requiredPerH,
    extraPerH,
    extraRunningPerH,
    airingPerH,
    airingWK,
    leastAiringWK,
    seasonFactors,
    transferWK,
    totalWK,
  };
}

export const airingChapter = {
  code: 'A.5',
  name: 'kr-airing',
  title: texts.say('airing'),
  input: airingInput,
  compute(input, steps?: Steps) {
    const ventilation = ventilationOf(input);
    return { ...airingOf(input, ventilation, steps), ventilation };
  },
} satisfies Chapter<AiringInput>;
