import type { Message } from '../../../../base/messages.ts';
import { Refusal } from '../../../../base/refusal.ts';
import { at, byMonth, type Monthly } from '../../common/months.ts';
import { krTexts } from '../../common/texts.ts';
import type { ZoneNeed } from '../../common/types.ts';
import { stepTexts as texts } from './texts.ts';

export type StepKey = Parameters<typeof texts.say>[0];
export type HeatUse = 'heating' | 'hot-water';

/** What the plant needs of a climate. */
export interface Outdoors {
  outdoorC: Monthly;
  designC?: number | undefined;
}

/** What a circuit asks of its generator. */
export interface Load {
  outputKwh: Monthly;
  hours: Monthly;
  /** Left out where no water carries the heat. */
  water?: { flowC: Monthly; returnC: Monthly } | undefined;
}

/** One zone's part of a circuit. */
export interface ZoneShare {
  zoneId: string;
  needKwh: Monthly;
  lossesKwh: Monthly;
  gainsKwh: Monthly;
  ofArea: number;
  ofNeed: Monthly;
}

export const mostByMonth = (all: readonly Monthly[]): Monthly =>
  byMonth((month) => all.reduce((most, figures) => Math.max(most, at(figures, month)), 0));

export const labelOf = (use: HeatUse, key: StepKey): Message =>
  texts.say('of', { subject: krTexts.say(`use.${use}`), figure: texts.say(key) });

export const refusal = (key: StepKey, ...path: string[]) => new Refusal(texts.say(key), { path });

/** Distribution losses go by area and storage losses by need; in a month without need, by area too. */
export function sharesOf(zone: Pick<ZoneNeed, 'areaM2'>, needKwh: Monthly, all: { areaM2: number; needKwh: Monthly }) {
  const ofArea = zone.areaM2 / all.areaM2;
  return { ofArea, ofNeed: all.needKwh.map((total, month) => (total > 0 ? at(needKwh, month) / total : ofArea)) };
}
