import type { Message } from '../../../base/messages.ts';
import { quantity } from '../../../base/quantity.ts';
import { spell, type Condition } from './method/marks.ts';
import { totalOf } from './method/stars.ts';
import type { Cost, EnvelopeRating, Rating } from './rating.ts';
import { belsTexts as texts } from './texts.ts';

export const percent = (rate: number) => quantity(rate, 'percent', 0);
export const beiOf = (rate: number) => quantity((100 - rate) / 100, 'none', 2);

/** Worded so that the rating of a part cannot be taken for the building's. */
export const describeUnit = ({ unit, partName = '' }: Rating): Message =>
  texts.say(`rated.${unit}`, { name: partName });

export const describeGrade = ({ grade, isUnverified }: EnvelopeRating): Message =>
  grade === null ? texts.say('grade.below4') : texts.say(isUnverified ? 'grade.unverified' : 'grade', { grade });

export function describeStars({ stars }: Pick<Rating, 'stars'>): Message {
  const params = { count: totalOf(stars), solar: stars.highlighted };
  return texts.say(stars.highlighted > 0 ? 'stars.withSolar' : 'stars', params);
}

export function describeRating({ stars, mark }: Rating): Message {
  const rated = texts.say('stars', { count: totalOf(stars) });
  return mark ? texts.say('withMark', { stars: rated, mark: spell(mark) }) : rated;
}

export function describeRange(all: readonly Rating[]): Message {
  const totals = all.map(({ stars }) => totalOf(stars));
  const [least, most] = [Math.min(...totals), Math.max(...totals)];
  const stars = least === most ? texts.say('stars', { count: least }) : texts.say('stars.range', { least, most });
  return texts.say('range', { count: all.length, stars });
}

export const describeCost = ({ yen }: Cost): Message => texts.say('cost', { yen });

export function describeCondition(condition: Condition): Message {
  const params = 'leastPercent' in condition ? { least: percent(condition.leastPercent) } : undefined;
  const text = texts.say(`condition.${condition.kind}`, params);
  return 'isDeclared' in condition ? texts.say('declared', { text }) : text;
}
