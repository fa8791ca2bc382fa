import type { Facts } from '../../../../review/facts.ts';
import type { Field, NumberField } from '../../../../review/fields.ts';
import type { Verdict } from '../../../../review/result.ts';
import type { Trace } from '../../../../review/trace.ts';
import { fail, incomplete, needsDecision, pass } from '../../../../review/verdicts.ts';
import { site } from '../../common/fields.ts';
import type { Part } from './fields.ts';
import { judgeHeatIsland } from './heat-island.ts';
import { judgeHalf, needShare, needShareOfDwellings } from './share.ts';
import { measureTexts as texts } from './texts.ts';

/** In the notice's order. Each is the name of the field that claims it. */
export const MEASURE_IDS = [
  'water',
  'reuse',
  'management',
  'battery',
  'heatIsland',
  'durability',
  'timber',
  'cement',
  'v2h',
] as const;
export type MeasureId = (typeof MEASURE_IDS)[number];

/** For equipment that, in a block or a mixed building, has to serve half the dwellings. */
function judgeServing(trace: Trace, part: Part, served: NumberField): Verdict {
  const kind = trace.need(site.kind);
  if (kind === undefined) return incomplete();
  if (kind === 'house' || kind === 'non-residential') return pass();
  if (part.id === 'non-residential') return needsDecision(texts.say('noDwellings'));
  return judgeHalf(needShareOfDwellings(trace, served));
}

const JUDGES: Record<MeasureId, (trace: Trace, part: Part) => Verdict> = {
  water(trace, part) {
    const { water, toilets, savingToilets, taps, savingTaps, dishwasherDwellings } = part.claims;
    const means = trace.need(water);
    if (means === 'dishwasher') return judgeServing(trace, part, dishwasherDwellings);
    return judgeHalf(means === 'taps' ? needShare(trace, savingTaps, taps) : needShare(trace, savingToilets, toilets));
  },
  reuse: () => pass(),
  management(trace, part) {
    if (trace.need(part.claims.management) === 'hems') return judgeServing(trace, part, part.claims.hemsDwellings);
    const kind = trace.need(site.kind);
    if (part.id === 'non-residential') return pass();
    return kind === 'house' ? fail(texts.say('bemsInHouse')) : needsDecision(texts.say('bemsInHomes'));
  },
  battery(trace, part) {
    const source = trace.need(part.claims.renewables);
    const serving = judgeServing(trace, part, part.claims.batteryDwellings);
    if (source === undefined) return incomplete();
    return source === 'pv' || source === 'other-power' ? serving : fail(texts.say('noGenerator'));
  },
  heatIsland: judgeHeatIsland,
  durability: (trace, { claims }) =>
    trace.need(claims.durability) === '3' ? pass() : fail(texts.say('lowDurability')),
  timber(trace) {
    const structure = trace.need(site.structure);
    if (structure === 'other') return needsDecision(texts.say('otherStructure'));
    return structure === 'concrete' || structure === 'steel' ? fail(texts.say('notTimber')) : pass();
  },
  cement: () => pass(),
  v2h: () => pass(),
};

export function isClaimed(facts: Facts, claim: Field): boolean {
  const answer = facts.get(claim);
  return facts.shows(claim) && answer !== undefined && answer !== false && answer !== 'none';
}

/** Of a measure that is claimed. */
export function judgeMeasure(trace: Trace, part: Part, id: MeasureId): Verdict {
  trace.optional(part.claims[id]);
  return JUDGES[id](trace, part);
}
