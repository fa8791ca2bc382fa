import { perArea, type Headline, type Submitted, type SubmittedFigure } from '../../review/balances/submitted.ts';
import type { Facts } from '../../review/facts.ts';
import type { NumberField } from '../../review/fields.ts';
import { Trace } from '../../review/trace.ts';
import { SCHEME_ID } from './edition.ts';
import { familyIn, mayBeByDemand, own, phpp } from './fields.ts';
import { LIMITS } from './limits.ts';
import { limitOf } from './rules/common.ts';
import { demandLimit } from './rules/heating.ts';

/** PER is left out: it is not source energy, and the balance has no factors for it. */
export function readSubmitted(facts: Facts): Submitted {
  const m2 = facts.get(phpp.floorArea);
  const family = familyIn(facts);
  const trace = Trace.quiet(facts);
  const whole = (specific: number | undefined) =>
    specific === undefined || m2 === undefined ? undefined : specific * m2;

  function read(headline: Headline, typed: NumberField, limit: number | undefined): SubmittedFigure | undefined {
    if (!facts.shows(typed)) return undefined;
    const { key } = facts.get(typed) !== undefined && m2 === undefined ? phpp.floorArea : typed;
    const target = { thingId: SCHEME_ID, key };
    return { total: whole(facts.get(typed)), limit: whole(limit), stated: perArea(headline, m2), target };
  }

  const isPassive = family === 'passive';
  const demand = family && mayBeByDemand(facts) ? demandLimit(trace, family) : undefined;
  const load = isPassive ? limitOf(trace, LIMITS.heatingLoad.entries.passive, own.ownHeatingLoad) : undefined;
  const heatingDemand = read('heatingDemand', phpp.heatingDemand, demand?.value);
  const heatingLoad = read('heatingLoad', phpp.heatingLoad, load?.value);
  const coolingDemand = read('coolingDemand', phpp.coolingDemand, facts.get(phpp.coolingLimit));
  return {
    area: { kind: 'tfa', label: phpp.floorArea.label, m2, target: { thingId: SCHEME_ID, key: phpp.floorArea.key } },
    figures: { heatingDemand, ...(heatingLoad && { heatingLoad }), ...(coolingDemand && { coolingDemand }) },
    ...(isPassive && { eitherOf: ['heatingDemand', 'heatingLoad'] }),
  };
}
