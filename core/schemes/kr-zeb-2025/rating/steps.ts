import { round, toNumber } from '../../../base/exact.ts';
import type { Message } from '../../../base/messages.ts';
import { quantity, type Quantity } from '../../../base/quantity.ts';
import type { Steps } from '../../../review/working.ts';
import type { Gap } from './gap.ts';
import type { ExactRatingInput, Rating } from './method.ts';
import { energyLimitOf, GRADES, LIMITS, WEIGHTS, type Grade } from './tables.ts';
import { ratingTexts as texts } from './texts.ts';

export const energy = (kwhM2: number) => quantity(kwhM2, 'kWh/m2/yr', 1);
export const nameGrade = (grade: Grade | null): Message => texts.say(`grade.${grade ?? 'none'}`);

/** So that 39.96 never prints as the 40.0 that it misses. */
function clearOf(limits: readonly number[], figure: Quantity): Quantity {
  const distance = (limit: number) => Math.abs(limit - figure.value);
  return { ...figure, apartFrom: limits.reduce((best, limit) => (distance(limit) < distance(best) ? limit : best)) };
}

const RATE_LIMITS = GRADES.map((grade) => LIMITS[grade].ratePercent);

export const showRate = (percent: number) => clearOf(RATE_LIMITS, quantity(percent, 'percent', 2));

export const showOnSiteRate = (percent: number) =>
  clearOf([...RATE_LIMITS, ...WEIGHTS.map(({ fromPercent }) => fromPercent)], quantity(percent, 'percent', 2));

export function showGradeEnergy(kwhM2: number, residential: boolean): Quantity {
  const limits = GRADES.map((grade) => energyLimitOf(grade, residential));
  return clearOf(limits, energy(kwhM2));
}

/** Each figure is rounded so that changing by as much is enough. */
export function describeGap({ grade, moreOnSiteKwhM2, lessTotalKwhM2, lessGradeKwhM2 }: Gap) {
  const atLeast = (kwhM2: number) => energy(toNumber(round(kwhM2, 'up', 1)));
  const [next, more] = [nameGrade(grade), atLeast(moreOnSiteKwhM2)];
  return {
    bySelfSufficiency:
      lessTotalKwhM2 === null
        ? texts.say('gap.produce', { next, more })
        : texts.say('gap.produceOrSave', { next, more, less: atLeast(lessTotalKwhM2) }),
    byPrimaryEnergy: texts.say('gap.save', { next, less: energy(toNumber(round(lessGradeKwhM2, 'down', 1)) + 0.1) }),
  };
}

export function recordBalance(steps: Steps, input: ExactRatingInput, rating: Rating): void {
  if (input.standardCoolingKwhM2) steps.add(texts.say('step.standardCooling'), energy(input.standardCoolingKwhM2));
  steps.add(texts.say('step.total'), energy(rating.totalKwhM2));
  if (input.offSiteKwhM2 > 0) {
    steps.add(texts.say('step.onSiteRate'), showOnSiteRate(rating.onSitePercent));
    steps.add(texts.say('step.weight'), quantity(rating.offSiteWeight, 'none', 1), 'table');
    steps.note('own-reading', texts.say('note.onSiteRate'));
  }
  steps.add(texts.say('step.production'), energy(rating.productionKwhM2));
  steps.add(texts.say('step.net'), energy(rating.netKwhM2));
}

export function recordGradeEnergy(steps: Steps, residential: boolean, { gradeBasis, gradeKwhM2 }: Rating): void {
  steps.add(texts.say(`step.gradeEnergy.${gradeBasis}`), showGradeEnergy(gradeKwhM2, residential));
  if (gradeBasis !== 'typed') steps.note('own-reading', texts.say(`note.${gradeBasis}`));
}

export function recordRoutes(steps: Steps, rating: Rating): void {
  steps.add(texts.say('route.rate'), nameGrade(rating.bySelfSufficiency), 'table');
  steps.add(texts.say('route.energy'), nameGrade(rating.byPrimaryEnergy), 'table');
  steps.add(texts.say('step.better'), nameGrade(rating.byEnergy));
}

export function recordRating(steps: Steps, input: ExactRatingInput, rating: Rating): void {
  recordBalance(steps, input, rating);
  steps.add(texts.say('step.rate'), showRate(rating.selfSufficiencyPercent));
  recordGradeEnergy(steps, input.residential, rating);
  recordRoutes(steps, rating);
  if (!input.bems) steps.note('warning', texts.say('note.noBems'));
}
