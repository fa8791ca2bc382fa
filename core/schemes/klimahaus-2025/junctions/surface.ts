import { apart, meets, quantity } from '../../../base/quantity.ts';
import { judgeBeside } from '../../../review/beside.ts';
import { coldestSurface } from '../../../review/junctions/figures.ts';
import { judgeLimit } from '../../../review/limit.ts';
import { judgeReadings } from '../../../review/readings.ts';
import type { Verdict } from '../../../review/result.ts';
import { Trace } from '../../../review/trace.ts';
import { compare, fail, incomplete, needsDecision, notApplicable, pass } from '../../../review/verdicts.ts';
import { needClass } from '../class/follow.ts';
import type { ClimateZone } from '../edition.ts';
import { site } from '../fields.ts';
import { schemeTexts } from '../texts.ts';
import { junctionConditions, needConditions, offersTemperature } from './conditions.ts';
import { proof } from './fields.ts';
import { celsius, needUsualLimit, traceLimit, type LimitKind } from './limits.ts';
import { junctionRuleTexts as texts } from './texts.ts';

const DOOR_ZONES: Record<'new' | 'renovation', ClimateZone[]> = { new: ['D', 'E', 'F'], renovation: ['D', 'E'] };
const MOST_TAPE_W_PER_M = 15;
const GOLD = { noException: { ours: texts.say('gold.reading'), other: texts.say('gold.reading.other') } };

/** Left empty it claims no exception. */
const openingOf = (trace: Trace) => (trace.facts.shows(proof.opening) && trace.optional(proof.opening)) || 'none';

function isExceptedDoor(trace: Trace, zones: readonly ClimateZone[]): boolean {
  const zone = openingOf(trace) === 'door-bottom' ? trace.need(site.zone) : undefined;
  return zone !== undefined && zones.includes(zone);
}

export function judgeTemperature(trace: Trace, kind: LimitKind | undefined): Verdict {
  const surface = coldestSurface(trace, needConditions(trace));
  if (!kind) return incomplete();
  const limit = traceLimit(trace, kind);
  const shown = surface?.ours ?? surface?.submitted;
  if (shown !== undefined) judgeLimit(trace, celsius(shown), '>=', limit);
  const verdict = judgeBeside(trace, surface, (value) => compare(celsius(value), '>=', limit));
  // A gap may hide an exception, and so a lower limit.
  return trace.record.missing.size > 0 ? { ...verdict, outcome: 'incomplete' } : verdict;
}

function accepted(trace: Trace, by: 'catalogue' | 'quality-seal' | 'waiver' | 'water-fed'): Verdict {
  const reference = trace.need(proof.proofReference);
  return reference === undefined ? incomplete() : pass(texts.say(`proof.${by}`, { reference }));
}

/** The catalogue spares a calculation. It does not outweigh one that was made. */
function judgeCatalogue(trace: Trace, needKind: () => LimitKind | undefined): Verdict {
  const verdict = accepted(trace, 'catalogue');
  if (!offersTemperature(trace.facts)) return verdict;
  const surface = coldestSurface(Trace.quiet(trace.facts), junctionConditions(trace.facts));
  const coldest = Math.min(surface?.ours ?? Infinity, surface?.submitted ?? Infinity);
  const kind = surface && needKind();
  const limit = kind && traceLimit(trace, kind);
  if (!limit || meets(coldest, '>=', limit.value)) return verdict;
  return needsDecision(texts.say('proof.contradicted', apart(celsius(coldest), limit)));
}

function judgeWaiver(trace: Trace): Verdict {
  const zone = trace.need(site.zone);
  if (!zone) return incomplete();
  const applies = zone === 'F' && ['window', 'door-bottom'].includes(openingOf(trace));
  return applies ? accepted(trace, 'waiver') : fail(texts.say('refused.waiver'));
}

function judgeNewAs(trace: Trace, isGold: boolean, allowsExceptions: boolean): Verdict {
  const by = trace.need(proof.proof);
  const needKind = () => {
    if (allowsExceptions && isExceptedDoor(trace, DOOR_ZONES.new)) return 'door';
    return isGold ? 'gold' : needUsualLimit(trace);
  };
  if (!by) return incomplete();
  if (by === 'heating-tape' || by === 'water-fed') return fail(texts.say('refused.active'));
  if (by === 'waiver' && allowsExceptions) return judgeWaiver(trace);
  if (by === 'quality-seal' && allowsExceptions) {
    return openingOf(trace) === 'none' ? fail(texts.say('refused.quality-seal')) : accepted(trace, by);
  }
  if (by === 'catalogue' && !isGold) return judgeCatalogue(trace, needKind);
  if (by !== 'calculation') trace.note('information', texts.say('gold.calculated'));
  return judgeTemperature(trace, needKind());
}

/** Clause 4.1. */
export function judgeNewJunction(trace: Trace): Verdict {
  const name = needClass(trace, (one) => one === 'Gold');
  if (name !== 'Gold') return judgeNewAs(trace, false, true);
  if (openingOf(trace) === 'none') return judgeNewAs(trace, true, true);
  return judgeReadings(trace, GOLD, (own, other) => judgeNewAs(own, true, other === undefined));
}

function judgeTape(trace: Trace): Verdict {
  const [power, hasSensor] = [trace.need(proof.tapePower), trace.need(proof.tapeSensor)];
  if (hasSensor === false) return fail(texts.say('refused.sensor'));
  if (power === undefined) return incomplete();
  return judgeLimit(trace, quantity(power, 'W/m', 1), '<=', quantity(MOST_TAPE_W_PER_M, 'W/m', 0));
}

/** Clause 5.6.1. */
export function judgeRenovatedJunction(trace: Trace): Verdict {
  const work = trace.need(proof.work);
  if (work === 'untouched') return notApplicable(schemeTexts.say('untouched'));
  const by = trace.need(proof.proof);
  const needKind = () => {
    if (work === 'touched' && by === 'calculation' && trace.need(proof.airOpening)) return 'opening';
    return isExceptedDoor(trace, DOOR_ZONES.renovation) ? 'door' : needUsualLimit(trace);
  };
  switch (by) {
    case undefined:
      return incomplete();
    case 'calculation':
      return judgeTemperature(trace, needKind());
    case 'catalogue':
      return judgeCatalogue(trace, needKind);
    case 'quality-seal':
      return fail(texts.say('refused.quality-seal'));
    case 'waiver':
      return judgeWaiver(trace);
    case 'heating-tape':
      return judgeTape(trace);
    case 'water-fed':
      return accepted(trace, by);
  }
}
