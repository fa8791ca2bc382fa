import type { Message } from '../../../base/messages.ts';
import type { Unit } from '../../../base/units.ts';
import type { BalanceInput } from '../../../physics/balance/input.ts';
import type { BalanceResult, Figures } from '../../../physics/balance/result.ts';
import type { Compared } from '../../balances/compare.ts';
import { isLoad, type Headline, type Submitted } from '../../balances/submitted.ts';
import { balanceTexts } from '../../balances/texts.ts';
import { whatIfTexts as texts } from './texts.ts';

/** Our figure for each result that can have a limit. A model names its targets alike. */
export const FIGURES = {
  heatingDemand: 'heatingDemandKwhM2',
  coolingDemand: 'coolingDemandKwhM2',
  heatingLoad: 'heatingLoadWM2',
  coolingLoad: 'coolingLoadWM2',
  sourceEnergy: 'sourceEnergyKwhM2',
} as const satisfies Partial<Record<Headline, keyof Figures>>;

export type CriterionId = keyof typeof FIGURES;

/** All figures are totals, in kWh a year or in W, since iCFA and TFA do not compare. */
export interface Criterion {
  id: CriterionId;
  label: Message;
  limit: number | undefined;
  isModelsLimit: boolean;
  submitted: number | undefined;
  /** What its room is measured against: the limit, or our gross energy where the limit is zero. */
  scale: number;
  stated: { divisor: number; unit: Unit };
  /** Of which one is enough. It is among them. */
  alternatives: readonly Headline[];
  /** Why our figure is absent or unsound. */
  ourGaps: Message[];
  theirGaps: Message[];
}

/** The review's criteria; where it has none, the model's own targets. */
export function criteriaOf(
  compared: Compared,
  submitted: Submitted | undefined,
  input: BalanceInput,
  result: BalanceResult,
): Criterion[] {
  const targets: Partial<Record<keyof Figures, number>> = compared.submission?.model?.targets ?? {};
  const grossKwh = result.energy ? result.energy.siteKwh + result.energy.renewablesKwh : 0;
  return (Object.keys(FIGURES) as CriterionId[]).flatMap((id): Criterion | [] => {
    const held = submitted?.figures[id];
    const target = targets[FIGURES[id]];
    if (submitted ? !held : target === undefined) return [];
    const limit = held?.limit ?? (target === undefined ? undefined : target * input.floorAreaM2);
    const theirs = compared.rows.find(({ term }) => term.headline === id)?.theirs;
    const noSubmitted = texts.say(held && compared.isDetached ? 'why.detached' : 'why.noSubmitted');
    // A figure that is held at zero does not move with the air, which would pass for holding.
    const isStuck = result.figures[FIGURES[id]] === 0 && (theirs ?? 0) > 0;
    return {
      id,
      label: balanceTexts.say(`term.${id}`),
      limit,
      isModelsLimit: limit !== undefined && held?.limit === undefined,
      submitted: theirs,
      scale: Math.abs(limit ?? 0) || grossKwh || 1,
      stated: held?.stated ?? { divisor: input.floorAreaM2, unit: isLoad(id) ? 'W/m2' : 'kWh/m2/yr' },
      alternatives: submitted?.eitherOf?.includes(id) ? submitted.eitherOf : [id],
      ourGaps: [
        ...result.missing.filter(({ affects }) => affects.includes(FIGURES[id])).map(({ message }) => message),
        ...(isStuck ? [texts.say('why.oursZero')] : []),
      ],
      theirGaps: [
        ...(limit === undefined ? [texts.say('why.noLimit')] : []),
        ...(theirs === undefined ? [noSubmitted] : []),
      ],
    };
  });
}
