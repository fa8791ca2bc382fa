import { exact, toNumber } from '../../../base/exact.ts';
import type { Message } from '../../../base/messages.ts';
import { quantity, type Quantity } from '../../../base/quantity.ts';
import { dwellings } from '../../../review/building.ts';
import type { Facts } from '../../../review/facts.ts';
import { isPresent, type Thing } from '../../../review/project.ts';
import { site } from '../common/fields.ts';
import { memoised } from '../common/memo.ts';
import { dwellingEnvelope, envelopes, mayBeCalculated } from './fields.ts';
import { roundIndex, ROUNDINGS, type Index } from './method/indices.ts';
import type { Totals } from './take-off/read.ts';
import { envelopeTexts as texts } from './texts.ts';

export const INDICES = ['ua', 'etaAc', 'etaAh'] as const;

/** Rounded as the method says. ηAC and ηAH are per cent. */
export interface Figures {
  ua?: number;
  etaAc?: number;
  etaAh?: number;
  areaM2?: number;
}

export const unitOfIndex = (index: Index) => (index === 'ua' ? 'W/m2K' : 'none');
export const showIndex = (index: Index, value: number): Quantity =>
  quantity(value, unitOfIndex(index), ROUNDINGS[index][1]);

export const describeGrade = (grade: number | null): Message =>
  grade === null ? texts.say('grade.below') : texts.say('grade', { grade });

export function figuresOf({ ua, etaAc, etaAh, areaM2 }: Totals): Figures {
  return {
    ua: toNumber(ua.value),
    etaAc: toNumber(etaAc.value),
    etaAh: etaAh && toNumber(etaAh.value),
    areaM2: toNumber(areaM2),
  };
}

const roundings = memoised<number>();

/** Only those that were typed, so that they can be laid over ours. */
export function applicantsFigures(facts: Facts): Figures {
  const figures: Figures = {};
  for (const index of INDICES) {
    const typed = facts.shows(dwellingEnvelope[index]) ? facts.get(dwellingEnvelope[index]) : undefined;
    if (typed === undefined) continue;
    const round = () => toNumber(roundIndex(index, exact(typed)).value);
    figures[index] = roundings(facts.thing ?? facts, `${index} ${typed}`, round);
  }
  const areaM2 = facts.get(dwellingEnvelope.area);
  return areaM2 === undefined ? figures : { ...figures, areaM2 };
}

/** The envelope of the dwelling that `facts` is at. */
export function envelopeOf(facts: Facts): Thing | undefined {
  if (!mayBeCalculated(facts)) return undefined;
  const id = facts.get(dwellingEnvelope.envelope);
  if (id !== undefined) {
    const chosen = facts.project.things.get(id);
    return isPresent(facts.project, chosen) ? chosen : undefined;
  }
  const [only, another] = facts.list(envelopes);
  return facts.get(site.kind) === 'house' && !another ? only : undefined;
}

export const dwellingsWith = (facts: Facts, envelope: Thing | undefined): Thing[] =>
  facts.list(dwellings).filter((one) => envelopeOf(facts.at(one)) === envelope);
