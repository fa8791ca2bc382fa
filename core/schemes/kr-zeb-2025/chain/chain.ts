// From zones to grade.

import { Refusal } from '../../../base/refusal.ts';
import { sum } from '../common/arithmetic.ts';
import { addMonths, yearOf, type Monthly } from '../common/months.ts';
import type { Production, Service, Use, ZoneNeed } from '../common/types.ts';
import { prepareZone, zoneNeedOf, type BalancedZone, type PreparedZone } from '../need/zone.ts';
import { rate, type Rating, type RatingInput } from '../rating/method.ts';
import { renewablesSupply } from '../renewables/method.ts';
import type { ChainInput } from './input.ts';
import { deliveredOf, ledgerOf, type Ledger } from './ledger.ts';
import { refuseUnserved, supplyOf } from './plant.ts';
import { chainTexts as texts } from './texts.ts';

const SETTLED_SHARE = 0.001;
const MOST_PASSES = 30;

export interface Chain {
  zones: BalancedZone[];
  /** The zones as the generators see them. */
  behindAir: ZoneNeed[];
  /** By zone: the losses of the systems that its balance took as gains. */
  systemGainsKwh: ReadonlyMap<string, Monthly>;
  passes: number;
  services: Service[];
  productions: Production[];
  ledger: Ledger;
  /** Left out where a zone's use has no correction factor, so that the second route cannot be taken. */
  ratingInput?: RatingInput | undefined;
  rating?: Rating | undefined;
  /** The zones and uses that lack one. */
  uncorrected: { zoneId: string; use: Use }[];
}

function gainsOf(services: readonly Service[]): Map<string, Monthly> {
  const warming = Map.groupBy(
    services.filter(({ gainsKwh }) => gainsKwh),
    ({ zoneId }) => zoneId,
  );
  return new Map(
    [...warming].map(([id, own]) => [id, addMonths(own.flatMap(({ gainsKwh }) => (gainsKwh ? [gainsKwh] : [])))]),
  );
}

function hasSettled(before: readonly ZoneNeed[], after: readonly ZoneNeed[]): boolean {
  return (['heating', 'cooling'] as const).every((mode) => {
    const [earlier = 0, later = 0] = [before, after].map((zones) =>
      sum(zones.map((zone) => yearOf(zone[mode]?.kwh ?? []))),
    );
    return Math.abs(later - earlier) <= SETTLED_SHARE * Math.max(earlier, later);
  });
}

/** The systems' losses warm the zones, which changes the needs and so the losses. */
function settle(prepared: readonly PreparedZone[], input: ChainInput) {
  let zones = prepared.map((zone) => zoneNeedOf(zone));
  refuseUnserved(zones, input);
  let supply = supplyOf(zones, input, input.climate);
  for (let passes = 2; passes <= MOST_PASSES; passes += 1) {
    const [before, systemGainsKwh] = [zones, gainsOf(supply.services)];
    if (systemGainsKwh.size === 0) return { zones, ...supply, systemGainsKwh, passes: 1 };
    zones = prepared.map((zone) => zoneNeedOf(zone, systemGainsKwh.get(zone.input.id)));
    supply = supplyOf(zones, input, input.climate);
    if (hasSettled(before, zones)) return { zones, ...supply, systemGainsKwh, passes };
  }
  throw new Refusal(texts.say('refuse.unsettled', { passes: MOST_PASSES }));
}

export function computeChain(input: ChainInput): Chain {
  const { climate, residential, bems, standardCoolingKwhM2 } = input;
  if (new Set(input.zones.map(({ use }) => use.profile.setName)).size > 1) {
    throw new Refusal(texts.say('refuse.mixed'), { path: ['zones'] });
  }
  const prepared = input.zones.map((zone) => prepareZone(zone, climate));
  const settled = settle(prepared, input);
  const { zones, services } = settled;
  const electricityKwh = deliveredOf(services, 'electricity');
  const renewables = input.renewables.flatMap(
    (system) => renewablesSupply(system, climate, electricityKwh).productions,
  );
  const productions = [...settled.productions, ...renewables];
  const areasM2 = new Map(zones.map(({ id, areaM2 }) => [id, areaM2]));
  const ledger = ledgerOf({ services, productions }, areasM2, input.factors.factors, input.evaluatedAreaM2);
  if (!(ledger.totalKwhM2 > 0)) throw new Refusal(texts.say('refuse.noUse'), { path: ['zones'] });

  const corrections = new Map(prepared.map(({ input: { id }, usage }) => [id, usage.correction]));
  const parts = ledger.shares
    .filter(({ kwhM2 }) => kwhM2 !== 0)
    .map((share) => ({ ...share, factor: corrections.get(share.zoneId)?.[share.use] }));
  const uncorrected = parts.filter(({ factor }) => factor === undefined).map(({ zoneId, use }) => ({ zoneId, use }));
  const chain = { ...settled, productions, ledger, uncorrected };
  if (uncorrected.length > 0) return chain;
  // Exact sums are slow, and these figures are not exact to begin with.
  const shares = [...Map.groupBy(parts, ({ factor = NaN }) => factor)].map(([factor, alike]) => ({
    factor,
    kwhM2: sum(alike.map(({ kwhM2 }) => kwhM2)),
  }));
  const { totalKwhM2, onSiteKwhM2, offSiteKwhM2 } = ledger;
  const ratingInput = { residential, bems, standardCoolingKwhM2, totalKwhM2, onSiteKwhM2, offSiteKwhM2, shares };
  return { ...chain, ratingInput, rating: rate(ratingInput) };
}
